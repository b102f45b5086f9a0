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
import { CHECKS, chooseWord } from '../f11/choices.js';
import { copyEntries, entryCount, sizeOf, type F11FactorSizes } from '../f11/toolbox.js';
import { applyFactor } from './solve.js';

const OUTPUTS = ['x', 'ifail'] as const;

/** What f11jp returns. */
export type F11jpOutputs = Outputs<[x: Complex[], ifail: number], typeof OUTPUTS>;

/**
 * Solves Mx = y for the incomplete Cholesky preconditioner M from f11jn. After a complete factorization with npivm = 0,
 * M is the matrix itself.
 *
 * @param a - In [la, complex]: the matrix and its factor, as f11jn left them.
 * @param irow - In [la]: the rows of those entries, as f11jn left them.
 * @param icol - In [la]: their columns, as f11jn left them.
 * @param ipiv - In [n]: the pivots, from f11jn.
 * @param istr - In [n + 1]: where the rows of the factor start, from f11jn.
 * @param check - In: 'C' to check the sizes and indices, or 'N' to save that time when they are known to be right.
 * @param y - In [n, complex]: the right-hand side.
 * @param optional - In: `n`, by default the length of ipiv and y; and `la`, by default that of a.
 * @returns The solution and the exit code.
 */
export function f11jp(
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  ipiv: Vector,
  istr: Vector,
  check: string,
  y: ComplexVector,
  ...optional: OptionalInputs<F11FactorSizes>
): F11jpOutputs {
  const args = new Arguments('f11jp');
  const given = optionalInputs(args, optional, ['n', 'la']);
  const entries = copyEntries(args, a, irow, icol);
  const [pivots, starts] = [integerVector(args, 'ipiv', ipiv), integerVector(args, 'istr', istr)];
  const right = complexVector(args, 'y', y);
  const n = sizeOf(args, 'n', given.n, { ipiv: pivots.length, y: right.length / 2 });
  const la = entryCount(args, 'la', given.la, entries);
  const x = new Float64Array(2 * Math.max(n, 0));
  const checked = chooseWord(args, 'check', check, CHECKS);
  const ifail = callToolbox(args, () =>
    applyFactor(args, { ...entries, n, la, ipiv: pivots, istr: starts, checked, y: right, x }),
  );
  return outputs(OUTPUTS, [complexElements(x), ifail]);
}
