// f11xs behind all its names.
import type { Arguments } from '../../compat/arguments.js';
import type { Outcome } from '../../compat/exits.js';
import type { Reals } from '../../compat/types.js';
import { multiply } from '../../src/krylov/coordinates.js';
import { applyMap } from '../f11/apply.js';
import { badChoice, type Choice } from '../f11/choices.js';
import { checkFinite, checkPattern, checkSizes, readMatrix, readReals, type StoredMatrix } from '../f11/matrix.js';
import { EXITS } from './exits.js';

export interface ProductCall extends StoredMatrix {
  readonly checked: Choice<boolean>;
  readonly x: Reals;
  readonly y: Reals;
}

export function applyMatrix(check: Arguments, call: ProductCall): Outcome {
  const { checked, y } = call;
  if (checked.value === undefined) return badChoice(EXITS, checked);
  const n = check.integer('n', call.n);
  const nnz = check.integer('nnz', call.nnz);
  const badScalar = checked.value && checkSizes(EXITS, n, nnz);
  if (badScalar) return badScalar;
  const matrix = readMatrix(check, call);
  const x = readReals(check, 'x', call.x, 2 * n);
  check.realsOut('y', y, 2 * n);
  const badMatrix = checked.value && checkPattern(EXITS, matrix);
  if (badMatrix) return badMatrix;
  return applyMap(
    EXITS,
    x,
    y,
    (product) => multiply(matrix, x, product),
    () => checkFinite(EXITS, 'a', matrix.values) ?? checkFinite(EXITS, 'x', x),
  );
}
