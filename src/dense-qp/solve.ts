// The general dense quadratic program: minimize c'x + x'H x / 2, for any symmetric H, subject to bounds on x and A x.
import { withArena } from '../kernels/arena.js';
import { SymmetricHessian } from './hessian.js';
import { doubtfulMultipliers } from './pricing.js';
import { solvePrimal } from './primal.js';
import { conclude } from './progress.js';
import { scaleProblem } from './scaling.js';
import { crash, resume } from './start.js';
import type { Constraints, Outcome, Point, QpSettings, QpStatus } from './types.js';
import { Workspace, arenaFor, rowCountOf } from './workspace.js';

/** With neither `cost` nor `hessian`, any feasible point is a solution. */
export interface QuadraticProgram {
  readonly constraints: Constraints;
  readonly cost: ArrayLike<number> | undefined;
  /** Writes the upper triangle of H into a row-major n by n matrix of zeros. */
  readonly hessian: ((matrix: Float64Array) => void) | undefined;
}

export interface StartSettings {
  /** Whether the first working set is that of the point's `state`. */
  readonly warm: boolean;
  /** Otherwise it has the constraints that are within this relative distance of a bound. */
  readonly crashTolerance: number;
}

/** Runs `work` on a workspace that holds the problem, the point and its first working set. */
export function withProblem<T>(
  { constraints, cost, hessian }: QuadraticProgram,
  point: Point,
  settings: QpSettings & StartSettings,
  work: (w: Workspace) => T,
): T {
  const { n } = constraints;
  const m = rowCountOf(constraints);
  const maxCurved = hessian ? Math.min(n, settings.maxDegreesOfFreedom + 2) : 0;
  const dimensions = { n, m, maxFree: hessian ? n : Math.min(n, m + 1), maxCurved };
  return withArena(arenaFor(dimensions), (arena) => {
    const matrix = hessian && new SymmetricHessian(n, arena, hessian);
    const w = new Workspace(constraints, dimensions, arena, matrix, settings);
    w.minimizing = cost !== undefined || hessian !== undefined;
    if (cost) for (let j = 0; j < n; j++) w.cost[j] = cost[j];
    scaleProblem(w, matrix);
    loadStart(w, point, settings);
    return work(w);
  });
}

export function loadStart(w: Workspace, point: Point, { warm, crashTolerance }: StartSettings): void {
  for (let j = 0; j < w.n; j++) w.values[j] = point.values[j] / w.units[j];
  if (warm) resume(w, point.state);
  else crash(w, crashTolerance);
}

/** Tells a strict local minimizer from a point that only meets the first-order conditions. */
function grade(w: Workspace): QpStatus {
  const singular = w.set.curvedCount < w.set.nullity;
  return w.minimizing && (singular || doubtfulMultipliers(w, true).length > 0) ? 'weak' : 'optimal';
}

/** Finds a local minimizer from the x in `point`, which it overwrites. */
export function solveQp(problem: QuadraticProgram, point: Point, settings: QpSettings & StartSettings): Outcome {
  return withProblem(problem, point, settings, (w) => {
    const status = solvePrimal(w);
    return conclude(w, status === 'optimal' ? grade(w) : status, point);
  });
}
