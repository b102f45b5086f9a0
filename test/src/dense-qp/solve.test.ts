import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solvePrimal } from '../../../src/dense-qp/primal.js';
import { withProblem } from '../../../src/dense-qp/solve.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { highsSolver } from './highs.js';
import {
  expectFirstOrder,
  list,
  pointOf,
  programOf,
  randomProblem,
  settingsOf,
  solve,
  type Curvature,
} from './problems.js';

const RUNS = { seed: 7, numRuns: 100 };
const CURVATURES: Curvature[] = ['linear', 'definite', 'semidefinite', 'indefinite'];
const shapes = fc.record({
  seed: fc.nat(),
  n: fc.integer({ min: 1, max: 18 }),
  m: fc.nat(24),
  degenerate: fc.boolean(),
});

test.each(CURVATURES)('a bounded %s problem ends at a first-order point, where a warm start stays', (curvature) => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const problem = randomProblem({ ...shape, curvature });
      const result = solve(problem);
      expect(['optimal', 'weak']).toContain(result.status);
      expectFirstOrder(problem, result);
      expect(solve(problem, { warm: true }, result).iterations).toBeLessThanOrEqual(1);
    }),
    RUNS,
  );
});

test.each(CURVATURES)('a %s problem is unbounded just when it falls on in ever larger boxes', (curvature) => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const problem = randomProblem({ ...shape, curvature, open: true });
      const result = solve(problem);
      if (result.status !== 'unbounded') return expectFirstOrder(problem, result);
      if (curvature === 'indefinite') return;
      const boxed = (size: number) => {
        const clip = (bound: number, j: number) => (j < shape.n ? Math.max(-size, Math.min(size, bound)) : bound);
        return solve({ ...problem, lower: problem.lower.map(clip), upper: problem.upper.map(clip) }).objective;
      };
      expect(boxed(1e5)).toBeLessThan(boxed(1e4) - 1e-2);
    }),
    RUNS,
  );
});

test.each([
  { seed: 13785, n: 5, m: 3 },
  { seed: 21334, n: 8, m: 2, degenerate: true },
])('a zigzag of finite steps is seen to have no end, case %#', (shape) => {
  expect(solve(randomProblem({ ...shape, curvature: 'indefinite', open: true })).status).toBe('unbounded');
});

test('permuting and rescaling a strictly convex problem leaves its solution', () => {
  fc.assert(
    fc.property(shapes, fc.integer({ min: -12, max: 12 }), (shape, power) => {
      const { n, m } = shape;
      const problem = randomProblem({ ...shape, curvature: 'definite' });
      const scales = list(n + m, (j) => 10 ** (((j * 7 + shape.seed) % 5) - 2));
      const old = (j: number) => (j < n ? n - 1 - j : 2 * n + m - 1 - j);
      const scaled = (bounds: number[]) => list(n + m, (j) => bounds[old(j)] * scales[j]);
      const result = solve({
        a: list(m, (i) => list(n, (j) => (problem.a[m - 1 - i][old(j)] * scales[n + i]) / scales[j])),
        lower: scaled(problem.lower),
        upper: scaled(problem.upper),
        cost: list(n, (j) => (10 ** power * problem.cost[old(j)]) / scales[j]),
        h: list(n, (i) => list(n, (j) => (10 ** power * problem.h![old(i)][old(j)]) / scales[i] / scales[j])),
        start: list(n, () => 0),
      });
      const { values } = solve(problem);
      expect(['optimal', 'weak']).toContain(result.status);
      expect(Math.max(...list(n, (j) => Math.abs(result.values[j] / scales[j] - values[old(j)])))).toBeLessThan(1e-4);
    }),
    RUNS,
  );
});

test.each(CURVATURES)('a %s solve gives the same bits without SIMD, and with an observer', (curvature) => {
  const problem = randomProblem({ seed: 5, n: 30, m: 20, curvature });
  expect(withoutSimd(() => solve(problem))).toEqual(solve(problem));
  expect(solve(problem, { observer: () => {} })).toEqual(solve(problem));
});

test.each([
  [
    'a saddle',
    [
      [1, 0],
      [0, -1],
    ],
    [-1, -1],
    -0.5,
  ],
  [
    'a saddle with a zero diagonal',
    [
      [0, 1],
      [1, 0],
    ],
    [-1, -1],
    -1,
  ],
  [
    'a maximum in a corner',
    [
      [-1, 0],
      [0, -1],
    ],
    [0, 0],
    -1,
  ],
])('a start on %s is left along negative curvature', (_, h, lower, objective) => {
  const result = solve({ a: [], lower, upper: [1, 1], cost: [0, 0], h, start: [0, 0] });
  expect(result).toMatchObject({ status: 'optimal', objective });
});

test("Beale's example does not cycle", () => {
  const result = solve({
    a: [
      [0.25, -60, -0.04, 9],
      [0.5, -90, -0.02, 3],
    ],
    lower: [0, 0, 0, 0, -Infinity, -Infinity],
    upper: [Infinity, Infinity, 1, Infinity, 0, 0],
    cost: [-0.75, 150, -0.02, 6],
    start: [0, 0, 0, 0],
  });
  expect(result).toMatchObject({ status: 'optimal', objective: expect.closeTo(-0.05, 12) });
});

test('curvatures far apart are both seen', () => {
  const free = { a: [], lower: [-Infinity, -Infinity], upper: [Infinity, Infinity], start: [1, 1] };
  const { status, values } = solve({
    ...free,
    cost: [-1e8, -1e-2],
    h: [
      [1e8, 0],
      [0, 1e-8],
    ],
  });
  expect([status, ...values]).toEqual(['optimal', 1, expect.closeTo(1e6, 3)]);
});

test.each(['linear', 'definite'] as const)(
  'HiGHS agrees on %s problems, with or without a solution',
  async (curvature) => {
    const withHighs = await highsSolver();
    const verdicts = new Set<string>();
    fc.assert(
      fc.property(shapes, fc.boolean(), (shape, shifted) => {
        const problem = randomProblem({ ...shape, curvature, shifted, open: true });
        const theirs = withHighs(problem);
        fc.pre(theirs.status !== undefined && (curvature === 'linear' || theirs.status !== 'unbounded'));
        const { status, objective } = solve(problem);
        verdicts.add(theirs.status);
        expect(status === 'weak' ? 'optimal' : status).toBe(theirs.status);
        if (theirs.status === 'optimal')
          expect((objective - theirs.objective) / (1 + Math.abs(objective))).toBeLessThan(1e-6);
      }),
      RUNS,
    );
    expect(verdicts.size).toBe(curvature === 'linear' ? 3 : 2);
  },
);

test('steepest-edge pricing keeps the iterations of a large linear program near its size', () => {
  const problem = randomProblem({ seed: 300, n: 300, m: 150, curvature: 'linear' });
  const result = solve(problem);
  expectFirstOrder(problem, result);
  expect(result.iterations).toBeLessThan(800);
});

test('rows that the factors cannot put x on are not passed off as met', () => {
  const problem = { a: [[1, 1]], lower: [-9, -9, 4], upper: [9, 9, 4], cost: [0, 0], start: [0, 0] };
  withProblem(programOf(problem), pointOf(problem), settingsOf(problem), (w) => {
    w.set.t[0] *= 1e6;
    expect(solvePrimal(w)).toBe('optimal');
    expect(w.values[0] + w.values[1]).toBeCloseTo(4, 12);
  });
});
