import { ALLOCATION_FAILURE, USER_STOP, type ExitTable } from '../../compat/exits.js';

export const EXITS = {
  stopped: USER_STOP,
  invalid: { ifail: 1, meaning: 'An argument is invalid, or the function is not finite at x.' },
  diagnosed: { ifail: 2, meaning: 'Some variable has a nonzero info; the estimates may still be good.' },
  memory: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
