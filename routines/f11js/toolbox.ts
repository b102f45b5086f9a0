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
import { ref } from '../../compat/types.js';
import { METHODS, chooseWord } from '../f11/choices.js';
import { copyEntries, entryCount, sizeOf, type F11MatrixSizes } from '../f11/toolbox.js';
import { SPLITTINGS, solveWithSplitting } from './solve.js';

const OUTPUTS = ['x', 'rnorm', 'itn', 'rdiag', 'ifail'] as const;

/** What f11js returns. */
export type F11jsOutputs = Outputs<
  [x: Complex[], rnorm: number, itn: number, rdiag: Float64Array, ifail: number],
  typeof OUTPUTS
>;

/**
 * Solves a sparse complex Hermitian system Ax = b by conjugate gradients or SYMMLQ, with the Jacobi or SSOR
 * preconditioner or with none.
 *
 * @param method - In: 'CG' for conjugate gradients, which needs A positive definite, or 'SYMMLQ', which does not.
 * @param precon - In: the preconditioner: 'N' for none, 'J' for Jacobi or 'S' for SSOR.
 * @param a - In [nz, complex]: the entries of the lower triangle, in order of row and then column, none repeated.
 * @param irow - In [nz]: the row of each entry, from 1 to n.
 * @param icol - In [nz]: the column of each entry, from 1 to its row.
 * @param omega - In: the relaxation factor, which only SSOR reads. Requires 0 < omega < 2 for SSOR.
 * @param b - In [n, complex]: the right-hand side.
 * @param tol - In: the iterations end when |b - Ax| <= tau (|b| + |A| |x|) in the infinity norm. tau is tol, or the
 *   square root of the machine precision eps if tol <= 0, but at least 10 eps and sqrt(n) eps. Requires tol < 1.
 * @param maxitn - In: the most iterations to make. Requires maxitn >= 1.
 * @param x - In [n, complex]: a first guess at the solution.
 * @param optional - In: `n`, by default the length of b and x; and `nz` or `nnz`, by default that of a.
 * @returns The solution, the largest |re| + |im| in b - Ax, the number of iterations, the reciprocals of the diagonal,
 *   and the exit code.
 */
export function f11js(
  method: string,
  precon: string,
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  omega: number,
  b: ComplexVector,
  tol: number,
  maxitn: number,
  x: ComplexVector,
  ...optional: OptionalInputs<F11MatrixSizes>
): F11jsOutputs {
  const check = new Arguments('f11js');
  const given = optionalInputs(check, optional, ['n', 'nz', 'nnz']);
  const entries = copyEntries(check, a, irow, icol);
  const [right, solution] = [complexVector(check, 'b', b), complexVector(check, 'x', x)];
  const n = sizeOf(check, 'n', given.n, { b: right.length / 2, x: solution.length / 2 });
  const nnz = entryCount(check, 'nz', given.nz ?? given.nnz, entries);
  const [rnorm, itn, rdiag] = [ref(NaN), ref(0), new Float64Array(Math.max(n, 0))];
  const ifail = callToolbox(check, () =>
    solveWithSplitting(check, {
      ...entries,
      method: chooseWord(check, 'method', method, METHODS),
      precon: chooseWord(check, 'precon', precon, SPLITTINGS),
      n,
      nnz,
      omega,
      b: right,
      tol,
      maxitn,
      x: solution,
      rnorm,
      itn,
      rdiag,
    }),
  );
  return outputs(OUTPUTS, [complexElements(solution), rnorm.value, itn.value, rdiag, ifail]);
}
