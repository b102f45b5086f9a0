import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import { DENSE_SAVE, moduleOptionsForSolve, savedOptions } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import type { Objfun } from '../../compat/objective.js';
import { OPTIONS } from '../e04uf/options.js';
import { fortranFunctions, type Confun } from './callbacks.js';
import { solve } from './solve.js';

/**
 * Minimizes a smooth function subject to bounds, linear and nonlinear constraints. e04uef and e04udf set its options.
 *
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param ncnln - In: the number of nonlinear constraints. Requires ncnln ≥ 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param ldcj - In: the leading dimension of `cjac`. Requires ldcj ≥ max(1, ncnln).
 * @param ldr - In: the leading dimension of `r`. Requires ldr ≥ n.
 * @param a - In [lda, n]: the linear constraints, one to a row. Not used if nclin = 0.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param confun - In: computes the nonlinear constraints and their Jacobian. Not used if ncnln = 0.
 * @param objfun - In: computes F when its `mode` is 0, the gradient when it is 1, and both when it is 2.
 * @param iter - Out: the major iterations taken.
 * @param istate - In/out [n + nclin + ncnln]: each constraint is 0 inactive, 1 at its lower bound, 2 at its upper, 3 an
 *   equality, -2 below or -1 above its bounds. Read on a Warm Start.
 * @param c - Out [ncnln]: the nonlinear constraints at the final x.
 * @param cjac - In/out [ldcj, n]: their Jacobian at the final x. At Derivative Level 2 or 3, constant elements may be
 *   set beforehand.
 * @param clamda - In/out [n + nclin + ncnln]: the Lagrange multipliers. Those of the nonlinear constraints are read on
 *   a Warm Start.
 * @param objf - Out: F at the final x.
 * @param objgrd - Out [n]: its gradient there.
 * @param r - In/out [ldr, n]: the upper triangular factor of the Hessian approximation; see the option Hessian. Read on
 *   a Warm Start.
 * @param x - In/out [n]: the starting point, and then the last iterate.
 * @param iwork - Workspace [liwork]: its length is checked, and it is not used.
 * @param liwork - In: its length. Requires liwork ≥ 3n + nclin + 2 ncnln.
 * @param work - Workspace [lwork]: its length is checked, and it is not used.
 * @param lwork - In: its length. Requires lwork ≥ 20n with bounds alone; add 2n² + 11 nclin with any constraints, and n
 *   nclin + (2n + 21) ncnln with nonlinear ones.
 * @param iuser - In: anything; it goes to `confun` and `objfun`.
 * @param ruser - In: anything; it goes to `confun` and `objfun`.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04ucf<IUser, RUser>(
  n: number,
  nclin: number,
  ncnln: number,
  lda: number,
  ldcj: number,
  ldr: number,
  a: Reals,
  bl: Reals,
  bu: Reals,
  confun: Confun<IUser, RUser> | null,
  objfun: Objfun<IUser, RUser>,
  iter: Box<number>,
  istate: Integers,
  c: Reals,
  cjac: Reals,
  clamda: Reals,
  objf: Box<number>,
  objgrd: Reals,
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
  const check = new Arguments('e04ucf');
  const store = moduleOptionsForSolve(OPTIONS);
  const workspace = { iwork, liwork, work, lwork };
  // prettier-ignore
  const call = {
    check, verbose: true, n, nclin, ncnln, lda, ldcj, ldr, a, bl, bu, iter, istate, c, cjac, clamda, objf, objgrd, r, x,
    workspace,
  };
  callFortran(check, ifail, () => solve(call, store, fortranFunctions(call, confun, objfun, iuser, ruser)));
}

/**
 * As {@link e04ucf}, with its options in save arrays from e04wbf. e04uea and e04uda set them.
 *
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param ncnln - In: the number of nonlinear constraints. Requires ncnln ≥ 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param ldcj - In: the leading dimension of `cjac`. Requires ldcj ≥ max(1, ncnln).
 * @param ldr - In: the leading dimension of `r`. Requires ldr ≥ n.
 * @param a - In [lda, n]: the linear constraints, one to a row. Not used if nclin = 0.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param confun - In: computes the nonlinear constraints and their Jacobian. Not used if ncnln = 0.
 * @param objfun - In: computes F when its `mode` is 0, the gradient when it is 1, and both when it is 2.
 * @param iter - Out: the major iterations taken.
 * @param istate - In/out [n + nclin + ncnln]: each constraint is 0 inactive, 1 at its lower bound, 2 at its upper, 3 an
 *   equality, -2 below or -1 above its bounds. Read on a Warm Start.
 * @param c - Out [ncnln]: the nonlinear constraints at the final x.
 * @param cjac - In/out [ldcj, n]: their Jacobian at the final x. At Derivative Level 2 or 3, constant elements may be
 *   set beforehand.
 * @param clamda - In/out [n + nclin + ncnln]: the Lagrange multipliers. Those of the nonlinear constraints are read on
 *   a Warm Start.
 * @param objf - Out: F at the final x.
 * @param objgrd - Out [n]: its gradient there.
 * @param r - In/out [ldr, n]: the upper triangular factor of the Hessian approximation; see the option Hessian. Read on
 *   a Warm Start.
 * @param x - In/out [n]: the starting point, and then the last iterate.
 * @param iwork - Workspace [liwork]: its length is checked, and it is not used.
 * @param liwork - In: its length. Requires liwork ≥ 3n + nclin + 2 ncnln.
 * @param work - Workspace [lwork]: its length is checked, and it is not used.
 * @param lwork - In: its length. Requires lwork ≥ 20n with bounds alone; add 2n² + 11 nclin with any constraints, and n
 *   nclin + (2n + 21) ncnln with nonlinear ones.
 * @param iuser - In: anything; it goes to `confun` and `objfun`.
 * @param ruser - In: anything; it goes to `confun` and `objfun`.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04uca<IUser, RUser>(
  n: number,
  nclin: number,
  ncnln: number,
  lda: number,
  ldcj: number,
  ldr: number,
  a: Reals,
  bl: Reals,
  bu: Reals,
  confun: Confun<IUser, RUser> | null,
  objfun: Objfun<IUser, RUser>,
  iter: Box<number>,
  istate: Integers,
  c: Reals,
  cjac: Reals,
  clamda: Reals,
  objf: Box<number>,
  objgrd: Reals,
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
  const check = new Arguments('e04uca');
  const store = savedOptions(check, DENSE_SAVE, lwsav, iwsav, rwsav);
  const workspace = { iwork, liwork, work, lwork };
  // prettier-ignore
  const call = {
    check, verbose: false, n, nclin, ncnln, lda, ldcj, ldr, a, bl, bu, iter, istate, c, cjac, clamda, objf, objgrd, r,
    x, workspace,
  };
  callFortran(check, ifail, () => solve(call, store, fortranFunctions(call, confun, objfun, iuser, ruser)));
}
