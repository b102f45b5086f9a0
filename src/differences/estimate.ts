// Estimating a gradient and a Hessian by differences, each variable with an interval of its own.
import {
  DIAGNOSIS,
  firstTrialInterval,
  selectInterval,
  type IntervalRequest,
  type IntervalSearch,
} from './interval.js';

/** What is to be estimated, and from what. */
export type Task = 'diagonal-from-values' | 'hessian-from-gradients' | 'hessian-from-values';

export interface EstimationProblem {
  readonly task: Task;
  /** It is perturbed in place, and restored. */
  readonly x: Float64Array;
  readonly value: number;
  /** The gradient at x, for a Hessian from gradients. */
  readonly gradient: Float64Array;
  /** The relative error in 1 + |f|. */
  readonly precision: number;
  /** The first trial interval of each variable; one that is not positive is chosen here. */
  readonly firstTrials: Float64Array;
  /** Returns the function at x, and writes the gradient if given an array for it. */
  readonly evaluate: (x: Float64Array, gradient?: Float64Array) => number;
}

export type Finding = keyof typeof DIAGNOSIS | 'disagreeing';

export interface VariableEstimate {
  readonly finding: Finding;
  readonly forward: number;
  readonly central: number;
  readonly errorBound: number;
  readonly derivative: number;
  readonly secondDerivative: number;
  /** Those that chose the intervals. */
  readonly evaluations: number;
}

const FINDINGS = ['regular', 'constant', 'linear', 'singular'] as const;
/** Half a decimal place: 10^-0.5. */
const AGREEMENT = 0.31622776601683794;

function shifted({ x, evaluate }: EstimationProblem, j: number, offset: number, gradient?: Float64Array): number {
  const original = x[j];
  x[j] = original + offset;
  const value = evaluate(x, gradient);
  x[j] = original;
  return value;
}

/** Mixed second differences need longer intervals, with less rounding error, than a gradient does. */
function requestFor({ task, x, precision, firstTrials }: EstimationProblem, j: number, value: number): IntervalRequest {
  const mixed = task === 'hessian-from-values';
  const usual = mixed ? 2 * (1 + Math.abs(x[j])) * precision ** 0.25 : firstTrialInterval(x[j], precision);
  return {
    value,
    precision,
    firstTrial: firstTrials[j] > 0 ? firstTrials[j] : usual,
    conditionLimit: mixed ? 0.01 : 0.1,
  };
}

function findingOf({ diagnosis, slope }: IntervalSearch, forwardSlope: () => number): Finding {
  if (diagnosis !== DIAGNOSIS.regular) return FINDINGS[diagnosis];
  const forward = forwardSlope();
  return Math.abs(forward - slope) <= AGREEMENT * Math.abs(forward) ? 'regular' : 'disagreeing';
}

function estimateOf(
  search: IntervalSearch,
  finding: Finding,
  derivative: number,
  secondDerivative: number,
): VariableEstimate {
  const { forward, central, errorBound, trials } = search;
  return { finding, forward, central, errorBound, derivative, secondDerivative, evaluations: 2 * trials };
}

/** The first and second derivatives in variable j, from the function's values. */
export function estimateFromValues(problem: EstimationProblem, j: number): VariableEstimate {
  const search = selectInterval(requestFor(problem, j, problem.value), (offset) => shifted(problem, j, offset));
  const finding = findingOf(search, () => (shifted(problem, j, search.forward) - problem.value) / search.forward);
  return estimateOf(search, finding, search.slope, search.curvature);
}

/** Column j of the Hessian, from the gradient, over the interval that suits the gradient's element j. */
export function estimateFromGradients(problem: EstimationProblem, j: number, column: Float64Array): VariableEstimate {
  const { gradient } = problem;
  const search = selectInterval(requestFor(problem, j, gradient[j]), (offset) =>
    Number.isFinite(shifted(problem, j, offset, column)) ? column[j] : NaN,
  );
  shifted(problem, j, search.forward, column);
  for (let i = 0; i < column.length; i++) column[i] = (column[i] - gradient[i]) / search.forward;
  const finding = column.every(Number.isFinite) ? findingOf(search, () => column[j]) : 'singular';
  return estimateOf(search, finding, gradient[j], column[j]);
}

/** The whole Hessian, by columns, from the function's values and each variable's estimate. */
export function estimateHessian(
  problem: EstimationProblem,
  estimates: readonly VariableEstimate[],
  hessian: Float64Array,
): void {
  const { x, value } = problem;
  const n = x.length;
  const single = estimates.map(({ central }, j) => shifted(problem, j, central));
  for (let j = 0; j < n; j++) {
    const original = x[j];
    hessian[j + j * n] = estimates[j].secondDerivative;
    x[j] = original + estimates[j].central;
    for (let i = 0; i < j; i++) {
      const both = shifted(problem, i, estimates[i].central);
      hessian[i + j * n] = hessian[j + i * n] =
        (both - single[i] - (single[j] - value)) / (estimates[i].central * estimates[j].central);
    }
    x[j] = original;
  }
}
