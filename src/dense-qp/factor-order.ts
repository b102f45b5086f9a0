// A caller's Cholesky factor of a permuted Hessian, and changes to its permutation.
import { hypot, rotate } from '../kernels/rotations.js';

/** R'R = H(order, order), for the upper triangular R(i, j) = `values[i * rowStride + j * columnStride]`. */
export interface HessianFactor {
  readonly values: Float64Array;
  readonly rowStride: number;
  readonly columnStride: number;
  /** Absent for the natural order. */
  readonly order?: Int32Array;
}

/** Copies R to a row-major matrix of zeros. */
export function readFactor(n: number, { values, rowStride, columnStride }: HessianFactor, r: Float64Array): void {
  for (let i = 0; i < n; i++) for (let j = i; j < n; j++) r[i * n + j] = values[i * rowStride + j * columnStride];
}

export function writeFactor(n: number, r: Float64Array, { values, rowStride, columnStride }: HessianFactor): void {
  for (let i = 0; i < n; i++) for (let j = i; j < n; j++) values[i * rowStride + j * columnStride] = r[i * n + j];
}

/**
 * Permutes the columns of a row-major R, and `order`, so that column k is the old column `source[k]`, and makes R
 * triangular again. The work is O(n) for each pair of columns that change places.
 */
function permuteFactor(n: number, r: Float64Array, order: Int32Array, source: number[], turn: typeof rotate): void {
  const row = new Array<number>(n);
  for (let i = 0; i < n; i++) {
    for (let k = 0; k < n; k++) row[k] = r[i * n + source[k]];
    for (let k = 0; k < n; k++) r[i * n + k] = row[k];
  }
  order.set(source.map((k) => order[k]));
  for (let k = 0; k < n; k++) {
    for (let i = n - 1; i > k; i--) {
      const below = r[i * n + k];
      if (below === 0) continue;
      const above = r[(i - 1) * n + k];
      const length = hypot(above, below);
      turn(n - k, r, (i - 1) * n + k, i * n + k, above / length, below / length);
      r[i * n + k] = 0;
    }
  }
}

/** Puts the variables whose `state` is positive behind the others. Returns whether anything changed. */
export function putFixedLast(
  n: number,
  r: Float64Array,
  order: Int32Array,
  state: Int32Array,
  turn: typeof rotate,
): boolean {
  let sorted = true;
  for (let k = 1; k < n && sorted; k++) sorted = state[order[k - 1]] <= 0 || state[order[k]] > 0;
  if (sorted) return false;
  const source: number[] = [];
  for (let k = 0; k < n; k++) if (state[order[k]] <= 0) source.push(k);
  for (let k = 0; k < n; k++) if (state[order[k]] > 0) source.push(k);
  permuteFactor(n, r, order, source, turn);
  return true;
}

/** Makes R the factor of H itself, with a positive diagonal, and `order` the identity. */
export function restoreNaturalOrder(n: number, factor: HessianFactor): void {
  const r = new Float64Array(n * n);
  readFactor(n, factor, r);
  const { order } = factor;
  if (order) {
    const source = new Array<number>(n);
    for (let k = 0; k < n; k++) source[order[k]] = k;
    permuteFactor(n, r, order, source, rotate);
  }
  for (let i = 0; i < n; i++) {
    if (r[i * n + i] < 0) for (let j = i; j < n; j++) r[i * n + j] = 0 - r[i * n + j];
  }
  writeFactor(n, r, factor);
}
