// The violation can be stationary where it is not least: a product has no gradient once two of its factors are zero,
// nor has a square at its centre. First derivatives cannot tell, so before a problem is called infeasible its
// constraints are sampled at some points round about, and the solve starts afresh from any that violates them less.
import { solveSubproblem } from '../dense-qp/subproblem.js';
import { norm } from '../dense-qp/vectors.js';
import { checkDirection } from '../differences/verification.js';
import { goldenFraction } from '../golden-ratio.js';
import { beginEstimates } from './differences.js';
import { preferElastic } from './elastic.js';
import { answersAreFinite, candidateIsFinite, commit, evaluate, takeDerivatives, takeValues } from './evaluation.js';
import { setDiagonal } from './factor.js';
import { restartHessian } from './hessian.js';
import { restartMerit, violationOf } from './merit.js';
import { Phase, finish, firstNonlinear, type HessianFactor, type Run } from './state.js';
import { Need } from './types.js';
import { clamp } from './vectors.js';

/** The distances of the first samples along one irregular direction, relative to 1 + |x(j)|. */
const REACHES = [1, -1, 0.3, -0.3, 0.03, -0.03, 1e-3, -1e-3];
/** The others are scattered, each moving a few variables by up to `FARTHEST` and the rest by far less. */
const SAMPLES = 32;
const FARTHEST = 10;
/** The share of the violation that a sample must be rid of. */
const CLEAR_GAIN = 1e-11;
const MOST_ESCAPES = 3;

/** How far a sample would move variable j of n from its value. */
function offset(sample: number, j: number, n: number, value: number): number {
  if (sample < REACHES.length) return REACHES[sample] * checkDirection(j, value);
  return FARTHEST * (2 * goldenFraction((sample * n + j) ** 2) - 1) ** 5 * (1 + Math.abs(value));
}

/** The step to a sample, turned away from the bounds that it would cross, and kept within the Step Limit. */
function wantedStep({ x, shiftedLower, shiftedUpper, settings }: Run, sample: number): Float64Array {
  const step = x.map((value, j) => {
    const element = offset(sample, j, x.length, value);
    const room = (way: number): number => (way > 0 ? shiftedUpper[j] : -shiftedLower[j]);
    return room(element) < Math.min(Math.abs(element) / 2, room(-element)) ? -element : element;
  });
  const share = Math.min(1, (settings.stepLimit * (1 + norm(x))) / norm(step));
  return step.map((element) => share * element);
}

/** The nearest step that keeps the bounds and linear constraints, or none if that cannot be found. */
function feasibleStep(run: Run, wanted: Float64Array): Float64Array {
  const { problem, settings, shiftedLower: lower, shiftedUpper: upper, tolerance } = run;
  const { n, linear } = problem;
  if (linear.count === 0) return wanted;
  const length = firstNonlinear(run);
  const factor: HessianFactor = {
    values: new Float64Array(n * n),
    rowStride: n,
    columnStride: 1,
    order: new Int32Array(n),
  };
  setDiagonal(factor, () => 1);
  const values = new Float64Array(length);
  const { infeasibilities } = solveSubproblem(
    { n, linear, lower, upper, tolerance },
    { gradient: wanted.map((element) => -element), factor },
    { values, state: new Int32Array(length), multipliers: new Float64Array(length) },
    { iterationLimit: settings.minorLimit },
  );
  return infeasibilities > 0 ? values.fill(0) : values;
}

/** Takes the next sample, or ends the solve if there is none left. */
export function sampleAround(run: Run): void {
  const { scalars, x, probe, lower, upper } = run;
  if (scalars.escapeSamples === SAMPLES) return finish(run, 'nonlinear-infeasible');
  const step = feasibleStep(run, wantedStep(run, scalars.escapeSamples++));
  for (let j = 0; j < x.length; j++) probe[j] = clamp(x[j] + step[j], lower[j], upper[j]);
  evaluate(run, Need.values, Phase.aroundSampled);
  scalars.objectiveNeed = Need.nothing;
}

/** The violation is stationary at the current iterate. A fresh start must have as many iterations as have been used. */
export function seekEscape(run: Run): void {
  const { scalars, settings } = run;
  if (scalars.escapes === MOST_ESCAPES || 2 * scalars.major >= settings.majorLimit) finish(run, 'nonlinear-infeasible');
  else sampleAround(run);
}

export function aroundSampled(run: Run): void {
  const { values, answer } = run.constraints;
  const enough = (1 - CLEAR_GAIN) * violationOf(run, values) - run.settings.functionPrecision * (1 + norm(values));
  if (violationOf(run, answer.values) < enough) evaluate(run, Need.both, Phase.escapeEvaluated);
  else sampleAround(run);
}

export function escapeEvaluated(run: Run): void {
  if (!answersAreFinite(run)) return sampleAround(run);
  takeValues(run);
  takeDerivatives(run);
  beginEstimates(run);
}

/** The sample has all its derivatives. Moving there counts as a major iteration. */
export function takeEscape(run: Run): void {
  const { scalars, constraints } = run;
  if (!candidateIsFinite(run)) return sampleAround(run);
  // The objective would lead straight back.
  scalars.violationLimit = (violationOf(run, constraints.values) + violationOf(run, constraints.nextValues)) / 2;
  commit(run);
  scalars.major++;
  scalars.evaluations++;
  scalars.escapes++;
  scalars.step = 1;
  scalars.escapeSamples = scalars.restarts = scalars.stalls = scalars.elastic = 0;
  restartHessian(run);
  restartMerit(run);
  preferElastic(run);
  scalars.phase = Phase.iterate;
}
