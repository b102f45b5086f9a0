import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { letterStart, type HessianProduct } from './call.js';
import { solve } from './solve.js';
import { arrayState, lengthFault } from './state.js';

/**
 * Sets `hx` to Hx for the first `ncolh` variables, and leaves `x` as it is.
 * `nstate` is 1 on the first call and 0 after it; on the last, at the final point, it is 2 (optimal), 3 (infeasible),
 * 4 (unbounded), 5 (at the iteration limit) or 6 (any other end).
 */
export type E04nqfQphx<C, I, R> = (
  ncolh: number,
  x: Float64Array,
  hx: Float64Array,
  nstate: number,
  cuser: C,
  iuser: I,
  ruser: R,
) => void;

/**
 * Solves a sparse linear or convex quadratic program: minimizes c'x + x'Hx/2 subject to bl <= (x, Ax) <= bu.
 *
 * @param start - In: `'C'` or `'B'` for a crash basis, or a basis file if the options name one; `'W'` for the basis in
 *   `hs` and `x`.
 * @param qphx - In: forms Hx. It may be `null` if ncolh = 0.
 * @param m - In: the number of rows of A, the objective row included. Requires m >= 1.
 * @param n - In: the number of variables. Requires n >= 1.
 * @param ne - In: the number of elements of A. Requires 1 <= ne <= n * m.
 * @param nname - In: the number of names. Requires 1, for none, or n + m.
 * @param lenc - In: the length of `c`. Requires 0 <= lenc <= n.
 * @param ncolh - In: the number of leading variables that H involves; 0 for an LP. Requires 0 <= ncolh <= n.
 * @param iobj - In: the free row of A that holds a linear objective, or 0. Requires 0 <= iobj <= m.
 * @param objadd - In: a constant that is added to the objective where it is printed.
 * @param prob - In: the name of the problem, of which eight characters count.
 * @param acol - In [ne]: the elements of A, column by column.
 * @param inda - In [ne]: the row of each, from 1, in any order but without repeats in a column.
 * @param loca - In [n + 1]: where each column starts in `acol`, from 1. Requires `loca[n]` = ne + 1.
 * @param bl - In [n + m]: the lower bounds of the variables, then of the rows.
 * @param bu - In [n + m]: the upper bounds. The objective row must have neither bound.
 * @param c - In [lenc]: a linear objective in the leading variables, added to that of row `iobj`.
 * @param names - In [nname]: the names of the columns, then of the rows. Not read if nname = 1.
 * @param helast - In [n + m]: the bounds that elastic mode may violate: 0 neither, 1 the lower, 2 the upper, 3 both.
 *   Not read if Elastic Mode is 0.
 * @param hs - In/out [n + m]: the states: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. A cold start
 *   reads only the first n, as hints for the crash: 3 prefers a column, and 2, 4 or 5 keeps it out of the basis.
 * @param x - In/out [n + m]: the variables, then the values of the rows. A cold start reads only the first n.
 * @param pi - Out [m]: the multipliers of the rows.
 * @param rc - Out [n + m]: the reduced gradients of the variables, then `pi`.
 * @param ns - In/out: the number of superbasic variables. A warm start counts them in `hs`.
 * @param ninf - Out: the number of bounds that are violated.
 * @param sinf - Out: the sum of the violations, in the scaled problem.
 * @param obj - Out: the objective without `objadd`; only its linear part if `ninf` > 0.
 * @param cw - In/out [600]: the character state, from e04np.
 * @param lencw - In: the length of `cw`. Requires at least 600.
 * @param iw - In/out [600]: the integer state.
 * @param leniw - In: the length of `iw`. Requires at least 600.
 * @param rw - In/out [600]: the real state.
 * @param lenrw - In: the length of `rw`. Requires at least 600.
 * @param cuser - In/out: passed to `qphx` untouched.
 * @param iuser - In/out: passed to `qphx` untouched.
 * @param ruser - In/out: passed to `qphx` untouched.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nqf<C, I, R>(
  start: string,
  qphx: E04nqfQphx<C, I, R> | null,
  m: number,
  n: number,
  ne: number,
  nname: number,
  lenc: number,
  ncolh: number,
  iobj: number,
  objadd: number,
  prob: string,
  acol: ArrayLike<number>,
  inda: ArrayLike<number>,
  loca: ArrayLike<number>,
  bl: ArrayLike<number>,
  bu: ArrayLike<number>,
  c: ArrayLike<number> | null,
  names: ArrayLike<string> | null,
  helast: ArrayLike<number> | null,
  hs: Integers,
  x: Reals,
  pi: Reals,
  rc: Reals,
  ns: Box<number>,
  ninf: Box<number>,
  sinf: Box<number>,
  obj: Box<number>,
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
  cuser: C,
  iuser: I,
  ruser: R,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04nqf');
  const sizes = { m, n, ne, nname, lenc, ncolh, iobj };
  const data = { objadd, prob, acol, inda, loca, bl, bu, c, names, helast };
  const results = { hs, x, pi, rc, ns, ninf, sinf, obj };
  const product: HessianProduct = (v, hv, nstate) => qphx!(ncolh, v, hv, nstate, cuser, iuser, ruser);
  const call = { qphx, product, ...letterStart(check, start), ...sizes, ...data, ...results };
  callFortran(
    check,
    ifail,
    () => lengthFault(check, { lencw, leniw, lenrw }) ?? solve(check, call, arrayState(check, cw, iw, rw)),
  );
}
