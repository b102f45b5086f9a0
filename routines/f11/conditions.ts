// Every way in which a sparse Hermitian routine can fail. A condition has one C code and one meaning, but each routine
// gives it an ifail of its own.
import { ALLOCATION_FAILURE, SUCCESS, type Exit } from '../../compat/exits.js';

const CONDITIONS = {
  badChoice: ['NE_BAD_PARAM', 'An argument is none of its alternatives.'],
  badInteger: ['NE_INT', 'An integer argument is too small.'],
  badSizes: ['NE_INT_2', 'Two sizes do not agree.'],
  badReal: ['NE_REAL', 'A real argument is out of range.'],
  notFinite: ['NE_BAD_PARAM', 'The data are not all finite.'],
  outsideTriangle: ['NE_INVALID_SCS', 'An entry lies outside the lower triangle.'],
  outOfOrder: ['NE_NOT_STRICTLY_INCREASING', 'The entries are out of order or repeated; f11zp puts them in order.'],
  badPivots: ['NE_INVALID_ROWCOL_PIVOT', 'ipiv is not a permutation of 1 to n.'],
  noRoom: ['NE_TOO_SMALL', 'The factor does not fit. Raise la or dtol, lower lfill, or use Markowitz pivoting.'],
  badFactor: ['NE_INVALID_SCS_PRECOND', 'The arrays do not hold a factor as f11jn leaves it.'],
  missingDiagonal: ['NE_ZERO_DIAG_ELEM', 'A row has no diagonal entry.'],
  zeroDiagonal: ['NE_ZERO_DIAG_ELEM', 'A diagonal element is zero, which rules out Jacobi and SSOR.'],
  complexDiagonal: ['NE_ZERO_DIAG_ELEM', 'A diagonal element is not real, so the matrix is not Hermitian.'],
  roundingLimit: ['NE_ACCURACY', 'The answer is close, but rounding error keeps the tolerance out of reach.'],
  iterationLimit: ['NE_CONVERGENCE', 'The tolerance was not met in maxitn iterations.'],
  stalled: ['NE_CONVERGENCE', 'The iterations stopped making progress far from a solution; there may be none.'],
  indefinitePreconditioner: ['NE_PRECOND_NOT_POS_DEF', 'The preconditioner is not positive definite.'],
  indefiniteMatrix: [
    'NE_COEFF_NOT_POS_DEF',
    'The matrix is not positive definite, which CG needs and SYMMLQ does not.',
  ],
  overflow: ['NE_INTERNAL_ERROR', 'The computation overflowed.'],
  repeatedEntry: ['NE_NON_ZERO_DUP', 'An entry is repeated.'],
  zeroEntry: ['NE_ZERO_COEFF', 'An entry is zero.'],
} as const;

export type Condition = keyof typeof CONDITIONS;
export type Exits<Name extends Condition> = Readonly<Record<Name, Exit>>;

/** A routine's exit table, from the ifail that it gives each of its conditions. */
export function exitTable<Name extends Condition>(
  ifails: Record<Name, number>,
): Readonly<Record<Name | 'success' | 'allocation', Exit>> {
  const rows = (Object.keys(ifails) as Name[]).map((name) => {
    const [code, meaning] = CONDITIONS[name];
    return [name, { ifail: ifails[name], code, meaning }];
  });
  return { success: SUCCESS, ...Object.fromEntries(rows), allocation: ALLOCATION_FAILURE };
}
