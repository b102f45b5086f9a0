import type { About } from '../about.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Sparse linear and convex quadratic programming',
  purpose:
    "Minimizes or maximizes c'x + x'Hx/2 subject to bounds on x and on Ax, where A is sparse and H, which is " +
    'semidefinite, is known only by its products. It can also find a feasible point, or the least infeasible one, ' +
    'and restart from an earlier basis. e04np prepares its state; e04nr, e04ns, e04nt and e04nu set options; ' +
    'e04nx and e04ny get them.',
  method:
    'An active-set method on sparse LU factors of the basis. A linear program is solved by the primal or the dual ' +
    'simplex method, after presolve on a cold start. A quadratic program is solved by the reduced-gradient method, ' +
    'with a dense factor of the reduced Hessian in the superbasic variables, or with conjugate gradients.\n\n' +
    'Nothing is printed unless Print File or Summary File names a unit. To carry a run on in another process, set ' +
    'New Basis File, and give that file to the next run as its Old Basis File. A basis file is replaced in one step, ' +
    'so a run that is interrupted leaves a whole one.',
  limits:
    'Memory grows with the elements of A and of the factors, and with the square of the number of superbasic ' +
    'variables up to Reduced Hessian Dimension; there is no dense array of order m or n. A request for over 4 GB ' +
    'gives NE_ALLOC_FAIL: that is some 4 million rows, 15 million columns or 40 million elements. A basis file may have 10,000,000 lines.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    'Unconfirmed: the `ifail` that goes with each C code; the arguments of e04nuc; the Toolbox form of `qphx`; the exits of the option routines; and what a getter returns for a default that depends on the problem.',
    '`obj` includes the objective row, as the published example does, though the description of `obj` says otherwise.',
    'The iterations are not those of NAG, so their number, the log, and the choice among several optima differ. In an iteration of the dual simplex method, `nInf` and `sInf` may rise.',
    'The factors are updated by the method of Forrest and Tomlin, which has no multipliers to bound: LU Update Tolerance sets how much accuracy an update may lose. Only factorizations of the basis itself are reported, so the statistics never show BR, BS or BT. When the Factorization Frequency calls for new factors of a large basis, the pivots that the changes have not reached are kept, and counted in `Utri`. A crash that proves ill-conditioned is made, and reported, again.',
    'Workspace grows as it is needed. No amount of storage is printed, and NE_ALLOC_INSUFFICIENT, NE_BASIS_FAILURE and NE_NO_LICENCE are never returned.',
    'A row that occurs twice in a column is NE_ARRAY_INPUT, as is a last `loca` other than ne + 1. NaN or infinity in `objadd`, `acol`, `c` or `x` is NE_BAD_PARAM, and in `hx` NE_HESS_INDEF. A bound that is NaN, or a bound on the objective row, is NE_REAL_2. Messages count subscripts from 0 in every dialect.',
    'H is found indefinite only by negative curvature along a direction that the method tries. A problem that is not convex may therefore end at a local minimizer, with success.',
    'With scaling, the reduced gradients must meet the Optimality Tolerance in both the scaled problem and the given one. If rounding errors prevent that, the exit is NE_NOT_REQUIRED_ACC.',
    'Rounding errors can keep dependent rows from the Feasibility Tolerance when the variables are large. It is then widened, by at most 1000 times, and `ninf` counts by the wider one. If the solution still misses the tolerance that was set, the exit is NE_NOT_REQUIRED_ACC.',
    'Partial Price and Expand Frequency act on primal iterations only. A cold start with `x` = 0 and no hints in `hs` is presolved if it is an LP, and its crash takes only the columns that suit the dual simplex method; that of a QP puts only free columns in the place of the slacks of inequalities.',
    'With Elastic Objective = 2, a feasible problem is solved to its optimum in Elastic Mode 2 as in mode 1. In mode 1, an infeasible problem whose elastic objective is unbounded gives NW_NOT_FEASIBLE. After a solve that ends in elastic mode, `pi` and `rc` are those of the elastic objective.',
    'On the last call of `qphx`, `nstate` is 6 after an exit for which the document has no value.',
    'Infinite Bound Size = 0 gives the default. Solution Yes is the default. List echoes options to the advisory unit until a Print File has been set.',
    "Unconfirmed: the basis files have the formats of the SNOPT 5.3 User's Guide, and Punch File and Insert File each act when their own unit is positive. Both those files and Dump and Load files use the default names (x1, x2, ..., r1, r2, ...) if the first eight characters of the names do not tell the columns, or the rows, apart.",
    'A basis file that is damaged, or names a variable that the problem does not have, is refused whole with NE_BAD_PARAM. One that cannot be written causes a warning on the error unit, and the solve goes on. A unit attached to a function gets each saved map in turn; the last in a text is the one read.',
    'The printed solution leaves the names of the RHS, ranges and bounds blank, because the routine is not given them.',
  ],
};
