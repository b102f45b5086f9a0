// Operations on the triangular factor of the Hessian, which is stored by rows.
import { hypot, rotate } from '../kernels/rotations.js';
import type { HessianFactor } from './state.js';

/** R = diag(diagonal(j)), with the variables in their natural order. */
export function setDiagonal({ values, rowStride, order }: HessianFactor, diagonal: (j: number) => number): void {
  const n = order.length;
  for (let i = 0; i < n; i++) {
    values.fill(0, i * rowStride, i * rowStride + n);
    values[i * rowStride + i] = diagonal(i);
    order[i] = i;
  }
}

export function scaleFactor({ values, rowStride, order: { length: n } }: HessianFactor, scale: number): void {
  for (let i = 0; i < n; i++) for (let j = i; j < n; j++) values[i * rowStride + j] *= scale;
}

/** The ratio of the largest magnitude on the diagonal to the smallest. */
export function diagonalRatio({ values, rowStride, order }: HessianFactor): number {
  let [least, most] = [Infinity, 0];
  for (let i = 0; i < order.length; i++) {
    const size = Math.abs(values[i * (rowStride + 1)]);
    least = Math.min(least, size);
    most = Math.max(most, size);
  }
  return most / least;
}

/** Raises the small diagonal elements so that `diagonalRatio` is at most `limit`. Returns whether any was raised. */
export function boundDiagonal({ values, rowStride, order }: HessianFactor, limit: number): boolean {
  let most = 0;
  for (let i = 0; i < order.length; i++) most = Math.max(most, Math.abs(values[i * (rowStride + 1)]));
  const floor = most / limit || 1;
  let raised = false;
  for (let i = 0; i < order.length; i++) {
    if (Math.abs(values[i * (rowStride + 1)]) >= floor) continue;
    values[i * (rowStride + 1)] = floor;
    raised = true;
  }
  return raised;
}

/** Replaces R by the triangular factor of R + u v'. It overwrites u. */
export function addRankOne({ values: r, rowStride: ld }: HessianFactor, u: Float64Array, v: Float64Array): void {
  const n = u.length;
  // Rotations from the bottom gather u in its first element. They leave a subdiagonal, which takes u's place.
  for (let i = n - 2; i >= 0; i--) {
    if (u[i + 1] === 0) continue;
    const length = hypot(u[i], u[i + 1]);
    const [c, s, at] = [u[i] / length, u[i + 1] / length, i * ld + i];
    u[i] = length;
    u[i + 1] = -s * r[at];
    r[at] *= c;
    rotate(n - i - 1, r, at + 1, at + ld + 1, c, s);
  }
  for (let j = 0; j < n; j++) r[j] += u[0] * v[j];
  for (let i = 0; i < n - 1; i++) {
    if (u[i + 1] === 0) continue;
    const at = i * ld + i;
    const length = hypot(r[at], u[i + 1]);
    rotate(n - i - 1, r, at + 1, at + ld + 1, r[at] / length, u[i + 1] / length);
    r[at] = length;
  }
}

/** Replaces R'R by R'R + a a'. It overwrites a. */
export function addRow({ values: r, rowStride: ld }: HessianFactor, a: Float64Array): void {
  const n = a.length;
  for (let i = 0; i < n; i++) {
    if (a[i] === 0) continue;
    const row = i * ld;
    const length = hypot(r[row + i], a[i]);
    const c = r[row + i] / length;
    const s = a[i] / length;
    r[row + i] = length;
    for (let j = i + 1; j < n; j++) {
      const above = r[row + j];
      r[row + j] = c * above + s * a[j];
      a[j] = c * a[j] - s * above;
    }
  }
}
