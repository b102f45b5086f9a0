import {
  readOptionsA,
  readOptionsF,
  setOptionA,
  setOptionF,
  setOptionToolbox,
  type SetterOutputs,
} from '../../compat/options/setters.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { OPTIONS, SAVED_OPTIONS } from './options.js';

/**
 * Sets an option of e04ucf and e04uff. One that is not valid gets a warning on the advisory unit.
 *
 * @param str - In: the option, such as `'Major Print Level = 5'`.
 */
export function e04uef(str: string): void {
  setOptionF('e04uef', OPTIONS, str);
}

/**
 * Sets an option of e04uca and e04ufa.
 *
 * @param str - In: the option, such as `'Major Print Level = 5'`.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param inform - Out: 0 if the option was accepted, 5 if not.
 */
export function e04uea(str: string, lwsav: Logicals, iwsav: Integers, rwsav: Reals, inform: Box<number>): void {
  setOptionA('e04uea', SAVED_OPTIONS, str, [lwsav, iwsav, rwsav], inform);
}

/**
 * Sets an option of e04uc and e04uf.
 *
 * @param str - In: the option, such as `'Major Print Level = 5'`.
 * @param lwsav - In [120]: the logical save array.
 * @param iwsav - In [610]: the integer save array.
 * @param rwsav - In [475]: the real save array.
 * @returns New save arrays, and `inform`: 0 if the option was accepted, 5 if not.
 */
export function e04ue(str: string, lwsav: Logicals, iwsav: Integers, rwsav: Reals): SetterOutputs {
  return setOptionToolbox('e04ue', SAVED_OPTIONS, str, [lwsav, iwsav, rwsav]);
}

/**
 * Reads options of e04ucf and e04uff from a file, from Begin to End.
 *
 * @param ioptns - In: a unit that is open for reading. Requires 0 ≤ ioptns ≤ 99.
 * @param inform - Out: 0 read; 1 a bad unit; 2 no End; 3 no Begin; 5 a line was invalid, and the others were applied.
 */
export function e04udf(ioptns: number, inform: Box<number>): void {
  readOptionsF('e04udf', OPTIONS, ioptns, inform);
}

/**
 * Reads options of e04uca and e04ufa from a file, from Begin to End.
 *
 * @param ioptns - In: a unit that is open for reading. Requires 0 ≤ ioptns ≤ 99.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param inform - Out: 0 read; 1 a bad unit; 2 no End; 3 no Begin; 5 a line was invalid, and the others were applied.
 */
export function e04uda(ioptns: number, lwsav: Logicals, iwsav: Integers, rwsav: Reals, inform: Box<number>): void {
  readOptionsA('e04uda', SAVED_OPTIONS, ioptns, [lwsav, iwsav, rwsav], inform);
}
