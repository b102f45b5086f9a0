import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { resolveOptions } from '../../../compat/options/store.js';
import { OPTIONS } from '../../../routines/e04uf/options.js';
import { OPTIONS as SQUARES_OPTIONS } from '../../../routines/e04us/options.js';
import { e04uea, e04ura, e04wb } from '../../../routines/index.js';
import { setOptions } from './drivers.js';

it.each([
  ['e04uf', OPTIONS, e04uea],
  ['e04us', SQUARES_OPTIONS, e04ura],
] as const)('stored save arrays of %s still hold every option', (routine, table, setter) => {
  const stored = JSON.parse(readFileSync(`fixtures/stored/${routine}-save-arrays.json`, 'utf8'));
  const fresh = e04wb(routine);
  setOptions(fresh, stored.options, setter);
  const resolved = ({ iwsav, rwsav }: typeof fresh) =>
    resolveOptions(
      table as typeof OPTIONS,
      { integers: iwsav, reals: rwsav },
      { n: 6, nclin: 0, ncnln: 0, verbose: false },
    );
  expect(resolved(stored)).toEqual(resolved(fresh));
  const defaults = Object.values(resolved(e04wb(routine)));
  expect(Object.values(resolved(stored)).filter((value, k) => value === defaults[k])).toEqual([]);
});
