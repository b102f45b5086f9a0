import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import { DENSE_SAVE, moduleOptionsForSolve, savedOptions } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import type { Confun } from '../e04uc/callbacks.js';
import { fortranFunctions, type LeastSquaresObjfun } from './callbacks.js';
import { OPTIONS } from './options.js';
import { solve } from './solve.js';

/**
 * Minimizes half the sum of squares of y - f(x), subject to bounds, linear and nonlinear constraints. e04urf and e04uqf
 * set its options.
 *
 * @param m - In: the number of subfunctions. Requires m > 0.
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param ncnln - In: the number of nonlinear constraints. Requires ncnln ≥ 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param ldcj - In: the leading dimension of `cjac`. Requires ldcj ≥ max(1, ncnln).
 * @param ldfj - In: the leading dimension of `fjac`. Requires ldfj ≥ m.
 * @param ldr - In: the leading dimension of `r`. Requires ldr ≥ n.
 * @param a - In [lda, n]: the linear constraints, one to a row. Not used if nclin = 0.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param y - In [m]: the observations that the subfunctions are to match.
 * @param confun - In: computes the nonlinear constraints and their Jacobian. Not used if ncnln = 0.
 * @param objfun - In: computes f when its `mode` is 0, the Jacobian when it is 1, and both when it is 2.
 * @param iter - Out: the major iterations taken.
 * @param istate - In/out [n + nclin + ncnln]: each constraint is 0 inactive, 1 at its lower bound, 2 at its upper, 3 an
 *   equality, -2 below or -1 above its bounds. Read on a Warm Start.
 * @param c - Out [ncnln]: the nonlinear constraints at the final x.
 * @param cjac - In/out [ldcj, n]: their Jacobian at the final x. At Derivative Level 2 or 3, constant elements may be
 *   set beforehand.
 * @param f - Out [m]: the subfunctions at the final x.
 * @param fjac - In/out [ldfj, n]: their Jacobian at the final x. At Derivative Level 1 or 3, constant elements may be
 *   set beforehand.
 * @param clamda - In/out [n + nclin + ncnln]: the Lagrange multipliers. Those of the nonlinear constraints are read on
 *   a Warm Start.
 * @param objf - Out: half the sum of squares at the final x.
 * @param r - In/out [ldr, n]: the upper triangular factor of the Hessian approximation; see the option Hessian. Read on
 *   a Warm Start.
 * @param x - In/out [n]: the starting point, and then the last iterate.
 * @param iwork - Workspace [liwork]: its length is checked, and it is not used.
 * @param liwork - In: its length. Requires liwork ≥ 3n + nclin + 2 ncnln.
 * @param work - Workspace [lwork]: its length is checked, and it is not used.
 * @param lwork - In: its length. Requires m(n + 3) more than {@link e04ucf} does.
 * @param iuser - In: anything; it goes to `confun` and `objfun`.
 * @param ruser - In: anything; it goes to `confun` and `objfun`.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04usf<IUser, RUser>(
  m: number,
  n: number,
  nclin: number,
  ncnln: number,
  lda: number,
  ldcj: number,
  ldfj: number,
  ldr: number,
  a: Reals,
  bl: Reals,
  bu: Reals,
  y: Reals,
  confun: Confun<IUser, RUser> | null,
  objfun: LeastSquaresObjfun<IUser, RUser>,
  iter: Box<number>,
  istate: Integers,
  c: Reals,
  cjac: Reals,
  f: Reals,
  fjac: Reals,
  clamda: Reals,
  objf: Box<number>,
  r: Reals,
  x: Reals,
  iwork: Integers,
  liwork: number,
  work: Reals,
  lwork: number,
  iuser: IUser,
  ruser: RUser,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04usf');
  const store = moduleOptionsForSolve(OPTIONS);
  const workspace = { iwork, liwork, work, lwork };
  // prettier-ignore
  const call = {
    check, verbose: true, m, n, nclin, ncnln, lda, ldcj, ldfj, ldr, a, bl, bu, y, iter, istate, c, cjac, f, fjac,
    clamda, objf, r, x, workspace,
  };
  callFortran(check, ifail, () => solve(call, store, fortranFunctions(call, confun, objfun, iuser, ruser)));
}

/**
 * As {@link e04usf}, with its options in save arrays from e04wbf. e04ura and e04uqa set them.
 *
 * @param m - In: the number of subfunctions. Requires m > 0.
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param ncnln - In: the number of nonlinear constraints. Requires ncnln ≥ 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param ldcj - In: the leading dimension of `cjac`. Requires ldcj ≥ max(1, ncnln).
 * @param ldfj - In: the leading dimension of `fjac`. Requires ldfj ≥ m.
 * @param ldr - In: the leading dimension of `r`. Requires ldr ≥ n.
 * @param a - In [lda, n]: the linear constraints, one to a row. Not used if nclin = 0.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param y - In [m]: the observations that the subfunctions are to match.
 * @param confun - In: computes the nonlinear constraints and their Jacobian. Not used if ncnln = 0.
 * @param objfun - In: computes f when its `mode` is 0, the Jacobian when it is 1, and both when it is 2.
 * @param iter - Out: the major iterations taken.
 * @param istate - In/out [n + nclin + ncnln]: each constraint is 0 inactive, 1 at its lower bound, 2 at its upper, 3 an
 *   equality, -2 below or -1 above its bounds. Read on a Warm Start.
 * @param c - Out [ncnln]: the nonlinear constraints at the final x.
 * @param cjac - In/out [ldcj, n]: their Jacobian at the final x. At Derivative Level 2 or 3, constant elements may be
 *   set beforehand.
 * @param f - Out [m]: the subfunctions at the final x.
 * @param fjac - In/out [ldfj, n]: their Jacobian at the final x. At Derivative Level 1 or 3, constant elements may be
 *   set beforehand.
 * @param clamda - In/out [n + nclin + ncnln]: the Lagrange multipliers. Those of the nonlinear constraints are read on
 *   a Warm Start.
 * @param objf - Out: half the sum of squares at the final x.
 * @param r - In/out [ldr, n]: the upper triangular factor of the Hessian approximation; see the option Hessian. Read on
 *   a Warm Start.
 * @param x - In/out [n]: the starting point, and then the last iterate.
 * @param iwork - Workspace [liwork]: its length is checked, and it is not used.
 * @param liwork - In: its length. Requires liwork ≥ 3n + nclin + 2 ncnln.
 * @param work - Workspace [lwork]: its length is checked, and it is not used.
 * @param lwork - In: its length. Requires m(n + 3) more than {@link e04ucf} does.
 * @param iuser - In: anything; it goes to `confun` and `objfun`.
 * @param ruser - In: anything; it goes to `confun` and `objfun`.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04usa<IUser, RUser>(
  m: number,
  n: number,
  nclin: number,
  ncnln: number,
  lda: number,
  ldcj: number,
  ldfj: number,
  ldr: number,
  a: Reals,
  bl: Reals,
  bu: Reals,
  y: Reals,
  confun: Confun<IUser, RUser> | null,
  objfun: LeastSquaresObjfun<IUser, RUser>,
  iter: Box<number>,
  istate: Integers,
  c: Reals,
  cjac: Reals,
  f: Reals,
  fjac: Reals,
  clamda: Reals,
  objf: Box<number>,
  r: Reals,
  x: Reals,
  iwork: Integers,
  liwork: number,
  work: Reals,
  lwork: number,
  iuser: IUser,
  ruser: RUser,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04usa');
  const store = savedOptions(check, DENSE_SAVE, lwsav, iwsav, rwsav);
  const workspace = { iwork, liwork, work, lwork };
  // prettier-ignore
  const call = {
    check, verbose: false, m, n, nclin, ncnln, lda, ldcj, ldfj, ldr, a, bl, bu, y, iter, istate, c, cjac, f, fjac,
    clamda, objf, r, x, workspace,
  };
  callFortran(check, ifail, () => solve(call, store, fortranFunctions(call, confun, objfun, iuser, ruser)));
}
