import { LineStore } from '../line-store.js';
import { NEGLIGIBLE, type WorkVector } from '../work-vector.js';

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
  private first = 0;
  private last = 0;

  /** `reciprocal` holds the inverted diagonal. `moves` is the most calls of `moveToFront` or `moveToBack`. */
  constructor(
    private readonly reciprocal: Float64Array,
    moves: number,
    capacity: number,
  ) {
    const size = reciprocal.length;
    this.lines = new LineStore(size, capacity);
    this.unknown = new Int32Array(size + moves);
    this.place = new Int32Array(size);
    this.pending = new Int32Array(((size + moves) >> 5) + 1);
  }

  /** Takes the unknowns in the order of `sequence`, which leaves room at the back, or in the reverse order. */
  arrange(sequence: Int32Array, reverse: boolean): void {
    const { unknown, place } = this;
    const size = place.length;
    this.first = reverse ? unknown.length - size : 0;
    this.last = this.first + size;
    const step = reverse ? -1 : 1;
    for (let k = 0, at = reverse ? this.last - 1 : 0; k < size; k++, at += step) {
      unknown[at] = sequence[k];
      place[sequence[k]] = at;
    }
  }

  moveToFront(i: number): void {
    this.move(i, --this.first);
  }

  moveToBack(i: number): void {
    this.move(i, this.last++);
  }

  /**
   * Solves in place. A bitmap of the pending places leads from one nonzero to the next, until keeping it has cost
   * more than looking at every remaining place would.
   */
  solve(vector: WorkVector): void {
    const { unknown, place, pending, reciprocal, last } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, index: list } = vector;
    if (4 * vector.count > place.length) return this.sweep(vector, this.first, 0);
    let lowest = last;
    for (let k = vector.count - 1; k >= 0; k--) {
      const at = place[list[k]];
      pending[at >> 5] |= 1 << at;
      if (at < lowest) lowest = at;
    }
    let count = 0;
    let work = 0;
    for (let w = lowest >> 5, words = (last + 31) >> 5; w < words; w++) {
      for (let word = pending[w]; word !== 0; word = pending[w]) {
        const bit = word & -word;
        const here = (w << 5) + 31 - Math.clz32(bit);
        if (2 * work > last - here + 32) {
          pending.fill(0, w);
          return this.sweep(vector, here, count);
        }
        pending[w] = word ^ bit;
        const i = unknown[here];
        if (Math.abs(x[i]) <= NEGLIGIBLE) {
          x[i] = 0;
          continue;
        }
        const xi = (x[i] *= reciprocal[i]);
        list[count++] = i;
        const to = end[i];
        work += to - start[i];
        for (let k = start[i]; k < to; k++) {
          const r = index[k];
          x[r] -= xi * value[k];
          const at = place[r];
          pending[at >> 5] |= 1 << at;
        }
      }
    }
    vector.count = count;
  }

  /** Finishes a solve from the place `from`, with `found` nonzeros already listed. */
  private sweep(vector: WorkVector, from: number, found: number): void {
    const { unknown, reciprocal, last } = this;
    const { start, end, index, value } = this.lines;
    const { values: x, index: list } = vector;
    let count = found;
    for (let at = from; at < last; at++) {
      const i = unknown[at];
      let xi = x[i];
      if (xi === 0) continue;
      if (Math.abs(xi) <= NEGLIGIBLE) {
        x[i] = 0;
        continue;
      }
      x[i] = xi *= reciprocal[i];
      list[count++] = i;
      for (let k = start[i], to = end[i]; k < to; k++) x[index[k]] -= xi * value[k];
    }
    vector.count = count;
  }

  private move(i: number, to: number): void {
    this.unknown[this.place[i]] = this.place.length;
    this.unknown[to] = i;
    this.place[i] = to;
  }
}
