import { ALLOCATION_FAILURE, USER_STOP, type ExitTable } from '../../compat/exits.js';

export const EXITS = {
  stopped: USER_STOP,
  iterationLimit: { ifail: 3, meaning: 'The iteration limit was reached.' },
  stepBound: { ifail: 4, meaning: 'Maximum Step Length is too small for x to move.' },
  noLowerPoint: { ifail: 6, meaning: 'No lower point was found, yet the stopping tests do not all hold.' },
  wrongGradient: { ifail: 7, meaning: 'The gradient from objfun appears to be wrong.' },
  flatStart: { ifail: 8, meaning: 'The gradient at the starting point is too small; start from another point.' },
  invalid: { ifail: 9, meaning: 'An argument is invalid, or F or its gradient is not finite at the starting point.' },
  memory: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
