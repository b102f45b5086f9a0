// The column of the current pivot, taken out of the active matrix and spread over arrays of full length.
import type { ActiveMatrix } from './active-matrix.js';

/** Longer lists are left to the built-in sort. */
const INSERTION_SORT_LIMIT = 24;

export class PivotColumn {
  pivot = -1;
  /** The rows that have an entry, in increasing order, in the first `count` places. */
  readonly rows: Int32Array;
  count = 0;
  /** Row i has an entry if `holder[i]` is the pivot. Only then do its value and level mean anything. */
  readonly holder: Int32Array;
  readonly values: Float64Array;
  readonly levels: Int32Array;

  constructor(n: number) {
    this.rows = new Int32Array(n);
    this.holder = new Int32Array(n).fill(-1);
    this.values = new Float64Array(2 * n);
    this.levels = new Int32Array(n);
  }

  /** Removes the pivot's row and column from `active`. */
  take(active: ActiveMatrix, pivot: number): void {
    const { start, length, rows, nextLink, linkColumn } = active;
    this.pivot = pivot;
    this.count = 0;
    for (let link = active.firstLink[pivot]; link >= 0; link = nextLink[link]) {
      const j = linkColumn[link];
      // A column that is empty by now has been eliminated.
      if (length[j] === 0) continue;
      let k = start[j];
      while (rows[k] !== pivot) k++;
      this.add(active, j, k, -1);
      active.remove(j, k);
    }
    for (let k = start[pivot], end = k + length[pivot]; k < end; k++) this.add(active, rows[k], k, 1);
    active.retire(pivot);
    this.sort();
  }

  /** Row i gets the entry at place `k` of the pool, conjugated if `sign` is -1. */
  private add(active: ActiveMatrix, i: number, k: number, sign: number): void {
    this.rows[this.count++] = i;
    this.holder[i] = this.pivot;
    this.values[2 * i] = active.values[2 * k];
    this.values[2 * i + 1] = sign * active.values[2 * k + 1];
    this.levels[i] = active.levels[k];
    active.degree[i]--;
  }

  private sort(): void {
    const { rows, count } = this;
    if (count > INSERTION_SORT_LIMIT) {
      rows.subarray(0, count).sort();
      return;
    }
    for (let k = 1; k < count; k++) {
      const row = rows[k];
      let place = k;
      for (; place > 0 && rows[place - 1] > row; place--) rows[place] = rows[place - 1];
      rows[place] = row;
    }
  }
}
