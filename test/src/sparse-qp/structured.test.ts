// Problems whose structure a careless start or tolerance turns into many iterations, or into a false verdict.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { selectLargest } from '../../../src/sparse-qp/primal/selection.js';
import { seededRandom } from '../../random.js';
import { fromColumns, optimalityError, smallLp, solve, times, withHessian, type Problem } from './problems.js';

type Entry = readonly [number, number];
const list = <T>(length: number, item: (k: number) => T) => Array.from({ length }, (_, k) => item(k));

/** The point nearest to `target` that is within the bounds, and whose rows are. */
function projection(
  rows: number,
  columns: Entry[][],
  target: number[],
  bounds: number[],
  rowBounds: number[],
): Problem {
  const n = columns.length;
  const [lower, upper] = [0, 1].map((side) => new Float64Array(n + rows).fill(bounds[side]).fill(rowBounds[side], n));
  const matrix = fromColumns(
    rows,
    columns.map((column) => column.filter(([i]) => i >= 0 && i < rows)),
  );
  const identity = fromColumns(
    n,
    list(n, (j): Entry[] => [[j, 1]]),
  );
  return withHessian({ matrix, lower, upper, cost: Float64Array.from(target, (t) => -t) }, identity);
}

it('fits a convex sequence in far fewer iterations than it has rows', () => {
  const n = 400;
  const columns = list(n, (j) => [1, -2, 1].map((a, k): Entry => [j - k, a]));
  const problem = projection(
    n - 2,
    columns,
    list(n, (j) => Math.sin(j / 100) + 0.1 * Math.sin(j)),
    [-Infinity, Infinity],
    [0, Infinity],
  );
  const answer = solve(problem);
  expect(optimalityError(problem, answer)).toBeLessThan(1e-7);
  expect(answer.iterations).toBeLessThan(n / 10);
});

it('starts a control problem on a grid from its states', () => {
  const side = 30;
  const row = (i: number, j: number) => (Math.min(i, j) > 0 && Math.max(i, j) <= side ? (i - 1) * side + j - 1 : -1);
  const columns = list((side + 2) ** 2, (k): Entry[] => {
    const [i, j] = [Math.floor(k / (side + 2)), k % (side + 2)];
    return [
      [row(i, j), 4],
      [row(i - 1, j), -1],
      [row(i + 1, j), -1],
      [row(i, j - 1), -1],
      [row(i, j + 1), -1],
    ];
  });
  const problem = projection(
    side * side,
    columns,
    columns.map(() => 3),
    [0, 10],
    [0.01, 0.01],
  );
  const answer = solve(problem);
  expect(optimalityError(problem, answer)).toBeLessThan(1e-7);
  expect(answer.iterations).toBeLessThan((side * side) / 4);
});

it('does not take the rounding errors of a dependent equation for infeasibility', () => {
  const statuses = list(40, (seed) => {
    const random = seededRandom(seed);
    const [first, second] = [list(4, random), list(4, random)];
    const rows = [first, second, first.map((a, j) => 0.3 * a + 0.7 * second[j])];
    const problem = smallLp(
      [1, 2, 3, 4],
      rows,
      list(7, () => [0, Infinity]),
    );
    const levels = times(
      problem.matrix,
      list(4, () => 1e9 * random()),
    );
    for (const bound of [problem.lower, problem.upper]) bound.set(levels, 4);
    const { status } = solve(problem, { scaleOption: 0 });
    problem.lower[6] = problem.upper[6] += 1e-3;
    expect(solve(problem, { scaleOption: 0 }).status).toBe('infeasible');
    return status;
  });
  expect(new Set(statuses)).toEqual(new Set(['optimal', 'inaccurate']));
});

it('selects the largest keys with their items', () => {
  const property = fc.property(fc.array(fc.nat(9)), fc.nat(12), (given, wanted) => {
    const [keys, items] = [Float64Array.from(given), Int32Array.from(given.keys())];
    selectLargest(keys, items, given.length, wanted);
    expect([...keys.slice(0, wanted).sort()].reverse()).toEqual(given.toSorted((a, b) => b - a).slice(0, wanted));
    expect([...items].map((item) => given[item])).toEqual([...keys]);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
