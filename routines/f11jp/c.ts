import { Arguments } from '../../compat/arguments.js';
import { callC, type NagFail } from '../../compat/exits.js';
import type { Integers, Reals } from '../../compat/types.js';
import { CHECKS, chooseConstant } from '../f11/choices.js';
import type { Nag_SparseSym_CheckData } from '../f11/constants.js';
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
 * @param check - In: Nag_SparseSym_Check to check the sizes and indices, or Nag_SparseSym_NoCheck to trust them.
 * @param y - In [n, complex]: the right-hand side.
 * @param x - Out [n, complex]: the solution. It may be the same array as y.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function f11jpc(
  n: number,
  a: Reals,
  la: number,
  irow: Integers,
  icol: Integers,
  ipiv: Integers,
  istr: Integers,
  check: Nag_SparseSym_CheckData,
  y: Reals,
  x: Reals,
  fail: NagFail | null,
): void {
  const args = new Arguments('f11jpc');
  const call = { n, a, la, irow, icol, ipiv, istr, y, x };
  callC(args, fail, () => applyFactor(args, { ...call, checked: chooseConstant(args, 'check', check, CHECKS) }));
}
