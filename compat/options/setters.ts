// The bodies of the setters and file readers that go with save arrays: F, A and Toolbox forms.
import { Arguments } from '../arguments.js';
import { moduleOptions, saveArraysFault, savedOptions, type SaveLengths } from '../save-arrays.js';
import { copySaveArrays, outputs, type Outputs } from '../toolbox.js';
import type { Box, Integers, Logicals, Reals } from '../types.js';
import { advisoryUnit, writeLine } from '../units.js';
import { applyOption, applyOptionFile } from './apply.js';
import type { OptionStore } from './store.js';
import type { AnyOptionTable } from './table.js';

const INFORM = { read: 0, 'bad-unit': 1, 'no-end': 2, 'no-begin': 3, invalid: 5 } as const;

/** A solver's options, and the lengths of the save arrays that hold them. */
export interface SavedTable {
  readonly table: AnyOptionTable;
  readonly lengths: SaveLengths;
}

type SaveArrays = readonly [lwsav: Logicals, iwsav: Integers, rwsav: Reals];

function warn(check: Arguments, message: string): void {
  writeLine(advisoryUnit(), ` ** ${check.routine}: ${message}`);
}

function setString(check: Arguments, table: AnyOptionTable, store: OptionStore, str: string): number {
  const fault = saveArraysFault(table, store) ?? applyOption(table, store, check.string('str', str))?.message;
  if (fault) warn(check, fault);
  return fault ? INFORM.invalid : INFORM.read;
}

function readFile(check: Arguments, table: AnyOptionTable, store: OptionStore, ioptns: number): number {
  if (check.integer('ioptns', ioptns) < 0 || ioptns > 99) {
    warn(check, `ioptns = ${ioptns}; it must be from 0 to 99.`);
    return INFORM['bad-unit'];
  }
  const unusable = saveArraysFault(table, store);
  const { status, faults } = unusable
    ? ({ status: 'invalid', faults: [unusable] } as const)
    : applyOptionFile(table, store, ioptns);
  for (const fault of faults) warn(check, fault);
  return INFORM[status];
}

export function setOptionF(routine: string, table: AnyOptionTable, str: string): void {
  setString(new Arguments(routine), table, moduleOptions(table), str);
}

export function readOptionsF(routine: string, table: AnyOptionTable, ioptns: number, inform: Box<number>): void {
  const check = new Arguments(routine);
  check.box('inform', inform);
  inform.value = readFile(check, table, moduleOptions(table), ioptns);
}

export function setOptionA(
  routine: string,
  { table, lengths }: SavedTable,
  str: string,
  save: SaveArrays,
  inform: Box<number>,
): void {
  const check = new Arguments(routine);
  check.box('inform', inform);
  inform.value = setString(check, table, savedOptions(check, lengths, ...save), str);
}

export function readOptionsA(
  routine: string,
  { table, lengths }: SavedTable,
  ioptns: number,
  save: SaveArrays,
  inform: Box<number>,
): void {
  const check = new Arguments(routine);
  check.box('inform', inform);
  inform.value = readFile(check, table, savedOptions(check, lengths, ...save), ioptns);
}

const SETTER_OUTPUTS = ['lwsav', 'iwsav', 'rwsav', 'inform'] as const;

/** What a Toolbox option setter returns: new save arrays, and `inform`, 0 if the option was accepted and 5 if not. */
export type SetterOutputs = Outputs<
  [lwsav: Uint8Array, iwsav: Int32Array, rwsav: Float64Array, inform: number],
  typeof SETTER_OUTPUTS
>;

export function setOptionToolbox(
  routine: string,
  { table, lengths }: SavedTable,
  str: string,
  save: SaveArrays,
): SetterOutputs {
  const check = new Arguments(routine);
  const copies = copySaveArrays(check, ...save);
  const inform = setString(check, table, savedOptions(check, lengths, ...copies), str);
  return outputs(SETTER_OUTPUTS, [...copies, inform]);
}
