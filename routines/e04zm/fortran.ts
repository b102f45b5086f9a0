import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box } from '../../compat/types.js';
import { changeInFortran } from '../e04ra/change.js';
import type { HandleBox } from '../e04ra/fortran.js';
import { getOption, readOptionsFromUnit, setOption } from './apply.js';

/**
 * Sets one option of e04sv in a handle.
 *
 * @param handle - In: the problem.
 * @param optstr - In: `name = value`, `name = Default`, or `Defaults`.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04zmf(handle: HandleBox, optstr: string, ifail: Box<number>): void {
  changeInFortran('e04zmf', handle, ifail, (check, data) => setOption(data, check.string('optstr', optstr)));
}

/**
 * Sets the options in the next section of a file, from a line Begin to a line End. If any is at fault, none is set.
 *
 * @param handle - In: the problem.
 * @param infile - In: the unit to read. Requires infile ≥ 0.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04zpf(handle: HandleBox, infile: number, ifail: Box<number>): void {
  changeInFortran('e04zpf', handle, ifail, (check, data) => readOptionsFromUnit(data, check.integer('infile', infile)));
}

/**
 * Reads an option from a handle. Where the last solve made a choice, that is its value.
 *
 * @param handle - In: the problem.
 * @param optstr - In: the option's name.
 * @param ivalue - Out: the value, if `optype` is 1.
 * @param rvalue - Out: the value, if `optype` is 2.
 * @param cvalue - Out: the value in upper case, if `optype` is 3.
 * @param optype - Out: 1 for an integer, 2 for a real number and 3 for a word.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04znf(
  handle: HandleBox,
  optstr: string,
  ivalue: Box<number>,
  rvalue: Box<number>,
  cvalue: Box<string>,
  optype: Box<number>,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04znf');
  for (const [name, box] of Object.entries({ handle, ivalue, rvalue, cvalue, optype })) check.box(name, box);
  callFortran(check, ifail, () =>
    getOption(handle.value, check.string('optstr', optstr), ivalue, rvalue, cvalue, optype),
  );
}
