import type { About } from '../about.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Semidefinite programming, with linear or bilinear matrix inequalities',
  purpose:
    "Minimizes c'x + x'Hx/2 subject to bounds, linear constraints, and matrix inequalities Σ xᵢxⱼQᵢⱼ + Σ xᵢAᵢ − A₀ ⪰ 0, " +
    'all given in a handle (see e04ra). The minimum is local unless the problem is convex. Success means that the returned ' +
    'point and multipliers pass every stopping test: the duality gap, the change in the objective, feasibility, and either ' +
    'optimality and complementarity or the DIMACS errors.',
  method:
    'The generalized augmented Lagrangian method of Kočvara and Stingl. Each outer iteration minimizes the augmented ' +
    "Lagrangian F by Newton's method, updates the multipliers, lowers the penalties, and predicts the next minimum from the " +
    'last factorization. The Hessian is assembled block by block, by the cheapest of three formulas for each matrix, and ' +
    'shifted until its Cholesky factorization succeeds. The Hessian and each block are factored as dense or sparse matrices, ' +
    'the latter in minimum-degree order. When rounding makes the Hessian of a linear problem singular, conjugate gradients ' +
    'recover the Newton step from the shifted factors.\n\n' +
    'Under Node, a large problem shares its products, factorizations and Hessian assembly among worker threads. ' +
    '`OMP_NUM_THREADS` sets their number, which is otherwise that of the cores. The results are the same to the bit for any number.',
  limits:
    'A dense Hessian takes 8n² bytes and n³/3 operations a Newton step. A block of order d takes 56d² bytes and 3d³ operations, ' +
    'or 32d² bytes and far fewer operations if it is sparse. All must fit in 4 GB: 23,000 variables with a dense Hessian, or one ' +
    'dense block of order 9,000. A matrix constraint that presolve splits may have an order of up to 32,000. ' +
    'A linear constraint makes the Hessian dense in all the variables that it holds.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    'Unconfirmed: the Toolbox form. Under Task = Maximize, `rinfo(1)` is the objective itself, and the multipliers are those of minimizing its negative.',
    "The iterates are not NAG's: from the same start this solver takes fewer outer and inner iterations than the published log. The layout of the log above Print Level 2 is our own, and levels 4 and 5 are the same.",
    'The multipliers that are returned and measured are the full updates. The restrictions apply to the ones that the next inner problem uses. Until an inner problem has been solved, a multiplier that proves far too small is raised.',
    'After an inner problem that was not solved, the penalties rise again, though never past their first values. They stop falling for a constraint that holds once the gap is closed.',
    'With bilinear constraints, an update also adds to each matrix multiplier a multiple of the identity, which vanishes with the duality gap. Unless the multipliers are given, a linear matrix constraint that does not hold strictly at the start gets a larger one.',
    'A problem with bilinear constraints that is trapped at an infeasible point in the first half of its outer iterations is started again, up to three times: with larger multipliers on the linear constraints, with larger penalties on the bilinear ones, and from a displaced x. Its `ifail` 53 and 54 are still local findings: another start may succeed.',
    'Fullstep also halves a step that ends so near the edge of the domain of F that F rises.',
    'A stationary point with a direction of negative curvature is left along that direction, unless it is the start and passes the tests with the multipliers given.',
    'Equalities always become pairs of inequalities, so `rinfo(12)` and `rinfo(15)` are 0 and their errors are in `rinfo(13)` and `rinfo(16)`. The penalty of a scalar constraint is p times its largest coefficient.',
    'The DIMACS errors count each bound and linear constraint as a block of order one. ‖c‖ is the Euclidean norm, ‖A₀‖ the largest element, and the fifth error is a magnitude.',
    '`ifail` 50 returns the best point seen, which need not be the last. It is feasible to 3e-6, with a relative gap within 1e-5 and a relative gradient within 1e-4, or within the tolerances if those are wider.',
    'An option that the solver had to override keeps the value that the user gave it for the next solve, where the choice is made again.',
    '`ifail` 2 cannot occur, as no routine here sets nonlinear functions. 3 is for a call from within a solve of the same handle. A multiplier given as NaN gives 21.',
    'In a browser, Stats Time = CPU uses the wall clock.',
  ],
};
