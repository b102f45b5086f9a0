import { Arguments } from '../../compat/arguments.js';
import { SUCCESS, callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { getNumber, setFromFile, setNumber, setString } from './setters.js';
import { STATE_LENGTH, arrayState, initializeState, lengthFault } from './state.js';

/**
 * Initializes the state of e04nq, with every option at its default. Call it before the others.
 *
 * @param cw - Out [lencw]: the character state.
 * @param lencw - In: the length of `cw`. Requires at least 600.
 * @param iw - Out [leniw]: the integer state.
 * @param leniw - In: the length of `iw`. Requires at least 600.
 * @param rw - Out [lenrw]: the real state.
 * @param lenrw - In: the length of `rw`. Requires at least 600.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04npf(
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04npf');
  callFortran(check, ifail, () => {
    const fault = lengthFault(check, { lencw, leniw, lenrw });
    if (fault) return fault;
    check.array('cw', cw, STATE_LENGTH);
    initializeState(arrayState(check, cw, iw, rw));
    cw.fill('', 0, STATE_LENGTH);
    return SUCCESS;
  });
}

/**
 * Sets options of e04nq from the lines between Begin and End in a file. Valid lines take effect even if others are not.
 *
 * @param ispecs - In: the unit of the file.
 * @param cw - In/out [600]: the character state, from e04np.
 * @param iw - In/out [600]: the integer state.
 * @param rw - In/out [600]: the real state.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nrf(ispecs: number, cw: string[], iw: Integers, rw: Reals, ifail: Box<number>): void {
  const check = new Arguments('e04nrf');
  callFortran(check, ifail, () => setFromFile(arrayState(check, cw, iw, rw), check.integer('ispecs', ispecs)));
}

/**
 * Sets one option of e04nq from a string.
 *
 * @param string - In: the option, such as `'Iterations Limit = 500'`.
 * @param cw - In/out [600]: the character state, from e04np.
 * @param iw - In/out [600]: the integer state.
 * @param rw - In/out [600]: the real state.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nsf(string: string, cw: string[], iw: Integers, rw: Reals, ifail: Box<number>): void {
  const check = new Arguments('e04nsf');
  callFortran(check, ifail, () => setString(check, arrayState(check, cw, iw, rw), string));
}

/**
 * Sets an integer option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param ivalue - In: its value.
 * @param cw - In/out [600]: the character state, from e04np.
 * @param iw - In/out [600]: the integer state.
 * @param rw - In/out [600]: the real state.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04ntf(
  string: string,
  ivalue: number,
  cw: string[],
  iw: Integers,
  rw: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04ntf');
  callFortran(check, ifail, () => setNumber(check, arrayState(check, cw, iw, rw), string, 'integer', ivalue));
}

/**
 * Sets a real option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param rvalue - In: its value.
 * @param cw - In/out [600]: the character state, from e04np.
 * @param iw - In/out [600]: the integer state.
 * @param rw - In/out [600]: the real state.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nuf(
  string: string,
  rvalue: number,
  cw: string[],
  iw: Integers,
  rw: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04nuf');
  callFortran(check, ifail, () => setNumber(check, arrayState(check, cw, iw, rw), string, 'real', rvalue));
}

/**
 * Gets an integer option of e04nq.
 * A default that depends on the problem is that of the last solve, or -1 before any.
 *
 * @param string - In: the option's keyword alone.
 * @param ivalue - Out: its value.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nxf(
  string: string,
  ivalue: Box<number>,
  cw: string[],
  iw: Integers,
  rw: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04nxf');
  callFortran(check, ifail, () => getNumber(check, arrayState(check, cw, iw, rw), string, 'integer', ivalue));
}

/**
 * Gets a real option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param rvalue - Out: its value.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nyf(
  string: string,
  rvalue: Box<number>,
  cw: string[],
  iw: Integers,
  rw: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04nyf');
  callFortran(check, ifail, () => getNumber(check, arrayState(check, cw, iw, rw), string, 'real', rvalue));
}
