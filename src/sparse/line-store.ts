import { requireMemory } from '../allocation.js';
import { newIntegers } from './slab.js';
import { Workspace } from './workspace.js';

/** The rows or the columns of a matrix that changes. A line that outgrows its room moves to the end of the store. */
export class LineStore {
  /** Line i holds the entries start[i] to end[i] - 1, and may grow up to limit[i]. */
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly limit: Int32Array;
  index: Int32Array;
  value: Float64Array;
  used = 0;
  /** How many times the store has had to be enlarged. */
  enlargements = 0;

  constructor(
    lines: number,
    capacity: number,
    private readonly workspace = new Workspace(),
  ) {
    this.start = workspace.integers(lines);
    this.end = workspace.integers(lines);
    this.limit = newIntegers(lines);
    this.index = workspace.integers(capacity);
    this.value = workspace.reals(capacity);
  }

  /** Makes line i empty, with new room. This may replace `index` and `value`. */
  open(i: number, room: number): void {
    const from = this.used;
    this.used = from + room;
    if (this.used > this.index.length) this.enlarge();
    this.start[i] = from;
    this.end[i] = from;
    this.limit[i] = from + room;
  }

  /** Makes room for `extra` more entries in line i. This may replace `index` and `value`. */
  reserve(i: number, extra: number): void {
    const to = this.end[i];
    if (to + extra <= this.limit[i]) return;
    const from = this.start[i];
    const needed = to - from + extra;
    this.open(i, needed + (needed >> 1) + 4);
    const { index, value } = this;
    let slot = this.start[i];
    for (let k = from; k < to; k++, slot++) {
      index[slot] = index[k];
      value[slot] = value[k];
    }
    this.end[i] = slot;
  }

  /** Appends to a line that has room. */
  push(i: number, other: number, value: number): void {
    const slot = this.end[i]++;
    this.index[slot] = other;
    this.value[slot] = value;
  }

  /** Appends to any line. This may replace `index` and `value`. */
  append(i: number, other: number, value: number): void {
    if (this.end[i] === this.limit[i]) this.reserve(i, 1);
    this.push(i, other, value);
  }

  /** The slot of an entry that line i is known to hold. */
  find(i: number, other: number): number {
    const { index } = this;
    let k = this.start[i];
    while (index[k] !== other) k++;
    return k;
  }

  removeSlot(i: number, slot: number): void {
    const last = --this.end[i];
    this.index[slot] = this.index[last];
    this.value[slot] = this.value[last];
  }

  /** Removes an entry that line i is known to hold, and returns its value. */
  remove(i: number, other: number): number {
    const slot = this.find(i, other);
    const value = this.value[slot];
    this.removeSlot(i, slot);
    return value;
  }

  length(i: number): number {
    return this.end[i] - this.start[i];
  }

  /** Replaces the contents with `count` entries, leaving `spare` free slots in each line. */
  load(count: number, line: Int32Array, other: Int32Array, values: Float64Array, spare: number): void {
    const { start, end, limit } = this;
    end.fill(spare);
    for (let k = 0; k < count; k++) end[line[k]]++;
    let used = 0;
    for (let i = 0; i < start.length; i++) {
      const room = end[i];
      start[i] = used;
      end[i] = used;
      used += room;
      limit[i] = used;
    }
    this.used = used;
    if (used > this.index.length) this.enlarge();
    const { index, value } = this;
    for (let k = 0; k < count; k++) {
      const slot = end[line[k]]++;
      index[slot] = other[k];
      value[slot] = values[k];
    }
  }

  private enlarge(): void {
    const { index, value, used, workspace } = this;
    requireMemory(24 * used);
    (this.index = workspace.integers(2 * used)).set(index);
    (this.value = workspace.reals(2 * used)).set(value);
    this.enlargements++;
  }
}
