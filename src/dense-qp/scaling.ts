// Scaling by powers of two, which changes no digit of the data: Curtis and Reid, "On the automatic scaling of matrices
// for Gaussian elimination", Journal of the Institute of Mathematics and its Applications 10 (1972). The method measures
// angles and lengths, so without it a variable in very small units would look like rounding error beside the rest.
import type { SymmetricHessian } from './hessian.js';
import type { Workspace } from './workspace.js';

/** A problem whose rows, and whose columns, differ in size by less than this factor is solved as it is given. */
const TOLERABLE_SPREAD = 300;
/**
 * An element below this share of the largest in its row, each measured by its column, may be a zero that was computed,
 * and says nothing of scale.
 */
const NEGLIGIBLE = 1e-14;
/** The passes end when no column's exponent changes by more than `SETTLED`. */
const MAX_PASSES = 20;
const SETTLED = 0.1;
/** The largest power of two by which a variable is scaled. */
const MAX_EXPONENT = 200;

/** The largest of the sizes over the smallest that is not zero. */
function spread(sizes: Float64Array, from: number, to: number): number {
  let largest = 0;
  let smallest = Infinity;
  for (let k = from; k < to; k++) {
    if (sizes[k] > largest) largest = sizes[k];
    if (sizes[k] > 0 && sizes[k] < smallest) smallest = sizes[k];
  }
  return largest / smallest;
}

/** The largest magnitude in each column of A, in scratch memory. */
function columnSizes({ n, m, rows, variableWork: sizes }: Workspace): Float64Array {
  sizes.fill(0);
  for (let i = 0; i < m; i++) for (let j = 0; j < n; j++) sizes[j] = Math.max(sizes[j], Math.abs(rows[i * n + j]));
  return sizes;
}

function isBadlyScaled(w: Workspace): boolean {
  const { n, m, norms, hessian } = w;
  const sizes = columnSizes(w);
  if (Math.max(spread(norms, 0, n + m), spread(sizes, 0, n)) > TOLERABLE_SPREAD) return true;
  if (!hessian) return false;
  for (let j = 0; j < n; j++) sizes[j] = Math.abs(hessian.matrix[j * n + j]);
  return spread(sizes, 0, n) > TOLERABLE_SPREAD ** 2;
}

/** The binary logarithms of the sizes of a row's elements; NaN for those that do not count. */
function logarithms(row: Float64Array, sizes?: Float64Array): Float32Array {
  const share = (j: number): number => Math.abs(row[j]) / (sizes?.[j] || 1);
  let largest = 0;
  for (let j = 0; j < row.length; j++) largest = Math.max(largest, share(j));
  const result = new Float32Array(row.length);
  for (let j = 0; j < row.length; j++) result[j] = share(j) > NEGLIGIBLE * largest ? Math.log2(Math.abs(row[j])) : NaN;
  return result;
}

/** The mean of a row's logarithms once its columns are scaled, or 0 for an empty row. */
function level(row: Float32Array, exponents: Float64Array): number {
  let sum = 0;
  let count = 0;
  for (let j = 0; j < row.length; j++) {
    if (Number.isNaN(row[j])) continue;
    sum += row[j] + exponents[j];
    count++;
  }
  return count > 0 ? sum / count : 0;
}

/** The exponent that would bring each column level with its rows; NaN for an empty column. */
function levelColumns(rows: readonly Float32Array[], exponents: Float64Array): Float64Array {
  const n = exponents.length;
  const [sums, counts] = [new Float64Array(n), new Int32Array(n)];
  for (const row of rows) {
    const mean = level(row, exponents);
    for (let j = 0; j < n; j++) {
      if (Number.isNaN(row[j])) continue;
      sums[j] += mean - row[j];
      counts[j]++;
    }
  }
  return sums.map((sum, j) => sum / counts[j]);
}

/** The exponents for the columns that, with others for the rows, bring the logarithms nearest to zero. */
function leastSquaresExponents(n: number, rows: readonly Float32Array[]): Float64Array {
  const exponents = new Float64Array(n);
  for (let pass = 0, change = Infinity; pass < MAX_PASSES && change > SETTLED; pass++) {
    const next = levelColumns(rows, exponents).map((value) => value || 0);
    change = next.reduce((largest, value, j) => Math.max(largest, Math.abs(value - exponents[j])), 0);
    exponents.set(next);
  }
  return exponents;
}

/** The nearest to zero of some exponents if they agree in sign, and otherwise zero. */
function consensus(votes: readonly number[]): number {
  if (votes.length === 0) return 0;
  const nearest = Math.max(Math.min(...votes), Math.min(0, Math.max(...votes)));
  return Math.max(-MAX_EXPONENT, Math.min(MAX_EXPONENT, Math.round(nearest)));
}

/**
 * A change of units shows alike in A, the cost and the roots of the Hessian's diagonal, so a variable is scaled only as
 * far as they agree. A column that is small in A alone belongs to a variable that hardly affects the rows.
 */
function chooseUnits(w: Workspace): void {
  const { n, m, rows, cost, hessian, units } = w;
  const sizes = columnSizes(w);
  const parts = [
    Array.from({ length: m }, (_, i) => logarithms(rows.subarray(i * n, (i + 1) * n), sizes)),
    [logarithms(cost)],
  ];
  if (hessian) parts.push([logarithms(cost.map((_, j) => Math.sqrt(Math.abs(hessian.matrix[j * n + j]))))]);
  const exponents = leastSquaresExponents(n, parts.flat());
  const votes = parts.map((part) => levelColumns(part, exponents));
  for (let j = 0; j < n; j++) units[j] = 2 ** consensus(votes.map((vote) => vote[j]).filter(Number.isFinite));
  for (let i = 0; i < m; i++) {
    let largest = 0;
    for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(rows[i * n + j]) * units[j]);
    const unit = 2 ** Math.floor(Math.log2(largest));
    units[n + i] = unit > 0 && unit < Infinity ? unit : 1;
  }
}

/** Restates a badly scaled problem in better `units`. To be called before the workspace has a point. */
export function scaleProblem(w: Workspace, hessian: SymmetricHessian | undefined): void {
  if (!isBadlyScaled(w)) return;
  chooseUnits(w);
  const { n, m, units, rows, columns, cost } = w;
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) columns[j * m + i] = rows[i * n + j] = (rows[i * n + j] / units[n + i]) * units[j];
  }
  for (let j = 0; j < n + m; j++) {
    w.lower[j] /= units[j];
    w.upper[j] /= units[j];
    w.tolerance[j] /= units[j];
  }
  for (let j = 0; j < n; j++) cost[j] *= units[j];
  hessian?.scale(units);
  w.measureRows();
  w.sumsInUnits = false;
}
