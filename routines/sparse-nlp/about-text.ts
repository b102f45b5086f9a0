// What the reference says of all three routines.

export const PURPOSE =
  'Minimizes or maximizes f(x) + c·x subject to bounds on x, on nonlinear rows F(x) + Ay and on linear rows Gx, where ' +
  'f and F are smooth functions of leading parts of x and the matrices are sparse. Success means that the unscaled ' +
  'point passes the major feasibility and optimality tests, which are first-order conditions for a local optimum. ' +
  'As documented, the feasibility test is relative to the size of the whole point, so one very large variable loosens ' +
  'it for every nonlinear row: scale such a variable down.';

export const METHOD =
  'Sparse sequential quadratic programming (Gill, Murray and Saunders, 1997). The linear constraints are satisfied ' +
  'first, and stay so. Each subproblem goes to the engine of e04nq, from the last basis, with a BFGS Hessian in the ' +
  'nonlinear variables; an augmented Lagrangian guides the line search. Where a subproblem is infeasible or its ' +
  'multipliers are large, the nonlinear rows become elastic, at a weight that rises. A function that is refused, NaN or ' +
  'infinite at a trial point shortens the step.';

export const LIMITS =
  'With a limited-memory Hessian, memory grows with the nonzeros, the stored updates and the square of the number of ' +
  'superbasic variables. A full-memory Hessian takes the square of the number of nonlinear variables, which allows ' +
  'about 20,000 of them. A problem that needs more than 4 GB is refused before that memory is taken.';

export const DIFFERENCES: readonly string[] = [
  'A limited-memory Hessian refits its diagonal at every step, and stores at most 1,000 updates. Where the documented repairs find no positive curvature, the update is damped (S in the log) rather than skipped.',
  'A trial point that breaks Violation Limit gets Newton corrections on the active rows, to bring it back within the limit.',
  'Before the nonlinear rows are called infeasible, a few nearby points are tried, in case the violation has only a saddle there.',
  'Minor Iteration Limit is lifted for one subproblem when cutting it short has left no usable step.',
  'An element of the gradient that is left unset is differenced even when all were promised.',
  'The cheap derivative check looks along one direction, not two, and only reports. The wrong-derivative exits come from the check of single elements, at a relative error of 1.',
  'A function gets no last call if it has had no first one, or after a callback has ended the solve.',
  'A warm start counts its superbasic variables from the states, and mends a wrong number of basic ones.',
  'The logs have the documented columns, but the iterations in them are our own. A linear program has no major iterations to log. The major log does not flag weak subproblems with w, since looking for them would make the iterates depend on the print level. In the minor log -B is always 0, since a slack may be superbasic. (B S) gets no statistics of its own.',
  'Where only a feasible point is sought, the nonlinear part of the objective is never evaluated, and counts as 0.',
  'No storage for the basis factors can run out, so the exits for that do not occur.',
];
