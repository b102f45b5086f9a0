import type { About } from '../about.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Unconstrained minimization, for many variables',
  purpose:
    'Minimizes a smooth function F(x) of n variables, given F and its gradient g. With τ the Optimality Tolerance, ' +
    'success means that the last step lowered F by less than τ(1 + |F|) and moved x by less than √τ(1 + ‖x‖), and that ‖g‖ ≤ ∛τ(1 + |F|).',
  method:
    'Limited-memory BFGS over a diagonal preconditioner, with 10 correction pairs (7 past 1,000 variables) and a safeguarded line search of at most 11 evaluations an iteration. ' +
    'A value of F or g that is NaN or infinite shortens the step.',
  limits: 'For large n a solve takes about 25 vectors of length n, and n may be up to 24 million.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    'It keeps more correction pairs than the documented method does (see Method), in memory of its own: `iwork` and `work` are not used.',
    'A line search that finds no lower point counts as a step of zero, so the solve succeeds there if the gradient is small enough, provided that an iteration has been made.',
    'After a step that Maximum Step Length or a value that is not finite has cut short, success needs ‖g‖ ≤ ∛τ, however large F is.',
    'Estimated Optimal Function Value sets the first trial step only along steepest descent, at the start and after a reset. Later steps start at 1.',
    'F, g or x that is not finite at the start gives `ifail` 9.',
    'The cheap gradient check takes up to eight more evaluations when its one evaluation disagrees, so as not to give `ifail` 7 falsely.',
    'Unconfirmed: e04dgf defaults to Print Level 10, and e04dga to 0. The layout of the gradient checks in the log is our own.',
  ],
};
