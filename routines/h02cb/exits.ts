import { ALLOCATION_FAILURE, SUCCESS, type ExitTable } from '../../compat/exits.js';

export const EXITS = {
  success: SUCCESS,
  halted: { ifail: -1, meaning: 'monit asked to stop.' },
  invalid: { ifail: 1, meaning: 'An argument is invalid.' },
  noSolution: { ifail: 2, meaning: 'There is no integer solution, or none below the cut-off that monit set.' },
  tooDeep: { ifail: 3, meaning: 'The search needs more than mdepth branches at once.' },
  unbounded: { ifail: 4, meaning: 'Without its integer conditions, the problem is unbounded.' },
  infeasible: { ifail: 5, meaning: 'Even without its integer conditions, the problem is infeasible.' },
  iterationLimit: { ifail: 6, meaning: 'A continuous problem reached an iteration limit.' },
  degreesOfFreedom: { ifail: 7, meaning: 'The reduced Hessian outgrew Maximum Degrees of Freedom.' },
  invalidData: { ifail: 8, meaning: 'The data of the continuous problem are invalid.' },
  unknownType: { ifail: 9, meaning: 'The Problem Type is not one of FP, LP and QP1 to QP4.' },
  shortIntegers: { ifail: 10, meaning: 'liwrk is too small.' },
  shortReals: { ifail: 11, meaning: 'lwrk is too small.' },
  subproblem: { ifail: 12, meaning: 'A subproblem broke down, although the continuous problem was solved.' },
  allocation: ALLOCATION_FAILURE,
} as const satisfies ExitTable;
