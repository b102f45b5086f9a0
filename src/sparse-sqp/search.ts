// The search along the subproblem's step for a lower value of the merit function.
import { dot } from '../kernels/vector.js';
import {
  advanceLineSearch,
  createLineSearch,
  startLineSearch,
  type LineSearchRequest,
} from '../line-search/line-search.js';
import { EPSILON } from '../precision.js';
import type { Point } from './model.js';
import type { Run } from './run.js';
import { correctStep, tryStep } from './trial.js';

export interface Search {
  /** The step to `run.trial`, where everything has been evaluated; or 0 if no lower point was found. */
  alpha: number;
  /** Whether the merit function fell by clearly more than its noise. */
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
  const slope = merit.slope(point, step, 0);
  const noise = settings.functionPrecision * merit.magnitude(point);
  const length = Math.sqrt(dot(n, step, step));
  if (!(slope < noise && length > 0)) return outcome;

  const limit = (settings.majorStepLimit * (1 + Math.sqrt(dot(n, point.x, point.x)))) / length;
  run.notes.stepLimited = limit < 1;
  const request = {
    value: merit.value(point, 0),
    slope: Math.min(slope, -EPSILON * noise),
    firstStep: Math.min(1, limit),
    maxStep: functions.usesConstraints ? 1 : stepToBounds(run),
    minStep: smallestStep(point, step, n),
    tolerance: settings.lineSearchTolerance,
    noise,
    maxTrials: MOST_TRIALS,
  };
  const withSlopes = settings.derivativeLineSearch && !functions.estimating;
  // A search by values alone learns only at its end whether the derivatives exist there.
  for (; request.maxStep > request.minStep; request.maxStep = 0.25 * outcome.alpha) {
    findStep(run, request, withSlopes, settings.unboundedStep / length, outcome);
    if (outcome.alpha === 0 || withSlopes || functions.evaluateFully(run.trial) === 'ok') return outcome;
  }
  return { ...outcome, alpha: 0, diverging: false };
}

function findStep(run: Run, request: LineSearchRequest, withSlopes: boolean, endless: number, outcome: Search): void {
  const { merit, functions, settings } = run;
  const search = createLineSearch();
  startLineSearch(search, request);
  outcome.alpha = 0;
  for (let going = true, refused = false; going;) {
    const { probe } = run;
    const alpha = search.step;
    let trial = tryStep(run, probe, alpha, withSlopes);
    refused ||= trial !== 'usable';
    if (trial === 'blocked' && outcome.alpha === 0) trial = correctStep(run, probe, alpha, withSlopes);
    if (trial !== 'usable') outcome.blocked = trial === 'blocked';
    const value = trial === 'usable' ? merit.value(probe, alpha) : NaN;
    const slope = withSlopes && trial === 'usable' ? merit.slope(probe, run.subproblem.step, alpha) : NaN;
    const unnoticed = search.trials === 0 && isImperceptible(request, value, slope);
    going = !unnoticed && advanceLineSearch(search, value, withSlopes ? slope : undefined) === 'evaluate';
    if (!unnoticed && !search.improved) continue;
    [run.trial, run.probe] = [probe, run.trial];
    outcome.alpha = alpha;
    outcome.significant = value < request.value - 4 * request.noise;
    outcome.diverging = functions.value(probe) < -settings.unboundedObjective || alpha > endless;
    // After a refusal, a closer search would only creep up to the edge of what is allowed.
    if (outcome.diverging || refused) return;
  }
}

/** A first step that promises less than the noise and costs no more is taken, unless reliable slopes show it overshoots. */
function isImperceptible(start: LineSearchRequest, value: number, slope: number): boolean {
  const overshoots = slope > -start.slope && start.slope < -1e-3 * start.noise;
  return -start.firstStep * start.slope <= start.noise && value <= start.value + start.noise && !overshoots;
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
