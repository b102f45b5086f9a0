// The bounds and costs on which the dual method works, and how it keeps the reduced costs of the right sign.
import { FREE } from '../../kernels/simplex-twin.js';
import { newReals } from '../../sparse/slab.js';
import { scatter } from '../scatter.js';
import type { Tableau } from '../tableau.js';
import { AT_LOWER, AT_UPPER, BASIC } from '../types.js';

/** The box of a free variable in phase 1: wide, so that it enters the basis early. */
const FREE_BOX = 1000;
/** How far off an artificial bound is put. */
const FAR = 1e6;
const PERTURBATION = 5e-6;
const DUAL_TOLERANCE = 1e-7;

export class DualBounds {
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** The way in which each nonbasic variable can move; 0 if it is basic or fixed. */
  readonly move: Float64Array;
  /** The wrong-signed reduced cost that is put up with. */
  tolerance = DUAL_TOLERANCE;

  /** Whether a nonbasic variable that starts between its bounds stays there until it enters the basis. */
  private keepsInterior = false;
  /** The problem's bounds, without the remote ones. */
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;

  constructor(private readonly tableau: Tableau) {
    const total = tableau.x.length;
    this.lower = newReals(total);
    this.upper = newReals(total);
    this.low = newReals(total);
    this.high = newReals(total);
    this.move = tableau.workspace.reals(total);
  }

  start(keepsInterior: boolean): void {
    this.keepsInterior = keepsInterior;
    for (let j = 0; j < this.lower.length; j++) {
      this.lower[j] = this.tableau.nearLower(j);
      this.upper[j] = this.tableau.nearUpper(j);
    }
  }

  /** Adds a little to each cost, in the direction that holds its variable at a bound, to break ties in the ratios. */
  perturbCosts(strength: number): void {
    const { lower, upper } = this;
    const { gradient, state, n } = this.tableau;
    let largest = 0;
    for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(gradient[j]));
    const unit = largest > 0 ? Math.min(largest, 1) : 1;
    this.tolerance = DUAL_TOLERANCE * unit * Math.max(strength, 1e-3);
    for (let j = 0; j < gradient.length; j++) {
      const [hasLower, hasUpper] = [lower[j] > -Infinity, upper[j] < Infinity];
      if (lower[j] === upper[j] || !(hasLower || hasUpper) || (j >= n && state[j] === BASIC)) continue;
      const upwards = hasLower && hasUpper ? gradient[j] >= 0 : hasLower;
      const size = strength * PERTURBATION * (unit + Math.abs(gradient[j])) * (1 + scatter(j));
      gradient[j] += upwards ? size : -size;
    }
  }

  useTrueBounds(): void {
    this.low.set(this.lower);
    this.high.set(this.upper);
    this.placeAll();
  }

  /** The true bounds, and a far one wherever a reduced cost asks for one that is absent. */
  useFarBounds(): void {
    const { lower, upper, tolerance } = this;
    const { reduced } = this.tableau;
    for (let j = 0; j < lower.length; j++) {
      this.low[j] = lower[j] === -Infinity && reduced[j] > tolerance ? Math.min(upper[j], 0) - FAR : lower[j];
      this.high[j] = upper[j] === Infinity && reduced[j] < -tolerance ? Math.max(lower[j], 0) + FAR : upper[j];
    }
    this.placeAll();
  }

  /** The boxes of phase 1, on which the optimal objective is minus the sum of the dual infeasibilities. */
  useUnitBoxes(): void {
    const { lower, upper } = this;
    for (let j = 0; j < lower.length; j++) {
      const width = lower[j] === -Infinity && upper[j] === Infinity ? FREE_BOX : 1;
      this.low[j] = lower[j] === -Infinity ? -width : 0;
      this.high[j] = upper[j] === Infinity ? width : 0;
    }
    this.placeAll();
  }

  /** Whether some reduced cost has a sign that no bound of its variable allows. */
  hasDualInfeasibility(): boolean {
    const { lower, upper } = this;
    const { reduced } = this.tableau;
    for (let j = 0; j < reduced.length; j++) {
      if (Math.abs(reduced[j]) > this.tolerance && !Number.isFinite(reduced[j] > 0 ? lower[j] : upper[j])) return true;
    }
    return false;
  }

  /** Puts every nonbasic variable at a bound: the one that its reduced cost asks for, or else the one it was at. */
  placeAll(): void {
    const { low, high, move, tolerance } = this;
    const { state, reduced, x } = this.tableau;
    for (let j = 0; j < state.length; j++) {
      if (state[j] === BASIC) move[j] = 0;
      else if (this.keepsInterior ? low[j] < x[j] && x[j] < high[j] : low[j] === -Infinity && high[j] === Infinity) {
        move[j] = FREE;
        state[j] = AT_LOWER;
        if (!this.keepsInterior) x[j] = 0;
      } else {
        const wantsUpper = Math.abs(reduced[j]) > tolerance ? reduced[j] < 0 : state[j] === AT_UPPER;
        this.place(j, low[j] === -Infinity || (wantsUpper && high[j] < Infinity));
      }
    }
  }

  place(j: number, atUpper: boolean): void {
    this.tableau.state[j] = atUpper ? AT_UPPER : AT_LOWER;
    this.tableau.x[j] = atUpper ? this.high[j] : this.low[j];
    this.move[j] = this.low[j] === this.high[j] ? 0 : atUpper ? -1 : 1;
  }

  /** Mends each reduced cost of the wrong sign, by a flip if its variable is boxed and otherwise by a shift. */
  restoreDualFeasibility(): void {
    const { low, high, move, tolerance } = this;
    const { reduced } = this.tableau;
    for (let j = 0; j < move.length; j++) {
      const way = move[j];
      if (way === FREE) this.shift(j, 0);
      else if (way * reduced[j] >= -tolerance) continue;
      else if (high[j] - low[j] < Infinity) this.place(j, way > 0);
      else this.shift(j, way * tolerance * (1 + scatter(j)));
    }
  }

  /** Changes the cost of a nonbasic variable so that its reduced cost becomes `target`. */
  shift(j: number, target: number): void {
    const { gradient, reduced } = this.tableau;
    gradient[j] += target - reduced[j];
    reduced[j] = target;
  }
}
