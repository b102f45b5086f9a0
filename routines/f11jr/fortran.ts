import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { CHECKS, chooseWord } from '../f11/choices.js';
import { applySsor } from './solve.js';

/**
 * Solves Mx = y for the SSOR preconditioner of a sparse complex Hermitian matrix A = L + D + L^H, which is M = (D +
 * omega L) D^-1 (D + omega L)^H / (omega (2 - omega)).
 *
 * @param n - In: the order of A. Requires n >= 1.
 * @param nnz - In: the number of entries in the lower triangle of A. Requires 1 <= nnz <= n (n + 1) / 2.
 * @param a - In [nnz, complex]: the entries of the lower triangle, in order of row and then column, none repeated.
 * @param irow - In [nnz]: the row of each entry, from 1 to n.
 * @param icol - In [nnz]: the column of each entry, from 1 to its row.
 * @param rdiag - In [n]: the reciprocals of the diagonal D.
 * @param omega - In: the relaxation factor. Requires 0 < omega < 2.
 * @param check - In: 'C' to check the sizes and indices, or 'N' to save that time when they are known to be right.
 * @param y - In [n, complex]: the right-hand side.
 * @param x - Out [n, complex]: the solution. It may be the same array as y.
 * @param iwork - Workspace [n + 1]: not used.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11jrf(
  n: number,
  nnz: number,
  a: Reals,
  irow: Integers,
  icol: Integers,
  rdiag: Reals,
  omega: number,
  check: string,
  y: Reals,
  x: Reals,
  iwork: Integers,
  ifail: Box<number>,
): void {
  const args = new Arguments('f11jrf');
  const call = { n, nnz, a, irow, icol, rdiag, omega, y, x };
  callFortran(args, ifail, () =>
    applySsor(args, { ...call, checked: chooseWord(args, 'check', check, CHECKS), iwork: { array: iwork } }),
  );
}
