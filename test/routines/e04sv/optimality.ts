// The optimality conditions, recomputed from a problem's own data.
import type { Answer, Entry, Inequality, Problem } from './calls.js';

/** Whether a + shift I is positive definite, by elimination. Only the upper triangle is read. */
export function isPositiveDefinite(a: number[][], shift: number): boolean {
  const rest = a.map((row, i) => row.map((value, j) => value + (i === j ? shift : 0)));
  return rest.every((pivots, k) => {
    for (let i = k + 1; i < a.length; i++)
      for (let j = i; j < a.length; j++) rest[i][j] -= (pivots[i] * pivots[j]) / pivots[k];
    return pivots[k] > 0;
  });
}

/** Minus the least eigenvalue, to 1%; or 1e-14 if it is less. */
function shortfall(a: number[][]): number {
  let [low, high] = [1e-14, 1e14];
  if (isPositiveDefinite(a, low)) return low;
  while (high > 1.01 * low) {
    const middle = Math.sqrt(low * high);
    if (isPositiveDefinite(a, middle)) high = middle;
    else low = middle;
  }
  return low;
}

interface Sums {
  residual: number[];
  violation: number;
  negativity: number;
  complementarity: number;
}

function addLimits(
  sums: Sums,
  { lower, upper, entries }: NonNullable<Problem['rows']>,
  x: Float64Array,
  u: Float64Array,
) {
  const values = lower.map(() => 0);
  for (const [i, j, value] of entries) {
    values[i - 1] += value * x[j - 1];
    sums.residual[j - 1] -= value * (u[2 * i - 2] - u[2 * i - 1]);
  }
  const slacks = values.flatMap((value, i) => [value - lower[i], upper[i] - value]);
  slacks.forEach((slack, k) => {
    sums.violation = Math.max(sums.violation, -slack);
    sums.negativity = Math.max(sums.negativity, -u[k]);
    if (u[k] !== 0) sums.complementarity = Math.max(sums.complementarity, Math.abs(slack * u[k]));
  });
}

/** Returns how many multipliers the inequality has. */
function addInequality(
  sums: Sums,
  { order, blocks = [order], linear, bilinear = [] }: Inequality,
  x: Float64Array,
  ua: Float64Array,
) {
  const [slack, dual] = [0, 1].map(() => Array.from({ length: order }, () => new Array<number>(order).fill(0)));
  let [count, first] = [0, 0];
  for (const size of blocks) {
    for (let i = first; i < first + size; i++) for (let j = i; j < first + size; j++) dual[i][j] = ua[count++];
    first += size;
  }
  let product = 0;
  /** Adds a multiple of a matrix to the slack, and returns the matrix's inner product with the multiplier. */
  const add = (entries: Entry[], factor: number) => {
    for (const [i, j, value] of entries) slack[i - 1][j - 1] += factor * value;
    const inner = entries.reduce((sum, [i, j, value]) => sum + (i === j ? 1 : 2) * value * dual[i - 1][j - 1], 0);
    product += factor * inner;
    return inner;
  };
  linear.forEach((entries, k) => (k === 0 ? add(entries, -1) : (sums.residual[k - 1] -= add(entries, x[k - 1]))));
  for (const { pair, entries } of bilinear) {
    const inner = add(entries, x[pair[0] - 1] * x[pair[1] - 1]);
    sums.residual[pair[0] - 1] -= inner * x[pair[1] - 1];
    sums.residual[pair[1] - 1] -= inner * x[pair[0] - 1];
  }
  sums.violation = Math.max(sums.violation, shortfall(slack));
  sums.negativity = Math.max(sums.negativity, shortfall(dual));
  sums.complementarity = Math.max(sums.complementarity, Math.abs(product));
  return count;
}

/** The violation is absolute. The other errors are relative to the objective or its gradient. */
export function optimalityErrors(
  { n, c, h = [], bounds, rows, matrices = [] }: Problem,
  { x, u, ua }: Answer,
  sign = 1,
) {
  const gradient = c?.slice() ?? new Array<number>(n).fill(0);
  for (const [i, j, value] of h) {
    gradient[i - 1] += value * x[j - 1];
    if (i !== j) gradient[j - 1] += value * x[i - 1];
  }
  const objective = gradient.reduce((sum, slope, j) => sum + ((slope + (c?.[j] ?? 0)) * x[j]) / 2, 0);
  const sums: Sums = {
    residual: gradient.map((slope) => sign * slope),
    violation: 0,
    negativity: 0,
    complementarity: 0,
  };
  if (bounds) addLimits(sums, { ...bounds, entries: gradient.map((_, j) => [j + 1, j + 1, 1]) }, x, u);
  if (rows) addLimits(sums, rows, x, u.subarray(bounds ? 2 * n : 0));
  matrices.reduce((at, matrix) => at + addInequality(sums, matrix, x, ua.subarray(at)), 0);
  const norm = (vector: number[]) => Math.sqrt(vector.reduce((sum, value) => sum + value * value, 0));
  const scale = 1 + norm(gradient);
  const dual = Math.max(
    norm(sums.residual) / scale,
    sums.negativity / scale,
    sums.complementarity / (1 + 2 * Math.abs(objective)),
  );
  return {
    objective,
    violation: sums.violation,
    residual: norm(sums.residual),
    complementarity: sums.complementarity,
    dual,
  };
}
