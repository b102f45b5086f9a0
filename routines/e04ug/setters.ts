// The option setters and file readers of e04ug.
import {
  readOptionsA,
  readOptionsF,
  setOptionA,
  setOptionF,
  setOptionToolbox,
  type SavedTable,
  type SetterOutputs,
} from '../../compat/options/setters.js';
import { SPARSE_SAVE } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { OPTIONS } from './options.js';

const SAVED: SavedTable = { table: OPTIONS, lengths: SPARSE_SAVE };

/**
 * Sets one option of {@link e04ugf}. One that is not valid gets a warning.
 *
 * @param str - In: the option, such as `'Major Iteration Limit = 200'`.
 */
export function e04ujf(str: string): void {
  setOptionF('e04ujf', OPTIONS, str);
}

/**
 * Sets one option of {@link e04uga}.
 *
 * @param str - In: the option, such as `'Major Iteration Limit = 200'`.
 * @param lwsav - In/out [20]: as `e04wbf` prepared it.
 * @param iwsav - In/out [550]: likewise.
 * @param rwsav - In/out [550]: likewise.
 * @param inform - Out: 0, or 5 if the option is not valid.
 */
export function e04uja(str: string, lwsav: Logicals, iwsav: Integers, rwsav: Reals, inform: Box<number>): void {
  setOptionA('e04uja', SAVED, str, [lwsav, iwsav, rwsav], inform);
}

/**
 * Reads options of {@link e04ugf} from a file.
 *
 * @param ioptns - In: a unit that holds a line Begin, options, and a line End. Requires 0 <= ioptns <= 99.
 * @param inform - Out: 0 if all was read; 1 for a bad unit, 2 without End, 3 without Begin, 5 for an invalid line.
 */
export function e04uhf(ioptns: number, inform: Box<number>): void {
  readOptionsF('e04uhf', OPTIONS, ioptns, inform);
}

/**
 * Reads options of {@link e04uga} from a file.
 *
 * @param ioptns - In: a unit that holds a line Begin, options, and a line End. Requires 0 <= ioptns <= 99.
 * @param lwsav - In/out [20]: as `e04wbf` prepared it.
 * @param iwsav - In/out [550]: likewise.
 * @param rwsav - In/out [550]: likewise.
 * @param inform - Out: 0 if all was read; 1 for a bad unit, 2 without End, 3 without Begin, 5 for an invalid line.
 */
export function e04uha(ioptns: number, lwsav: Logicals, iwsav: Integers, rwsav: Reals, inform: Box<number>): void {
  readOptionsA('e04uha', SAVED, ioptns, [lwsav, iwsav, rwsav], inform);
}

/**
 * Sets one option of {@link e04ug}.
 *
 * @param str - In: the option, such as `'Major Iteration Limit = 200'`.
 * @param lwsav - In [20]: as `e04wb` or an earlier call returned it.
 * @param iwsav - In [550]: likewise.
 * @param rwsav - In [550]: likewise.
 * @returns New save arrays, and `inform`: 0, or 5 if the option is not valid.
 */
export function e04uj(str: string, lwsav: Logicals, iwsav: Integers, rwsav: Reals): SetterOutputs {
  return setOptionToolbox('e04uj', SAVED, str, [lwsav, iwsav, rwsav]);
}
