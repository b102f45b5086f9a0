import { Arguments } from '../../compat/arguments.js';
import { callToolbox, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import { outputs, type Outputs } from '../../compat/toolbox.js';
import { ref, type Integers, type Reals } from '../../compat/types.js';
import { getNumber, setNumber, setString } from './setters.js';
import { STATE_LENGTH, arrayState, initializeState } from './state.js';

export type StateAndExit = [cw: string[], iw: Int32Array, rw: Float64Array, ifail: number];

const STATE = ['cw', 'iw', 'rw', 'ifail'] as const;
const INTEGER = ['ivalue', 'cw', 'iw', 'rw', 'ifail'] as const;
const REAL = ['rvalue', 'cw', 'iw', 'rw', 'ifail'] as const;

/** What {@link e04np} and the option setters return. */
export type E04nqState = Outputs<[cw: string[], iw: Int32Array, rw: Float64Array, ifail: number], typeof STATE>;
/** What {@link e04nx} returns. */
export type E04nxOutputs = Outputs<
  [ivalue: number, cw: string[], iw: Int32Array, rw: Float64Array, ifail: number],
  typeof INTEGER
>;
/** What {@link e04ny} returns. */
export type E04nyOutputs = Outputs<
  [rvalue: number, cw: string[], iw: Int32Array, rw: Float64Array, ifail: number],
  typeof REAL
>;

/** Runs `work` on copies of the three arrays, and returns them with `ifail`. */
export function onCopies(
  check: Arguments,
  cw: string[],
  iw: Integers,
  rw: Reals,
  work: (store: OptionStore) => Outcome,
): StateAndExit {
  arrayState(check, cw, iw, rw);
  const store = { integers: new Int32Array(iw), reals: new Float64Array(rw) };
  return [Array.from(cw), store.integers, store.reals, callToolbox(check, () => work(store))];
}

/**
 * Makes the state of e04nq, with every option at its default.
 *
 * @returns The three arrays, and `ifail`, which is 0.
 */
export function e04np(): E04nqState {
  const [integers, reals] = [new Int32Array(STATE_LENGTH), new Float64Array(STATE_LENGTH)];
  initializeState({ integers, reals });
  return outputs(STATE, [new Array<string>(STATE_LENGTH).fill(''), integers, reals, 0]);
}

/**
 * Sets one option of e04nq from a string.
 *
 * @param string - In: the option, such as `'Iterations Limit = 500'`.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @returns The three arrays with the option set, and `ifail`.
 */
export function e04ns(string: string, cw: string[], iw: Integers, rw: Reals): E04nqState {
  const check = new Arguments('e04ns');
  return outputs(
    STATE,
    onCopies(check, cw, iw, rw, (store) => setString(check, store, string)),
  );
}

/**
 * Sets an integer option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param ivalue - In: its value.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @returns The three arrays with the option set, and `ifail`.
 */
export function e04nt(string: string, ivalue: number, cw: string[], iw: Integers, rw: Reals): E04nqState {
  const check = new Arguments('e04nt');
  return outputs(
    STATE,
    onCopies(check, cw, iw, rw, (store) => setNumber(check, store, string, 'integer', ivalue)),
  );
}

/**
 * Sets a real option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param rvalue - In: its value.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @returns The three arrays with the option set, and `ifail`.
 */
export function e04nu(string: string, rvalue: number, cw: string[], iw: Integers, rw: Reals): E04nqState {
  const check = new Arguments('e04nu');
  return outputs(
    STATE,
    onCopies(check, cw, iw, rw, (store) => setNumber(check, store, string, 'real', rvalue)),
  );
}

/**
 * Gets an integer option of e04nq.
 * A default that depends on the problem is that of the last solve, or -1 before any.
 *
 * @param string - In: the option's keyword alone.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @returns The value, copies of the three arrays, and `ifail`.
 */
export function e04nx(string: string, cw: string[], iw: Integers, rw: Reals): E04nxOutputs {
  const check = new Arguments('e04nx');
  const ivalue = ref(0);
  const state = onCopies(check, cw, iw, rw, (store) => getNumber(check, store, string, 'integer', ivalue));
  return outputs(INTEGER, [ivalue.value, ...state]);
}

/**
 * Gets a real option of e04nq.
 *
 * @param string - In: the option's keyword alone.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @returns The value, copies of the three arrays, and `ifail`.
 */
export function e04ny(string: string, cw: string[], iw: Integers, rw: Reals): E04nyOutputs {
  const check = new Arguments('e04ny');
  const rvalue = ref(0);
  const state = onCopies(check, cw, iw, rw, (store) => getNumber(check, store, string, 'real', rvalue));
  return outputs(REAL, [rvalue.value, ...state]);
}
