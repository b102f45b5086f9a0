import { Arguments } from '../../compat/arguments.js';
import { copyInto, copyReals } from '../../compat/arrays.js';
import { callFortran, type Outcome } from '../../compat/exits.js';
import { fortranObjective, type Objfun } from '../../compat/objective.js';
import type { OptionStore } from '../../compat/options/store.js';
import { DENSE_SAVE, moduleOptionsForSolve, savedOptions } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';
import { argumentFault, solve, startingPoint } from './solve.js';

type Shared<IUser, RUser> =
  Parameters<typeof e04dgf<IUser, RUser>> extends [...infer Leading, unknown] ? Leading : never;

function call<IUser, RUser>(
  check: Arguments,
  store: OptionStore,
  prints: boolean,
  [n, objfun, iter, objf, objgrd, x, iwork, work, iuser, ruser]: Shared<IUser, RUser>,
): Outcome {
  const fault = argumentFault(check.integer('n', n), store);
  if (fault) return fault;
  check.box('iter', iter);
  check.box('objf', objf);
  check.realsOut('objgrd', objgrd, n);
  check.realsInOut('x', x, n);
  check.array('iwork', iwork, n + 1);
  check.array('work', work, 13 * n);
  const point = startingPoint(copyReals(x, n));
  const result = solve(fortranObjective(check, objfun, iuser, ruser), point, store, prints);
  iter.value = point.iterations;
  objf.value = point.value;
  if (result.ifail === EXITS.invalid.ifail) return result;
  copyInto(objgrd, point.gradient);
  copyInto(x, point.x);
  return result;
}

/**
 * Minimizes a smooth function of n variables, with no constraints. e04dkf and e04djf set its options.
 *
 * @param n - In: the number of variables. Requires n > 0.
 * @param objfun - In: computes F when its `mode` is 0, and the gradient too when it is 2.
 * @param iter - Out: the iterations taken.
 * @param objf - Out: F at the final x.
 * @param objgrd - Out [n]: the gradient there.
 * @param x - In/out [n]: the starting point, and then the last iterate.
 * @param iwork - Workspace [n + 1]: its length is checked, and it is not used.
 * @param work - Workspace [13n]: its length is checked, and it is not used.
 * @param iuser - In: anything; it goes to `objfun`.
 * @param ruser - In: anything; it goes to `objfun`.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04dgf<IUser, RUser>(
  n: number,
  objfun: Objfun<IUser, RUser>,
  iter: Box<number>,
  objf: Box<number>,
  objgrd: Reals,
  x: Reals,
  iwork: Integers,
  work: Reals,
  iuser: IUser,
  ruser: RUser,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04dgf');
  const store = moduleOptionsForSolve(OPTIONS);
  callFortran(check, ifail, () =>
    call(check, store, true, [n, objfun, iter, objf, objgrd, x, iwork, work, iuser, ruser]),
  );
}

/**
 * As {@link e04dgf}, with its options in save arrays from e04wbf. e04dka and e04dja set them.
 *
 * @param n - In: the number of variables. Requires n > 0.
 * @param objfun - In: computes F when its `mode` is 0, and the gradient too when it is 2.
 * @param iter - Out: the iterations taken.
 * @param objf - Out: F at the final x.
 * @param objgrd - Out [n]: the gradient there.
 * @param x - In/out [n]: the starting point, and then the last iterate.
 * @param iwork - Workspace [n + 1]: its length is checked, and it is not used.
 * @param work - Workspace [13n]: its length is checked, and it is not used.
 * @param iuser - In: anything; it goes to `objfun`.
 * @param ruser - In: anything; it goes to `objfun`.
 * @param lwsav - In/out [120]: the logical save array.
 * @param iwsav - In/out [610]: the integer save array.
 * @param rwsav - In/out [475]: the real save array.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04dga<IUser, RUser>(
  n: number,
  objfun: Objfun<IUser, RUser>,
  iter: Box<number>,
  objf: Box<number>,
  objgrd: Reals,
  x: Reals,
  iwork: Integers,
  work: Reals,
  iuser: IUser,
  ruser: RUser,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04dga');
  const store = savedOptions(check, DENSE_SAVE, lwsav, iwsav, rwsav);
  callFortran(check, ifail, () =>
    call(check, store, false, [n, objfun, iter, objf, objgrd, x, iwork, work, iuser, ruser]),
  );
}
