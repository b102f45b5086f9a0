import type { SavedTable } from '../../compat/options/setters.js';
import type { OptionTable } from '../../compat/options/table.js';
import { DENSE_SAVE } from '../../compat/save-arrays.js';
import { OPTIONS as SHARED, type Options, type Sizes } from '../e04uf/options.js';
import type { GaussNewtonOptions } from '../e04uf/translate.js';

function optionTable(): OptionTable<Options & GaussNewtonOptions, Sizes> {
  return {
    solver: 'e04us',
    id: 3,
    options: {
      ...SHARED.options,
      initialHessian: {
        slot: 60,
        keyword: 'Initial Hessian',
        type: 'phrase',
        choices: ['JTJ Initial Hessian', 'Unit Initial Hessian'],
        default: 'JTJ Initial Hessian',
        meaning: 'Whether a cold start takes JᵀJ or the identity as its first Hessian, where J is `fjac`.',
      },
      resetFrequency: {
        slot: 61,
        keyword: 'Reset Frequency',
        type: 'integer',
        default: 2,
        accepts: (value) => value > 0,
        range: 'positive',
        meaning: 'The Hessian goes back to JᵀJ after this many iterations, unless a nonlinear constraint is active.',
      },
    },
  };
}

export const OPTIONS = /* @__PURE__ */ optionTable();

export const SAVED_OPTIONS: SavedTable = { table: OPTIONS, lengths: DENSE_SAVE };
