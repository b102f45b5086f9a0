// The line search along the subproblem's direction. It uses slopes unless some derivatives have to be estimated.
import { norm } from '../dense-qp/vectors.js';
import { advanceLineSearch, startLineSearch } from '../line-search/line-search.js';
import { EPSILON } from '../precision.js';
import { AT_LOWER, AT_UPPER, EQUALITY } from '../dense-qp/types.js';
import { bendSearch } from './bend.js';
import { beginEstimates, findDerivatives } from './differences.js';
import { answersAreFinite, evaluate, isDifferencing, takeDerivatives, takeValues } from './evaluation.js';
import { meritNoise, trialSlope, trialValue, violationOf } from './merit.js';
import { recover } from './recovery.js';
import { scaleVindicated } from './scale-trial.js';
import { Phase, finish, firstNonlinear, type Run } from './state.js';
import { Need } from './types.js';
import { clamp } from './vectors.js';

const MOST_TRIALS = 20;
/** Steps whose effect is lost in rounding error are allowed while the direction shrinks, and this many others. */
const MOST_STALLS = 5;
/** The most by which the rounding error is believed to exceed that which the function's precision implies. */
const HIDDEN_NOISE = 1e4;

/** The longest step that keeps the bounds and linear rows satisfied. The slacks allow no more than 1. */
function longestStep(run: Run): number {
  const { direction, shiftedLower, shiftedUpper, tolerance, problem } = run;
  if (problem.nonlinearCount > 0) return 1;
  let longest = Infinity;
  for (let k = 0; k < firstNonlinear(run); k++) {
    const room = direction[k] > 0 ? shiftedUpper[k] : -shiftedLower[k];
    const allowance = k < problem.n ? 0 : tolerance[k] / 100;
    if (direction[k] !== 0) longest = Math.min(longest, (room + allowance) / Math.abs(direction[k]));
  }
  return Math.max(1, longest);
}

/** The step below which no variable changes in more than its last few bits. */
function shortestStep({ x, direction }: Run): number {
  let largest = 0;
  for (let j = 0; j < x.length; j++) largest = Math.max(largest, Math.abs(direction[j]) / (Math.abs(x[j]) + 1e-100));
  return (8 * EPSILON) / largest;
}

function requestTrial(run: Run): void {
  const { x, probe, direction, lower, upper, state, scalars } = run;
  const { step } = run.search;
  for (let j = 0; j < x.length; j++) {
    // The whole step lands exactly on the bounds of the working set.
    if (scalars.bent) probe[j] = clamp(x[j] + step * (direction[j] + step * run.bend[j]), lower[j], upper[j]);
    else if (step === 1 && (state[j] === AT_LOWER || state[j] === EQUALITY)) probe[j] = lower[j];
    else if (step === 1 && state[j] === AT_UPPER) probe[j] = upper[j];
    else probe[j] = clamp(x[j] + step * direction[j], lower[j], upper[j]);
  }
  scalars.evaluations++;
  evaluate(run, scalars.withSlopes ? Need.both : Need.values, Phase.trialEvaluated);
}

/** Starts a search over steps up to `cap`. */
export function beginSearch(run: Run, cap: number = Infinity): void {
  const { scalars, settings, x, direction } = run;
  const length = norm(direction, 0, x.length);
  const noise = meritNoise(run);
  const minStep = shortestStep(run);
  if (!(scalars.slope < noise && minStep < Math.min(1, cap)) || scalars.stalls >= MOST_STALLS) return recover(run);
  scalars.limitedStep = (settings.stepLimit * (1 + norm(x))) / length;
  scalars.bent = 0;
  scalars.withSlopes = isDifferencing(run) ? 0 : 1;
  startLineSearch(run.search, {
    value: scalars.merit,
    slope: Math.min(scalars.slope, -Number.MIN_VALUE),
    firstStep: Math.min(1, scalars.limitedStep),
    maxStep: Math.min(cap, longestStep(run), settings.infiniteStep / length),
    minStep,
    tolerance: settings.lineSearchTolerance,
    noise,
    maxTrials: MOST_TRIALS,
  });
  requestTrial(run);
}

function keepTrial(run: Run): void {
  takeValues(run);
  if (run.scalars.withSlopes) takeDerivatives(run);
}

function accept(run: Run, step: number, value: number): void {
  const { scalars, search, settings } = run;
  const length = norm(run.direction, 0, run.problem.n);
  if (step >= settings.infiniteStep / length) return finish(run, 'unbounded');
  if (scaleVindicated(run, search.value - value)) return;
  scalars.scaleOnTest = 0;
  const clear = value < search.value - search.noise;
  scalars.flat = clear ? 0 : 1;
  if (clear) scalars.stalls = 0;
  else if (step < 1 || length > 0.95 * scalars.lastLength) scalars.stalls++;
  scalars.lastLength = length;
  if (clear) scalars.restarts = 0;
  scalars.step = step;
  scalars.longStep = step > scalars.limitedStep ? 1 : 0;
  if (scalars.withSlopes) beginEstimates(run);
  else findDerivatives(run);
}

/** After a first trial that rose, starts the search again along an arc, if there is one that promises better. */
function retryAlongArc(run: Run): boolean {
  const { scalars, search } = run;
  // Near the solution the curvature that a trial shows is mostly rounding error.
  if (scalars.bent || scalars.scaleOnTest || -search.slope * search.step <= 100 * search.noise) return false;
  const step = bendSearch(run, search.step);
  if (step === 0) return false;
  scalars.bent = 1;
  startLineSearch(search, { ...search, firstStep: step, maxStep: step });
  requestTrial(run);
  return true;
}

/**
 * Whether the first trial changes the merit function too little for its values to judge the step, which is then taken
 * on the word of the derivatives. Cancellation often makes a function noisier than it was declared to be, so a flatter
 * slope excuses more.
 */
function isLostInNoise(run: Run, value: number): boolean {
  const { scalars, search } = run;
  const change = Math.max(-search.slope, Math.abs(value - search.value));
  if (change <= search.noise) return true;
  if (!scalars.withSlopes || !(change <= HIDDEN_NOISE * search.noise)) return false;
  return Math.abs(trialSlope(run, search.step)) <= -0.9 * search.slope;
}

export function trialEvaluated(run: Run): void {
  const { scalars, search } = run;
  const { step, noise } = search;
  // The merit function may be unbounded below far from the feasible region, so a trial may not stray there.
  const usable = answersAreFinite(run) && violationOf(run, run.constraints.answer.values) <= scalars.violationLimit;
  const value = usable ? trialValue(run, step) : NaN;
  if (search.trials === 0 && isLostInNoise(run, value)) {
    keepTrial(run);
    return accept(run, step, value);
  }
  if (search.trials === 0 && value > search.value && retryAlongArc(run)) return;
  const status = advanceLineSearch(search, value, scalars.withSlopes ? trialSlope(run, step) : undefined);
  if (search.improved) keepTrial(run);

  // Nothing is gained by closing in on the limit to the violation.
  const nearEdge = run.constraints.count > 0 && search.best > 0 && search.otherValue === Infinity;
  if (status === 'accepted' || nearEdge) accept(run, search.best, search.bestValue);
  else if (status === 'failed' || (search.best === 0 && -search.slope * step < noise / 100)) recover(run);
  else if (search.best > 0 || !scaleVindicated(run, -search.slope * search.step)) requestTrial(run);
}
