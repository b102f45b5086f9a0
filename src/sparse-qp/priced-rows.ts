import type { IndexSet } from '../sparse/index-set.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import { dotRun, scatterRun } from '../sparse/runs.js';
import { newBytes, newIntegers, newReals } from '../sparse/slab.js';
import { LISTED_ZERO, type WorkVector } from '../sparse/work-vector.js';

/** A copy of (A -I) by rows. In each row the columns that take part in pricing come first. */
export class PricedRows {
  private readonly start: Int32Array;
  private readonly split: Int32Array;
  private readonly column: Int32Array;
  private readonly value: Float64Array;
  /** The slot of each entry of the matrix, and the entry in each slot. */
  private readonly slotOf: Int32Array;
  private readonly entryOf: Int32Array;
  private readonly back: Int32Array;
  /** 1 for the columns that take part. */
  readonly priced: Uint8Array;

  constructor(private readonly matrix: SparseMatrix) {
    const { rows, columns, index } = matrix;
    const size = matrix.start[columns];
    const start = (this.start = newIntegers(rows + 1));
    for (let k = 0; k < size; k++) start[index[k] + 1]++;
    for (let i = 0; i < rows; i++) start[i + 1] += start[i];
    this.split = newIntegers(rows);
    this.back = newIntegers(rows);
    this.column = newIntegers(size);
    this.value = newReals(size);
    this.slotOf = newIntegers(size);
    this.entryOf = newIntegers(size);
    this.priced = newBytes(columns);
  }

  /** Copies the matrix's current values, for the columns that `priced` now marks. */
  rebuild(): void {
    const { split, back, column, value, slotOf, entryOf, priced } = this;
    const { columns, start, index, value: source } = this.matrix;
    for (let i = 0; i < split.length; i++) {
      split[i] = this.start[i];
      back[i] = this.start[i + 1];
    }
    for (let j = 0; j < columns; j++) {
      for (let k = start[j], to = start[j + 1]; k < to; k++) {
        const slot = priced[j] === 1 ? split[index[k]]++ : --back[index[k]];
        column[slot] = j;
        value[slot] = source[k];
        slotOf[k] = slot;
        entryOf[slot] = k;
      }
    }
  }

  setPriced(j: number, priced: boolean): void {
    if ((this.priced[j] === 1) === priced) return;
    this.priced[j] = priced ? 1 : 0;
    const { split, column, value, slotOf, entryOf } = this;
    const { start, index, value: source } = this.matrix;
    for (let k = start[j], to = start[j + 1]; k < to; k++) {
      const own = slotOf[k];
      const edge = priced ? split[index[k]]++ : --split[index[k]];
      column[own] = column[edge];
      value[own] = value[edge];
      slotOf[(entryOf[own] = entryOf[edge])] = own;
      column[edge] = j;
      value[edge] = source[k];
      slotOf[(entryOf[edge] = k)] = edge;
    }
  }

  /** The largest magnitude of (A -I)x in a set of rows. */
  largestResidual({ list, count }: IndexSet, x: Float64Array): number {
    const { start, column, value } = this;
    let most = 0;
    for (let t = 0; t < count; t++) {
      most = Math.max(most, Math.abs(dotRun(column, value, start[list[t]], start[list[t] + 1], x)));
    }
    return most;
  }

  /** Sets result[j] = y'a_j for the priced columns. */
  multiply(y: WorkVector, result: WorkVector): void {
    const { start, split, column, value } = this;
    const { values: weights, index: rows, count } = y;
    const { values: sums, index: list } = result;
    result.clear();
    let work = 0;
    for (let t = 0; t < count; t++) work += split[rows[t]] - start[rows[t]];
    if (2 * work > sums.length) {
      for (let t = 0; t < count; t++) {
        const i = rows[t];
        scatterRun(column, value, start[i], split[i], weights[i], sums);
      }
      return result.relist();
    }
    let found = 0;
    for (let t = 0; t < count; t++) {
      const i = rows[t];
      const weight = weights[i];
      for (let k = start[i], to = split[i]; k < to; k++) {
        const j = column[k];
        const old = sums[j];
        list[found] = j;
        found += +(old === 0);
        const sum = old + weight * value[k];
        sums[j] = sum === 0 ? LISTED_ZERO : sum;
      }
    }
    result.count = found;
  }
}
