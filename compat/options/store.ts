// Where options are kept: at the start of an integer and a real array, be they the caller's or the library's.
//
// Layout 1.  integers: 0 a marker, 1 the layout, 2 the table's id (0 until an option is set), 3 List,
//                      8 + slot: 1 if that option is set.    reals: slot: its value.
import type { Integers, Reals } from '../types.js';
import type { AnyOption, AnyOptionTable, OptionTable, OptionValue } from './table.js';

/** How many elements of each array the options take. The rest is free for a routine's own state. */
export const OPTION_SPACE = 128;

const MARKER = 0x4e414743;
const LAYOUT = 1;
const AT = { marker: 0, layout: 1, table: 2, list: 3, flags: 8 } as const;

export interface OptionStore {
  readonly integers: Integers;
  readonly reals: Reals;
}

/** Leaves every option at its default. */
export function initializeStore(store: OptionStore, list: boolean = false): void {
  store.integers.fill(0, 0, OPTION_SPACE);
  store.reals.fill(0, 0, OPTION_SPACE);
  store.integers[AT.marker] = MARKER;
  store.integers[AT.layout] = LAYOUT;
  setListing(store, list);
}

/** A store of the library's own, in plain arrays. */
export function newStore(list: boolean = false): OptionStore {
  const store = { integers: new Array<number>(OPTION_SPACE), reals: new Array<number>(OPTION_SPACE) };
  initializeStore(store, list);
  return store;
}

/** Why the arrays cannot serve this table, as the end of a sentence about them; undefined if they can. */
export function storeFault(table: AnyOptionTable, { integers }: OptionStore): string | undefined {
  if (integers[AT.marker] !== MARKER) return 'have not been initialized, or have been overwritten';
  if (integers[AT.layout] !== LAYOUT) return `have layout ${integers[AT.layout]}, which is that of a later release`;
  const id = integers[AT.table];
  return id === 0 || id === table.id ? undefined : `hold the options of a solver other than ${table.solver}`;
}

/** Whether options are echoed as they are set. */
export function isListing(store: OptionStore): boolean {
  return store.integers[AT.list] === 1;
}

export function setListing(store: OptionStore, list: boolean): void {
  store.integers[AT.list] = list ? 1 : 0;
}

/** Defaults. List and Nolist are left as they are, so that a quiet program stays quiet. */
export function clearOptions(store: OptionStore): void {
  initializeStore(store, isListing(store));
}

export function clearOption(store: OptionStore, option: AnyOption): void {
  store.integers[AT.flags + option.slot] = 0;
  store.reals[option.slot] = 0;
}

export function writeOption(table: AnyOptionTable, store: OptionStore, option: AnyOption, value: OptionValue): void {
  store.integers[AT.table] = table.id;
  store.integers[AT.flags + option.slot] = 1;
  store.reals[option.slot] = option.choices ? option.choices.indexOf(value) : Number(value);
  for (const key of option.alsoSets ?? []) writeOption(table, store, table.options[key], value);
}

/** The value that was set, in range or not; undefined if none was. */
export function readOption(store: OptionStore, option: AnyOption): OptionValue | undefined {
  if (store.integers[AT.flags + option.slot] !== 1) return undefined;
  const stored = store.reals[option.slot];
  if (option.choices) return option.choices[stored];
  return option.type === 'boolean' ? stored !== 0 : stored;
}

/** The settings for one solve: each option's value where it is set and in range, else its default. */
export function resolveOptions<Settings, Problem>(
  table: OptionTable<Settings, Problem>,
  store: OptionStore,
  problem: Problem,
): Settings {
  const options = table.options as AnyOptionTable['options'];
  // A copy of the table's own literal has every key in place, so the engine reads it at full speed.
  const settings: Record<string, unknown> = { ...options };
  for (const key in options) {
    const option = options[key];
    const value = readOption(store, option);
    if (value !== undefined && (option.accepts?.(value as never, settings as never, problem as never) ?? true)) {
      settings[key] = value;
    } else {
      const fallback = option.default;
      settings[key] = typeof fallback === 'function' ? fallback(settings as never, problem as never) : fallback;
    }
  }
  return settings as Settings;
}
