import { applyOption, applyOptionLines } from '../../compat/options/apply.js';
import { newStore, type OptionStore } from '../../compat/options/store.js';
import type { AnyOptionTable } from '../../compat/options/table.js';
import { FormatError, LineReader } from '../../compat/text.js';
import { readInput, type Flags } from '../command.js';

/** A solver's options: `defaults`, and over them those of the --options file. */
export function optionsFrom(table: AnyOptionTable, defaults: readonly string[], flags: Flags): OptionStore {
  const store = newStore();
  for (const option of defaults) applyOption(table, store, option);
  if (typeof flags.options !== 'string') return store;
  return readInput(flags.options, (text) => {
    const { status, faults } = applyOptionLines(table, store, new LineReader(text));
    if (status !== 'read') throw new FormatError(faults[0]);
    return store;
  });
}
