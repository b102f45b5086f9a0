// Seeded sparse problems, and an independent check of an answer to one.
import type { SparseMatrix } from '../../../src/sparse/matrix.js';
import type { SparseQpObserver } from '../../../src/sparse-qp/observer.js';
import { solveSparseQp } from '../../../src/sparse-qp/solve.js';
import { BASIC, SUPERBASIC, defaultSettings } from '../../../src/sparse-qp/types.js';
import type { Iterate, SparseQpProblem, SparseQpSettings, Start } from '../../../src/sparse-qp/types.js';
import { seededRandom } from '../../random.js';

/** A problem whose Hessian is also known by its entries, in both triangles. */
export interface Problem extends SparseQpProblem {
  readonly entries?: SparseMatrix;
}

export function fromColumns(rows: number, columns: Iterable<readonly [number, number]>[]): SparseMatrix {
  const lists = columns.map((column) => [...column]);
  const start = new Int32Array(lists.length + 1);
  lists.forEach((list, j) => (start[j + 1] = start[j] + list.length));
  const all = lists.flat();
  const [index, value] = [Int32Array.from(all, ([i]) => i), Float64Array.from(all, ([, a]) => a)];
  return { rows, columns: lists.length, start, index, value };
}

export function fromRows(rows: number[][]): SparseMatrix {
  const column = (j: number) => rows.map((row, i) => [i, row[j]] as const).filter(([, a]) => a !== 0);
  return fromColumns(
    rows.length,
    rows[0].map((_, j) => column(j)),
  );
}

export function forEachEntry(matrix: SparseMatrix, visit: (i: number, j: number, a: number) => void): void {
  const { columns, start, index, value } = matrix;
  for (let j = 0; j < columns; j++) for (let k = start[j]; k < start[j + 1]; k++) visit(index[k], j, value[k]);
}

export function times(
  { rows, columns, start, index, value }: SparseMatrix,
  x: ArrayLike<number>,
  y = new Float64Array(rows),
) {
  y.fill(0);
  for (let j = 0; j < columns; j++) {
    if (x[j] !== 0) for (let k = start[j]; k < start[j + 1]; k++) y[index[k]] += value[k] * x[j];
  }
  return y;
}

export function withHessian(problem: Problem, entries: SparseMatrix): Problem {
  return {
    ...problem,
    entries,
    hessian: { size: entries.rows, multiply: (v, hv) => void times(entries, v, hv as any) },
  };
}

/** Minimize cost'x subject to bounds on (x, rows x). */
export function smallLp(cost: number[], rows: number[][], bounds: [number, number][]): Problem {
  const [lower, upper] = [0, 1].map((side) => Float64Array.from(bounds, (pair) => pair[side]));
  return { matrix: fromRows(rows), lower, upper, cost: Float64Array.from(cost) };
}

export interface Shape {
  readonly m: number;
  readonly n: number;
  /** The rank of H, if there is one. */
  readonly rank?: number;
  /** 'solvable' problems have an optimum. The others may be infeasible or unbounded. */
  readonly kind?: 'solvable' | 'any';
}

/** Small integers throughout, so that ties, degenerate vertices and dependent rows are common. */
export function randomProblem(seed: number, { m, n, rank = 0, kind = 'solvable' }: Shape): Problem {
  const random = seededRandom(seed);
  const between = (low: number, high: number) => low + Math.floor(random() * (high - low + 1));
  const sparseRow = (size: number) =>
    new Map(
      Array.from({ length: between(1, 5) }, () => [between(0, size - 1), between(1, 4) * (random() < 0.5 ? -1 : 1)]),
    );
  const rows: Map<number, number>[] = [];
  for (let i = 0; i < m; i++) rows.push(i > 0 && random() < 0.1 ? rows[between(0, i - 1)] : sparseRow(n));
  const columns = Array.from({ length: n }, () => new Map<number, number>());
  rows.forEach((row, i) => row.forEach((a, j) => columns[j].set(i, a)));
  const matrix = fromColumns(m, columns);

  const point = Array.from({ length: n }, () => Math.max(0, between(-3, 4)));
  const levels = [...point, ...times(matrix, point)];
  const spoiled = () => kind === 'any' && random() < 1 / (m + n);
  const [lower, upper] = [new Float64Array(n + m), new Float64Array(n + m)];
  levels.forEach((level, j) => {
    const centre = spoiled() ? level + between(-9, 9) : level;
    const type = random() - (j < n ? 0 : 0.3);
    lower[j] = type > 0.85 || (j >= n && type > 0.5) ? -Infinity : centre - (type < 0.03 ? 0 : between(0, 1));
    upper[j] = type > 0.92 || (type > 0.2 && type < 0.5) ? Infinity : centre + (type < 0.03 ? 0 : between(0, 3));
  });
  // Costs that some multipliers make dual feasible keep the objective bounded.
  const dual = (j: number) => between(upper[j] < Infinity || spoiled() ? -2 : 0, lower[j] > -Infinity ? 2 : 0);
  const pi = rows.map((_, i) => dual(n + i));
  const cost = Float64Array.from({ length: n }, (_, j) => dual(j));
  forEachEntry(matrix, (i, j, a) => (cost[j] += a * pi[i]));
  const problem = { matrix, lower, upper, cost };
  if (rank === 0) return problem;

  const size = between(Math.ceil(n / 2), n);
  const h = Array.from({ length: size }, () => new Map<number, number>());
  for (let k = 0; k < rank; k++) {
    const factor = sparseRow(size);
    factor.forEach((a, i) => factor.forEach((b, j) => h[j].set(i, (h[j].get(i) ?? 0) + a * b)));
  }
  return withHessian(problem, fromColumns(size, h));
}

/** The same problem in units that differ by up to this many powers of 10. */
export function rescaled(problem: Problem, seed: number, decades: number): Problem {
  const random = seededRandom(seed);
  const { matrix, entries, lower, upper, cost } = problem;
  const unit = lower.map(() => 10 ** (decades * (random() - 0.5)));
  const scale = (original: SparseMatrix, factor: (i: number, j: number) => number) => {
    const value: number[] = [];
    forEachEntry(original, (i, j, a) => value.push(a * factor(i, j)));
    return { ...original, value: Float64Array.from(value) };
  };
  const linear = {
    matrix: scale(matrix, (i, j) => unit[j] / unit[matrix.columns + i]),
    lower: lower.map((bound, j) => bound / unit[j]),
    upper: upper.map((bound, j) => bound / unit[j]),
    cost: cost.map((c, j) => c * unit[j]),
  };
  return entries
    ? withHessian(
        linear,
        scale(entries, (i, j) => unit[i] * unit[j]),
      )
    : linear;
}

export function blankIterate({ matrix: { rows, columns } }: SparseQpProblem): Iterate {
  const total = rows + columns;
  return {
    state: new Int32Array(total),
    x: new Float64Array(total),
    multipliers: new Float64Array(rows),
    reducedCosts: new Float64Array(total),
  };
}

export function tightSettings(changes: Partial<SparseQpSettings> = {}): SparseQpSettings {
  return {
    ...defaultSettings(),
    feasibilityTolerance: 1e-8,
    optimalityTolerance: 1e-9,
    iterationLimit: 100_000,
    ...changes,
  };
}

export function solve(
  problem: SparseQpProblem,
  changes: Partial<SparseQpSettings> = {},
  start: Start = 'cold',
  iterate = blankIterate(problem),
  observer?: SparseQpObserver,
) {
  const result = solveSparseQp(problem, tightSettings(changes), start, iterate, observer);
  return { ...result, ...iterate, objective: result.linearObjective + result.quadraticObjective };
}

/** The largest relative violation of the optimality conditions of a minimization, or Infinity for bad states. */
export function optimalityError({ matrix, entries, lower, upper, cost }: Problem, { x, state, multipliers }: Iterate) {
  const n = matrix.columns;
  const levels = [...x.subarray(0, n), ...times(matrix, x)];
  const hx = entries ? times(entries, x) : [];
  const reduced = [...cost.map((c, j) => c + (hx[j] ?? 0)), ...multipliers];
  const piSize = multipliers.reduce((most, pi) => Math.max(most, Math.abs(pi)), 1);
  const size = levels.map((_, j) => 1 + (j < n ? Math.abs(x[j]) : 0));
  const dualSize = reduced.map((g) => piSize + Math.abs(g));
  forEachEntry(matrix, (i, j, a) => {
    reduced[j] -= a * multipliers[i];
    dualSize[j] += Math.abs(a * multipliers[i]);
    size[n + i] += Math.abs(a * x[j]);
  });
  let error = state.filter((one) => one === BASIC).length === matrix.rows ? 0 : Infinity;
  levels.forEach((level, j) => {
    const room = reduced[j] > 0 ? level - lower[j] : upper[j] - level;
    const slackness = state[j] >= SUPERBASIC ? Infinity : room / size[j];
    const primal = Math.max(lower[j] - level, level - upper[j], Math.abs(level - x[j])) / size[j];
    error = Math.max(error, primal, Math.min(slackness, Math.abs(reduced[j]) / dualSize[j]));
  });
  return error;
}

/** The elastic problem with its violations as variables: each moves its column, or its row, past a bound. */
export function withExplicitViolations(problem: Problem, weight: number): Problem {
  const { matrix, lower, upper, cost, entries, elastic = [] } = problem;
  const { rows: m, columns: n } = matrix;
  const columns = Array.from({ length: n }, () => new Map<number, number>());
  forEachEntry(matrix, (i, j, a) => columns[j].set(i, a));
  // The bounds of column j become those of a new row m + j.
  columns.forEach((column, j) => column.set(m + j, 1));
  for (let j = 0; j < n + m; j++) {
    for (const bit of [1, 2])
      if (elastic[j] & bit) columns.push(new Map([[j < n ? m + j : j - n, bit === 1 ? 1 : -1]]));
  }
  const extra = (value: number) => new Array<number>(columns.length - n).fill(value);
  const bounds = (old: Float64Array, free: number, added: number) =>
    Float64Array.from([...new Array(n).fill(free), ...extra(added), ...old.subarray(n), ...old.subarray(0, n)]);
  const linear = {
    matrix: fromColumns(m + n, columns),
    lower: bounds(lower, -Infinity, 0),
    upper: bounds(upper, Infinity, Infinity),
    cost: Float64Array.from([...cost, ...extra(weight)]),
  };
  return entries ? withHessian(linear, entries) : linear;
}

export function violationSum({ lower, upper }: Problem, x: Float64Array): number {
  return x.reduce((sum, value, j) => sum + Math.max(0, lower[j] - value, value - upper[j]), 0);
}
