import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { chooseWord } from '../f11/choices.js';
import { MODIFICATIONS, PIVOTINGS, factorize } from './solve.js';

/**
 * Computes an incomplete Cholesky factorization M = P L D L^H P' of a sparse complex Hermitian matrix A, as a
 * preconditioner for f11jq. The factor is stored as C = L + D^-1 - I, with rows and columns numbered by stage.
 *
 * @param n - In: the order of A. Requires n >= 1.
 * @param nnz - In: the number of entries in the lower triangle of A. Requires 1 <= nnz <= n (n + 1) / 2.
 * @param a - In/out [la, complex]: the nnz entries of the lower triangle of A, in order of row and then column, none
 *   repeated. The nnzc entries of C are put after them.
 * @param la - In: the room for entries in a, irow and icol. Requires la >= 2 nnz, which is enough without fill if every
 *   row has its diagonal entry.
 * @param irow - In/out [la]: the row of each entry, from 1 to n.
 * @param icol - In/out [la]: the column of each entry, from 1 to its row.
 * @param lfill - In: the highest level of fill to keep; 0 keeps none. If it is negative, dtol decides.
 * @param dtol - In: if lfill < 0, fill at (i, j) is dropped when its modulus is below dtol sqrt|a_ii a_jj|; 0 gives a
 *   complete factorization. Requires dtol >= 0 if lfill < 0.
 * @param mic - In: 'M' moves dropped fill to the diagonal, which keeps row sums; 'N' discards it.
 * @param dscale - In: the diagonal is multiplied by 1 + dscale first, which helps to keep the pivots positive.
 * @param pstrat - In: the order of the pivots: 'N' as the rows stand, 'M' by the Markowitz rule, which keeps fill low,
 *   or 'U' as in ipiv.
 * @param ipiv - In/out [n]: the row of A that is the pivot at each stage. It is read only for user pivoting, and must
 *   then be a permutation of 1 to n.
 * @param istr - Out [n + 1]: where each row of C starts in a, counting from 1, and then one past the last entry.
 * @param nnzc - Out: the number of entries in C.
 * @param npivm - Out: how many pivots were not positive and were replaced. If there are many, raise lfill or dscale.
 * @param iwork - Workspace [liwork]: not used.
 * @param liwork - In: the length of iwork. Requires liwork >= 2 la - 3 nnz + 7n + 1 if lfill >= 0, and la - nnz + 7n +
 *   1 otherwise.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function f11jnf(
  n: number,
  nnz: number,
  a: Reals,
  la: number,
  irow: Integers,
  icol: Integers,
  lfill: number,
  dtol: number,
  mic: string,
  dscale: number,
  pstrat: string,
  ipiv: Integers,
  istr: Integers,
  nnzc: Box<number>,
  npivm: Box<number>,
  iwork: Integers,
  liwork: number,
  ifail: Box<number>,
): void {
  const check = new Arguments('f11jnf');
  const call = { n, nnz, a, la, irow, icol, lfill, dtol, dscale, ipiv, istr, nnzc, npivm };
  callFortran(check, ifail, () =>
    factorize(check, {
      ...call,
      mic: chooseWord(check, 'mic', mic, MODIFICATIONS),
      pstrat: chooseWord(check, 'pstrat', pstrat, PIVOTINGS),
      iwork: { array: iwork, length: liwork },
    }),
  );
}
