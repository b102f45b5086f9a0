import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import { moduleOptionsForSolve } from '../../compat/save-arrays.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import type { Qphess } from '../e04nf/fortran.js';
import { fortranHessian } from '../e04nf/marshal.js';
import type { Monit } from './monit.js';
import { OPTIONS } from './options.js';
import { solve } from './solve.js';

/**
 * Solves a dense quadratic or linear program in which some variables must be integers. h02cdf and h02ccf set its options.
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
 * @param intvar - In [lintvr]: the integer variables, counted from 1, the most important first. An entry below 1 ends
 *   the list.
 * @param lintvr - In: the length of `intvar`. Requires lintvr > 0.
 * @param mdepth - In: the most branches that may be in force at once. Requires mdepth ≥ 1.
 * @param istate - In/out [n + nclin]: the working set, read only for a warm start. 0 outside it, 1 on the lower bound, 2
 *   on the upper, 3 an equality, 4 held for the time being; -2 below the lower bound, -1 above the upper.
 * @param xs - In/out [n]: the starting point, and then the best integer solution, or the continuous one if there is none.
 * @param obj - Out: the objective, or the sum of violations if x is infeasible.
 * @param ax - Out [nclin]: A x.
 * @param clamda - Out [n + nclin]: the multipliers, which are ≥ 0 on lower bounds and ≤ 0 on upper ones.
 * @param strtgy - In: which branch comes first: 0 down, 1 up, 2 towards the nearer integer, 3 at random.
 * @param iwrk - Workspace [liwrk]: its length is checked, and it is not used.
 * @param liwrk - In: its length. Requires liwrk ≥ 2n + 3 + 2 mdepth.
 * @param wrk - Workspace [lwrk]: its length is checked, and it is not used.
 * @param lwrk - In: its length. 2n² + 9n + 5 nclin + 4 mdepth is enough for every problem type.
 * @param monit - In: called after each node; it may set a cut-off or stop the search. h02cbu or `null` does nothing.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function h02cbf<H = Reals>(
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
  intvar: Integers,
  lintvr: number,
  mdepth: number,
  istate: Integers,
  xs: Reals,
  obj: Box<number>,
  ax: Reals,
  clamda: Reals,
  strtgy: number,
  iwrk: Integers,
  liwrk: number,
  wrk: Reals,
  lwrk: number,
  monit: Monit | null,
  ifail: Box<number>,
): void {
  const check = new Arguments('h02cbf');
  const store = moduleOptionsForSolve(OPTIONS);
  check.array('iwrk', iwrk, check.integer('liwrk', liwrk));
  check.array('wrk', wrk, check.integer('lwrk', lwrk));
  const call = {
    check,
    n: check.integer('n', n),
    nclin: check.integer('nclin', nclin),
    a,
    lda: check.integer('lda', lda),
    bl,
    bu,
    cvec: () => cvec,
    hessian: () => fortranHessian(check, qphess, h, ldh, []),
    istate,
    x: xs,
    xName: 'xs',
    obj,
    ax,
    clamda,
  };
  const tree = {
    intvar,
    lintvr: check.integer('lintvr', lintvr),
    mdepth: check.integer('mdepth', mdepth),
    strtgy: check.integer('strtgy', strtgy),
    liwrk,
    lwrk,
    monit,
  };
  callFortran(check, ifail, () => solve(call, tree, store, true));
}
