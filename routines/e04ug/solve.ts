// e04ug in every dialect: checks the arguments, solves, and writes the results over them.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { outcome, userStop, type Outcome } from '../../compat/exits.js';
import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import { saveArraysFault } from '../../compat/save-arrays.js';
import { quoted } from '../../compat/text.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { EPSILON } from '../../src/precision.js';
import type { SparseNlpResult } from '../../src/sparse-sqp/types.js';
import { checkBoxes, checkModelTypes, checkPointTypes, checkSizeTypes, fortranNames } from '../sparse-nlp/arguments.js';
import { dataFault, elementOf, nameCountFault, sizeFault } from '../sparse-nlp/checks.js';
import { endingOf, particulars } from '../sparse-nlp/endings.js';
import { ModeArgument } from '../sparse-nlp/functions.js';
import type { Model, Start } from '../sparse-nlp/model.js';
import { Run, wholeObjective } from '../sparse-nlp/run.js';
import { e04ugm, e04ugn, userFunctions, type Callbacks } from './callbacks.js';
import { EXITS } from './exits.js';
import { OPTIONS, type E04ugOptions } from './options.js';
import { openReport } from './report.js';

/** The arguments that every dialect has, in their Fortran form. */
export interface Call<IUser, User> extends Callbacks<IUser, User> {
  readonly n: number;
  readonly m: number;
  readonly ncnln: number;
  readonly nonln: number;
  readonly njnln: number;
  readonly iobj: number;
  readonly nnz: number;
  readonly a: Reals;
  readonly ha: ArrayLike<number>;
  readonly ka: ArrayLike<number>;
  readonly bl: ArrayLike<number>;
  readonly bu: ArrayLike<number>;
  readonly start: string;
  readonly nname: number;
  readonly names: ArrayLike<string>;
  readonly ns: Box<number>;
  readonly xs: Reals;
  readonly istate: Integers;
  readonly clamda: Reals;
  readonly miniz: Box<number>;
  readonly minz: Box<number>;
  readonly ninf: Box<number>;
  readonly sinf: Box<number>;
  readonly obj: Box<number>;
  readonly leniz: number;
  readonly lenz: number;
  /** The Toolbox has no such arrays. */
  readonly iz?: Integers;
  readonly z?: Reals;
}

const SIZE_NAMES = {
  n: 'n',
  m: 'm',
  nonlinearRows: 'ncnln',
  objectiveVariables: 'nonln',
  jacobianVariables: 'njnln',
  objectiveRow: 'iobj',
  count: 'nnz',
};

/** The least lengths of `iz` and `z`. The solver's own storage is elsewhere. */
export function leastWorkspace(n: number, m: number): { integers: number; reals: number } {
  return { integers: Math.max(500, n + m), reals: 500 };
}

function modelOf<IUser, User>(call: Call<IUser, User>): Model {
  return {
    n: call.n,
    m: call.m,
    count: call.nnz,
    nonlinearRows: call.ncnln,
    objectiveVariables: call.nonln,
    jacobianVariables: call.njnln,
    objectiveRow: call.iobj,
    values: call.a,
    rows: call.ha,
    starts: call.ka,
    lower: call.bl,
    upper: call.bu,
    names: call.nname === 1 ? undefined : call.names,
  };
}

function callbackFault(
  check: Arguments,
  name: string,
  callback: unknown,
  [size, value]: [string, number],
): string | undefined {
  if (value === 0) return undefined;
  if (callback === null || callback === e04ugm || callback === e04ugn)
    return `${size} = ${value}, but ${name} is a dummy.`;
  check.callback(name, callback);
  return undefined;
}

function scalarFault<IUser, User>(check: Arguments, call: Call<IUser, User>, model: Model): string | undefined {
  checkSizeTypes(check, model, SIZE_NAMES);
  const { ns, miniz, minz, ninf, sinf, obj, start } = call;
  checkBoxes(check, { ns, miniz, minz, ninf, sinf, obj });
  return (
    sizeFault(model, SIZE_NAMES, -1) ??
    (/^[CW]/.test(check.keyword('start', start)) ? undefined : `start = ${quoted(start)}, but must be 'C' or 'W'.`) ??
    nameCountFault(model, check.integer('nname', call.nname)) ??
    callbackFault(check, 'confun', call.confun, ['ncnln', call.ncnln]) ??
    callbackFault(check, 'objfun', call.objfun, ['nonln', call.nonln])
  );
}

function workspaceFault<IUser, User>(check: Arguments, call: Call<IUser, User>): Outcome | undefined {
  const { integers, reals } = leastWorkspace(call.n, call.m);
  call.miniz.value = integers;
  call.minz.value = reals;
  if (check.integer('leniz', call.leniz) < integers) {
    return outcome(EXITS.shortIntegers, `leniz = ${call.leniz}, but must be at least ${integers}.`);
  }
  if (check.integer('lenz', call.lenz) < reals) {
    return outcome(EXITS.shortReals, `lenz = ${call.lenz}, but must be at least ${reals}.`);
  }
  if ('iz' in call) check.array('iz', call.iz, call.leniz);
  if ('z' in call) check.array('z', call.z, call.lenz);
  return undefined;
}

function startOf<IUser, User>(check: Arguments, call: Call<IUser, User>, model: Model): Start {
  const { n, m, ncnln, xs, istate, clamda } = call;
  const warm = call.start[0].toUpperCase() === 'W';
  checkPointTypes(check, model, warm ? 'warm' : 'cold', xs, ['istate', istate]);
  check.realsOut('clamda', clamda, n + m);
  for (let j = n; j < n + ncnln; j++) check.real(`clamda[${j}]`, clamda[j]);
  const multipliers = clamda.slice(n, n + (warm ? m : ncnln));
  return { warm, x: xs, states: istate, multipliers };
}

function exitOf(run: Run, result: SparseNlpResult, mode: number): Outcome {
  const ending = endingOf(result);
  if (ending === 'stopped') return userStop(mode);
  if (ending === 'undefined') return userStop(-1);
  return outcome(EXITS[ending === 'notFinite' ? 'stalled' : ending], particulars(run, result));
}

function optimize<IUser, User>(
  routine: string,
  call: Call<IUser, User>,
  run: Run<E04ugOptions>,
  start: Start,
): Outcome {
  const report = openReport(routine, run, start.warm, call);
  const mode = new ModeArgument();
  const result = run.solve(userFunctions(call, mode), start, report.begin(), (final) => exitOf(run, final, 0).ifail);
  copyInto(call.xs, result.x);
  copyInto(call.istate, result.states);
  copyInto(call.clamda, result.multipliers);
  call.ns.value = result.superbasics;
  call.ninf.value = result.infeasibilities;
  call.sinf.value = result.infeasibilitySum;
  call.obj.value = wholeObjective(result);
  report.end(result);
  return exitOf(run, result, mode.box.value);
}

/** `printLevel` is the dialect's default for Major Print Level. */
export function solve<IUser, User>(
  check: Arguments,
  call: Call<IUser, User>,
  store: OptionStore,
  printLevel: number,
): Outcome {
  const model = modelOf(call);
  const early = saveArraysFault(OPTIONS, store) ?? scalarFault(check, call, model);
  if (early) return outcome(EXITS.invalid, early);
  const shortage = workspaceFault(check, call);
  if (shortage) return shortage;

  checkModelTypes(check, model);
  if (call.nname > 1) check.array('names', call.names, call.nname);
  const start = startOf(check, call, model);
  const options = resolveOptions(OPTIONS, store, { ...model, epsilon: EPSILON, printLevel });
  const names = fortranNames(SIZE_NAMES, elementOf('istate'), elementOf('clamda', call.n));
  const fault = dataFault(model, start, options.infiniteBound, names);
  return fault ? outcome(EXITS.invalid, fault) : optimize(check.routine, call, new Run(model, options), start);
}
