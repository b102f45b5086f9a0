import { LISTED_ZERO } from '../kernels/simplex-twin.js';
import type { Workspace } from './workspace.js';

/** A vector held in full, with a list of its nonzeros. */
export class WorkVector {
  /** One longer than the vector: the last element stays zero, for vacated pivots to point at. */
  readonly values: Float64Array;
  readonly index: Int32Array;
  count = 0;

  constructor(
    size: number,
    private readonly workspace: Workspace,
  ) {
    this.values = workspace.reals(size + 1);
    this.index = workspace.integers(size + 1);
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
    this.count = this.workspace.kernels.relist(this);
  }

  scale(factor: number): void {
    const { values, index, count } = this;
    for (let k = 0; k < count; k++) values[index[k]] *= factor;
  }

  dot(other: WorkVector): number {
    return this.workspace.kernels.dot(this, other.values);
  }

  /** Adds `factor` times this vector to an array of the same workspace. */
  addTo(target: Float64Array, factor: number): void {
    this.workspace.kernels.addTo(this, factor, target);
  }

  squaredNorm(): number {
    return this.dot(this);
  }

  largest(): number {
    const { values, index, count } = this;
    let most = 0;
    for (let k = 0; k < count; k++) most = Math.max(most, Math.abs(values[index[k]]));
    return most;
  }
}
