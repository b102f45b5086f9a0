// Division of a dense matrix by a sparse Cholesky factorization: the interface, the twin of assembly/sparse-solve.ts,
// and the binding.
import { lastStrip, panelIndex } from '../dense/panels.js';
import { binary } from './binaries/sparse-solve.js';
import type { KernelSet, Share } from './kernel-set.js';

/** The entries of a triangle, line by line. */
export interface SparseLines {
  readonly starts: Int32Array;
  readonly indices: Int32Array;
  readonly values: Float64Array;
}

/** A Cholesky factor L: the reciprocals of its diagonal, and the rest both by rows and by columns. */
export interface SparseFactor {
  readonly pivots: Float64Array;
  readonly rows: SparseLines;
  readonly columns: SparseLines;
}

/** The dividend is the identity, and `b` is not read. */
export const IDENTITY = 1;
/** Only the upper triangle of the result is wanted. */
export const UPPER_ONLY = 2;

export interface SparseSolveKernels {
  /** x = scale b (L L')^-1, for matrices of order n in panels, which may be the same. L may have a lower order. */
  divideRows(n: number, b: Float64Array, scale: number, factor: SparseFactor, x: Float64Array, shape: number): void;
}

type Raw = Record<'divideRows', (...args: number[]) => void>;

/** The rows that the SIMD form substitutes together. */
const GROUP_ROWS = 16;
/** From this many multiplications on, a solve pays for waking the other threads. */
const SHARED_WORK = 500_000;

/** Finishes element j of the row of x that starts at `row`. */
function substitute(lines: SparseLines, j: number, pivot: number, value: number, x: Float64Array, row: number): void {
  const { starts, indices, values } = lines;
  for (let p = starts[j]; p < starts[j + 1]; p++) value -= values[p] * x[row + 4 * indices[p]];
  x[row + 4 * j] = value * pivot;
}

function divideRows(
  n: number,
  b: Float64Array,
  scale: number,
  factor: SparseFactor,
  x: Float64Array,
  shape: number,
): void {
  const { pivots, rows, columns } = factor;
  const size = pivots.length;
  if (shape & IDENTITY) {
    b = x.fill(0, 0, n * n);
    for (let i = 0; i < size; i++) x[panelIndex(n, i, i)] = 1;
  }
  for (let i = 0; i < n; i++) {
    const row = panelIndex(n, i, 0);
    const first = i - (i % GROUP_ROWS);
    for (let j = shape & IDENTITY ? first : 0; j < size; j++)
      substitute(rows, j, pivots[j], scale * b[row + 4 * j], x, row);
    for (let j = size - 1; j >= (shape & UPPER_ONLY ? first : 0); j--)
      substitute(columns, j, pivots[j], x[row + 4 * j], x, row);
  }
}

function bind(raw: Raw, share?: Share<Raw>): SparseSolveKernels {
  const addresses = ({ starts, indices, values }: SparseLines): number[] => [
    starts.byteOffset,
    indices.byteOffset,
    values.byteOffset,
  ];
  return {
    divideRows(n, b, scale, { pivots, rows, columns }, x, shape) {
      const args = [n, pivots.length, b.byteOffset, scale, x.byteOffset, shape, pivots.byteOffset];
      args.push(...addresses(rows), ...addresses(columns));
      if (share && n * (n + rows.values.length) >= SHARED_WORK) share('divideRows', 0, lastStrip(n), args);
      else for (let s = 0; s <= lastStrip(n); s++) raw.divideRows(s, ...args);
    },
  };
}

export const SPARSE_SOLVE_KERNELS: KernelSet<SparseSolveKernels, Raw> = { binary, twin: { divideRows }, bind };
