// The search along the subproblem's step for a lower value of the merit function.
import { advanceLineSearch, createLineSearch, startLineSearch } from '../line-search/line-search.js';
import { dot } from '../kernels/vector.js';
import { EPSILON } from '../precision.js';
import type { Point } from './model.js';
import type { Run } from './run.js';

export interface Search {
  /** The step to `run.trial`, where everything has been evaluated; or 0 if no lower point was found. */
  alpha: number;
  /** Whether the merit function fell by more than its noise. */
  significant: boolean;
  /** Whether the violation limit refused the last trial that was refused. */
  blocked: boolean;
  /** Whether the objective or the step has passed its limit. */
  diverging: boolean;
}

const MOST_TRIALS = 20;

export function searchLine(run: Run): Search {
  const { point, merit, functions, settings } = run;
  const { n } = run.model.problem;
  const { step } = run.subproblem;
  const outcome = { alpha: 0, significant: false, blocked: false, diverging: false };
  const value = merit.value(point, 0);
  const slope = merit.slope(point, step, 0);
  const noise = settings.functionPrecision * merit.magnitude(point);
  const length = Math.sqrt(dot(n, step, step));
  if (!(slope < noise && length > 0)) return outcome;

  let maxStep = functions.usesConstraints ? 1 : stepToBounds(run);
  const limit = (settings.majorStepLimit * (1 + Math.sqrt(dot(n, point.x, point.x)))) / length;
  run.notes.stepLimited = limit < 1;
  const withSlopes = settings.derivativeLineSearch && !functions.estimating;
  const search = createLineSearch();
  const tolerance = settings.lineSearchTolerance;
  const request = {
    value,
    slope: Math.min(slope, -EPSILON * noise),
    minStep: smallestStep(point, step, n),
    tolerance,
    noise,
    maxTrials: MOST_TRIALS,
  };
  for (; maxStep > request.minStep; maxStep = 0.25 * search.step) {
    startLineSearch(search, { ...request, firstStep: Math.min(1, limit), maxStep });
    let refused = false;
    for (let status = 'evaluate'; status === 'evaluate';) {
      const { probe } = run;
      const alpha = search.step;
      const usable = evaluateAt(run, probe, alpha, withSlopes, outcome);
      const trialValue = usable ? merit.value(probe, alpha) : NaN;
      const trialSlope = withSlopes ? (usable ? merit.slope(probe, step, alpha) : NaN) : undefined;
      // A whole step that promises less than the noise, and costs no more, is the best that can be known.
      const imperceptible =
        search.trials === 0 &&
        -alpha * slope <= noise &&
        trialValue <= value + noise &&
        !(trialSlope! > -slope && slope < -1e-3 * noise);
      status = imperceptible ? 'accepted' : advanceLineSearch(search, trialValue, trialSlope);
      refused ||= !usable;
      if (!imperceptible && !search.improved) continue;
      [run.trial, run.probe] = [probe, run.trial];
      outcome.alpha = alpha;
      outcome.significant = trialValue < value - noise;
      outcome.diverging =
        functions.value(probe) < -settings.unboundedObjective || alpha * length > settings.unboundedStep;
      if (outcome.diverging || refused) break;
    }
    if (outcome.alpha === 0) return outcome;
    if ((withSlopes ? functions.estimate(run.trial) : functions.evaluateFully(run.trial)) === 'ok') return outcome;
    outcome.alpha = 0;
  }
  return outcome;
}

/** Returns whether the functions have values there, which the violation limit allows. */
function evaluateAt(run: Run, probe: Point, alpha: number, derivatives: boolean, outcome: Search): boolean {
  const { model, point, violationLimits } = run;
  const { n, lower, upper } = model.problem;
  const { step, onBound } = run.subproblem;
  for (let j = 0; j < n; j++) probe.x[j] = model.clamp(j, point.x[j] + alpha * step[j]);
  // Rounding must not leave a variable just short of the bound that it was sent to.
  if (alpha === 1)
    for (let j = 0; j < n; j++) if (onBound[j]) probe.x[j] = run.subproblem.states[j] ? upper[j] : lower[j];
  const defined = run.functions.evaluate(probe, derivatives) === 'ok';
  const allowed = defined && violationLimits.every((limit, i) => model.violation(n + i, probe.x[n + i]) <= limit);
  if (!allowed) outcome.blocked = defined;
  return allowed;
}

/** The longest step, and at least 1, that keeps to the bounds and the linear rows. */
function stepToBounds({ model, point, subproblem, settings }: Run): number {
  const { n, lower, upper } = model.problem;
  const { step } = subproblem;
  let longest = Infinity;
  for (let j = 0; j < step.length; j++) {
    if (step[j] === 0) continue;
    // The rounding error in a row or in a degenerate variable should not hold the others back.
    const slack = j < n ? 1e-4 * settings.minorFeasibilityTolerance : 0.1 * settings.minorFeasibilityTolerance;
    const room = step[j] > 0 ? upper[j] - point.x[j] : point.x[j] - lower[j];
    longest = Math.min(longest, Math.max(room, slack) / Math.abs(step[j]));
  }
  return longest < 1.01 ? 1 : longest;
}

/** A step shorter than this changes no variable. */
function smallestStep({ x }: Point, step: Float64Array, n: number): number {
  let largest = 0;
  for (let j = 0; j < n; j++) largest = Math.max(largest, Math.abs(step[j]) / (Math.abs(x[j]) + EPSILON));
  return EPSILON / largest;
}
