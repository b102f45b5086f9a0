// Elastic mode: the nonlinear rows may be violated, at a price that rises until they are met or cannot be.
import { dot } from '../kernels/vector.js';
import type { ElasticEvent } from './observer.js';
import { largestElasticGap, multiplierSize } from './optimality.js';
import type { Run } from './run.js';

/** The weight rises at most to this multiple of 1 + |g|, where the objective has ceased to matter. */
const LARGEST_RELATIVE_WEIGHT = 1e10;
const FIRST_TOLERANCE = 0.03;
const CLOSE_TO_LIMIT = 0.9;
const MOST_CORNERINGS = 10;

export class ElasticMode {
  active = false;
  /** The price of a unit of violation in a scaled row. */
  weight = 0;
  /** The same price for each unscaled nonlinear row; infinite until the mode starts. */
  readonly rowWeights: Float64Array;
  private readonly run: Run;
  private unit = 1;
  private raises = 0;
  private cornerings = 0;

  constructor(run: Run) {
    this.run = run;
    this.rowWeights = new Float64Array(run.model.problem.nonlinearRows).fill(Infinity);
  }

  /** The weight with which the mode would start. */
  get firstWeight(): number {
    return this.run.settings.elasticWeight * this.gradientSize();
  }

  /** Whether the subproblem has priced some nonlinear row above that weight. */
  get multipliersTooLarge(): boolean {
    const { model, subproblem, settings } = this.run;
    let largest = 0;
    for (let i = 0; i < this.rowWeights.length; i++) {
      largest = Math.max(largest, Math.abs(subproblem.multipliers[i]) * subproblem.scales[model.problem.n + i]);
    }
    return largest > settings.elasticWeight && largest > this.firstWeight;
  }

  /** Whether the iterate is infeasible, and the subproblem has paid to leave it so. */
  get violated(): boolean {
    return this.run.lastQp?.status === 'elastic-optimal' && !this.run.measures.feasible;
  }

  /** Accuracy is wasted on a weight that is about to be raised, so the test starts loose and tightens with each raise. */
  get wantsRaise(): boolean {
    return this.solvedTo(Math.max(this.run.settings.majorOptimalityTolerance, FIRST_TOLERANCE * 0.3 ** this.raises));
  }

  get provesInfeasible(): boolean {
    return this.heaviest && this.solvedTo(this.run.settings.majorOptimalityTolerance);
  }

  start(reason: ElasticEvent['reason']): void {
    this.active = true;
    this.unit = this.gradientSize();
    this.run.subproblem.makeElastic(0, this.rowWeights.length);
    this.setWeight(this.firstWeight, reason);
  }

  /** Returns false if the weight is already as large as it may be. */
  raise(): boolean {
    if (this.heaviest) return false;
    this.raises++;
    this.setWeight(this.weight > 0 ? 10 * this.weight : this.unit, 'weight-raised');
    return true;
  }

  /** The rows that are close to the violation limit, and that the subproblem has paid to take beyond it. */
  corneredRows(): number[] {
    const { model, point, subproblem, violationLimits, lastQp } = this.run;
    if (lastQp?.status !== 'elastic-optimal') return [];
    return [...violationLimits.keys()].filter((i) => {
      const j = model.problem.n + i;
      const [now, next] = [point.x[j], point.x[j] + subproblem.step[j]].map((value) => model.violation(j, value));
      return now > CLOSE_TO_LIMIT * violationLimits[i] && next > violationLimits[i];
    });
  }

  /**
   * Makes those rows dearer. A rise in the weight alone would not help where they are being traded against other rows.
   * Returns false if neither can go further.
   */
  raiseCornered(): boolean {
    const { model, subproblem } = this.run;
    if (this.cornerings++ >= MOST_CORNERINGS) return this.raise();
    const scales = subproblem.scales.slice();
    for (const i of this.corneredRows()) scales[model.problem.n + i] /= 4;
    subproblem.rescale(scales);
    this.followScales();
    return true;
  }

  /** Goes back to the first weight. */
  lower(): void {
    this.raises = 0;
    this.setWeight(this.run.settings.elasticWeight * this.unit, 'infeasible');
  }

  followScales(): void {
    if (!this.active) return;
    const { model, subproblem } = this.run;
    for (let i = 0; i < this.rowWeights.length; i++) {
      this.rowWeights[i] = this.weight / subproblem.scales[model.problem.n + i];
    }
  }

  private get heaviest(): boolean {
    return this.weight >= LARGEST_RELATIVE_WEIGHT * this.unit;
  }

  /** Whether an infeasible iterate is optimal for the elastic problem, to this tolerance. */
  private solvedTo(tolerance: number): boolean {
    const { model, point, subproblem, measures } = this.run;
    if (!this.violated || measures.optimality > tolerance) return false;
    const gap = largestElasticGap(model, point, subproblem.multipliers, this.rowWeights);
    return gap <= tolerance * multiplierSize(subproblem.multipliers);
  }

  private setWeight(weight: number, reason: ElasticEvent['reason']): void {
    this.weight = weight;
    this.followScales();
    this.run.observer.elastic?.({ reason, totalMinors: this.run.subproblem.iterations, weight });
  }

  /** 1 + |g|, for the scaled gradient of the nonlinear objective and the objective row. */
  private gradientSize(): number {
    const { cost } = this.run.subproblem;
    return 1 + Math.sqrt(dot(cost.length, cost, cost));
  }
}
