// The augmented Lagrangian merit function of Gill, Murray, Saunders and Wright (SOL 86-6R):
//
//   F(x) - sum estimate_i r_i + sum penalty_i r_i^2 / 2,   where r = c(x) - slack.
//
// Along a search, the estimates move towards the subproblem's multipliers and the slacks towards its row values. After
// an elastic subproblem it is F(x) + weight |violation|^2 / 2 instead.
import { norm } from '../dense-qp/vectors.js';
import { combineRows } from '../kernels/rotations.js';
import { addScaled, dot } from '../kernels/vector.js';
import { objectiveValue } from './evaluation.js';
import { firstNonlinear, type Run } from './state.js';
import { clamp } from './vectors.js';

/** With no more than the least penalties, a search along the direction can hardly see the violations fall. */
const PENALTY_SURPLUS = 2;
const SHORT_STEP = 0.2;
const MOST_SHORT_STEPS = 5;

/** How far a value of nonlinear constraint i lies beyond its bounds, with its sign. */
export function excess(run: Run, i: number, value: number): number {
  const k = firstNonlinear(run) + i;
  return value - clamp(value, run.lower[k], run.upper[k]);
}

/** The Euclidean norm of the nonlinear constraints' violations. */
export function violationOf(run: Run, values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += excess(run, i, values[i]) ** 2;
  return Math.sqrt(sum);
}

function slackRate(run: Run, i: number): number {
  const k = firstNonlinear(run) + i;
  return clamp(run.constraints.values[i] + run.direction[k], run.lower[k], run.upper[k]) - run.slacks[i];
}

/** r_i, for the value that the constraint has at this step. */
export function residual(run: Run, i: number, value: number, step: number): number {
  return run.scalars.elastic ? excess(run, i, value) : value - (run.slacks[i] + step * slackRate(run, i));
}

export function meritValue(run: Run, objective: number, values: Float64Array, step: number): number {
  const { scalars, estimates, multipliers, penalties } = run;
  if (scalars.elastic) return objective + (scalars.elasticWeight * violationOf(run, values) ** 2) / 2;
  const first = firstNonlinear(run);
  let sum = 0;
  for (let i = 0; i < values.length; i++) {
    const r = residual(run, i, values[i], step);
    sum += r * ((penalties[i] * r) / 2 - (estimates[i] + step * (multipliers[first + i] - estimates[i])));
  }
  return objective + sum;
}

/** The slope, from that of the objective and those of the constraints, which start at `rates[at]`. */
function meritSlope(
  run: Run,
  slope: number,
  values: Float64Array,
  rates: Float64Array,
  at: number,
  step: number,
): number {
  const { scalars, estimates, multipliers, penalties } = run;
  const first = firstNonlinear(run);
  for (let i = 0; i < values.length; i++) {
    const r = residual(run, i, values[i], step);
    if (scalars.elastic) slope += scalars.elasticWeight * r * rates[at + i];
    else {
      const estimateRate = multipliers[first + i] - estimates[i];
      const weight = penalties[i] * r - (estimates[i] + step * estimateRate);
      slope += weight * (rates[at + i] - slackRate(run, i)) - estimateRate * r;
    }
  }
  return slope;
}

/** The merit function at the point that the caller has just evaluated. */
export function trialValue(run: Run, step: number): number {
  return meritValue(run, objectiveValue(run, run.objective.answer.values), run.constraints.answer.values, step);
}

/** Its slope there. */
export function trialSlope(run: Run, step: number): number {
  const { problem, objective, constraints, bend } = run;
  const direction = run.scalars.bent ? run.scratch[0] : run.direction;
  if (run.scalars.bent) addScaled(problem.n, run.direction, 2 * step, bend, direction);
  for (const { count, answer, near } of [objective, constraints]) {
    combineRows(problem.n, count, answer.jacobian, 0, answer.ld, direction, near);
  }
  const { observations } = problem;
  let slope = observations ? 0 : objective.near[0];
  if (observations) {
    for (let i = 0; i < objective.count; i++)
      slope += (objective.answer.values[i] - observations[i]) * objective.near[i];
  }
  return meritSlope(run, slope, constraints.answer.values, constraints.near, 0, step);
}

/** The rounding error in the merit function near the current iterate. */
export function meritNoise(run: Run): number {
  const { scalars, settings, constraints, multipliers } = run;
  const first = firstNonlinear(run);
  let size = 1 + Math.max(Math.abs(scalars.objective), Math.abs(scalars.merit));
  for (let i = 0; i < constraints.count; i++)
    size += Math.abs(multipliers[first + i]) * (1 + Math.abs(constraints.values[i]));
  run.problem.observations?.forEach((y, i) => {
    const value = run.objective.values[i];
    size += Math.abs(value - y) * Math.abs(value);
  });
  return settings.functionPrecision * size;
}

/** The slacks that minimize the merit function at the current iterate. */
function resetSlacks(run: Run): void {
  const { constraints, slacks, estimates, penalties, lower, upper } = run;
  const first = firstNonlinear(run);
  for (let i = 0; i < constraints.count; i++) {
    const shift = penalties[i] > 0 ? estimates[i] / penalties[i] : 0;
    slacks[i] = clamp(constraints.values[i] - shift, lower[first + i], upper[first + i]);
  }
}

function initialSlope(run: Run): number {
  const slope = dot(run.problem.n, run.gradient, run.direction);
  return meritSlope(run, slope, run.constraints.values, run.direction, firstNonlinear(run), 0);
}

/**
 * Makes the slope at most -p'Hp/2, with penalties in the proportions that have the least norm. One that is far above
 * its need is reduced; the margin that defines "far" doubles whenever the trend turns, which bounds the number of
 * reductions.
 */
function adjustPenalties(run: Run): void {
  const { scalars, constraints, penalties, slacks } = run;
  const squares = constraints.near;
  for (let i = 0; i < squares.length; i++) squares[i] = (constraints.values[i] - slacks[i]) ** 2;
  const size = norm(squares);
  const deficit = Math.max(0, initialSlope(run) + dot(squares.length, penalties, squares) + scalars.curvature / 2);
  const before = norm(penalties);
  for (let i = 0; i < squares.length; i++) {
    const needed = size > 1e-100 ? PENALTY_SURPLUS * (deficit / size) * (squares[i] / size) : 0;
    const ample = needed + scalars.penaltyMargin;
    penalties[i] = Math.max(needed, penalties[i] > 4 * ample ? Math.sqrt(penalties[i] * ample) : penalties[i]);
  }
  const trend = Math.sign(norm(penalties) - before);
  if (trend * scalars.penaltyTrend < 0) scalars.penaltyMargin *= 2;
  if (trend !== 0) scalars.penaltyTrend = trend;
}

/** Sets up the merit function for the direction that the subproblem gave, with its value and slope at step 0. */
export function prepareMerit(run: Run): void {
  const { scalars, constraints } = run;
  if (constraints.count > 0 && !scalars.elastic) {
    if (scalars.estimatesStale) run.estimates.set(run.multipliers.subarray(firstNonlinear(run)));
    scalars.estimatesStale = 0;
    resetSlacks(run);
    adjustPenalties(run);
  }
  scalars.merit = meritValue(run, scalars.objective, constraints.values, 0);
  scalars.slope = initialSlope(run);
}

/**
 * Moves the estimates of the multipliers by the step that was accepted. A run of short steps suggests that they, and
 * the penalties, belong to a region that has been left, so both then start afresh; or that elastic subproblems, where
 * they were a matter of choice, do no better than plain ones.
 */
export function advanceMerit(run: Run): void {
  const { estimates, multipliers, scalars } = run;
  const first = firstNonlinear(run);
  const share = scalars.elastic ? 0 : scalars.step;
  for (let i = 0; i < estimates.length; i++) estimates[i] += share * (multipliers[first + i] - estimates[i]);
  scalars.shortSteps = scalars.step <= SHORT_STEP ? scalars.shortSteps + 1 : 0;
  if (scalars.shortSteps < MOST_SHORT_STEPS) return;
  restartMerit(run);
  scalars.elasticUntil = 0;
}

export function restartMerit({ scalars, penalties }: Run): void {
  penalties.fill(0);
  scalars.shortSteps = 0;
  scalars.penaltyMargin = scalars.estimatesStale = 1;
}
