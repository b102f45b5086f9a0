import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { WorkingSet } from '../../../src/dense-qp/working-set.js';
import {
  findFeasiblePoint,
  keptLength,
  noteFactorUpdate,
  restoreNaturalOrder,
  solveSubproblem,
  transformFactor,
} from '../../../src/dense-qp/subproblem.js';
import { randomVector, seededRandom } from '../../random.js';
import {
  columnMajor,
  constraintsOf,
  expectFirstOrder,
  gram,
  levelsOf,
  list,
  minimaxFit,
  pointOf,
  randomProblem,
  solve,
  violationsOf,
  type Problem,
} from './problems.js';

const RUNS = { seed: 3, numRuns: 150 };
const shapes = fc.record({
  seed: fc.nat(),
  n: fc.integer({ min: 1, max: 16 }),
  m: fc.nat(20),
  curvature: fc.constant('linear' as const),
  degenerate: fc.boolean(),
  open: fc.boolean(),
});
const settings = { iterationLimit: 200 };

/** Gives a problem a random factored Hessian, and a random working set to start from. */
function withFactor(problem: Problem, seed: number) {
  const n = problem.cost.length;
  const random = seededRandom(seed + 1);
  const r = list(n, (i) => list(n, (j) => (j < i ? 0 : j === i ? 1 + random() : random() - 0.5)));
  const factor = {
    values: columnMajor(r, n),
    rowStride: 1,
    columnStride: n,
    order: Int32Array.from(list(n, (k) => k)),
  };
  const point = pointOf(problem);
  point.state.set(list(point.state.length, () => Math.floor(4 * random())));
  return { problem: { ...problem, h: gram(r, n) }, objective: { gradient: problem.cost, factor }, point };
}

test('a feasible point is found, or else the least sum of infeasibilities', () => {
  fc.assert(
    fc.property(shapes, fc.boolean(), (shape, shifted) => {
      const problem = randomProblem({ ...shape, shifted });
      const point = pointOf(problem);
      const outcome = findFeasiblePoint(constraintsOf(problem), point, {
        ...settings,
        warm: false,
        crashTolerance: 0.01,
      });
      const sum = violationsOf(problem, point.values).reduce((total, violation) => total + violation);
      expect(sum).toBeCloseTo(outcome.sumOfInfeasibilities, 6);
      expect(outcome.status).toBe(shifted && sum > 1e-6 ? 'infeasible' : 'optimal');
      const other = solve({ ...problem, start: problem.start.map((x) => 1 - x) }, { firstElastic: 0 });
      expect(other.sumOfInfeasibilities).toBeCloseTo(sum, 6);
    }),
    RUNS,
  );
});

test('a feasible point is found though the columns differ by 27 decades', () => {
  const problem = minimaxFit(10, 0, 1000);
  const point = pointOf(problem);
  const start = { ...settings, warm: false, crashTolerance: 0.01 };
  expect(findFeasiblePoint(constraintsOf(problem), point, start).status).toBe('optimal');
  expect(Math.max(...violationsOf(problem, point.values))).toBeLessThan(1.1e-8);
});

test('a subproblem is solved from any working set, and again at once from its own', () => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const { problem, objective, point } = withFactor(randomProblem(shape), shape.seed);
      const given = objective.factor.values.slice();
      expect(solveSubproblem(constraintsOf(problem), objective, point, settings).status).toBe('optimal');
      expectFirstOrder(problem, point);
      const again = solveSubproblem(constraintsOf(problem), objective, point, settings);
      expectFirstOrder(problem, point);
      if (!shape.degenerate) expect(again.iterations).toBeLessThanOrEqual(1);
      restoreNaturalOrder(shape.n, objective.factor);
      expect(Math.max(...given.map((value, k) => Math.abs(value - objective.factor.values[k])))).toBeLessThan(1e-10);
    }),
    RUNS,
  );
});

test('an infeasible subproblem keeps its bounds and linear rows', () => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const base = randomProblem(shape);
      const { n, m } = shape;
      const hard = n + (m >> 1);
      const levels = levelsOf(base, solve({ ...base, cost: list(n, () => 0) }).values);
      const shift = (bound: number, j: number) => bound - levels[j] + (j < hard ? 0 : 5 * (-1) ** j);
      const shifted = { ...base, lower: base.lower.map(shift), upper: base.upper.map(shift) };
      const { problem, objective, point } = withFactor(shifted, shape.seed);
      const block = (rows: number[][]) => ({ count: rows.length, values: columnMajor(rows, n), ld: rows.length });
      const rows = { linear: block(base.a.slice(0, hard - n)), nonlinear: block(base.a.slice(hard - n)) };
      const outcome = solveSubproblem({ ...constraintsOf(problem), ...rows }, objective, point, settings);
      const violations = violationsOf(problem, point.values);
      expect(Math.max(...violations.slice(0, hard))).toBeLessThan(1.1e-8);
      expect(violations.reduce((sum, violation) => sum + violation)).toBeCloseTo(outcome.sumOfInfeasibilities, 5);
      expect(outcome.status).toBe(solve(problem).status === 'infeasible' ? 'infeasible' : 'optimal');
      point.state.fill(0);
      const hasty = { ...settings, givesUp: true };
      expect(solveSubproblem({ ...constraintsOf(problem), ...rows }, objective, point, hasty).status).toBe(
        outcome.status,
      );
    }),
    RUNS,
  );
});

test.each([0, 3, 18])('the transformed factor keeps the invariants of H, with %i rows', (m) => {
  const n = 24;
  const { problem, objective, point } = withFactor(randomProblem({ seed: m, n, m, curvature: 'linear' }), m);
  const { values } = objective.factor;
  const invariants = () => [
    Math.hypot(...values),
    list(n, (k) => Math.log(Math.abs(values[k * n + k]))).reduce((u, v) => u + v),
  ];
  const before = invariants();
  const { rowCount, conditionR } = solveSubproblem(constraintsOf(problem), objective, point, settings);
  expect(transformFactor(constraintsOf(problem), objective.factor, point.state)).toHaveLength(rowCount);
  expect(invariants()).toEqual(before.map((value) => expect.closeTo(value, 9)));
  expect(conditionR).toBeGreaterThanOrEqual(1);
});

test('a subproblem with an ill-conditioned factor is still solved', () => {
  fc.assert(
    fc.property(shapes, (shape) => {
      const { n, seed } = shape;
      const base = randomProblem({ ...shape, open: false });
      const { objective, point } = withFactor(base, seed);
      const r = list(n, (i) => list(n, (j) => objective.factor.values[i + j * n] * 10 ** (2 - ((seed + 3 * i) % 8))));
      objective.factor.values.set(columnMajor(r, n));
      expect(solveSubproblem(constraintsOf(base), objective, point, settings).status).toBe('optimal');
      expectFirstOrder({ ...base, h: gram(r, n) }, point);
    }),
    RUNS,
  );
});

test('kept factors follow a scaled and updated Hessian, and are dropped after any other change', () => {
  const [n, m] = [40, 25];
  const base = randomProblem({ seed: 1, n, m, curvature: 'linear' });
  const random = seededRandom(2);
  const values = new Float64Array(n * n).map((_, k) => Number(k % (n + 1) === 0));
  const factor = { values, rowStride: n, columnStride: 1, order: Int32Array.from(list(n, (k) => k)) };
  const [kept, point] = [new Float64Array(keptLength(n, m, 0)), pointOf(base)];
  const fresh = vi.spyOn(WorkingSet.prototype, 'clear');
  const factorizations = () => {
    fresh.mockClear();
    solveSubproblem(constraintsOf(base), { gradient: base.cost, factor, kept }, point, settings);
    const rows = list(n, (i) => list(n, (j) => values[i * n + factor.order.indexOf(j)]));
    expectFirstOrder({ ...base, h: gram(rows, n) }, point);
    return fresh.mock.calls.length;
  };
  expect(factorizations()).toBe(1);
  for (let row = 0; row < 10; row++) {
    const u = new Float64Array(n).fill(1, row, row + 1);
    const v = randomVector(n, random)
      .map((value) => value / 2)
      .fill(0, 0, row);
    values.set(values.map((value) => 0.9 * value));
    noteFactorUpdate(kept, factor, u, v);
    v.forEach((value, j) => (values[row * n + j] += value));
    expect(factorizations()).toBe(0);
  }
  values.fill(3, 0, n);
  expect(factorizations()).toBe(1);
  fresh.mockRestore();
});
