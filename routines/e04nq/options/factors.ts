// The options of the basis factorization.
import type { OptionTable } from '../../../compat/options/table.js';
import { AT_LEAST_1, FROM_1, TINY, TOLERANCE, type Sizes } from './ranges.js';

export interface FactorOptions {
  checkFrequency: number;
  factorizationFrequency: number;
  luPivoting: 'LU Partial Pivoting' | 'LU Rook Pivoting' | 'LU Complete Pivoting';
  luFactorTolerance: number;
  luUpdateTolerance: number;
  luDensityTolerance: number;
  luSingularityTolerance: number;
}

export function factorOptions(): OptionTable<FactorOptions, Sizes>['options'] {
  return {
    checkFrequency: {
      slot: 19,
      keyword: 'Check Frequency',
      ...FROM_1,
      default: 60,
      meaning: 'The iterations between tests that Ax - s is still zero; the basis is factorized afresh if it is not.',
    },
    factorizationFrequency: {
      slot: 20,
      keyword: 'Factorization Frequency',
      ...FROM_1,
      default: (_, { ncolh }) => (ncolh > 0 ? 50 : 100),
      defaultText: '100 for an LP, 50 for a QP',
      meaning: 'The most basis changes between factorizations.',
    },
    luPivoting: {
      slot: 21,
      keyword: 'LU Partial Pivoting',
      type: 'phrase',
      choices: ['LU Partial Pivoting', 'LU Rook Pivoting', 'LU Complete Pivoting'],
      default: 'LU Partial Pivoting',
      meaning: 'What a pivot must be large beside: its column, its row and column, or all that remains of the basis.',
    },
    luFactorTolerance: {
      slot: 22,
      keyword: 'LU Factor Tolerance',
      ...AT_LEAST_1,
      default: 100,
      meaning: 'The largest multiplier in L. Smaller is more stable and less sparse.',
    },
    luUpdateTolerance: {
      slot: 23,
      keyword: 'LU Update Tolerance',
      ...AT_LEAST_1,
      default: 10,
      meaning:
        'How much accuracy an update of the factors may lose before they are formed afresh. Smaller is more stable.',
    },
    luDensityTolerance: {
      slot: 24,
      keyword: 'LU Density Tolerance',
      type: 'real',
      accepts: (r) => r >= 0 && r <= 1,
      range: '0 <= r <= 1',
      default: 0.6,
      meaning: 'The density past which the rest of the basis is factorized as a dense matrix.',
    },
    luSingularityTolerance: {
      slot: 25,
      keyword: 'LU Singularity Tolerance',
      ...TOLERANCE,
      default: TINY,
      meaning: 'A column whose pivot is this small is replaced with a slack.',
    },
  };
}
