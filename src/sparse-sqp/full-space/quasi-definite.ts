// L D L' of a sparse matrix whose diagonal blocks are positive and negative definite. Such a matrix can be eliminated in
// any order, so the pattern is found once: R. Vanderbei, SIAM Journal on Optimization 5 (1995).
import type { CholeskyPattern } from '../../sparse/cholesky-pattern.js';

/** Vectors are in the order of elimination. */
export class QuasiDefiniteFactor {
  /** The matrix, at the places that `patternSlot` gives. `factor` overwrites it. */
  readonly values: Float64Array;
  /** The diagonal of `values`, which then holds the inverse of D. */
  readonly pivots: Float64Array;
  /** Set before `factor`: each pivot is given the sign of its floor, and at least its size. */
  readonly floors: Float64Array;
  /** The rest of `values`, which then holds the columns of L D. */
  private readonly entries: Float64Array;
  private readonly column: Float64Array;
  /** How many of the next columns each have the rows of the one before, less their own. */
  private readonly alike: Int32Array;

  constructor(readonly pattern: CholeskyPattern) {
    const { size, columnStarts, columnRows } = pattern;
    this.values = new Float64Array(size + columnRows.length);
    this.pivots = this.values.subarray(0, size);
    this.entries = this.values.subarray(size);
    this.floors = new Float64Array(size);
    this.column = new Float64Array(size);
    this.alike = new Int32Array(size);
    for (let j = size - 2; j >= 0; j--) {
      const [own, next] = [columnStarts[j + 1] - columnStarts[j], columnStarts[j + 2] - columnStarts[j + 1]];
      if (own === next + 1 && columnRows[columnStarts[j]] === j + 1) this.alike[j] = this.alike[j + 1] + 1;
    }
  }

  factor(): void {
    for (let j = 0; j < this.pivots.length; j++) this.eliminate(j);
  }

  /** Overwrites x with the solution of L y = x. */
  solveLower(x: Float64Array): void {
    const { size, columnStarts, columnRows } = this.pattern;
    const { pivots, entries } = this;
    for (let j = 0; j < size; j++) {
      const value = x[j] * pivots[j];
      if (value === 0) continue;
      for (let p = columnStarts[j], end = columnStarts[j + 1]; p < end; p++) x[columnRows[p]] -= entries[p] * value;
    }
  }

  /** The same for two vectors, in little more time than one takes. */
  solveLowerPair(x: Float64Array, y: Float64Array): void {
    const { size, columnStarts, columnRows } = this.pattern;
    const { pivots, entries } = this;
    for (let j = 0, p = 0; j < size; j++) {
      const first = x[j] * pivots[j];
      const second = y[j] * pivots[j];
      for (const end = columnStarts[j + 1]; p < end; p++) {
        const i = columnRows[p];
        const entry = entries[p];
        x[i] -= entry * first;
        y[i] -= entry * second;
      }
    }
  }

  /** Overwrites x with the solution of D L' y = x. */
  solveUpper(x: Float64Array): void {
    const { size, columnStarts, columnRows } = this.pattern;
    const { pivots, entries } = this;
    for (let j = size - 1; j >= 0; j--) {
      let value = x[j];
      for (let p = columnStarts[j], end = columnStarts[j + 1]; p < end; p++) value -= entries[p] * x[columnRows[p]];
      x[j] = value * pivots[j];
    }
  }

  private eliminate(j: number): void {
    const { columnStarts, columnRows } = this.pattern;
    const { pivots, entries, column, floors } = this;
    const end = columnStarts[j + 1];
    column[j] = pivots[j];
    for (let p = columnStarts[j]; p < end; p++) column[columnRows[p]] = entries[p];
    this.updateColumn(j);
    for (let p = columnStarts[j]; p < end; p++) entries[p] = column[columnRows[p]];
    pivots[j] = Math.sign(floors[j]) / Math.max(Math.abs(column[j]), Math.abs(floors[j]));
  }

  /** Subtracts from `column` what the columns before j contribute: four at a time where they have the same rows. */
  private updateColumn(j: number): void {
    const { columnStarts, columnRows, rowStarts, rowColumns, rowEntries } = this.pattern;
    const { pivots, entries, column, alike } = this;
    for (let q = rowStarts[j], last = rowStarts[j + 1]; q < last; q++) {
      const k = rowColumns[q];
      const end = columnStarts[k + 1];
      let a = rowEntries[q];
      const first = entries[a] * pivots[k];
      if (alike[k] < 3 || q + 3 >= last || rowColumns[q + 3] !== k + 3) {
        if (first !== 0) for (; a < end; a++) column[columnRows[a]] -= entries[a] * first;
        continue;
      }
      let b = rowEntries[++q];
      let c = rowEntries[++q];
      let d = rowEntries[++q];
      const second = entries[b] * pivots[k + 1];
      const third = entries[c] * pivots[k + 2];
      const fourth = entries[d] * pivots[k + 3];
      for (; a < end; a++, b++, c++, d++) {
        column[columnRows[a]] -= entries[a] * first + entries[b] * second + (entries[c] * third + entries[d] * fourth);
      }
    }
  }
}
