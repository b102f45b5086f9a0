// f11js behind all its names.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Integers, Reals } from '../../compat/types.js';
import type { Coordinates } from '../../src/krylov/coordinates.js';
import { badChoice, type Alternatives, type Choice } from '../f11/choices.js';
import { checkControls, iterate, requireVectors, type IterationCall } from '../f11/iterate.js';
import { checkOmega, checkPattern, checkRealDiagonal, checkSizes, readMatrix } from '../f11/matrix.js';
import { EXITS } from './exits.js';

export type Splitting = 'none' | 'jacobi' | 'ssor';

export const SPLITTINGS: Alternatives<Splitting> = [
  ['N', 'NoPrec', 'none'],
  ['J', 'JacPrec', 'jacobi'],
  ['S', 'SSORPrec', 'ssor'],
];

export interface SplittingCall extends IterationCall {
  readonly precon: Choice<Splitting>;
  readonly omega: number;
  readonly rdiag: Reals;
  readonly iwork?: Integers;
}

function checkNoZeros({ n, count, values, rows, columns }: Coordinates): Outcome | undefined {
  let row = 1;
  for (let k = 0; k < count; k++) if (columns[k] === row && rows[k] === row && values[2 * k] !== 0) row++;
  return row > n ? undefined : outcome(EXITS.zeroDiagonal, `It is in row ${row}.`);
}

function storeReciprocals({ n, count, values, rows, columns }: Coordinates, rdiag: Reals): void {
  rdiag.fill(0, 0, n);
  for (let k = 0; k < count; k++)
    if (rows[k] === columns[k] && values[2 * k] !== 0) rdiag[rows[k] - 1] = 1 / values[2 * k];
}

export function solveWithSplitting(check: Arguments, call: SplittingCall): Outcome {
  const { n, nnz, method, precon, omega, rdiag } = call;
  if (method.value === undefined || precon.value === undefined) return badChoice(EXITS, method, precon);
  const kind = precon.value;
  const badScalar =
    checkSizes(EXITS, check.integer('n', n), check.integer('nnz', nnz)) ??
    (kind === 'ssor' ? checkOmega(EXITS, check.real('omega', omega)) : undefined) ??
    checkControls(check, EXITS, call, method.value);
  if (badScalar) return badScalar;
  requireVectors(check, call);
  check.realsOut('rdiag', rdiag, n);
  if (call.work) check.array('iwork', call.iwork, n + 1);
  const matrix = readMatrix(check, call);
  const badMatrix =
    checkPattern(EXITS, matrix) ??
    checkRealDiagonal(EXITS, matrix, 0) ??
    (kind === 'none' ? undefined : checkNoZeros(matrix));
  if (badMatrix) return badMatrix;

  const result = iterate(check, EXITS, call, matrix, method.value, { kind, omega });
  if (result.ifail !== EXITS.notFinite.ifail) storeReciprocals(matrix, rdiag);
  return result;
}
