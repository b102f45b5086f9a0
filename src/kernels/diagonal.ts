// Kernels for a quasi-Newton method's diagonal preconditioner D: the interface, the twin, and the binding.
import { binary } from './binaries/diagonal.js';
import type { Addressed, KernelSet } from './kernel-set.js';

type Vector = Float64Array;

export interface DiagonalKernels {
  /** y = after - before, and sums = (s'y, y'D^-1 y, s'Ds). */
  formPair(n: number, after: Vector, before: Vector, s: Vector, d: Vector, y: Vector, sums: Vector): void;
  /** d = scale d max(1 - loss s^2 d, floor) + gain y^2, element by element. */
  updateDiagonal(
    n: number,
    d: Vector,
    scale: number,
    s: Vector,
    loss: number,
    y: Vector,
    gain: number,
    floor: number,
  ): void;
  /** x = D^-1 (x + alpha y), and returns the new x'y. */
  precondition(n: number, x: Vector, alpha: number, y: Vector, d: Vector): number;
}

/** The sum of `term(i)` in the order of two lanes. */
function inLanes(n: number, term: (i: number) => number): number {
  let even = 0;
  let odd = 0;
  for (let i = 0; i + 1 < n; i += 2) {
    even += term(i);
    odd += term(i + 1);
  }
  return n % 2 === 0 ? even + odd : even + odd + term(n - 1);
}

const TWIN: DiagonalKernels = {
  formPair(n, after, before, s, d, y, sums) {
    for (let i = 0; i < n; i++) y[i] = after[i] - before[i];
    sums[0] = inLanes(n, (i) => s[i] * y[i]);
    sums[1] = inLanes(n, (i) => (y[i] * y[i]) / d[i]);
    sums[2] = inLanes(n, (i) => s[i] * s[i] * d[i]);
  },
  updateDiagonal(n, d, scale, s, loss, y, gain, floor) {
    for (let i = 0; i < n; i++)
      d[i] = scale * d[i] * Math.max(1 - loss * (s[i] * s[i] * d[i]), floor) + gain * (y[i] * y[i]);
  },
  precondition(n, x, alpha, y, d) {
    for (let i = 0; i < n; i++) x[i] = (x[i] + alpha * y[i]) / d[i];
    return inLanes(n, (i) => x[i] * y[i]);
  },
};

export const DIAGONAL_KERNELS: KernelSet<DiagonalKernels, Addressed<DiagonalKernels>> = {
  binary,
  twin: TWIN,
  bind: (raw) => ({
    formPair: (n, after, before, s, d, y, sums) =>
      raw.formPair(n, after.byteOffset, before.byteOffset, s.byteOffset, d.byteOffset, y.byteOffset, sums.byteOffset),
    updateDiagonal: (n, d, scale, s, loss, y, gain, floor) =>
      raw.updateDiagonal(n, d.byteOffset, scale, s.byteOffset, loss, y.byteOffset, gain, floor),
    precondition: (n, x, alpha, y, d) => raw.precondition(n, x.byteOffset, alpha, y.byteOffset, d.byteOffset),
  }),
};
