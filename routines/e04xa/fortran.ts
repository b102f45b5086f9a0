import { Arguments } from '../../compat/arguments.js';
import { copyInto, copyReals } from '../../compat/arrays.js';
import { callFortran, type Outcome } from '../../compat/exits.js';
import { fortranObjective, type Objfun } from '../../compat/objective.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { EXITS } from './exits.js';
import { argumentFault, columnsOf, emptyEstimates, finalMode, solve } from './solve.js';

type Shared<IUser, RUser> =
  Parameters<typeof e04xaf<IUser, RUser>> extends [...infer Leading, unknown] ? Leading : never;

function call<IUser, RUser>(check: Arguments, args: Shared<IUser, RUser>): Outcome {
  const [msglvl, n, epsrf, x, mode, objfun, ldh, hforw, objf, objgrd, hcntrl, h, iwarn, work, iuser, ruser, info] =
    args;
  const task = check.integerBox('mode', mode);
  const fault = argumentFault(check.integer('n', n), task, check.integer('ldh', ldh));
  if (fault) return fault;
  const columns = columnsOf(task, n);
  check.integer('msglvl', msglvl);
  check.real('epsrf', epsrf);
  check.reals('x', x, n);
  check.realsInOut('hforw', hforw, n);
  check.box('objf', objf);
  check.realsOut('objgrd', objgrd, n);
  check.realsOut('hcntrl', hcntrl, n);
  check.realsOut('h', h, ldh * (columns - 1) + n);
  check.box('iwarn', iwarn);
  check.array('work', work, task === 0 ? n : n * (n + 1));
  check.array('info', info, n);
  const out = emptyEstimates(copyReals(hforw, n), columns);
  const evaluate = fortranObjective(check, objfun, iuser, ruser);
  const result = solve({ msglvl, epsrf, mode: task, x: copyReals(x, n), evaluate }, out);
  mode.value = finalMode(task, result);
  objf.value = out.objf;
  iwarn.value = out.iwarn;
  if (result.ifail === EXITS.invalid.ifail) return result;
  copyInto(hforw, out.hforw);
  copyInto(objgrd, out.objgrd);
  copyInto(hcntrl, out.hcntrl);
  copyInto(info, out.info);
  for (let j = 0; j < columns; j++) for (let i = 0; i < n; i++) h[i + j * ldh] = out.h[i + j * n];
  return result;
}

/**
 * Estimates a gradient, a Hessian or both by differences, and finds the best interval for each variable.
 *
 * @param msglvl - In: 0 prints nothing; 1 prints a line for each variable, and any warning.
 * @param n - In: the number of variables. Requires n ≥ 1.
 * @param epsrf - In: the relative error in 1 + |F|. Zero or less asks for the default, ε^0.9.
 * @param x - In [n]: the point.
 * @param mode - In/out: 0 for the gradient and the diagonal of the Hessian; 1 for the Hessian, from gradients; 2 for the gradient
 *   and the Hessian, from values. It changes only if `objfun` sets it below 0.
 * @param objfun - In: computes F, and the gradient too when `mode` is 1.
 * @param ldh - In: the leading dimension of `h`. Requires ldh ≥ n.
 * @param hforw - In/out [n]: the first trial intervals, where positive; then the best forward-difference intervals.
 * @param objf - Out: F at x.
 * @param objgrd - Out [n]: the gradient.
 * @param hcntrl - Out [n]: the best central-difference intervals.
 * @param h - Out [ldh, 1 for mode 0, else n]: the diagonal of the Hessian, or all of it.
 * @param iwarn - Out: 1 if `epsrf` was too small and 2 if too large, so that the default was used; else 0.
 * @param work - Workspace [n for mode 0, else n(n + 1)]: its length is checked, and it is not used.
 * @param iuser - In: anything; it goes to `objfun`.
 * @param ruser - In: anything; it goes to `objfun`.
 * @param info - Out [n]: for each variable, 0 if all is well; 1 if the function seems constant in it; 2 linear or odd; 3 near a
 *   singularity; 4 if the forward and central estimates disagree, as they do where the derivative is small.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04xaf<IUser, RUser>(
  msglvl: number,
  n: number,
  epsrf: number,
  x: Reals,
  mode: Box<number>,
  objfun: Objfun<IUser, RUser>,
  ldh: number,
  hforw: Reals,
  objf: Box<number>,
  objgrd: Reals,
  hcntrl: Reals,
  h: Reals,
  iwarn: Box<number>,
  work: Reals,
  iuser: IUser,
  ruser: RUser,
  info: Integers,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04xaf');
  callFortran(check, ifail, () =>
    call(check, [
      msglvl,
      n,
      epsrf,
      x,
      mode,
      objfun,
      ldh,
      hforw,
      objf,
      objgrd,
      hcntrl,
      h,
      iwarn,
      work,
      iuser,
      ruser,
      info,
    ]),
  );
}

/**
 * As {@link e04xaf}, with save arrays for which it has no use.
 *
 * @param msglvl - In: 0 prints nothing; 1 prints a line for each variable, and any warning.
 * @param n - In: the number of variables. Requires n ≥ 1.
 * @param epsrf - In: the relative error in 1 + |F|. Zero or less asks for the default, ε^0.9.
 * @param x - In [n]: the point.
 * @param mode - In/out: 0 for the gradient and the diagonal of the Hessian; 1 for the Hessian, from gradients; 2 for the gradient
 *   and the Hessian, from values. It changes only if `objfun` sets it below 0.
 * @param objfun - In: computes F, and the gradient too when `mode` is 1.
 * @param ldh - In: the leading dimension of `h`. Requires ldh ≥ n.
 * @param hforw - In/out [n]: the first trial intervals, where positive; then the best forward-difference intervals.
 * @param objf - Out: F at x.
 * @param objgrd - Out [n]: the gradient.
 * @param hcntrl - Out [n]: the best central-difference intervals.
 * @param h - Out [ldh, 1 for mode 0, else n]: the diagonal of the Hessian, or all of it.
 * @param iwarn - Out: 1 if `epsrf` was too small and 2 if too large, so that the default was used; else 0.
 * @param work - Workspace [n for mode 0, else n(n + 1)]: its length is checked, and it is not used.
 * @param iuser - In: anything; it goes to `objfun`.
 * @param ruser - In: anything; it goes to `objfun`.
 * @param info - Out [n]: for each variable, 0 if all is well; 1 if the function seems constant in it; 2 linear or odd; 3 near a
 *   singularity; 4 if the forward and central estimates disagree, as they do where the derivative is small.
 * @param lwsav - In [1]: not referenced.
 * @param iwsav - In [1]: not referenced.
 * @param rwsav - In [1]: not referenced.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04xaa<IUser, RUser>(
  msglvl: number,
  n: number,
  epsrf: number,
  x: Reals,
  mode: Box<number>,
  objfun: Objfun<IUser, RUser>,
  ldh: number,
  hforw: Reals,
  objf: Box<number>,
  objgrd: Reals,
  hcntrl: Reals,
  h: Reals,
  iwarn: Box<number>,
  work: Reals,
  iuser: IUser,
  ruser: RUser,
  info: Integers,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04xaa');
  callFortran(check, ifail, () =>
    call(check, [
      msglvl,
      n,
      epsrf,
      x,
      mode,
      objfun,
      ldh,
      hforw,
      objf,
      objgrd,
      hcntrl,
      h,
      iwarn,
      work,
      iuser,
      ruser,
      info,
    ]),
  );
}
