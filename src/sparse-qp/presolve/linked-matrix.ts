import { grownIntegers, grownReals } from '../../sparse/growth.js';
import type { SparseMatrix } from '../../sparse/matrix.js';
import { newIntegers, newReals } from '../../sparse/slab.js';

/** A matrix whose entries are linked along rows and along columns, so that any one can go in constant time. */
export class LinkedMatrix {
  /** By entry. A link of -1 ends a list. */
  row: Int32Array;
  column: Int32Array;
  value: Float64Array;
  right: Int32Array;
  down: Int32Array;
  private left: Int32Array;
  private up: Int32Array;
  private used = 0;
  readonly firstInRow: Int32Array;
  readonly firstInColumn: Int32Array;
  readonly rowLength: Int32Array;
  readonly columnLength: Int32Array;

  /** Takes the nonzeros in the first `columns` columns. */
  constructor({ rows, start, index, value }: SparseMatrix, columns: number) {
    const capacity = start[columns] + (start[columns] >> 2) + 16;
    this.row = newIntegers(capacity);
    this.column = newIntegers(capacity);
    this.value = newReals(capacity);
    this.right = newIntegers(capacity);
    this.down = newIntegers(capacity);
    this.left = newIntegers(capacity);
    this.up = newIntegers(capacity);
    this.firstInRow = newIntegers(rows).fill(-1);
    this.firstInColumn = newIntegers(columns).fill(-1);
    this.rowLength = newIntegers(rows);
    this.columnLength = newIntegers(columns);
    for (let j = columns - 1; j >= 0; j--) {
      for (let k = start[j + 1] - 1; k >= start[j]; k--) if (value[k] !== 0) this.insert(index[k], j, value[k]);
    }
  }

  /** Makes room for `extra` insertions. This may replace the arrays of the entries. */
  reserve(extra: number): void {
    const needed = this.used + extra;
    if (needed <= this.row.length) return;
    this.value = grownReals(this.value, needed);
    for (const name of ['row', 'column', 'right', 'down', 'left', 'up'] as const) {
      this[name] = grownIntegers(this[name], needed);
    }
  }

  insert(i: number, j: number, value: number): void {
    const e = this.used++;
    const right = this.firstInRow[i];
    const down = this.firstInColumn[j];
    this.row[e] = i;
    this.column[e] = j;
    this.value[e] = value;
    this.right[e] = right;
    this.down[e] = down;
    this.left[e] = this.up[e] = -1;
    if (right >= 0) this.left[right] = e;
    if (down >= 0) this.up[down] = e;
    this.firstInRow[i] = this.firstInColumn[j] = e;
    this.rowLength[i]++;
    this.columnLength[j]++;
  }

  /** Unlinks an entry. Its own links stay, so a loop can go on from it. */
  remove(e: number): void {
    const { left, right, up, down } = this;
    if (left[e] >= 0) right[left[e]] = right[e];
    else this.firstInRow[this.row[e]] = right[e];
    if (right[e] >= 0) left[right[e]] = left[e];
    if (up[e] >= 0) down[up[e]] = down[e];
    else this.firstInColumn[this.column[e]] = down[e];
    if (down[e] >= 0) up[down[e]] = up[e];
    this.rowLength[this.row[e]]--;
    this.columnLength[this.column[e]]--;
  }

  /** The entry (i, j), or -1. It searches the shorter of the row and the column. */
  find(i: number, j: number): number {
    const byRow = this.rowLength[i] < this.columnLength[j];
    const next = byRow ? this.right : this.down;
    const name = byRow ? this.column : this.row;
    const wanted = byRow ? j : i;
    let e = byRow ? this.firstInRow[i] : this.firstInColumn[j];
    while (e >= 0 && name[e] !== wanted) e = next[e];
    return e;
  }

  largestInRow(i: number): number {
    let most = 0;
    for (let e = this.firstInRow[i]; e >= 0; e = this.right[e]) most = Math.max(most, Math.abs(this.value[e]));
    return most;
  }
}
