import type { About } from '../about.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Dense nonlinear programming, by reverse communication',
  purpose:
    'Minimizes a smooth function F(x) subject to bounds on x, on linear functions Ax and on smooth functions c(x). ' +
    'The routine returns to its caller for each value or derivative that it needs. With τ the Optimality Tolerance, success means that ' +
    'the next step would be at most √τ(1 + ‖x‖), that the projected gradient is at most √τ(1 + max(1 + |F|, ‖g‖)), where g is the gradient in the free variables, ' +
    'and that each active or violated constraint is within its feasibility tolerance of its bound.',
  method:
    'Sequential quadratic programming with an augmented Lagrangian merit function and BFGS updates of a Cholesky factor. ' +
    'Every iterate satisfies the bounds and the linear constraints. Derivatives that are left unset are estimated by forward differences, ' +
    'and by central ones near the solution. A value that is NaN or infinite shortens the step.',
  limits:
    'With m constraints, of which k are active, a major iteration takes O((k + 1) n² + mn) time, or O(n² + mn) if all are linear. A solve takes about 32 n(n + m) bytes. ' +
    'That may be up to 4 GB, which is n = 11,000 with few constraints. 500 variables and 250 nonlinear constraints are ordinary work.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    'The iterates need not be those of the documented method. The first Hessian takes its units from the sizes of the variables and of their ranges, if those differ by more than a factor of 30; so bound a variable that stays close to a large value. A range under 1 counts only as far as large derivatives bear it out. It is scaled at its first update, which is undone if the curvatures prove far apart, and when it keeps proving too large; a failed trial step gets a second-order correction; and `Mnr` can be 0.',
    'An infeasible subproblem is replaced by one that adds a multiple of the squared violations to the objective, so `ifail` 3 is given near a point of least squared violation. The flag I also marks such a step taken because the plain one was too short.',
    'Before `ifail` 3, the constraints are sampled at up to 32 points round about, within the Step Limit. If one violates them less, the solve starts afresh from there, at most three times. This is left out once half of the Major Iteration Limit is used.',
    'If the Hessian was scaled up, success may be preceded by one line search with the scale undone. It shows in the log as lines with a Step of 0.',
    'The step test is on the whole of the next search direction, so a start at the solution, or a step that lands on it, gives `ifail` 0 and not 1.',
    'The document has no code for an unbounded objective, or for a function or derivative that is not finite at the start. Both give `ifail` 6, with a message that says which. An objective that falls without end along a curved constraint, or only slowly, may reach the Major Iteration Limit before any step reaches the Infinite Step Size. NaN in `x`, `a`, `bl` or `bu`, or in `r` on a Warm Start, gives `ifail` 9.',
    'With `ifail` 2 no function has been evaluated, and `objf` is the sum of infeasibilities.',
    'When the cheap derivative check fails, each element is checked, and only a wrong element gives `ifail` 7. The layout of those lines in the log is our own.',
    'Differences keep within the bounds where they can, but may cross a linear constraint by the length of their interval. Estimates that stay the same over two steps are taken to be constant, a column at a time, until the switch to central differences. Automatic intervals are chosen again at each central difference.',
    'Elements of `objgrd` that are left unset at the first point are estimated even at Derivative Level 1 or 3.',
    'The flag R marks a Hessian whose diagonal was bounded, or that was started again after a line search failed or for a fresh start.',
    'The options are listed from Major Print Level 10. Minor iterations are printed in the layout of e04nf.',
    'A Feasibility Tolerance out of range sets both tolerances back to their defaults.',
    'Unconfirmed: that `Verify No` is Verify Level -1 and `Hessian` alone is `Hessian = Yes`; e04uda; and the defaults of `n`, `nclin` and `ncnln` in the Toolbox.',
  ],
};
