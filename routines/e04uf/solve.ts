// One call of e04uf: take up the solve from the caller's arrays, run it to its next request, and put it down again.
import { asIntegers, asReals, copyInto } from '../../compat/arrays.js';
import { finishFortran, guardMemory, outcome, userStop, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { FINISHED, FOR_CONSTRAINTS, advance } from '../../src/dense-sqp/solver.js';
import { newScalars } from '../../src/dense-sqp/scalars.js';
import { memoryNeeded, openRun, type Memory, type Run } from '../../src/dense-sqp/state.js';
import { Need } from '../../src/dense-sqp/types.js';
import { createLineSearch } from '../../src/line-search/line-search.js';
import {
  checkShapes,
  leastWork,
  sizesFault,
  span,
  workspaceFault,
  type Call,
  type Counts,
  type Workspace,
} from './call.js';
import { EXITS, outcomeOf } from './exits.js';
import { OPTIONS } from './options.js';
import { prepare } from './prepare.js';
import { observerFor, printSolution } from './report.js';
import type { Keeper, Suspended } from './saved.js';
import { answerOf, loadStart, problemOf, settingsOf, storeResults } from './translate.js';

export interface ReverseCall extends Call {
  readonly irevcm: Box<number>;
  readonly objgrd: Reals;
  readonly needc: Integers;
  readonly workspace: Workspace;
}

const LAST_REQUEST = 6;

export function neededWork(call: Counts): number {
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

/** Typed arrays are used where they lie. Plain ones are copied, and `writeBack` returns what has changed in them. */
function open(call: ReverseCall, { options, scalars, search, request }: Suspended): [Run, Memory] {
  const { n, ncnln, ldr, workspace } = call;
  const problem = problemOf(call);
  const lengths = memoryNeeded(problem);
  const memory = {
    scalars,
    search,
    reals: asReals(workspace.work, lengths.reals),
    integers: asIntegers(workspace.iwork, lengths.integers),
    factor: asReals(call.r, span(n, ldr, n)),
    factorStride: ldr,
  };
  const value = new Float64Array(1);
  if (request < FOR_CONSTRAINTS + 1 && request & Need.values) value[0] = call.check.realBox('objf', call.objf);
  const exchange = {
    x: asReals(call.x, n),
    needed: ncnln > 0 ? asIntegers(call.needc, ncnln) : new Int32Array(0),
    objective: answerOf(value, call.objgrd, 1, 1, n),
    constraints: answerOf(call.c, call.cjac, ncnln, call.ldcj, n),
  };
  const run: Run = openRun(
    problem,
    settingsOf(options),
    exchange,
    memory,
    observerFor(options, () => run),
  );
  return [run, memory];
}

function writeBack(call: ReverseCall, { exchange }: Run, memory: Memory): void {
  const restore = (array: Reals | Integers, used: Float64Array | Int32Array): void => {
    if (used.length > 0 && (array as Float64Array).buffer !== used.buffer) copyInto(array, used);
  };
  restore(call.workspace.work, memory.reals);
  restore(call.workspace.iwork, memory.integers);
  restore(call.r, memory.factor);
  restore(call.x, exchange.x);
  restore(call.needc, exchange.needed);
  restore(call.objgrd, exchange.objective.jacobian);
  restore(call.cjac, exchange.constraints.jacobian);
}

/** The outcome of a final exit, or undefined for an intermediate one. */
function enter(call: ReverseCall, store: OptionStore, keeper: Keeper, irevcm: number): Outcome | undefined {
  const solve = irevcm === 0 ? begin(call, store) : resume(call, keeper.load(), irevcm);
  if (typeof solve === 'string') return outcome(EXITS.invalid, solve);
  if (irevcm < 0) solve.request = FINISHED;
  const [run, memory] = open(call, solve);
  if (irevcm === 0) {
    memory.reals.fill(0);
    memory.integers.fill(0);
    loadStart(run, call, solve.options);
  } else if (!(run.tolerance[0] > 0)) return outcome(EXITS.invalid, 'work is not as the last call left it.');
  if (irevcm >= 0) solve.request = advance(run);
  if (solve.request !== FINISHED) {
    writeBack(call, run, memory);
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
