import { Arguments } from '../../compat/arguments.js';
import { callC, type NagFail } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { chooseConstant } from '../f11/choices.js';
import type { Nag_SparseSym_Dups, Nag_SparseSym_Zeros } from '../f11/constants.js';
import { REPEATS, ZEROS, sortEntries } from './solve.js';

/**
 * Sorts the lower triangle of a sparse complex Hermitian matrix by row and then column, as the other f11 routines need
 * it, and deals with entries that are repeated or zero.
 *
 * @param n - In: the order of A. Requires n >= 1.
 * @param nnz - In/out: the number of entries given, and then the number kept. Requires nnz >= 0.
 * @param a - In/out [nnz, complex]: the entries of the lower triangle, in any order.
 * @param irow - In/out [nnz]: the row of each entry, from 1 to n.
 * @param icol - In/out [nnz]: the column of each entry, from 1 to its row.
 * @param dup - In: Nag_SparseSym_RemoveDups keeps the first of repeated entries, Nag_SparseSym_SumDups adds them, and
 *   Nag_SparseSym_FailDups fails.
 * @param zero - In: for entries that are then zero: Nag_SparseSym_RemoveZeros, Nag_SparseSym_KeepZeros or
 *   Nag_SparseSym_FailZeros.
 * @param istr - Out [n + 1]: where each row starts, counting from 1, and then nnz + 1.
 * @param fail - In/out: receives the exit code and message; `null` throws on an error.
 */
export function f11zpc(
  n: number,
  nnz: Box<number>,
  a: Reals,
  irow: Integers,
  icol: Integers,
  dup: Nag_SparseSym_Dups,
  zero: Nag_SparseSym_Zeros,
  istr: Integers,
  fail: NagFail | null,
): void {
  const check = new Arguments('f11zpc');
  const call = { n, nnz, a, irow, icol, istr };
  callC(check, fail, () =>
    sortEntries(check, {
      ...call,
      dup: chooseConstant(check, 'dup', dup, REPEATS),
      zer: chooseConstant(check, 'zero', zero, ZEROS),
    }),
  );
}
