// The arguments of snopt, and their checks. What the guide has no code for throws a RangeError.
import type { Arguments } from '../../compat/arguments.js';
import { copyReals } from '../../compat/arrays.js';
import { quoted } from '../../compat/text.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { checkBoxes, checkModelTypes, checkPointTypes, checkSizeTypes, fortranNames } from '../sparse-nlp/arguments.js';
import { elementOf, nameCountFault, sizeFault, startFault, type ArgumentNames } from '../sparse-nlp/checks.js';
import type { Model, Start } from '../sparse-nlp/model.js';
import type { Callbacks } from './callbacks.js';
import { checkWorkArrays, type WorkArrays } from './workspace.js';

export interface Call extends Callbacks {
  readonly start: string;
  readonly model: Model;
  readonly nname: number;
  readonly objadd: number;
  readonly prob: string;
  readonly hs: Integers;
  readonly xs: Reals;
  readonly pi: Reals;
  readonly rc: Reals;
  readonly results: Readonly<
    Record<'inform' | 'mincw' | 'miniw' | 'minrw' | 'ns' | 'ninf' | 'sinf' | 'obj', Box<number>>
  >;
  readonly work: WorkArrays;
}

const SIZE_NAMES = {
  n: 'n',
  m: 'm',
  count: 'ne',
  nonlinearRows: 'nncon',
  objectiveVariables: 'nnobj',
  jacobianVariables: 'nnjac',
  objectiveRow: 'iobj',
};

export function argumentNames(): ArgumentNames {
  return fortranNames(SIZE_NAMES, elementOf('hs'), elementOf('pi'));
}

export function refuse(check: Arguments, fault: string | undefined): void {
  if (fault) throw new RangeError(`${check.routine}: ${fault}`);
}

export function isWarm({ start }: Call): boolean {
  return /^w/i.test(start);
}

/** All that can be checked without the options. */
export function checkCall(check: Arguments, call: Call): void {
  const { model, start } = call;
  checkBoxes(check, call.results);
  checkSizeTypes(check, model, SIZE_NAMES);
  refuse(check, sizeFault(model, SIZE_NAMES, 0) ?? nameCountFault(model, check.integer('nname', call.nname)));
  if (!/^[CBW]/.test(check.keyword('start', start))) {
    refuse(check, `start = ${quoted(start)}, but must be 'Cold', 'Basis file' or 'Warm'.`);
  }
  check.real('objadd', call.objadd);
  check.string('prob', call.prob);
  if (model.nonlinearRows > 0) check.callback('funcon', call.funcon);
  if (model.objectiveVariables > 0) check.callback('funobj', call.funobj);
  checkModelTypes(check, model);
  if (call.nname > 1) check.array('names', model.names, call.nname);
  checkPointTypes(check, model, 'unread', call.xs, ['hs', call.hs]);
  check.realsOut('pi', call.pi, model.m);
  check.reals('pi', call.pi, model.nonlinearRows);
  check.realsOut('rc', call.rc, model.n + model.m);
  checkWorkArrays(check, call.work);
}

/** The objective row is free whatever its bounds say. */
export function withFreeObjectiveRow(model: Model): Model {
  const { n, m, objectiveRow } = model;
  if (objectiveRow === 0) return model;
  const [lower, upper] = [copyReals(model.lower, n + m), copyReals(model.upper, n + m)];
  lower[n + objectiveRow - 1] = -Infinity;
  upper[n + objectiveRow - 1] = Infinity;
  return { ...model, lower, upper };
}

/** The start that a basis file gives, or else the one in the arguments. */
export function startOf(check: Arguments, call: Call, loaded?: Pick<Start, 'x' | 'states'>): Start {
  const { model, xs, hs } = call;
  const warm = loaded !== undefined || isWarm(call);
  if (!loaded) checkPointTypes(check, model, warm ? 'warm' : 'cold', xs, ['hs', hs]);
  const multipliers = copyReals(call.pi, isWarm(call) ? model.m : model.nonlinearRows);
  const start = { warm, x: loaded?.x ?? xs, states: loaded?.states ?? hs, multipliers };
  refuse(check, startFault(model, start, argumentNames()));
  return start;
}
