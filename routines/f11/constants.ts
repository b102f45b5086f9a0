// The C dialect's enumerations and exit codes for the sparse Hermitian routines. Each is its own name.

/** The conjugate gradient method. */
export const Nag_SparseSym_CG = 'Nag_SparseSym_CG';
/** The Lanczos method SYMMLQ. */
export const Nag_SparseSym_SYMMLQ = 'Nag_SparseSym_SYMMLQ';
/** Another name for SYMMLQ. */
export const Nag_SparseSym_Lanczos = 'Nag_SparseSym_Lanczos';
/** No preconditioner. */
export const Nag_SparseSym_NoPrec = 'Nag_SparseSym_NoPrec';
/** The Jacobi preconditioner. */
export const Nag_SparseSym_JacPrec = 'Nag_SparseSym_JacPrec';
/** The SSOR preconditioner. */
export const Nag_SparseSym_SSORPrec = 'Nag_SparseSym_SSORPrec';
/** A factorization that is modified to keep row sums. */
export const Nag_SparseSym_ModFact = 'Nag_SparseSym_ModFact';
/** A factorization that discards the fill it drops. */
export const Nag_SparseSym_UnModFact = 'Nag_SparseSym_UnModFact';
/** Pivots in the order of the rows. */
export const Nag_SparseSym_NoPiv = 'Nag_SparseSym_NoPiv';
/** Pivots by the Markowitz rule. */
export const Nag_SparseSym_MarkPiv = 'Nag_SparseSym_MarkPiv';
/** Pivots in the order that `ipiv` gives. */
export const Nag_SparseSym_UserPiv = 'Nag_SparseSym_UserPiv';
/** Check the sizes and indices. */
export const Nag_SparseSym_Check = 'Nag_SparseSym_Check';
/** Trust the sizes and indices. */
export const Nag_SparseSym_NoCheck = 'Nag_SparseSym_NoCheck';
/** Keep the first of repeated entries. */
export const Nag_SparseSym_RemoveDups = 'Nag_SparseSym_RemoveDups';
/** Add repeated entries. */
export const Nag_SparseSym_SumDups = 'Nag_SparseSym_SumDups';
/** Fail on a repeated entry. */
export const Nag_SparseSym_FailDups = 'Nag_SparseSym_FailDups';
/** Remove entries that are zero. */
export const Nag_SparseSym_RemoveZeros = 'Nag_SparseSym_RemoveZeros';
/** Keep entries that are zero. */
export const Nag_SparseSym_KeepZeros = 'Nag_SparseSym_KeepZeros';
/** Fail on an entry that is zero. */
export const Nag_SparseSym_FailZeros = 'Nag_SparseSym_FailZeros';

/** The iterative method. */
export type Nag_SparseSym_Method = 'Nag_SparseSym_CG' | 'Nag_SparseSym_SYMMLQ' | 'Nag_SparseSym_Lanczos';
/** The preconditioner of f11jsc. */
export type Nag_SparseSym_PrecType = 'Nag_SparseSym_NoPrec' | 'Nag_SparseSym_JacPrec' | 'Nag_SparseSym_SSORPrec';
/** What becomes of dropped fill. */
export type Nag_SparseSym_Fact = 'Nag_SparseSym_ModFact' | 'Nag_SparseSym_UnModFact';
/** The choice of pivots. */
export type Nag_SparseSym_Piv = 'Nag_SparseSym_NoPiv' | 'Nag_SparseSym_MarkPiv' | 'Nag_SparseSym_UserPiv';
/** Whether sizes and indices are checked. */
export type Nag_SparseSym_CheckData = 'Nag_SparseSym_Check' | 'Nag_SparseSym_NoCheck';
/** What becomes of repeated entries. */
export type Nag_SparseSym_Dups = 'Nag_SparseSym_RemoveDups' | 'Nag_SparseSym_SumDups' | 'Nag_SparseSym_FailDups';
/** What becomes of entries that are zero. */
export type Nag_SparseSym_Zeros = 'Nag_SparseSym_RemoveZeros' | 'Nag_SparseSym_KeepZeros' | 'Nag_SparseSym_FailZeros';

/** An entry lies outside the lower triangle. */
export const NE_INVALID_SCS = 'NE_INVALID_SCS';
/** The entries are out of order, or one is repeated. */
export const NE_NOT_STRICTLY_INCREASING = 'NE_NOT_STRICTLY_INCREASING';
/** The arrays do not hold a factor from f11jnc. */
export const NE_INVALID_SCS_PRECOND = 'NE_INVALID_SCS_PRECOND';
/** `ipiv` is not a permutation. */
export const NE_INVALID_ROWCOL_PIVOT = 'NE_INVALID_ROWCOL_PIVOT';
/** `la` leaves too little room for the factor. */
export const NE_TOO_SMALL = 'NE_TOO_SMALL';
/** A diagonal element is zero, missing or not real. */
export const NE_ZERO_DIAG_ELEM = 'NE_ZERO_DIAG_ELEM';
/** Rounding error keeps the tolerance out of reach. */
export const NE_ACCURACY = 'NE_ACCURACY';
/** The iterations did not converge. */
export const NE_CONVERGENCE = 'NE_CONVERGENCE';
/** The preconditioner is not positive definite. */
export const NE_PRECOND_NOT_POS_DEF = 'NE_PRECOND_NOT_POS_DEF';
/** The matrix is not positive definite. */
export const NE_COEFF_NOT_POS_DEF = 'NE_COEFF_NOT_POS_DEF';
/** An entry is repeated. */
export const NE_NON_ZERO_DUP = 'NE_NON_ZERO_DUP';
/** An entry is zero. */
export const NE_ZERO_COEFF = 'NE_ZERO_COEFF';
