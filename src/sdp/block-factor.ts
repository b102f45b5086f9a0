// The factorization of S = A(x) + P I for one block, and what is computed from it: Z = S^-1 and W = P^2 Z U Z.
import { addToDiagonal, panelIndex } from '../dense/panels.js';
import {
  DENSE_KERNELS,
  FILL_LOWER,
  FILL_UPPER,
  LOWER_ONLY,
  TRANSPOSE,
  UPPER_A,
  UPPER_B,
  type DenseKernels,
} from '../kernels/dense.js';
import {
  IDENTITY,
  SPARSE_SOLVE_KERNELS,
  UPPER_ONLY,
  type SparseFactor,
  type SparseSolveKernels,
} from '../kernels/sparse-solve.js';
import { storeIntegers, type Storage } from '../kernels/storage.js';
import type { CholeskyPattern } from '../sparse/cholesky-pattern.js';
import { SparseCholesky } from '../sparse/cholesky.js';
import type { BlockLayout } from './block-layout.js';

/** Two matrices as large as the largest dense block, which all the dense blocks share. */
export type BlockScratch = readonly [Float64Array, Float64Array];

export interface BlockFactor {
  /** Factors A + shift I, given the values of all cells. Returns whether it is positive definite. */
  factor(values: Float64Array, shift: number): boolean;
  /** Inverts the matrix that has just been factored. */
  invert(z: Float64Array): void;
  /** Takes note of a new multiplier. Returns false if it is too nearly singular to be used. */
  prepare(u: Float64Array): boolean;
  /** w = scale z u z, where z came from the last factorization and u is the multiplier that was noted. */
  sandwich(z: Float64Array, u: Float64Array, scale: number, w: Float64Array): void;
  /** Returns w z, for z = (A + shift I)^-1. The array z itself may be overwritten to hold it. */
  timesInverse(values: Float64Array, shift: number, z: Float64Array, w: Float64Array): Float64Array;
}

function scatter({ firstCell, slots }: BlockLayout, values: Float64Array, matrix: Float64Array): void {
  for (let cell = 0; cell < slots.length; cell++) matrix[slots[cell]] = values[firstCell + cell];
}

/** With U = R R', W is the square of Z R. That is cheaper than two full products, and never indefinite. */
class DenseBlockFactor implements BlockFactor {
  private readonly layout: BlockLayout;
  private readonly kernels: DenseKernels;
  private readonly matrix: Float64Array;
  private readonly work: Float64Array;
  /** R', which is upper triangular. */
  private readonly root: Float64Array;

  constructor(layout: BlockLayout, scratch: BlockScratch, storage: Storage) {
    this.layout = layout;
    this.kernels = storage.kernels(DENSE_KERNELS);
    [this.matrix, this.work] = scratch;
    this.root = storage.reals(layout.order ** 2);
  }

  factor(values: Float64Array, shift: number): boolean {
    const { size, order } = this.layout;
    this.kernels.clearLower(order, this.matrix);
    scatter(this.layout, values, this.matrix);
    addToDiagonal(order, this.matrix, shift, 0, size);
    addToDiagonal(order, this.matrix, 1, size, order);
    return this.kernels.factor(order, this.matrix);
  }

  invert(z: Float64Array): void {
    const { kernels, work } = this;
    const { order } = this.layout;
    kernels.invertFactor(order, this.matrix, work);
    kernels.multiply(order, order, work, work, 1, z, LOWER_ONLY | UPPER_A | UPPER_B);
    kernels.reflect(order, z, FILL_UPPER);
  }

  prepare(u: Float64Array): boolean {
    const { kernels, root } = this;
    const { size, order } = this.layout;
    root.set(u);
    addToDiagonal(order, root, 1, size, order);
    if (!kernels.factor(order, root)) return false;
    kernels.reflect(order, root, FILL_UPPER);
    for (let i = 0; i < order; i++) {
      const diagonal = panelIndex(order, i, i);
      root[diagonal] = i < size ? 1 / root[diagonal] : 0;
      for (let j = i & ~3; j < i; j++) root[panelIndex(order, i, j)] = 0;
    }
    return true;
  }

  sandwich(z: Float64Array, u: Float64Array, scale: number, w: Float64Array): void {
    const { kernels, work } = this;
    const { order } = this.layout;
    kernels.multiply(order, order, z, this.root, 1, work, UPPER_B);
    kernels.multiply(order, order, work, work, scale, w, LOWER_ONLY);
    kernels.reflect(order, w, FILL_UPPER);
  }

  timesInverse(values: Float64Array, shift: number, z: Float64Array, w: Float64Array): Float64Array {
    this.kernels.multiply(this.layout.order, this.layout.order, w, z, 1, this.work, 0);
    return this.work;
  }
}

/** Every product with Z is a pair of sparse triangular solves. */
class SparseBlockFactor implements BlockFactor {
  private readonly layout: BlockLayout;
  private readonly rowEntries: Int32Array;
  private readonly cholesky: SparseCholesky;
  private readonly lines: SparseFactor;
  private readonly dense: DenseKernels;
  private readonly sparse: SparseSolveKernels;

  constructor(layout: BlockLayout, pattern: CholeskyPattern, storage: Storage) {
    const store = (indices: Int32Array): Int32Array => storeIntegers(storage, indices);
    this.layout = layout;
    this.rowEntries = pattern.rowEntries;
    this.cholesky = new SparseCholesky(pattern, storage);
    this.lines = {
      pivots: this.cholesky.pivots,
      rows: {
        starts: store(pattern.rowStarts),
        indices: store(pattern.rowColumns),
        values: storage.reals(pattern.rowColumns.length),
      },
      columns: {
        starts: store(pattern.columnStarts),
        indices: store(pattern.columnRows),
        values: this.cholesky.entries,
      },
    };
    this.dense = storage.kernels(DENSE_KERNELS);
    this.sparse = storage.kernels(SPARSE_SOLVE_KERNELS);
  }

  factor(values: Float64Array, shift: number): boolean {
    const { cholesky } = this;
    scatter(this.layout, values, cholesky.values.fill(0));
    for (let i = 0; i < this.layout.size; i++) cholesky.values[i] += shift;
    return cholesky.factor();
  }

  invert(z: Float64Array): void {
    this.copyToRows();
    this.sparse.divideRows(this.layout.order, z, 1, this.lines, z, IDENTITY | UPPER_ONLY);
    this.dense.reflect(this.layout.order, z, FILL_LOWER);
  }

  prepare(): boolean {
    return true;
  }

  sandwich(z: Float64Array, u: Float64Array, scale: number, w: Float64Array): void {
    const { order } = this.layout;
    this.sparse.divideRows(order, u, scale, this.lines, w, 0);
    this.dense.reflect(order, w, TRANSPOSE);
    this.sparse.divideRows(order, w, 1, this.lines, w, UPPER_ONLY);
    this.dense.reflect(order, w, FILL_LOWER);
  }

  timesInverse(values: Float64Array, shift: number, z: Float64Array, w: Float64Array): Float64Array {
    this.factor(values, shift);
    this.copyToRows();
    this.sparse.divideRows(this.layout.order, w, 1, this.lines, z, 0);
    return z;
  }

  private copyToRows(): void {
    const { rows, columns } = this.lines;
    for (let p = 0; p < rows.values.length; p++) rows.values[p] = columns.values[this.rowEntries[p]];
  }
}

export function createBlockFactor(layout: BlockLayout, scratch: BlockScratch, storage: Storage): BlockFactor {
  return layout.pattern
    ? new SparseBlockFactor(layout, layout.pattern, storage)
    : new DenseBlockFactor(layout, scratch, storage);
}
