// The loop that answers the engine's requests from callbacks, for e04uc and e04us.
import { userStop, type Outcome } from '../../compat/exits.js';
import { FINISHED, FOR_CONSTRAINTS, advance } from '../../src/dense-sqp/solver.js';
import { newMemory, openRun, type Run } from '../../src/dense-sqp/state.js';
import type { Answer, Problem } from '../../src/dense-sqp/types.js';
import type { Call } from '../e04uf/call.js';
import { outcomeOf } from '../e04uf/exits.js';
import type { Options } from '../e04uf/options.js';
import { observerFor, printSolution } from '../e04uf/report.js';
import { answerOf, loadStart, settingsOf, storeResults } from '../e04uf/translate.js';

/** Calls a user's function at the run's `exchange.x`, leaves its answer in the exchange, and returns its `mode`. */
export type Respond = (mode: number, nstate: number, run: Run) => unknown;

export interface Functions {
  readonly objective: Respond;
  readonly constraints: Respond;
}

function answerRequests({ check }: Call, run: Run, functions: Functions): Outcome {
  let [objectiveState, constraintsState] = [1, 1];
  for (let request = advance(run); request !== FINISHED; request = advance(run)) {
    let mode: number;
    if (request > FOR_CONSTRAINTS) {
      mode = check.integer(
        'the mode of confun',
        functions.constraints(request - FOR_CONSTRAINTS - 1, constraintsState, run),
      );
      constraintsState = 0;
    } else {
      mode = check.integer('the mode of objfun', functions.objective(request - 1, objectiveState, run));
      objectiveState = 0;
    }
    if (mode < 0) return userStop(mode);
  }
  return outcomeOf(run);
}

/**
 * Solves in memory of its own, so that x and r are as they were given if a callback throws. `storeObjective` writes the
 * routine's own outputs, if the objective was ever evaluated.
 */
export function drive(
  call: Call,
  options: Options,
  problem: Problem,
  objective: Answer,
  functions: Functions,
  storeObjective: (run: Run) => void,
): Outcome {
  const { n, ncnln } = call;
  const constraints = answerOf(call.c, call.cjac, ncnln, call.ldcj, n);
  const exchange = { x: new Float64Array(n), needed: new Int32Array(ncnln), objective, constraints };
  const run: Run = openRun(
    problem,
    settingsOf(options),
    exchange,
    newMemory(problem),
    observerFor(options, () => run),
  );
  loadStart(run, call, options);
  const result = answerRequests(call, run, functions);
  storeResults(run, call, options);
  if (run.scalars.evaluated) storeObjective(run);
  printSolution(call, options, run, result);
  return result;
}
