// The inner problem: Newton's method on the augmented Lagrangian, with the multipliers and penalties fixed.
import { paddedOrder } from '../dense/panels.js';
import type { Storage } from '../kernels/storage.js';
import { addScaled, dot } from '../kernels/vector.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import { searchLine } from './line-search.js';
import { NewtonStep } from './newton-step.js';
import type { InnerObserver, InnerOutcome, SdpSettings } from './settings.js';

/** What the outer iteration asks of one inner problem. */
export interface InnerGoal {
  /** The bound on the norm of the gradient. */
  readonly tolerance: number;
  /** A looser bound, which will do once F is known to a small share of the duality gap. */
  readonly roughTolerance: number;
  /** After this many steps the heuristic gives up. */
  readonly patience: number;
  /** Whether the multipliers are first guesses, to be raised when they prove far too small. */
  readonly guessed: boolean;
  /** An objective below this means that F has no lower bound. */
  readonly abyss: number;
  /** So does one below this, if the inner problem then fails. */
  readonly abyssOnFailure: number;
}

/** The share of the duality gap to which a rough solve minimizes F. */
const ROUGH_SHARE = 0.02;
/** A guessed multiplier is raised once its estimate is this many times larger. */
const OUTGROWN = 4;
/**
 * With damping of this much times tolerance / |x|, a direction in which the gradient is far below the tolerance cannot
 * carry x far away, where rounding would swamp the gradient.
 */
const DAMPING = 3e-4;
/** How many steps in a row may leave both F and its gradient as they were. */
const IDLE_STEPS = 3;
/** A step that lowers F by no more than this many times its rounding error leaves the Hessian much as it was. */
const SLIGHT_FALL = 1e4;

export class InnerSolver {
  /** The steps that the last inner problem took. */
  steps = 0;
  private readonly lagrangian: AugmentedLagrangian;
  private readonly settings: SdpSettings;
  private readonly newton: NewtonStep;
  /** Where the current step, and the current inner problem, began. */
  private readonly origin: Float64Array;
  private readonly start: Float64Array;
  private predicted = false;
  private knownNoise: number | undefined;

  constructor(lagrangian: AugmentedLagrangian, settings: SdpSettings, storage: Storage) {
    const order = paddedOrder(lagrangian.analysis.model.variables.length);
    this.lagrangian = lagrangian;
    this.settings = settings;
    this.newton = new NewtonStep(lagrangian, storage);
    this.origin = storage.reals(order);
    this.start = storage.reals(order);
  }

  /** Leaves F evaluated and differentiated at the point reached. */
  solve(goal: InnerGoal, observer: InnerObserver | undefined): InnerOutcome {
    const outcome = this.iterate(goal, observer);
    return outcome !== 'solved' && this.lagrangian.objective < goal.abyssOnFailure ? 'diverged' : outcome;
  }

  private iterate(goal: InnerGoal, observer: InnerObserver | undefined): InnerOutcome {
    const { lagrangian, settings, newton } = this;
    const { statistics, point } = lagrangian;
    this.steps = 0;
    if (!this.begin()) return 'lineSearchFailed';
    for (let least = Infinity, idle = 0, similar = false; this.steps < settings.innerLimit;) {
      const damping = (DAMPING * Math.min(goal.tolerance, lagrangian.gradientNorm)) / (1 + this.norm(point.x));
      if (!newton.compute(damping, similar)) return 'lineSearchFailed';
      const slope = dot(point.x.length, point.gradient, newton.direction);
      const [trialsBefore, normBefore] = [statistics.lineSearchSteps, lagrangian.gradientNorm];
      const step = this.search(slope);
      if (step === 0 && !this.leaveSaddle()) return normBefore <= goal.tolerance ? 'solved' : 'lineSearchFailed';
      const { value, gradientNorm, objective } = lagrangian;
      statistics.innerIterations++;
      this.steps++;
      observer?.({
        iteration: this.steps,
        value,
        gradientNorm,
        slope,
        step,
        trials: statistics.lineSearchSteps - trialsBefore,
        shift: newton.shift,
      });

      if (objective < goal.abyss) return 'diverged';
      if (settings.task === 'feasiblePoint' && this.isFeasible()) return 'solved';
      const reached = this.reaches(goal, -slope, step >= 1 && gradientNorm < normBefore);
      if (!(goal.guessed && this.catchUp(step >= 1)) && reached && !this.leaveSaddle()) return 'solved';
      idle = gradientNorm < 0.9 * least || -slope > 100 * this.noise() ? 0 : idle + 1;
      least = Math.min(least, gradientNorm);
      similar = newton.shift > 0 && step >= 1 && -slope < SLIGHT_FALL * this.noise();
      if (settings.innerHeuristic && (idle >= IDLE_STEPS || this.steps >= goal.patience)) return 'innerStalled';
    }
    return 'innerLimit';
  }

  /**
   * Predicts where the next inner problem has its minimum, from the last factorization. The cells' weights must hold the
   * drift of the multipliers' estimates.
   */
  predict(): void {
    const { analysis, point, hessian } = this.lagrangian;
    const { direction } = this.newton;
    point.weights[0] = 0;
    analysis.model.polynomials.gradient(point.slopes, point.weights, direction);
    addScaled(direction.length, direction, -1, point.gradient, direction);
    hessian.system.solve(direction);
    this.predicted = true;
  }

  /** Goes back to where the last inner problem began. */
  retreat(): void {
    this.lagrangian.point.x.set(this.start);
    this.refresh();
  }

  /** `decrement` is twice the fall in F that the last step predicted, and `clean` whether it was a full and good one. */
  private reaches(goal: InnerGoal, decrement: number, clean: boolean): boolean {
    const { value, objective, gradientNorm } = this.lagrangian;
    const gap = Math.abs(objective - value);
    if (gradientNorm > goal.tolerance)
      return gradientNorm <= goal.roughTolerance && clean && decrement < ROUGH_SHARE * gap;
    // Where x is large, a small gradient can hide a large fall.
    return goal.guessed || decrement <= Math.max(gap, this.settings.gapTolerance * (1 + Math.abs(objective)));
  }

  /** Starts from the prediction, or half-way to it, if F is lower there. Returns whether F is defined. */
  private begin(): boolean {
    const { lagrangian } = this;
    const { x } = lagrangian.point;
    this.start.set(x);
    const value = lagrangian.evaluate();
    if (this.predicted) {
      this.origin.set(x);
      if (!(this.moveTo(1) < value || this.moveTo(0.5) < value)) this.returnToOrigin();
    }
    this.predicted = false;
    if (lagrangian.value === Infinity) return false;
    lagrangian.differentiate();
    return true;
  }

  private search(slope: number): number {
    const { lagrangian } = this;
    this.origin.set(lagrangian.point.x);
    this.knownNoise = undefined;
    const at = (step: number): number => {
      lagrangian.statistics.lineSearchSteps++;
      return this.moveTo(step);
    };
    const line = { value: lagrangian.value, slope, at, noise: () => this.noise() };
    const step = slope < 0 ? searchLine(lagrangian.analysis.lineSearch, line) : 0;
    if (step === 0) this.returnToOrigin();
    lagrangian.differentiate();
    return step;
  }

  /** A point where the gradient vanishes may be no minimum. Returns whether a lower one was found. */
  private leaveSaddle(): boolean {
    const { lagrangian, newton } = this;
    const { value, point } = lagrangian;
    const curvature = newton.findNegativeCurvature();
    if (!(curvature < 0)) return false;
    const downhill = dot(point.x.length, point.gradient, newton.direction) > 0 ? -1 : 1;
    const decrease = (step: number): number => -0.25 * curvature * step * step;
    const least = Math.max(100 * this.noise(), 1e-3 * this.settings.gapTolerance * (1 + Math.abs(value)));
    this.origin.set(point.x);
    let step = (downhill * (1 + this.norm(point.x))) / this.norm(newton.direction);
    while (decrease(step) > least && !(this.moveTo(step) < value - decrease(step))) step /= 4;
    const found = decrease(step) > least;
    if (!found) this.returnToOrigin();
    lagrangian.differentiate();
    return found;
  }

  /** A step that a block has cut short says nothing of the blocks' multipliers, but leaves the scalar ones fair to judge. */
  private catchUp(full: boolean): boolean {
    const { scalars, blocks } = this.lagrangian;
    const scalarsRaised = (full || blocks.length > 0) && scalars.catchUp(OUTGROWN);
    const raised = blocks.reduce((any, block) => block.catchUp(OUTGROWN, full) || any, scalarsRaised);
    if (raised) this.refresh();
    return raised;
  }

  private isFeasible(): boolean {
    const { scalars, blocks } = this.lagrangian;
    const tolerance = this.settings.feasibilityTolerance;
    return scalars.violation() <= tolerance && blocks.every((block) => block.exceeds(tolerance / 2));
  }

  private moveTo(step: number): number {
    addScaled(this.origin.length, this.origin, step, this.newton.direction, this.lagrangian.point.x);
    return this.lagrangian.evaluate();
  }

  private returnToOrigin(): void {
    this.lagrangian.point.x.set(this.origin);
    this.lagrangian.evaluate();
  }

  private refresh(): void {
    this.lagrangian.evaluate();
    this.lagrangian.differentiate();
  }

  private noise(): number {
    return (this.knownNoise ??= this.lagrangian.noise());
  }

  private norm(vector: Float64Array): number {
    return Math.sqrt(dot(vector.length, vector, vector));
  }
}
