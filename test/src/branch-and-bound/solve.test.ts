import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Checkpoints } from '../../../src/branch-and-bound/checkpoints.js';
import { solveMixedInteger } from '../../../src/branch-and-bound/solve.js';
import type { BranchSettings } from '../../../src/branch-and-bound/types.js';
import { solvePrimal } from '../../../src/dense-qp/primal.js';
import { withProblem } from '../../../src/dense-qp/solve.js';
import { highsSolver } from '../dense-qp/highs.js';
import {
  list,
  objectiveOf,
  pointOf,
  programOf,
  randomFactors,
  randomProblem,
  rescaled,
  settingsOf,
  solve,
  violationsOf,
  type Problem,
} from '../dense-qp/problems.js';

const RUNS = { seed: 13, numRuns: 60 };
const strategies = fc.constantFrom('down' as const, 'up' as const, 'nearest' as const, 'random' as const);
const shapes = (most: number) =>
  fc.record({ seed: fc.nat(), n: fc.integer({ min: 1, max: most }), m: fc.nat(most), degenerate: fc.boolean() });

function search(problem: Problem, integers: number[], changes: Partial<BranchSettings> = {}) {
  const point = pointOf(problem);
  const branching = { integers, strategy: 'nearest' as const, maxDepth: 1000, monitor: undefined, ...changes };
  const result = solveMixedInteger(programOf(problem), point, settingsOf(problem), branching);
  return { ...result, ...point, objective: result.relaxation.objective };
}

/** The least objective over all values of the integer variables. */
function enumerate(problem: Problem, [j, ...rest]: number[]): number {
  const { lower, upper } = problem;
  if (j === undefined) {
    const { status, objective } = solve(problem);
    return status === 'infeasible' ? Infinity : objective;
  }
  const values = list(Math.floor(upper[j]) - Math.ceil(lower[j]) + 1, (k) => Math.ceil(lower[j]) + k);
  return Math.min(
    ...values.map((value) => enumerate({ ...problem, lower: lower.with(j, value), upper: upper.with(j, value) }, rest)),
  );
}

function expectSolution(problem: Problem, integers: number[], result: ReturnType<typeof search>, optimum: number) {
  if (optimum === Infinity) return expect(['no-integer-solution', 'infeasible']).toContain(result.status);
  expect(result.status).toBe('optimal');
  expect(Math.max(...violationsOf(problem, result.values))).toBeLessThan(1.1e-8);
  expect(integers.every((j) => Number.isInteger(result.values[j]))).toBe(true);
  expect(objectiveOf(problem, result.values)).toBeCloseTo(optimum, 4);
}

test.each(['linear', 'definite', 'semidefinite'] as const)(
  'the search of a %s problem agrees with enumeration',
  (curvature) => {
    fc.assert(
      fc.property(shapes(14), strategies, (shape, strategy) => {
        const problem = randomProblem({ ...shape, curvature });
        const integers = list(Math.min(4, shape.n), (k) => shape.n - 1 - k);
        const result = search(problem, integers, { strategy });
        expectSolution(problem, integers, result, enumerate(problem, integers));
        const watched = search(problem, integers, { strategy, monitor: () => ({ cutOff: Infinity, halt: false }) });
        expect(watched.values).toEqual(result.values);
      }),
      RUNS,
    );
  },
);

test('an indefinite problem ends at an integral feasible point, if it claims one', () => {
  fc.assert(
    fc.property(shapes(12), strategies, (shape, strategy) => {
      const problem = randomProblem({ ...shape, curvature: 'indefinite' });
      const integers = list(Math.min(4, shape.n), (k) => k);
      const result = search(problem, integers, { strategy });
      const feasible = enumerate({ ...problem, h: undefined }, integers) < Infinity;
      expectSolution(problem, integers, result, feasible ? result.objective : Infinity);
    }),
    RUNS,
  );
});

test('HiGHS agrees on mixed-integer linear programs', async () => {
  const withHighs = await highsSolver();
  fc.assert(
    fc.property(shapes(20), strategies, fc.boolean(), (shape, strategy, all) => {
      const problem = randomProblem({ ...shape, curvature: 'linear' });
      const integers = list(all ? shape.n : (shape.n + 1) >> 1, (k) => k);
      const { status, objective } = withHighs(problem, integers);
      expectSolution(
        problem,
        integers,
        search(problem, integers, { strategy }),
        status === 'optimal' ? objective : Infinity,
      );
    }),
    RUNS,
  );
});

test('badly scaled rows and continuous variables leave the optimum, and the monitor sees whole bounds', () => {
  fc.assert(
    fc.property(shapes(12), fc.constantFrom('linear' as const, 'definite' as const), (shape, curvature) => {
      const problem = randomProblem({ ...shape, curvature, degenerate: true });
      const integers = list((shape.n + 1) >> 1, (k) => k);
      const factors = randomFactors(shape.seed, shape.n + shape.m, 4).fill(1, 0, integers.length);
      const scaled = rescaled(problem, factors);
      const result = search(scaled, integers, {
        monitor: ({ lower, upper }) => {
          expect(integers.every((j) => Number.isInteger(lower[j]) && Number.isInteger(upper[j]))).toBe(true);
          return { cutOff: Infinity, halt: false };
        },
      });
      expectSolution(scaled, integers, result, search(problem, integers).objective);
    }),
    RUNS,
  );
});

test('a search that is short of depth returns its best, and claims it only if it is the optimum', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(shapes(12), strategies, fc.integer({ min: 1, max: 8 }), (shape, strategy, maxDepth) => {
      const problem = randomProblem({ ...shape, curvature: 'definite', degenerate: true });
      const integers = list(shape.n, (k) => k);
      let deepest = 0;
      const monitor: BranchSettings['monitor'] = ({ depth }) => {
        deepest = Math.max(deepest, depth);
        return { cutOff: Infinity, halt: false };
      };
      const { objective } = search(problem, integers, { strategy, monitor });
      const result = search(problem, integers, { strategy, maxDepth });
      if (result.status !== 'too-deep') expectSolution(problem, integers, result, objective);
      if (deepest > maxDepth && result.solutions > 0) seen.add(result.status);
    }),
    { ...RUNS, numRuns: 200 },
  );
  expect(seen).toEqual(new Set(['optimal', 'too-deep']));
});

test('branches on one variable count as one constraint, so a depth of n is enough for wide ranges', () => {
  let folded = 0;
  fc.assert(
    fc.property(shapes(4), strategies, (shape, strategy) => {
      const narrow = randomProblem({ ...shape, curvature: shape.seed % 2 ? 'linear' : 'definite', degenerate: false });
      const problem = rescaled(
        narrow,
        list(shape.n + shape.m, () => 30),
      );
      const integers = list(shape.n, (k) => k);
      const depths = (maxDepth: number) => {
        let deepest = 0;
        const monitor: BranchSettings['monitor'] = ({ depth }) => {
          deepest = Math.max(deepest, depth);
          return { cutOff: Infinity, halt: false };
        };
        return { ...search(problem, integers, { strategy, maxDepth, monitor }), deepest };
      };
      const [free, limited] = [depths(1000), depths(shape.n)];
      expectSolution(problem, integers, limited, free.solutions > 0 ? free.objective : Infinity);
      expect(limited.deepest).toBeLessThanOrEqual(shape.n);
      if (free.deepest > shape.n) folded++;
    }),
    RUNS,
  );
  expect(folded).toBeGreaterThan(5);
});

test('a row that no integers can meet ends the search at the root, and an endless tree ends too', () => {
  const open = { lower: [0, 0, 1], upper: [Infinity, Infinity, 1], cost: [1, 1], start: [0, 0] };
  expect(search({ ...open, a: [[2, -4]] }, [0, 1])).toMatchObject({ status: 'no-integer-solution', nodes: 1 });
  expect(search({ ...open, a: [[2, -4]] }, [0])).toMatchObject({ status: 'optimal', objective: 1.25 });
  expect(search({ ...open, a: [[1.5, -1.5]] }, [0, 1]).status).toBe('too-deep');
});

test('a switch that is all but off does not let a large flow through', () => {
  const problem = { a: [[1, -1e10]], lower: [5, 0, -Infinity], upper: [10, 1, 0], cost: [1, 100], start: [0, 0] };
  expect(search(problem, [1])).toMatchObject({ status: 'optimal', objective: 105 });
});

test('past the memory budget, a checkpoint restores the same working set with new factors', () => {
  const problem = randomProblem({ seed: 2, n: 10, m: 6, curvature: 'definite' });
  withProblem(programOf(problem), pointOf(problem), settingsOf(problem), (w) => {
    solvePrimal(w);
    const [state, objective] = [w.set.state.slice(), w.objective];
    const checkpoints = new Checkpoints(w, 0);
    checkpoints.save(0);
    for (const array of [w.values, w.set.state, w.set.q]) array.fill(0);
    expect([checkpoints.restore(0), solvePrimal(w), w.set.state]).toEqual([false, 'optimal', state]);
    expect(w.objective).toBeCloseTo(objective, 10);
  });
});
