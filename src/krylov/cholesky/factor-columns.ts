// Collects the factor a column at a time, as elimination gives it, and returns it by rows.
import type { CholeskyFactor } from '../coordinates.js';
import { grown } from './active-matrix.js';
import type { PivotColumn } from './pivot-column.js';

export class FactorColumns {
  /** The row that each stage eliminated, and where that stage's column starts. */
  private readonly pivots: Int32Array;
  private readonly start: Int32Array;
  private rows: Int32Array;
  private values: Float64Array;
  private stages = 0;

  constructor(n: number, expected: number) {
    this.pivots = new Int32Array(n);
    this.start = new Int32Array(n + 1);
    this.rows = new Int32Array(expected);
    this.values = new Float64Array(2 * expected);
  }

  /** Appends 1 / d and the multipliers `column` / d. */
  append({ pivot, rows, count, values }: PivotColumn, d: number): void {
    let k = this.start[this.stages];
    if (k + count + 1 > this.rows.length) {
      this.rows = grown(this.rows, 2 * (k + count + 1));
      this.values = grown(this.values, 2 * this.rows.length);
    }
    this.rows[k] = pivot;
    this.values[2 * k++] = 1 / d;
    for (let place = 0; place < count; place++, k++) {
      const i = rows[place];
      this.rows[k] = i;
      this.values[2 * k] = values[2 * i] / d;
      this.values[2 * k + 1] = values[2 * i + 1] / d;
    }
    this.pivots[this.stages++] = pivot;
    this.start[this.stages] = k;
  }

  /** Whether every number is finite, and every pivot. */
  get finite(): boolean {
    const { start, stages, values } = this;
    for (let stage = 0; stage < stages; stage++) if (!(values[2 * start[stage]] > 0)) return false;
    for (let k = 0; k < 2 * start[stages]; k++) if (!Number.isFinite(values[k])) return false;
    return true;
  }

  /** The whole factor. Row i of the matrix had the number `numbers[i]` during elimination. */
  byRows(numbers: Int32Array, base: number): CholeskyFactor {
    const { stages: n, start, rows: givenRows, values: givenValues } = this;
    const count = start[n];
    const stageOf = new Int32Array(n);
    for (let stage = 0; stage < n; stage++) stageOf[this.pivots[stage]] = stage;
    const pivots = new Int32Array(n);
    for (let i = 0; i < n; i++) pivots[stageOf[numbers[i]]] = i + base;

    const next = new Int32Array(n + 1);
    for (let k = 0; k < count; k++) next[stageOf[givenRows[k]] + 1]++;
    for (let i = 0; i < n; i++) next[i + 1] += next[i];
    const rows = new Int32Array(count);
    const columns = new Int32Array(count);
    const values = new Float64Array(2 * count);
    for (let stage = 0, k = 0; stage < n; stage++) {
      for (; k < start[stage + 1]; k++) {
        const row = stageOf[givenRows[k]];
        const to = next[row]++;
        rows[to] = row + base;
        columns[to] = stage + base;
        values[2 * to] = givenValues[2 * k];
        values[2 * to + 1] = givenValues[2 * k + 1];
      }
    }
    return { n, count, values, rows, columns, base, pivots };
  }
}
