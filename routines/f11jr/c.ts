import { Arguments } from '../../compat/arguments.js';
import { callC, type NagFail } from '../../compat/exits.js';
import type { Integers, Reals } from '../../compat/types.js';
import { CHECKS, chooseConstant } from '../f11/choices.js';
import type { Nag_SparseSym_CheckData } from '../f11/constants.js';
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
 * @param check - In: Nag_SparseSym_Check to check the sizes and indices, or Nag_SparseSym_NoCheck to trust them.
 * @param y - In [n, complex]: the right-hand side.
 * @param x - Out [n, complex]: the solution. It may be the same array as y.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function f11jrc(
  n: number,
  nnz: number,
  a: Reals,
  irow: Integers,
  icol: Integers,
  rdiag: Reals,
  omega: number,
  check: Nag_SparseSym_CheckData,
  y: Reals,
  x: Reals,
  fail: NagFail | null,
): void {
  const args = new Arguments('f11jrc');
  const call = { n, nnz, a, irow, icol, rdiag, omega, y, x };
  callC(args, fail, () => applySsor(args, { ...call, checked: chooseConstant(args, 'check', check, CHECKS) }));
}
