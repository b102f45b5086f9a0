// Choosing, opening and closing units.
import { Arguments } from '../../compat/arguments.js';
import { SUCCESS, callC, callFortran, outcome, type Exit, type NagFail, type Outcome } from '../../compat/exits.js';
import { FileError } from '../../compat/files.js';
import type { Box } from '../../compat/types.js';
import {
  advisoryUnit,
  closeUnit,
  connectUnit,
  errorUnit,
  freeUnit,
  openUnit,
  setUnit,
  type UnitEnds,
} from '../../compat/units.js';
import { EXITS } from './exits.js';

const MODES = ['read', 'write', 'append'] as const;

function isSetting(check: Arguments, iflag: number): boolean {
  if (iflag !== 0 && iflag !== 1) throw check.wrongType('iflag', '0 or 1', iflag);
  return iflag === 1;
}

function unitNumber(check: Arguments, name: string, unit: number): number {
  if (check.integer(name, unit) < 0)
    throw new RangeError(`${check.routine}: ${name} must not be negative, but is ${unit}`);
  return unit;
}

function attempt(exit: Exit, work: () => void): Outcome {
  try {
    work();
    return SUCCESS;
  } catch (error) {
    if (error instanceof FileError) return outcome(exit, `(${error.message})`);
    throw error;
  }
}

function open(check: Arguments, unit: number, path: string, mode: number): Outcome {
  const how = MODES[check.integer('mode', mode)];
  return how ? attempt(EXITS[how], () => openUnit(unit, path, how)) : outcome(EXITS.badMode, `It is ${mode}.`);
}

/**
 * Reads or sets the unit that error messages go to. It starts as 0, standard error.
 *
 * @param iflag - In: 0 to read the unit, 1 to set it.
 * @param nerr - In/out: the unit. A negative one silences the messages.
 */
export function x04aaf(iflag: number, nerr: Box<number>): void {
  const check = new Arguments('x04aaf');
  check.box('nerr', nerr);
  if (isSetting(check, iflag)) setUnit('error', check.integerBox('nerr', nerr));
  else nerr.value = errorUnit();
}

/**
 * Reads or sets the advisory unit, which logs and results go to. It starts as 6, standard output.
 *
 * @param iflag - In: 0 to read the unit, 1 to set it.
 * @param nadv - In/out: the unit. A negative one silences the output.
 */
export function x04abf(iflag: number, nadv: Box<number>): void {
  const check = new Arguments('x04abf');
  check.box('nadv', nadv);
  if (isSetting(check, iflag)) setUnit('advisory', check.integerBox('nadv', nadv));
  else nadv.value = advisoryUnit();
}

/**
 * Opens a file on a unit, where there is a file system.
 *
 * @param iounit - In: the unit. Whatever it was connected to is closed.
 * @param file - In: the path. A file to be read may be compressed by gzip.
 * @param mode - In: 0 to read, 1 to write from the start, 2 to append.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function x04acf(iounit: number, file: string, mode: number, ifail: Box<number>): void {
  const check = new Arguments('x04acf');
  callFortran(check, ifail, () =>
    open(check, unitNumber(check, 'iounit', iounit), check.string('file', file).trimEnd(), mode),
  );
}

/**
 * Closes a unit, whether a file was opened on it or something was attached.
 *
 * @param iounit - In: the unit.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function x04adf(iounit: number, ifail: Box<number>): void {
  const check = new Arguments('x04adf');
  callFortran(check, ifail, () => attempt(EXITS.close, () => closeUnit(check.integer('iounit', iounit))));
}

/**
 * Opens a file for the C routines.
 *
 * @param filename - In: the path. `''` or `null` is standard input for mode 0, and standard output otherwise.
 * @param mode - In: 0 to read, 1 to write from the start, 2 to append.
 * @param fileid - Out: the unit that the file is open on. It serves as the value of Print File, and x04adf closes it.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function x04acc(filename: string | null, mode: number, fileid: Box<number>, fail: NagFail | null): void {
  const check = new Arguments('x04acc');
  check.box('fileid', fileid);
  callC(check, fail, () => {
    const path = filename === null ? '' : check.string('filename', filename).trimEnd();
    const standard = path === '' && mode in MODES;
    const unit = standard ? [5, 6, 6][mode] : freeUnit();
    const result = standard ? SUCCESS : open(check, unit, path, mode);
    if (result === SUCCESS) fileid.value = unit;
    return result;
  });
}

/**
 * Connects a unit to a function, a text, or both, so that logs, options files and basis files need no file system.
 * x04adf disconnects it.
 *
 * @param unit - In: the unit. Whatever it was connected to is closed.
 * @param ends - In: `write` takes each line that is written, without its ending; `text` is what the unit reads.
 */
export function attachUnit(unit: number, ends: UnitEnds): void {
  const check = new Arguments('attachUnit');
  check.object('ends', ends);
  if (ends.write !== undefined || ends.text === undefined) check.callback('write', ends.write);
  if (ends.text !== undefined) check.string('text', ends.text);
  connectUnit(unitNumber(check, 'unit', unit), ends);
}
