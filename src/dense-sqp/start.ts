// From the caller's data to the first iterate: a point that satisfies the linear constraints, with checked derivatives.
import { findFeasiblePoint } from '../dense-qp/subproblem.js';
import { AT_LOWER, AT_UPPER, EQUALITY, FREE } from '../dense-qp/types.js';
import { beginEstimates, initializeIntervals } from './differences.js';
import { candidateIsFinite, commit, evaluate, formNextGradient, takeDerivatives, takeValues } from './evaluation.js';
import { Phase, finish, firstNonlinear, type Run } from './state.js';
import { Need } from './types.js';
import { beginChecks } from './verification.js';

/** Makes the working set and multipliers of a warm start consistent with the bounds and with each other. */
function correctWarmStart(run: Run): void {
  const { state, multipliers, estimates, lower, upper } = run;
  const first = firstNonlinear(run);
  for (let k = 0; k < state.length; k++) {
    const possible = state[k] === AT_LOWER ? lower[k] > -Infinity : state[k] === AT_UPPER && upper[k] < Infinity;
    if (lower[k] === upper[k]) state[k] = EQUALITY;
    else if (!possible) state[k] = FREE;
    const sign = state[k] === AT_LOWER ? 1 : state[k] === AT_UPPER ? -1 : Math.sign(multipliers[k]);
    const kept = k >= first && state[k] !== FREE && Number.isFinite(multipliers[k]) && sign * multipliers[k] > 0;
    if (!kept) multipliers[k] = 0;
  }
  estimates.set(multipliers.subarray(first));
}

/** Expects `x`, the bounds and, for a warm start, `state`, `multipliers` and the factor; and all else to be zero. */
export function begin(run: Run): void {
  const { settings, scalars, tolerance } = run;
  tolerance.fill(settings.linearTolerance).fill(settings.nonlinearTolerance, firstNonlinear(run));
  if (settings.warm) correctWarmStart(run);
  scalars.estimatesStale = settings.warm ? 0 : 1;
  if (!settings.verification?.atGivenPoint) return findStart(run);
  run.probe.set(run.x);
  evaluate(run, Need.both, Phase.firstValues);
}

export function findStart(run: Run): void {
  const { problem, settings, scalars, x, lower, upper, direction: values } = run;
  const first = firstNonlinear(run);
  const linearPart = <Vector extends Float64Array | Int32Array>(vector: Vector): Vector =>
    (first === vector.length ? vector : vector.subarray(0, first)) as Vector;
  values.set(x);
  const outcome = findFeasiblePoint(
    {
      n: problem.n,
      linear: problem.linear,
      lower: linearPart(lower),
      upper: linearPart(upper),
      tolerance: linearPart(run.tolerance),
    },
    { values: linearPart(values), state: linearPart(run.state), multipliers: linearPart(run.multipliers) },
    {
      warm: settings.warm,
      crashTolerance: settings.crashTolerance,
      iterationLimit: settings.minorLimit,
      observer: run.observer.minorIteration,
    },
  );
  scalars.evaluated = 0;
  if (outcome.status !== 'optimal') {
    for (let j = 0; j < x.length; j++) x[j] = values[j];
    scalars.faultGiven = outcome.sumOfInfeasibilities;
    scalars.minors = outcome.iterations;
    return finish(run, 'linear-infeasible');
  }
  // A function may not be defined beyond a bound, by however little.
  for (let j = 0; j < x.length; j++) x[j] = run.probe[j] = Math.min(Math.max(values[j], lower[j]), upper[j]);
  scalars.linearFeasible = 1;
  scalars.objectiveMissing = scalars.constraintsMissing = 0;
  evaluate(run, Need.both, Phase.firstValues);
}

export function firstValues(run: Run): void {
  const { scalars, settings } = run;
  takeValues(run);
  takeDerivatives(run);
  formNextGradient(run);
  commit(run);
  if (!candidateIsFinite(run)) return finish(run, 'not-finite');
  initializeIntervals(run);
  const checkHere = settings.verification?.atGivenPoint === !scalars.linearFeasible;
  if (checkHere) beginChecks(run);
  else checksPassed(run);
}

export function checksPassed(run: Run): void {
  if (run.scalars.linearFeasible) beginEstimates(run);
  else findStart(run);
}
