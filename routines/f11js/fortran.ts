import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { METHODS, chooseWord } from '../f11/choices.js';
import { SPLITTINGS, solveWithSplitting } from './solve.js';

/**
 * Solves a sparse complex Hermitian system Ax = b by conjugate gradients or SYMMLQ, with the Jacobi or SSOR
 * preconditioner or with none.
 *
 * @param method - In: 'CG' for conjugate gradients, which needs A positive definite, or 'SYMMLQ', which does not.
 * @param precon - In: the preconditioner: 'N' for none, 'J' for Jacobi or 'S' for SSOR.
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
 * @param work - Workspace [lwork, complex]: not used.
 * @param lwork - In: the length of work. Requires lwork >= 6n + 120 for CG, and 7n + 120 for SYMMLQ.
 * @param iwork - Workspace [n + 1]: not used.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11jsf(
  method: string,
  precon: string,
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
  work: Reals,
  lwork: number,
  iwork: Integers,
  ifail: Box<number>,
): void {
  const check = new Arguments('f11jsf');
  const call = { n, nnz, a, irow, icol, omega, b, tol, maxitn, x, rnorm, itn, rdiag, iwork };
  callFortran(check, ifail, () =>
    solveWithSplitting(check, {
      ...call,
      method: chooseWord(check, 'method', method, METHODS),
      precon: chooseWord(check, 'precon', precon, SPLITTINGS),
      work: { array: work, length: lwork },
    }),
  );
}
