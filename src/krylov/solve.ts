// Solves a sparse Hermitian system by a Krylov method. The methods steer by recurrences, which drift from the true
// residual. So convergence is only ever declared on b - A x itself, and a run that falls short is restarted from it.
import { withArena } from '../kernels/arena.js';
import { EPSILON } from '../precision.js';
import { conjugateGradients } from './cg.js';
import type { Coordinates } from './coordinates.js';
import { Monitor, type Observer, type RunEnd } from './monitor.js';
import type { Preconditioner } from './preconditioners.js';
import { shift } from './scaling.js';
import { symmlq } from './symmlq.js';
import { System, arenaRequest } from './system.js';

export interface KrylovSettings {
  readonly method: 'cg' | 'symmlq';
  readonly preconditioner: Preconditioner;
  /** The backward error to reach: ||r|| <= tolerance (||b|| + ||A|| ||x||). */
  readonly tolerance: number;
  readonly iterationLimit: number;
  readonly observer?: Observer;
}

/** Restarts have stopped helping: near the level of rounding if `roundingLimit`, far above it if `stalled`. */
export type KrylovStatus = 'converged' | 'roundingLimit' | 'stalled' | Exclude<RunEnd, 'recheck'>;

export interface KrylovResult {
  readonly status: KrylovStatus;
  readonly iterations: number;
  /** The largest |re| + |im| in b - A x. */
  readonly residualNorm: number;
}

/** How many restarts in a row may fail to halve the error. */
const FRUITLESS_RESTARTS = 3;

/** The true residual of `system.x`, which is left in `system.r`. */
function measure(system: System, monitor: Monitor): { squares: number; norm: number; error: number } {
  const squares = system.refreshResidual();
  const norm = system.kernels.largestSum(system.n, system.r);
  const solutionNorm = system.norm(system.x);
  const finite = Number.isFinite(squares + solutionNorm);
  return { squares, norm, error: finite ? monitor.backwardError(norm, solutionNorm) : NaN };
}

function iterate(system: System, monitor: Monitor, tolerance: number, run: (squares: number) => RunEnd): KrylovResult {
  let end: RunEnd = 'recheck';
  let least = Infinity;
  let fruitless = 0;
  let guessed = true;
  for (;;) {
    const { squares, norm, error } = measure(system, monitor);
    const result = (status: KrylovStatus): KrylovResult => ({
      status,
      iterations: monitor.iterations,
      residualNorm: status === 'overflow' ? Infinity : norm * 2 ** -system.rightExponent,
    });
    if (error <= tolerance) return result('converged');
    if (guessed && !(error > 0 && EPSILON * norm <= system.rightNorm)) {
      // The guess is so far out that b is lost in the rounding of its residual. Zero is a better one.
      guessed = false;
      system.x.fill(0);
      continue;
    }
    guessed = false;
    if (Number.isNaN(error)) return result('overflow');
    if (end !== 'recheck') return result(end);
    fruitless = error < least / 2 ? 0 : fruitless + 1;
    least = Math.min(least, error);
    if (fruitless === FRUITLESS_RESTARTS) return result(error <= Math.sqrt(EPSILON) ? 'roundingLimit' : 'stalled');
    end = run(squares);
    monitor.target = tolerance / 2;
    // Judge the x that the caller will get, which may overflow or underflow in the caller's units.
    shift(system.x, -system.solutionExponent);
    shift(system.x, system.solutionExponent);
  }
}

/** Improves `x` in place, unless the status is `overflow`, which is also what data that are not finite lead to. */
export function solveHermitian(
  matrix: Coordinates,
  b: Float64Array,
  x: Float64Array,
  { method, preconditioner, tolerance, iterationLimit, observer }: KrylovSettings,
): KrylovResult {
  return withArena(arenaRequest(matrix, preconditioner), (arena) => {
    const system = new System(arena, matrix, preconditioner, b, x);
    const monitor = new Monitor(system, tolerance, iterationLimit, observer);
    const [spare, direction] = method === 'symmlq' ? [arena.reals(2 * matrix.n), arena.reals(2 * matrix.n)] : [];
    const result = iterate(system, monitor, tolerance, (squares) =>
      spare && direction
        ? symmlq(system, monitor, squares, spare, direction)
        : conjugateGradients(system, monitor, squares),
    );
    if (result.status !== 'overflow') {
      shift(system.x, -system.solutionExponent);
      x.set(system.x);
    }
    return result;
  });
}
