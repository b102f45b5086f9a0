import { parseOption } from '../../compat/options/parse.js';
import { readOptionsF, setOptionF } from '../../compat/options/setters.js';
import { isListing, setListing } from '../../compat/options/store.js';
import { moduleOptions } from '../../compat/save-arrays.js';
import type { Box } from '../../compat/types.js';
import { OPTIONS } from './options.js';

/** The Toolbox setter shares its options with the Fortran one, but starts with Nolist. */
let toolboxLists = false;

/**
 * Sets one option of h02cbf and h02cb, until it is set again. A string that is not understood gets a warning.
 *
 * @param str - In: the option, such as `'Problem Type = LP'`.
 */
export function h02cdf(str: string): void {
  setOptionF('h02cdf', OPTIONS, str);
}

/**
 * As {@link h02cdf}, except that options are echoed only after `'List'`.
 *
 * @param str - In: the option, such as `'Problem Type = LP'`.
 */
export function h02cd(str: string): void {
  const store = moduleOptions(OPTIONS);
  const fortranLists = isListing(store);
  const kind = typeof str === 'string' && parseOption(OPTIONS, str).kind;
  if (kind === 'list' || kind === 'nolist') toolboxLists = kind === 'list';
  setListing(store, toolboxLists);
  try {
    setOptionF('h02cd', OPTIONS, str);
  } finally {
    if (kind !== 'list' && kind !== 'nolist') setListing(store, fortranLists);
  }
}

/**
 * Reads options of h02cbf and h02cb from a file, from its line Begin to its line End.
 *
 * @param ioptns - In: a unit that is open for reading. Requires 0 ≤ ioptns ≤ 99.
 * @param inform - Out: 0 read; 1 a bad unit number; 2 no End; 3 no Begin; 5 some lines were not understood.
 */
export function h02ccf(ioptns: number, inform: Box<number>): void {
  readOptionsF('h02ccf', OPTIONS, ioptns, inform);
}
