// f11js behind all its names.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Integers, Reals } from '../../compat/types.js';
import type { Coordinates } from '../../src/krylov/coordinates.js';
import { badChoice, type Alternatives, type Choice } from '../f11/choices.js';
import { checkControls, iterate, requireVectors, type IterationCall } from '../f11/iterate.js';
import {
  checkOmega,
  checkPattern,
  checkRealDiagonal,
  checkSizes,
  readMatrix,
  type DiagonalPlaces,
} from '../f11/matrix.js';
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

function diagonalElement(values: Float64Array, place: number): number {
  return place === 0 ? 0 : values[2 * place - 2];
}

function checkNoZeros({ n, values }: Coordinates, places: DiagonalPlaces): Outcome | undefined {
  for (let i = 0; i < n; i++) {
    if (diagonalElement(values, places[i]) === 0) return outcome(EXITS.zeroDiagonal, `It is in row ${i + 1}.`);
  }
  return undefined;
}

function storeReciprocals({ n, values }: Coordinates, places: DiagonalPlaces, rdiag: Reals): void {
  for (let i = 0; i < n; i++) {
    const element = diagonalElement(values, places[i]);
    rdiag[i] = element === 0 ? 0 : 1 / element;
  }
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
  const places = new Int32Array(n);
  const badMatrix =
    checkPattern(EXITS, matrix, places) ??
    checkRealDiagonal(EXITS, matrix, places, 0) ??
    (kind === 'none' ? undefined : checkNoZeros(matrix, places));
  if (badMatrix) return badMatrix;

  const result = iterate(check, EXITS, call, matrix, method.value, { kind, omega });
  if (result.ifail !== EXITS.notFinite.ifail) storeReciprocals(matrix, places, rdiag);
  return result;
}
