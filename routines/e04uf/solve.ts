// One call of e04uf: take up the solve from the caller's arrays, run it to its next request, and put it down again.
import { copyInto } from '../../compat/arrays.js';
import { finishFortran, guardMemory, outcome, userStop, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import type { Box } from '../../compat/types.js';
import { newScalars } from '../../src/dense-sqp/scalars.js';
import { FINISHED, advance } from '../../src/dense-sqp/solver.js';
import { Need } from '../../src/dense-sqp/types.js';
import { createLineSearch } from '../../src/line-search/line-search.js';
import { checkShapes, leastWork, sizesFault, workspaceFault, type Counts } from './call.js';
import { EXITS, outcomeOf } from './exits.js';
import { OPTIONS } from './options.js';
import { prepare } from './prepare.js';
import { printSolution } from './report.js';
import type { Keeper, Suspended } from './saved.js';
import { loadStart, storeResults } from './translate.js';
import { viewsFor, writeBack, type ReverseCall } from './views.js';

const LAST_REQUEST = 6;

function neededWork(call: Counts): number {
  return leastWork(call) + call.n + (call.ncnln > 0 ? call.ncnln + 1 : 2);
}

function checkOwnShapes({ check, n, ncnln, objgrd, needc }: ReverseCall): undefined {
  check.realsOut('objgrd', objgrd, n);
  check.array('needc', needc, ncnln);
}

function begin(call: ReverseCall, store: OptionStore): Suspended | string {
  const options = prepare(call, store, {
    table: OPTIONS,
    neededWork: () => neededWork(call),
    ownFault: () => checkOwnShapes(call),
  });
  if (typeof options === 'string') return options;
  const { n, nclin, ncnln } = call;
  return { n, nclin, ncnln, request: FINISHED, options, scalars: newScalars(), search: createLineSearch() };
}

function resume(call: ReverseCall, solve: Suspended | undefined, irevcm: number): Suspended | string {
  if (irevcm > LAST_REQUEST) return `irevcm = ${irevcm}, and must be at most ${LAST_REQUEST}.`;
  if (!solve) return `irevcm = ${irevcm}, but no solve is in progress. It must be 0 on the first entry.`;
  if (irevcm > 0 && irevcm !== solve.request) return `irevcm = ${irevcm}, but the request was ${solve.request}.`;
  const fault = sizesFault(call) ?? workspaceFault(call, neededWork(call));
  if (fault) return fault;
  if (call.n !== solve.n || call.nclin !== solve.nclin || call.ncnln !== solve.ncnln) {
    return `The solve in progress has n = ${solve.n}, nclin = ${solve.nclin} and ncnln = ${solve.ncnln}.`;
  }
  checkShapes(call);
  checkOwnShapes(call);
  return solve;
}

/** The outcome of a final exit, or undefined for an intermediate one. */
function enter(call: ReverseCall, store: OptionStore, keeper: Keeper, irevcm: number): Outcome | undefined {
  const solve = irevcm === 0 ? begin(call, store) : resume(call, keeper.load(), irevcm);
  if (typeof solve === 'string') return outcome(EXITS.invalid, solve);
  const views = viewsFor(call, solve);
  const { run } = views;
  if (irevcm === 0) {
    views.reals.fill(0);
    views.integers.fill(0);
    loadStart(run, call, solve.options);
  } else if (!(run.tolerance[0] > 0)) return outcome(EXITS.invalid, 'work is not as the last call left it.');
  if (irevcm === Need.values || irevcm === Need.both)
    run.exchange.objective.values[0] = call.check.realBox('objf', call.objf);
  solve.request = irevcm < 0 ? FINISHED : advance(run);
  if (solve.request !== FINISHED) {
    writeBack(views);
    keeper.save(solve);
    call.irevcm.value = solve.request;
    return undefined;
  }
  const result = irevcm < 0 ? userStop(irevcm) : outcomeOf(run);
  storeResults(run, call, solve.options);
  if (run.scalars.evaluated) copyInto(call.objgrd, run.gradient);
  printSolution(call, solve.options, run, result);
  return result;
}

/** Carries a solve on to its next exit. Returns undefined at an intermediate one, when `irevcm` holds the request. */
export function solveStep(call: ReverseCall, store: OptionStore, keeper: Keeper): Outcome | undefined {
  const irevcm = call.check.integerBox('irevcm', call.irevcm);
  let waiting = false;
  const result = guardMemory(() => {
    const final = enter(call, store, keeper, irevcm);
    waiting = final === undefined;
    return final ?? EXITS.optimal;
  });
  if (waiting) return undefined;
  keeper.save(undefined);
  call.irevcm.value = 0;
  return result;
}

/** As `solveStep`, for the Fortran dialect. An intermediate exit leaves `ifail` as it was. */
export function stepFortran(call: ReverseCall, store: OptionStore, keeper: Keeper, ifail: Box<number>): void {
  const onEntry = call.check.integerBox('ifail', ifail);
  const result = solveStep(call, store, keeper);
  if (result) finishFortran(call.check.routine, ifail, onEntry, result);
}
