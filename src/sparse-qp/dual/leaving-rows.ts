// The choice of the leaving variable by dual steepest edge: J. J. Forrest and D. Goldfarb, Mathematical Programming 57
// (1992). The weight of a place is the squared norm of its row of B^-1.
import { newReals } from '../../sparse/slab.js';
import type { WorkVector } from '../../sparse/work-vector.js';
import { scatter } from '../scatter.js';
import type { Tableau } from '../tableau.js';

const LEAST_WEIGHT = 1e-4;
const TIE_BREAK = 1e-6;
/** The first weights are exact while their rows of B^-1 average fewer nonzeros than this, and 1 from then on. */
const EXACT_WEIGHT_BUDGET = 50;

export class LeavingRows {
  readonly weight: Float64Array;
  /** The squared violation at each place; 0 within the tolerance. */
  private readonly violation: Float64Array;
  /** For each block of 2^shift places, a bound on violation / weight. It is exact after the block has been searched. */
  private readonly bound: Float64Array;
  private readonly shift: number;
  /** Holds the weights while a factorization reorders the basis. */
  private readonly parked: Float64Array;
  tolerance = 0;

  constructor(
    private readonly tableau: Tableau,
    private readonly low: Float64Array,
    private readonly high: Float64Array,
  ) {
    const { m } = tableau;
    this.weight = tableau.workspace.reals(m);
    this.violation = newReals(m);
    this.shift = Math.max(4, (31 - Math.clz32(m)) >> 1);
    this.bound = newReals((m >> this.shift) + 1);
    this.parked = newReals(m);
  }

  initializeWeights(): void {
    const { m, n, basic, factors, inverseRow } = this.tableau;
    let budget = basic.every((j) => j >= n) ? 0 : EXACT_WEIGHT_BUDGET * m;
    for (let i = 0; i < m; i++) {
      // Taking tied rows in their order can build a triangle whose inverse grows exponentially.
      this.weight[i] = 1 + TIE_BREAK * scatter(i);
      if (budget <= 0) continue;
      factors.solveLeaving(i, inverseRow);
      this.weight[i] *= inverseRow.squaredNorm();
      budget -= inverseRow.count;
    }
  }

  /** Renews the factors, and keeps each weight with its variable. */
  factorize(): number {
    const { tableau, weight, parked } = this;
    const replaced = tableau.factorize();
    const { renewed, places, origins } = tableau.factors;
    for (let k = 0; k < renewed; k++) parked[k] = origins[k] < 0 ? 1 : weight[origins[k]];
    for (let k = 0; k < renewed; k++) {
      weight[places[k]] = parked[k];
      this.measure(places[k]);
    }
    return replaced;
  }

  measureAll(): void {
    this.bound.fill(0);
    for (let i = 0; i < this.tableau.m; i++) this.measure(i);
  }

  measure(i: number): void {
    const j = this.tableau.basic[i];
    const value = this.tableau.x[j];
    const excess = Math.max(this.low[j] - value, value - this.high[j]);
    this.violation[i] = excess > this.tolerance ? excess * excess : 0;
    const merit = this.violation[i] / this.weight[i];
    if (merit > this.bound[i >> this.shift]) this.bound[i >> this.shift] = merit;
  }

  /** Passes over a place until its value next changes. */
  skip(i: number): void {
    this.violation[i] = 0;
  }

  /** The place with the largest weighted violation, or -1. */
  choose(): number {
    const { bound } = this;
    let first = 0;
    for (let b = 1; b < bound.length; b++) if (bound[b] > bound[first]) first = b;
    let best = this.search(first);
    let merit = bound[first];
    for (let b = 0; b < bound.length; b++) {
      if (!(bound[b] > merit)) continue;
      const i = this.search(b);
      if (!(bound[b] > merit)) continue;
      merit = bound[b];
      best = i;
    }
    return best;
  }

  /** x_B -= step * change. The weights must be up to date. */
  move(change: WorkVector, step: number): void {
    const { low, high, violation, weight, bound, shift, tolerance } = this;
    const { basic, x } = this.tableau;
    const { values, index, count } = change;
    for (let k = 0; k < count; k++) {
      const i = index[k];
      const j = basic[i];
      const value = (x[j] -= step * values[i]);
      const below = low[j] - value;
      const above = value - high[j];
      if (below > tolerance || above > tolerance) {
        const square = (violation[i] = below > tolerance ? below * below : above * above);
        if (square > bound[i >> shift] * weight[i]) bound[i >> shift] = square / weight[i];
      } else violation[i] = 0;
    }
  }

  /** The weights after a pivot at p, from the entering column and tau = B^-1 (row p of B^-1)'. */
  updateWeights(p: number, column: WorkVector, tau: WorkVector): void {
    const { weight } = this;
    const pivot = column.values[p];
    const own = weight[p] / (pivot * pivot);
    this.tableau.workspace.kernels.updateWeights(column, own, -2 / pivot, tau.values, LEAST_WEIGHT, weight);
    weight[p] = Math.max(own, LEAST_WEIGHT);
  }

  /** The best place of a block, or -1. */
  private search(block: number): number {
    const { violation, weight, shift } = this;
    let best = -1;
    let merit = 0;
    for (let i = block << shift, to = Math.min(weight.length, (block + 1) << shift); i < to; i++) {
      if (!(violation[i] > merit * weight[i])) continue;
      merit = violation[i] / weight[i];
      best = i;
    }
    this.bound[block] = merit;
    return best;
  }
}
