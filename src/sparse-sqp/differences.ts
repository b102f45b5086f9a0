// Estimates the derivatives that a function leaves unset. Columns that share no row are perturbed together:
// A. Curtis, M. Powell and J. Reid, On the estimation of sparse Jacobian matrices, 1974.
import { UNSET, type Evaluation, type GuardedFunction, type Pattern } from './problem-function.js';
import type { SparseNlp } from './types.js';

/** Splits the columns greedily into groups, within which no two have an entry in the same row. */
export function independentColumns({ rows, columns, start, index }: Pattern): number[][] {
  const groups: number[][] = [];
  const groupsOfRow = Array.from({ length: rows }, () => new Set<number>());
  // Every group before this one has the row, which spares a dense row a search through all of them.
  const firstFree = new Int32Array(rows);
  for (let j = 0; j < columns; j++) {
    const own = index.subarray(start[j], start[j + 1]);
    let group = own.reduce((most, i) => Math.max(most, firstFree[i]), 0);
    while (own.some((i) => groupsOfRow[i].has(group))) group++;
    (groups[group] ??= []).push(j);
    for (const i of own) {
      groupsOfRow[i].add(group);
      while (groupsOfRow[i].delete(firstFree[i])) firstFree[i]++;
    }
  }
  return groups;
}

export class DifferenceEstimator {
  private readonly function: GuardedFunction;
  private readonly problem: SparseNlp;
  private readonly groups: number[][];
  private readonly shifted: Float64Array;
  /** For each of the two points that an estimate may use: the offsets of the variables, and the values there. */
  private readonly offsets: readonly Float64Array[];
  private readonly samples: readonly Float64Array[];

  constructor(guarded: GuardedFunction, problem: SparseNlp) {
    const { rows, columns } = guarded.pattern;
    this.function = guarded;
    this.problem = problem;
    this.groups = independentColumns(guarded.pattern);
    this.shifted = new Float64Array(columns);
    this.offsets = [new Float64Array(columns), new Float64Array(columns)];
    this.samples = [new Float64Array(rows), new Float64Array(rows)];
  }

  /** Replaces every `UNSET` derivative, with an error of the order of the interval or, if `central`, its square. */
  fill(
    x: Float64Array,
    values: Float64Array,
    derivatives: Float64Array,
    interval: number,
    central: boolean,
  ): Evaluation {
    const { start } = this.function.pattern;
    const lacks = (j: number): boolean => derivatives.subarray(start[j], start[j + 1]).includes(UNSET);
    this.shifted.set(x.subarray(0, this.shifted.length));
    const estimate = (columns: number[], side: number): Evaluation => {
      for (const j of columns) this.chooseOffsets(j, x[j], interval * (1 + Math.abs(x[j])), central, side);
      let outcome = this.sample(x, columns, 0);
      if (central && outcome === 'ok') outcome = this.sample(x, columns, 1);
      if (outcome === 'ok') for (const j of columns) this.store(j, values, derivatives, central);
      return outcome;
    };
    for (const group of this.groups) {
      const columns = group.filter(lacks);
      if (columns.length === 0 || estimate(columns, 0) === 'ok') continue;
      // Near the edge of the function's domain, each column may need a side of its own.
      for (const j of columns) {
        const outcome = estimate([j], -1) === 'ok' ? 'ok' : estimate([j], 1);
        if (outcome !== 'ok') return outcome;
      }
    }
    return 'ok';
  }

  /** Keeps within the bounds where they leave room. A nonzero `side` puts every offset on that side. */
  private chooseOffsets(j: number, value: number, interval: number, central: boolean, side: number): void {
    const below = value - this.problem.lower[j];
    const above = this.problem.upper[j] - value;
    const reach = central ? 2 * interval : interval;
    const straddle = side === 0 && central && Math.min(below, above) >= interval;
    const offset = interval * (side || (above >= reach || above >= below ? 1 : -1));
    // Adding and subtracting the value leaves the offset that the function will really see.
    this.offsets[0][j] = value + offset - value;
    this.offsets[1][j] = value + (straddle ? -offset : 2 * offset) - value;
  }

  private sample(x: Float64Array, columns: number[], which: number): Evaluation {
    for (const j of columns) this.shifted[j] = x[j] + this.offsets[which][j];
    const outcome = this.function.evaluate(this.shifted, this.samples[which]);
    for (const j of columns) this.shifted[j] = x[j];
    return outcome;
  }

  /** The slope at 0 of the line through the offsets 0 and h, or of the parabola through 0, h and k. */
  private store(j: number, values: Float64Array, derivatives: Float64Array, central: boolean): void {
    const { start, index } = this.function.pattern;
    const h = this.offsets[0][j];
    const k = this.offsets[1][j];
    for (let e = start[j]; e < start[j + 1]; e++) {
      if (derivatives[e] !== UNSET) continue;
      const i = index[e];
      const slope = (this.samples[0][i] - values[i]) / h;
      derivatives[e] = central ? (k * slope - (h * (this.samples[1][i] - values[i])) / k) / (k - h) : slope;
    }
  }
}
