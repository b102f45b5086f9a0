// The bound-flipping ratio test with Harris's tolerance: A. Koberstein, The dual simplex method, techniques for a fast
// and stable implementation (thesis, Paderborn, 2005). The dual step passes the breakpoints of boxed variables for as
// long as the leaving variable stays infeasible.
import { newIntegers, newReals } from '../../sparse/slab.js';
import type { WorkVector } from '../../sparse/work-vector.js';

/** The `move` of a nonbasic variable that is not at a bound. That of any other is 1 at its lower bound and -1 at its upper. */
export const FREE = 2;

export class DualRatioTest {
  /** The candidates. After `choose`, the first `flips` of them are to go to their other bounds. */
  readonly variable: Int32Array;
  flips = 0;
  /** For each candidate, the size of its pivot and the room in its reduced cost. */
  private readonly pivot: Float64Array;
  private readonly room: Float64Array;
  /** Where each group of nearly tied breakpoints ends. */
  private readonly groupEnd: Int32Array;
  private count = 0;
  tolerance = 0;

  constructor(
    private readonly reduced: Float64Array,
    private readonly move: Int8Array,
    private readonly low: Float64Array,
    private readonly high: Float64Array,
  ) {
    this.variable = newIntegers(move.length);
    this.pivot = newReals(move.length);
    this.room = newReals(move.length);
    this.groupEnd = newIntegers(move.length + 1);
  }

  /** The entering variable, or -1. The leaving one is `excess` beyond its bound: positive above, negative below. */
  choose(row: WorkVector, excess: number, leastPivot: number): number {
    const firstStep = this.collect(row, excess > 0 ? 1 : -1, leastPivot);
    if (this.count === 0) return -1;
    this.narrow(firstStep, Math.abs(excess));
    return this.pick(this.group(firstStep, Math.abs(excess)));
  }

  /** Lists the variables whose reduced costs move towards zero, and returns the step at which the first must stop. */
  private collect({ values, index, count }: WorkVector, sign: number, leastPivot: number): number {
    const { reduced, move, variable, pivot, room, tolerance } = this;
    let found = 0;
    // Half of the entries qualify, at random, so they are filtered without a branch.
    for (let k = 0; k < count; k++) {
      const j = index[k];
      const way = move[j];
      const size = way === FREE ? Math.abs(values[j]) : way * (sign * values[j]);
      variable[found] = j;
      pivot[found] = size;
      found += +(size > leastPivot);
    }
    let step = Infinity;
    for (let k = 0; k < found; k++) {
      const j = variable[k];
      const way = move[j];
      const gap = (room[k] = way === FREE ? sign * Math.sign(values[j]) * reduced[j] : way * reduced[j]);
      if (gap + tolerance < step * pivot[k]) step = (gap + tolerance) / pivot[k];
    }
    this.count = found;
    return step;
  }

  /** Discards, in a few coarse passes, the breakpoints that the step cannot reach. */
  private narrow(firstStep: number, slope: number): void {
    const { pivot, room, count } = this;
    let kept = 0;
    let left = slope;
    for (let step = 10 * Math.max(firstStep, 0) + this.tolerance; left > 0 && kept < count; step *= 10) {
      for (let k = kept; k < count; k++) if (!(room[k] > step * pivot[k])) left -= this.take(k, kept++);
    }
    this.count = kept;
  }

  /** Orders the breakpoints in groups, up to the one in which the slope changes sign. Returns their number. */
  private group(firstStep: number, slope: number): number {
    const { pivot, room, count, groupEnd, tolerance } = this;
    let groups = 0;
    let kept = 0;
    let left = slope;
    let step = firstStep;
    while (left > 0 && kept < count) {
      const before = kept;
      let next = Infinity;
      for (let k = kept; k < count; k++) {
        if (!(room[k] > step * pivot[k])) left -= this.take(k, kept++);
        else if (room[k] + tolerance < next * pivot[k]) next = (room[k] + tolerance) / pivot[k];
      }
      // Beside a huge reduced cost the tolerance is lost to rounding, and the group can come out empty.
      step = kept > before ? next : next + 1e-12 * Math.abs(next);
      if (kept > before) groupEnd[++groups] = kept;
    }
    return groups;
  }

  /** The largest pivot of the last group that has a sound one. */
  private pick(groups: number): number {
    const { pivot, groupEnd } = this;
    let largest = 0;
    for (let k = 0; k < groupEnd[groups]; k++) if (pivot[k] > largest) largest = pivot[k];
    const sound = Math.min(0.1 * largest, 1);
    for (let g = groups; g > 0; g--) {
      let best = groupEnd[g - 1];
      for (let k = best + 1; k < groupEnd[g]; k++) if (pivot[k] > pivot[best]) best = k;
      this.flips = groupEnd[g - 1];
      if (pivot[best] > sound) return this.variable[best];
    }
    return -1;
  }

  /** Moves candidate k to the slot `to`, and returns the slope that flipping it would use up. */
  private take(k: number, to: number): number {
    const { variable, pivot, room } = this;
    const j = variable[k];
    const size = pivot[k];
    const gap = room[k];
    variable[k] = variable[to];
    pivot[k] = pivot[to];
    room[k] = room[to];
    variable[to] = j;
    pivot[to] = size;
    room[to] = gap;
    return this.move[j] === FREE ? Infinity : size * (this.high[j] - this.low[j]);
  }
}
