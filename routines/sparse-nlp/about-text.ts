// What the reference says of all three routines.

export const PURPOSE =
  'Minimizes or maximizes f(x) + c·x subject to bounds on x, on nonlinear rows F(x) + Ay and on linear rows Gx, where ' +
  'f and F are smooth functions of leading parts of x and the matrices are sparse. Success means that the unscaled ' +
  'point passes the major feasibility and optimality tests, which are first-order conditions for a local optimum. ' +
  'As documented, the feasibility test is relative to the size of the whole point, so one very large variable loosens ' +
  'it for every nonlinear row: scale such a variable down.';

export const METHOD =
  'Sparse sequential quadratic programming (Gill, Murray and Saunders, 1997). The linear constraints are satisfied ' +
  'first, and stay so. The subproblems have a BFGS Hessian in the nonlinear variables, and an augmented Lagrangian ' +
  'guides the line search. A small subproblem goes to the engine of e04nq, from the last basis. One with 100 variables ' +
  'or more and a limited-memory Hessian is, as a rule, first tried in the full space, on sparse factors of its optimality ' +
  'conditions: by an active-set method that changes many constraints at a time, with an interior method to start it ' +
  'when the last active set is a poor guess. Where a subproblem is infeasible or its ' +
  'multipliers are large, the nonlinear rows become elastic, at a weight that rises. A function that is refused, NaN or ' +
  'infinite at a trial point shortens the step.';

export const LIMITS =
  'With a limited-memory Hessian, memory grows with the nonzeros, their factors and the stored updates; and, for ' +
  'subproblems that go to the engine of e04nq, with the square of the number of superbasic variables. A full-memory Hessian takes the square of the number of nonlinear variables, which allows ' +
  'about 20,000 of them. A problem that needs more than 4 GB is refused before that memory is taken.';

export const DIFFERENCES: readonly string[] = [
  'A subproblem that is solved in the full space has no basis and no reduced Hessian. Each of its factorizations counts as a minor iteration, and Cond Hz and Swp are 0. Its iterates are not feasible before the last, so Minor Iteration Limit does not bind it. Nor do the options for the crash, pricing, pivots and basis factors, or Superbasics Limit: a solve can succeed with more superbasic variables than that. A basis is chosen for the result. A Minor Print Level above 0, or Hessian Full Memory, sends every subproblem to the engine of e04nq, where all these options hold; a large problem then takes other steps, and longer.',
  'A limited-memory Hessian refits its diagonal at every step, adds to it the curvature that it has found in convex quadratic rows of up to 8 entries, and stores at most 1,000 updates. Where the documented repairs find no positive curvature, the update is damped (S in the log) rather than skipped.',
  'A trial point that breaks Violation Limit gets Newton corrections on the active rows, to bring it back within the limit. In elastic mode, a row that the subproblems press against that limit is given a greater weight than the others.',
  'The documented optimality test is relative to the multipliers. Equality rows that agree to ten figures or so, but not exactly, can make those so large that a poor point passes; give such a row once.',
  'The penalty parameters are the least that suffice for rows scaled to gradients of length 1.',
  'A warm start estimates missing derivatives by central differences at its first point, in case that is a solution.',
  'Before the nonlinear rows are called infeasible, the method goes back to any iterate that violated them less, with a tighter violation limit; and a few nearby points are tried, in case the violation has only a saddle there.',
  'Minor Iteration Limit is lifted for one subproblem when cutting it short has left no usable step.',
  'An element of the gradient that is left unset is differenced even when all were promised.',
  'The cheap derivative check looks along one direction, not two, and only reports. The wrong-derivative exits come from the check of single elements, at a relative error of 1.',
  'A function gets no last call if it has had no first one, or after a callback has ended the solve.',
  'A warm start counts its superbasic variables from the states, and mends a wrong number of basic ones.',
  'The logs have the documented columns, but the iterations in them are our own. A linear program has no major iterations to log. A subproblem that is solved in the full space is not flagged as weak. In the minor log -B is always 0, since a slack may be superbasic. (B S) gets no statistics of its own.',
  'Where only a feasible point is sought, the nonlinear part of the objective is never evaluated, and counts as 0.',
  'No storage for the basis factors can run out, so the exits for that do not occur.',
];
