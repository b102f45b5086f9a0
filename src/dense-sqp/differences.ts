// Estimates of the derivatives that the caller leaves unset, a column at a time.
//
// The first estimates, and all after the switch to central differences, come from two samples. These also measure the
// curvature, from which the intervals are chosen as in Gill, Murray, Saunders and Wright, "Computing
// forward-difference intervals for numerical optimization" (1983). The search in differences/interval.ts spends up to
// six evaluations on one function; here the samples that give the estimates also tune one interval for all the rows.
import { balancedInterval, wellScaledInterval } from '../differences/interval.js';
import { copyIfConstant, noteChange, noteStep } from './constants.js';
import { evaluate, isDifferencing, takeDerivatives } from './evaluation.js';
import { Rows, isSampled, rowsPresent, sampleColumn, sampledCurvature, sampledSlope } from './sampling.js';
import { Phase, type Run } from './state.js';
import { Need } from './types.js';

/** A column is sampled at most this often while its interval is being found. */
const MOST_TRIALS = 3;
/** Samples are taken again if the interval that they suggest is smaller than theirs by this factor. */
const RESAMPLE_RATIO = 100;

/** The intervals that suit well scaled functions, or else those that the caller set. */
export function initializeIntervals({ settings, nextX, forwardIntervals, centralIntervals }: Run): void {
  const forward = settings.forwardInterval || wellScaledInterval(0, settings.functionPrecision);
  const central = settings.centralInterval || Math.cbrt((forward * forward) / 4);
  for (let j = 0; j < nextX.length; j++) {
    forwardIntervals[j] = forward * (1 + Math.abs(nextX[j]));
    centralIntervals[j] = central * (1 + Math.abs(nextX[j]));
  }
}

/** Asks for the derivatives at the candidate, and then estimates those that are not given. */
export function findDerivatives(run: Run): void {
  run.probe.set(run.nextX);
  evaluate(run, Need.derivatives, Phase.derivativesGiven);
}

export function derivativesGiven(run: Run): void {
  takeDerivatives(run);
  beginEstimates(run);
}

export function beginEstimates(run: Run): void {
  const { scalars } = run;
  scalars.column = 0;
  scalars.trial = 0;
  scalars.phase = isDifferencing(run) ? Phase.estimateColumn : Phase.pointComplete;
  if (scalars.started && isDifferencing(run)) noteStep(run);
}

/** Moves on to the next column that needs samples. */
export function estimateColumn(run: Run): void {
  const { scalars, objective, constraints, settings } = run;
  const twoSamples = scalars.central || (!scalars.started && !settings.forwardInterval);
  for (; scalars.column < run.problem.n; scalars.column++) {
    copyIfConstant(run, objective);
    copyIfConstant(run, constraints);
    scalars.sampleObjective = rowsPresent(run, objective, Rows.unset);
    scalars.sampleConstraints = rowsPresent(run, constraints, Rows.unset);
    if (!scalars.sampleObjective && !scalars.sampleConstraints) continue;
    const intervals = twoSamples ? run.centralIntervals : run.forwardIntervals;
    return sampleColumn(run, intervals[scalars.column], twoSamples ? 2 : 1, Phase.columnSampledForEstimate);
  }
  scalars.phase = Phase.pointComplete;
}

/** All the rows share the samples of a column, so the most curved decides. */
function bestForwardInterval(run: Run): number {
  const { functionPrecision } = run.settings;
  let interval = Infinity;
  for (const family of [run.objective, run.constraints]) {
    for (let i = 0; i < family.count; i++) {
      if (!isSampled(run, family, i)) continue;
      const noise = functionPrecision * (1 + Math.abs(family.nextValues[i]));
      interval = Math.min(interval, balancedInterval(noise, sampledCurvature(run, family, i)));
    }
  }
  return interval;
}

/** Sets the column's intervals from its samples. Returns false if those were too far apart to be trusted. */
function tuneIntervals(run: Run): boolean {
  const { scalars, settings, forwardIntervals, centralIntervals } = run;
  const j = scalars.column;
  const { functionPrecision } = settings;
  const widest = Math.cbrt(functionPrecision) * (1 + Math.abs(run.nextX[j]));
  const best = bestForwardInterval(run);
  // The two intervals are as the square root and the cube root of the precision.
  const ratio = 1 / (2 * Math.sqrt(Math.cbrt(functionPrecision)));
  const forward = Number.isNaN(best) ? scalars.interval / (10 * RESAMPLE_RATIO * ratio) : best;
  const central = Math.min(widest, Math.max(forward * ratio, scalars.interval / RESAMPLE_RATIO ** 2));
  forwardIntervals[j] = Math.min(Math.max(forward, central / ratio), widest / Math.sqrt(ratio));
  if (settings.centralInterval) return true;
  centralIntervals[j] = central;
  return central * RESAMPLE_RATIO >= scalars.interval;
}

export function columnSampledForEstimate(run: Run): void {
  const { scalars } = run;
  const j = scalars.column;
  scalars.phase = Phase.estimateColumn;
  const tuning = scalars.sampleCount === 2 && !run.settings.forwardInterval;
  if (tuning && !tuneIntervals(run) && ++scalars.trial < MOST_TRIALS) return;
  const fixed = run.lower[j] === run.upper[j];
  for (const family of [run.objective, run.constraints]) {
    for (let i = 0; i < family.count; i++) {
      if (!isSampled(run, family, i)) continue;
      const slope = sampledSlope(run, family, i);
      // A function need not be defined on either side of a fixed variable.
      family.nextJacobian[i + j * family.count] = fixed && Number.isNaN(slope) ? 0 : slope;
      if (scalars.started) noteChange(run, family, i);
    }
  }
  scalars.column++;
  scalars.trial = 0;
}

/** Whether the step to the candidate is so short that the errors of forward differences swamp their change over it. */
export function isLostInDifferences(run: Run): boolean {
  const { x, nextX, forwardIntervals, settings } = run;
  const margin = settings.functionPrecision ** -0.125;
  return isDifferencing(run) && x.every((value, j) => Math.abs(nextX[j] - value) < margin * forwardIntervals[j]);
}
