// The augmented Lagrangian merit function of the variables x, slacks s and multipliers pi of the nonlinear rows c(x):
//
//   M = f(x) - pi'(c(x) - s) + sum of rho_i (c_i(x) - s_i)^2 / 2 + weight * (violation of the bounds on s).
//
// P. Gill, W. Murray, M. Saunders and M. Wright, Some theoretical properties of an augmented Lagrangian merit
// function, 1992.
import { dot } from '../kernels/vector.js';
import type { Functions } from './functions.js';
import type { Model, Point } from './model.js';

/** With no more than the least penalties, a Hessian that is too small leaves room for tiny steps only. */
const MARGIN = 2;
const FIRST_DAMPING = 1e-4;
/** A residual or a shortfall in the slope that is relatively this small is rounding error, which no penalty can mend. */
const ROUNDING = 1e-13;
const NEGLIGIBLE_VIOLATION = 1e-7;
const LARGEST_PENALTY = 1e30;
const SHORTEST_GRADIENT = 1e-3;

/** The solution of a subproblem. */
export interface Direction {
  /** [n + m]: the change in the variables, then in the linearized rows. */
  readonly step: Float64Array;
  /** [m] */
  readonly multipliers: Float64Array;
}

export class Merit {
  readonly multipliers: Float64Array;
  private readonly model: Model;
  private readonly functions: Functions;
  private readonly penalties: Float64Array;
  private readonly slacks: Float64Array;
  private readonly multiplierStep: Float64Array;
  private readonly slackStep: Float64Array;
  /** The change along the step of the linear terms of the nonlinear rows. */
  private readonly linearChange: Float64Array;
  /** The squared length of each row's gradient. */
  private readonly lengths: Float64Array;
  private readonly work: Float64Array;
  /** The terms for violated bounds, which are taken to be linear along the step: at its start, and their change. */
  private violationTerm = 0;
  private violationChange = 0;
  /** A penalty is not lowered to less than this. It doubles whenever the penalties turn, so they settle in the end. */
  private damping = FIRST_DAMPING;
  private rising = true;

  constructor(model: Model, functions: Functions) {
    const vector = (): Float64Array => new Float64Array(model.problem.nonlinearRows);
    this.model = model;
    this.functions = functions;
    this.multipliers = vector();
    this.penalties = vector();
    this.slacks = vector();
    this.multiplierStep = vector();
    this.slackStep = vector();
    this.linearChange = vector();
    this.lengths = vector();
    this.work = vector();
  }

  get penaltyNorm(): number {
    return Math.sqrt(dot(this.penalties.length, this.penalties, this.penalties));
  }

  /** Forgets the penalties, and takes the leading `multipliers` as the estimates. */
  restart(multipliers: Float64Array): void {
    this.multipliers.set(multipliers.subarray(0, this.multipliers.length));
    this.penalties.fill(0);
    this.damping = FIRST_DAMPING;
  }

  /**
   * Sets up the search from `point`, with penalties that give M a slope of at most -curvature / 2.
   * The `weights` on the rows' violations are infinite outside elastic mode.
   */
  aim(point: Point, { step, multipliers }: Direction, curvature: number, weights: Float64Array): void {
    const { model, slacks } = this;
    const { n, m, nonlinearRows } = model.problem;
    this.violationTerm = this.violationChange = 0;
    for (let i = 0; i < nonlinearRows; i++) {
      const weight = weights[i];
      const target = point.x[n + i] + step[n + i];
      // A row that the subproblem did not pay to violate is treated as it would be outside elastic mode.
      const outside = model.violation(n + i, target) > NEGLIGIBLE_VIOLATION * (1 + Math.abs(target));
      const paid = weight < Infinity && (outside || Math.abs(multipliers[i]) > 0.999 * weight);
      slacks[i] = this.bestSlack(i, point.x[n + i], paid ? weight : Infinity);
      this.slackStep[i] = target - slacks[i];
      this.multiplierStep[i] = multipliers[i] - this.multipliers[i];
      this.linearChange[i] = step[n + i];
      if (!paid) continue;
      const violation = model.violation(n + i, slacks[i]);
      this.violationTerm += weight * violation;
      this.violationChange += weight * (model.violation(n + i, target) - violation);
    }
    model.addProduct(point.jacobian, -1, step, this.linearChange);
    // Mending a linear row that is off by a tolerance may raise f, which must not count against the step.
    for (let i = nonlinearRows; i < m; i++) {
      const price = Math.abs(multipliers[i]) * model.violation(n + i, point.x[n + i]);
      this.violationTerm += price;
      this.violationChange -= price;
    }
    this.updatePenalties(point, step, curvature);
  }

  /** M at `point`, which lies `alpha` along the step. */
  value(point: Point, alpha: number): number {
    const { n } = this.model.problem;
    let sum = this.violationTerm + alpha * this.violationChange;
    for (let i = 0; i < this.slacks.length; i++) {
      const residual = point.x[n + i] - this.slacks[i] - alpha * this.slackStep[i];
      sum += residual * (0.5 * this.penalties[i] * residual - this.multipliers[i] - alpha * this.multiplierStep[i]);
    }
    return this.functions.value(point) + sum;
  }

  /** The derivative of `value` with respect to alpha. */
  slope(point: Point, step: Float64Array, alpha: number): number {
    const { model, work: rowSlope } = this;
    const { n } = model.problem;
    rowSlope.set(this.linearChange);
    model.addProduct(point.jacobian, 1, step, rowSlope);
    let sum = this.violationChange;
    for (let i = 0; i < rowSlope.length; i++) {
      const residual = point.x[n + i] - this.slacks[i] - alpha * this.slackStep[i];
      const multiplier = this.multipliers[i] + alpha * this.multiplierStep[i];
      sum += (this.penalties[i] * residual - multiplier) * (rowSlope[i] - this.slackStep[i]);
      sum -= this.multiplierStep[i] * residual;
    }
    return this.functions.sign * (dot(point.gradient.length, point.gradient, step) + dot(n, model.cost, step)) + sum;
  }

  /** The size of the terms of M, to which its rounding error is proportional. */
  magnitude(point: Point): number {
    const { n } = this.model.problem;
    let sum =
      Math.abs(this.functions.sign) * (Math.abs(point.objective[0]) + Math.abs(this.model.linearObjective(point)));
    for (let i = 0; i < this.slacks.length; i++) {
      const size = Math.abs(point.constraints[i]) + Math.abs(point.x[n + i]);
      sum += size * (Math.abs(this.multipliers[i]) + Math.abs(this.multiplierStep[i]));
    }
    return 1 + sum + this.violationTerm;
  }

  /** Moves the multipliers with an accepted step. */
  advance(alpha: number): void {
    for (let i = 0; i < this.multipliers.length; i++) this.multipliers[i] += alpha * this.multiplierStep[i];
  }

  /** The slack that minimizes M for a row with this value. */
  private bestSlack(i: number, value: number, weight: number): number {
    const { n, lower, upper } = this.model.problem;
    const penalty = this.penalties[i];
    if (penalty === 0) return weight === Infinity ? this.model.clamp(n + i, value) : value;
    const free = value - this.multipliers[i] / penalty;
    if (free < lower[n + i]) return Math.min(lower[n + i], free + weight / penalty);
    return free > upper[n + i] ? Math.max(upper[n + i], free - weight / penalty) : free;
  }

  /**
   * The slope is linear in the penalties, with coefficients -r_i^2: the least that suffice are multiples of those. They are
   * reckoned for rows whose gradients have length 1, so that the units of a row do not decide its share.
   */
  private updatePenalties(point: Point, step: Float64Array, curvature: number): void {
    const { penalties, slacks, lengths, work: squares } = this;
    const { n } = this.model.problem;
    const before = this.penaltyNorm;
    let shortfall = this.slope(point, step, 0) + 0.5 * curvature;
    this.model.squaredRowLengths(point.jacobian, lengths);
    for (let i = 0; i < penalties.length; i++) {
      const residual = point.x[n + i] - slacks[i];
      shortfall += penalties[i] * residual ** 2;
      lengths[i] = Math.max(lengths[i], SHORTEST_GRADIENT ** 2);
      squares[i] =
        Math.abs(residual) > ROUNDING * (1 + Math.abs(point.constraints[i])) ? residual ** 2 / lengths[i] : 0;
    }
    const norm = dot(squares.length, squares, squares);
    const factor = shortfall > ROUNDING * this.magnitude(point) && norm > 0 ? (MARGIN * shortfall) / norm : 0;
    for (let i = 0; i < penalties.length; i++) {
      const least = Math.min((factor * squares[i]) / lengths[i], LARGEST_PENALTY);
      const floor = least + this.damping / lengths[i];
      penalties[i] = Math.max(least, penalties[i] < 4 * floor ? penalties[i] : Math.sqrt(penalties[i] * floor));
    }
    const after = this.penaltyNorm;
    if (after !== before && after > before !== this.rising) {
      this.rising = after > before;
      this.damping *= 2;
    }
  }
}
