// Everything before the first major iteration: scaling, the linear rows, and the first call of the functions.
import { AT_UPPER, BASIC, SUPERBASIC } from '../sparse-qp/types.js';
import { multiplyElements } from '../vectors.js';
import type { StructuredHessian } from './hessian/hessian.js';
import { solveWithin } from './methods.js';
import { largestViolation } from './optimality.js';
import { failureOf } from './qp-settings.js';
import type { Run } from './run.js';
import { chooseScales } from './scaling.js';
import type { Answer } from './subproblem.js';
import type { SparseNlpStart, SparseSqpStatus } from './types.js';
import { verifyDerivatives } from './verify.js';

/** Reaches and evaluates a point that satisfies the bounds and the linear rows, or says why the solve must end. */
export function begin(run: Run, start: SparseNlpStart): SparseSqpStatus | undefined {
  const { model, point, subproblem, settings } = run;
  const { n, m, nonlinearRows, objectiveRow } = model.problem;
  for (let j = 0; j < n; j++) point.x[j] = model.clamp(j, start.x[j]);
  model.updateRows(point);
  const awaitsJacobian = settings.scaleOption === 2 && nonlinearRows > 0;
  const option = chooseScales(run, awaitsJacobian ? 1 : settings.scaleOption);
  if (!awaitsJacobian) run.observer.scaled?.({ option, scales: subproblem.scales });
  loadStates(run, start);

  if (largestViolation(model, point, nonlinearRows, m) > settings.minorFeasibilityTolerance) {
    const failure = satisfyLinearRows(run, start);
    if (failure) return failure;
  }
  run.observer.linearFeasible?.({ totalMinors: subproblem.iterations, superbasics: run.lastQp?.superbasics ?? 0 });

  // A warm start may be a solution, which forward differences are too rough to show.
  run.functions.central = run.functions.provisional = start.warm;
  const failure = evaluateFirstPoint(run);
  if (failure) return failure;
  if (awaitsJacobian) {
    chooseScales(run, 2);
    run.observer.scaled?.({ option: 2, scales: subproblem.scales });
  }
  const multipliers = start.multipliers.map((pi, i) => (i === objectiveRow ? 0 : run.functions.sign * pi));
  run.merit.restart(multipliers);
  if (start.warm && multipliers.length === m) run.givenMultipliers = multipliers;
  for (let i = 0; i < nonlinearRows; i++) {
    run.violationLimits[i] = settings.violationLimit * Math.max(1, model.violation(n + i, point.x[n + i]));
  }
  return undefined;
}

function loadStates(run: Run, start: SparseNlpStart): void {
  const { states, onBound } = run.subproblem;
  const { n, lower, upper } = run.model.problem;
  run.basis = start.warm ? 'warm' : 'cold';
  run.subproblem.clear();
  states.fill(BASIC).set(start.states.subarray(0, start.warm ? states.length : n));
  for (let j = 0; j < states.length; j++) {
    const bound = states[j] === AT_UPPER ? upper[j] : lower[j];
    onBound[j] = Number(start.warm && states[j] < SUPERBASIC && (j >= n || run.point.x[j] === bound));
  }
}

/** Moves to the feasible point whose nonlinear variables are nearest to the start, or else to the least violation. */
function satisfyLinearRows(run: Run, start: SparseNlpStart): SparseSqpStatus | undefined {
  const { model, point, subproblem, settings } = run;
  const { n, m, nonlinearRows } = model.problem;
  subproblem.linearize(point, 0);
  subproblem.freeRows(nonlinearRows);
  subproblem.makeElastic(nonlinearRows, m);
  const failure = findNearestPoint(run, start.warm);
  for (let j = 0; j < n; j++) point.x[j] = model.clamp(j, point.x[j] + subproblem.step[j]);
  model.updateRows(point);
  subproblem.advance(1);
  run.basis = settings.crashOption > 0 && !start.warm ? 'crash-rows' : 'warm';
  // The caller's basis knows of the nonlinear rows, which the one just found does not.
  if (!failure && start.warm && nonlinearRows > 0) loadStates(run, start);
  return failure;
}

function findNearestPoint(run: Run, warm: boolean): SparseSqpStatus | undefined {
  const { subproblem, settings } = run;
  const nearest = { hessian: distance(run) };
  const direct = subproblem.solveInFullSpace(nearest);
  if (typeof direct !== 'string') {
    run.lastQp = direct;
    return undefined;
  }
  run.lastQp = subproblem.solve({
    cold: !warm && direct !== 'near',
    settings: { goal: 'feasible-point', elasticMode: 'if-infeasible', elasticObjective: 'violations' },
  });
  const failure = linearFailure(run.lastQp);
  // The nearest point is a preference, so whatever limit ends the search for it does no harm.
  if (!failure) run.lastQp = solveWithin(subproblem, settings.minorIterationLimit, nearest);
  return failure;
}

function linearFailure({ status }: Answer): SparseSqpStatus | undefined {
  return status === 'infeasible' || status === 'elastic-optimal' ? 'linear-infeasible' : failureOf(status);
}

/** The Hessian of half the squared length of the unscaled step. */
function distance({ model, subproblem }: Run): StructuredHessian {
  const diagonal = subproblem.scales.slice(0, model.nonlinearVariables).map((scale) => scale * scale);
  const multiply = (v: Float64Array, product: Float64Array): void => multiplyElements(diagonal, v, product);
  return { size: diagonal.length, multiply, structure: { diagonal, count: 0, vectors: [], signs: [] } };
}

function evaluateFirstPoint(run: Run): SparseSqpStatus | undefined {
  const { functions, point, observer } = run;
  const outcome = functions.evaluate(point, true);
  if (outcome !== 'ok') return outcome;
  for (const of of ['constraints', 'objective'] as const) {
    const { given, pattern } = functions[of];
    if (given >= 0) observer.derivativesCounted?.({ of, given, total: pattern.index.length });
  }
  const given = { gradient: point.gradient.slice(), jacobian: point.jacobian.slice() };
  const estimated = functions.estimate(point);
  if (estimated !== 'ok') return estimated;
  run.evaluated = true;
  return verifyDerivatives(run, given);
}
