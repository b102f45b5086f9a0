import { Triplets } from '../growth.js';
import { newIntegers, newReals } from '../slab.js';

/** What Gaussian elimination has produced so far. Columns are numbered by their place in the selection. */
export class Pivots {
  count = 0;
  /** The pivot rows, in order. */
  readonly sequence: Int32Array;
  /** The partner of each row and column; -1 until it has a pivot. */
  readonly columnOfRow: Int32Array;
  readonly rowOfColumn: Int32Array;
  /** The pivot of each row. */
  readonly diagonal: Float64Array;
  /** For each column, the size at or below which a pivot counts as zero. */
  readonly floor: Float64Array;
  /** The multipliers; their `column` is the row of the pivot. */
  readonly lower: Triplets;
  /** U without its diagonal. */
  readonly upper: Triplets;

  largestIntermediate = 0;
  meritSum = 0;
  upperTriangle = 0;
  lowerTriangle = 0;
  fairlyDense = 0;
  dense = 0;

  constructor(rows: number, columns: number) {
    this.sequence = newIntegers(rows);
    this.columnOfRow = newIntegers(rows);
    this.rowOfColumn = newIntegers(columns);
    this.diagonal = newReals(rows);
    this.floor = newReals(columns);
    this.lower = new Triplets(2 * rows);
    this.upper = new Triplets(4 * rows);
  }

  reset(): void {
    this.columnOfRow.fill(-1);
    this.rowOfColumn.fill(-1);
    this.count = this.lower.count = this.upper.count = 0;
    this.largestIntermediate = this.meritSum = 0;
    this.upperTriangle = this.lowerTriangle = this.fairlyDense = this.dense = 0;
  }

  accept(row: number, column: number, value: number): void {
    this.sequence[this.count++] = row;
    this.columnOfRow[row] = column;
    this.rowOfColumn[column] = row;
    this.diagonal[row] = value;
  }

  /** Gives each column of U the number of its pivot row, and drops those that have none. */
  nameColumnsByRows(): void {
    const { upper, rowOfColumn } = this;
    const { row, column, value } = upper;
    let count = 0;
    for (let k = 0; k < upper.count; k++) {
      const place = rowOfColumn[column[k]];
      if (place < 0) continue;
      row[count] = row[k];
      column[count] = place;
      value[count++] = value[k];
    }
    upper.count = count;
  }
}
