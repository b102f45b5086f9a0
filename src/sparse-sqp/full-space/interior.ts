// A primal-dual interior method, which finds the working set in a number of iterations that hardly depends on the size.
// S. Mehrotra, SIAM Journal on Optimization 2 (1992).
import { addScaled } from '../../kernels/vector.js';
import { largest } from '../../vectors.js';
import { Barriers } from './barriers.js';
import type { NewtonSystem } from './newton.js';
import type { Program } from './program.js';
import type { WorkingSet } from './working-set.js';

/** A step goes at most this share of the way to where a gap or a multiplier is zero. */
const TO_BOUNDARY = 0.995;
/** A step may leave this share of the errors that it is meant to remove. */
const INEXACTNESS = 1e-3;
const SHORTEST_STEP = 1e-8;
const MOST_STEPS = 100;
/** A guess waits until the complementarity has fallen by the first factor and few bounds are in doubt, or by the second. */
const LEAST_FALL = 1e-2;
const MOST_FALL = 1e-11;
const FEW_DOUBTS = 3;
const NEAR = 1e-6;

export class InteriorPath {
  private readonly barriers: Barriers;
  private readonly point: Float64Array;
  private readonly step: Float64Array;
  private readonly residuals: Float64Array;
  private readonly right: Float64Array;
  private steps = 0;
  /** The complementarity at the start, and that below which the next guess may be made. */
  private first = 0;
  private goal = 0;
  /** How many bounds the last iteration could not tell to be active or not. */
  private doubts = 0;

  constructor(
    private readonly program: Program,
    private readonly system: NewtonSystem,
  ) {
    const vector = (): Float64Array => new Float64Array(program.size);
    this.barriers = new Barriers(program);
    this.point = vector();
    this.step = vector();
    this.residuals = vector();
    this.right = vector();
  }

  /** Whether the point is a better start for another method than the last subproblem's answer is. */
  get near(): boolean {
    return this.barriers.complementarity < NEAR * this.first;
  }

  /**
   * Starts with gaps and multipliers as large as a first Newton step suggests, or as `price` does. Too small a start costs
   * many short steps, and too large a one only a few long ones.
   */
  start(price: number): void {
    const { barriers, point } = this;
    const { cost, firstViolation } = this.program;
    const least = Math.max(this.system.typicalCurvature, largest(cost, 0, firstViolation));
    barriers.list(point.fill(0));
    barriers.place(1, least, point);
    this.predict();
    const overshoot = barriers.overshoot();
    const gap = Math.max(1, overshoot.gap);
    barriers.place(gap, gap * Math.max(least, overshoot.multiplier, price), point);
    this.steps = 0;
    this.goal = this.first = barriers.complementarity;
  }

  /** Goes on until a new guess at the working set is worth trying. Returns false if it cannot get there. */
  approach(): boolean {
    while (this.steps++ < MOST_STEPS && !this.system.exhausted && this.advance() > SHORTEST_STEP) {
      const mean = this.barriers.complementarity;
      if (mean > (this.doubts <= FEW_DOUBTS ? LEAST_FALL : MOST_FALL) * this.goal) continue;
      this.goal = mean;
      return true;
    }
    return false;
  }

  /** Starts the working set from here. */
  guess({ sides, point }: WorkingSet): void {
    point.set(this.point);
    this.barriers.guess(sides);
  }

  /** Takes a step, and returns its length. */
  private advance(): number {
    const { barriers, point, step, system, right, residuals } = this;
    const mean = barriers.complementarity;
    const reach = Math.min(1, this.predict());
    this.doubts = barriers.classify();
    barriers.aimAt(mean * (barriers.productsAfter(reach) / (barriers.count * mean)) ** 3, reach);
    right.set(residuals);
    barriers.eliminate(point, right);
    barriers.subtractMultipliers(residuals);
    const error = system.error(residuals);
    system.solve(right, step, Math.max(0.1, INEXACTNESS * error));
    const length = Math.min(1, TO_BOUNDARY / barriers.follow(point, step));
    addScaled(point.length, point, length, step, point);
    barriers.advance(length);
    return length;
  }

  /** Factorizes, and finds the step that aims to make every product zero. Returns how far it can go. */
  private predict(): number {
    const { program, system, barriers, point, step, residuals, right } = this;
    const { barrier } = system.factors;
    program.holdFixed(barrier);
    barriers.addCurvature(barrier);
    system.factor();
    system.measureAt(point);
    program.residuals(point, residuals);
    right.set(residuals);
    barriers.aimAtZero();
    barriers.eliminate(point, right);
    system.estimate(right, step);
    return 1 / barriers.follow(point, step);
  }
}
