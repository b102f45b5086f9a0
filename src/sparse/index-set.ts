import { newBytes, newIntegers } from './slab.js';

/** A set of numbers below `size`, listed in the order of their arrival. */
export class IndexSet {
  readonly list: Int32Array;
  /** 1 for a member. */
  readonly has: Uint8Array;
  count = 0;

  constructor(size: number) {
    this.list = newIntegers(size);
    this.has = newBytes(size);
  }

  add(i: number): void {
    if (this.has[i] === 1) return;
    this.has[i] = 1;
    this.list[this.count++] = i;
  }

  clear(): void {
    for (let k = 0; k < this.count; k++) this.has[this.list[k]] = 0;
    this.count = 0;
  }
}
