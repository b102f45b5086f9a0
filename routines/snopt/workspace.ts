// What snopt keeps in the first 500 elements of iw and rw. The guide fixes iw(2:7) and iw(257), and stored arrays must
// open in later releases, so nothing here may move.
import type { Arguments } from '../../compat/arguments.js';
import { OPTION_SPACE, readOption, type OptionStore } from '../../compat/options/store.js';
import type { Integers, Reals } from '../../compat/types.js';
import { OPTIONS } from './options.js';

export const RESERVED = 500;

const AT = { limits: 1, printUnit: 11, summaryUnit: 12, multipliers: 256, options: 300 } as const;

export interface WorkArrays {
  readonly cw: string[];
  readonly lencw: number;
  readonly iw: Integers;
  readonly leniw: number;
  readonly rw: Reals;
  readonly lenrw: number;
}

/** The three arrays in the order of their exits, 42 to 44. */
export const WORK_ARRAYS = [
  { array: 'cw', length: 'lencw', user: 'userCharacters', total: 'totalCharacters' },
  { array: 'iw', length: 'leniw', user: 'userIntegers', total: 'totalIntegers' },
  { array: 'rw', length: 'lenrw', user: 'userReals', total: 'totalReals' },
] as const;

export type WorkArray = (typeof WORK_ARRAYS)[number];

export function checkWorkArrays(check: Arguments, work: WorkArrays): void {
  for (const { array, length } of WORK_ARRAYS) {
    check[array === 'rw' ? 'realsOut' : 'array'](array, work[array], check.integer(length, work[length]));
  }
}

/** The first array whose stated length has no room for the reserved part. */
export function shortArray(work: WorkArrays): WorkArray | undefined {
  return WORK_ARRAYS.find(({ length }) => work[length] < RESERVED);
}

/** A copy of the options; `saveOptions` puts it back. */
export function loadOptions({ iw, rw }: WorkArrays): OptionStore {
  const end = AT.options + OPTION_SPACE;
  return { integers: iw.slice(AT.options, end), reals: rw.slice(AT.options, end) };
}

/** Where the caller's part of an array ends, and where snopt's does. */
export function limitsOf(work: WorkArrays, store: OptionStore, kind: WorkArray): [user: number, total: number] {
  const value = (key: WorkArray['user' | 'total']): number =>
    Math.max(0, Number(readOption(store, OPTIONS.options[key]) ?? 0));
  return [value(kind.user), Math.min(value(kind.total) || Infinity, work[kind.length])];
}

export function saveOptions(work: WorkArrays, store: OptionStore): void {
  const { iw, rw } = work;
  for (let k = 0; k < OPTION_SPACE; k++) {
    iw[AT.options + k] = store.integers[k];
    rw[AT.options + k] = store.reals[k];
  }
  const limits = WORK_ARRAYS.toReversed().flatMap((kind) => limitsOf(work, store, kind));
  limits.forEach((limit, k) => (iw[AT.limits + k] = limit));
}

/** Clears the reserved parts, and records the units that output goes to unless an option names others. */
export function initializeWorkspace({ cw, iw, rw }: WorkArrays, printUnit: number, summaryUnit: number): void {
  cw.fill('', 0, RESERVED);
  iw.fill(0, 0, RESERVED);
  rw.fill(0, 0, RESERVED);
  iw[AT.printUnit] = printUnit;
  iw[AT.summaryUnit] = summaryUnit;
}

/** The print and summary units in force; 0 for none. */
export function outputUnits({ iw }: WorkArrays, store: OptionStore): [print: number, summary: number] {
  const unit = (key: 'printFile' | 'summaryFile', initial: number): number => {
    const chosen = Number(readOption(store, OPTIONS.options[key]) ?? -1);
    return chosen >= 0 ? chosen : (initial ?? 0);
  };
  return [unit('printFile', iw[AT.printUnit]), unit('summaryFile', iw[AT.summaryUnit])];
}

/** Keeps the m dual variables in snopt's part of rw, at the address in iw(257); that is 0 if they do not fit. */
export function publishMultipliers(work: WorkArrays, store: OptionStore, pi: Float64Array): void {
  const [user, total] = limitsOf(work, store, WORK_ARRAYS[2]);
  const first = Math.max(RESERVED, user);
  const fits = first + pi.length <= total;
  work.iw[AT.multipliers] = fits ? first + 1 : 0;
  if (fits) pi.forEach((value, i) => (work.rw[first + i] = value));
}
