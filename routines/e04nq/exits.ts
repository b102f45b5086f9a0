import type { ExitTable } from '../../compat/exits.js';

export const EXITS = {
  notInitialized: { ifail: 1, code: 'NE_E04NPC_NOT_INIT', meaning: 'The state has not been initialized by e04np.' },
  badArgument: { ifail: 2, code: 'NE_BAD_PARAM', meaning: 'An argument has a value that it may not have.' },
  badBasisFile: { ifail: 2, code: 'NE_BAD_PARAM', meaning: 'A basis file is damaged, or is for another problem.' },
  badSize: { ifail: 2, code: 'NE_INT', meaning: 'm and n must be at least 1.' },
  badCount: { ifail: 2, code: 'NE_INT_2', meaning: 'iobj must be from 0 to m, and lenc and ncolh from 0 to n.' },
  badLength: { ifail: 2, code: 'NE_INT_3', meaning: 'ne must be from 1 to n * m, and nname must be 1 or n + m.' },
  badMatrix: { ifail: 2, code: 'NE_ARRAY_INPUT', meaning: 'inda and loca do not describe a matrix.' },
  badBounds: { ifail: 2, code: 'NE_REAL_2', meaning: 'A pair of bounds is not valid.' },
  badOption: { ifail: 2, code: 'NE_E04_OPTION_INVALID', meaning: 'An option is not valid.' },
  badOptionFile: { ifail: 2, code: 'NE_OPTION_FILE_READ_FAILURE', meaning: 'The options file has a fault.' },
  inaccurate: {
    ifail: 3,
    code: 'NE_NOT_REQUIRED_ACC',
    meaning: 'Rounding errors keep the point from the accuracy asked for.',
  },
  weak: { ifail: 4, code: 'NW_SOLN_NOT_UNIQUE', meaning: 'The point is optimal, but not the only such point.' },
  infeasible: { ifail: 5, code: 'NW_NOT_FEASIBLE', meaning: 'The constraints appear to be infeasible.' },
  unbounded: { ifail: 6, code: 'NE_UNBOUNDED', meaning: 'The objective appears to be unbounded.' },
  iterationLimit: { ifail: 7, code: 'NW_TOO_MANY_ITER', meaning: 'The Iterations Limit was reached.' },
  superbasicsLimit: { ifail: 8, code: 'NE_HESS_TOO_BIG', meaning: 'The Superbasics Limit is too small.' },
  singularBasis: {
    ifail: 9,
    code: 'NE_BASIS_SINGULAR',
    meaning: 'The basis is singular, even with slacks in place of its dependent columns.',
  },
  illConditioned: {
    ifail: 10,
    code: 'NE_BASIS_ILL_COND',
    meaning: 'The basis is too ill-conditioned for the rows to be satisfied.',
  },
  indefinite: { ifail: 11, code: 'NE_HESS_INDEF', meaning: 'The Hessian that qphx gives is not semidefinite.' },
  allocation: { ifail: 12, code: 'NE_ALLOC_FAIL', meaning: 'There is not enough memory.' },
} as const satisfies ExitTable;
