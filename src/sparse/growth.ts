// Storage whose final size is not known in advance.
import { requireMemory } from '../allocation.js';
import { newIntegers, newReals } from './slab.js';

/** A copy with room for half as many again as `needed`. */
export function grownIntegers(old: Int32Array, needed: number): Int32Array {
  requireMemory(6 * needed);
  const array = newIntegers(needed + (needed >> 1));
  array.set(old);
  return array;
}

/** A copy with room for half as many again as `needed`. */
export function grownReals(old: Float64Array, needed: number): Float64Array {
  requireMemory(12 * needed);
  const array = newReals(needed + (needed >> 1));
  array.set(old);
  return array;
}

/** Entries of a matrix, in the order of their arrival. */
export class Triplets {
  row: Int32Array;
  column: Int32Array;
  value: Float64Array;
  count = 0;

  constructor(capacity: number) {
    this.row = newIntegers(capacity);
    this.column = newIntegers(capacity);
    this.value = newReals(capacity);
  }

  /** Makes room for `extra` calls of `push`. */
  reserve(extra: number): void {
    const needed = this.count + extra;
    if (needed <= this.row.length) return;
    this.row = grownIntegers(this.row, needed);
    this.column = grownIntegers(this.column, needed);
    this.value = grownReals(this.value, needed);
  }

  push(row: number, column: number, value: number): void {
    const k = this.count++;
    this.row[k] = row;
    this.column[k] = column;
    this.value[k] = value;
  }
}
