// The piecewise linear part of the objective. Phase 1 and elastic mode both minimize weighted violations of bounds,
// with no extra variables: a variable outside its bounds just has a different gradient.
import type { Tableau } from '../tableau.js';
import { AT_UPPER, ELASTIC_LOWER, ELASTIC_UPPER } from '../types.js';

export class Penalties {
  /** -1 for a variable counted as below its lower bound, 1 for one above its upper, and otherwise 0. */
  readonly side: Int8Array;
  count = 0;
  /** In phase 1 any bound may be found violated, and none is given up again. */
  phaseOne = false;
  /** The price in elastic mode of a unit of violation in the caller's problem, whose units `scales` gives. */
  elasticWeight = 0;
  scales: Float64Array | undefined = undefined;

  constructor(private readonly tableau: Tableau) {
    this.side = new Int8Array(tableau.x.length);
  }

  weight(j: number): number {
    return this.phaseOne ? 1 : this.elasticWeight * (this.scales ? this.scales[j] : 1);
  }

  /** Starts afresh. */
  reset(phaseOne: boolean): void {
    this.phaseOne = phaseOne;
    this.side.fill(0);
    this.count = 0;
  }

  /** Finds the violations, and adds their terms to the gradient. False if one of them is not allowed. */
  classify(): boolean {
    const { side, phaseOne } = this;
    const { x, lower, upper, elastic, state, gradient, run } = this.tableau;
    const tolerance = run.settings.feasibilityTolerance;
    let allowed = true;
    this.count = 0;
    for (let j = 0; j < x.length; j++) {
      // A variable that elastic mode has let past a bound keeps its price until it is clearly back inside.
      const kept = phaseOne || state[j] <= AT_UPPER ? 0 : side[j];
      if (x[j] < lower[j] + (kept < 0 ? tolerance : -tolerance)) side[j] = -1;
      else side[j] = x[j] > upper[j] - (kept > 0 ? tolerance : -tolerance) ? 1 : 0;
      if (side[j] === 0) continue;
      this.count++;
      gradient[j] += side[j] * this.weight(j);
      if (!phaseOne && (elastic[j] & (side[j] < 0 ? ELASTIC_LOWER : ELASTIC_UPPER)) === 0) allowed = false;
    }
    return allowed;
  }

  /** Moves j to another side, and returns the change in its gradient. */
  setSide(j: number, side: number): number {
    const change = (side - this.side[j]) * this.weight(j);
    this.count += Math.abs(side) - Math.abs(this.side[j]);
    this.side[j] = side;
    this.tableau.gradient[j] += change;
    return change;
  }

  /** How far j is beyond the bound of its side. */
  violation(j: number): number {
    const { x, lower, upper } = this.tableau;
    return this.side[j] < 0 ? lower[j] - x[j] : x[j] - upper[j];
  }
}
