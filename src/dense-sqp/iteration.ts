// A major iteration: take the point that the last search accepted, find a direction there, and stop or search along it.

import { norm } from '../dense-qp/vectors.js';
import { describeIteration, measureProgress, type Progress } from './convergence.js';
import { isLostInDifferences } from './differences.js';
import { isForced, isViolated, isWeightExhausted, predictedProgress, preferElastic, raiseWeight } from './elastic.js';
import { seekEscape, takeEscape } from './escape.js';
import { candidateIsFinite, commit, formNextGradient, isDifferencing } from './evaluation.js';
import { reviseGaussNewton } from './gauss-newton.js';
import { initializeHessian, updateHessian } from './hessian.js';
import { advanceMerit, prepareMerit, violationOf } from './merit.js';
import { recover, switchToCentral } from './recovery.js';
import { beginScaleTest } from './scale-trial.js';
import { beginSearch } from './search.js';
import { Phase, finish, type Run } from './state.js';
import { findDirection } from './subproblem.js';

/** At first, an iterate may violate the nonlinear constraints by this times the first violation, or 1. */
const VIOLATION_GROWTH = 1e3;
/** A shorter step than this, along a forced direction, shows that the linearized constraints ask for too much. */
const TINY_STEP = 1e-3;
/** Within this factor of the tolerances, forward differences are no longer accurate enough. */
const NEARLY_OPTIMAL = 10;

/** Weighs the violation more heavily if the elastic step did little about it. */
function steerWeight(run: Run): void {
  const progress = predictedProgress(run);
  if (progress < 0.1 && !isWeightExhausted(run)) raiseWeight(run, progress < 1e-3 ? 100 : 10);
}

/** Constraints in large units may always be violated by as much as the size of their own terms. */
function widenViolationLimit({ scalars, constraints: { values, jacobian }, x }: Run): void {
  scalars.violationLimit = Math.max(scalars.violationLimit, norm(values) + norm(jacobian) * norm(x));
}

function takeStep(run: Run): void {
  const { scalars } = run;
  scalars.major++;
  advanceMerit(run);
  const reset = run.problem.observations !== undefined && reviseGaussNewton(run);
  // Such a step would spoil H, unless both its ends have central differences and there is still a way to go.
  const lost = (!scalars.centralAtX || scalars.firstOrder === 1) && isLostInDifferences(run);
  if (!reset && !lost) updateHessian(run);
  if (scalars.elastic) steerWeight(run);
  const overreached = !scalars.elastic && scalars.step < TINY_STEP && scalars.major > 1 && isForced(run);
  commit(run);
  if (run.constraints.count > 0 && !isViolated(run)) widenViolationLimit(run);
  if (lost) scalars.central = 1;
  if (overreached) preferElastic(run);
}

/** The candidate has all its derivatives. */
export function pointComplete(run: Run): void {
  const { scalars } = run;
  formNextGradient(run);
  if (scalars.escapeSamples > 0) return takeEscape(run);
  if (!candidateIsFinite(run)) {
    return scalars.step > 0 ? beginSearch(run, scalars.step / 4) : finish(run, 'not-finite');
  }
  scalars.phase = Phase.iterate;
  if (scalars.step > 0) return takeStep(run);
  commit(run);
  if (scalars.started) return;
  scalars.started = scalars.evaluations = 1;
  scalars.violationLimit = VIOLATION_GROWTH * Math.max(1, violationOf(run, run.constraints.values));
  widenViolationLimit(run);
  initializeHessian(run);
}

function hasLeastViolation(run: Run, { stepRatio }: Progress): boolean {
  return run.scalars.elastic === 1 && stepRatio <= 1 && isWeightExhausted(run) && predictedProgress(run) < 1e-6;
}

export function iterate(run: Run): void {
  const { scalars, settings, observer } = run;
  const outcome = findDirection(run);
  prepareMerit(run);
  const progress = measureProgress(run, outcome);
  observer.majorIteration?.(describeIteration(run, outcome, progress));
  scalars.updateModified = scalars.refactorized = scalars.longStep = 0;

  const { stepRatio, gradientRatio, residualRatio } = progress;
  const rough = isDifferencing(run) && !scalars.centralAtX;
  scalars.firstOrder = gradientRatio <= 1 && residualRatio <= 1 && !scalars.elastic ? 1 : 0;
  if (scalars.firstOrder && stepRatio <= 1) {
    if (rough) return switchToCentral(run);
    return beginScaleTest(run, outcome.reducedGradientNorm) ? undefined : finish(run, 'optimal');
  }
  if (hasLeastViolation(run, progress)) return rough ? switchToCentral(run) : seekEscape(run);
  if (scalars.major >= settings.majorLimit) {
    return finish(run, scalars.firstOrder && scalars.flat && !rough ? 'not-converged' : 'iteration-limit');
  }
  if (outcome.status === 'not-finite' || outcome.status === 'unbounded') return recover(run);
  if (rough && Math.max(stepRatio, gradientRatio) <= NEARLY_OPTIMAL) scalars.central = 1;
  beginSearch(run);
}
