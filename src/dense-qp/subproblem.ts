// What a dense SQP method asks of the working-set core: a feasible point, and strictly convex subproblems. All that
// lasts between calls is in the caller's arrays.
import { withArena } from '../kernels/arena.js';
import { EPSILON } from '../precision.js';
import { relaxToDualFeasibility, solveDual } from './dual.js';
import { markViolations } from './evaluate.js';
import { putFixedLast, writeFactor, type HessianFactor } from './factor-order.js';
import { FactoredHessian } from './hessian.js';
import { keepFactors, resumeFactors } from './kept-factors.js';
import { solvePrimal } from './primal.js';
import { conclude } from './progress.js';
import { transformHessian } from './reflections.js';
import { scaleProblem } from './scaling.js';
import { loadStart, type StartSettings } from './solve.js';
import { INDEPENDENT, admitRows, adoptStates, factorize, moveOntoWorkingSet } from './start.js';
import { ABOVE, BELOW, EQUALITY, FREE } from './types.js';
import type { Constraints, Outcome, Point, QpObserver, QpSettings, QpStatus } from './types.js';
import { diagonal, norm } from './vectors.js';
import { Workspace, arenaFor, rowCountOf } from './workspace.js';

export { restoreNaturalOrder, type HessianFactor } from './factor-order.js';
export { keptLength, noteFactorUpdate } from './kept-factors.js';

export interface SubproblemSettings {
  /** For each phase. */
  readonly iterationLimit: number;
  readonly observer?: QpObserver;
  /** Whether an infeasible subproblem may end as soon as it is known to be, with a point that means nothing. */
  readonly givesUp?: boolean;
}

/** g'p + p'H p / 2. A factor with an `order` is permuted in place, so that the next call finds it as it needs it. */
export interface ConvexObjective {
  readonly gradient: ArrayLike<number>;
  readonly factor: HessianFactor;
  /** `keptLength` elements in which factors pass between calls with the same rows. Zero the first to start afresh. */
  readonly kept?: Float64Array;
}

function settingsFor(n: number, { iterationLimit, observer }: SubproblemSettings, firstElastic: number): QpSettings {
  return {
    feasibilityLimit: iterationLimit,
    optimalityLimit: iterationLimit,
    checkFrequency: 50,
    expandFrequency: 50,
    optimalityTolerance: 100 * EPSILON,
    rankTolerance: 0,
    maxDegreesOfFreedom: n,
    infiniteStep: Infinity,
    firstElastic,
    observer,
  };
}

/** Moves the x of `point` to a feasible point, or else to one with the least sum of infeasibilities. */
export function findFeasiblePoint(
  constraints: Constraints,
  point: Point,
  settings: SubproblemSettings & StartSettings,
): Outcome {
  const { n } = constraints;
  const dimensions = { n, m: rowCountOf(constraints), maxFree: n, maxCurved: 0 };
  return withArena(arenaFor(dimensions), (arena) => {
    const w = new Workspace(constraints, dimensions, arena, undefined, settingsFor(n, settings, 0));
    w.minimizing = false;
    scaleProblem(w, undefined);
    loadStart(w, point, settings);
    return conclude(w, solvePrimal(w), point);
  });
}

/**
 * Minimizes from the working set of `point`. p = 0 must satisfy the bounds and the linear rows, and so will the
 * result. If the nonlinear rows cannot be met, it is the best p among those that violate them least.
 */
export function solveSubproblem(
  constraints: Constraints,
  { gradient, factor, kept }: ConvexObjective,
  point: Point,
  settings: SubproblemSettings,
): Outcome {
  return withHessian(constraints, factor, settings, (w, hessian) => {
    for (let j = 0; j < w.n; j++) w.cost[j] = gradient[j];
    if (!kept || !resumeFactors(w, hessian, kept, point.state)) factorizeWith(w, hessian, factor, point.state);
    const finite = Number.isFinite(hessian.largest + norm(w.norms, 0, w.n + w.m));
    const status = finite ? (solveFromWorkingSet(w, settings.givesUp ?? false) ?? solveFromOrigin(w)) : 'not-finite';
    if (kept?.length) keepFactors(w, kept, status === 'optimal');
    return conclude(w, status, point);
  });
}

/**
 * Overwrites R with the factor of Q'H Q for the working set of `state`, and returns the diagonal of T. The columns of
 * Q are Z, Y, and those of the identity for the fixed variables.
 */
export function transformFactor(constraints: Constraints, factor: HessianFactor, state: Int32Array): Float64Array {
  return withHessian(constraints, factor, { iterationLimit: 0 }, (w, hessian) => {
    const { n, set } = w;
    factorizeWith(w, hessian, factor, state);
    if (set.rowCount > 0) transformHessian(w, hessian, n);
    writeFactor(n, set.rowCount > 0 ? set.r : hessian.matrix, factor);
    return diagonal(set.rowCount, set.t, set.ldt);
  });
}

function withHessian<T>(
  constraints: Constraints,
  factor: HessianFactor,
  settings: SubproblemSettings,
  work: (w: Workspace, hessian: FactoredHessian) => T,
): T {
  const { n } = constraints;
  const dimensions = { n, m: rowCountOf(constraints), maxFree: n, maxCurved: n };
  return withArena(arenaFor(dimensions), (arena) => {
    const hessian = new FactoredHessian(n, arena, factor);
    const firstElastic = n + constraints.linear.count;
    return work(
      new Workspace(constraints, dimensions, arena, hessian, settingsFor(n, settings, firstElastic)),
      hessian,
    );
  });
}

/** Factorizes a working set. R starts as a leading block of the caller's factor, and follows the rotations. */
function factorizeWith(w: Workspace, hessian: FactoredHessian, factor: HessianFactor, state: Int32Array): void {
  const { n, set } = w;
  const { matrix, order } = hessian;
  adoptStates(w, state);
  if (putFixedLast(n, matrix, order, set.state, w.kernels.rotate) && factor.order) writeFactor(n, matrix, factor);
  set.clear(order);
  set.r.set(matrix);
  set.curvedCount = set.freeCount;
  w.factored = true;
  admitRows(w, INDEPENDENT);
  if (set.curvedCount < set.nullity) transformHessian(w, hessian, set.nullity);
  set.curvedCount = set.nullity;
}

/** Keeps the predicted working set as far as it can: by primal steps if it leads to a feasible point, else by dual ones. */
function solveFromWorkingSet(w: Workspace, givesUp: boolean): QpStatus | undefined {
  moveOntoWorkingSet(w);
  markViolations(w);
  if (w.infeasibilities > 0) {
    relaxToDualFeasibility(w);
    const verdict = solveDual(w, Infinity, w.settings.optimalityLimit);
    if (verdict === 'infeasible' && givesUp) {
      markViolations(w);
      return verdict;
    }
    if (verdict !== 'optimal') return undefined;
  }
  const status = solvePrimal(w);
  return w.infeasibilities === 0 && status !== 'not-finite' ? status : undefined;
}

/** The two phases from p = 0, during which the bounds and linear rows are never given up. */
function solveFromOrigin(w: Workspace): QpStatus {
  const { values, lower, upper, settings } = w;
  const { state } = w.set;
  values.fill(0);
  for (let j = 0; j < state.length; j++)
    state[j] = j < settings.firstElastic && lower[j] === upper[j] ? EQUALITY : FREE;
  factorize(w);
  const status = solvePrimal(w);
  return status === 'infeasible' ? solveRelaxed(w) : status;
}

/** Minimizes the objective with each violated constraint relaxed to its present value. */
function solveRelaxed(w: Workspace): QpStatus {
  const { values, lower, upper, multipliers } = w;
  const { state } = w.set;
  const { infeasibilities, sumOfInfeasibilities } = w;
  const violated = state.slice();
  violated.forEach((side, j) => {
    if (side === BELOW) lower[j] = values[j];
    if (side === ABOVE) upper[j] = values[j];
  });
  solvePrimal(w);
  violated.forEach((side, j) => {
    if (side >= FREE) return;
    state[j] = side;
    multipliers[j] = 0;
  });
  w.infeasibilities = infeasibilities;
  w.sumOfInfeasibilities = sumOfInfeasibilities;
  return 'infeasible';
}
