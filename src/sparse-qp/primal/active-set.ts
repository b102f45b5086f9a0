// What the primal simplex and reduced-gradient methods share: the point, its gradient, and the moves between vertices.
import type { Tableau } from '../tableau.js';
import { AT_UPPER, type SparseQpStatus } from '../types.js';
import { Direction } from './direction.js';
import { Penalties } from './penalties.js';
import { Pricing } from './pricing.js';
import { PrimalRatioTest } from './ratio-test.js';
import { checkUnscaled } from './unscaled-check.js';

/** How a phase ends. After 'lost' the point violates a bound that it had satisfied, and phase 1 must follow. */
export type Outcome = SparseQpStatus | 'lost';

/** Sets `tableau.gradient` to that of the smooth part of the objective. */
export type Objective = () => void;

const PHASE_ONE_TOLERANCE = 1e-9;
/** Reduced costs below this fraction of the largest multiplier or gradient may be rounding errors. */
const DUAL_NOISE = 1e-13;
/** The tolerance on reduced costs is widened when this many optima in a row have failed their check. */
const MOST_FALSE_OPTIMA = 4;
const MOST_RETRIES = 2;
/** How often in one solve nonbasic variables are put back on their bounds at an apparent end. */
const MOST_FINAL_RESETS = 3;

export class ActiveSet {
  readonly penalties: Penalties;
  readonly direction: Direction;
  readonly pricing: Pricing;
  readonly ratios: PrimalRatioTest;
  /** The reduced cost that counts as zero. It is no wider than `allowance` unless rounding errors force that. */
  tolerance = 0;
  /** The optimality tolerance times the size of the multipliers. */
  allowance = 0;
  /** The slope that a ray must have to be believed. It is `tolerance`, unless a second look has narrowed that. */
  raySlope = 0;
  /** Whether no step has been taken since the point and its reduced costs were computed. */
  fresh = false;
  /** Set when a factorization has put slacks in place of dependent columns. */
  repaired = false;
  private finalResets = 0;
  /** The factor on the tolerance that makes it hold for the caller's variables too; at most 1. */
  private leastScale = 1;
  private objective: Objective = () => {};
  private widening = 1;
  /** The bound on the tolerance that brings into view what the check in the caller's units found. */
  private ceiling = Infinity;
  private falseOptima = 0;
  private retries = 0;

  constructor(readonly tableau: Tableau) {
    this.penalties = new Penalties(tableau);
    this.direction = new Direction(tableau);
    this.pricing = new Pricing(tableau, this.penalties);
    this.ratios = new PrimalRatioTest(tableau, this.direction, this.penalties);
  }

  /** Starts a solve of the problem whose variables are those of the caller divided by `scales`. */
  prepare(scales: Float64Array | undefined): void {
    this.finalResets = 0;
    this.penalties.scales = scales;
    this.leastScale = 1;
    for (let j = 0; scales && j < scales.length; j++) if (scales[j] < this.leastScale) this.leastScale = scales[j];
  }

  begin(objective: Objective, phaseOne: boolean): Outcome | undefined {
    this.objective = objective;
    this.widening = 1;
    this.ceiling = Infinity;
    this.falseOptima = this.retries = 0;
    this.penalties.reset(phaseOne);
    this.ratios.restart();
    this.pricing.reset();
    this.tableau.selectPriced();
    return this.refresh();
  }

  /** Whether `refresh` must come before the next iteration. */
  get stale(): boolean {
    return this.tableau.due !== undefined || this.ratios.expired;
  }

  /** Computes the basics, the gradient and the reduced costs anew. Returns an outcome if the phase cannot go on. */
  refresh(): Outcome | undefined {
    const { tableau } = this;
    const { run, factors } = tableau;
    if (this.ratios.expired) this.resetNonbasics();
    for (let attempt = 0; ; attempt++) {
      if (tableau.due && tableau.factorize() > 0) {
        this.repaired = true;
        tableau.selectPriced();
      }
      if (run.hopeless) return 'singular-basis';
      if (tableau.refineBasics()) {
        this.objective();
        if (!this.penalties.classify()) return 'lost';
        const error = tableau.computeDuals();
        this.setTolerance();
        if (error <= this.tolerance || factors.updates === 0) break;
      } else if (attempt > 3) return 'ill-conditioned';
      else if (factors.updates === 0) run.noteTrouble();
      tableau.due = 'residual';
    }
    this.fresh = true;
    return undefined;
  }

  /** Checks an apparent end on recomputed figures. The caller then prices again. */
  confirm(): Outcome | undefined {
    if (this.finalResets < MOST_FINAL_RESETS && this.resetNonbasics()) this.finalResets++;
    if (++this.falseOptima > MOST_FALSE_OPTIMA) this.widen();
    return this.refresh();
  }

  /** Accepts larger reduced costs, when the present ones cannot be told from rounding errors. */
  widen(): void {
    this.widening *= 4;
    this.tolerance *= 4;
    this.raySlope = Math.max(this.raySlope, this.tolerance);
  }

  /**
   * The verdict on a fresh point at which no reduced cost exceeds `tolerance`; the largest of the superbasics' is given.
   * There is none yet if the tolerance was too wide, in our units or the caller's, and may be narrowed for another try.
   */
  verdict(superbasicGradient: number): Outcome | undefined {
    const { allowance } = this;
    if (this.tolerance <= allowance || (superbasicGradient <= allowance && this.pricing.choose(allowance) < 0)) {
      const { scales, phaseOne } = this.penalties;
      if (!scales || phaseOne) return 'optimal';
      const { failing, doubtful } = checkUnscaled(this.tableau, scales);
      const overlooked = this.retries === 0 ? Math.min(failing, doubtful) : failing;
      if (overlooked === Infinity) return 'optimal';
      this.ceiling = Math.min(this.ceiling, overlooked / 4);
    }
    if (++this.retries > MOST_RETRIES) return 'inaccurate';
    this.widening = 1;
    this.falseOptima = 0;
    this.setTolerance();
    return undefined;
  }

  /** Lets the variable that pricing chose go to the side of its bounds that pricing found for it. */
  release(q: number): void {
    const { pricing, tableau } = this;
    if (pricing.side !== 0) tableau.reduced[q] += this.penalties.setSide(q, pricing.side);
    const { last } = tableau.run;
    last.entering = q;
    last.reducedCost = tableau.reduced[q];
    last.segment = pricing.segment;
  }

  /** Takes back the price of violation from a variable that is not basic. */
  withdraw(j: number): void {
    if (this.penalties.side[j] !== 0) this.tableau.reduced[j] += this.penalties.setSide(j, 0);
  }

  /** Whether the step that the ratio test chose shows the objective to be unbounded. */
  get unbounded(): boolean {
    const { step } = this.ratios;
    if (step === Infinity) return true;
    return !this.penalties.phaseOne && step * this.direction.size > this.tableau.run.settings.unboundedStep;
  }

  /** Takes the step that the ratio test chose. The blocking variable ends on its bound, or just beyond it. */
  advance(): void {
    const { direction, ratios, penalties, tableau } = this;
    const { x, lower, upper } = tableau;
    direction.advance(ratios.step);
    tableau.run.last.step = ratios.step;
    this.fresh = false;
    if (ratios.blocker >= 0) {
      const j = direction.variable[ratios.blocker];
      x[j] = ratios.blockedState === AT_UPPER ? Math.max(x[j], upper[j]) : Math.min(x[j], lower[j]);
    }
    if (penalties.count > 0) this.dropSatisfied();
  }

  /** Removes the penalties of the variables that the step has brought inside their bounds. It overwrites `row`. */
  private dropSatisfied(): void {
    const { penalties, tableau, ratios } = this;
    const { variable, rate, place, count, independent } = this.direction;
    const { spare, row, reduced } = tableau;
    const margin = penalties.phaseOne ? ratios.tolerance : 0;
    spare.clear();
    for (let k = 0; k < count; k++) {
      const j = variable[k];
      if (penalties.side[j] * rate[k] >= 0 || k === ratios.blocker || penalties.violation(j) > margin) continue;
      if (k < independent) this.withdraw(j);
      else spare.add(place[k], penalties.setSide(j, 0));
    }
    if (spare.count === 0) return;
    tableau.factors.solveTransposed(spare);
    tableau.rows.multiply(spare, row);
    row.addTo(reduced, -1);
  }

  /** Ends a cycle of EXPAND. Returns whether any nonbasic variable had to move noticeably. */
  private resetNonbasics(): boolean {
    const { x, lower, upper, state } = this.tableau;
    let moved = false;
    for (let j = 0; j < x.length; j++) {
      if (state[j] > AT_UPPER || this.penalties.side[j] !== 0) continue;
      const value = Math.min(Math.max(x[j], lower[j]), upper[j]);
      if (Math.abs(value - x[j]) > 1e-13) moved = true;
      x[j] = value;
    }
    this.ratios.restart();
    return moved;
  }

  private setTolerance(): void {
    const { m, gradient, multipliers, run } = this.tableau;
    const { values, index, count } = multipliers;
    let sum = 0;
    let largest = multipliers.largest();
    for (let k = 0; k < count; k++) sum += Math.abs(values[index[k]]);
    for (let j = 0; j < gradient.length; j++) largest = Math.max(largest, Math.abs(gradient[j]));
    const asked = this.penalties.phaseOne ? PHASE_ONE_TOLERANCE : run.settings.optimalityTolerance;
    this.allowance = asked * Math.max(1, sum / Math.sqrt(Math.max(1, m)));
    // Less than the allowance is aimed for, since large multipliers would let it stop well short of the optimum.
    const aim = Math.max(asked * Math.min(this.leastScale, Math.max(largest, 0.01)), DUAL_NOISE * largest);
    this.tolerance = this.widening * Math.min(aim, this.allowance, this.ceiling);
    this.raySlope = Math.max(this.tolerance, Math.min(aim, this.allowance));
  }
}
