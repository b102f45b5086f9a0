// What lasts from one call to the next: the options, and after them the sizes of the last problem solved.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import {
  OPTION_SPACE,
  clearOption,
  initializeStore,
  readOption,
  resolveOptions,
  storeFault,
  type OptionStore,
} from '../../compat/options/store.js';
import type { AnyOption } from '../../compat/options/table.js';
import type { Integers, Reals } from '../../compat/types.js';
import { EXITS } from './exits.js';
import { OPTIONS, type Options } from './options.js';
import type { Sizes } from './options/ranges.js';

/** The least length of `cw`, `iw` and `rw`. */
export const STATE_LENGTH = 600;

/** The C dialect's state. Pass `{}` to e04npc, which fills it with plain numbers. */
export interface Nag_E04State {
  /** What the Fortran dialect keeps in `iw`. */
  iw?: number[];
  /** What the Fortran dialect keeps in `rw`. */
  rw?: number[];
}

export function initializeState(store: OptionStore): void {
  initializeStore(store);
  store.integers.fill(0, OPTION_SPACE, OPTION_SPACE + 3);
}

export function initializeStructure(check: Arguments, state: Nag_E04State): void {
  check.object('state', state);
  state.iw = new Array<number>(OPTION_SPACE + 3).fill(0);
  state.rw = new Array<number>(OPTION_SPACE).fill(0);
  initializeState(structureState(check, state));
}

export function structureState(check: Arguments, state: Nag_E04State): OptionStore {
  check.object('state', state);
  return { integers: state.iw ?? [], reals: state.rw ?? [] };
}

export function arrayState(check: Arguments, cw: readonly string[], iw: Integers, rw: Reals): OptionStore {
  check.array('cw', cw, 1);
  check.array('iw', iw, STATE_LENGTH);
  check.realsOut('rw', rw, STATE_LENGTH);
  return { integers: iw, reals: rw };
}

export function lengthFault(
  check: Arguments,
  lengths: { lencw: number; leniw: number; lenrw: number },
): Outcome | undefined {
  const short = Object.entries(lengths).find(([name, length]) => check.integer(name, length) < STATE_LENGTH);
  return short && outcome(EXITS.notInitialized, `${short[0]} = ${short[1]}, but must be at least ${STATE_LENGTH}.`);
}

export function stateFault(store: OptionStore): Outcome | undefined {
  const fault = storeFault(OPTIONS, store);
  return fault === undefined ? undefined : outcome(EXITS.notInitialized, `Its arrays ${fault}.`);
}

/** The sizes of the last problem solved, if there was one. */
export function lastSizes({ integers }: OptionStore): Sizes | undefined {
  const [m, n, ncolh] = integers.slice(OPTION_SPACE, OPTION_SPACE + 3);
  return m > 0 ? { m, n, ncolh } : undefined;
}

/** The options for a solve. Values out of range are dropped, so that the getters then give what was used. */
export function optionsForSolve(store: OptionStore, { m, n, ncolh }: Sizes): Options {
  const options = resolveOptions(OPTIONS, store, { m, n, ncolh });
  for (const key in OPTIONS.options) {
    const option: AnyOption = OPTIONS.options[key as keyof Options];
    const value = readOption(store, option);
    if (value !== undefined && value !== options[key as keyof Options]) clearOption(store, option);
  }
  store.integers[OPTION_SPACE] = m;
  store.integers[OPTION_SPACE + 1] = n;
  store.integers[OPTION_SPACE + 2] = ncolh;
  return options;
}
