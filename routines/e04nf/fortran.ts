import { Arguments } from '../../compat/arguments.js';
import { callFortran, type Outcome } from '../../compat/exits.js';
import type { OptionStore } from '../../compat/options/store.js';
import { DENSE_SAVE, moduleOptionsForSolve, savedOptions } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { fortranHessian } from './marshal.js';
import { OPTIONS } from './options.js';
import { solve } from './solve.js';

/** Sets `hx` to the Hessian times `x`. If `jthcol` is positive, `x` is that column of the identity. */
export type Qphess<H = Reals> = (
  n: number,
  jthcol: number,
  h: H,
  ldh: number,
  x: Float64Array,
  hx: Float64Array,
) => void;

/** As {@link Qphess}, for e04nfa. */
export type QphessA<H = Reals, IUser = unknown, RUser = unknown> = (
  n: number,
  jthcol: number,
  h: H,
  ldh: number,
  x: Float64Array,
  hx: Float64Array,
  iuser: IUser,
  ruser: RUser,
  iwsav: Integers,
) => void;

type Shared = [
  n: number,
  nclin: number,
  a: Reals,
  lda: number,
  bl: Reals,
  bu: Reals,
  cvec: Reals,
  h: unknown,
  ldh: number,
  qphess: unknown,
  istate: Integers,
  x: Reals,
  iter: Box<number>,
  obj: Box<number>,
  ax: Reals,
  clamda: Reals,
  iwork: Integers,
  liwork: number,
  work: Reals,
  lwork: number,
];

/** `extra` is what the A routine passes on to `qphess`; the F routine has none. */
function call(check: Arguments, store: OptionStore, shared: Shared, extra?: unknown[]): Outcome {
  const [n, nclin, a, lda, bl, bu, cvec, h, ldh, qphess, istate, x, iter, obj, ax, clamda, iwork, liwork, work, lwork] =
    shared;
  check.box('iter', iter);
  check.array('iwork', iwork, check.integer('liwork', liwork));
  check.array('work', work, check.integer('lwork', lwork));
  const args = {
    check,
    n: check.integer('n', n),
    nclin: check.integer('nclin', nclin),
    a,
    lda: check.integer('lda', lda),
    bl,
    bu,
    cvec: () => cvec,
    hessian: () => fortranHessian(check, qphess, h, ldh, extra ?? []),
    istate,
    x,
    xName: 'x',
    iter,
    obj,
    ax,
    clamda,
    liwork,
    lwork,
  };
  return solve(args, store, extra === undefined);
}

/**
 * Finds a local minimizer of a dense quadratic or linear program, or a feasible point. e04nhf and e04ngf set its options.
 *
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of general linear constraints. Requires nclin ≥ 0.
 * @param a - In [lda, n]: their coefficients, a row for each. Not read if nclin = 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param bl - In [n + nclin]: the lower bounds on x, then on A x.
 * @param bu - In [n + nclin]: the upper bounds. Requires bl ≤ bu.
 * @param cvec - In [n]: the linear term, for LP, QP2 and QP4.
 * @param h - In [ldh, n]: the upper triangle of H, or for QP3 and QP4 of its factor. With your own `qphess`, anything.
 * @param ldh - In: the leading dimension of `h`. Requires ldh ≥ Hessian Rows where the library reads `h`.
 * @param qphess - In: computes products with the Hessian. e04nfu or `null` takes them from `h`.
 * @param istate - In/out [n + nclin]: the working set, read only for a warm start. 0 outside it, 1 on the lower bound, 2
 *   on the upper, 3 an equality, 4 held for the time being; -2 below the lower bound, -1 above the upper.
 * @param x - In/out [n]: the starting point, which need not be feasible, and then the last iterate.
 * @param iter - Out: the iterations of both phases.
 * @param obj - Out: the objective, or the sum of violations if x is infeasible.
 * @param ax - Out [nclin]: A x.
 * @param clamda - Out [n + nclin]: the multipliers, which are ≥ 0 on lower bounds and ≤ 0 on upper ones.
 * @param iwork - Workspace [liwork]: its length is checked, and it is not used.
 * @param liwork - In: its length. Requires liwork ≥ 2n + 3.
 * @param work - Workspace [lwork]: its length is checked, and it is not used.
 * @param lwork - In: its length. 2n² + 8n + 5 nclin is enough for every problem type.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nff<H = Reals>(
  n: number,
  nclin: number,
  a: Reals,
  lda: number,
  bl: Reals,
  bu: Reals,
  cvec: Reals,
  h: H,
  ldh: number,
  qphess: Qphess<H> | null,
  istate: Integers,
  x: Reals,
  iter: Box<number>,
  obj: Box<number>,
  ax: Reals,
  clamda: Reals,
  iwork: Integers,
  liwork: number,
  work: Reals,
  lwork: number,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04nff');
  const store = moduleOptionsForSolve(OPTIONS);
  const shared: Shared = [
    n,
    nclin,
    a,
    lda,
    bl,
    bu,
    cvec,
    h,
    ldh,
    qphess,
    istate,
    x,
    iter,
    obj,
    ax,
    clamda,
    iwork,
    liwork,
    work,
    lwork,
  ];
  callFortran(check, ifail, () => call(check, store, shared));
}

/**
 * As {@link e04nff}, with its options in save arrays from e04wbf. e04nha and e04nga set them.
 *
 * @param n - In: the number of variables. Requires n > 0.
 * @param nclin - In: the number of general linear constraints. Requires nclin ≥ 0.
 * @param a - In [lda, n]: their coefficients, a row for each. Not read if nclin = 0.
 * @param lda - In: the leading dimension of `a`. Requires lda ≥ max(1, nclin).
 * @param bl - In [n + nclin]: the lower bounds on x, then on A x.
 * @param bu - In [n + nclin]: the upper bounds. Requires bl ≤ bu.
 * @param cvec - In [n]: the linear term, for LP, QP2 and QP4.
 * @param h - In [ldh, n]: the upper triangle of H, or for QP3 and QP4 of its factor. With your own `qphess`, anything.
 * @param ldh - In: the leading dimension of `h`. Requires ldh ≥ Hessian Rows where the library reads `h`.
 * @param qphess - In: computes products with the Hessian. e54nfu or `null` takes them from `h`.
 * @param istate - In/out [n + nclin]: the working set, read only for a warm start. 0 outside it, 1 on the lower bound, 2
 *   on the upper, 3 an equality, 4 held for the time being; -2 below the lower bound, -1 above the upper.
 * @param x - In/out [n]: the starting point, which need not be feasible, and then the last iterate.
 * @param iter - Out: the iterations of both phases.
 * @param obj - Out: the objective, or the sum of violations if x is infeasible.
 * @param ax - Out [nclin]: A x.
 * @param clamda - Out [n + nclin]: the multipliers, which are ≥ 0 on lower bounds and ≤ 0 on upper ones.
 * @param iwork - Workspace [liwork]: its length is checked, and it is not used.
 * @param liwork - In: its length. Requires liwork ≥ 2n + 3.
 * @param work - Workspace [lwork]: its length is checked, and it is not used.
 * @param lwork - In: its length. 2n² + 8n + 5 nclin is enough for every problem type.
 * @param iuser - In: anything; it goes to `qphess`.
 * @param ruser - In: anything; it goes to `qphess`.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04nfa<H = Reals, IUser = unknown, RUser = unknown>(
  n: number,
  nclin: number,
  a: Reals,
  lda: number,
  bl: Reals,
  bu: Reals,
  cvec: Reals,
  h: H,
  ldh: number,
  qphess: QphessA<H, IUser, RUser> | null,
  istate: Integers,
  x: Reals,
  iter: Box<number>,
  obj: Box<number>,
  ax: Reals,
  clamda: Reals,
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
  const check = new Arguments('e04nfa');
  const store = savedOptions(check, DENSE_SAVE, lwsav, iwsav, rwsav);
  const shared: Shared = [
    n,
    nclin,
    a,
    lda,
    bl,
    bu,
    cvec,
    h,
    ldh,
    qphess,
    istate,
    x,
    iter,
    obj,
    ax,
    clamda,
    iwork,
    liwork,
    work,
    lwork,
  ];
  callFortran(check, ifail, () => call(check, store, shared, [iuser, ruser, iwsav]));
}
