// Plane rotations, triangular solves and matrix-vector products: the interface, the twin of assembly/rotations.ts,
// and the binding.
import { binary } from './binaries/rotations.js';
import type { Addressed, KernelSet } from './kernel-set.js';

type Reals = Float64Array;

/**
 * Matrices are row-major: element (i, j) is `a[at + i * ld + j]`. For a column-major matrix, read "rows" as "columns".
 * A triangle `r` has order `n`, starts at element 0, and is never touched below its diagonal.
 */
export interface RotationKernels {
  /** (x, y) = (c x + s y, c y - s x), for the runs of `n` elements of `a` that start at `first` and `second`. */
  rotate(n: number, a: Reals, first: number, second: number, c: number, s: number): void;
  /** Rotates columns k and k + 1 of R likewise, and then rows k and k + 1 so that R is triangular again. */
  rotateTriangle(n: number, r: Reals, ld: number, k: number, c: number, s: number): void;
  /** y = A x, for `rows` rows of length `n`. */
  multiplyRows(rows: number, n: number, a: Reals, at: number, ld: number, x: Reals, y: Reals): void;
  /** y = A'x. A row whose weight in x is zero costs nothing. */
  combineRows(rows: number, n: number, a: Reals, at: number, ld: number, x: Reals, y: Reals): void;
  /** A = A (I - v v'), which is a reflection if v'v = 2. */
  reflectRows(rows: number, n: number, a: Reals, at: number, ld: number, v: Reals): void;
  /** x = R x. */
  multiplyUpper(n: number, r: Reals, ld: number, x: Reals): void;
  /** x = R'x. */
  multiplyUpperTransposed(n: number, r: Reals, ld: number, x: Reals): void;
  /** Solves R x = b, with b in x. */
  solveUpper(n: number, r: Reals, ld: number, x: Reals): void;
  /** Solves R'x = b, with b in x. */
  solveUpperTransposed(n: number, r: Reals, ld: number, x: Reals): void;
}

/** The length of (a, b), without overflow. `Math.hypot` is slow, and its bits differ between engines. */
export function hypot(a: number, b: number): number {
  const squares = a * a + b * b;
  if (squares > 1e-290 && squares < 1e290) return Math.sqrt(squares);
  const scale = Math.max(Math.abs(a), Math.abs(b));
  return scale === 0 ? 0 : scale * Math.sqrt((a / scale) * (a / scale) + (b / scale) * (b / scale));
}

function dotAt(n: number, x: Reals, i: number, y: Reals, j: number): number {
  const end = i + n;
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  for (; i + 3 < end; i += 4, j += 4) {
    s0 += x[i] * y[j];
    s1 += x[i + 1] * y[j + 1];
    s2 += x[i + 2] * y[j + 2];
    s3 += x[i + 3] * y[j + 3];
  }
  let sum = s0 + s2 + (s1 + s3);
  for (; i < end; i++, j++) sum += x[i] * y[j];
  return sum;
}

export function rotate(n: number, a: Reals, first: number, second: number, c: number, s: number): void {
  for (let i = 0; i < n; i++) {
    const u = a[first + i];
    const v = a[second + i];
    a[first + i] = c * u + s * v;
    a[second + i] = c * v - s * u;
  }
}

export function rotateTriangle(n: number, r: Reals, ld: number, k: number, c: number, s: number): void {
  const diagonal = k * ld + k;
  for (let at = k; at <= diagonal; at += ld) {
    const u = r[at];
    const v = r[at + 1];
    r[at] = c * u + s * v;
    r[at + 1] = c * v - s * u;
  }
  const kept = r[diagonal];
  const spike = s * r[diagonal + ld + 1];
  r[diagonal + ld + 1] *= c;
  if (spike === 0) return;
  const length = hypot(kept, spike);
  r[diagonal] = length;
  rotate(n - k - 1, r, diagonal + 1, diagonal + ld + 1, kept / length, spike / length);
}

export function multiplyRows(rows: number, n: number, a: Reals, at: number, ld: number, x: Reals, y: Reals): void {
  for (let i = 0; i < rows; i++) y[i] = dotAt(n, a, at + i * ld, x, 0);
}

export function combineRows(rows: number, n: number, a: Reals, at: number, ld: number, x: Reals, y: Reals): void {
  for (let j = 0; j < n; j++) y[j] = 0;
  for (let i = 0, row = at; i < rows; i++, row += ld) {
    const weight = x[i];
    if (weight !== 0) for (let j = 0; j < n; j++) y[j] += weight * a[row + j];
  }
}

export function reflectRows(rows: number, n: number, a: Reals, at: number, ld: number, v: Reals): void {
  for (let i = 0, row = at; i < rows; i++, row += ld) {
    const weight = dotAt(n, a, row, v, 0);
    if (weight !== 0) for (let j = 0; j < n; j++) a[row + j] -= weight * v[j];
  }
}

export function multiplyUpper(n: number, r: Reals, ld: number, x: Reals): void {
  for (let i = 0; i < n; i++) x[i] = dotAt(n - i, r, i * ld + i, x, i);
}

export function multiplyUpperTransposed(n: number, r: Reals, ld: number, x: Reals): void {
  for (let i = n - 1; i >= 0; i--) {
    const weight = x[i];
    if (weight === 0) continue;
    const row = i * ld;
    x[i] = weight * r[row + i];
    for (let j = i + 1; j < n; j++) x[j] += weight * r[row + j];
  }
}

export function solveUpper(n: number, r: Reals, ld: number, x: Reals): void {
  for (let i = n - 1; i >= 0; i--) x[i] = (x[i] - dotAt(n - i - 1, r, i * ld + i + 1, x, i + 1)) / r[i * ld + i];
}

export function solveUpperTransposed(n: number, r: Reals, ld: number, x: Reals): void {
  for (let i = 0; i < n; i++) {
    if (x[i] === 0) continue;
    const row = i * ld;
    const value = x[i] / r[row + i];
    x[i] = value;
    for (let j = i + 1; j < n; j++) x[j] -= value * r[row + j];
  }
}

export const ROTATION_KERNELS: KernelSet<RotationKernels, Addressed<RotationKernels>> = {
  binary,
  twin: {
    rotate,
    rotateTriangle,
    multiplyRows,
    combineRows,
    reflectRows,
    multiplyUpper,
    multiplyUpperTransposed,
    solveUpper,
    solveUpperTransposed,
  },
  bind: (raw) => ({
    rotate: (n, a, first, second, c, s) => raw.rotate(n, a.byteOffset, first, second, c, s),
    rotateTriangle: (n, r, ld, k, c, s) => raw.rotateTriangle(n, r.byteOffset, ld, k, c, s),
    multiplyRows: (rows, n, a, at, ld, x, y) =>
      raw.multiplyRows(rows, n, a.byteOffset, at, ld, x.byteOffset, y.byteOffset),
    combineRows: (rows, n, a, at, ld, x, y) =>
      raw.combineRows(rows, n, a.byteOffset, at, ld, x.byteOffset, y.byteOffset),
    reflectRows: (rows, n, a, at, ld, v) => raw.reflectRows(rows, n, a.byteOffset, at, ld, v.byteOffset),
    multiplyUpper: (n, r, ld, x) => raw.multiplyUpper(n, r.byteOffset, ld, x.byteOffset),
    multiplyUpperTransposed: (n, r, ld, x) => raw.multiplyUpperTransposed(n, r.byteOffset, ld, x.byteOffset),
    solveUpper: (n, r, ld, x) => raw.solveUpper(n, r.byteOffset, ld, x.byteOffset),
    solveUpperTransposed: (n, r, ld, x) => raw.solveUpperTransposed(n, r.byteOffset, ld, x.byteOffset),
  }),
};
