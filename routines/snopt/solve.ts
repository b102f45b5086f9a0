// snopt from its checked arguments to its exit.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { loadBasis, saveFinal } from '../../compat/basis/units.js';
import { storeFault, type OptionStore } from '../../compat/options/store.js';
import { shortName } from '../../compat/sparse/names.js';
import { AllocationError } from '../../src/allocation.js';
import type { SparseSqpObserver } from '../../src/sparse-sqp/observer.js';
import type { SparseNlpResult } from '../../src/sparse-sqp/types.js';
import { boundFault, matrixFault } from '../sparse-nlp/checks.js';
import { gatherJacobian, withDenseJacobian } from '../sparse-nlp/dense-jacobian.js';
import { endingOf } from '../sparse-nlp/endings.js';
import { nonlinearVariables, type Model, type Start } from '../sparse-nlp/model.js';
import { Run } from '../sparse-nlp/run.js';
import { runState, withSaving } from './basis-files.js';
import { argumentNames, checkCall, isWarm, refuse, startOf, withFreeObjectiveRow, type Call } from './call.js';
import { userFunctions } from './callbacks.js';
import { EXITS, type SolverExit } from './exits.js';
import { OPTIONS, optionsFor, type SnoptOptions } from './options.js';
import { Output } from './output.js';
import { Report, exitLines } from './report.js';
import * as workspace from './workspace.js';

interface Context {
  readonly check: Arguments;
  readonly call: Call;
  readonly store: OptionStore;
  readonly output: Output;
}

function exitOf(result: SparseNlpResult): SolverExit {
  const ending = endingOf(result);
  if (ending === 'diverging') return 'unbounded';
  return ending === 'undefined' ? 'stopped' : ending === 'notFinite' ? 'stalled' : ending;
}

/** An exit before the solve has begun. */
function abandon({ output }: Context, exit: SolverExit, message: string): SolverExit {
  output.complain('snopt', message);
  output.both(exitLines(exit));
  return exit;
}

/** Sets the three least lengths, and compares them with what there is. */
function storageOf({ call, store }: Context): { short: SolverExit | undefined; lines: string[] } {
  const needs = workspace.WORK_ARRAYS.map((kind) => {
    const [user, total] = workspace.limitsOf(call.work, store, kind);
    const least = (call.results[`min${kind.array}`].value = Math.max(workspace.RESERVED, user));
    return { array: kind.array, total, least };
  });
  return {
    short: needs.find(({ total, least }) => total < least)?.array,
    lines: needs.map(
      ({ array, total, least }) => ` Workspace in ${array}: ${total} elements are available, and ${least} are needed.`,
    ),
  };
}

function warnOfDeclaredSizes({ output }: Context, model: Model, options: SnoptOptions): void {
  const sizes = [
    ['declaredRows', model.nonlinearRows],
    ['declaredObjective', model.objectiveVariables],
    ['declaredJacobian', model.jacobianVariables],
    ['declaredVariables', nonlinearVariables(model)],
  ] as const;
  for (const [key, size] of sizes) {
    if (options[key] === 0 || options[key] === size) continue;
    output.complain(
      'snopt',
      `${OPTIONS.options[key].keyword} is ${options[key]}, but the arguments give ${size}, which is used.`,
    );
  }
}

/** Callbacks that are given rw for ru may read the dual variables from it. */
function withMultipliers(observer: SparseSqpObserver, { call, store }: Context, start: Start): SparseSqpObserver {
  const { work, model } = call;
  if (!call.user.includes(work.rw)) return observer;
  const first = new Float64Array(model.m);
  first.set(start.multipliers);
  workspace.publishMultipliers(work, store, first);
  return {
    ...observer,
    major(iteration) {
      observer.major?.(iteration);
      workspace.publishMultipliers(work, store, iteration.snapshot().multipliers.subarray(model.n));
    },
  };
}

function writeResults({ call, store }: Context, result: SparseNlpResult): void {
  const { ns, ninf, sinf, obj } = call.results;
  const pi = result.multipliers.subarray(call.model.n);
  copyInto(call.hs, result.states);
  copyInto(call.xs, result.x);
  copyInto(call.pi, pi);
  copyInto(call.rc, result.multipliers);
  ns.value = result.superbasics;
  ninf.value = result.infeasibilities;
  sinf.value = result.infeasibilitySum;
  obj.value = result.nonlinearObjective;
  workspace.publishMultipliers(call.work, store, pi);
}

function optimize(context: Context, run: Run<SnoptOptions>, storage: readonly string[]): SolverExit {
  const { check, call, output } = context;
  const { options, problem } = run;
  const input = isWarm(call) ? undefined : loadBasis(options, problem);
  if (input && 'fault' in input)
    return abandon(context, input.fault === 'dimensions' ? 'basisSize' : 'basisStates', input.message);
  const start = startOf(check, call, input?.basis);

  const warn = (text: string): void => output.complain('snopt', text);
  const report = new Report(run, output, call.objadd);
  const observer = withMultipliers(withSaving(report.begin(['', ...storage]), run, call.objadd, warn), context, start);
  if (input && options.majorPrintLevel > 0) output.both(['', ...input.notes]);
  const result = run.solve(
    report.timed(userFunctions(call, options)),
    start,
    observer,
    (final) => EXITS[exitOf(final)].ifail,
  );
  if (options.jacobian === 'Dense') gatherJacobian(call.model, run.model);
  writeResults(context, result);

  const exit = exitOf(result);
  const state = runState(exit, result.minorIterations, result, call.objadd);
  report.end(exit, result, state, saveFinal(options, problem, result, state, warn));
  return exit;
}

function solveChecked(context: Context): SolverExit {
  const { check, call, store, output } = context;
  const storage = storageOf(context);
  if (storage.short) {
    output.both(['', ...storage.lines, ...exitLines(storage.short)]);
    return storage.short;
  }
  const unusable = storeFault(OPTIONS, store);
  refuse(check, unusable && `cw, iw and rw ${unusable}. Call snInit first.`);
  workspace.saveOptions(call.work, store);

  const model = withFreeObjectiveRow(call.model);
  const options = {
    ...optionsFor(store, model),
    printFile: Math.max(0, output.print.unit),
    summaryFile: Math.max(0, output.summary.unit),
  };
  warnOfDeclaredSizes(context, model, options);
  const badMatrix = matrixFault(model, argumentNames());
  if (badMatrix) return abandon(context, 'matrix', badMatrix);
  const badBounds = boundFault(model, options.infiniteBound, argumentNames());
  if (badBounds) return abandon(context, 'infeasible', badBounds);
  const dense = options.jacobian === 'Dense' && model.nonlinearRows > 0;
  return optimize(
    context,
    new Run(dense ? withDenseJacobian(model) : model, options, shortName(call.prob)),
    storage.lines,
  );
}

/** Returns `inform`. */
export function solve(check: Arguments, call: Call): number {
  checkCall(check, call);
  const store = workspace.loadOptions(call.work);
  const initialized = storeFault(OPTIONS, store) === undefined;
  const output = initialized ? new Output(...workspace.outputUnits(call.work, store)) : new Output(0, 0);
  const context = { check, call, store, output };
  try {
    return EXITS[solveChecked(context)].ifail;
  } catch (error) {
    if (!(error instanceof AllocationError)) throw error;
    return EXITS[abandon(context, 'rw', error.message)].ifail;
  }
}
