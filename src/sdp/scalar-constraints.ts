// The scalar inequalities g(x) >= 0 in the augmented Lagrangian, where each has the term u p phi(g / p). phi is the
// quadratic-logarithmic function of Ben-Tal and Zibulevsky (SIAM J. Optim. 7, 1997), with the joint at 1/2.
import type { Storage } from '../kernels/storage.js';
import type { Point } from './point.js';
import type { Polynomials } from './polynomials.js';
import type { Model } from './presolve.js';

function phi(t: number): number {
  return t <= 0.5 ? t * (0.5 * t - 1) : -0.25 * Math.log(2 * t) - 0.375;
}

/** No multiplier falls below this, so that none underflows. */
export const LEAST_MULTIPLIER = 1e-100;

export class ScalarConstraints {
  /** p, which `setPenalty` changes. */
  penalty = 1;
  readonly count: number;
  /** u. */
  readonly multipliers: Float64Array;
  /** -u phi'(g / p): the multipliers that make the gradient of the Lagrangian that of the augmented Lagrangian. */
  readonly estimates: Float64Array;
  /** The size of each constraint's coefficients. Its penalty is p times this, so its units make no difference. */
  readonly scales: Float64Array;
  /** The penalty of each constraint. */
  private readonly penalties: Float64Array;
  /** For each group, the sum of its curvatures. */
  readonly groupCurvatures: Float64Array;
  /** The second derivative of each term with respect to g. */
  private readonly curvatures: Float64Array;
  private readonly groups: Int32Array;
  private readonly cells: Int32Array;
  private readonly signs: Float64Array;
  private readonly limits: Float64Array;
  private readonly point: Point;
  private readonly polynomials: Polynomials;

  constructor({ sides, polynomials }: Model, point: Point, storage: Storage) {
    const { cellStarts, entryStarts, coefficients } = polynomials;
    this.count = sides.length;
    this.point = point;
    [this.multipliers, this.estimates, this.scales, this.signs, this.limits, this.curvatures] = [0, 1, 2, 3, 4, 5].map(
      () => storage.reals(this.count),
    );
    this.penalties = storage.reals(this.count);
    this.polynomials = polynomials;
    [this.groups, this.cells] = [storage.integers(this.count), storage.integers(this.count)];
    this.groupCurvatures = storage.reals(cellStarts.length);
    for (let k = 0; k < this.cells.length; k++) {
      const { group, sign, limit } = sides[k];
      [this.groups[k], this.cells[k], this.signs[k], this.limits[k]] = [group, cellStarts[group], sign, limit];
      let largest = 0;
      for (let e = entryStarts[group]; e < entryStarts[group + 1]; e++)
        largest = Math.max(largest, Math.abs(coefficients[e]));
      this.scales[k] = largest || 1;
    }
  }

  /** g, for constraint k. */
  slack(k: number): number {
    return this.signs[k] * (this.point.values[this.cells[k]] - this.limits[k]);
  }

  /** g at x = 0. */
  constant(k: number, constants: Float64Array): number {
    return this.signs[k] * (constants[this.cells[k]] - this.limits[k]);
  }

  setPenalty(penalty: number): void {
    this.penalty = penalty;
    for (let k = 0; k < this.count; k++) this.penalties[k] = penalty * this.scales[k];
  }

  /**
   * A rounding error e in g puts an error of u e / p in its estimate. This raises the penalty of each constraint that
   * is active to `tolerance`, though not past `largest`, until the error that it puts in the gradient is within `noise`.
   */
  limitNoise(noise: number, tolerance: number, largest: number): void {
    const { entryStarts, entryVariables } = this.polynomials;
    const { x, slopes } = this.point;
    for (let k = 0; k < this.count; k++) {
      if (Math.abs(this.slack(k)) > tolerance) continue;
      let size = Math.abs(this.limits[k]);
      for (let e = entryStarts[this.groups[k]]; e < entryStarts[this.groups[k] + 1]; e++)
        size += Math.abs(slopes[e] * x[entryVariables[e]]);
      const quiet = Math.min(largest, (Number.EPSILON * size * this.estimates[k]) / noise);
      this.penalties[k] = Math.max(this.penalties[k], quiet * this.scales[k]);
    }
  }

  /** The largest violation, with each in units of its constraint's coefficients. */
  scaledViolation(): number {
    let worst = 0;
    for (let k = 0; k < this.count; k++) worst = Math.max(worst, -this.slack(k) / this.scales[k]);
    return worst;
  }

  /** The sum of the terms. */
  term(): number {
    let sum = 0;
    for (let k = 0; k < this.count; k++) {
      const penalty = this.penalties[k];
      sum += this.multipliers[k] * penalty * phi(this.slack(k) / penalty);
    }
    return sum;
  }

  updateEstimates(): void {
    const { multipliers, curvatures, groupCurvatures } = this;
    groupCurvatures.fill(0);
    for (let k = 0; k < this.count; k++) {
      const penalty = this.penalties[k];
      const t = this.slack(k) / penalty;
      this.estimates[k] = multipliers[k] * (t <= 0.5 ? 1 - t : 0.25 / t);
      curvatures[k] = (multipliers[k] / penalty) * (t <= 0.5 ? 1 : 0.25 / (t * t));
      groupCurvatures[this.groups[k]] += curvatures[k];
    }
    this.weighCells();
  }

  /** Gives the cells their weights in the Lagrangian, from the estimates. */
  weighCells(): void {
    const { cells } = this;
    const { weights } = this.point;
    for (let k = 0; k < this.count; k++) weights[cells[k]] = 0;
    for (let k = 0; k < this.count; k++) weights[cells[k]] -= this.signs[k] * this.estimates[k];
  }

  violation(): number {
    let worst = 0;
    for (let k = 0; k < this.count; k++) worst = Math.max(worst, -this.slack(k));
    return worst;
  }

  /** Raises by `factor` each multiplier that its estimate has outgrown by more. Returns whether there was one. */
  catchUp(factor: number): boolean {
    const { multipliers, estimates } = this;
    let raised = false;
    for (let k = 0; k < this.count; k++) {
      if (!(estimates[k] > factor * multipliers[k])) continue;
      multipliers[k] *= factor;
      raised = true;
    }
    return raised;
  }

  /**
   * After the multipliers and the penalty have been updated: sets the cells' weights to the old curvature times the
   * change in g that would keep each estimate as it is.
   */
  weighDrift(): void {
    const { cells, point } = this;
    for (let k = 0; k < this.count; k++) point.weights[cells[k]] = 0;
    for (let k = 0; k < this.count; k++) {
      const ratio = this.estimates[k] / this.multipliers[k];
      const slack = this.penalties[k] * (ratio >= 0.5 ? 1 - ratio : 0.25 / ratio);
      point.weights[cells[k]] += this.signs[k] * this.curvatures[k] * (slack - this.slack(k));
    }
  }

  /** Moves each multiplier to its estimate, but by no more than the factor `restriction` either way. */
  updateMultipliers(restriction: number): void {
    const { multipliers, estimates } = this;
    for (let k = 0; k < this.count; k++) {
      multipliers[k] = Math.max(
        Math.min(estimates[k], multipliers[k] / restriction),
        multipliers[k] * restriction,
        LEAST_MULTIPLIER,
      );
    }
  }
}
