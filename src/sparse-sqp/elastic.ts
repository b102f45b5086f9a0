// Elastic mode: the nonlinear rows may be violated, at a price that rises until they are met or cannot be.
import { dot } from '../kernels/vector.js';
import type { ElasticEvent } from './observer.js';
import type { Run } from './run.js';

/** The weight rises at most to this multiple of 1 + |g|, where the objective has ceased to matter. */
const LARGEST_RELATIVE_WEIGHT = 1e10;

export class ElasticMode {
  active = false;
  /** The price of a unit of violation in a scaled row. */
  weight = 0;
  /** How often it has been raised. */
  raises = 0;
  /** The same price for each unscaled nonlinear row; infinite until the mode starts. */
  readonly rowWeights: Float64Array;
  private readonly run: Run;
  private unit = 1;

  constructor(run: Run) {
    this.run = run;
    this.rowWeights = new Float64Array(run.model.problem.nonlinearRows).fill(Infinity);
  }

  /** Whether the subproblem has priced some nonlinear row above the weight with which the mode would start. */
  get multipliersTooLarge(): boolean {
    const { model, subproblem, settings } = this.run;
    let largest = 0;
    for (let i = 0; i < this.rowWeights.length; i++) {
      largest = Math.max(largest, Math.abs(subproblem.multipliers[i]) * subproblem.scales[model.problem.n + i]);
    }
    return largest > settings.elasticWeight && largest > settings.elasticWeight * this.gradientSize();
  }

  start(reason: ElasticEvent['reason']): void {
    this.active = true;
    this.unit = this.gradientSize();
    this.run.subproblem.makeElastic(0, this.rowWeights.length);
    this.setWeight(this.run.settings.elasticWeight * this.unit, reason);
  }

  /** Returns false if the weight is already as large as it may be. */
  raise(): boolean {
    if (this.weight >= LARGEST_RELATIVE_WEIGHT * this.unit) return false;
    this.raises++;
    this.setWeight(this.weight > 0 ? 10 * this.weight : this.unit, 'weight-raised');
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
