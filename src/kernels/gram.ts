// The trailing update of a blocked Cholesky factorization by rows: the interface, the twin of assembly/gram.ts, and
// the binding.
import { binary } from './binaries/gram.js';
import type { Addressed, KernelSet } from './kernel-set.js';

/** The kernel works on tiles, and may spoil this many rows and columns past the order, and diagonals below the main one. */
export const GRAM_MARGIN = 3;

export interface GramKernels {
  /**
   * Subtracts P'P, where P is the rows `from` to `to` - 1 of the row-major r, from the triangle of order n below them,
   * in the columns from `first` on. `work` needs five elements for each row of P.
   */
  subtractGram(
    n: number,
    r: Float64Array,
    ld: number,
    from: number,
    to: number,
    first: number,
    work: Float64Array,
  ): void;
}

function subtractGram(n: number, r: Float64Array, ld: number, from: number, to: number, first: number): void {
  const sums = new Float64Array(n);
  for (let i = to; i < n; i++) {
    const left = Math.max(first, i);
    for (let row = from * ld; row < to * ld; row += ld) {
      const weight = r[row + i];
      if (weight !== 0) for (let j = left; j < n; j++) sums[j] += weight * r[row + j];
    }
    for (let j = left; j < n; j++) r[i * ld + j] -= sums[j];
    sums.fill(0, left);
  }
}

export const GRAM_KERNELS: KernelSet<GramKernels, Addressed<GramKernels>> = {
  binary,
  twin: { subtractGram },
  bind: (raw) => ({
    subtractGram: (n, r, ld, from, to, first, work) =>
      raw.subtractGram(n, r.byteOffset, ld, from, to, first, work.byteOffset),
  }),
};
