import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { chooseWord } from '../f11/choices.js';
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
 * @param dup - In: 'R' keeps the first of repeated entries, 'S' adds them, and 'F' fails.
 * @param zer - In: 'R' removes entries that are then zero, 'K' keeps them, and 'F' fails.
 * @param istr - Out [n + 1]: where each row starts, counting from 1, and then nnz + 1.
 * @param iwork - Workspace [n]: not used.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11zpf(
  n: number,
  nnz: Box<number>,
  a: Reals,
  irow: Integers,
  icol: Integers,
  dup: string,
  zer: string,
  istr: Integers,
  iwork: Integers,
  ifail: Box<number>,
): void {
  const check = new Arguments('f11zpf');
  const call = { n, nnz, a, irow, icol, istr };
  callFortran(check, ifail, () =>
    sortEntries(check, {
      ...call,
      dup: chooseWord(check, 'dup', dup, REPEATS),
      zer: chooseWord(check, 'zer', zer, ZEROS),
      iwork: { array: iwork },
    }),
  );
}
