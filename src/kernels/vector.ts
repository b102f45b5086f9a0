// Real vector kernels: the interface, the twin of assembly/vector.ts, and the binding.
import { binary } from './binaries/vector.js';
import type { Addressed, KernelSet } from './kernel-set.js';

/** Each works on the first `n` elements of its arrays, any of which may be the same array. */
export interface VectorKernels {
  /** Returns x'y. */
  dot(n: number, x: Float64Array, y: Float64Array): number;
  /** result = x + alpha y. */
  addScaled(n: number, x: Float64Array, alpha: number, y: Float64Array, result: Float64Array): void;
  /** x += alpha y, and returns the new x'z, in one pass. */
  updateAndDot(n: number, x: Float64Array, alpha: number, y: Float64Array, z: Float64Array): number;
}

/**
 * Lanes are totalled after each block of this many elements. V8 optimizes a long loop while it runs, and if the code after
 * it has not yet run, every later call enters the optimized loop only to be thrown out of it again.
 */
const BLOCK = 256;

/** For n a multiple of four. */
function dotInLanes(n: number, x: Float64Array, y: Float64Array): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let sum = 0;
  for (let i = 0; i < n; sum = s0 + s2 + (s1 + s3)) {
    for (const end = Math.min(n, i + BLOCK); i < end; i += 4) {
      s0 += x[i] * y[i];
      s1 += x[i + 1] * y[i + 1];
      s2 += x[i + 2] * y[i + 2];
      s3 += x[i + 3] * y[i + 3];
    }
  }
  return sum;
}

export function dot(n: number, x: Float64Array, y: Float64Array): number {
  let sum = dotInLanes(n & ~3, x, y);
  for (let i = n & ~3; i < n; i++) sum += x[i] * y[i];
  return sum;
}

export function addScaled(n: number, x: Float64Array, alpha: number, y: Float64Array, result: Float64Array): void {
  for (let i = 0; i < n; i++) result[i] = x[i] + alpha * y[i];
}

function updateAndDot(n: number, x: Float64Array, alpha: number, y: Float64Array, z: Float64Array): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let i = 0;
  for (; i + 3 < n; i += 4) {
    s0 += (x[i] += alpha * y[i]) * z[i];
    s1 += (x[i + 1] += alpha * y[i + 1]) * z[i + 1];
    s2 += (x[i + 2] += alpha * y[i + 2]) * z[i + 2];
    s3 += (x[i + 3] += alpha * y[i + 3]) * z[i + 3];
  }
  let sum = s0 + s2 + (s1 + s3);
  for (; i < n; i++) sum += (x[i] += alpha * y[i]) * z[i];
  return sum;
}

export const VECTOR_KERNELS: KernelSet<VectorKernels, Addressed<VectorKernels>> = {
  binary,
  twin: { dot, addScaled, updateAndDot },
  bind: (raw) => ({
    dot: (n, x, y) => raw.dot(n, x.byteOffset, y.byteOffset),
    addScaled: (n, x, alpha, y, result) => raw.addScaled(n, x.byteOffset, alpha, y.byteOffset, result.byteOffset),
    updateAndDot: (n, x, alpha, y, z) => raw.updateAndDot(n, x.byteOffset, alpha, y.byteOffset, z.byteOffset),
  }),
};
