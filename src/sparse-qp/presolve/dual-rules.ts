// Reductions from bounds on the multipliers. A column with no upper bound has a'pi <= c at any optimum, and one with no
// lower bound a'pi >= c. A reduced cost that is then of one strict sign puts its variable or slack at a bound.
import { newReals } from '../../sparse/slab.js';
import { AT_LOWER, AT_UPPER } from '../types.js';
import { rest } from './column-rules.js';
import type { ShrinkingLp } from './shrinking-lp.js';

const STRICT = 1e-7;
/** Bounds on multipliers are not drawn from smaller entries, nor kept if they are larger than the second figure. */
const LEAST_ENTRY = 1e-4;
const LARGEST_BOUND = 1e8;

export class MultiplierBounds {
  private readonly low: Float64Array;
  private readonly high: Float64Array;
  /** The finite part of the sum that `measure` found, and the number of its infinite terms. */
  private finite = 0;
  private infinite = 0;

  constructor(private readonly lp: ShrinkingLp) {
    this.low = newReals(lp.m);
    this.high = newReals(lp.m);
  }

  reduce(): void {
    const { lp, low, high } = this;
    const { m, n, lower, upper, removed, cost } = lp;
    for (let i = 0; i < m; i++) {
      low[i] = upper[n + i] === Infinity ? 0 : -Infinity;
      high[i] = lower[n + i] === -Infinity ? 0 : Infinity;
    }
    for (let j = 0; j < n; j++) {
      if (removed[j] === 0 && upper[j] === Infinity) this.tighten(j, 1);
      if (removed[j] === 0 && lower[j] === -Infinity) this.tighten(j, -1);
    }
    for (let i = 0; i < m; i++) if (low[i] > high[i] + STRICT) return;
    for (let j = 0; j < n; j++) {
      if (removed[j] === 1) continue;
      if (lower[j] > -Infinity && this.measure(j, -1) && cost[j] + this.finite > STRICT) lp.fixColumn(j, AT_LOWER);
      else if (upper[j] < Infinity && this.measure(j, 1) && cost[j] - this.finite < -STRICT) lp.fixColumn(j, AT_UPPER);
    }
    for (let i = 0; i < m; i++) {
      if (removed[n + i] === 1 || lp.isEquality(i)) continue;
      if (low[i] > STRICT && lower[n + i] > -Infinity) lp.tightenRow(i, AT_LOWER);
      else if (high[i] < -STRICT && upper[n + i] < Infinity) lp.tightenRow(i, AT_UPPER);
    }
  }

  /** Finds the least value of sign a'pi for column j, giving up at two infinite terms. Returns whether it is finite. */
  private measure(j: number, sign: number): boolean {
    const { firstInColumn, down, row, value } = this.lp.matrix;
    let finite = 0;
    let infinite = 0;
    for (let e = firstInColumn[j]; e >= 0 && infinite < 2; e = down[e]) {
      const a = sign * value[e];
      const term = a * (a > 0 ? this.low[row[e]] : this.high[row[e]]);
      if (term === -Infinity) infinite++;
      else finite += term;
    }
    this.finite = finite;
    this.infinite = infinite;
    return infinite === 0;
  }

  /** Draws bounds from sign a'pi <= sign c. */
  private tighten(j: number, sign: number): void {
    const { low, high, lp } = this;
    const { firstInColumn, down, row, value } = lp.matrix;
    this.measure(j, sign);
    for (let e = firstInColumn[j]; e >= 0 && this.infinite < 2; e = down[e]) {
      const [i, a] = [row[e], sign * value[e]];
      const others = rest(this.finite, this.infinite, a * (a > 0 ? low[i] : high[i]), -Infinity);
      const bound = (sign * lp.cost[j] - others) / a;
      if (Math.abs(a) < LEAST_ENTRY || !(Math.abs(bound) < LARGEST_BOUND)) continue;
      if (a > 0) high[i] = Math.min(high[i], bound);
      else low[i] = Math.max(low[i], bound);
    }
  }
}
