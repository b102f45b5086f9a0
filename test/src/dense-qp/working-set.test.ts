import fc from 'fast-check';
import { expect, test } from 'vitest';
import { factorReducedHessian, narrowSearch, widenSearch } from '../../../src/dense-qp/curvature.js';
import { withProblem } from '../../../src/dense-qp/solve.js';
import { AT_LOWER, FREE } from '../../../src/dense-qp/types.js';
import type { Workspace } from '../../../src/dense-qp/workspace.js';
import { dot, list, pointOf, programOf, randomProblem, settingsOf } from './problems.js';

/** The largest error in Q'Q = I, A Z = 0, A Y = T' and Zr'H Zr = R'R. */
function factorError({ n, set, rows: a, hessian }: Workspace): number {
  const { q, t, r, ldq, ldt, ldr, place, state, nullity, rowCount, curvedCount } = set;
  const column = (start: number) => list(n, (j) => (state[j] > FREE ? 0 : q[start + place[j]]));
  const z = list(nullity, (k) => column(k * ldq));
  const y = list(rowCount, (k) => column(set.yStart + k * ldq));
  const rows = list(rowCount, (i) => a.subarray(set.active[i] * n, (set.active[i] + 1) * n));
  const h = list(n, (i) => hessian!.matrix.subarray(i * n, (i + 1) * n));
  const rColumns = list(curvedCount, (j) => list(curvedCount, (i) => (i > j ? 0 : r[i * ldr + j])));
  const curvature = (i: number, j: number) =>
    dot(
      z[i],
      h.map((row) => dot(row, z[j])),
    );
  const errors = [
    ...[...z, ...y].flatMap((u, i, all) => all.map((v, j) => dot(u, v) - Number(i === j))),
    ...rows.flatMap((row) => z.map((u) => dot(row, u))),
    ...rows.flatMap((row, i) => y.map((u, k) => dot(row, u) - (k > i ? 0 : t[k * ldt + i]))),
    ...rColumns.flatMap((u, i) => rColumns.map((v, j) => dot(u, v) - curvature(i, j))),
  ];
  return Math.max(0, ...errors.map(Math.abs));
}

function toggle(w: Workspace, j: number): void {
  const { set } = w;
  w.curvature = 1;
  if (set.state[j] > FREE) {
    set.delete(j);
    widenSearch(w);
  } else {
    set.loadNormal(j);
    if (Math.hypot(...set.normalZ.subarray(0, set.nullity)) > 1e-3) narrowSearch(w, j, AT_LOWER);
  }
}

test('the factors hold after any sequence of additions and deletions', () => {
  const shapes = fc.record({
    seed: fc.nat(),
    n: fc.integer({ min: 1, max: 16 }),
    m: fc.nat(20),
    degenerate: fc.boolean(),
    curvature: fc.constantFrom('definite' as const, 'semidefinite' as const, 'indefinite' as const),
  });
  fc.assert(
    fc.property(shapes, fc.array(fc.nat(), { maxLength: 200, size: 'max' }), (shape, changes) => {
      const problem = randomProblem(shape);
      withProblem(programOf(problem), pointOf(problem), settingsOf(problem), (w) => {
        factorReducedHessian(w, w.hessian!);
        expect(factorError(w)).toBeLessThan(1e-9);
        for (const change of changes) toggle(w, change % (w.n + w.m));
        expect(factorError(w)).toBeLessThan(1e-7);
        expect(w.set.state.filter((state) => state > FREE)).toHaveLength(w.n - w.set.nullity);
        if (shape.curvature === 'definite') expect(w.set.curvedCount).toBe(w.set.nullity);
      });
    }),
    { seed: 11, numRuns: 150 },
  );
});
