// The save arrays lwsav, iwsav and rwsav, and the store that stands in for them in the F routines.
import type { Arguments } from './arguments.js';
import { newStore, setListing, storeFault, type OptionStore } from './options/store.js';
import type { AnyOptionTable } from './options/table.js';
import type { Integers, Logicals, Reals } from './types.js';

export interface SaveLengths {
  readonly lwsav: number;
  readonly iwsav: number;
  readonly rwsav: number;
}

/** The lengths that every solver but the sparse ones asks for. */
export const DENSE_SAVE: SaveLengths = { lwsav: 120, iwsav: 610, rwsav: 475 };
/** Those of e04ug. */
export const SPARSE_SAVE: SaveLengths = { lwsav: 20, iwsav: 550, rwsav: 550 };

/** Checks the lengths of the caller's save arrays, and returns the options in them. */
export function savedOptions(
  check: Arguments,
  lengths: SaveLengths,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
): OptionStore {
  check.array('lwsav', lwsav, lengths.lwsav);
  check.array('iwsav', iwsav, lengths.iwsav);
  check.realsOut('rwsav', rwsav, lengths.rwsav);
  return { integers: iwsav, reals: rwsav };
}

/** A sentence on why save arrays cannot serve a solver, or undefined if they can. */
export function saveArraysFault(table: AnyOptionTable, store: OptionStore): string | undefined {
  const fault = storeFault(table, store);
  return fault && `The save arrays ${fault}. Call e04wbf or e04wb first.`;
}

const moduleStores = /* @__PURE__ */ new Map<AnyOptionTable, OptionStore>();

/** The options that a table's F setter and F solver share. They start with List. */
export function moduleOptions(table: AnyOptionTable): OptionStore {
  let store = moduleStores.get(table);
  if (!store) moduleStores.set(table, (store = newStore(true)));
  return store;
}

/** As `moduleOptions`, for the solver: each solve turns List on again for the options that follow it. */
export function moduleOptionsForSolve(table: AnyOptionTable): OptionStore {
  const store = moduleOptions(table);
  setListing(store, true);
  return store;
}
