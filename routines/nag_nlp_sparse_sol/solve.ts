import { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { guardMemory, outcome, type Outcome } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import type { SparseNlpResult } from '../../src/sparse-sqp/types.js';
import { dataFault, sizeFault } from '../sparse-nlp/checks.js';
import { withDenseJacobian } from '../sparse-nlp/dense-jacobian.js';
import { endingOf, particulars } from '../sparse-nlp/endings.js';
import type { Model, Sizes } from '../sparse-nlp/model.js';
import { Run, wholeObjective } from '../sparse-nlp/run.js';
import { completeControl, controlFault, optionsOf } from './control.js';
import { finishFl90, handlingOf } from './error.js';
import { EXITS } from './exits.js';
import type { NagNlpSparseKeywords } from './keywords-type.js';
import { checkKeywordTypes, lengthFault, lengthOf, presenceFault, shapeFault, type Keywords } from './keywords.js';
import { argumentNames, modelOf, sizesOf, startOf, userFunctions } from './problem.js';
import { openReport } from './report.js';

interface Call extends Keywords {
  readonly x: Reals;
  readonly s: Reals;
  readonly obj_f: Box<number>;
}

function invalid(fault: string | undefined): Outcome | undefined {
  return fault === undefined ? undefined : outcome(EXITS.value, fault);
}

function scalarFault(sizes: Sizes, { work_factor = 3 }: Keywords): string | undefined {
  if (sizes.objectiveRow === -1 && sizes.m > 1) {
    return `obj_row = -1, its default, means that the one row is a dummy, but s has ${sizes.m}. Give 0 if no row is free.`;
  }
  if (!(work_factor >= 1)) return `work_factor = ${work_factor}, but must be at least 1.`;
  return sizeFault(sizes, argumentNames(sizes.n).sizes, -1);
}

/** With no matrix, the Jacobian is dense, and a dummy row is printed as the empty objective row that it is. */
function withoutMatrix(model: Model): Model {
  return withDenseJacobian({ ...model, objectiveRow: Math.abs(model.objectiveRow) });
}

function writeResults(call: Call, { n, m, nonlinearRows }: Sizes, result: SparseNlpResult): void {
  const put = (
    target: Reals | Integers | undefined,
    source: Float64Array | Int32Array,
    from: number,
    to: number,
  ): void => {
    if (target) copyInto(target, source.subarray(from, to));
  };
  put(call.x, result.x, 0, n);
  put(call.s, result.x, n, n + m);
  put(call.x_state, result.states, 0, n);
  put(call.s_state, result.states, n, n + m);
  put(call.x_lambda, result.multipliers, 0, n);
  put(call.nlin_lambda, result.multipliers, n, n + nonlinearRows);
  put(call.lin_lambda, result.multipliers, n + nonlinearRows, n + m);
  call.obj_f.value = wholeObjective(result);
  if (call.num_infeas) call.num_infeas.value = result.infeasibilities;
  if (call.sum_infeas) call.sum_infeas.value = result.infeasibilitySum;
  if (call.num_superbasic_vars) call.num_superbasic_vars.value = result.superbasics;
}

function exitOf(run: Run, result: SparseNlpResult): Outcome {
  const ending = endingOf(result);
  return outcome(EXITS[ending === 'notFinite' ? 'undefined' : ending], particulars(run, result));
}

function solve(check: Arguments, call: Call): Outcome {
  const control = completeControl(check, call.control);
  const sizes = sizesOf(call.x.length, call.s.length, call);
  const early =
    presenceFault(call) ??
    shapeFault(sizes) ??
    invalid(scalarFault(sizes, call)) ??
    lengthFault(check, call, sizes) ??
    invalid(controlFault(control, sizes));
  if (early) return early;

  const [model, start] = [modelOf(sizes, call), startOf(check, sizes, call.x, call.s, call)];
  const fault = invalid(dataFault(model, start, control.inf_bound, argumentNames(sizes.n)));
  if (fault) return fault;

  const derivativeLevel = Number(call.obj_deriv ?? true) + 2 * Number(call.con_deriv ?? true);
  const run = new Run(call.a ? model : withoutMatrix(model), optionsOf(control, derivativeLevel, sizes));
  const report = openReport(run, control, call);
  const result = run.solve(userFunctions(call), start, report.begin(), (final) => exitOf(run, final).ifail);
  writeResults(call, sizes, result);
  report.end(result);
  return exitOf(run, result);
}

/**
 * Minimizes a smooth function under bounds and sparse linear and nonlinear constraints. At least one of `obj_fun`,
 * `con_fun` and `a` must be given. Unless `error` says otherwise, a failure throws a {@link NagError}, after the results
 * have been written.
 *
 * @param x - In/out [n]: the variables. Requires n >= 1.
 * @param s - In/out [m]: the values of the rows; a cold start does not read them. Requires m >= 1.
 * @param obj_f - Out: the objective, its linear part included.
 * @param keywords - In/out: the optional arguments, by name.
 */
export function nag_nlp_sparse_sol<IComm = unknown, RComm = unknown>(
  x: Reals,
  s: Reals,
  obj_f: Box<number>,
  keywords: NagNlpSparseKeywords<IComm, RComm> = {},
): void {
  const check = new Arguments('nag_nlp_sparse_sol');
  check.realsInOut('x', x, lengthOf(check, 'x', x));
  check.realsOut('s', s, lengthOf(check, 's', s));
  check.box('obj_f', obj_f);
  // The callbacks get back the very i_comm and r_comm that came with them, so their types need not be followed further.
  const given = keywords as Keywords;
  checkKeywordTypes(check, given);
  const handling = handlingOf(check, given.error);
  const exit = guardMemory(() => solve(check, { ...given, x, s, obj_f }), EXITS.memory);
  finishFl90(check.routine, given.error, handling, exit);
}
