// f11jr behind all its names.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Integers, Reals } from '../../compat/types.js';
import { firstNonFinite } from '../../src/finite.js';
import { solveSsor, type Coordinates } from '../../src/krylov/coordinates.js';
import { applyMap } from '../f11/apply.js';
import { badChoice, type Choice } from '../f11/choices.js';
import {
  checkFinite,
  checkOmega,
  checkPattern,
  checkSizes,
  readMatrix,
  readReals,
  type StoredMatrix,
} from '../f11/matrix.js';
import { EXITS } from './exits.js';

export interface SsorCall extends StoredMatrix {
  readonly rdiag: Reals;
  readonly omega: number;
  readonly checked: Choice<boolean>;
  readonly y: Reals;
  readonly x: Reals;
  /** The Fortran dialect's workspace, which is not used. */
  readonly iwork?: { readonly array: Integers };
}

function checkEntries(matrix: Coordinates): Outcome | undefined {
  const places = new Int32Array(matrix.n);
  const fault = checkPattern(EXITS, matrix, places);
  if (fault) return fault;
  const i = places.indexOf(0);
  return i < 0 ? checkFinite(EXITS, 'a', matrix.values) : outcome(EXITS.missingDiagonal, `It is row ${i + 1}.`);
}

function checkReciprocals(rdiag: Float64Array): Outcome | undefined {
  const i = firstNonFinite(rdiag, rdiag.length);
  return i < 0 ? undefined : outcome(EXITS.notFinite, `Element ${i + 1} of rdiag is ${rdiag[i]}.`);
}

export function applySsor(check: Arguments, call: SsorCall): Outcome {
  const { checked, x, iwork } = call;
  if (checked.value === undefined) return badChoice(EXITS, checked);
  const n = check.integer('n', call.n);
  const nnz = check.integer('nnz', call.nnz);
  const omega = check.real('omega', call.omega);
  const badScalar = checked.value && (checkSizes(EXITS, n, nnz) ?? checkOmega(EXITS, omega));
  if (badScalar) return badScalar;
  const matrix = readMatrix(check, call);
  const rdiag = readReals(check, 'rdiag', call.rdiag, n);
  const y = readReals(check, 'y', call.y, 2 * n);
  check.realsOut('x', x, 2 * n);
  if (iwork) check.array('iwork', iwork.array, n + 1);
  const badMatrix = checked.value && checkEntries(matrix);
  if (badMatrix) return badMatrix;
  return applyMap(
    EXITS,
    y,
    x,
    (vector) => solveSsor(matrix, rdiag, omega, vector),
    () => checkFinite(EXITS, 'a', matrix.values) ?? checkReciprocals(rdiag) ?? checkFinite(EXITS, 'y', y),
  );
}
