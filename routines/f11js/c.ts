import { Arguments } from '../../compat/arguments.js';
import { callC, type NagFail } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { METHODS, chooseConstant } from '../f11/choices.js';
import type { Nag_SparseSym_Method, Nag_SparseSym_PrecType } from '../f11/constants.js';
import { SPLITTINGS, solveWithSplitting } from './solve.js';

/**
 * Solves a sparse complex Hermitian system Ax = b by conjugate gradients or SYMMLQ, with the Jacobi or SSOR
 * preconditioner or with none.
 *
 * @param method - In: Nag_SparseSym_CG, which needs A positive definite, or Nag_SparseSym_SYMMLQ, which does not.
 * @param precon - In: the preconditioner: Nag_SparseSym_NoPrec, Nag_SparseSym_JacPrec or Nag_SparseSym_SSORPrec.
 * @param n - In: the order of A. Requires n >= 1.
 * @param nnz - In: the number of entries in the lower triangle of A. Requires 1 <= nnz <= n (n + 1) / 2.
 * @param a - In [nnz, complex]: the entries of the lower triangle, in order of row and then column, none repeated.
 * @param irow - In [nnz]: the row of each entry, from 1 to n.
 * @param icol - In [nnz]: the column of each entry, from 1 to its row.
 * @param omega - In: the relaxation factor, which only SSOR reads. Requires 0 < omega < 2 for SSOR.
 * @param b - In [n, complex]: the right-hand side.
 * @param tol - In: the iterations end when |b - Ax| <= tau (|b| + |A| |x|) in the infinity norm. tau is tol, or the
 *   square root of the machine precision eps if tol <= 0, but at least 10 eps and sqrt(n) eps. Requires tol < 1.
 * @param maxitn - In: the most iterations to make. Requires maxitn >= 1.
 * @param x - In/out [n, complex]: a first guess, and then the solution.
 * @param rnorm - Out: the largest |re| + |im| in b - Ax.
 * @param itn - Out: the number of iterations made.
 * @param rdiag - Out [n]: the reciprocals of the diagonal of A, with 0 for an element that is 0.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function f11jsc(
  method: Nag_SparseSym_Method,
  precon: Nag_SparseSym_PrecType,
  n: number,
  nnz: number,
  a: Reals,
  irow: Integers,
  icol: Integers,
  omega: number,
  b: Reals,
  tol: number,
  maxitn: number,
  x: Reals,
  rnorm: Box<number>,
  itn: Box<number>,
  rdiag: Reals,
  fail: NagFail | null,
): void {
  const check = new Arguments('f11jsc');
  const call = { n, nnz, a, irow, icol, omega, b, tol, maxitn, x, rnorm, itn, rdiag };
  callC(check, fail, () =>
    solveWithSplitting(check, {
      ...call,
      method: chooseConstant(check, 'method', method, METHODS),
      precon: chooseConstant(check, 'precon', precon, SPLITTINGS),
    }),
  );
}
