// What f11jq and f11js share: the arguments that control the iterations, and the call of the engine.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import type { Box, Reals } from '../../compat/types.js';
import { requireMemory } from '../../src/allocation.js';
import type { Coordinates } from '../../src/krylov/coordinates.js';
import type { Observer } from '../../src/krylov/monitor.js';
import type { Preconditioner } from '../../src/krylov/preconditioners.js';
import { solveHermitian, type KrylovSettings, type KrylovStatus } from '../../src/krylov/solve.js';
import { arenaRequest } from '../../src/krylov/system.js';
import { EPSILON } from '../../src/precision.js';
import type { Choice } from './choices.js';
import type { Exits } from './conditions.js';
import { checkAtLeast, checkFinite, readReals, type StoredMatrix, type Workspace } from './matrix.js';

export type Method = KrylovSettings['method'];

export interface IterationCall extends StoredMatrix {
  readonly method: Choice<Method>;
  readonly b: Reals;
  readonly tol: number;
  readonly maxitn: number;
  readonly x: Reals;
  readonly rnorm: Box<number>;
  readonly itn: Box<number>;
  readonly work?: Workspace;
  readonly observer?: Observer;
}

/** Checks `tol`, `maxitn` and the length of `work`. */
export function checkControls(
  check: Arguments,
  exits: Exits<'badInteger' | 'badReal'>,
  { n, tol, maxitn, work }: IterationCall,
  method: Method,
): Outcome | undefined {
  if (!(check.real('tol', tol) < 1)) return outcome(exits.badReal, `tol is ${tol}, and must be less than 1.`);
  return (
    checkAtLeast(exits, 'maxitn', check.integer('maxitn', maxitn), 1) ??
    (work && checkAtLeast(exits, 'lwork', check.integer('lwork', work.length), (method === 'cg' ? 6 : 7) * n + 120))
  );
}

/** Throws unless the vectors and boxes are what the call says. */
export function requireVectors(check: Arguments, { n, b, x, rnorm, itn, work }: IterationCall): void {
  check.reals('b', b, 2 * n);
  check.realsInOut('x', x, 2 * n);
  check.box('rnorm', rnorm);
  check.box('itn', itn);
  if (work) check.array('work', work.array, 2 * work.length);
}

export function iterate(
  check: Arguments,
  exits: Exits<'notFinite' | Exclude<KrylovStatus, 'converged'>>,
  call: IterationCall,
  matrix: Coordinates,
  method: Method,
  preconditioner: Preconditioner,
): Outcome {
  const { n, tol, maxitn, observer } = call;
  // A system that is too large is refused before its vectors are copied or searched.
  requireMemory(8 * arenaRequest(matrix, preconditioner).reals);
  const b = readReals(check, 'b', call.b, 2 * n);
  const x = readReals(check, 'x', call.x, 2 * n);
  const badGuess = checkFinite(exits, 'x', x);
  if (badGuess) return badGuess;

  const tolerance = Math.max(tol > 0 ? tol : Math.sqrt(EPSILON), 10 * EPSILON, Math.sqrt(n) * EPSILON);
  const settings = { method, preconditioner, tolerance, iterationLimit: maxitn, observer };
  const { status, iterations, residualNorm } = solveHermitian(matrix, b, x, settings);
  // NaN in A or b shows in the first residual, which saves a search of every good matrix.
  const badData = status === 'overflow' && (checkFinite(exits, 'a', matrix.values) ?? checkFinite(exits, 'b', b));
  if (badData) return badData;
  copyInto(call.x, x);
  call.rnorm.value = residualNorm;
  call.itn.value = iterations;
  if (status === 'converged') return SUCCESS;
  return outcome(
    exits[status],
    `After ${iterations} iterations the residual norm is ${residualNorm.toExponential(3)}.`,
  );
}
