// The choice of the leaving variable by dual steepest edge: J. J. Forrest and D. Goldfarb, Mathematical Programming 57
// (1992). The weight of a place is the squared norm of its row of B^-1.
import { newBytes, newIntegers, newReals } from '../../sparse/slab.js';
import type { WorkVector } from '../../sparse/work-vector.js';
import type { Tableau } from '../tableau.js';

const LEAST_WEIGHT = 1e-4;
/** The first weights are exact while their rows of B^-1 average fewer nonzeros than this, and 1 from then on. */
const EXACT_WEIGHT_BUDGET = 50;

export class LeavingRows {
  readonly weight: Float64Array;
  /** The squared violation at each place; 0 within the tolerance. */
  private readonly violation: Float64Array;
  /** The places that may be violated. */
  private readonly list: Int32Array;
  private readonly listed: Uint8Array;
  private count = 0;
  /** The weights by variable, while a factorization reorders the basis. */
  private readonly parked: Float64Array;
  tolerance = 0;

  constructor(
    private readonly tableau: Tableau,
    private readonly low: Float64Array,
    private readonly high: Float64Array,
  ) {
    const { m } = tableau;
    this.weight = newReals(m);
    this.violation = newReals(m);
    this.list = newIntegers(m + 1);
    this.listed = newBytes(m);
    this.parked = newReals(low.length);
  }

  initializeWeights(): void {
    const { m, n, basic, factors, inverseRow } = this.tableau;
    this.weight.fill(1);
    if (basic.every((j) => j >= n)) return;
    for (let i = 0, work = 0; i < m && work < EXACT_WEIGHT_BUDGET * m; i++, work += inverseRow.count) {
      factors.solveLeaving(i, inverseRow);
      this.weight[i] = inverseRow.squaredNorm();
    }
  }

  /** Renews the factors, and keeps each weight with its variable. */
  factorize(): number {
    const { tableau, weight, parked } = this;
    const { m, basic } = tableau;
    for (let i = 0; i < m; i++) parked[basic[i]] = weight[i];
    const replaced = tableau.factorize();
    for (let i = 0; i < m; i++) weight[i] = parked[basic[i]] || 1;
    return replaced;
  }

  measureAll(): void {
    this.count = 0;
    this.listed.fill(0);
    for (let i = 0; i < this.tableau.m; i++) this.measure(i);
  }

  measure(i: number): void {
    const j = this.tableau.basic[i];
    const value = this.tableau.x[j];
    const excess = Math.max(this.low[j] - value, value - this.high[j]);
    this.violation[i] = excess > this.tolerance ? excess * excess : 0;
    if (excess > this.tolerance && this.listed[i] === 0) {
      this.listed[i] = 1;
      this.list[this.count++] = i;
    }
  }

  /** Passes over a place until its value next changes. */
  skip(i: number): void {
    this.violation[i] = 0;
  }

  /** The place with the largest weighted violation, or -1. */
  choose(): number {
    const { list, listed, violation, weight } = this;
    let count = this.count;
    let best = -1;
    let merit = 0;
    for (let k = count - 1; k >= 0; k--) {
      const i = list[k];
      if (violation[i] > merit * weight[i]) {
        merit = violation[i] / weight[i];
        best = i;
      } else if (violation[i] === 0) {
        listed[i] = 0;
        list[k] = list[--count];
      }
    }
    this.count = count;
    return best;
  }

  /** x_B -= step * change. */
  move(change: WorkVector, step: number): void {
    const { low, high, violation, listed, list, tolerance } = this;
    const { basic, x } = this.tableau;
    const { values, index, count } = change;
    let length = this.count;
    for (let k = 0; k < count; k++) {
      const i = index[k];
      const j = basic[i];
      const value = (x[j] -= step * values[i]);
      const below = low[j] - value;
      const above = value - high[j];
      if (below > tolerance || above > tolerance) {
        violation[i] = below > tolerance ? below * below : above * above;
        list[length] = i;
        length += 1 - listed[i];
        listed[i] = 1;
      } else violation[i] = 0;
    }
    this.count = length;
  }

  /** The weights after a pivot at p, from the entering column and tau = B^-1 (row p of B^-1)'. */
  updateWeights(p: number, column: WorkVector, tau: Float64Array): void {
    const { weight } = this;
    const { values, index, count } = column;
    const own = weight[p] / (values[p] * values[p]);
    const cross = -2 / values[p];
    for (let k = 0; k < count; k++) {
      const i = index[k];
      const updated = weight[i] + values[i] * (own * values[i] + cross * tau[i]);
      weight[i] = updated > LEAST_WEIGHT ? updated : LEAST_WEIGHT;
    }
    weight[p] = Math.max(own, LEAST_WEIGHT);
  }
}
