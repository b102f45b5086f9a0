import { newIntegers } from '../slab.js';

/** Rows or columns, in doubly linked lists by their number of entries. */
export class CountLists {
  /** The first member with each count, and the successor of each member; -1 ends a list. */
  readonly head: Int32Array;
  readonly next: Int32Array;
  /** The predecessor, or -1 - count for the first of a list. */
  private readonly previous: Int32Array;

  constructor(members: number, largestCount: number) {
    this.head = newIntegers(largestCount + 1);
    this.next = newIntegers(members);
    this.previous = newIntegers(members);
  }

  add(member: number, count: number): void {
    const old = this.head[count];
    this.head[count] = member;
    this.next[member] = old;
    this.previous[member] = -1 - count;
    if (old >= 0) this.previous[old] = member;
  }

  remove(member: number): void {
    const before = this.previous[member];
    const after = this.next[member];
    if (before >= 0) this.next[before] = after;
    else this.head[-1 - before] = after;
    if (after >= 0) this.previous[after] = before;
  }
}
