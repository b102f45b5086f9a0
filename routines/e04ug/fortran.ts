import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import { SPARSE_SAVE, moduleOptionsForSolve, savedOptions } from '../../compat/save-arrays.js';
import type { Box, Integers, Logicals, Reals } from '../../compat/types.js';
import type { E04ugConfun, E04ugObjfun } from './callbacks.js';
import { OPTIONS } from './options.js';
import { solve } from './solve.js';

/**
 * Minimizes a smooth function under bounds and sparse linear and nonlinear constraints. Its options are those that
 * {@link e04ujf} and {@link e04uhf} have set, and it prints its progress unless they say otherwise.
 *
 * @param confun - In: the nonlinear constraints. `e04ugm` or `null` will do if `ncnln` is 0.
 * @param objfun - In: the nonlinear part of the objective. `e04ugn` or `null` will do if `nonln` is 0.
 * @param n - In: the number of variables. Requires n >= 1.
 * @param m - In: the number of rows, with any free or dummy row. Requires m >= 1.
 * @param ncnln - In: how many leading rows are nonlinear. Requires 0 <= ncnln <= m.
 * @param nonln - In: how many leading variables `objfun` takes. Requires 0 <= nonln <= n.
 * @param njnln - In: how many leading variables `confun` takes. Requires 0 if ncnln = 0, else 1 <= njnln <= n.
 * @param iobj - In: the free row that holds the linear part of the objective; 0 if there is none; -1 if row 1 is a
 *   dummy. Requires ncnln < iobj <= m if it is positive.
 * @param nnz - In: the number of elements in the matrix. Requires 1 <= nnz <= n m.
 * @param a - In/out [nnz]: the elements, by columns, with those of the Jacobian first in each. A Jacobian element that
 *   `confun` never sets is a constant, under Derivative Level 2 or 3. On return they are those of the last Jacobian.
 * @param ha - In [nnz]: the row of each element. Requires 1 <= ha[k] <= m, and no repeat within a column.
 * @param ka - In [n + 1]: where each column starts, counting from 1. Requires ka[0] = 1 and ka[n] = nnz + 1.
 * @param bl - In [n + m]: the lower bounds of the variables, then of the rows.
 * @param bu - In [n + m]: the upper bounds. Requires bl[j] <= bu[j], and no bounds on row |iobj|.
 * @param start - In: `'C'` to have a first basis chosen, or `'W'` to take it from `istate`.
 * @param nname - In: the number of names. Requires 1, for none, or n + m.
 * @param names - In [nname]: the names of the variables and rows in the printed solution, of 8 characters.
 * @param ns - In/out: the number of superbasic variables.
 * @param xs - In/out [n + m]: the variables, then the values of the rows. A cold start reads the first n.
 * @param istate - In/out [n + m]: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. A cold start reads
 *   the first n as hints, in which 3 favours a variable for the basis and 2, 4 and 5 keep it out.
 * @param clamda - In/out [n + m]: the multipliers of the bounds, then of the rows. Only those of the nonlinear rows
 *   are read, and zeros will do.
 * @param miniz - Out: the least `leniz`.
 * @param minz - Out: the least `lenz`.
 * @param ninf - Out: the number of violated constraints.
 * @param sinf - Out: the sum of their violations.
 * @param obj - Out: the objective, its linear part included.
 * @param iz - Workspace [leniz]: not used.
 * @param leniz - In: its length. Requires leniz >= max(500, n + m).
 * @param z - Workspace [lenz]: not used.
 * @param lenz - In: its length. Requires lenz >= 500.
 * @param iuser - In/out: any value, handed to the callbacks.
 * @param user - In/out: any value, handed to the callbacks.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04ugf<IUser = unknown, User = unknown>(
  confun: E04ugConfun<IUser, User> | null,
  objfun: E04ugObjfun<IUser, User> | null,
  n: number,
  m: number,
  ncnln: number,
  nonln: number,
  njnln: number,
  iobj: number,
  nnz: number,
  a: Reals,
  ha: Integers,
  ka: Integers,
  bl: Reals,
  bu: Reals,
  start: string,
  nname: number,
  names: readonly string[],
  ns: Box<number>,
  xs: Reals,
  istate: Integers,
  clamda: Reals,
  miniz: Box<number>,
  minz: Box<number>,
  ninf: Box<number>,
  sinf: Box<number>,
  obj: Box<number>,
  iz: Integers,
  leniz: number,
  z: Reals,
  lenz: number,
  iuser: IUser,
  user: User,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04ugf');
  const problem = {
    confun,
    objfun,
    n,
    m,
    ncnln,
    nonln,
    njnln,
    iobj,
    nnz,
    a,
    ha,
    ka,
    bl,
    bu,
    nname,
    names,
    iuser,
    user,
  };
  const call = { ...problem, start, ns, xs, istate, clamda, miniz, minz, ninf, sinf, obj, iz, leniz, z, lenz };
  callFortran(check, ifail, () => solve(check, call, moduleOptionsForSolve(OPTIONS), 10));
}

/**
 * As {@link e04ugf}, with the options in the save arrays. It prints nothing unless they say so.
 *
 * @param confun - In: the nonlinear constraints. `e04ugm` or `null` will do if `ncnln` is 0.
 * @param objfun - In: the nonlinear part of the objective. `e04ugn` or `null` will do if `nonln` is 0.
 * @param n - In: the number of variables. Requires n >= 1.
 * @param m - In: the number of rows, with any free or dummy row. Requires m >= 1.
 * @param ncnln - In: how many leading rows are nonlinear. Requires 0 <= ncnln <= m.
 * @param nonln - In: how many leading variables `objfun` takes. Requires 0 <= nonln <= n.
 * @param njnln - In: how many leading variables `confun` takes. Requires 0 if ncnln = 0, else 1 <= njnln <= n.
 * @param iobj - In: the free row that holds the linear part of the objective; 0 if there is none; -1 if row 1 is a
 *   dummy. Requires ncnln < iobj <= m if it is positive.
 * @param nnz - In: the number of elements in the matrix. Requires 1 <= nnz <= n m.
 * @param a - In/out [nnz]: the elements, by columns, with those of the Jacobian first in each. A Jacobian element that
 *   `confun` never sets is a constant, under Derivative Level 2 or 3. On return they are those of the last Jacobian.
 * @param ha - In [nnz]: the row of each element. Requires 1 <= ha[k] <= m, and no repeat within a column.
 * @param ka - In [n + 1]: where each column starts, counting from 1. Requires ka[0] = 1 and ka[n] = nnz + 1.
 * @param bl - In [n + m]: the lower bounds of the variables, then of the rows.
 * @param bu - In [n + m]: the upper bounds. Requires bl[j] <= bu[j], and no bounds on row |iobj|.
 * @param start - In: `'C'` to have a first basis chosen, or `'W'` to take it from `istate`.
 * @param nname - In: the number of names. Requires 1, for none, or n + m.
 * @param names - In [nname]: the names of the variables and rows in the printed solution, of 8 characters.
 * @param ns - In/out: the number of superbasic variables.
 * @param xs - In/out [n + m]: the variables, then the values of the rows. A cold start reads the first n.
 * @param istate - In/out [n + m]: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. A cold start reads
 *   the first n as hints, in which 3 favours a variable for the basis and 2, 4 and 5 keep it out.
 * @param clamda - In/out [n + m]: the multipliers of the bounds, then of the rows. Only those of the nonlinear rows
 *   are read, and zeros will do.
 * @param miniz - Out: the least `leniz`.
 * @param minz - Out: the least `lenz`.
 * @param ninf - Out: the number of violated constraints.
 * @param sinf - Out: the sum of their violations.
 * @param obj - Out: the objective, its linear part included.
 * @param iz - Workspace [leniz]: not used.
 * @param leniz - In: its length. Requires leniz >= max(500, n + m).
 * @param z - Workspace [lenz]: not used.
 * @param lenz - In: its length. Requires lenz >= 500.
 * @param iuser - In/out: any value, handed to the callbacks.
 * @param user - In/out: any value, handed to the callbacks.
 * @param lwsav - In/out [20]: as `e04wbf` and the option setters left it.
 * @param iwsav - In/out [550]: likewise.
 * @param rwsav - In/out [550]: likewise.
 * @param ifail - In/out: how to report a failure, and then the exit code.
 */
export function e04uga<IUser = unknown, User = unknown>(
  confun: E04ugConfun<IUser, User> | null,
  objfun: E04ugObjfun<IUser, User> | null,
  n: number,
  m: number,
  ncnln: number,
  nonln: number,
  njnln: number,
  iobj: number,
  nnz: number,
  a: Reals,
  ha: Integers,
  ka: Integers,
  bl: Reals,
  bu: Reals,
  start: string,
  nname: number,
  names: readonly string[],
  ns: Box<number>,
  xs: Reals,
  istate: Integers,
  clamda: Reals,
  miniz: Box<number>,
  minz: Box<number>,
  ninf: Box<number>,
  sinf: Box<number>,
  obj: Box<number>,
  iz: Integers,
  leniz: number,
  z: Reals,
  lenz: number,
  iuser: IUser,
  user: User,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04uga');
  const problem = {
    confun,
    objfun,
    n,
    m,
    ncnln,
    nonln,
    njnln,
    iobj,
    nnz,
    a,
    ha,
    ka,
    bl,
    bu,
    nname,
    names,
    iuser,
    user,
  };
  const call = { ...problem, start, ns, xs, istate, clamda, miniz, minz, ninf, sinf, obj, iz, leniz, z, lenz };
  callFortran(check, ifail, () => solve(check, call, savedOptions(check, SPARSE_SAVE, lwsav, iwsav, rwsav), 0));
}
