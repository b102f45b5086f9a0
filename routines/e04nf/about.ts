import type { About } from '../about.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

/** The differences that h02cb inherits. */
export const QP_DIFFERENCES: readonly string[] = [
  'A `qphess` of yours is called n times, once with each column of the identity, and H is then kept as a matrix.',
  'The workspace arrays are checked for length and not used.',
  'NaN or an infinity in `a`, `cvec`, x or the Hessian, a lower bound of +∞ and an upper one of −∞ are invalid arguments.',
  'A constraint is never held to a tolerance smaller than the rounding error of its own terms, which is taken as 16ε times the sum of their magnitudes. At the default Feasibility Tolerance, that matters from a sum of 6·10⁶.',
  'The first factorization of the reduced Hessian also sets aside pivots under 10⁻⁷ of the largest element of H, whatever the Rank Tolerance. They are taken back later if their curvature proves real.',
  'At a first-order point of an indefinite problem, the solver looks for negative curvature before it stops, so it leaves most saddle points.',
  'A problem whose rows or columns differ in size by more than a factor of 300 is scaled internally, by powers of two. Results, tolerances on feasibility and sums of infeasibilities stay in your units. Norm Gz, the figures for T and R, and the Optimality and Rank Tolerances are then those of the scaled problem, and Sinf may rise on the way to a feasible point.',
  'An indefinite problem is also unbounded if its iterates show a feasible ray of negative curvature, though no one step follows it.',
  'The layout of the logs is our own, with the documented columns.',
];

export const ABOUT: About = {
  title: 'Dense quadratic and linear programming',
  purpose:
    'Minimizes cᵀx + ½xᵀHx subject to l ≤ (x, Ax) ≤ u, for dense A and any symmetric H, which may be given as a factor or by products. ' +
    'If H is indefinite the minimizer is local. It also solves linear programs and finds feasible points.',
  method:
    'A two-phase active-set method with inertia control. The TQ factors of the working set and the Cholesky factor of the ' +
    'reduced Hessian are updated by plane rotations, and EXPAND prevents cycling. Long solves price by steepest edge. A linear program with fewer rows than ' +
    'variables goes from vertex to vertex, with factors of the order of nclin.',
  limits:
    'An iteration takes O(n² + n·nclin) time. A QP takes at most 8(5n² + 2n·nclin) bytes, and 24n² with no general rows; ' +
    'an LP at most 8(3k² + 2n·nclin), with k = min(n, nclin + 1). The limit is 4 GB, so a QP may have at least 8,000 ' +
    'variables with as many rows. A larger problem gets `ifail` −999.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    'There is no published document for e04nf here: it follows that of h02cb, whose continuous solver it is.',
    ...QP_DIFFERENCES,
    'Unconfirmed: the argument list of e04nhf; the least workspace, except for QP2; `ifail` 1 and 4 to 7; and that e04nff defaults to Print Level 10 and e04nfa to 0.',
  ],
};
