// What is tried before a problem is called infeasible. The iterates may have been nearer to feasibility on their way.
// Or the point may be a saddle or a maximum of the violation, which first derivatives cannot tell from a minimum: the
// origin is one for x^2 + y^2 = 1, and for x y >= 1.
import { checkDirection } from '../differences/verification.js';
import type { Point } from './model.js';
import { largestViolation, totalViolation } from './optimality.js';
import type { Run } from './run.js';

/** An earlier iterate is worth going back to if it had this share of the sum of violations. */
const CLEARLY_LESS = 0.9;
/** No row may then add to its violation more than this share of the largest that has been left behind. */
const LEEWAY = 0.3;
/** How far the nearby points lie, relative to 1 + |x_j|. There are several because the variables may be in any units. */
const RADII = [0.03, 1e-3, 0.5];
/** Each gives the signs of a move: all alike, or alternating; and either way. */
const PATTERNS: readonly ((element: number) => number)[] = [Math.abs, (e) => e, (e) => -Math.abs(e), (e) => -e];

/** Moves the iterate to a point that violates the nonlinear rows less, if one is found. */
export function escapeInfeasibility(run: Run): boolean {
  return goBack(run) || leaveSaddle(run);
}

function goBack(run: Run): boolean {
  const { model, point, trial, functions, leastViolated } = run;
  const { n, nonlinearRows } = model.problem;
  if (!(leastViolated.violation < CLEARLY_LESS * totalViolation(model, point))) return false;
  leastViolated.violation = Infinity;
  trial.x.set(leastViolated.x);
  if (functions.evaluateFully(trial) !== 'ok') return false;
  const limit = LEEWAY * largestViolation(model, point, 0, nonlinearRows);
  startAgain(run, (i) => limit + model.violation(n + i, trial.x[n + i]));
  return true;
}

function leaveSaddle(run: Run): boolean {
  const { model, point, trial, subproblem, functions, settings } = run;
  const violation = totalViolation(model, point);
  const toBeat = violation - 100 * settings.functionPrecision * (1 + violation);
  subproblem.linearize(point, 0);
  subproblem.freeRows(model.problem.nonlinearRows);
  for (const radius of RADII) {
    for (const pattern of PATTERNS) {
      if (!placeNearby(run, trial, (element) => radius * pattern(element))) continue;
      if (functions.evaluate(trial, true) !== 'ok' || !(totalViolation(model, trial) < toBeat)) continue;
      if (!run.withinViolationLimits(trial) || functions.estimate(trial) !== 'ok') continue;
      const limit = totalViolation(model, trial);
      startAgain(run, () => limit);
      return true;
    }
  }
  return false;
}

/** Returns whether the move could be made to keep to the bounds and the linear rows. */
function placeNearby({ model, point, subproblem }: Run, nearby: Point, move: (element: number) => number): boolean {
  const { n, m, jacobianVariables } = model.problem;
  const step = new Float64Array(n + m);
  for (let j = 0; j < jacobianVariables; j++) step[j] = move(checkDirection(j, point.x[j]));
  if (!subproblem.makeFeasible(step, 'cold', Infinity)) return false;
  for (let j = 0; j < n; j++) nearby.x[j] = model.clamp(j, point.x[j] + step[j]);
  return true;
}

/** Goes on from the trial point, within violation limits that keep the method from finding its way back. */
function startAgain(run: Run, limitOf: (row: number) => number): void {
  const { subproblem, violationLimits } = run;
  run.acceptTrial();
  run.quasiNewton.forget();
  run.elastic.lower();
  subproblem.advance(1);
  run.merit.restart(subproblem.multipliers.fill(0));
  violationLimits.forEach((limit, i) => (violationLimits[i] = Math.min(limit, limitOf(i))));
}
