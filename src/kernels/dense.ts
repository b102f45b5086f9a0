// Kernels for dense matrices in panels (src/dense/panels.ts): the interface and the binding. The twin is dense-twin.ts.
import { STRIP, lastStrip, panelIndex } from '../dense/panels.js';
import { binary } from './binaries/dense.js';
import {
  addProduct,
  clearLower,
  combine,
  factor,
  innerProduct,
  invertFactor,
  multiply,
  reflect,
  solve,
} from './dense-twin.js';
import type { KernelSet, Share } from './kernel-set.js';

export { ADDING, FILL_LOWER, FILL_UPPER, LOWER_ONLY, TRANSPOSE, UPPER_A, UPPER_B } from './dense-twin.js';

/** Every order `n` is a multiple of four. */
export interface DenseKernels {
  /** c = scale a b', where a and b are n by `depth`. `shape` is a sum of LOWER_ONLY, UPPER_A, UPPER_B and ADDING. */
  multiply(
    n: number,
    depth: number,
    a: Float64Array,
    b: Float64Array,
    scale: number,
    c: Float64Array,
    shape: number,
  ): void;
  /**
   * Overwrites the lower triangle of a with its Cholesky factor L, but with reciprocals on the diagonal. The strict
   * upper triangle is left as it was. Returns whether a is positive definite.
   */
  factor(n: number, a: Float64Array): boolean;
  /** Writes the transpose of the inverse of L to the tiles on and above the diagonal of `inverse`. */
  invertFactor(n: number, factor: Float64Array, inverse: Float64Array): void;
  /** Overwrites x with the solution of L L' y = x. */
  solve(n: number, factor: Float64Array, x: Float64Array): void;
  /** Copies one triangle to the other (FILL_UPPER, FILL_LOWER), or exchanges them (TRANSPOSE). */
  reflect(n: number, a: Float64Array, fill: number): void;
  /** c = a + scale b, where c may be a or b. */
  combine(n: number, a: Float64Array, scale: number, b: Float64Array, c: Float64Array): void;
  /** Zeroes the tiles on and below the diagonal. */
  clearLower(n: number, a: Float64Array): void;
  /** The trace of a b, for symmetric matrices. `work` has room for n / 4 numbers. */
  innerProduct(n: number, a: Float64Array, b: Float64Array, work: Float64Array): number;
  /** y += a x. */
  addProduct(n: number, a: Float64Array, x: Float64Array, y: Float64Array): void;
}

type Raw = Record<
  Exclude<keyof DenseKernels, 'factor' | 'innerProduct'> | 'factorStage' | 'panelInnerProducts',
  (...args: number[]) => void
>;

/** From these orders on, a cubic job and a quadratic one pay for waking the other threads. */
const SHARED_CUBIC = 128;
const SHARED_QUADRATIC = 384;

function bind(raw: Raw, share?: Share<Raw>): DenseKernels {
  return {
    multiply(n, depth, a, b, scale, c, shape) {
      const left = a.byteOffset;
      const right = b.byteOffset;
      const result = c.byteOffset;
      if (share && n >= SHARED_CUBIC) share('multiply', lastStrip(n), 0, [n, depth, left, right, scale, result, shape]);
      else for (let s = lastStrip(n); s >= 0; s--) raw.multiply(s, n, depth, left, right, scale, result, shape);
    },
    factor(n, a) {
      for (let top = 0; top <= lastStrip(n); top++) {
        const next = top * STRIP;
        const bottom = top === 0 ? 0 : lastStrip(n);
        if (share && n >= SHARED_CUBIC && bottom > top) share('factorStage', top, bottom, [n, a.byteOffset, next]);
        else for (let s = top; s <= bottom; s++) raw.factorStage(s, n, a.byteOffset, next);
        // A bad pivot is stored as NaN, which spreads to every later one.
        const last = Math.min(next + STRIP, n) - 1;
        if (!(a[panelIndex(n, last, last)] > 0)) return false;
      }
      return true;
    },
    invertFactor(n, factor, inverse) {
      const from = factor.byteOffset;
      if (share && n >= SHARED_CUBIC) share('invertFactor', 0, lastStrip(n), [n, from, inverse.byteOffset]);
      else for (let s = 0; s <= lastStrip(n); s++) raw.invertFactor(s, n, from, inverse.byteOffset);
    },
    reflect(n, a, fill) {
      if (share && n >= SHARED_QUADRATIC) share('reflect', lastStrip(n), 0, [n, a.byteOffset, fill]);
      else for (let s = lastStrip(n); s >= 0; s--) raw.reflect(s, n, a.byteOffset, fill);
    },
    solve: (n, factor, x) => raw.solve(n, factor.byteOffset, x.byteOffset),
    innerProduct(n, a, b, work) {
      const sums = work.byteOffset;
      if (share && n >= SHARED_QUADRATIC)
        share('panelInnerProducts', lastStrip(n), 0, [n, a.byteOffset, b.byteOffset, sums]);
      else for (let s = lastStrip(n); s >= 0; s--) raw.panelInnerProducts(s, n, a.byteOffset, b.byteOffset, sums);
      let sum = 0;
      for (let k = 0; k < n / 4; k++) sum += work[k];
      return sum;
    },
    combine(n, a, scale, b, c) {
      const left = a.byteOffset;
      const right = b.byteOffset;
      if (share && n >= SHARED_QUADRATIC) share('combine', lastStrip(n), 0, [n, left, scale, right, c.byteOffset]);
      else for (let s = lastStrip(n); s >= 0; s--) raw.combine(s, n, left, scale, right, c.byteOffset);
    },
    clearLower(n, a) {
      if (share && n >= SHARED_QUADRATIC) share('clearLower', lastStrip(n), 0, [n, a.byteOffset]);
      else for (let s = lastStrip(n); s >= 0; s--) raw.clearLower(s, n, a.byteOffset);
    },
    addProduct(n, a, x, y) {
      const matrix = a.byteOffset;
      if (share && n >= SHARED_QUADRATIC) share('addProduct', lastStrip(n), 0, [n, matrix, x.byteOffset, y.byteOffset]);
      else for (let s = lastStrip(n); s >= 0; s--) raw.addProduct(s, n, matrix, x.byteOffset, y.byteOffset);
    },
  };
}

export const DENSE_KERNELS: KernelSet<DenseKernels, Raw> = {
  binary,
  twin: { multiply, factor, invertFactor, solve, reflect, clearLower, combine, innerProduct, addProduct },
  bind,
};
