// The part of a Hermitian matrix that is still to be eliminated.
//
// An entry (i, j) with i > j is stored once, in column j, and row i keeps a link to it. An elimination step scans the
// columns of the pivot's neighbours and never their rows, so a dense row that is numbered last costs nothing extra.
import { requireMemory } from '../../allocation.js';

/** A copy of `array` with room for `length` elements. */
export function grown<T extends Int32Array | Float64Array>(array: T, length: number): T {
  requireMemory(length * array.BYTES_PER_ELEMENT);
  const larger = new (array.constructor as new (length: number) => T)(length);
  larger.set(array);
  return larger;
}

/** Bytes for each place in the pool, with its share of the links and of the finished factor. */
const ENTRY_BYTES = 64;

export class ActiveMatrix {
  /** The number of entries off the diagonal in each whole row. */
  readonly degree: Int32Array;
  /** Column j is `length[j]` places of the pool, from `start[j]`, in no order. */
  readonly start: Int32Array;
  readonly length: Int32Array;
  /** The pool. `insert` may replace these arrays and move any column. */
  rows: Int32Array;
  levels: Int32Array;
  values: Float64Array;
  /** How many entries there have been, the eliminated ones included. */
  created = 0;
  /** For each row, a list of the columns in which it has had an entry. It ends at -1. */
  readonly firstLink: Int32Array;
  nextLink: Int32Array;
  linkColumn: Int32Array;
  private readonly capacity: Int32Array;
  private used = 0;

  /** An empty matrix with room for `capacity[j]` entries in column j. */
  constructor(capacity: Int32Array) {
    const n = capacity.length;
    this.capacity = capacity;
    this.degree = new Int32Array(n);
    this.start = new Int32Array(n);
    this.length = new Int32Array(n);
    this.firstLink = new Int32Array(n).fill(-1);
    for (let j = 0; j < n; j++) {
      this.start[j] = this.used;
      this.used += capacity[j];
    }
    requireMemory(ENTRY_BYTES * this.used);
    this.rows = new Int32Array(this.used);
    this.levels = new Int32Array(this.used);
    this.values = new Float64Array(2 * this.used);
    this.nextLink = new Int32Array(this.used);
    this.linkColumn = new Int32Array(this.used);
  }

  /** Adds the entry (i, j), where i > j. */
  insert(i: number, j: number, re: number, im: number, level: number): void {
    if (this.length[j] === this.capacity[j]) this.widen(j);
    const k = this.start[j] + this.length[j]++;
    this.rows[k] = i;
    this.levels[k] = level;
    this.values[2 * k] = re;
    this.values[2 * k + 1] = im;
    this.degree[i]++;
    this.degree[j]++;

    const link = this.created++;
    if (link === this.nextLink.length) {
      this.nextLink = grown(this.nextLink, 2 * link + 1);
      this.linkColumn = grown(this.linkColumn, 2 * link + 1);
    }
    this.nextLink[link] = this.firstLink[i];
    this.linkColumn[link] = j;
    this.firstLink[i] = link;
  }

  /** Takes place `k` out of column j. */
  remove(j: number, k: number): void {
    const { rows, levels, values } = this;
    const last = this.start[j] + --this.length[j];
    rows[k] = rows[last];
    levels[k] = levels[last];
    values[2 * k] = values[2 * last];
    values[2 * k + 1] = values[2 * last + 1];
  }

  /** Empties column j for good. */
  retire(j: number): void {
    this.length[j] = 0;
    this.capacity[j] = 0;
  }

  /** Moves column j to the end of the pool, with twice the room. */
  private widen(j: number): void {
    this.capacity[j] = 2 * this.capacity[j] + 4;
    if (this.used + this.capacity[j] > this.rows.length) this.repack();
    else this.move(j, this.rows, this.levels, this.values);
  }

  /** Copies the live columns to a new pool, and leaves enough of it free to pay for the copy. */
  private repack(): void {
    const { rows, levels, values, capacity } = this;
    let size = capacity.length;
    for (let j = 0; j < capacity.length; j++) size += 2 * capacity[j];
    requireMemory(ENTRY_BYTES * size);
    this.rows = new Int32Array(size);
    this.levels = new Int32Array(size);
    this.values = new Float64Array(2 * size);
    this.used = 0;
    for (let j = 0; j < capacity.length; j++) this.move(j, rows, levels, values);
  }

  private move(j: number, rows: Int32Array, levels: Int32Array, values: Float64Array): void {
    const first = this.start[j];
    for (let k = first, to = this.used; k < first + this.length[j]; k++, to++) {
      this.rows[to] = rows[k];
      this.levels[to] = levels[k];
      this.values[2 * to] = values[2 * k];
      this.values[2 * to + 1] = values[2 * k + 1];
    }
    this.start[j] = this.used;
    this.used += this.capacity[j];
  }
}
