import { Arguments } from '../../compat/arguments.js';
import { DENSE_SAVE, moduleOptionsForSolve, savedOptions } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { OPTIONS } from './options.js';
import { keeperFor, keeperIn } from './saved.js';
import { stepFortran } from './solve.js';

/**
 * Minimizes a smooth function subject to bounds, linear and nonlinear constraints, by reverse communication: call it
 * until `irevcm` is 0. e04uef and e04udf set its options.
 *
 * @param irevcm - In/out: 0 to start. On return, 0 at the end, or else what to supply at `x` before calling again: 1
 *   `objf`, 2 `objgrd`, 3 both; 4 `c`, 5 `cjac`, 6 both. Make it negative to stop.
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param ncnln - In: the number of nonlinear constraints. Requires ncnln ≥ 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param ldcj - In: the leading dimension of `cjac`. Requires ldcj ≥ max(1, ncnln).
 * @param ldr - In: the leading dimension of `r`. Requires ldr ≥ n.
 * @param a - In [lda, n]: the linear constraints, one to a row. Not used if nclin = 0.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param iter - Out: the major iterations taken.
 * @param istate - In/out [n + nclin + ncnln]: each constraint is 0 inactive, 1 at its lower bound, 2 at its upper, 3 an
 *   equality, -2 below or -1 above its bounds. Read on a Warm Start.
 * @param c - In/out [ncnln]: the nonlinear constraints, when asked for and at the end.
 * @param cjac - In/out [ldcj, n]: their Jacobian, likewise. At Derivative Level 2 or 3, constant elements need be set
 *   only once; at 0 or 1, those left unset are estimated.
 * @param clamda - In/out [n + nclin + ncnln]: the Lagrange multipliers. Those of the nonlinear constraints are read on
 *   a Warm Start.
 * @param objf - In/out: F, when asked for and at the end.
 * @param objgrd - In/out [n]: its gradient, likewise.
 * @param r - In/out [ldr, n]: the upper triangular factor of the Hessian approximation; see the option Hessian. Read on
 *   a Warm Start.
 * @param x - In/out [n]: the starting point, then the point of each request, and at the end the last iterate.
 * @param needc - Out [ncnln]: positive for the constraints that a request is about.
 * @param iwork - Workspace [liwork]: holds the solve between calls.
 * @param liwork - In: its length. Requires liwork ≥ 3n + nclin + 2 ncnln.
 * @param work - Workspace [lwork]: holds the solve between calls.
 * @param lwork - In: its length. Requires lwork ≥ 21n + 2 with bounds alone; add 2n² + 11 nclin with any constraints,
 *   and n nclin + (2n + 22) ncnln - 1 with nonlinear ones.
 * @param ifail - In/out: how to report a failure, and then the exit code. A request leaves it as it was.
 */
export function e04uff(
  irevcm: Box<number>,
  n: number,
  nclin: number,
  ncnln: number,
  lda: number,
  ldcj: number,
  ldr: number,
  a: Reals,
  bl: Reals,
  bu: Reals,
  iter: Box<number>,
  istate: Integers,
  c: Reals,
  cjac: Reals,
  clamda: Reals,
  objf: Box<number>,
  objgrd: Reals,
  r: Reals,
  x: Reals,
  needc: Integers,
  iwork: Integers,
  liwork: number,
  work: Reals,
  lwork: number,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04uff');
  const workspace = { iwork, liwork, work, lwork };
  // prettier-ignore
  const call = {
    check, verbose: true, irevcm, n, nclin, ncnln, lda, ldcj, ldr, a, bl, bu, iter, istate, c, cjac, clamda, objf,
    objgrd, r, x, needc, workspace,
  };
  stepFortran(call, moduleOptionsForSolve(OPTIONS), keeperFor(work), ifail);
}

/**
 * As {@link e04uff}, with its options in save arrays from e04wbf; e04uea and e04uda set them. The arguments hold the
 * whole solve, so a copy of them carries on as the original would.
 *
 * @param irevcm - In/out: 0 to start. On return, 0 at the end, or else what to supply at `x` before calling again: 1
 *   `objf`, 2 `objgrd`, 3 both; 4 `c`, 5 `cjac`, 6 both. Make it negative to stop.
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param ncnln - In: the number of nonlinear constraints. Requires ncnln ≥ 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param ldcj - In: the leading dimension of `cjac`. Requires ldcj ≥ max(1, ncnln).
 * @param ldr - In: the leading dimension of `r`. Requires ldr ≥ n.
 * @param a - In [lda, n]: the linear constraints, one to a row. Not used if nclin = 0.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param iter - Out: the major iterations taken.
 * @param istate - In/out [n + nclin + ncnln]: each constraint is 0 inactive, 1 at its lower bound, 2 at its upper, 3 an
 *   equality, -2 below or -1 above its bounds. Read on a Warm Start.
 * @param c - In/out [ncnln]: the nonlinear constraints, when asked for and at the end.
 * @param cjac - In/out [ldcj, n]: their Jacobian, likewise. At Derivative Level 2 or 3, constant elements need be set
 *   only once; at 0 or 1, those left unset are estimated.
 * @param clamda - In/out [n + nclin + ncnln]: the Lagrange multipliers. Those of the nonlinear constraints are read on
 *   a Warm Start.
 * @param objf - In/out: F, when asked for and at the end.
 * @param objgrd - In/out [n]: its gradient, likewise.
 * @param r - In/out [ldr, n]: the upper triangular factor of the Hessian approximation; see the option Hessian. Read on
 *   a Warm Start.
 * @param x - In/out [n]: the starting point, then the point of each request, and at the end the last iterate.
 * @param needc - Out [ncnln]: positive for the constraints that a request is about.
 * @param iwork - Workspace [liwork]: holds the solve between calls.
 * @param liwork - In: its length. Requires liwork ≥ 3n + nclin + 2 ncnln.
 * @param work - Workspace [lwork]: holds the solve between calls.
 * @param lwork - In: its length. Requires lwork ≥ 21n + 2 with bounds alone; add 2n² + 11 nclin with any constraints,
 *   and n nclin + (2n + 22) ncnln - 1 with nonlinear ones.
 * @param cwsav - In [5]: the character save array.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param ifail - In/out: how to report a failure, and then the exit code. A request leaves it as it was.
 */
export function e04ufa(
  irevcm: Box<number>,
  n: number,
  nclin: number,
  ncnln: number,
  lda: number,
  ldcj: number,
  ldr: number,
  a: Reals,
  bl: Reals,
  bu: Reals,
  iter: Box<number>,
  istate: Integers,
  c: Reals,
  cjac: Reals,
  clamda: Reals,
  objf: Box<number>,
  objgrd: Reals,
  r: Reals,
  x: Reals,
  needc: Integers,
  iwork: Integers,
  liwork: number,
  work: Reals,
  lwork: number,
  cwsav: string[],
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04ufa');
  check.array('cwsav', cwsav, 5);
  const store = savedOptions(check, DENSE_SAVE, lwsav, iwsav, rwsav);
  const workspace = { iwork, liwork, work, lwork };
  // prettier-ignore
  const call = {
    check, verbose: false, irevcm, n, nclin, ncnln, lda, ldcj, ldr, a, bl, bu, iter, istate, c, cjac, clamda, objf,
    objgrd, r, x, needc, workspace,
  };
  stepFortran(call, store, keeperIn(store), ifail);
}
