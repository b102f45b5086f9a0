// The first-order tests, on the unscaled problem.
import type { Model, Point } from './model.js';
import type { SparseSqpSettings } from './types.js';

/** The largest magnitude among the variables and the rows that have a bound, and at least 1. */
export function solutionSize({ problem }: Model, { x }: Point): number {
  const { n, lower, upper } = problem;
  let size = 1;
  for (let j = 0; j < x.length; j++) {
    if (j < n || lower[j] > -Infinity || upper[j] < Infinity) size = Math.max(size, Math.abs(x[j]));
  }
  return size;
}

/** The largest violation among the rows from `first` up to `end`. */
export function largestViolation(model: Model, { x }: Point, first: number, end: number): number {
  const { n } = model.problem;
  let largest = 0;
  for (let j = n + first; j < n + end; j++) largest = Math.max(largest, model.violation(j, x[j]));
  return largest;
}

/** The sum of the violations of the nonlinear rows. */
export function totalViolation(model: Model, { x }: Point): number {
  const { n, nonlinearRows } = model.problem;
  let sum = 0;
  for (let j = n; j < n + nonlinearRows; j++) sum += model.violation(j, x[j]);
  return sum;
}

/** max(1, sum of |pi_i| / sqrt(m)), by which the gaps are divided so that the scale of the objective drops out. */
export function multiplierSize(pi: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < pi.length; i++) sum += Math.abs(pi[i]);
  return Math.max(1, sum / Math.sqrt(pi.length || 1));
}

/** The largest complementarity gap: a reduced cost times the distance, up to 1, from the bound that its sign names. */
export function largestGap({ problem }: Model, { x }: Point, reducedCosts: Float64Array): number {
  const { lower, upper } = problem;
  let largest = 0;
  for (let j = 0; j < x.length; j++) {
    const cost = reducedCosts[j];
    const distance = cost > 0 ? x[j] - lower[j] : upper[j] - x[j];
    largest = Math.max(largest, Math.abs(cost) * Math.min(distance, 1));
  }
  return largest;
}

/** The further gap of the elastic problem, in which the multiplier of a violated row must equal its weight. */
export function largestElasticGap(model: Model, { x }: Point, pi: Float64Array, weights: Float64Array): number {
  const { n, nonlinearRows, lower } = model.problem;
  let largest = 0;
  for (let i = 0; i < nonlinearRows; i++) {
    const pull = x[n + i] < lower[n + i] ? pi[i] : -pi[i];
    largest = Math.max(largest, Math.abs(weights[i] - pull) * Math.min(model.violation(n + i, x[n + i]), 1));
  }
  return largest;
}

/** How near a point is to a solution, by the multipliers of the subproblem at it. */
export interface Measures {
  /** The largest violation of a nonlinear row, over the size of the solution. */
  readonly feasibility: number;
  /** The largest gap, over the size of the multipliers. */
  readonly optimality: number;
  /** Whether the nonlinear rows pass the major test, and the linear ones the minor. */
  readonly feasible: boolean;
  readonly optimal: boolean;
}

export function measure(model: Model, point: Point, reducedCosts: Float64Array, settings: SparseSqpSettings): Measures {
  const { n, m, nonlinearRows } = model.problem;
  const size = solutionSize(model, point);
  const feasibility = largestViolation(model, point, 0, nonlinearRows) / size;
  const linear = largestViolation(model, point, nonlinearRows, m) / size;
  const optimality = largestGap(model, point, reducedCosts) / multiplierSize(reducedCosts.subarray(n));
  return {
    feasibility,
    optimality,
    feasible: feasibility <= settings.majorFeasibilityTolerance && linear <= settings.minorFeasibilityTolerance,
    optimal: optimality <= settings.majorOptimalityTolerance,
  };
}
