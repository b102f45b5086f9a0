// f11jq behind all its names.
import type { Arguments } from '../../compat/arguments.js';
import type { Outcome } from '../../compat/exits.js';
import { EPSILON } from '../../src/precision.js';
import { badChoice } from '../f11/choices.js';
import { checkFactor, readFactor, type StoredFactor } from '../f11/factor.js';
import { checkControls, iterate, requireVectors, type IterationCall } from '../f11/iterate.js';
import { checkPattern, checkRealDiagonal, checkRoom, checkSizes, readMatrix } from '../f11/matrix.js';
import { EXITS } from './exits.js';

/** The document has no exit for a diagonal that is not real, so imaginary parts that are only rounding are let pass. */
const DIAGONAL_SLACK = 4;

export function solveWithFactor(check: Arguments, call: IterationCall & StoredFactor): Outcome {
  const { n, nnz, la, method } = call;
  if (method.value === undefined) return badChoice(EXITS, method);
  const badScalar =
    checkSizes(EXITS, check.integer('n', n), check.integer('nnz', nnz)) ??
    checkRoom(EXITS, check.integer('la', la), nnz) ??
    checkControls(check, EXITS, call, method.value);
  if (badScalar) return badScalar;
  requireVectors(check, call);
  const matrix = readMatrix(check, call);
  const factor = readFactor(check, call);
  const places = new Int32Array(n);
  return (
    checkPattern(EXITS, matrix, places) ??
    checkRealDiagonal(EXITS, matrix, places, DIAGONAL_SLACK * EPSILON) ??
    checkFactor(EXITS, call, factor, nnz + 1) ??
    iterate(check, EXITS, call, matrix, method.value, { kind: 'cholesky', factor })
  );
}
