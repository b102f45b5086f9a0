import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { CHECKS, chooseWord } from '../f11/choices.js';
import { applyFactor } from './solve.js';

/**
 * Solves Mx = y for the incomplete Cholesky preconditioner M from f11jn. After a complete factorization with npivm = 0,
 * M is the matrix itself.
 *
 * @param n - In: the order of M. Requires n >= 1.
 * @param a - In [la, complex]: the matrix and its factor, as f11jn left them.
 * @param la - In: the room for entries, as given to f11jn.
 * @param irow - In [la]: the rows of those entries, as f11jn left them.
 * @param icol - In [la]: their columns, as f11jn left them.
 * @param ipiv - In [n]: the pivots, from f11jn.
 * @param istr - In [n + 1]: where the rows of the factor start, from f11jn.
 * @param check - In: 'C' to check the sizes and indices, or 'N' to save that time when they are known to be right.
 * @param y - In [n, complex]: the right-hand side.
 * @param x - Out [n, complex]: the solution. It may be the same array as y.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11jpf(
  n: number,
  a: Reals,
  la: number,
  irow: Integers,
  icol: Integers,
  ipiv: Integers,
  istr: Integers,
  check: string,
  y: Reals,
  x: Reals,
  ifail: Box<number>,
): void {
  const args = new Arguments('f11jpf');
  const call = { n, a, la, irow, icol, ipiv, istr, y, x };
  callFortran(args, ifail, () => applyFactor(args, { ...call, checked: chooseWord(args, 'check', check, CHECKS) }));
}
