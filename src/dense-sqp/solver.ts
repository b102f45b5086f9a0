// Sequential quadratic programming with dense matrices, after Gill, Murray, Saunders and Wright, "User's guide for
// NPSOL" (SOL 86-2). It is a state machine: `advance` runs until it needs a function value, and the caller supplies
// that.
import { columnSampledForEstimate, derivativesGiven, estimateColumn } from './differences.js';
import { aroundSampled, escapeEvaluated } from './escape.js';
import { prepareRequest } from './evaluation.js';
import { iterate, pointComplete } from './iteration.js';
import { farSampled, nearSampled } from './sampling.js';
import { trialEvaluated } from './search.js';
import { begin, checksPassed, firstValues } from './start.js';
import { Phase, type Run } from './state.js';
import { Need } from './types.js';
import { checkColumn, columnSampledForCheck, directionSampled } from './verification.js';

/** In the order of `Phase`. Each does its work, perhaps queues requests, and names the phase that follows. */
const PHASES: readonly ((run: Run) => void)[] = [
  // Satisfy the bounds and linear constraints, and evaluate there.
  begin,
  firstValues,
  // Check the derivatives that were given.
  directionSampled,
  checkColumn,
  columnSampledForCheck,
  checksPassed,
  // Sample the functions along one variable, for a check or an estimate.
  nearSampled,
  farSampled,
  // The major iteration. Estimate the derivatives that were not given;
  derivativesGiven,
  estimateColumn,
  columnSampledForEstimate,
  // move to the new point and update the Hessian;
  pointComplete,
  // solve the subproblem and test for a solution;
  iterate,
  // and search along its direction.
  trialEvaluated,
  // Where the violation is stationary, look for a point with less.
  aroundSampled,
  escapeEvaluated,
];

/** A request is a `Need` for the objective, or this plus a `Need` for the constraints. */
export const FOR_CONSTRAINTS = 3;
export const FINISHED = 0;

/** Takes the answer to the last request, and returns the next. At each point the constraints are asked for first. */
export function advance(run: Run): number {
  const { scalars } = run;
  while (scalars.constraintsNeed === Need.nothing && scalars.objectiveNeed === Need.nothing) {
    if (scalars.phase === Phase.finished) return FINISHED;
    PHASES[scalars.phase](run);
  }
  const { constraintsNeed, objectiveNeed } = scalars;
  if (constraintsNeed !== Need.nothing) {
    scalars.constraintsNeed = Need.nothing;
    prepareRequest(run, run.constraints, constraintsNeed);
    return FOR_CONSTRAINTS + constraintsNeed;
  }
  scalars.objectiveNeed = Need.nothing;
  prepareRequest(run, run.objective, objectiveNeed);
  return objectiveNeed;
}
