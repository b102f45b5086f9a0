import type { About } from '../about.js';
import { EXITS } from '../e04uf/exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Constrained nonlinear least squares',
  purpose:
    'Minimizes F(x) = ½ Σ (yᵢ − fᵢ(x))² subject to bounds on x, on linear functions Ax and on smooth functions c(x). ' +
    'The test for success is that of e04uf. It is absolute where F is under 1, so weight small residuals up.',
  method:
    'That of e04uf, with a Hessian that starts as JᵀJ and goes back to it regularly, where J is the Jacobian of f. ' +
    'A step that fails is bent to follow the curvature of f that it revealed.',
  limits:
    'Those of e04uf, with the m subfunctions counted among the constraints for memory. Forming JᵀJ takes O(mn²) time.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    'The differences listed under e04uf apply.',
    'JᵀJ is damped, as in the Levenberg-Marquardt method, when its step would be far longer than those that have succeeded. Near a solution it is not.',
    'Where a column of J depends on others, to working accuracy, its diagonal element in `r` is a thousandth of its norm rather than zero.',
    'At the default Reset Frequency, 2, the Hessian is also reset after any iteration that was damped or that cut F by a fifth. Larger values are followed exactly.',
    'A reset is followed by a BFGS update if F has all but stopped falling and JᵀJ foretold the step badly, as happens with large residuals.',
    'The solve is in memory of its own: `iwork` and `work` are not used, and the callbacks get a copy of `x`.',
    'Unconfirmed: the least `lwork`; e04urf and e04ura; and that e04usf defaults to Major Print Level 10.',
  ],
};
