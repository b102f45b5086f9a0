import { Arguments } from '../../compat/arguments.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import type { SnoptFuncon, SnoptFunobj } from './callbacks.js';
import { solve } from './solve.js';

/**
 * Minimizes a smooth function under bounds and sparse linear and nonlinear constraints. {@link snInit} must have
 * prepared `cw`, `iw` and `rw`.
 *
 * @param start - In: `'Cold'` or `'Basis file'`, to read a basis file if an option names one and else choose a basis;
 *   `'Warm'`, to take the basis from `hs`.
 * @param m - In: the number of rows, with any free row. Requires m >= 1.
 * @param n - In: the number of variables. Requires n >= 1.
 * @param ne - In: the number of elements in the matrix. Requires 1 <= ne <= n m.
 * @param nname - In: the number of names. Requires 1, for none, or n + m.
 * @param nncon - In: how many leading rows are nonlinear. Requires 0 <= nncon <= m.
 * @param nnobj - In: how many leading variables `funobj` takes. Requires 0 <= nnobj <= n.
 * @param nnjac - In: how many leading variables `funcon` takes. Requires 0 if nncon = 0, else 1 <= nnjac <= n.
 * @param iobj - In: the row that holds the linear part of the objective, or 0. Requires nncon < iobj <= m if not 0.
 * @param objadd - In: a constant that is added to the objective where it is printed.
 * @param prob - In: the name of the problem, of 8 characters.
 * @param funcon - In: the nonlinear constraints. Not referenced if `nncon` is 0.
 * @param funobj - In: the nonlinear part of the objective. Not referenced if `nnobj` is 0.
 * @param a - In/out [ne]: the elements, by columns, with those of the Jacobian first in each. A Jacobian element that
 *   `funcon` never sets is a constant, under Derivative Level 2 or 3. On return they are those of the last Jacobian.
 * @param ha - In [ne]: the row of each element, from 1.
 * @param ka - In [n + 1]: where each column starts. Requires ka[0] = 1 and ka[n] = ne + 1.
 * @param bl - In [n + m]: the lower bounds of the variables, then of the rows.
 * @param bu - In [n + m]: the upper bounds.
 * @param names - In [nname]: the names of the variables and rows, of 8 characters.
 * @param hs - In/out [n + m]: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. A cold start reads the first
 *   n as hints, in which 3 favours a variable for the basis and 2, 4 and 5 keep it out.
 * @param xs - In/out [n + m]: the variables, then the values of the rows. A cold start reads the first n.
 * @param pi - In/out [m]: the multipliers of the rows. Only those of the nonlinear rows are read, and zeros will do.
 * @param rc - Out [n + m]: the reduced costs of the variables, then `pi`.
 * @param inform - Out: the exit code.
 * @param mincw - Out: the least `lencw`.
 * @param miniw - Out: the least `leniw`.
 * @param minrw - Out: the least `lenrw`.
 * @param ns - In/out: the number of superbasic variables.
 * @param ninf - Out: the number of violated constraints.
 * @param sinf - Out: the sum of their violations.
 * @param obj - Out: the nonlinear part of the objective. The linear part is xs[n + iobj - 1].
 * @param cu - In/out [lencu]: any value, handed to the callbacks.
 * @param lencu - In: handed to the callbacks.
 * @param iu - In/out [leniu]: as `cu`.
 * @param leniu - In: as `lencu`.
 * @param ru - In/out [lenru]: as `cu`.
 * @param lenru - In: as `lencu`.
 * @param cw - In/out [lencw]: the character workspace.
 * @param lencw - In: its length. Requires lencw >= 500.
 * @param iw - In/out [leniw]: the integer workspace, whose first 500 elements hold options.
 * @param leniw - In: its length. Requires leniw >= 500.
 * @param rw - In/out [lenrw]: the real workspace, likewise.
 * @param lenrw - In: its length. Requires lenrw >= 500.
 */
export function snopt<Cu = unknown, Iu = unknown, Ru = unknown>(
  start: string,
  m: number,
  n: number,
  ne: number,
  nname: number,
  nncon: number,
  nnobj: number,
  nnjac: number,
  iobj: number,
  objadd: number,
  prob: string,
  funcon: SnoptFuncon<Cu, Iu, Ru> | null,
  funobj: SnoptFunobj<Cu, Iu, Ru> | null,
  a: Reals,
  ha: Integers,
  ka: Integers,
  bl: Reals,
  bu: Reals,
  names: readonly string[],
  hs: Integers,
  xs: Reals,
  pi: Reals,
  rc: Reals,
  inform: Box<number>,
  mincw: Box<number>,
  miniw: Box<number>,
  minrw: Box<number>,
  ns: Box<number>,
  ninf: Box<number>,
  sinf: Box<number>,
  obj: Box<number>,
  cu: Cu,
  lencu: number,
  iu: Iu,
  leniu: number,
  ru: Ru,
  lenru: number,
  cw: string[],
  lencw: number,
  iw: Integers,
  leniw: number,
  rw: Reals,
  lenrw: number,
): void {
  const code = solve(new Arguments('snopt'), {
    start,
    nname,
    objadd,
    prob,
    hs,
    xs,
    pi,
    rc,
    model: {
      n,
      m,
      count: ne,
      nonlinearRows: nncon,
      objectiveVariables: nnobj,
      jacobianVariables: nnjac,
      objectiveRow: iobj,
      values: a,
      rows: ha,
      starts: ka,
      lower: bl,
      upper: bu,
      names: nname === 1 ? undefined : names,
    },
    // The callbacks get back the very cu, iu and ru that came with them, so their types need not be followed further.
    funcon: funcon as SnoptFuncon | null,
    funobj: funobj as SnoptFunobj | null,
    user: [cu, lencu, iu, leniu, ru, lenru],
    results: { inform, mincw, miniw, minrw, ns, ninf, sinf, obj },
    work: { cw, lencw, iw, leniw, rw, lenrw },
  });
  inform.value = code;
}
