import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  elementsOf,
  optionalInputs,
  outputs,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import { changeInToolbox } from './change.js';
import { setBounds, setLinearObjective, setQuadraticObjective, setRows } from './define.js';
import type { Triplets } from './entries.js';
import { createHandle, freeHandle } from './handle.js';
import { addBilinearMatrices, addLinearMatrices } from './matrices.js';
import type { Handle } from './types.js';

/** What most Toolbox routines of the handle suite return. The handle is null before it is made and once it is freed. */
export type HandleOutputs = Outputs<[handle: Handle | null, ifail: number], readonly ['handle', 'ifail']>;
/** What {@link e04rj} returns. */
export type E04rjOutputs = Outputs<
  [handle: Handle | null, idlc: number, ifail: number],
  readonly ['handle', 'idlc', 'ifail']
>;
/** What {@link e04rn} and {@link e04rp} return. */
export type E04rnOutputs = Outputs<
  [handle: Handle | null, idblk: number, ifail: number],
  readonly ['handle', 'idblk', 'ifail']
>;

function triplets(check: Arguments, letter: string, rows: Vector, columns: Vector, values: Vector): Triplets {
  return {
    letter,
    rows: elementsOf(check, `irow${letter}`, rows),
    columns: elementsOf(check, `icol${letter}`, columns),
    values: elementsOf(check, letter, values),
  };
}

/**
 * Makes a handle to an empty problem.
 *
 * @param nvar - In: the number of variables. Requires nvar > 0.
 * @returns The handle and the exit code.
 */
export function e04ra(nvar: number): HandleOutputs {
  const check = new Arguments('e04ra');
  const handle = ref<Handle | null>(null);
  const ifail = callToolbox(check, () => createHandle(check.integer('nvar', nvar), (made) => (handle.value = made)));
  return outputs(['handle', 'ifail'] as const, [handle.value, ifail]);
}

/**
 * Makes c'x the objective, as {@link e04ref} does.
 *
 * @param handle - In: the problem.
 * @param cvec - In [nvar]: c.
 * @param optional - In: `nvar`, by default the length of `cvec`.
 * @returns The handle and the exit code.
 */
export function e04re(
  handle: Handle | null,
  cvec: Vector,
  ...optional: OptionalInputs<{ nvar: number }>
): HandleOutputs {
  const check = new Arguments('e04re');
  const costs = elementsOf(check, 'cvec', cvec);
  const { nvar = costs.length } = optionalInputs(check, optional, ['nvar']);
  return changeInToolbox(check, handle, (data) => setLinearObjective(check, data, nvar, costs));
}

/**
 * Makes c'x + x'Hx/2 the objective, as {@link e04rff} does.
 *
 * @param handle - In: the problem.
 * @param idxc - In [nnzc]: the variables of the entries of c, rising.
 * @param c - In [nnzc]: their values.
 * @param irowh - In [nnzh]: the rows of the entries in the upper triangle of H.
 * @param icolh - In [nnzh]: their columns.
 * @param h - In [nnzh]: their values.
 * @param optional - In: `nnzc` and `nnzh`, by default the lengths of `c` and `h`.
 * @returns The handle and the exit code.
 */
export function e04rf(
  handle: Handle | null,
  idxc: Vector,
  c: Vector,
  irowh: Vector,
  icolh: Vector,
  h: Vector,
  ...optional: OptionalInputs<{ nnzc: number; nnzh: number }>
): HandleOutputs {
  const check = new Arguments('e04rf');
  const [variables, costs] = [elementsOf(check, 'idxc', idxc), elementsOf(check, 'c', c)];
  const hessian = triplets(check, 'h', irowh, icolh, h);
  const { nnzc = costs.length, nnzh = hessian.values.length } = optionalInputs(check, optional, ['nnzc', 'nnzh']);
  return changeInToolbox(check, handle, (data) =>
    setQuadraticObjective(check, data, nnzc, variables, costs, nnzh, hessian),
  );
}

/**
 * Sets the bounds on the variables, as {@link e04rhf} does.
 *
 * @param handle - In: the problem.
 * @param bl - In [nvar]: the lower bounds.
 * @param bu - In [nvar]: the upper bounds. Requires bl ≤ bu.
 * @param optional - In: `nvar`, by default the length of `bl`.
 * @returns The handle and the exit code.
 */
export function e04rh(
  handle: Handle | null,
  bl: Vector,
  bu: Vector,
  ...optional: OptionalInputs<{ nvar: number }>
): HandleOutputs {
  const check = new Arguments('e04rh');
  const [lower, upper] = [elementsOf(check, 'bl', bl), elementsOf(check, 'bu', bu)];
  const { nvar = lower.length } = optionalInputs(check, optional, ['nvar']);
  return changeInToolbox(check, handle, (data) => setBounds(check, data, nvar, lower, upper));
}

/**
 * Adds the linear constraints bl ≤ Bx ≤ bu, or replaces one, as {@link e04rjf} does.
 *
 * @param handle - In: the problem.
 * @param bl - In [nclin]: the lower limits.
 * @param bu - In [nclin]: the upper limits. Requires bl ≤ bu.
 * @param irowb - In [nnzb]: the rows of the entries of B.
 * @param icolb - In [nnzb]: their columns.
 * @param b - In [nnzb]: their values.
 * @param optional - In: `nclin` and `nnzb`, by default the lengths of `bl` and `b`; and `idlc`, the constraint to replace.
 * @returns The handle, the number of the last constraint that was set, and the exit code.
 */
export function e04rj(
  handle: Handle | null,
  bl: Vector,
  bu: Vector,
  irowb: Vector,
  icolb: Vector,
  b: Vector,
  ...optional: OptionalInputs<{ nclin: number; nnzb: number; idlc: number }>
): E04rjOutputs {
  const check = new Arguments('e04rj');
  const [lower, upper] = [elementsOf(check, 'bl', bl), elementsOf(check, 'bu', bu)];
  const matrix = triplets(check, 'b', irowb, icolb, b);
  const {
    nclin = lower.length,
    nnzb = matrix.values.length,
    idlc = 0,
  } = optionalInputs(check, optional, ['nclin', 'nnzb', 'idlc']);
  const last = ref(check.integer('idlc', idlc));
  const { ifail } = changeInToolbox(check, handle, (data) =>
    setRows(check, data, nclin, lower, upper, nnzb, matrix, last),
  );
  return outputs(['handle', 'idlc', 'ifail'] as const, [handle, last.value, ifail]);
}

/**
 * Adds the constraint that x₁A₁ + ... + xₙAₙ − A₀ be positive semidefinite, as {@link e04rnf} does.
 *
 * @param handle - In: the problem.
 * @param dima - In: the order of the matrices. Requires dima > 0.
 * @param nnza - In [nvar + 1]: the number of entries in the upper triangle of each of A₀ to Aₙ.
 * @param irowa - In [nnzasum]: the rows of the entries, matrix by matrix.
 * @param icola - In [nnzasum]: their columns.
 * @param a - In [nnzasum]: their values.
 * @param blksizea - In [nblk]: the orders of the diagonal blocks; `[]` will do for one.
 * @param optional - In: `nvar`, `nnzasum` and `nblk`, by default from the lengths of `nnza`, `a` and `blksizea`; and `idblk`, which is 0.
 * @returns The handle, the number of the last matrix constraint that was made, and the exit code.
 */
export function e04rn(
  handle: Handle | null,
  dima: number,
  nnza: Vector,
  irowa: Vector,
  icola: Vector,
  a: Vector,
  blksizea: Vector,
  ...optional: OptionalInputs<{ nvar: number; nnzasum: number; nblk: number; idblk: number }>
): E04rnOutputs {
  const check = new Arguments('e04rn');
  const [counts, sizes] = [elementsOf(check, 'nnza', nnza), elementsOf(check, 'blksizea', blksizea)];
  const entries = triplets(check, 'a', irowa, icola, a);
  const given = optionalInputs(check, optional, ['nvar', 'nnzasum', 'nblk', 'idblk']);
  const {
    nvar = counts.length - 1,
    nnzasum = entries.values.length,
    nblk = Math.max(1, sizes.length),
    idblk = 0,
  } = given;
  const list = { ...entries, order: dima, counts, room: nnzasum };
  const last = ref(check.integer('idblk', idblk));
  const { ifail } = changeInToolbox(check, handle, (data) =>
    addLinearMatrices(check, data, nvar, list, nblk, sizes, last),
  );
  return outputs(['handle', 'idblk', 'ifail'] as const, [handle, last.value, ifail]);
}

/**
 * Adds the bilinear terms xᵢxⱼQᵢⱼ to a matrix constraint, or makes a new one of them, as {@link e04rpf} does.
 *
 * @param handle - In: the problem.
 * @param qi - In [nq]: each term's i.
 * @param qj - In [nq]: each term's j. Requires i ≤ j, and no pair twice.
 * @param dimq - In: the order of the matrices. Requires dimq > 0.
 * @param nnzq - In [nq]: the number of entries in the upper triangle of each matrix.
 * @param irowq - In [nnzqsum]: the rows of the entries, matrix by matrix.
 * @param icolq - In [nnzqsum]: their columns.
 * @param q - In [nnzqsum]: their values.
 * @param optional - In: `nq` and `nnzqsum`, by default the lengths of `qi` and `q`; and `idblk`, the constraint to add to.
 * @returns The handle, the number of the constraint, and the exit code.
 */
export function e04rp(
  handle: Handle | null,
  qi: Vector,
  qj: Vector,
  dimq: number,
  nnzq: Vector,
  irowq: Vector,
  icolq: Vector,
  q: Vector,
  ...optional: OptionalInputs<{ nq: number; nnzqsum: number; idblk: number }>
): E04rnOutputs {
  const check = new Arguments('e04rp');
  const [firsts, seconds] = [elementsOf(check, 'qi', qi), elementsOf(check, 'qj', qj)];
  const entries = triplets(check, 'q', irowq, icolq, q);
  const {
    nq = firsts.length,
    nnzqsum = entries.values.length,
    idblk = 0,
  } = optionalInputs(check, optional, ['nq', 'nnzqsum', 'idblk']);
  const list = { ...entries, order: dimq, counts: elementsOf(check, 'nnzq', nnzq), room: nnzqsum };
  const block = ref(check.integer('idblk', idblk));
  const { ifail } = changeInToolbox(check, handle, (data) =>
    addBilinearMatrices(check, data, nq, firsts, seconds, list, block),
  );
  return outputs(['handle', 'idblk', 'ifail'] as const, [handle, block.value, ifail]);
}

/**
 * Frees a handle, as {@link e04rzf} does.
 *
 * @param handle - In: the problem.
 * @returns Null in place of the handle, and the exit code.
 */
export function e04rz(handle: Handle | null): HandleOutputs {
  const ifail = callToolbox(new Arguments('e04rz'), () => freeHandle(handle));
  return outputs(['handle', 'ifail'] as const, [ifail === 0 ? null : handle, ifail]);
}
