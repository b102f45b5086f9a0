// The bound-flipping ratio test with Harris's tolerance: A. Koberstein, The dual simplex method, techniques for a fast
// and stable implementation (thesis, Paderborn, 2005). The dual step passes the breakpoints of boxed variables for as
// long as the leaving variable stays infeasible.
import { FREE } from '../../kernels/simplex-twin.js';
import type { Breakpoints } from '../../kernels/simplex.js';
import { newIntegers } from '../../sparse/slab.js';
import type { WorkVector } from '../../sparse/work-vector.js';
import type { Workspace } from '../../sparse/workspace.js';

export class DualRatioTest implements Breakpoints {
  /** After `choose`, the first `flips` candidates are to go to their other bounds. */
  flips = 0;
  readonly variable: Int32Array;
  readonly pivot: Float64Array;
  readonly room: Float64Array;
  /** Where each group of nearly tied breakpoints ends. */
  private readonly groupEnd: Int32Array;
  count = 0;
  tolerance = 0;

  constructor(
    private readonly workspace: Workspace,
    readonly reduced: Float64Array,
    readonly move: Float64Array,
    private readonly low: Float64Array,
    private readonly high: Float64Array,
  ) {
    this.variable = workspace.integers(move.length);
    this.pivot = workspace.reals(move.length);
    this.room = workspace.reals(move.length);
    this.groupEnd = newIntegers(move.length + 1);
  }

  /** The entering variable, or -1. The leaving one is `excess` beyond its bound: positive above, negative below. */
  choose(row: WorkVector, excess: number, leastPivot: number): number {
    const { kernels } = this.workspace;
    const sign = excess > 0 ? 1 : -1;
    this.count = kernels.listBreakpoints(row, sign, leastPivot, this);
    if (this.count === 0) return -1;
    const firstStep = kernels.measureBreakpoints(row, sign, this);
    this.narrow(firstStep, Math.abs(excess));
    return this.pick(this.group(firstStep, Math.abs(excess)));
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
