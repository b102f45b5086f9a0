import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { METHODS, chooseWord } from '../f11/choices.js';
import { solveWithFactor } from './solve.js';

/**
 * Solves a sparse complex Hermitian system Ax = b by conjugate gradients or SYMMLQ, preconditioned by the incomplete
 * Cholesky factor from f11jn.
 *
 * @param method - In: 'CG' for conjugate gradients, which needs A positive definite, or 'SYMMLQ', which does not.
 * @param n - In: the order of A. Requires n >= 1.
 * @param nnz - In: the number of entries in the lower triangle of A. Requires 1 <= nnz <= n (n + 1) / 2.
 * @param a - In [la, complex]: the matrix and its factor, as f11jn left them.
 * @param la - In: the room for entries, as given to f11jn. Requires la >= 2 nnz.
 * @param irow - In [la]: the rows of those entries, as f11jn left them.
 * @param icol - In [la]: their columns, as f11jn left them.
 * @param ipiv - In [n]: the pivots, from f11jn.
 * @param istr - In [n + 1]: where the rows of the factor start, from f11jn.
 * @param b - In [n, complex]: the right-hand side.
 * @param tol - In: the iterations end when |b - Ax| <= tau (|b| + |A| |x|) in the infinity norm. tau is tol, or the
 *   square root of the machine precision eps if tol <= 0, but at least 10 eps and sqrt(n) eps. Requires tol < 1.
 * @param maxitn - In: the most iterations to make. Requires maxitn >= 1.
 * @param x - In/out [n, complex]: a first guess, and then the solution.
 * @param rnorm - Out: the largest |re| + |im| in b - Ax.
 * @param itn - Out: the number of iterations made.
 * @param work - Workspace [lwork, complex]: not used.
 * @param lwork - In: the length of work. Requires lwork >= 6n + 120 for CG, and 7n + 120 for SYMMLQ.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11jqf(
  method: string,
  n: number,
  nnz: number,
  a: Reals,
  la: number,
  irow: Integers,
  icol: Integers,
  ipiv: Integers,
  istr: Integers,
  b: Reals,
  tol: number,
  maxitn: number,
  x: Reals,
  rnorm: Box<number>,
  itn: Box<number>,
  work: Reals,
  lwork: number,
  ifail: Box<number>,
): void {
  const check = new Arguments('f11jqf');
  const call = { n, nnz, a, la, irow, icol, ipiv, istr, b, tol, maxitn, x, rnorm, itn };
  callFortran(check, ifail, () =>
    solveWithFactor(check, {
      ...call,
      method: chooseWord(check, 'method', method, METHODS),
      work: { array: work, length: lwork },
    }),
  );
}
