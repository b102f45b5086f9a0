import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { readProblem } from './solve.js';

/**
 * Reads a linear or quadratic program in MPS format into the arguments of e04nqf. If `maxn`, `maxm` or `maxnnz` is
 * below 1 the call is a query: it returns the sizes, and writes no array.
 *
 * @param infile - In: the unit of the file, which is read up to ENDATA. Requires infile >= 0.
 * @param maxn - In: the room for variables.
 * @param maxm - In: the room for rows, the objective included.
 * @param maxnnz - In: the room for elements of A.
 * @param maxncolh - In: the room for columns of H.
 * @param maxnnzh - In: the room for elements of H.
 * @param maxlintvar - In: the room for integer variables. If negative, all variables are taken as continuous.
 * @param mpslst - In: if not 0, a summary of the file is written to the advisory unit.
 * @param n - Out: the number of variables.
 * @param m - Out: the number of rows, the objective included.
 * @param nnz - Out: the number of elements of A.
 * @param ncolh - Out: the number of leading variables that H involves.
 * @param nnzh - Out: the number of elements in the lower triangle of H.
 * @param lintvar - Out: the number of integer variables.
 * @param iobj - Out: the row of the linear objective, or 0.
 * @param a - Out [maxnnz]: the elements of A, column by column: `acol` of e04nqf.
 * @param irowa - Out [maxnnz]: their rows: `inda`.
 * @param iccola - Out [maxn + 1]: where each column starts: `loca`.
 * @param bl - Out [maxn + maxm]: the lower bounds of the variables, then of the rows; -1e20 for none.
 * @param bu - Out [maxn + maxm]: the upper bounds; 1e20 for none.
 * @param pnames - In/out [5]: the names of the problem, the objective row, and the RHS, RANGES and BOUNDS sets. A blank
 *   takes the first in the file.
 * @param nname - Out: n + m.
 * @param crname - Out [maxn + maxm]: the names of the columns, then of the rows.
 * @param h - Out [maxnnzh]: the lower triangle of H, column by column.
 * @param irowh - Out [maxnnzh]: the rows of its elements.
 * @param iccolh - Out [maxncolh + 1]: where each of its columns starts.
 * @param minmax - Out: -1 to minimize, 1 to maximize, or 0 if there is no objective.
 * @param intvar - Out [maxlintvar]: the integer variables, from 1.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04mxf(
  infile: number,
  maxn: number,
  maxm: number,
  maxnnz: number,
  maxncolh: number,
  maxnnzh: number,
  maxlintvar: number,
  mpslst: number,
  n: Box<number>,
  m: Box<number>,
  nnz: Box<number>,
  ncolh: Box<number>,
  nnzh: Box<number>,
  lintvar: Box<number>,
  iobj: Box<number>,
  a: Reals,
  irowa: Integers,
  iccola: Integers,
  bl: Reals,
  bu: Reals,
  pnames: string[],
  nname: Box<number>,
  crname: string[],
  h: Reals,
  irowh: Integers,
  iccolh: Integers,
  minmax: Box<number>,
  intvar: Integers,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04mxf');
  const listing = check.integer('mpslst', mpslst) !== 0;
  const limits = { n: maxn, m: maxm, nnz: maxnnz, ncolh: maxncolh, nnzh: maxnnzh, lintvar: maxlintvar };
  const sizes = { n, m, nnz, ncolh, nnzh, lintvar };
  const arrays = { a, irowa, iccola, bl, bu, pnames, crname, h, irowh, iccolh, intvar };
  callFortran(check, ifail, () =>
    readProblem(check, { infile, listing, limits, sizes, iobj, nname, minmax, ...arrays }),
  );
}
