import { dotRun } from '../kernels/simplex-twin.js';
import type { Lines } from '../kernels/simplex.js';
import type { IndexSet } from '../sparse/index-set.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import { newBytes, newIntegers } from '../sparse/slab.js';
import type { WorkVector } from '../sparse/work-vector.js';
import type { Workspace } from '../sparse/workspace.js';

/** A copy of (A -I) by rows. In each row the columns that take part in pricing come first. */
export class PricedRows {
  private readonly start: Int32Array;
  private readonly split: Int32Array;
  private readonly column: Int32Array;
  private readonly value: Float64Array;
  private readonly pricedPart: Lines;
  /** The slot of each entry of the matrix, and the entry in each slot. */
  private readonly slotOf: Int32Array;
  private readonly entryOf: Int32Array;
  private readonly back: Int32Array;
  /** 1 for the columns that take part. */
  readonly priced: Uint8Array;

  constructor(
    private readonly matrix: SparseMatrix,
    private readonly workspace: Workspace,
  ) {
    const { rows, columns, index } = matrix;
    const size = matrix.start[columns];
    const start = (this.start = workspace.integers(rows + 1));
    for (let k = 0; k < size; k++) start[index[k] + 1]++;
    for (let i = 0; i < rows; i++) start[i + 1] += start[i];
    this.split = workspace.integers(rows);
    this.back = newIntegers(rows);
    this.column = workspace.integers(size);
    this.value = workspace.reals(size);
    this.pricedPart = { start, end: this.split, index: this.column, value: this.value };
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
    result.clear();
    result.count = this.workspace.kernels.combineLines(this.pricedPart, y, result);
  }
}
