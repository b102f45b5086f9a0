import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  complexElements,
  complexVector,
  optionalInputs,
  outputs,
  realVector,
  type Complex,
  type ComplexVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { CHECKS, chooseWord } from '../f11/choices.js';
import { copyEntries, entryCount, sizeOf, type F11MatrixSizes } from '../f11/toolbox.js';
import { applySsor } from './solve.js';

const OUTPUTS = ['x', 'ifail'] as const;

/** What f11jr returns. */
export type F11jrOutputs = Outputs<[x: Complex[], ifail: number], typeof OUTPUTS>;

/**
 * Solves Mx = y for the SSOR preconditioner of a sparse complex Hermitian matrix A = L + D + L^H, which is M = (D +
 * omega L) D^-1 (D + omega L)^H / (omega (2 - omega)).
 *
 * @param a - In [nz, complex]: the entries of the lower triangle, in order of row and then column, none repeated.
 * @param irow - In [nz]: the row of each entry, from 1 to n.
 * @param icol - In [nz]: the column of each entry, from 1 to its row.
 * @param rdiag - In [n]: the reciprocals of the diagonal D.
 * @param omega - In: the relaxation factor. Requires 0 < omega < 2.
 * @param check - In: 'C' to check the sizes and indices, or 'N' to save that time when they are known to be right.
 * @param y - In [n, complex]: the right-hand side.
 * @param optional - In: `n`, by default the length of rdiag and y; and `nz` or `nnz`, by default that of a.
 * @returns The solution and the exit code.
 */
export function f11jr(
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  rdiag: Vector,
  omega: number,
  check: string,
  y: ComplexVector,
  ...optional: OptionalInputs<F11MatrixSizes>
): F11jrOutputs {
  const args = new Arguments('f11jr');
  const given = optionalInputs(args, optional, ['n', 'nz', 'nnz']);
  const entries = copyEntries(args, a, irow, icol);
  const [reciprocals, right] = [realVector(args, 'rdiag', rdiag), complexVector(args, 'y', y)];
  const n = sizeOf(args, 'n', given.n, { rdiag: reciprocals.length, y: right.length / 2 });
  const nnz = entryCount(args, 'nz', given.nz ?? given.nnz, entries);
  const x = new Float64Array(2 * Math.max(n, 0));
  const checked = chooseWord(args, 'check', check, CHECKS);
  const ifail = callToolbox(args, () =>
    applySsor(args, { ...entries, n, nnz, rdiag: reciprocals, omega, checked, y: right, x }),
  );
  return outputs(OUTPUTS, [complexElements(x), ifail]);
}
