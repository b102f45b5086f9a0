// Operations on the triangular factor of the Hessian, which is stored by rows.
import { makeReflection } from '../dense-qp/reflections.js';
import { SIMD_SIZE } from '../dense-qp/workspace.js';
import { withArena } from '../kernels/arena.js';
import { ROTATION_KERNELS, hypot, rotate } from '../kernels/rotations.js';
import type { HessianFactor } from './state.js';

/** Rows are added this many at a time, so that they stay in the cache. */
const BLOCK = 127;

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

/**
 * Raises the small diagonal elements to 1 / `limit` of the largest, with each variable measured by its size. Returns
 * whether there were any.
 */
export function boundDiagonal(
  { values, rowStride, order }: HessianFactor,
  sizes: Float64Array,
  limit: number,
): boolean {
  const scaled = (i: number): number => Math.abs(values[i * (rowStride + 1)]) * sizes[order[i]];
  let most = 0;
  for (let i = 0; i < order.length; i++) most = Math.max(most, scaled(i));
  const floor = most / limit || 1;
  let raised = false;
  for (let i = 0; i < order.length; i++) {
    if (scaled(i) >= floor) continue;
    values[i * (rowStride + 1)] = floor / sizes[order[i]];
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

/** Replaces R'R by R'R + A'A, where A has `count` rows and its columns are in the factor's order. */
export function addRows(factor: HessianFactor, count: number, element: (i: number, k: number) => number): void {
  const { values: r, rowStride } = factor;
  const n = factor.order.length;
  const ld = Math.min(count, BLOCK) + 1;
  withArena({ reals: (n + 1) * ld, simd: n >= SIMD_SIZE }, (arena) => {
    // Each column holds an element of the row of R that is being changed, and then its part of the block.
    const [columns, v, kernels] = [arena.reals(n * ld), arena.reals(ld), arena.kernels(ROTATION_KERNELS)];
    for (let first = 0; first < count; first += BLOCK) {
      const length = Math.min(count - first, BLOCK) + 1;
      for (let k = 0; k < n; k++) for (let i = 1; i < length; i++) columns[k * ld + i] = element(first + i - 1, k);
      for (let k = 0, row = 0; k < n; k++, row += rowStride) {
        let empty = true;
        for (let i = 1; i < length; i++) if ((v[i] = columns[k * ld + i]) !== 0) empty = false;
        if (empty) continue;
        v[0] = r[row + k];
        const diagonal = makeReflection(v, length, 0);
        for (let j = k + 1; j < n; j++) columns[j * ld] = r[row + j];
        kernels.reflectRows(n - k - 1, length, columns, (k + 1) * ld, ld, v);
        const sign = diagonal < 0 ? -1 : 1;
        r[row + k] = sign * diagonal;
        for (let j = k + 1; j < n; j++) r[row + j] = sign * columns[j * ld];
      }
    }
  });
}
