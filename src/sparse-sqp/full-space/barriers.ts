// The bounds of the interior method. Each has a gap t, which is to equal the distance of its variable from it, and a
// multiplier z. Both stay positive while the products t z go to zero.
//
// A barrier -mu log t alone would push a variable that nothing else restrains ever further from its bound. So it has the
// term mu t / T beside it, which balances it at the distance T that the variable starts from, or at 1 if that is more.
import { addScaled, dot } from '../../kernels/vector.js';
import type { Program } from './program.js';
import { FREE, LOWER, UPPER } from './working-set.js';

export class Barriers {
  count = 0;
  /** The mu of the step that is being aimed. */
  private centre = 0;
  /** For each bound: its variable, its side and its value. */
  private readonly variable: Int32Array;
  private readonly side: Int8Array;
  private readonly bound: Float64Array;
  private readonly gap: Float64Array;
  private readonly multiplier: Float64Array;
  private readonly gapStep: Float64Array;
  private readonly multiplierStep: Float64Array;
  /** What the step should make of each product. */
  private readonly target: Float64Array;
  /** dz / z - dt / t on the step that aims at zero. Near the end it is 1 for a bound that is active, and -1 for the rest. */
  private readonly activity: Float64Array;

  constructor(private readonly program: Program) {
    const most = 2 * program.variables;
    const vector = (): Float64Array => new Float64Array(most);
    this.variable = new Int32Array(most);
    this.side = new Int8Array(most);
    this.bound = vector();
    this.gap = vector();
    this.multiplier = vector();
    this.gapStep = vector();
    this.multiplierStep = vector();
    this.target = vector();
    this.activity = vector();
  }

  /** The mean of the products. */
  get complementarity(): number {
    return dot(this.count, this.gap, this.multiplier) / (this.count || 1);
  }

  /** Lists the bounds of the program. Fixed variables have none, and are set in `point`. */
  list(point: Float64Array): void {
    const { lower, upper } = this.program;
    this.count = 0;
    for (let j = 0; j < lower.length; j++) {
      if (lower[j] === upper[j]) point[j] = lower[j];
      else {
        this.add(j, LOWER, lower[j]);
        this.add(j, UPPER, upper[j]);
      }
    }
  }

  /** Gives them all this product, and gaps of at least `least`. The multiplier of a violation starts as its price. */
  place(least: number, product: number, point: Float64Array): void {
    const { count, variable, side, bound, gap, multiplier } = this;
    const { cost, firstViolation } = this.program;
    for (let b = 0; b < count; b++) {
      const j = variable[b];
      if (j >= firstViolation) point[j] = gap[b] = product / cost[j];
      else gap[b] = Math.max(least, -side[b] * bound[b]);
      multiplier[b] = product / gap[b];
    }
  }

  /** How far below zero the whole step would take any gap, and any multiplier, but for those of violations. */
  overshoot(): { gap: number; multiplier: number } {
    const most = { gap: 0, multiplier: 0 };
    for (let b = 0; b < this.count && this.variable[b] < this.program.firstViolation; b++) {
      most.gap = Math.max(most.gap, -this.gap[b] - this.gapStep[b]);
      most.multiplier = Math.max(most.multiplier, -this.multiplier[b] - this.multiplierStep[b]);
    }
    return most;
  }

  /** Adds z / t to the curvature of each variable. */
  addCurvature(barrier: Float64Array): void {
    const { count, variable, gap, multiplier } = this;
    for (let b = 0; b < count; b++) barrier[variable[b]] += multiplier[b] / gap[b];
  }

  /** Takes the multipliers from the reduced costs. */
  subtractMultipliers(residuals: Float64Array): void {
    const { count, variable, side, multiplier } = this;
    for (let b = 0; b < count; b++) residuals[variable[b]] -= side[b] * multiplier[b];
  }

  aimAtZero(): void {
    this.centre = 0;
    this.target.fill(0, 0, this.count);
  }

  /** Aims at `centre`, allowing for this share of the error that the last step would make in the products. */
  aimAt(centre: number, share: number): void {
    const { count, target, gapStep, multiplierStep } = this;
    this.centre = centre;
    for (let b = 0; b < count; b++) target[b] = centre - share * gapStep[b] * multiplierStep[b];
  }

  /** Adds to the reduced costs what eliminating the gaps and multipliers from the Newton system leaves. */
  eliminate(point: Float64Array, residuals: Float64Array): void {
    const { count, variable, side, bound, gap, multiplier, target, centre } = this;
    for (let b = 0; b < count; b++) {
      const j = variable[b];
      const restraint = centre / Math.max(1, -side[b] * bound[b]);
      const excess = side[b] * (point[j] - bound[b]) - gap[b];
      residuals[j] += side[b] * (restraint - (target[b] - multiplier[b] * excess) / gap[b]);
    }
  }

  /** Finds their steps from that of the point. Returns the largest share of a gap or a multiplier that they take away. */
  follow(point: Float64Array, step: Float64Array): number {
    const { count, variable, side, bound, gap, multiplier, gapStep, multiplierStep, target } = this;
    let fastest = 0;
    for (let b = 0; b < count; b++) {
      const j = variable[b];
      gapStep[b] = side[b] * (point[j] - bound[b]) - gap[b] + side[b] * step[j];
      multiplierStep[b] = (target[b] - multiplier[b] * gapStep[b]) / gap[b] - multiplier[b];
      fastest = Math.max(fastest, -gapStep[b] / gap[b], -multiplierStep[b] / multiplier[b]);
    }
    return fastest;
  }

  /** The sum of the products after this multiple of the step. */
  productsAfter(length: number): number {
    const { count, gap, multiplier, gapStep, multiplierStep } = this;
    let sum = 0;
    for (let b = 0; b < count; b++)
      sum += (gap[b] + length * gapStep[b]) * (multiplier[b] + length * multiplierStep[b]);
    return sum;
  }

  advance(length: number): void {
    addScaled(this.count, this.gap, length, this.gapStep, this.gap);
    addScaled(this.count, this.multiplier, length, this.multiplierStep, this.multiplier);
  }

  /** Judges the bounds by a step that aims at zero, and returns how many it leaves in doubt. */
  classify(): number {
    const { count, gap, multiplier, gapStep, multiplierStep, activity } = this;
    let doubts = 0;
    for (let b = 0; b < count; b++) {
      activity[b] = multiplierStep[b] / multiplier[b] - gapStep[b] / gap[b];
      if (!(Math.abs(Math.abs(activity[b]) - 1) < 0.5)) doubts++;
    }
    return doubts;
  }

  /** Holds the variables whose gaps were falling faster than their multipliers. */
  guess(sides: Int8Array): void {
    sides.fill(FREE);
    for (let b = 0; b < this.count; b++) if (this.activity[b] > 0) sides[this.variable[b]] = this.side[b];
  }

  private add(j: number, side: number, bound: number): void {
    if (!Number.isFinite(bound)) return;
    this.variable[this.count] = j;
    this.side[this.count] = side;
    this.bound[this.count++] = bound;
  }
}
