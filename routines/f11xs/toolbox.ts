import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  complexElements,
  complexVector,
  optionalInputs,
  outputs,
  type Complex,
  type ComplexVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { CHECKS, chooseWord } from '../f11/choices.js';
import { copyEntries, entryCount, sizeOf, type F11MatrixSizes } from '../f11/toolbox.js';
import { applyMatrix } from './solve.js';

const OUTPUTS = ['y', 'ifail'] as const;

/** What f11xs returns. */
export type F11xsOutputs = Outputs<[y: Complex[], ifail: number], typeof OUTPUTS>;

/**
 * Computes y = Ax for a sparse complex Hermitian matrix A.
 *
 * @param a - In [nz, complex]: the entries of the lower triangle, in order of row and then column, none repeated.
 * @param irow - In [nz]: the row of each entry, from 1 to n.
 * @param icol - In [nz]: the column of each entry, from 1 to its row.
 * @param check - In: 'C' to check the sizes and indices, or 'N' to save that time when they are known to be right.
 * @param x - In [n, complex]: the vector.
 * @param optional - In: `n`, by default the length of x; and `nz` or `nnz`, by default that of a.
 * @returns The product and the exit code.
 */
export function f11xs(
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  check: string,
  x: ComplexVector,
  ...optional: OptionalInputs<F11MatrixSizes>
): F11xsOutputs {
  const args = new Arguments('f11xs');
  const given = optionalInputs(args, optional, ['n', 'nz', 'nnz']);
  const entries = copyEntries(args, a, irow, icol);
  const vector = complexVector(args, 'x', x);
  const n = sizeOf(args, 'n', given.n, { x: vector.length / 2 });
  const nnz = entryCount(args, 'nz', given.nz ?? given.nnz, entries);
  const y = new Float64Array(2 * Math.max(n, 0));
  const checked = chooseWord(args, 'check', check, CHECKS);
  const ifail = callToolbox(args, () => applyMatrix(args, { ...entries, n, nnz, checked, x: vector, y }));
  return outputs(OUTPUTS, [complexElements(y), ifail]);
}
