import { newIntegers, newReals } from './slab.js';

/** Computed elements no larger than this are taken for cancellation, and dropped. */
export const NEGLIGIBLE = 1e-14;

/** Stands for a zero that is already in a vector's list, so that the element is not listed twice. */
export const LISTED_ZERO = 1e-100;

/** A vector held in full, with a list of its nonzeros. */
export class WorkVector {
  /** One longer than the vector: the last element stays zero, for vacated pivots to point at. */
  readonly values: Float64Array;
  readonly index: Int32Array;
  count = 0;

  constructor(size: number) {
    this.values = newReals(size + 1);
    this.index = newIntegers(size + 1);
  }

  clear(): void {
    const { values, index, count } = this;
    if (count > 32 && 6 * count > values.length) values.fill(0);
    else for (let k = 0; k < count; k++) values[index[k]] = 0;
    this.count = 0;
  }

  /** Adds to element i. */
  add(i: number, value: number): void {
    const old = this.values[i];
    if (old === 0) this.index[this.count++] = i;
    const sum = old + value;
    this.values[i] = sum === 0 ? LISTED_ZERO : sum;
  }

  copy(source: WorkVector): void {
    this.clear();
    const { values, index } = this;
    const { values: from, index: list, count } = source;
    for (let k = 0; k < count; k++) {
      const i = list[k];
      index[k] = i;
      values[i] = from[i];
    }
    this.count = count;
  }

  /** Rebuilds the list after `values` was written directly. */
  relist(): void {
    const { values, index } = this;
    let count = 0;
    for (let i = 0, size = values.length - 1; i < size; i++) {
      index[count] = i;
      count += +(values[i] !== 0);
    }
    this.count = count;
  }

  scale(factor: number): void {
    const { values, index, count } = this;
    for (let k = 0; k < count; k++) values[index[k]] *= factor;
  }

  dot(other: Float64Array): number {
    const { values, index, count } = this;
    let sum = 0;
    for (let k = 0; k < count; k++) sum += values[index[k]] * other[index[k]];
    return sum;
  }

  squaredNorm(): number {
    return this.dot(this.values);
  }

  largest(): number {
    const { values, index, count } = this;
    let most = 0;
    for (let k = 0; k < count; k++) most = Math.max(most, Math.abs(values[index[k]]));
    return most;
  }
}
