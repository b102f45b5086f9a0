// Kernels for sparse Hermitian systems: the interface and the binding. A complex vector of `n` elements is 2n numbers,
// real and imaginary parts in turn. The peak of a vector is the largest of those numbers in magnitude.
import { binary } from './binaries/hermitian.js';
import {
  combine,
  compress,
  largestModulus,
  largestSum,
  multiply,
  reflect,
  scale,
  step,
  stepAndScale,
  sweep,
} from './hermitian-twin.js';
import type { Addressed, KernelSet } from './kernel-set.js';

/** A strictly lower triangle by rows, and a real diagonal. Row i is `start[i]` to `start[i + 1] - 1`. */
export interface Triangle {
  readonly n: number;
  readonly start: Int32Array;
  /** Twice the column of each entry: where that element of a complex vector starts. */
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly diagonal: Float64Array;
}

/**
 * M = (I + L) D (I + L)^H, with 1 / D in `diagonal`. Row i belongs to unknown `order[i]`, and its columns name unknowns
 * of earlier rows, so that no vector is ever permuted.
 */
export interface TriangularFactor extends Triangle {
  readonly order: Int32Array;
}

type Vector = Float64Array;

interface VectorUpdates {
  /** z = weights r, for real weights. Returns r^H z. */
  scale(n: number, weights: Float64Array, r: Vector, z: Vector): number;
  /** x += alpha p and r -= alpha q. Returns r^H r, and puts the peaks of r and x in `peaks`. */
  step(n: number, alpha: number, p: Vector, q: Vector, x: Vector, r: Vector, peaks: Float64Array): number;
  /** `step`, then q = weights r. Returns r^H q. */
  stepAndScale(
    n: number,
    alpha: number,
    p: Vector,
    q: Vector,
    x: Vector,
    r: Vector,
    weights: Float64Array,
    peaks: Float64Array,
  ): number;
  /** r = a u + b v + c r. Returns r^H r, and puts the peak of r in `peaks[0]`. */
  combine(n: number, a: number, u: Vector, b: number, v: Vector, c: number, r: Vector, peaks: Float64Array): number;
  /** x += length (cosine w + sine unit v), then w = sine w - cosine unit v. Returns the peak of x + extra w. */
  reflect(
    n: number,
    cosine: number,
    sine: number,
    unit: number,
    v: Vector,
    w: Vector,
    length: number,
    x: Vector,
    extra: number,
  ): number;
  /** The largest |re| + |im| in r. Like the peaks, it passes over NaN. */
  largestSum(n: number, r: Vector): number;
  /** The largest modulus in x + alpha w. */
  largestModulus(n: number, x: Vector, alpha: number, w: Vector): number;
}

export interface HermitianKernels extends VectorUpdates {
  /**
   * Makes a `Triangle` of the `count` sorted entries in `rows` and its own `columns` and `values`, whose indices start
   * at `base`. Returns the largest row sum of moduli in L + D + L^H, for which `sums` is workspace of n elements.
   */
  compress(matrix: Triangle, count: number, rows: Int32Array, base: number, sums: Float64Array): number;
  /** p = z + beta p and q = (L + D + L^H) p, in one pass. Returns p^H q. z may be q. */
  multiply(matrix: Triangle, z: Vector, beta: number, p: Vector, q: Vector): number;
  /** Solves M z = r, with y as workspace. Returns r^H z. */
  sweep(factor: TriangularFactor, r: Vector, y: Vector, z: Vector): number;
}

type Raw = Addressed<VectorUpdates> & Record<'compress' | 'multiply' | 'sweep', (...args: number[]) => number>;

const at = (array: Float64Array | Int32Array): number => array.byteOffset;

export const HERMITIAN_KERNELS: KernelSet<HermitianKernels, Raw> = {
  binary,
  twin: { combine, compress, largestModulus, largestSum, multiply, reflect, scale, step, stepAndScale, sweep },
  bind: (raw) => ({
    compress: ({ n, start, columns, values, diagonal }, count, rows, base, sums) =>
      raw.compress(n, at(start), at(columns), at(values), at(diagonal), count, at(rows), base, at(sums)),
    multiply: ({ n, start, columns, values, diagonal }, z, beta, p, q) =>
      raw.multiply(n, at(start), at(columns), at(values), at(diagonal), at(z), beta, at(p), at(q)),
    sweep: ({ n, start, columns, values, diagonal, order }, r, y, z) =>
      raw.sweep(n, at(start), at(columns), at(values), at(diagonal), at(order), at(r), at(y), at(z)),
    scale: (n, weights, r, z) => raw.scale(n, at(weights), at(r), at(z)),
    step: (n, alpha, p, q, x, r, peaks) => raw.step(n, alpha, at(p), at(q), at(x), at(r), at(peaks)),
    stepAndScale: (n, alpha, p, q, x, r, weights, peaks) =>
      raw.stepAndScale(n, alpha, at(p), at(q), at(x), at(r), at(weights), at(peaks)),
    combine: (n, a, u, b, v, c, r, peaks) => raw.combine(n, a, at(u), b, at(v), c, at(r), at(peaks)),
    reflect: (n, cosine, sine, unit, v, w, length, x, extra) =>
      raw.reflect(n, cosine, sine, unit, at(v), at(w), length, at(x), extra),
    largestSum: (n, r) => raw.largestSum(n, at(r)),
    largestModulus: (n, x, alpha, w) => raw.largestModulus(n, at(x), alpha, at(w)),
  }),
};
