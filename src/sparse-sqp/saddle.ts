// First derivatives cannot tell a minimum of the violation from a saddle or a maximum, such as the origin is for
// x^2 + y^2 = 1 or for x y >= 1. Before a problem is called infeasible, a few nearby points are tried.
import { checkDirection } from '../differences/verification.js';
import { totalViolation } from './optimality.js';
import type { Run } from './run.js';

/** How far the points lie, relative to 1 + |x_j|. There are several because the variables may be in any units. */
const RADII = [0.03, 1e-3, 0.5];
/** Each gives the signs of a move: all alike, or alternating; and either way. */
const PATTERNS: readonly ((element: number) => number)[] = [Math.abs, (e) => e, (e) => -Math.abs(e), (e) => -e];

/** Moves the iterate to a nearby point that violates the nonlinear rows less, if one is found. */
export function leaveSaddle(run: Run): boolean {
  const { model, point, trial, subproblem, functions, settings } = run;
  const { n, m, nonlinearRows, jacobianVariables } = model.problem;
  const violation = totalViolation(model, point);
  const toBeat = violation - 100 * settings.functionPrecision * (1 + violation);
  subproblem.linearize(point, 0);
  subproblem.freeRows(nonlinearRows);
  for (const [radius, pattern] of RADII.flatMap((radius) => PATTERNS.map((pattern) => [radius, pattern] as const))) {
    const step = new Float64Array(n + m);
    for (let j = 0; j < jacobianVariables; j++) step[j] = radius * pattern(checkDirection(j, point.x[j]));
    if (!subproblem.makeFeasible(step, 'cold', Infinity)) continue;
    for (let j = 0; j < n; j++) trial.x[j] = model.clamp(j, point.x[j] + step[j]);
    if (functions.evaluate(trial, true) !== 'ok' || !(totalViolation(model, trial) < toBeat)) continue;
    if (!run.withinViolationLimits(trial) || functions.estimate(trial) !== 'ok') continue;
    run.acceptTrial();
    run.quasiNewton.forget();
    run.elastic.lower();
    subproblem.advance(1);
    run.merit.restart(subproblem.multipliers.fill(0));
    // The method must not find its way back.
    const limit = totalViolation(model, run.point);
    for (let i = 0; i < nonlinearRows; i++) run.violationLimits[i] = Math.min(run.violationLimits[i], limit);
    return true;
  }
  return false;
}
