// f11jp behind all its names.
import type { Arguments } from '../../compat/arguments.js';
import type { Outcome } from '../../compat/exits.js';
import type { Reals } from '../../compat/types.js';
import { solveCholesky } from '../../src/krylov/coordinates.js';
import { applyMap } from '../f11/apply.js';
import { badChoice, type Choice } from '../f11/choices.js';
import { checkFactor, readFactor, type StoredFactor } from '../f11/factor.js';
import { checkAtLeast, checkFinite, readReals } from '../f11/matrix.js';
import { EXITS } from './exits.js';

export interface FactorSolveCall extends StoredFactor {
  readonly checked: Choice<boolean>;
  readonly y: Reals;
  readonly x: Reals;
}

export function applyFactor(check: Arguments, call: FactorSolveCall): Outcome {
  const { checked, x } = call;
  if (checked.value === undefined) return badChoice(EXITS, checked);
  const n = check.integer('n', call.n);
  check.integer('la', call.la);
  const badScalar = checked.value && checkAtLeast(EXITS, 'n', n, 1);
  if (badScalar) return badScalar;
  const factor = readFactor(check, call);
  const y = readReals(check, 'y', call.y, 2 * n);
  check.realsOut('x', x, 2 * n);
  const badFactor = checked.value && checkFactor(EXITS, call, factor, 1);
  if (badFactor) return badFactor;
  return applyMap(
    EXITS,
    y,
    x,
    (vector) => solveCholesky(factor, vector),
    () => checkFinite(EXITS, 'y', y) ?? checkFactor(EXITS, call, factor, 1),
  );
}
