// A second-order correction. When a trial fails, the values there show how the nonlinear constraints, or the
// subfunctions of a sum of squares, curve along the direction p. The search then follows x + step p + step^2 bend,
// which keeps to a curved boundary or valley as no straight line can (Mayne and Polak, 1982; Transtrum and Sethna,
// 2012).
import { solveSubproblem } from '../dense-qp/subproblem.js';
import { norm } from '../dense-qp/vectors.js';
import { combineRows, multiplyRows } from '../kernels/rotations.js';
import { solveElastic } from './elastic-subproblem.js';
import { scaledNorm } from './gauss-newton.js';
import { firstNonlinear, type Family, type Run } from './state.js';
import { linearization } from './subproblem.js';

/** An arc is not worth following for less than this share of the step that failed. */
const SHORTEST_SHARE = 0.1;

/** A smaller correction, relative to the step, would only repeat the trial. */
const LEAST_BEND = 0.01;

/** Leaves each function's rate along p in `near`, and its second-order term in `far`. */
function measureCurvature({ problem, direction }: Run, family: Family, step: number): void {
  const { count, values, jacobian, answer, near: rates, far: curvature } = family;
  combineRows(problem.n, count, jacobian, 0, count, direction, rates);
  for (let i = 0; i < count; i++) curvature[i] = (answer.values[i] - values[i] - step * rates[i]) / (step * step);
}

/** A run whose subproblem has the second-order terms added in, and results of its own. */
function withCurvature(run: Run): Run {
  const { problem, objective, constraints, direction } = run;
  const gradient = new Float64Array(problem.n);
  const { count, jacobian, far } = objective;
  if (problem.observations) multiplyRows(problem.n, count, jacobian, 0, count, far, gradient);
  for (let j = 0; j < gradient.length; j++) gradient[j] += run.gradient[j];
  const first = firstNonlinear(run);
  const shift = (bound: number, k: number): number => (k < first ? bound : bound - constraints.far[k - first]);
  return {
    ...run,
    gradient,
    constraints: { ...constraints, values: constraints.values.map((value, i) => value + constraints.far[i]) },
    shiftedLower: run.shiftedLower.map(shift),
    shiftedUpper: run.shiftedUpper.map(shift),
    direction: new Float64Array(direction.length),
    state: run.state.slice(),
    multipliers: new Float64Array(direction.length),
    observer: {},
  };
}

/** p + bend solves that subproblem, so the arc satisfies the linear constraints. */
function solveForBend(run: Run): boolean {
  const curved = withCurvature(run);
  const { gradient, factor, direction: values, state, multipliers, settings } = curved;
  const { status } = run.scalars.elastic
    ? solveElastic(curved)
    : solveSubproblem(
        linearization(curved),
        { gradient, factor },
        { values, state, multipliers },
        { iterationLimit: settings.minorLimit, givesUp: true },
      );
  for (let j = 0; j < run.bend.length; j++) run.bend[j] = values[j] - run.direction[j];
  return status === 'optimal';
}

/**
 * Along the arc the residuals are quadratic in the step, to second order. This is the best step by that model, or 0.
 */
function bestForSquares(run: Run, observations: Float64Array, shortest: number, longest: number): number {
  const { count, values, jacobian, near: rates, far: curvature, estimates: bendRates } = run.objective;
  combineRows(run.problem.n, count, jacobian, 0, count, run.bend, bendRates);
  let [best, least] = [0, 2 * run.scalars.objective];
  for (let step = longest; step >= shortest; step *= 0.8) {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      sum += (values[i] - observations[i] + step * (rates[i] + step * (curvature[i] + bendRates[i]))) ** 2;
    }
    if (sum < least) [best, least] = [step, sum];
  }
  return best;
}

/**
 * Sets the bend from the trial that has just failed at `step`. Returns the step to try along the arc, or 0 for none.
 */
export function bendSearch(run: Run, step: number): number {
  const { problem, objective, constraints, scalars, direction, bend } = run;
  const { n, observations } = problem;
  if (bend.length === 0) return 0;
  measureCurvature(run, objective, step);
  measureCurvature(run, constraints, step);
  if (!solveForBend(run)) return 0;
  // The expansion means nothing once its second term outgrows its first.
  if (observations && constraints.count === 0) {
    const reach =
      scalars.radius > 0 ? scaledNorm(run, direction) / scaledNorm(run, bend) : norm(direction, 0, n) / norm(bend);
    return bestForSquares(run, observations, SHORTEST_SHARE * step, Math.min(step, reach));
  }
  const reach = norm(direction, 0, n) / (2 * norm(bend));

  return reach >= SHORTEST_SHARE * step && reach < step / LEAST_BEND ? Math.min(step, reach) : 0;
}
