import { NEGLIGIBLE } from '../../kernels/simplex-twin.js';
import { LineStore } from '../line-store.js';
import type { SparseMatrix } from '../matrix.js';
import { newIntegers, newReals } from '../slab.js';
import { CountLists } from './count-lists.js';
import type { Pivots } from './pivots.js';
import type { Singletons } from './singletons.js';

/** The part of the matrix that is still to be eliminated: values by columns, and the pattern by rows. */
export class ActiveMatrix {
  readonly columns: LineStore;
  readonly rows: LineStore;
  readonly columnLists: CountLists;
  readonly rowLists: CountLists;
  /** What remains. */
  rowsLeft = 0;
  columnsLeft = 0;
  entries = 0;
  /** The largest magnitude in each column; negative when it has to be found again. */
  private readonly largest: Float64Array;
  /** The multipliers of the current pivot, by row. */
  private readonly multiplier: Float64Array;
  /** Counts the updates of columns. `seen` holds the count for the rows that the column being updated already has. */
  private visits = 0;
  private readonly seen: Int32Array;

  constructor(
    private readonly pivots: Pivots,
    rows: number,
    columns: number,
  ) {
    const longest = Math.max(rows, columns);
    this.columns = new LineStore(columns, 0);
    this.rows = new LineStore(rows, 0);
    this.columnLists = new CountLists(columns, longest);
    this.rowLists = new CountLists(rows, longest);
    this.largest = newReals(columns);
    this.multiplier = newReals(rows);
    this.seen = newIntegers(rows);
  }

  /** Takes what the singletons left. */
  load({ start, index, value }: SparseMatrix, selected: Int32Array, { rowCount, columnCount }: Singletons): void {
    const { rows, columns } = this;
    const { columnOfRow, rowOfColumn } = this.pivots;
    rows.used = columns.used = this.rowsLeft = this.columnsLeft = this.entries = 0;
    this.seen.fill((this.visits = 0));
    this.rowLists.head.fill(-1);
    this.columnLists.head.fill(-1);
    for (let r = 0; r < rowCount.length; r++) {
      if (columnOfRow[r] >= 0) continue;
      rows.open(r, 2 * rowCount[r] + 2);
      this.rowLists.add(r, rowCount[r]);
      this.rowsLeft++;
    }
    for (let c = 0; c < selected.length; c++) {
      if (rowOfColumn[c] >= 0) continue;
      columns.open(c, 2 * columnCount[c] + 2);
      if (columnCount[c] === 0) continue;
      for (let k = start[selected[c]], to = start[selected[c] + 1]; k < to; k++) {
        const r = index[k];
        if (columnOfRow[r] >= 0 || value[k] === 0) continue;
        columns.push(c, r, value[k]);
        rows.index[rows.end[r]++] = c;
      }
      this.largest[c] = -1;
      this.columnLists.add(c, columnCount[c]);
      this.columnsLeft++;
      this.entries += columnCount[c];
    }
  }

  largestInColumn(c: number): number {
    if (this.largest[c] >= 0) return this.largest[c];
    const { start, end, value } = this.columns;
    let most = 0;
    for (let k = start[c], to = end[c]; k < to; k++) if (Math.abs(value[k]) > most) most = Math.abs(value[k]);
    if (most > this.pivots.largestIntermediate) this.pivots.largestIntermediate = most;
    return (this.largest[c] = most);
  }

  largestInRow(r: number): number {
    const { rows, columns } = this;
    let most = 0;
    for (let k = rows.start[r]; k < rows.end[r]; k++) {
      most = Math.max(most, Math.abs(columns.value[columns.find(rows.index[k], r)]));
    }
    return most;
  }

  /** Drops a column that depends on those already eliminated. */
  discard(c: number): void {
    const { rows, columns, rowLists } = this;
    for (let k = columns.start[c]; k < columns.end[c]; k++) {
      const r = columns.index[k];
      this.unlist(r, c);
      rowLists.remove(r);
      rowLists.add(r, rows.length(r));
    }
    this.entries -= columns.length(c);
    columns.end[c] = columns.start[c];
    this.columnLists.remove(c);
    this.columnsLeft--;
  }

  /** One step of Gaussian elimination, on the entry (r, c). */
  eliminate(r: number, c: number): void {
    const { rows, columns, rowLists, columnLists, multiplier, pivots } = this;
    const { lower, upper } = pivots;
    this.entries -= columns.length(c) + rows.length(r) - 1;
    const pivot = columns.remove(c, r);
    this.unlist(r, c);
    pivots.accept(r, c, pivot);
    pivots.meritSum += columns.length(c) * rows.length(r);
    columnLists.remove(c);
    rowLists.remove(r);
    this.rowsLeft--;
    this.columnsLeft--;

    const first = lower.count;
    lower.reserve(columns.length(c));
    for (let k = columns.start[c], to = columns.end[c]; k < to; k++) {
      const i = columns.index[k];
      multiplier[i] = columns.value[k] / pivot;
      lower.push(i, r, multiplier[i]);
      this.unlist(i, c);
    }
    upper.reserve(rows.length(r));
    for (let k = rows.start[r], to = rows.end[r]; k < to; k++) {
      const j = rows.index[k];
      const u = columns.remove(j, r);
      upper.push(r, j, u);
      if (lower.count > first) this.updateColumn(j, u, first);
      this.largest[j] = -1;
      columnLists.remove(j);
      columnLists.add(j, columns.length(j));
    }
    for (let k = first; k < lower.count; k++) {
      const i = lower.row[k];
      multiplier[i] = 0;
      rowLists.remove(i);
      rowLists.add(i, rows.length(i));
    }
  }

  /** Subtracts u times the multipliers, which are the entries of L from `first` on, from column j. */
  private updateColumn(j: number, u: number, first: number): void {
    const { rows, columns, multiplier, seen } = this;
    const visit = ++this.visits;
    const { row: pivotRows, count: last } = this.pivots.lower;
    const { index, value } = columns;
    let fill = last - first;
    for (let k = columns.end[j] - 1, from = columns.start[j]; k >= from; k--) {
      const i = index[k];
      const l = multiplier[i];
      const old = value[k];
      const entry = (value[k] = old - l * u);
      // Rows without a multiplier are treated alike, which is cheaper than a branch that is hard to predict.
      seen[i] = visit;
      fill -= +(l !== 0);
      if (Math.abs(entry) > NEGLIGIBLE * Math.abs(old) || l === 0) continue;
      columns.removeSlot(j, k);
      this.unlist(i, j);
      this.entries--;
    }
    if (fill === 0) return;
    columns.reserve(j, fill);
    this.entries += fill;
    for (let k = first; k < last; k++) {
      const i = pivotRows[k];
      if (seen[i] !== visit && multiplier[i] !== 0) {
        columns.push(j, i, -multiplier[i] * u);
        if (rows.end[i] === rows.limit[i]) rows.reserve(i, 1);
        rows.index[rows.end[i]++] = j;
      }
    }
  }

  /** Removes column c from the pattern of row r. */
  private unlist(r: number, c: number): void {
    const { rows } = this;
    const slot = rows.find(r, c);
    rows.index[slot] = rows.index[--rows.end[r]];
  }
}
