// The current point of an unconstrained solve, and one line search from it.
import { norm } from '../dense-qp/vectors.js';
import type { Arena } from '../kernels/arena.js';
import { VECTOR_KERNELS, type VectorKernels } from '../kernels/vector.js';
import {
  advanceLineSearch,
  createLineSearch,
  startLineSearch,
  type LineSearchStatus,
} from '../line-search/line-search.js';
import { EPSILON, SAFE_MINIMUM } from '../precision.js';
import { InverseHessian } from './inverse-hessian.js';
import type { Iterate, Objective, Progress, Settings } from './types.js';

/** `cut-short`: the trials ran out while the step was still being shortened; the next search starts from there. */
export type StepResult = 'moved' | 'cut-short' | 'failed' | 'bound-too-small';

const MOST_TRIALS = 11;

export class Descent {
  readonly progress: Progress;
  readonly hessian: InverseHessian;
  x: Float64Array;
  gradient: Float64Array;
  /** Whether the bound on the step, or a point where F is not finite, has held a search back since the last free one. */
  obstructed = false;
  private trialX: Float64Array;
  private trialGradient: Float64Array;
  private bestGradient: Float64Array;
  private readonly objective: Objective;
  private readonly settings: Settings;
  private readonly vectors: VectorKernels;
  private readonly search = createLineSearch();
  /** Where the next search starts, if the last one left its work unfinished. */
  private resumedStep: number | undefined;

  /** How many reals it takes from its arena. */
  static reals(n: number, pairs: number): number {
    return 5 * n + InverseHessian.reals(n, pairs);
  }

  constructor(objective: Objective, start: Iterate, settings: Settings, pairs: number, arena: Arena) {
    const n = start.x.length;
    this.objective = objective;
    this.settings = settings;
    this.vectors = arena.kernels(VECTOR_KERNELS);
    this.x = arena.reals(n);
    this.gradient = arena.reals(n);
    this.trialX = arena.reals(n);
    this.trialGradient = arena.reals(n);
    this.bestGradient = arena.reals(n);
    this.hessian = new InverseHessian(n, pairs, arena);
    this.x.set(start.x);
    this.gradient.set(start.gradient);
    const [gradientNorm, xNorm] = [this.norm(this.gradient), this.norm(this.x)];
    this.progress = { iteration: 0, step: 0, evaluations: 1, value: start.value, gradientNorm, xNorm, move: 0 };
  }

  /** Searches along -H g, and moves if a lower point is found. */
  step(): StepResult {
    const { progress, settings, search } = this;
    const uphill = this.hessian.multiply(this.gradient);
    let slope = -this.vectors.dot(uphill.length, uphill, this.gradient);
    if (slope === -Infinity && this.hessian.isEmpty) {
      // The gradient's square overflows, but the slope along a unit vector does not.
      for (let j = 0; j < uphill.length; j++) uphill[j] /= progress.gradientNorm;
      slope = -progress.gradientNorm;
    }
    const length = this.norm(uphill);
    progress.step = progress.move = 0;
    if (!(slope < 0 && Number.isFinite(slope + length))) return 'failed';
    if (settings.maxStepLength <= settings.functionPrecision * (1 + progress.xNorm)) return 'bound-too-small';
    startLineSearch(search, {
      value: progress.value,
      slope,
      firstStep: this.resumedStep ?? this.firstStep(slope),
      maxStep: Math.min(1 / SAFE_MINIMUM, settings.maxStepLength / length),
      minStep: (EPSILON * progress.xNorm) / length,
      tolerance: settings.lineSearchTolerance,
      noise: settings.functionPrecision * (1 + Math.abs(progress.value)),
      maxTrials: MOST_TRIALS,
    });
    this.resumedStep = undefined;
    const status = this.runSearch(uphill);
    const levelled = Math.abs(search.bestSlope) < -slope;
    this.obstructed = search.best >= search.maxStep || search.otherValue === Infinity || (this.obstructed && !levelled);
    if (status === 'accepted') {
      this.move(uphill, length);
      return 'moved';
    }
    if (search.trials < MOST_TRIALS || search.other * -slope <= search.noise || search.other <= search.minStep)
      return 'failed';
    this.resumedStep = search.other / 10;
    return 'cut-short';
  }

  /** A quasi-Newton direction has its own length. That of steepest descent has none, and the estimate gives it one. */
  private firstStep(slope: number): number {
    const guess = (2 * Math.abs(this.progress.value - this.settings.estimatedOptimum)) / -slope;
    return this.hessian.isEmpty && guess > 0 ? Math.min(1, guess) : 1;
  }

  private runSearch(uphill: Float64Array): LineSearchStatus {
    const { search, vectors, trialX } = this;
    const n = trialX.length;
    let status: LineSearchStatus;
    do {
      const gradient = this.trialGradient;
      vectors.addScaled(n, this.x, -search.step, uphill, trialX);
      const value = this.objective(trialX, gradient);
      this.progress.evaluations++;
      status = advanceLineSearch(search, value, -vectors.dot(n, gradient, uphill));
      if (search.improved) {
        this.trialGradient = this.bestGradient;
        this.bestGradient = gradient;
      }
    } while (status === 'evaluate');
    return status;
  }

  private move(uphill: Float64Array, length: number): void {
    const { progress, search, x, gradient } = this;
    if (!search.improved) this.vectors.addScaled(x.length, x, -search.step, uphill, this.trialX);
    // On a straight or concave slope the direction keeps its length, and a unit step could be lost in the rounding of x.
    if (!this.hessian.update(-search.step, this.bestGradient, gradient)) this.resumedStep = search.step;
    this.x = this.trialX;
    this.trialX = x;
    this.gradient = this.bestGradient;
    this.bestGradient = gradient;
    progress.step = search.step;
    progress.move = search.step * length;
    progress.value = search.bestValue;
    progress.gradientNorm = this.norm(this.gradient);
    progress.xNorm = this.norm(this.x);
  }

  private norm(vector: Float64Array): number {
    const square = this.vectors.dot(vector.length, vector, vector);
    return square === Infinity ? norm(vector) : Math.sqrt(square);
  }
}
