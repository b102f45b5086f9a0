// What the engines tell their callers: each iteration, and the outcome.
import { evaluateObjective, markViolations, reduceGradient, solveMultipliers } from './evaluate.js';
import { doubtfulMultipliers } from './pricing.js';
import { ARTIFICIAL, FREE, HELD, NONE, type Outcome, type Point, type QpIteration, type QpStatus } from './types.js';
import { diagonal, diagonalRatio, norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** Needs the gradient and the multipliers. */
function describe(w: Workspace): QpIteration {
  const { n, set, infeasibilities, exchange, units } = w;
  const curved = w.hessian !== undefined && w.factored;
  const reducedDimension = curved ? set.curvedCount + (w.curvature > 0 ? 0 : 1) : set.nullity;
  reduceGradient(w);
  const reducedGradientNorm = norm(w.reducedGradient, 0, reducedDimension);
  const stationary = infeasibilities === 0 && reducedGradientNorm <= 100 * w.noise * w.gradientScale;
  const isConstraint = exchange.deleted !== NONE && exchange.deletedState !== ARTIFICIAL;
  return {
    ...exchange,
    deletedMultiplier: exchange.deletedMultiplier / (isConstraint ? units[exchange.deleted] : 1),
    iteration: w.iterations,
    n,
    infeasibilities,
    objective: infeasibilities > 0 ? w.sumOfInfeasibilities : w.objective,
    fixedCount: n - set.freeCount,
    rowCount: set.rowCount,
    artificialCount: set.nullity - reducedDimension,
    reducedDimension,
    reducedGradientNorm,
    nonOptimal: stationary && w.minimizing ? doubtfulMultipliers(w, false).length : undefined,
    conditionT: diagonalRatio(set.rowCount, set.t, set.ldt),
    conditionR: curved ? diagonalRatio(set.curvedCount, set.r, set.ldr) : undefined,
    curvature: curved && w.curvature <= 0 ? w.curvature : undefined,
    values: w.values.map((value, j) => value * units[j]),
    state: set.state.slice(),
    multipliers: w.multipliers.map((multiplier, j) => multiplier / units[j]),
    diagonalT: diagonal(set.rowCount, set.t, set.ldt),
    diagonalR: diagonal(set.curvedCount, set.r, set.ldr),
  };
}

function forgetExchange({ exchange }: Workspace): void {
  exchange.added = exchange.deleted = NONE;
  exchange.step = exchange.deletedMultiplier = 0;
}

/** Reports the start or an iteration of the primal method. */
export function observe(w: Workspace, start: boolean): void {
  const { observer } = w.settings;
  if (!observer) return;
  if (start) forgetExchange(w);
  solveMultipliers(w, w.gradient, w.multipliers);
  observer(describe(w));
  forgetExchange(w);
}

/** Reports an iteration of the dual method, which must not come to depend on what is computed for the report. */
export function observeDual(w: Workspace): void {
  const { observer } = w.settings;
  if (!observer) return;
  const { objective, gradientScale, infeasibilities } = w;
  markViolations(w);
  evaluateObjective(w);
  observer(describe(w));
  forgetExchange(w);
  w.objective = objective;
  w.gradientScale = gradientScale;
  w.infeasibilities = infeasibilities;
}

export function observeDualStart(w: Workspace): void {
  forgetExchange(w);
  observeDual(w);
}

/** Copies the workspace's point to `point`, and sums up. */
export function conclude(w: Workspace, status: QpStatus, point: Point): Outcome {
  const { n, set, values, multipliers, units } = w;
  for (let j = 0, end = n + w.m; j < end; j++) {
    const released = set.state[j] === HELD && status !== 'weak';
    point.values[j] = values[j] * units[j];
    point.state[j] = released ? FREE : set.state[j];
    point.multipliers[j] = released ? 0 : multipliers[j] / units[j];
  }
  if (w.infeasibilities > 0) evaluateObjective(w);
  set.pack(w.cost);
  set.projectZ(set.nullity, w.reducedWork);
  return {
    status,
    iterations: w.iterations,
    objective: w.objective,
    infeasibilities: w.infeasibilities,
    sumOfInfeasibilities: w.sumOfInfeasibilities,
    fixedCount: n - set.freeCount,
    rowCount: set.rowCount,
    reducedGradientNorm: norm(w.reducedWork, 0, set.nullity),
    conditionT: diagonalRatio(set.rowCount, set.t, set.ldt),
    conditionR: diagonalRatio(set.curvedCount, set.r, set.ldr),
  };
}
