// The numerical phase of the sparse Cholesky factorization: left-looking by columns, with the nearly full last columns
// handed to the dense kernels.
import { addToDiagonal, paddedOrder, panelIndex } from '../dense/panels.js';
import { DENSE_KERNELS, type DenseKernels } from '../kernels/dense.js';
import type { Storage } from '../kernels/storage.js';
import type { CholeskyPattern } from './cholesky-pattern.js';

export class SparseCholesky {
  /** The matrix, at the places that `patternSlot` gives. `factor` overwrites it. */
  readonly values: Float64Array;
  /** The two parts of `values`, which then hold the reciprocals of the diagonal of L, and the rest of L. */
  readonly pivots: Float64Array;
  readonly entries: Float64Array;
  private readonly pattern: CholeskyPattern;
  private readonly work: Float64Array;
  private readonly tailOrder: number;
  private readonly tailMatrix: Float64Array;
  private readonly kernels: DenseKernels;

  constructor(pattern: CholeskyPattern, storage: Storage) {
    const { size } = pattern;
    this.pattern = pattern;
    this.values = storage.reals(size + pattern.columnRows.length);
    this.pivots = this.values.subarray(0, size);
    this.entries = this.values.subarray(size);
    this.work = storage.reals(size);
    this.tailOrder = paddedOrder(size - pattern.tail);
    this.tailMatrix = storage.reals(this.tailOrder ** 2);
    this.kernels = storage.kernels(DENSE_KERNELS);
  }

  /** Returns whether the matrix is positive definite. */
  factor(): boolean {
    const { tail, columnStarts } = this.pattern;
    const { pivots, entries } = this;
    for (let j = 0; j < tail; j++) {
      this.updateColumn(j);
      if (!(pivots[j] > 0 && pivots[j] < Infinity)) return false;
      const reciprocal = (pivots[j] = 1 / Math.sqrt(pivots[j]));
      for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) entries[p] *= reciprocal;
    }
    return this.factorTail();
  }

  /** Overwrites x, whose elements belong to the vertices, with the solution of the factored system. */
  solve(x: Float64Array): void {
    const { size, order, columnStarts, columnRows } = this.pattern;
    const { pivots, entries, work } = this;
    for (let j = 0; j < size; j++) work[j] = x[order[j]];
    for (let j = 0; j < size; j++) {
      const value = (work[j] *= pivots[j]);
      for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) work[columnRows[p]] -= entries[p] * value;
    }
    for (let j = size - 1; j >= 0; j--) {
      let value = work[j];
      for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) value -= entries[p] * work[columnRows[p]];
      x[order[j]] = work[j] = value * pivots[j];
    }
  }

  /** Subtracts from column j what the columns before it, and before the tail, contribute. */
  private updateColumn(j: number): void {
    const { tail, columnStarts, columnRows, rowStarts, rowColumns, rowEntries } = this.pattern;
    const { entries, work } = this;
    let pivot = this.pivots[j];
    for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) work[columnRows[p]] = entries[p];
    for (let q = rowStarts[j]; q < rowStarts[j + 1]; q++) {
      if (rowColumns[q] >= tail) continue;
      const multiplier = entries[rowEntries[q]];
      pivot -= multiplier * multiplier;
      for (let p = rowEntries[q] + 1, end = columnStarts[rowColumns[q] + 1]; p < end; p++) {
        work[columnRows[p]] -= entries[p] * multiplier;
      }
    }
    for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) entries[p] = work[columnRows[p]];
    this.pivots[j] = pivot;
  }

  private factorTail(): boolean {
    const { size, tail, columnStarts, columnRows } = this.pattern;
    const { pivots, entries, tailMatrix, tailOrder } = this;
    this.kernels.clearLower(tailOrder, tailMatrix);
    addToDiagonal(tailOrder, tailMatrix, 1, size - tail, tailOrder);
    for (let j = tail; j < size; j++) {
      this.updateColumn(j);
      tailMatrix[panelIndex(tailOrder, j - tail, j - tail)] = pivots[j];
      for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) {
        tailMatrix[panelIndex(tailOrder, columnRows[p] - tail, j - tail)] = entries[p];
      }
    }
    if (!this.kernels.factor(tailOrder, tailMatrix)) return false;
    for (let j = tail; j < size; j++) {
      pivots[j] = tailMatrix[panelIndex(tailOrder, j - tail, j - tail)];
      for (let p = columnStarts[j]; p < columnStarts[j + 1]; p++) {
        entries[p] = tailMatrix[panelIndex(tailOrder, columnRows[p] - tail, j - tail)];
      }
    }
    return true;
  }
}
