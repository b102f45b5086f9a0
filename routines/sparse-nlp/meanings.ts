// What the exits that the three routines share mean, for their exit tables.

export const OPTIMAL = 'The point passes the feasibility and optimality tests.';
export const INFEASIBLE = 'No point was found that satisfies all the constraints.';
export const UNBOUNDED = 'The objective has no bound on the feasible region, or the problem is badly scaled.';
export const DIVERGING = 'The objective or the step has grown so large that the problem may be unbounded.';
export const ITERATIONS = 'An iteration limit was reached.';
export const SUPERBASICS = 'The problem has more degrees of freedom than the superbasics limit allows.';
export const INACCURATE = 'The point is feasible and nearly optimal, but the optimality tolerance cannot be met.';
export const STALLED =
  'No better point can be found. The derivatives may be wrong, or the functions noisy or not finite.';
export const WRONG_GRADIENT = 'An element of the gradient disagrees with its difference estimate.';
export const WRONG_JACOBIAN = 'An element of the Jacobian disagrees with its difference estimate.';
export const ILL_CONDITIONED =
  'The basis is too ill-conditioned for the linear or linearized constraints to be satisfied.';
export const SINGULAR = 'The basis stays singular although slacks have replaced its dependent columns.';
