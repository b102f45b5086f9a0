// The tests for a solution, at the current iterate and with the working set of its subproblem.
import { AT_UPPER, FREE, type Outcome } from '../dense-qp/types.js';
import { diagonalRatio, norm } from '../dense-qp/vectors.js';
import { multiplyUpperTransposed } from '../kernels/rotations.js';
import { timesFactor } from './hessian.js';
import { firstNonlinear, type Run } from './state.js';
import type { MajorIteration } from './types.js';
import { rowRounding } from './vectors.js';

/** Each ratio is a measure over its tolerance, and so passes at 1 or less. */
export interface Progress {
  readonly stepRatio: number;
  readonly gradientRatio: number;
  readonly residualRatio: number;
  /** The norm of the residuals of the nonlinear constraints that are violated or in the working set. */
  readonly violation: number;
}

/** The multipliers may leave this many times the tolerance of the gradient unexplained. */
const MULTIPLIER_ALLOWANCE = 10;

/** The distance to the bound at which a constraint is held, or else its violation. */
function residualOf({ state, shiftedLower, shiftedUpper }: Run, k: number): number {
  if (state[k] <= FREE) return Math.max(0, shiftedLower[k], -shiftedUpper[k]);
  return Math.abs(state[k] === AT_UPPER ? shiftedUpper[k] : shiftedLower[k]);
}

/** |Hp|: by the subproblem's optimality conditions, the part of the gradient that its multipliers do not explain. */
function unexplainedGradient(run: Run): number {
  const product = timesFactor(run, run.direction, run.scratch[0]);
  multiplyUpperTransposed(product.length, run.factor.values, run.factor.rowStride, product);
  return norm(product);
}

export function measureProgress(run: Run, outcome: Outcome): Progress {
  const { x, gradient, state, tolerance, settings, scalars, direction } = run;
  const first = firstNonlinear(run);
  const { n, linear } = run.problem;
  const root = Math.sqrt(settings.optimalityTolerance);
  let [free, squares, residualRatio] = [0, 0, 0];
  for (let j = 0; j < x.length; j++) if (state[j] <= FREE) free += gradient[j] ** 2;
  for (let k = 0; k < state.length; k++) {
    const residual = residualOf(run, k);
    if (k >= first) squares += residual ** 2;
    // A linear row cannot be met more closely than its value can be computed.
    const rounding =
      k >= n && k < first && residual > tolerance[k] ? rowRounding(linear.values, linear.ld, k - n, x) : 0;
    residualRatio = Math.max(residualRatio, residual / (tolerance[k] + rounding));
  }
  const allowed = root * (1 + Math.max(1 + Math.abs(scalars.objective), Math.sqrt(free)));
  let gradientRatio = outcome.status === 'optimal' ? outcome.reducedGradientNorm / allowed : Infinity;
  if (gradientRatio <= 1) {
    const unexplained = unexplainedGradient(run) / (MULTIPLIER_ALLOWANCE * (allowed + root * norm(gradient)));
    gradientRatio = Math.max(gradientRatio, unexplained);
  }
  const stepRatio = norm(direction, 0, x.length) / (root * (1 + norm(x)));
  return { stepRatio, gradientRatio, residualRatio, violation: Math.sqrt(squares) };
}

export function describeIteration(run: Run, outcome: Outcome, progress: Progress): MajorIteration {
  const { scalars, state, problem, penalties, factor } = run;
  const active = (from: number, to: number): number => state.subarray(from, to).filter((one) => one > FREE).length;
  return {
    first: scalars.subproblems === 1,
    major: scalars.major,
    minors: scalars.minors,
    step: scalars.step,
    evaluations: scalars.evaluations,
    merit: scalars.merit,
    reducedGradient: outcome.reducedGradientNorm,
    violation: progress.violation,
    degreesOfFreedom: Math.max(0, problem.n - active(0, state.length)),
    activeBounds: active(0, problem.n),
    activeLinear: active(problem.n, firstNonlinear(run)),
    activeNonlinear: active(firstNonlinear(run), state.length),
    penalty: scalars.elastic ? scalars.elasticWeight * Math.sqrt(penalties.length) : norm(penalties),
    conditionH: diagonalRatio(problem.n, factor.values, factor.rowStride) ** 2,
    conditionHz: outcome.conditionR ** 2,
    conditionT: outcome.conditionT,
    stepSmall: progress.stepRatio <= 1,
    gradientSmall: progress.gradientRatio <= 1,
    violationSmall: progress.residualRatio <= 1,
    updateModified: scalars.updateModified === 1,
    infeasible: scalars.elastic === 1,
    central: scalars.centralAtX === 1,
    longStep: scalars.longStep === 1,
    refactorized: scalars.refactorized === 1,
  };
}
