import { ALLOCATION_FAILURE, USER_STOP, type ExitTable } from '../../compat/exits.js';
import * as meaning from '../sparse-nlp/meanings.js';

export const EXITS = {
  optimal: { ifail: 0, meaning: meaning.OPTIMAL },
  infeasible: { ifail: 1, meaning: meaning.INFEASIBLE },
  unbounded: { ifail: 2, meaning: meaning.UNBOUNDED },
  diverging: { ifail: 3, meaning: meaning.DIVERGING },
  iterations: { ifail: 4, meaning: meaning.ITERATIONS },
  inaccurate: { ifail: 5, meaning: meaning.INACCURATE },
  superbasics: { ifail: 6, meaning: meaning.SUPERBASICS },
  invalid: { ifail: 7, meaning: 'An argument is invalid.' },
  wrongGradient: { ifail: 8, meaning: meaning.WRONG_GRADIENT },
  wrongJacobian: { ifail: 9, meaning: meaning.WRONG_JACOBIAN },
  stalled: { ifail: 10, meaning: meaning.STALLED },
  illConditioned: { ifail: 11, meaning: meaning.ILL_CONDITIONED },
  singular: { ifail: 14, meaning: meaning.SINGULAR },
  shortIntegers: { ifail: 15, meaning: 'The integer workspace is shorter than miniz.' },
  shortReals: { ifail: 16, meaning: 'The real workspace is shorter than minz.' },
  stopped: USER_STOP,
  memory: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
