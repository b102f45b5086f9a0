// The points that the line search tries.
import { AT_LOWER } from '../sparse-qp/types.js';
import { largest } from '../vectors.js';
import type { Point } from './model.js';
import { totalViolation } from './optimality.js';
import type { Run } from './run.js';

/** `blocked`: the functions have values at the point, but it breaks the violation limit. */
export type Trial = 'usable' | 'undefined' | 'blocked';

const MOST_CORRECTIONS = 4;
/** A correction that needs more changes of the basis than this is no longer a small one. */
const CORRECTION_ITERATIONS = 10;

/** Places `probe` at `alpha` along the step, and evaluates it. */
export function tryStep(run: Run, probe: Point, alpha: number, derivatives: boolean): Trial {
  const { model, point } = run;
  const { n, lower, upper } = model.problem;
  const { step, onBound, states } = run.subproblem;
  for (let j = 0; j < n; j++) {
    // Rounding must not leave a variable just short of the bound that it was sent to.
    if (alpha === 1 && onBound[j]) probe.x[j] = states[j] === AT_LOWER ? lower[j] : upper[j];
    else probe.x[j] = model.clamp(j, point.x[j] + alpha * step[j]);
  }
  return evaluate(run, probe, derivatives);
}

/**
 * Brings a blocked point back within the violation limit, by Newton steps on the active rows. A row with large values
 * leaves so narrow a band that no straight step of a useful length stays in it.
 */
export function correctStep(run: Run, probe: Point, alpha: number, derivatives: boolean): Trial {
  const { model, point, subproblem } = run;
  const { n, m, nonlinearRows } = model.problem;
  let trial: Trial = 'blocked';
  for (let round = 0, before = Infinity; round < MOST_CORRECTIONS && trial === 'blocked'; round++) {
    const violation = totalViolation(model, probe);
    if (violation > 0.5 * before) break;
    before = violation;
    const correction = new Float64Array(n + m);
    for (let j = n; j < n + nonlinearRows; j++) correction[j] = point.x[j] + alpha * subproblem.step[j] - probe.x[j];
    subproblem.linearize(probe, 0, derivatives ? probe.jacobian : point.jacobian);
    if (!subproblem.makeFeasible(correction, 'warm', CORRECTION_ITERATIONS)) break;
    if (largest(correction, 0, n) > alpha * largest(subproblem.step, 0, n)) break;
    for (let j = 0; j < n; j++) probe.x[j] = model.clamp(j, probe.x[j] + correction[j]);
    trial = evaluate(run, probe, derivatives);
  }
  return trial === 'usable' ? trial : 'blocked';
}

function evaluate(run: Run, probe: Point, derivatives: boolean): Trial {
  if (run.functions.evaluate(probe, derivatives) !== 'ok') return 'undefined';
  return run.withinViolationLimits(probe) ? 'usable' : 'blocked';
}
