import { Arguments } from '../../compat/arguments.js';
import { SUCCESS, callC, type NagFail } from '../../compat/exits.js';
import type { Box } from '../../compat/types.js';
import { getNumber, setFromFile, setNumber, setString } from './setters.js';
import { initializeStructure, structureState, type Nag_E04State } from './state.js';

/**
 * Initializes the state of e04nq, with every option at its default. Call it before the others.
 *
 * @param state - Out: an object to fill, such as `{}`.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04npc(state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04npc');
  callC(check, fail, () => {
    initializeStructure(check, state);
    return SUCCESS;
  });
}

/**
 * Sets options of e04nq from the lines between Begin and End in a file. Valid lines take effect even if others are not.
 *
 * @param fileid - In: the file, from x04acc or `attachUnit`.
 * @param state - In/out: the options, from e04npc.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04nrc(fileid: number, state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04nrc');
  callC(check, fail, () => setFromFile(structureState(check, state), check.integer('fileid', fileid)));
}

/**
 * Sets one option of e04nq from a string.
 *
 * @param string - In: the option, such as `'Iterations Limit = 500'`.
 * @param state - In/out: the options, from e04npc.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04nsc(string: string, state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04nsc');
  callC(check, fail, () => setString(check, structureState(check, state), string));
}

/**
 * Sets an integer option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param ivalue - In: its value.
 * @param state - In/out: the options, from e04npc.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04ntc(string: string, ivalue: number, state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04ntc');
  callC(check, fail, () => setNumber(check, structureState(check, state), string, 'integer', ivalue));
}

/**
 * Sets a real option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param rvalue - In: its value.
 * @param state - In/out: the options, from e04npc.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04nuc(string: string, rvalue: number, state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04nuc');
  callC(check, fail, () => setNumber(check, structureState(check, state), string, 'real', rvalue));
}

/**
 * Gets an integer option of e04nq.
 * A default that depends on the problem is that of the last solve, or -1 before any.
 *
 * @param string - In: the option's keyword alone.
 * @param ivalue - Out: its value.
 * @param state - In: the options, from e04npc.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04nxc(string: string, ivalue: Box<number>, state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04nxc');
  callC(check, fail, () => getNumber(check, structureState(check, state), string, 'integer', ivalue));
}

/**
 * Gets a real option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param rvalue - Out: its value.
 * @param state - In: the options, from e04npc.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function e04nyc(string: string, rvalue: Box<number>, state: Nag_E04State, fail: NagFail | null): void {
  const check = new Arguments('e04nyc');
  callC(check, fail, () => getNumber(check, structureState(check, state), string, 'real', rvalue));
}
