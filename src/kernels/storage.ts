// For an engine with too many arrays to add up by hand: it is built once on a Tally, to size its arena, and then again
// on the arena.
import type { ArenaRequest } from './arena.js';
import type { KernelSet } from './kernel-set.js';

/** What an engine asks of an arena. */
export interface Storage {
  reals(length: number): Float64Array;
  integers(length: number): Int32Array;
  kernels<Kernels, Raw>(set: KernelSet<Kernels, Raw>): Kernels;
}

/** Counts what is asked of it, and hands out empty arrays. */
export class Tally implements Storage {
  private readonly noReals = new Float64Array(0);
  private readonly noIntegers = new Int32Array(0);
  private readonly total = { reals: 0, integers: 0, arrays: 0 };

  reals(length: number): Float64Array {
    this.total.reals += length;
    this.total.arrays++;
    return this.noReals;
  }

  integers(length: number): Int32Array {
    this.total.integers += length;
    this.total.arrays++;
    return this.noIntegers;
  }

  kernels<Kernels, Raw>(set: KernelSet<Kernels, Raw>): Kernels {
    return set.twin;
  }

  get request(): Omit<ArenaRequest, 'simd'> {
    return this.total;
  }
}

/** A copy of `values` in the storage. */
export function storeIntegers(storage: Storage, values: ArrayLike<number>): Int32Array {
  const copy = storage.integers(values.length);
  if (copy.length > 0) copy.set(values);
  return copy;
}
