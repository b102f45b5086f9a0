// The search direction of the primal method, and the deletions that make room for one.
import { goldenFraction } from '../golden-ratio.js';
import { dot } from '../kernels/vector.js';
import { conjugateDirection, narrowSearch, newtonDirection, widenSearch } from './curvature.js';
import type { EdgeWeights } from './edges.js';
import { evaluate, gainOf, markViolations, reduceGradient, solveMultipliers } from './evaluate.js';
import { dearestConstraint, doubtfulMultipliers, worstMultiplier } from './pricing.js';
import { ABOVE, ARTIFICIAL, AT_UPPER, BELOW, FREE, HELD, NONE } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** After a full Newton step, a reduced gradient below this share of the gradient's scale needs no second one. */
const CONVERGED = 1e-11;

/**
 * `newton` has the natural step 1. `ray` goes on until a constraint stops it. `probe` is a ray of negative curvature
 * from a first-order point, and `none` says that there is no way on from one.
 */
export type Direction = 'newton' | 'ray' | 'probe' | 'none';

export class Search {
  /** Full Newton steps since the working set last changed, and the largest gradient scale during them. */
  private fullSteps = 0;
  private peakScale = 0;
  /** Deletions that have led nowhere from this point. `NONE` stands for the artificial constraints. */
  private readonly refused: number[] = [];
  /** Constraints with zero multipliers that have been tried for negative curvature. */
  private readonly probed: number[] = [];

  constructor(
    private readonly w: Workspace,
    private readonly edges: EdgeWeights,
  ) {}

  /** Sets `direction`, first deleting a constraint if x is stationary. With `none`, the multipliers are set. */
  next(): Direction {
    const { w } = this;
    w.exchange.deleted = NONE;
    w.exchange.deletedMultiplier = 0;
    reduceGradient(w);
    const onward = this.curved ? this.continueCurved() : this.continueLinear();
    if (onward !== 'none') return onward;
    for (;;) {
      solveMultipliers(w, w.gradient, w.multipliers);
      if (!this.open()) return this.curved && this.findNegativeCurvature() ? 'probe' : 'none';
      const direction = this.leave();
      if (direction !== 'none') return direction;
      this.retract();
    }
  }

  /** Notes that x has moved, by a full Newton step or otherwise. */
  moved(fullStep: boolean): void {
    this.peakScale = fullStep ? Math.max(this.peakScale, this.w.gradientScale) : 0;
    this.fullSteps = fullStep ? this.fullSteps + 1 : 0;
    if (this.refused.length > 0) this.refused.length = 0;
  }

  /** Undoes the deletion of `next`, if any, and bars it until x moves. */
  retract(): void {
    const { w } = this;
    const { deleted, deletedState } = w.exchange;
    const real = deleted !== NONE && deletedState !== ARTIFICIAL;
    this.refused.push(real ? deleted : NONE);
    w.exchange.deleted = NONE;
    if (real) {
      this.edges.adding(deleted);
      narrowSearch(w, deleted, deletedState);
      if (w.elastic) markViolations(w);
      evaluate(w);
    }
    w.curvature = 1;
    reduceGradient(w);
  }

  private get curved(): boolean {
    return this.w.hessian !== undefined && this.w.infeasibilities === 0;
  }

  private get zero(): number {
    return this.w.noise * this.w.gradientScale;
  }

  private continueLinear(): Direction {
    const { w } = this;
    const slope = norm(w.reducedGradient, 0, w.set.nullity);
    return slope <= this.zero || this.refused.includes(NONE) ? 'none' : this.steepestDescent();
  }

  private steepestDescent(): Direction {
    const { w } = this;
    const { nullity } = w.set;
    for (let k = 0; k < nullity; k++) w.reducedWork[k] = -w.reducedGradient[k];
    w.set.combine(0, nullity, w.reducedWork, w.direction);
    w.applyRows(w.direction);
    return 'ray';
  }

  private continueCurved(): Direction {
    const { w, fullSteps } = this;
    if (w.curvature <= 0) {
      conjugateDirection(w);
      const slope = dot(w.n, w.gradient, w.direction);
      if (w.curvature < 0 || Math.abs(slope) > this.zero * norm(w.direction, 0, w.n)) return this.orient(slope <= 0);
      w.curvature = 1;
    }
    const scale = fullSteps > 1 ? Math.max(this.peakScale, w.gradientScale) : w.gradientScale;
    const zero = Math.max(this.zero, fullSteps > 0 ? CONVERGED * scale : 0);
    if (norm(w.reducedGradient, 0, w.set.curvedCount) <= zero) return 'none';
    newtonDirection(w);
    return 'newton';
  }

  /** Completes the conjugate direction as a ray. */
  private orient(forwards: boolean): Direction {
    const { n, direction } = this.w;
    if (!forwards) for (let j = 0; j < n; j++) direction[j] = -direction[j];
    this.w.applyRows(direction);
    return 'ray';
  }

  /** Deletes the constraint, real or artificial, that promises most. Returns whether there was one. */
  private open(): boolean {
    const { w, refused } = this;
    const { set } = w;
    const worst = worstMultiplier(w, refused, this.edges.weights);
    const artificial =
      this.curved && !refused.includes(NONE) ? norm(w.reducedGradient, set.curvedCount, set.nullity) : 0;
    if (artificial > 0 && artificial > Math.max(this.zero, worst === NONE ? 0 : gainOf(w, worst))) {
      set.concentrate(w.reducedGradient, set.curvedCount, set.curvedCount);
      this.record(0, ARTIFICIAL, w.reducedGradient[set.curvedCount]);
    } else if (worst !== NONE) {
      this.delete(worst);
    } else {
      return w.infeasibilities > 0 && w.sumsInUnits && this.giveUpConstraint();
    }
    return true;
  }

  /** With no feasible point, deletes a constraint towards the side on which it is violated. */
  private giveUpConstraint(): boolean {
    const { w } = this;
    const j = dearestConstraint(w, this.refused);
    if (j === NONE) return false;
    this.delete(j);
    w.elastic = true;
    w.set.state[j] = w.multipliers[j] > 0 ? BELOW : ABOVE;
    evaluate(w);
    return true;
  }

  private delete(j: number): void {
    const { set, multipliers } = this.w;
    this.record(j, set.state[j], multipliers[j]);
    set.delete(j);
    this.edges.deleted(j);
  }

  private record(deleted: number, state: number, multiplier: number): void {
    const { exchange } = this.w;
    exchange.deleted = deleted;
    exchange.deletedState = state;
    exchange.deletedMultiplier = multiplier;
  }

  /** The direction that a deletion opens, or `none` if its multiplier turns out to have been rounding error. */
  private leave(): Direction {
    const { w } = this;
    const { reducedGradient, set } = w;
    const opened = set.curvedCount;
    let direction: Direction = 'newton';
    reduceGradient(w);
    // What is left of the gradient in the old subspace is noise, which could turn the new direction round.
    for (let k = 0; k < set.nullity; k++) if (k !== opened) reducedGradient[k] = 0;
    if (reducedGradient[opened] === 0 && !this.curved) return 'none';
    if (!this.curved) {
      direction = this.steepestDescent();
    } else {
      widenSearch(w);
      if (w.curvature > 0) {
        newtonDirection(w);
      } else {
        conjugateDirection(w);
        direction = this.orient(reducedGradient[opened] <= 0);
      }
    }
    const { deleted, deletedState, deletedMultiplier } = w.exchange;
    const leaves = deletedState === ARTIFICIAL || w.direction[deleted] * Math.sign(deletedMultiplier) < 0;
    return leaves ? direction : 'none';
  }

  /** At a first-order point, looks for a feasible direction of negative curvature that would leave it. */
  private findNegativeCurvature(): boolean {
    const { w } = this;
    if (w.hessian?.definite) return false;
    if (!this.refused.includes(NONE) && this.probeArtificials()) return true;
    for (const j of doubtfulMultipliers(w, true)) {
      if (this.probed.includes(j) || w.set.state[j] <= FREE || w.set.state[j] === HELD) continue;
      this.probed.push(j);
      this.delete(j);
      widenSearch(w);
      if (w.curvature < 0) {
        conjugateDirection(w);
        w.applyRows(w.direction);
        this.orient(w.direction[j] > 0 !== (w.exchange.deletedState === AT_UPPER));
        return true;
      }
      this.retract();
    }
    return false;
  }

  /** Takes into Zr the artificial columns that have positive curvature, until one has negative curvature. */
  private probeArtificials(): boolean {
    const { w } = this;
    const { set, reducedWork } = w;
    for (let end = set.nullity; set.curvedCount < Math.min(end, w.settings.maxDegreesOfFreedom + 1);) {
      // A mixture of the columns shows curvature that lies only between them, as for the objective x y.
      for (let k = set.curvedCount; k < set.nullity; k++) reducedWork[k] = k < end ? 1 + goldenFraction(k) : 0;
      set.concentrate(reducedWork, set.curvedCount, set.curvedCount);
      widenSearch(w);
      if (w.curvature < 0) {
        this.record(0, ARTIFICIAL, 0);
        conjugateDirection(w);
        this.orient(dot(w.n, w.gradient, w.direction) <= 0);
        return true;
      }
      // A generic direction with no curvature shows that there is none in the rest.
      if (w.curvature === 0) end = 0;
      w.curvature = 1;
    }
    return false;
  }
}
