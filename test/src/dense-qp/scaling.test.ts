import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { QpIteration } from '../../../src/dense-qp/types.js';
import {
  expectFirstOrder,
  minimaxFit,
  randomFactors,
  randomProblem,
  rescaled,
  solve,
  violationsOf,
} from './problems.js';

const RUNS = { seed: 17, numRuns: 100 };
const shapes = fc.record({
  seed: fc.nat(),
  n: fc.integer({ min: 1, max: 16 }),
  m: fc.nat(16),
  curvature: fc.constantFrom('linear' as const, 'definite' as const, 'semidefinite' as const),
});
const verdict = (status: string) => (status === 'weak' ? 'optimal' : status);
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

test('units that differ by twelve decades change neither the verdict nor the solution', () => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const problem = randomProblem({ ...shape, open: true });
      const factors = randomFactors(shape.seed, shape.n + shape.m, 6);
      const [plain, scaled] = [solve(problem), solve(rescaled(problem, factors))];
      expect(verdict(scaled.status)).toBe(verdict(plain.status));
      if (plain.status === 'unbounded') return;
      const values = scaled.values.map((value, j) => value / factors[j]);
      expectFirstOrder(problem, { values, multipliers: scaled.multipliers.map((value, j) => value * factors[j]) });
    }),
    RUNS,
  );
});

test('variables that hardly affect the rows are still optimized', () => {
  fc.assert(
    fc.property(shapes, fc.integer({ min: 9, max: 14 }), (shape, decades) => {
      const { a, lower, upper, ...rest } = randomProblem(shape);
      const [n, inside] = [shape.n, lower.map((bound, j) => (bound + upper[j]) / 2)];
      const rows = a.map((row) => row.map((value, j) => (j % 3 === 1 ? value / 10 ** decades : value)));
      const levels = rows.map((row) => sum(row.map((value, j) => value * inside[j])));
      const problem = {
        ...rest,
        a: rows,
        lower: [...lower.slice(0, n), ...levels.map((level) => level - 1)],
        upper: [...upper.slice(0, n), ...levels.map((level) => level + 1)],
      };
      expectFirstOrder(problem, solve(problem));
    }),
    RUNS,
  );
});

test.each([8, 12, 15])('a minimax fit is found in %i powers of a variable that runs to 1000', (terms) => {
  const fit = (end: number) => solve(minimaxFit(terms, 0, end));
  expect(fit(1000)).toMatchObject({ status: 'optimal', objective: expect.closeTo(fit(1).objective, 6) });
});

test("the least sum of infeasibilities is that of the caller's units", () => {
  // Once scaled, the two rows that ask for x <= 0 would outweigh the one that asks for x >= 2.
  const problem = {
    a: [[1e3], [1e-3], [1e-3]],
    lower: [-Infinity, 2e3, -Infinity, -Infinity],
    upper: [Infinity, Infinity, 0, 0],
    cost: [1],
    start: [-1],
  };
  const { status, values, sumOfInfeasibilities } = solve(problem, { firstElastic: 0 });
  expect([status, values[0], sumOfInfeasibilities]).toEqual(['infeasible', 2, expect.closeTo(4e-3, 12)]);
  const early = solve(problem);
  expect(early.sumOfInfeasibilities).toBeCloseTo(sum(violationsOf(problem, early.values)), 9);
});

test("an observer, a warm start and the infinite step are in the caller's units", () => {
  const problem = rescaled(randomProblem({ seed: 3, n: 8, m: 6, curvature: 'definite' }), randomFactors(3, 14, 4));
  const seen: QpIteration[] = [];
  const result = solve(problem, { observer: (iteration) => seen.push(iteration) });
  const ratios = (u: Float64Array, v: Float64Array) => [...u].flatMap((value, j) => (value ? [value / v[j]] : []));
  const last = seen.at(-1)!;
  for (const ratio of [...ratios(result.values, last.values), ...ratios(result.multipliers, last.multipliers)]) {
    expect(ratio).toBeCloseTo(1, 4);
  }
  expect(solve(problem, { warm: true }, result).iterations).toBeLessThanOrEqual(1);
  const far = { a: [[1, 1e-6]], lower: [0, 0, 0], upper: [0, 1e6, 9], cost: [0, -1], start: [0, 0] };
  expect([9e5, 2e6].map((infiniteStep) => solve(far, { infiniteStep }).status)).toEqual(['unbounded', 'optimal']);
});
