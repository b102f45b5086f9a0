import { Arguments } from '../../compat/arguments.js';
import { callFortran } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { changeInFortran } from './change.js';
import { setBounds, setLinearObjective, setQuadraticObjective, setRows } from './define.js';
import { createHandle, freeHandle } from './handle.js';
import { addBilinearMatrices, addLinearMatrices } from './matrices.js';
import type { Handle } from './types.js';

/** The box that goes to every Fortran routine of the handle suite: `ref(null)` before {@link e04raf}. */
export type HandleBox = Box<Handle | null>;

/**
 * Makes a handle to an empty problem.
 *
 * @param handle - Out: the new handle.
 * @param nvar - In: the number of variables. Requires nvar > 0.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04raf(handle: HandleBox, nvar: number, ifail: Box<number>): void {
  const check = new Arguments('e04raf');
  check.box('handle', handle);
  callFortran(check, ifail, () => createHandle(check.integer('nvar', nvar), (made) => (handle.value = made)));
}

/**
 * Makes c'x the objective, in place of any other.
 *
 * @param handle - In: the problem.
 * @param nvar - In: its number of variables.
 * @param cvec - In [nvar]: c.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04ref(handle: HandleBox, nvar: number, cvec: Reals, ifail: Box<number>): void {
  changeInFortran('e04ref', handle, ifail, (check, data) => setLinearObjective(check, data, nvar, cvec));
}

/**
 * Makes c'x + x'Hx/2 the objective, in place of any other. With no entries at all, the problem has no objective.
 *
 * @param handle - In: the problem.
 * @param nnzc - In: the number of entries of c. Requires nnzc ≥ 0.
 * @param idxc - In [nnzc]: their variables, rising.
 * @param c - In [nnzc]: their values.
 * @param nnzh - In: the number of entries in the upper triangle of H. Requires nnzh ≥ 0.
 * @param irowh - In [nnzh]: their rows, in any order.
 * @param icolh - In [nnzh]: their columns.
 * @param h - In [nnzh]: their values.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rff(
  handle: HandleBox,
  nnzc: number,
  idxc: Integers,
  c: Reals,
  nnzh: number,
  irowh: Integers,
  icolh: Integers,
  h: Reals,
  ifail: Box<number>,
): void {
  const hessian = { letter: 'h', rows: irowh, columns: icolh, values: h };
  changeInFortran('e04rff', handle, ifail, (check, data) =>
    setQuadraticObjective(check, data, nnzc, idxc, c, nnzh, hessian),
  );
}

/**
 * Sets the bounds on the variables, in place of any others.
 *
 * @param handle - In: the problem.
 * @param nvar - In: its number of variables.
 * @param bl - In [nvar]: the lower bounds. One at or below minus Infinite Bound Size is none.
 * @param bu - In [nvar]: the upper bounds. One at or above Infinite Bound Size is none. Requires bl ≤ bu.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rhf(handle: HandleBox, nvar: number, bl: Reals, bu: Reals, ifail: Box<number>): void {
  changeInFortran('e04rhf', handle, ifail, (check, data) => setBounds(check, data, nvar, bl, bu));
}

/**
 * Adds the linear constraints bl ≤ Bx ≤ bu, or replaces one.
 *
 * @param handle - In: the problem.
 * @param nclin - In: the number of rows of B. Requires nclin ≥ 0, and 1 to replace a constraint.
 * @param bl - In [nclin]: the lower limits.
 * @param bu - In [nclin]: the upper limits. Requires bl ≤ bu.
 * @param nnzb - In: the number of entries of B. Requires nnzb ≥ 0.
 * @param irowb - In [nnzb]: their rows, from 1 to nclin, in any order.
 * @param icolb - In [nnzb]: their columns.
 * @param b - In [nnzb]: their values.
 * @param idlc - In/out: 0 to add, or the constraint to replace; then the number of the last that was set.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rjf(
  handle: HandleBox,
  nclin: number,
  bl: Reals,
  bu: Reals,
  nnzb: number,
  irowb: Integers,
  icolb: Integers,
  b: Reals,
  idlc: Box<number>,
  ifail: Box<number>,
): void {
  const matrix = { letter: 'b', rows: irowb, columns: icolb, values: b };
  changeInFortran('e04rjf', handle, ifail, (check, data) => setRows(check, data, nclin, bl, bu, nnzb, matrix, idlc));
}

/**
 * Adds the constraint that x₁A₁ + ... + xₙAₙ − A₀ be positive semidefinite. Each diagonal block becomes a constraint.
 *
 * @param handle - In: the problem.
 * @param nvar - In: its number of variables, n.
 * @param dima - In: the order of the matrices. Requires dima > 0.
 * @param nnza - In [nvar + 1]: the number of entries in the upper triangle of each of A₀ to Aₙ.
 * @param nnzasum - In: the room for them all. Requires at least the sum of `nnza`.
 * @param irowa - In [nnzasum]: the rows of the entries: those of A₀ in any order, then those of A₁, and so on.
 * @param icola - In [nnzasum]: their columns.
 * @param a - In [nnzasum]: their values.
 * @param nblk - In: the number of diagonal blocks. Requires nblk > 0.
 * @param blksizea - In [nblk]: their orders, which add up to `dima`. It is not read if nblk = 1.
 * @param idblk - In/out: 0; then the number of the last matrix constraint that was made.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rnf(
  handle: HandleBox,
  nvar: number,
  dima: number,
  nnza: Integers,
  nnzasum: number,
  irowa: Integers,
  icola: Integers,
  a: Reals,
  nblk: number,
  blksizea: Integers,
  idblk: Box<number>,
  ifail: Box<number>,
): void {
  const list = { letter: 'a', order: dima, counts: nnza, room: nnzasum, rows: irowa, columns: icola, values: a };
  changeInFortran('e04rnf', handle, ifail, (check, data) =>
    addLinearMatrices(check, data, nvar, list, nblk, blksizea, idblk),
  );
}

/**
 * Adds the bilinear terms xᵢxⱼQᵢⱼ to a matrix constraint, or makes a new one of them.
 *
 * @param handle - In: the problem.
 * @param nq - In: the number of terms. Requires nq > 0.
 * @param qi - In [nq]: each term's i.
 * @param qj - In [nq]: each term's j. Requires i ≤ j, and no pair twice.
 * @param dimq - In: the order of the matrices. Requires dimq > 0.
 * @param nnzq - In [nq]: the number of entries in the upper triangle of each matrix.
 * @param nnzqsum - In: the room for them all. Requires at least the sum of `nnzq`.
 * @param irowq - In [nnzqsum]: the rows of the entries, matrix by matrix.
 * @param icolq - In [nnzqsum]: their columns.
 * @param q - In [nnzqsum]: their values.
 * @param idblk - In/out: the constraint to add to, or 0 for a new one; then its number.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rpf(
  handle: HandleBox,
  nq: number,
  qi: Integers,
  qj: Integers,
  dimq: number,
  nnzq: Integers,
  nnzqsum: number,
  irowq: Integers,
  icolq: Integers,
  q: Reals,
  idblk: Box<number>,
  ifail: Box<number>,
): void {
  const list = { letter: 'q', order: dimq, counts: nnzq, room: nnzqsum, rows: irowq, columns: icolq, values: q };
  changeInFortran('e04rpf', handle, ifail, (check, data) => addBilinearMatrices(check, data, nq, qi, qj, list, idblk));
}

/**
 * Frees a handle. A solve that is at a monitoring stop is abandoned.
 *
 * @param handle - In/out: the problem; then null.
 * @param ifail - In/out: how to report a failure; then the exit code.
 */
export function e04rzf(handle: HandleBox, ifail: Box<number>): void {
  const check = new Arguments('e04rzf');
  check.box('handle', handle);
  callFortran(check, ifail, () => {
    const result = freeHandle(handle.value);
    if (result.ifail === 0) handle.value = null;
    return result;
  });
}
