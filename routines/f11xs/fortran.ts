import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { CHECKS, chooseWord } from '../f11/choices.js';
import { applyMatrix } from './solve.js';

/**
 * Computes y = Ax for a sparse complex Hermitian matrix A.
 *
 * @param n - In: the order of A. Requires n >= 1.
 * @param nnz - In: the number of entries in the lower triangle of A. Requires 1 <= nnz <= n (n + 1) / 2.
 * @param a - In [nnz, complex]: the entries of the lower triangle, in order of row and then column, none repeated.
 * @param irow - In [nnz]: the row of each entry, from 1 to n.
 * @param icol - In [nnz]: the column of each entry, from 1 to its row.
 * @param check - In: 'C' to check the sizes and indices, or 'N' to save that time when they are known to be right.
 * @param x - In [n, complex]: the vector.
 * @param y - Out [n, complex]: the product. It may be the same array as x.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11xsf(
  n: number,
  nnz: number,
  a: Reals,
  irow: Integers,
  icol: Integers,
  check: string,
  x: Reals,
  y: Reals,
  ifail: Box<number>,
): void {
  const args = new Arguments('f11xsf');
  const call = { n, nnz, a, irow, icol, x, y };
  callFortran(args, ifail, () => applyMatrix(args, { ...call, checked: chooseWord(args, 'check', check, CHECKS) }));
}
