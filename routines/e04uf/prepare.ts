// What e04uf, e04uc and e04us do before any function is evaluated.
import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import type { AnyOptionTable, OptionTable } from '../../compat/options/table.js';
import { saveArraysFault } from '../../compat/save-arrays.js';
import { requireRoomFor } from '../../src/dense-sqp/state.js';
import { checkShapes, dataFault, sizesFault, workspaceFault, type Call } from './call.js';
import { printParameters, printWorkspace } from './listing.js';
import type { Options, Sizes } from './options.js';

/** How one of the three routines differs from the others. */
export interface Variant<Resolved> {
  readonly table: OptionTable<Resolved, Sizes> & AnyOptionTable;
  /** The number of subfunctions, for least squares. */
  readonly m?: number;
  /** The least `lwork`. It is asked for once the sizes are known to be valid. */
  neededWork(): number;
  /** Checks the routine's own arguments, and returns a sentence on one that is not valid. */
  ownFault(): string | undefined;
}

/** Checks a call and prints its heading. Returns its options, or a sentence on the first argument that is not valid. */
export function prepare<Resolved extends Options>(
  call: Call,
  store: OptionStore,
  variant: Variant<Resolved>,
): Resolved | string {
  const unusable = sizesFault(call) ?? saveArraysFault(variant.table, store);
  if (unusable) return unusable;
  const options = resolveOptions<Resolved, Sizes>(variant.table, store, call);
  printParameters(call, options, variant.m);
  const neededWork = variant.neededWork();
  const tooSmall = workspaceFault(call, neededWork);
  printWorkspace(call, options, neededWork, tooSmall !== undefined);
  if (tooSmall) return tooSmall;
  requireRoomFor(call.n, call.nclin + call.ncnln + (variant.m ?? 1));
  checkShapes(call);
  return variant.ownFault() ?? dataFault(call, options) ?? options;
}
