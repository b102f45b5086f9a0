// Checks of the caller's derivatives at the candidate. One evaluation compares the derivatives along a direction.
// Single elements are checked on request, or when that comparison fails, and only they can end the solve.
import { AGREEMENT, checkDirection } from '../differences/verification.js';
import { evaluate, missingOf } from './evaluation.js';
import { Rows, isSampled, rowsPresent, sampleColumn, sampledCurvature, sampledSlope } from './sampling.js';
import { Missing, Phase, finish, type Family, type Run } from './state.js';
import { Need, type Comparison } from './types.js';
import { rowProduct } from './vectors.js';

/** A larger relative error leaves a derivative without a correct figure. */
const WRONG = 0.4;
/** The multiples of the central interval that are tried, until one bears an element out or two agree against it. */
const INTERVAL_FACTORS = [1, 10, 0.1, 1e-2, 1e-4, 1e-6];

function isChecked(run: Run, family: Family): boolean {
  return family.count > 0 && missingOf(run, family) !== Missing.all;
}

function hasUnset(run: Run, family: Family): boolean {
  return isChecked(run, family) && rowsPresent(run, family, Rows.unset) !== Rows.none;
}

/** A short step, with unequal elements so that errors do not cancel, in the variables whose derivatives are given. */
function chooseStep(run: Run, step: Float64Array): void {
  const { scalars, settings, nextX, lower, upper } = run;
  const interval = settings.forwardInterval || Math.sqrt(settings.functionPrecision);
  for (let j = 0; j < step.length; j++) {
    scalars.column = j;
    const scale = nextX[j] === 0 ? 1 : 1e-4 + Math.abs(nextX[j]);
    const wanted = interval * scale * checkDirection(j, 0);
    const size = Math.abs(wanted);
    const [rises, falls] = [upper[j] - nextX[j] >= size, nextX[j] - lower[j] >= size];
    if (hasUnset(run, run.objective) || hasUnset(run, run.constraints) || !(rises || falls)) step[j] = 0;
    else step[j] = rises && (wanted > 0 || !falls) ? size : -size;
  }
}

/** The part of the step that keeps the linear rows within their tolerance, unless that is too little to measure. */
function feasibleFraction({ problem: { n, linear }, settings, nextX, lower, upper }: Run, step: Float64Array): number {
  let fraction = 1;
  for (let i = 0; i < linear.count; i++) {
    const value = rowProduct(linear.values, linear.ld, i, nextX, n);
    const rate = rowProduct(linear.values, linear.ld, i, step, n);
    const room = Math.max(0, rate > 0 ? upper[n + i] - value : value - lower[n + i]);
    fraction = Math.min(fraction, (room + settings.linearTolerance / 2) / Math.abs(rate));
  }
  return Math.max(fraction, 1e-3);
}

export function beginChecks(run: Run): void {
  const { scalars, objective, constraints, nextX, probe } = run;
  const [step] = run.scratch;
  if (!isChecked(run, objective) && !isChecked(run, constraints)) {
    scalars.phase = Phase.checksPassed;
    return;
  }
  chooseStep(run, step);
  const fraction = scalars.linearFeasible ? feasibleFraction(run, step) : 1;
  for (let j = 0; j < step.length; j++) probe[j] = nextX[j] + fraction * step[j];
  if (step.every((element) => element === 0)) return beginElementChecks(run);
  evaluate(run, Need.values, Phase.directionSampled);
}

/** The row whose change along the step is least like what its derivatives predict. */
function worstRow(run: Run, family: Family): Comparison {
  const { nextX, probe, settings } = run;
  const { count, nextJacobian, nextValues, answer } = family;
  let length = 0;
  for (let j = 0; j < nextX.length; j++) length = Math.max(length, Math.abs(probe[j] - nextX[j]));
  let worst: Comparison = { family: family.name, row: 0, given: 0, estimate: 0, error: -1, agrees: true };
  for (let i = 0; i < count; i++) {
    let [predicted, terms] = [0, 0];
    for (let j = 0; j < nextX.length; j++) {
      const term = nextJacobian[i + j * count] * (probe[j] - nextX[j]);
      predicted += term;
      terms += Math.abs(term);
    }
    const change = answer.values[i] - nextValues[i];
    const noise = settings.functionPrecision * (1 + Math.abs(nextValues[i]));
    const error = Math.abs(change - predicted) / (terms + AGREEMENT * length + noise / AGREEMENT);
    if (error <= worst.error || Number.isNaN(worst.error)) continue;
    worst = {
      ...worst,
      row: i,
      given: predicted / length,
      estimate: change / length,
      error,
      agrees: error <= AGREEMENT,
    };
  }
  return worst;
}

export function directionSampled(run: Run): void {
  const isSuspect = (family: Family): number => {
    if (!isChecked(run, family)) return 0;
    const comparison = worstRow(run, family);
    run.observer.directionChecked?.(comparison);
    return comparison.agrees ? 0 : 1;
  };
  run.scalars.checkConstraints = isSuspect(run.constraints);
  run.scalars.checkObjective = isSuspect(run.objective);
  beginElementChecks(run);
}

function beginElementChecks({ scalars, settings: { verification }, observer }: Run): void {
  const any =
    scalars.checkObjective || scalars.checkConstraints || verification?.objective || verification?.constraints;
  scalars.phase = any ? Phase.checkColumn : Phase.checksPassed;
  scalars.column = 0;
  scalars.trial = 0;
  scalars.faultRow = -1;
  if (any) observer.elementChecksBegin?.();
}

/** The caller's range where there is one; otherwise every column of a family that is suspect. */
function rowsToCheck(run: Run, family: Family, suspect: number): number {
  const { column } = run.scalars;
  const range = run.settings.verification?.[family.name];
  const wanted = range ? range.first <= column && column <= range.last : suspect;
  return wanted ? rowsPresent(run, family, Rows.given) : Rows.none;
}

export function checkColumn(run: Run): void {
  const { scalars } = run;
  for (; scalars.column < run.problem.n; scalars.column++) {
    scalars.sampleObjective = rowsToCheck(run, run.objective, scalars.checkObjective);
    scalars.sampleConstraints = rowsToCheck(run, run.constraints, scalars.checkConstraints);
    if (!scalars.sampleObjective && !scalars.sampleConstraints) continue;
    const interval = INTERVAL_FACTORS[scalars.trial] * run.centralIntervals[scalars.column];
    return sampleColumn(run, interval, 2, Phase.columnSampledForCheck);
  }
  if (scalars.faultRow >= 0) finish(run, 'wrong-derivative');
  else scalars.phase = Phase.checksPassed;
}

/** Whether the slopes of the chords from this trial and the last bear each other out. */
function chordsAgree({ scalars }: Run, given: number, chord: number, lastChord: number, rounding: number): boolean {
  const growth = Math.abs(scalars.nearStep / scalars.lastCheckStep);
  // A bound can cut two intervals down to much the same step.
  if (Math.max(growth, 1 / growth) < 3) return false;
  const [shorter, longer] = growth < 1 ? [chord, lastChord] : [lastChord, chord];
  // A noisy function gets long intervals. If the shorter has more of the given slope, truncation may be all that is
  // wrong, and their difference is not put down to rounding.
  const gaining = Math.abs(longer / given) < Math.min(1, shorter / given);
  return Math.abs(shorter - longer) <= AGREEMENT * Math.abs(chord) + (gaining ? 0 : 10 * rounding);
}

/**
 * Returns whether every row has its verdict. A row without one has an error of NaN, and keeps the slope of its last
 * chord. No element is condemned on one interval, which may be far too wide for a variable on a small scale.
 */
function compareColumn(run: Run, family: Family): boolean {
  const { column, trial, nearStep } = run.scalars;
  const { errors, estimates, nextValues } = family;
  let settled = true;
  for (let i = 0; i < family.count; i++) {
    if (!isSampled(run, family, i) || (trial > 0 && !Number.isNaN(errors[i]))) continue;
    const given = family.nextJacobian[i + column * family.count];
    const estimate = sampledSlope(run, family, i);
    const chord = (family.near[i] - nextValues[i]) / nearStep;
    const rounding = (4 * run.settings.functionPrecision * (1 + Math.abs(nextValues[i]))) / Math.abs(nearStep);
    const truncation = Math.abs(nearStep * sampledCurvature(run, family, i));
    const size = Math.max(Math.abs(given), Math.abs(estimate));
    const excess = Math.abs(given - estimate) - rounding - truncation;
    const error = excess <= 0 ? 0 : excess / size;
    // So wide an interval would excuse any derivative. Noise passes for curvature too, but is never this large.
    const tooWide = truncation > Math.max(AGREEMENT * size, rounding * run.settings.functionPrecision ** -0.75);
    const borneOut = error <= AGREEMENT && !tooWide;
    const decided = borneOut || (trial > 0 && chordsAgree(run, given, chord, estimates[i], rounding));
    errors[i] = decided ? error : NaN;
    estimates[i] = decided ? estimate : chord;
    settled &&= decided;
  }
  return settled;
}

function reportColumn(run: Run, family: Family, firstRow: number): void {
  const { scalars, observer } = run;
  const { column } = scalars;
  for (let row = 0; row < family.count; row++) {
    const given = family.nextJacobian[row + column * family.count];
    if (!isSampled(run, family, row)) continue;
    const [estimate, error] = [family.estimates[row], family.errors[row] || 0];
    const comparison = { family: family.name, row, given, estimate, error, agrees: error <= AGREEMENT };
    observer.elementChecked?.(comparison, column, run.nextX[column]);
    if (error <= WRONG || scalars.faultRow >= 0) continue;
    scalars.faultRow = firstRow + row;
    scalars.faultColumn = column;
    scalars.faultGiven = given;
    scalars.faultEstimate = estimate;
  }
}

export function columnSampledForCheck(run: Run): void {
  const { scalars, objective, constraints } = run;
  const settled = [compareColumn(run, objective), compareColumn(run, constraints)];
  scalars.lastCheckStep = scalars.nearStep;
  scalars.phase = Phase.checkColumn;
  if (settled.includes(false) && ++scalars.trial < INTERVAL_FACTORS.length) return;
  reportColumn(run, objective, 0);
  reportColumn(run, constraints, objective.count);
  scalars.column++;
  scalars.trial = 0;
}
