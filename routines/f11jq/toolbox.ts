import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  complexElements,
  complexVector,
  integerVector,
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
import { copyEntries, entryCount, sizeOf, type F11FactorSizes } from '../f11/toolbox.js';
import { solveWithFactor } from './solve.js';

const OUTPUTS = ['x', 'rnorm', 'itn', 'ifail'] as const;

/** What f11jq returns. */
export type F11jqOutputs = Outputs<[x: Complex[], rnorm: number, itn: number, ifail: number], typeof OUTPUTS>;

/**
 * Solves a sparse complex Hermitian system Ax = b by conjugate gradients or SYMMLQ, preconditioned by the incomplete
 * Cholesky factor from f11jn.
 *
 * @param method - In: 'CG' for conjugate gradients, which needs A positive definite, or 'SYMMLQ', which does not.
 * @param nz - In: the number of entries in the lower triangle of A. Requires 1 <= nz <= n (n + 1) / 2.
 * @param a - In [la, complex]: the matrix and its factor, as f11jn left them.
 * @param irow - In [la]: the rows of those entries, as f11jn left them.
 * @param icol - In [la]: their columns, as f11jn left them.
 * @param ipiv - In [n]: the pivots, from f11jn.
 * @param istr - In [n + 1]: where the rows of the factor start, from f11jn.
 * @param b - In [n, complex]: the right-hand side.
 * @param tol - In: the iterations end when |b - Ax| <= tau (|b| + |A| |x|) in the infinity norm. tau is tol, or the
 *   square root of the machine precision eps if tol <= 0, but at least 10 eps and sqrt(n) eps. Requires tol < 1.
 * @param maxitn - In: the most iterations to make. Requires maxitn >= 1.
 * @param x - In [n, complex]: a first guess at the solution.
 * @param optional - In: `n`, by default the length of ipiv, b and x; and `la`, by default that of a.
 * @returns The solution, the largest |re| + |im| in b - Ax, the number of iterations, and the exit code.
 */
export function f11jq(
  method: string,
  nz: number,
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  ipiv: Vector,
  istr: Vector,
  b: ComplexVector,
  tol: number,
  maxitn: number,
  x: ComplexVector,
  ...optional: OptionalInputs<F11FactorSizes>
): F11jqOutputs {
  const check = new Arguments('f11jq');
  const given = optionalInputs(check, optional, ['n', 'la']);
  const entries = copyEntries(check, a, irow, icol);
  const [pivots, starts] = [integerVector(check, 'ipiv', ipiv), integerVector(check, 'istr', istr)];
  const [right, solution] = [complexVector(check, 'b', b), complexVector(check, 'x', x)];
  const n = sizeOf(check, 'n', given.n, { ipiv: pivots.length, b: right.length / 2, x: solution.length / 2 });
  const la = entryCount(check, 'la', given.la, entries);
  const [rnorm, itn] = [ref(NaN), ref(0)];
  const ifail = callToolbox(check, () =>
    solveWithFactor(check, {
      ...entries,
      method: chooseWord(check, 'method', method, METHODS),
      n,
      nnz: check.integer('nz', nz),
      la,
      ipiv: pivots,
      istr: starts,
      b: right,
      tol,
      maxitn,
      x: solution,
      rnorm,
      itn,
    }),
  );
  return outputs(OUTPUTS, [complexElements(solution), rnorm.value, itn.value, ifail]);
}
