import { LineStore } from '../line-store.js';
import { dotRun } from '../runs.js';
import { newIntegers } from '../slab.js';
import { LISTED_ZERO, NEGLIGIBLE, type WorkVector } from '../work-vector.js';

/** A product of matrices that each differ from I off the diagonal in one row. */
export class RowEtas {
  count = 0;
  /** The off-diagonal entries of each, and the row that they lie in. */
  readonly lines: LineStore;
  private readonly row: Int32Array;

  constructor(most: number, capacity: number) {
    this.lines = new LineStore(most, capacity);
    this.row = newIntegers(most);
  }

  clear(): void {
    this.count = this.lines.used = 0;
  }

  /** Appends the matrix whose row p is, off the diagonal, `factor` times a vector. */
  append(p: number, { values, index, count }: WorkVector, factor: number): void {
    const { lines } = this;
    const e = this.count++;
    this.row[e] = p;
    lines.open(e, count);
    for (let k = 0; k < count; k++) if (index[k] !== p) lines.push(e, index[k], values[index[k]] * factor);
    lines.used = lines.end[e];
  }

  apply(v: WorkVector): void {
    const { start, end, index, value } = this.lines;
    const { row, count } = this;
    const x = v.values;
    for (let e = 0; e < count; e++) {
      const sum = dotRun(index, value, start[e], end[e], x);
      if (sum !== 0) v.add(row[e], sum);
    }
  }

  applyTransposed(v: WorkVector): void {
    const { start, end, index, value } = this.lines;
    const { values: x, index: list } = v;
    let count = v.count;
    for (let e = this.count - 1; e >= 0; e--) {
      const xp = x[this.row[e]];
      if (Math.abs(xp) <= NEGLIGIBLE) continue;
      for (let k = start[e], to = end[e]; k < to; k++) {
        const i = index[k];
        const old = x[i];
        list[count] = i;
        count += +(old === 0);
        const sum = old + xp * value[k];
        x[i] = sum === 0 ? LISTED_ZERO : sum;
      }
    }
    v.count = count;
  }
}
