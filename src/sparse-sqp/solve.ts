// The sparse nonlinear programming engine.
import { judge } from './direction.js';
import { escapeInfeasibility } from './escape.js';
import { solveLinearProgram } from './linear-program.js';
import { iterate } from './major.js';
import type { SparseSqpObserver } from './observer.js';
import { Stop } from './problem-function.js';
import { resultOf } from './result.js';
import { Run } from './run.js';
import { begin } from './start.js';
import type { SparseNlp, SparseNlpResult, SparseNlpStart, SparseSqpSettings, SparseSqpStatus } from './types.js';

/** Solves the program. Whatever its functions or the observer throw passes through, as may an `AllocationError`. */
export function solveSparseNlp(
  problem: SparseNlp,
  start: SparseNlpStart,
  settings: SparseSqpSettings,
  observer: SparseSqpObserver = {},
): SparseNlpResult {
  if (problem.objectiveVariables === 0 && problem.nonlinearRows === 0) {
    return solveLinearProgram(problem, start, settings, observer);
  }
  const run = new Run(problem, settings, observer);
  try {
    return resultOf(run, begin(run, start) ?? optimize(run));
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    if (run.evaluated) judge(run);
    return resultOf(run, 'stopped');
  } finally {
    run.release();
  }
}

/** The failures after which a feasible exit has a chance. */
const RESUMABLE: readonly SparseSqpStatus[] = [
  'diverging',
  'no-improvement',
  'superbasics-limit',
  'ill-conditioned',
  'nonlinear-infeasible',
];

/** How often the method may get away from a point of least violation before one is believed. */
const MOST_ESCAPES = 3;

function iterateAndEscape(run: Run): SparseSqpStatus {
  for (let escapes = 0; ; escapes++) {
    const status = iterate(run);
    if (status !== 'nonlinear-infeasible' || escapes === MOST_ESCAPES || !escapeInfeasibility(run)) return status;
  }
}

function optimize(run: Run): SparseSqpStatus {
  const status = iterateAndEscape(run);
  if (run.functions.sign === 0 || run.measures.feasible) return status;
  // A ray of the subproblem moves linear variables only, so it is a ray of the problem, provided that is feasible.
  if (status === 'unbounded') {
    const search = seekFeasibility(run);
    return search === 'optimal' ? status : search;
  }
  if (!run.settings.feasibleExit || !RESUMABLE.includes(status)) return status;
  run.observer.feasibleExit?.();
  const found = seekFeasibility(run) === 'optimal';
  return found && status === 'nonlinear-infeasible' ? 'no-improvement' : status;
}

/** Iterates without the objective, and then evaluates it at the point that is reached. */
function seekFeasibility(run: Run): SparseSqpStatus {
  const { functions, subproblem } = run;
  const { sign } = functions;
  functions.sign = 0;
  run.quasiNewton.forget();
  subproblem.advance(1);
  run.merit.restart(subproblem.multipliers.fill(0));
  const status = iterateAndEscape(run);
  functions.sign = sign;
  run.trial.x.set(run.point.x);
  const outcome = functions.evaluateFully(run.trial);
  if (outcome !== 'ok') {
    functions.sign = 0;
    return outcome;
  }
  run.acceptTrial();
  judge(run);
  return status;
}
