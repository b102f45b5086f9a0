// The choice of pivots: H. M. Markowitz, Management Science 3 (1957), with the restricted search of U. H. Suhl and
// L. M. Suhl, ORSA Journal on Computing 2 (1990).
import type { LuSettings } from '../lu-types.js';
import type { ActiveMatrix } from './active-matrix.js';
import type { Pivots } from './pivots.js';

/** The search ends once this many rows and columns have been examined and one of them has a stable entry. */
const SEARCHED_LINES = 4;

export class MarkowitzSearch {
  row = -1;
  column = -1;
  private merit = 0;
  /** The chosen entry over the largest of its column, which settles ties. */
  private quality = 0;
  /** No pivot may be smaller than this, wherever it lies. */
  private least = 0;
  private threshold = 0;
  private rook = false;

  constructor(
    private readonly active: ActiveMatrix,
    private readonly pivots: Pivots,
  ) {}

  /** Sets `row` and `column`, discarding the dependent columns on its way. False if no column remains. */
  find({ pivoting, factorTolerance }: LuSettings): boolean {
    const { active } = this;
    const { columnLists, rowLists } = active;
    this.threshold = 1 / factorTolerance;
    this.rook = pivoting === 'rook';
    while (columnLists.head[0] >= 0) active.discard(columnLists.head[0]);
    this.least = pivoting === 'complete' ? this.threshold * this.largestOfAll() : 0;
    this.row = -1;
    this.merit = Infinity;
    let searched = 0;
    // Under a strict threshold most rows can lack a stable entry, whereas every column has one.
    let barren = 0;
    for (let count = 1; count < columnLists.head.length && active.columnsLeft > 0; count++) {
      for (let c = columnLists.head[count]; c >= 0; c = columnLists.next[c]) {
        if (active.largestInColumn(c) > this.pivots.floor[c]) this.searchColumn(c, count);
        else active.discard(c);
        if (this.row >= 0 && (++searched >= SEARCHED_LINES || this.merit <= (count - 1) * (count - 1))) return true;
      }
      for (let r = rowLists.head[count]; r >= 0 && barren < SEARCHED_LINES; r = rowLists.next[r]) {
        this.searchRow(r, count);
        if (this.row < 0) barren++;
        if (this.row >= 0 && (++searched >= SEARCHED_LINES || this.merit <= count * (count - 1))) return true;
      }
    }
    return this.row >= 0;
  }

  private searchColumn(c: number, count: number): void {
    const { rows, columns } = this.active;
    for (let k = columns.start[c], to = columns.end[c]; k < to; k++) {
      const r = columns.index[k];
      const merit = (count - 1) * (rows.length(r) - 1);
      if (merit <= this.merit) this.consider(r, c, Math.abs(columns.value[k]), merit);
    }
  }

  private searchRow(r: number, count: number): void {
    const { rows, columns } = this.active;
    for (let k = rows.start[r], to = rows.end[r]; k < to; k++) {
      const c = rows.index[k];
      const merit = (count - 1) * (columns.length(c) - 1);
      if (merit <= this.merit) this.consider(r, c, Math.abs(columns.value[columns.find(c, r)]), merit);
    }
  }

  private consider(r: number, c: number, size: number, merit: number): void {
    const quality = size / this.active.largestInColumn(c);
    if (!(quality >= this.threshold) || size <= this.pivots.floor[c] || size < this.least) return;
    if (merit === this.merit && quality <= this.quality) return;
    if (this.rook && size < this.threshold * this.active.largestInRow(r)) return;
    this.row = r;
    this.column = c;
    this.merit = merit;
    this.quality = quality;
  }

  private largestOfAll(): number {
    const { active } = this;
    const { rowOfColumn, floor } = this.pivots;
    let most = 0;
    for (let c = 0; c < rowOfColumn.length; c++) {
      if (rowOfColumn[c] >= 0 || active.columns.length(c) === 0) continue;
      const size = active.largestInColumn(c);
      if (size > floor[c]) most = Math.max(most, size);
    }
    return most;
  }
}
