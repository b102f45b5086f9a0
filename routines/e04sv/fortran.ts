import { Arguments } from '../../compat/arguments.js';
import { finishFortran, guardMemory } from '../../compat/exits.js';
import type { Box, Reals } from '../../compat/types.js';
import type { HandleBox } from '../e04ra/fortran.js';
import { solve } from './solve.js';

/**
 * Solves the problem in a handle: a quadratic program, or one with linear or bilinear matrix inequalities.
 *
 * @param handle - In: the problem and its options.
 * @param nvar - In: its number of variables.
 * @param x - In/out [nvar]: the start, unless Initial X is Automatic; then the point reached.
 * @param nnzu - In: the length of `u`. Requires 0, or twice the number of linear constraints, plus 2 nvar if there are bounds.
 * @param u - In/out [nnzu]: the multipliers of the lower and upper limit of each bound, then of each linear constraint. None is negative. They are read if Initial U is User.
 * @param nnzuc - In: the length of `uc`. Requires nnzuc = 0.
 * @param uc - In/out [nnzuc]: not referenced.
 * @param nnzua - In: the length of `ua`. Requires 0, or the sum of d(d + 1)/2 over the orders d of the matrix constraints.
 * @param ua - In/out [nnzua]: the lower triangle of each matrix constraint's multiplier, packed by columns. They are read if Initial U is User.
 * @param rinfo - Out [32]: from element 1: the objective, optimality, feasibility, complementarity and least penalty; 6 to 9, the relative change in the objective, the relative gap, the change and the gap; 10 and 11, the scalar and matrix penalties; 12 to 14, the feasibility of equalities, inequalities and matrices; 15 to 17, their complementarity; 18 to 23, the DIMACS errors.
 * @param stats - Out [32]: from element 1: the outer iterations, inner iterations, line search steps, and evaluations of F, its gradient and its Hessian. With Stats Time, 8 to 18 are seconds: in all, without monitoring stops, in the inner iterations, in updating multipliers and penalties, in measuring feasibility, in F, its gradient and its Hessian, and in factoring the Newton system and the constraints.
 * @param inform - In/out: 1 at a monitoring stop, and 0 at the end. Call again to go on, or with 0 here to stop.
 * @param ifail - In/out: how to report a failure; then the exit code. A monitoring stop leaves it as it was.
 */
export function e04svf(
  handle: HandleBox,
  nvar: number,
  x: Reals,
  nnzu: number,
  u: Reals,
  nnzuc: number,
  uc: Reals,
  nnzua: number,
  ua: Reals,
  rinfo: Reals,
  stats: Reals,
  inform: Box<number>,
  ifail: Box<number>,
): void {
  const check = new Arguments('e04svf');
  check.box('handle', handle);
  const onEntry = check.integerBox('ifail', ifail);
  const result = guardMemory(() =>
    solve(check, { handle: handle.value, nvar, x, nnzu, u, nnzuc, nnzua, ua, rinfo, stats, inform }),
  );
  if (inform.value === 0) finishFortran(check.routine, ifail, onEntry, result);
}
