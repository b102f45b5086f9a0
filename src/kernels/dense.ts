// Kernels for dense matrices in panels (src/dense/panels.ts): the interface and the binding. The twin is dense-twin.ts.
import { panelIndex } from '../dense/panels.js';
import { binary } from './binaries/dense.js';
import { addProduct, clearLower, factor, innerProduct, invertFactor, multiply, reflect, solve } from './dense-twin.js';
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
  /** Zeroes the tiles on and below the diagonal. */
  clearLower(n: number, a: Float64Array): void;
  /** The trace of a b, for symmetric matrices. */
  innerProduct(n: number, a: Float64Array, b: Float64Array): number;
  /** y += a x. */
  addProduct(n: number, a: Float64Array, x: Float64Array, y: Float64Array): void;
}

type Raw = Record<Exclude<keyof DenseKernels, 'factor'> | 'factorStage', (...args: number[]) => number>;

/** The rows in one task, as in assembly/panels/tile.ts. */
const STRIP = 32;
/** From these orders on, a cubic job and a quadratic one pay for waking the other threads. */
const SHARED_CUBIC = 128;
const SHARED_QUADRATIC = 384;

function bind(raw: Raw, share?: Share<Raw>): DenseKernels {
  const strips = (rows: number): number => Math.ceil(rows / STRIP);
  return {
    multiply(n, depth, a, b, scale, c, shape) {
      const left = a.byteOffset;
      const right = b.byteOffset;
      const result = c.byteOffset;
      if (share && n >= SHARED_CUBIC) share('multiply', strips(n), [n, depth, left, right, scale, result, shape]);
      else for (let s = strips(n); s-- > 0;) raw.multiply(s, n, depth, left, right, scale, result, shape);
    },
    factor(n, a) {
      for (let next = 0; next < n; next += STRIP) {
        const tasks = next === 0 ? 1 : strips(n - next);
        if (share && n >= SHARED_CUBIC && tasks > 1) share('factorStage', tasks, [n, a.byteOffset, next]);
        else for (let s = tasks; s-- > 0;) raw.factorStage(s, n, a.byteOffset, next);
        // A bad pivot is stored as NaN, which spreads to every later one.
        const last = Math.min(next + STRIP, n) - 1;
        if (!(a[panelIndex(n, last, last)] > 0)) return false;
      }
      return true;
    },
    invertFactor(n, factor, inverse) {
      if (share && n >= SHARED_CUBIC) share('invertFactor', strips(n), [n, factor.byteOffset, inverse.byteOffset]);
      else for (let s = strips(n); s-- > 0;) raw.invertFactor(s, n, factor.byteOffset, inverse.byteOffset);
    },
    reflect(n, a, fill) {
      if (share && n >= SHARED_QUADRATIC) share('reflect', strips(n), [n, a.byteOffset, fill]);
      else for (let s = strips(n); s-- > 0;) raw.reflect(s, n, a.byteOffset, fill);
    },
    solve: (n, factor, x) => raw.solve(n, factor.byteOffset, x.byteOffset),
    innerProduct: (n, a, b) => raw.innerProduct(n, a.byteOffset, b.byteOffset),
    clearLower(n, a) {
      if (share && n >= SHARED_QUADRATIC) share('clearLower', strips(n), [n, a.byteOffset]);
      else for (let s = strips(n); s-- > 0;) raw.clearLower(s, n, a.byteOffset);
    },
    addProduct(n, a, x, y) {
      if (share && n >= SHARED_QUADRATIC) share('addProduct', strips(n), [n, a.byteOffset, x.byteOffset, y.byteOffset]);
      else for (let s = strips(n); s-- > 0;) raw.addProduct(s, n, a.byteOffset, x.byteOffset, y.byteOffset);
    },
  };
}

export const DENSE_KERNELS: KernelSet<DenseKernels, Raw> = {
  binary,
  twin: { multiply, factor, invertFactor, solve, reflect, clearLower, innerProduct, addProduct },
  bind,
};
