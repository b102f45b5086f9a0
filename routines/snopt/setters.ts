// snInit and the routines that set one option.
import { Arguments } from '../../compat/arguments.js';
import { newStore, storeFault } from '../../compat/options/store.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { OPTIONS } from './options.js';
import { Output } from './output.js';
import { applyLine, readSpecs } from './specs.js';
import {
  RESERVED,
  checkWorkArrays,
  initializeWorkspace,
  loadOptions,
  saveOptions,
  shortArray,
  type WorkArrays,
} from './workspace.js';

const BANNER = [' ==============================', ' snopt 5.3, from nag-compat', ' =============================='];

function lengthFault(check: Arguments, work: WorkArrays): string | undefined {
  checkWorkArrays(check, work);
  const length = shortArray(work)?.length;
  return length && `${length} = ${work[length]}, but must be at least ${RESERVED}.`;
}

function outputOf(check: Arguments, iprint: number, isumm: number): Output {
  return new Output(check.integer('iprint', iprint), check.integer('isumm', isumm));
}

/** Adds any error to those that `inform` counts. */
function setOption(check: Arguments, line: string, output: Output, inform: Box<number>, work: WorkArrays): void {
  const earlier = check.integerBox('inform', inform);
  const short = lengthFault(check, work);
  const store = short ? newStore() : loadOptions(work);
  const unusable = storeFault(OPTIONS, store);
  const fault = short ?? (unusable && `cw, iw and rw ${unusable}. Call snInit first.`);
  if (fault) output.complain(check.routine, fault);
  inform.value = earlier + (fault ? 1 : applyLine(store, line, output));
  if (!fault) saveOptions(work, store);
}

/** A keyword without any comment after it, and then its value. */
function withValue(check: Arguments, buffer: string, value: number): string {
  return `${check.string('buffer', buffer).split('*', 1)[0].trimEnd()} ${value}`;
}

/**
 * Prepares the workspace of {@link snopt}, with every option at its default, and reads the next section of a SPECS file.
 *
 * @param ispecs - In: the unit of the SPECS file, or 0.
 * @param iprint - In: the unit of the print file, or 0.
 * @param isumm - In: the unit of the summary file, or 0.
 * @param inform - Out: the number of errors; or -2 if the file has no section, and -1 if it has no further one.
 * @param cw - Out [lencw]: the character workspace.
 * @param lencw - In: its length. Requires lencw >= 500.
 * @param iw - Out [leniw]: the integer workspace, whose first 500 elements hold options.
 * @param leniw - In: its length. Requires leniw >= 500.
 * @param rw - Out [lenrw]: the real workspace, likewise.
 * @param lenrw - In: its length. Requires lenrw >= 500.
 */
export function snInit(
  ispecs: number,
  iprint: number,
  isumm: number,
  inform: Box<number>,
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
): void {
  const check = new Arguments('snInit');
  check.integer('ispecs', ispecs);
  check.box('inform', inform);
  const [output, work] = [outputOf(check, iprint, isumm), { cw, lencw, iw, leniw, rw, lenrw }];
  const fault = lengthFault(check, work);
  if (fault) {
    output.complain('snInit', fault);
    inform.value = 1;
    return;
  }
  initializeWorkspace(work, iprint, isumm);
  output.both(BANNER);
  const store = newStore(true);
  inform.value = ispecs > 0 ? readSpecs(store, ispecs, output) : 0;
  saveOptions(work, store);
}

/**
 * Sets one option of {@link snopt}.
 *
 * @param buffer - In: a line as it would be in a SPECS file.
 * @param iprint - In: a unit for the line and any error in it, or 0.
 * @param isumm - In: a unit for any error, or 0.
 * @param inform - In/out: a count of errors, to which this call adds. Start it at 0.
 * @param cw - In/out [lencw]: the character workspace.
 * @param lencw - In: its length. Requires lencw >= 500.
 * @param iw - In/out [leniw]: the integer workspace, whose first 500 elements hold options.
 * @param leniw - In: its length. Requires leniw >= 500.
 * @param rw - In/out [lenrw]: the real workspace, likewise.
 * @param lenrw - In: its length. Requires lenrw >= 500.
 */
export function snprm(
  buffer: string,
  iprint: number,
  isumm: number,
  inform: Box<number>,
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
): void {
  const check = new Arguments('snprm');
  const line = check.string('buffer', buffer);
  setOption(check, line, outputOf(check, iprint, isumm), inform, { cw, lencw, iw, leniw, rw, lenrw });
}

/**
 * Sets one option of {@link snopt} to an integer.
 *
 * @param buffer - In: the keyword.
 * @param ivalue - In: its value.
 * @param iprint - In: a unit for the line and any error in it, or 0.
 * @param isumm - In: a unit for any error, or 0.
 * @param inform - In/out: a count of errors, to which this call adds. Start it at 0.
 * @param cw - In/out [lencw]: the character workspace.
 * @param lencw - In: its length. Requires lencw >= 500.
 * @param iw - In/out [leniw]: the integer workspace, whose first 500 elements hold options.
 * @param leniw - In: its length. Requires leniw >= 500.
 * @param rw - In/out [lenrw]: the real workspace, likewise.
 * @param lenrw - In: its length. Requires lenrw >= 500.
 */
export function snprmi(
  buffer: string,
  ivalue: number,
  iprint: number,
  isumm: number,
  inform: Box<number>,
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
): void {
  const check = new Arguments('snprmi');
  const line = withValue(check, buffer, check.integer('ivalue', ivalue));
  setOption(check, line, outputOf(check, iprint, isumm), inform, { cw, lencw, iw, leniw, rw, lenrw });
}

/**
 * Sets one option of {@link snopt} to a real number.
 *
 * @param buffer - In: the keyword.
 * @param rvalue - In: its value.
 * @param iprint - In: a unit for the line and any error in it, or 0.
 * @param isumm - In: a unit for any error, or 0.
 * @param inform - In/out: a count of errors, to which this call adds. Start it at 0.
 * @param cw - In/out [lencw]: the character workspace.
 * @param lencw - In: its length. Requires lencw >= 500.
 * @param iw - In/out [leniw]: the integer workspace, whose first 500 elements hold options.
 * @param leniw - In: its length. Requires leniw >= 500.
 * @param rw - In/out [lenrw]: the real workspace, likewise.
 * @param lenrw - In: its length. Requires lenrw >= 500.
 */
export function snprmr(
  buffer: string,
  rvalue: number,
  iprint: number,
  isumm: number,
  inform: Box<number>,
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
): void {
  const check = new Arguments('snprmr');
  const line = withValue(check, buffer, check.real('rvalue', rvalue));
  setOption(check, line, outputOf(check, iprint, isumm), inform, { cw, lencw, iw, leniw, rw, lenrw });
}
