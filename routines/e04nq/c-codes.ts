// The constants of the C dialect that belong to e04nqc. Each is its own name.

/** Start from a crash basis, or from a basis file if the options name one. */
export const Nag_Cold = 'Nag_Cold';
/** The same as `Nag_Cold`. */
export const Nag_BasisFile = 'Nag_BasisFile';
/** Start from the basis in `hs` and the point in `x`. */
export const Nag_Warm = 'Nag_Warm';
/** How e04nqc finds its first basis. */
export type Nag_Start = typeof Nag_Cold | typeof Nag_BasisFile | typeof Nag_Warm;

/** e04npc has not been called. */
export const NE_E04NPC_NOT_INIT = 'NE_E04NPC_NOT_INIT';
/** `inda` and `loca` do not describe a matrix. */
export const NE_ARRAY_INPUT = 'NE_ARRAY_INPUT';
/** An option is not valid. */
export const NE_E04_OPTION_INVALID = 'NE_E04_OPTION_INVALID';
/** An options file has a fault. */
export const NE_OPTION_FILE_READ_FAILURE = 'NE_OPTION_FILE_READ_FAILURE';
/** The accuracy asked for was not reached. */
export const NE_NOT_REQUIRED_ACC = 'NE_NOT_REQUIRED_ACC';
/** The point is optimal, but not the only such point. */
export const NW_SOLN_NOT_UNIQUE = 'NW_SOLN_NOT_UNIQUE';
/** The constraints are infeasible. */
export const NW_NOT_FEASIBLE = 'NW_NOT_FEASIBLE';
/** The objective is unbounded. */
export const NE_UNBOUNDED = 'NE_UNBOUNDED';
/** The Iterations Limit was reached. */
export const NW_TOO_MANY_ITER = 'NW_TOO_MANY_ITER';
/** The Superbasics Limit is too small. */
export const NE_HESS_TOO_BIG = 'NE_HESS_TOO_BIG';
/** The basis is singular. */
export const NE_BASIS_SINGULAR = 'NE_BASIS_SINGULAR';
/** The basis is very ill-conditioned. */
export const NE_BASIS_ILL_COND = 'NE_BASIS_ILL_COND';
/** The Hessian is indefinite. */
export const NE_HESS_INDEF = 'NE_HESS_INDEF';
/** Never returned: workspace grows as it is needed. */
export const NE_ALLOC_INSUFFICIENT = 'NE_ALLOC_INSUFFICIENT';
/** Never returned: its causes are caught on entry, as NE_ARRAY_INPUT. */
export const NE_BASIS_FAILURE = 'NE_BASIS_FAILURE';
/** Never returned. */
export const NE_NO_LICENCE = 'NE_NO_LICENCE';
