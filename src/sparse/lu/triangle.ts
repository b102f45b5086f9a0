import { LineStore } from '../line-store.js';
import { scatterRun } from '../runs.js';
import { newBytes, newIntegers } from '../slab.js';
import { NEGLIGIBLE, type WorkVector } from '../work-vector.js';

/** What it costs to follow one nonzero by the bitmap, in entries of a line. */
const ENTRIES_PER_UNKNOWN = 3;

/**
 * A permuted triangular matrix, arranged for one direction of substitution: once x[i] is known, line i is subtracted
 * from the unknowns that come later.
 */
export class Triangle {
  readonly lines: LineStore;
  /** The unknown at each place from `first` to `last` - 1. A vacated place holds the order of the matrix. */
  private readonly unknown: Int32Array;
  private readonly place: Int32Array;
  /** One bit for each place, set while its unknown waits to be eliminated. */
  private readonly pending: Int32Array;
  /** 1 for each stretch of 1024 places that may have such a bit. */
  private readonly stretches: Uint8Array;
  private first = 0;
  private last = 0;
  /** The lines from this place on are empty. */
  private busyEnd = 0;

  /**
   * `reciprocal` holds the inverted diagonal, and one more element for the vacated places.
   * `moves` is the most calls of `moveToFront` or `moveToBack`.
   */
  constructor(
    private readonly reciprocal: Float64Array,
    moves: number,
    capacity: number,
  ) {
    const size = reciprocal.length - 1;
    this.lines = new LineStore(size, capacity);
    this.unknown = newIntegers(size + moves);
    this.place = newIntegers(size);
    this.pending = newIntegers(((size + moves) >> 5) + 1);
    this.stretches = newBytes(((size + moves) >> 10) + 1);
  }

  /**
   * Takes the unknowns in the order of `sequence`, which leaves room at the back, or in the reverse order. If the lines
   * are `settled`, and can gain entries only by moving to the front, the empty ones go last, where sweeps skip them.
   */
  arrange(sequence: Int32Array, reverse: boolean, settled: boolean): void {
    const { unknown, place } = this;
    const { start, end } = this.lines;
    const size = place.length;
    let front = (this.first = reverse ? unknown.length - size : 0);
    let back = (this.last = front + size);
    for (let k = 0; k < size; k++) {
      const i = sequence[reverse ? size - 1 - k : k];
      const at = settled && start[i] === end[i] ? --back : front++;
      unknown[at] = i;
      place[i] = at;
    }
    this.busyEnd = front;
  }

  moveToFront(i: number): void {
    this.move(i, --this.first);
  }

  moveToBack(i: number): void {
    this.move(i, this.last++);
    this.busyEnd = this.last;
  }

  /**
   * Solves in place. A bitmap of the pending places leads from one nonzero to the next, until keeping it has cost
   * more than looking at every unknown would.
   */
  solve(vector: WorkVector): void {
    const { unknown, place, pending, stretches, reciprocal, last } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, index: list } = vector;
    let budget = (place.length >> 1) + 8 - ENTRIES_PER_UNKNOWN * vector.count;
    if (budget < 0) return this.sweep(vector, this.first);
    let lowest = last;
    for (let k = vector.count - 1; k >= 0; k--) {
      const at = place[list[k]];
      pending[at >> 5] |= 1 << at;
      stretches[at >> 10] = 1;
      lowest = Math.min(lowest, at);
    }
    let count = 0;
    for (let w = lowest >> 5, words = (last + 31) >> 5; w < words; w++) {
      if (stretches[w >> 5] === 0) {
        w |= 31;
        continue;
      }
      for (let word = pending[w]; word !== 0; word = pending[w]) {
        const bit = word & -word;
        const here = (w << 5) + 31 - Math.clz32(bit);
        if (budget < 0) {
          pending.fill(0, w);
          return this.sweep(vector, here);
        }
        pending[w] = word ^ bit;
        const i = unknown[here];
        const xi = x[i] * reciprocal[i];
        if (Math.abs(xi) <= NEGLIGIBLE) {
          x[i] = 0;
          continue;
        }
        list[count++] = i;
        const to = end[i];
        budget -= to - start[i] + 1;
        for (let k = start[i]; k < to; k++) {
          const r = index[k];
          x[r] -= xi * value[k];
          const at = place[r];
          pending[at >> 5] |= 1 << at;
          stretches[at >> 10] = 1;
        }
      }
    }
    for (let s = 0; s < stretches.length; s++) stretches[s] = 0;
    for (let k = 0; k < count; k++) x[list[k]] *= reciprocal[list[k]];
    vector.count = count;
  }

  /** Finishes a solve from the place `from`. No unknown has been divided by its diagonal yet. */
  private sweep(vector: WorkVector, from: number): void {
    const { unknown, reciprocal, busyEnd } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, index: list } = vector;
    for (let at = from; at < busyEnd; at++) {
      const i = unknown[at];
      const xi = x[i] * reciprocal[i];
      if (Math.abs(xi) <= NEGLIGIBLE) continue;
      scatterRun(index, value, start[i], end[i], -xi, x);
    }
    // Without a branch, which would be mispredicted as often as not.
    let count = 0;
    for (let i = 0, size = this.place.length; i < size; i++) {
      const xi = x[i] * reciprocal[i];
      const kept = +(Math.abs(xi) > NEGLIGIBLE);
      x[i] = xi * kept;
      list[count] = i;
      count += kept;
    }
    vector.count = count;
  }

  private move(i: number, to: number): void {
    this.unknown[this.place[i]] = this.place.length;
    this.unknown[to] = i;
    this.place[i] = to;
  }
}
