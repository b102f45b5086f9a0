import { ALLOCATION_FAILURE, SUCCESS, type ExitTable } from '../../compat/exits.js';

export const EXITS = {
  success: SUCCESS,
  weak: {
    ifail: 1,
    meaning:
      'x meets the first-order conditions, but the reduced Hessian is singular or a multiplier is zero. ' +
      'For a convex problem x is a minimizer, though perhaps not the only one.',
  },
  unbounded: { ifail: 2, meaning: 'The objective is unbounded below.' },
  infeasible: { ifail: 3, meaning: 'No point satisfies the constraints to the Feasibility Tolerance.' },
  iterationLimit: { ifail: 4, meaning: 'An iteration limit was reached.' },
  degreesOfFreedom: { ifail: 5, meaning: 'The reduced Hessian outgrew Maximum Degrees of Freedom.' },
  invalid: { ifail: 6, meaning: 'An argument is invalid.' },
  unknownType: { ifail: 7, meaning: 'The Problem Type is not one of FP, LP and QP1 to QP4.' },
  allocation: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
