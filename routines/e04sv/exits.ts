import { ALLOCATION_FAILURE, SUCCESS, type ExitTable } from '../../compat/exits.js';

export const EXITS = {
  optimal: SUCCESS,
  notLive: { ifail: 1, meaning: 'The handle did not come from e04ra, or has been freed.' },
  busy: { ifail: 3, meaning: 'The solver is already running on this handle.' },
  wrongNvar: { ifail: 4, meaning: '`nvar` is not the number of variables in the handle.' },
  wrongLength: { ifail: 5, meaning: '`nnzu`, `nnzuc` or `nnzua` is neither 0 nor the number of those multipliers.' },
  stopped: { ifail: 20, meaning: 'The caller ended the solve at a monitoring stop.' },
  unusableStart: {
    ifail: 21,
    meaning: 'The start is unusable: it is not finite, or violates a matrix constraint by 1e6 or more.',
  },
  outerLimit: { ifail: 22, meaning: 'The outer iteration limit was reached.' },
  innerLimit: { ifail: 23, meaning: 'The inner problems could not be solved within the inner iteration limit.' },
  innerStalled: { ifail: 23, meaning: 'The inner problems could not be solved: their progress was too slow.' },
  lineSearchFailed: { ifail: 23, meaning: 'The inner problems could not be solved: no step was found.' },
  noProgress: { ifail: 24, meaning: 'The outer iterations have stopped making progress.' },
  suboptimal: { ifail: 50, meaning: 'The point is nearly optimal, but the requested accuracy could not be reached.' },
  provedInfeasible: {
    ifail: 51,
    meaning: 'The problem is infeasible: a constraint that no free variable enters is violated.',
  },
  provedUnbounded: {
    ifail: 52,
    meaning: 'The problem is unbounded: the objective improves without end along a variable that nothing restrains.',
  },
  seemsInfeasible: { ifail: 53, meaning: 'The problem seems to be infeasible.' },
  seemsUnbounded: { ifail: 54, meaning: 'The problem seems to be unbounded.' },
  memory: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
