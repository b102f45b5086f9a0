// Householder's method, for where many rows join the working set at once: it takes a third of the work of rotations.
import type { FactoredHessian } from './hessian.js';
import { FREE } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** Turns v into the vector of the reflection I - v v' that takes it to a multiple of e[pivot], which it returns. */
export function makeReflection(v: Float64Array, length: number, pivot: number): number {
  const size = norm(v, 0, length);
  if (size === 0) return 0;
  const image = v[pivot] > 0 ? -size : size;
  v[pivot] -= image;
  const scale = 1 / (Math.sqrt(size) * Math.sqrt(Math.abs(v[pivot])));
  for (let k = 0; k < length; k++) v[k] *= scale;
  return image;
}

/** Reduces the rows, in the memory of Y, to T and the vectors of their reflections. Dependent ones are dropped. */
function reduceRows(w: Workspace, rows: readonly number[], thresholdOf: (j: number) => number): void {
  const { n, set, kernels } = w;
  const { q, t, ldq, ldt, yStart, freeCount, packed, normalY: sizes } = set;
  rows.forEach((j, i) => {
    set.pack(w.rows, (j - n) * n);
    q.set(packed, yStart + i * ldq);
    sizes[i] = norm(packed, 0, freeCount);
  });
  rows.forEach((j, i) => {
    const [row, column, length] = [yStart + i * ldq, set.rowCount, set.nullity];
    if (!(norm(q, row, row + length) > thresholdOf(j) * sizes[i])) {
      set.state[j] = FREE;
      return;
    }
    for (let k = 0; k < column; k++) t[k * ldt + column] = q[row + freeCount - 1 - k];
    packed.set(q.subarray(row, row + length));
    t[column * ldt + column] = makeReflection(packed, length, length - 1);
    kernels.reflectRows(rows.length - i - 1, length, q, row + ldq, ldq, packed);
    q.set(packed, yStart + column * ldq);
    set.active[set.rowCount++] = j - n;
  });
}

/** Adds rows, no more than there are free variables, to factors that have Q = I. R is not kept. */
export function reflectRowsIn(w: Workspace, rows: readonly number[], thresholdOf: (j: number) => number): void {
  reduceRows(w, rows, thresholdOf);
  const { q, ldq, yStart, freeCount, rowCount, packed } = w.set;
  for (let k = rowCount - 1; k >= 0; k--) {
    packed.set(q.subarray(yStart + k * ldq, yStart + (k + 1) * ldq));
    w.kernels.reflectRows(freeCount - k, freeCount - k, q, 0, ldq, packed);
  }
  for (let k = 0; k < rowCount; k++) q.copyWithin(yStart + k * ldq, (freeCount - 1 - k) * ldq, (freeCount - k) * ldq);
  w.set.curvedCount = 0;
}

/**
 * Sets R to the triangular factor of B'H B, where B is the first `count` of these columns: Z, Y backwards, and those of
 * the identity for the fixed variables. The free variables must come first in the Hessian's order, as they are listed.
 */
export function transformHessian(w: Workspace, hessian: FactoredHessian, count: number): void {
  const { n, set, kernels } = w;
  const { q, r, ldq, ldr, yStart, freeCount, nullity, packed } = set;
  const length = Math.max(count, freeCount);
  for (let k = 0; k < count; k++) {
    const column = k < nullity ? k * ldq : yStart + (freeCount - 1 - k) * ldq;
    packed.fill(0);
    if (k < freeCount) packed.set(q.subarray(column, column + freeCount));
    else packed[k] = 1;
    kernels.multiplyUpper(Math.max(freeCount, k + 1), hessian.matrix, n, packed);
    r.set(packed, k * ldr);
  }
  // The rows of `r` now hold the columns of the matrix to be made triangular.
  for (let k = 0; k < count; k++) {
    const diagonal = k * ldr + k;
    packed.set(r.subarray(diagonal, k * ldr + length));
    r[diagonal] = makeReflection(packed, length - k, 0);
    kernels.reflectRows(count - k - 1, length - k, r, diagonal + ldr, ldr, packed);
    for (let i = k + 1; i < count; i++) r[k * ldr + i] = r[i * ldr + k];
  }
}
