import { ALLOCATION_FAILURE, SUCCESS, USER_STOP, outcome, type ExitTable, type Outcome } from '../../compat/exits.js';
import { isViolated } from '../../src/dense-sqp/elastic.js';
import { violationOf } from '../../src/dense-sqp/merit.js';
import { statusOf, type Run } from '../../src/dense-sqp/state.js';

/** The exits of e04uf, e04uc and e04us. */
export const EXITS = {
  optimal: SUCCESS,
  stopped: USER_STOP,
  notConverged: {
    ifail: 1,
    meaning: 'The first-order conditions hold, but the iterates had not settled when no better point could be found.',
  },
  linearInfeasible: { ifail: 2, meaning: 'No point was found that satisfies the bounds and linear constraints.' },
  nonlinearInfeasible: { ifail: 3, meaning: 'No point was found that satisfies the nonlinear constraints.' },
  iterationLimit: { ifail: 4, meaning: 'The Major Iteration Limit was reached.' },
  noProgress: { ifail: 6, meaning: 'The point is not optimal, and no better one could be found.' },
  wrongDerivative: { ifail: 7, meaning: 'A derivative that was supplied has no correct figures.' },
  invalid: { ifail: 9, meaning: 'An argument is invalid.' },
  noMemory: ALLOCATION_FAILURE,
} as const satisfies ExitTable;

const short = (value: number): number => Number(value.toPrecision(7));

/** The element that the engine blames, as the documents would write it. */
function faultyElement({ scalars: { faultRow, faultColumn }, objective, problem }: Run): string {
  const ofConstraint = faultRow >= objective.count;
  const row = faultRow + 1 - (ofConstraint ? objective.count : 0);
  if (!ofConstraint && !problem.observations) return faultColumn < 0 ? 'objf' : `objgrd(${faultColumn + 1})`;
  const name = ofConstraint ? 'c' : 'f';
  return faultColumn < 0 ? `${name}(${row})` : `${name}jac(${row},${faultColumn + 1})`;
}

function notFinite(run: Run): string {
  const { faultRow, faultGiven, started } = run.scalars;
  const fault = faultRow < 0 ? 'The sum of squares overflows' : `${faultyElement(run)} is ${faultGiven}`;
  return `${fault} at the ${started ? 'final' : 'starting'} point.`;
}

function linearInfeasible({ scalars, settings }: Run): string {
  const sum = `The sum of infeasibilities is ${short(scalars.faultGiven)}`;
  return scalars.minors < settings.minorLimit
    ? `${sum}.`
    : `${sum} at the Minor Iteration Limit, ${settings.minorLimit}.`;
}

function noProgress(run: Run): string {
  if (!isViolated(run) && violationOf(run, run.constraints.values) > run.settings.nonlinearTolerance) {
    return 'The Nonlinear Feasibility Tolerance is below the rounding error in the constraints: raise it, or scale them down.';
  }
  return 'Check the derivatives with Verify, and the Function Precision.';
}

/** The exit of a run that has finished. */
export function outcomeOf(run: Run): Outcome {
  const { scalars, settings } = run;
  switch (statusOf(run)) {
    case undefined:
    case 'optimal':
      return EXITS.optimal;
    case 'not-converged':
      return EXITS.notConverged;
    case 'linear-infeasible':
      return outcome(EXITS.linearInfeasible, linearInfeasible(run));
    case 'nonlinear-infeasible':
      return outcome(EXITS.nonlinearInfeasible, 'Those that are violated have a negative istate.');
    case 'iteration-limit':
      return outcome(EXITS.iterationLimit, `It is ${settings.majorLimit}.`);
    case 'no-progress':
      return outcome(EXITS.noProgress, noProgress(run));
    case 'unbounded':
      return outcome(
        EXITS.noProgress,
        `The objective seems unbounded: it still falls at the Infinite Step Size, ${settings.infiniteStep}.`,
      );
    case 'not-finite':
      return outcome(EXITS.noProgress, notFinite(run));
    case 'wrong-derivative':
      return outcome(
        EXITS.wrongDerivative,
        `${faultyElement(run)} is ${short(scalars.faultGiven)}, but differences give ${short(scalars.faultEstimate)}.`,
      );
  }
}
