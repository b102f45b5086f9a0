// What is known at the current point: violations, the objective of the current phase, and multipliers.
import { EPSILON } from '../precision.js';
import { ABOVE, AT_LOWER, AT_UPPER, BELOW, EQUALITY, FREE, HELD } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** The terms of H x matter only for their rounding errors, which are well below the optimality tolerance. */
const PRODUCT_WEIGHT = 0.03;

/** Whether a row's violation is no more than the rounding error of its terms. `length` is that of x. */
export function isRounding(w: Workspace, j: number, violation: number, length: number): boolean {
  const { n, rows, values } = w;
  if (j < n || violation > 16 * EPSILON * w.norms[j] * length) return false;
  let terms = 0;
  for (let k = 0; k < n; k++) terms += Math.abs(rows[(j - n) * n + k] * values[k]);
  return violation <= 16 * EPSILON * terms;
}

/** Marks the constraints outside the working set as satisfied or violated. */
export function markViolations(w: Workspace): void {
  const { values, lower, upper, tolerance, elastic } = w;
  const { state } = w.set;
  const length = norm(values, 0, w.n);
  let count = 0;
  let sum = 0;
  for (let j = 0, end = w.n + w.m; j < end; j++) {
    if (state[j] > FREE) continue;
    const below = lower[j] - values[j];
    const above = values[j] - upper[j];
    // A constraint that was given up stays so while it is on its bound, or a short step would bring it straight back.
    if (below > tolerance[j] || (elastic && state[j] === BELOW && below > -tolerance[j])) state[j] = BELOW;
    else if (above > tolerance[j] || (elastic && state[j] === ABOVE && above > -tolerance[j])) state[j] = ABOVE;
    else state[j] = FREE;
    if (state[j] < FREE && !elastic && isRounding(w, j, Math.max(below, above), length)) state[j] = FREE;
    if (state[j] === FREE) continue;
    count++;
    sum += Math.max(below, above) * w.units[j];
  }
  w.infeasibilities = count;
  w.sumOfInfeasibilities = sum;
}

function evaluateInfeasibility(w: Workspace): void {
  const { n, m, gradient, rowWork, norms } = w;
  const { state } = w.set;
  let scale = 0;
  for (let j = 0; j < n + m; j++) {
    if (j >= n) rowWork[j - n] = state[j] === BELOW ? -w.penalty(j) : state[j] === ABOVE ? w.penalty(j) : 0;
    if (state[j] < FREE) scale = Math.max(scale, w.penalty(j) * norms[j]);
  }
  w.kernels.combineRows(m, n, w.rows, 0, n, rowWork, gradient);
  for (let j = 0; j < n; j++) if (state[j] < FREE) gradient[j] += state[j] === BELOW ? -w.penalty(j) : w.penalty(j);
  w.gradientScale = scale;
}

/** The size of the terms that make up an element of the objective's gradient. */
export function termSize(w: Workspace, j: number): number {
  const size = Math.max(Math.abs(w.cost[j]), Math.abs(w.gradient[j]));
  return w.hessian ? size + w.hessian.roots[j] * w.hessianReach : size;
}

export function evaluateObjective(w: Workspace): void {
  const { n, gradient, cost, values, hessian } = w;
  let objective = 0;
  let reach = 0;
  hessian?.multiply(values, gradient);
  for (let j = 0; j < n; j++) {
    const product = hessian ? gradient[j] : 0;
    objective += (cost[j] + 0.5 * product) * values[j];
    gradient[j] = cost[j] + product;
    if (hessian) reach = Math.max(reach, hessian.roots[j] * Math.abs(values[j]));
  }
  w.objective = objective;
  w.hessianReach = PRODUCT_WEIGHT * reach;
  // Without a floor, a minimizer at the origin would be chased until it underflows.
  let scale = hessian ? 1e-3 * hessian.smallest : 0;
  const { free, freeCount } = w.set;
  for (let k = 0; k < freeCount; k++) scale = Math.max(scale, termSize(w, free[k]));
  w.gradientScale = scale;
}

/** Sets the gradient of the current phase. */
export function evaluate(w: Workspace): void {
  if (w.infeasibilities > 0) evaluateInfeasibility(w);
  else evaluateObjective(w);
}

/** Sets `reducedGradient` to Z'g. */
export function reduceGradient(w: Workspace): void {
  w.set.pack(w.gradient);
  w.set.projectZ(w.set.nullity, w.reducedGradient);
}

/** The least-squares multipliers of the working set for a vector g; zero for the other constraints. */
export function solveMultipliers(w: Workspace, g: Float64Array, result: Float64Array): void {
  const { n, m, set, kernels, rowWork, reducedWork } = w;
  const { active, rowCount, state } = set;
  if (rowCount === 0) {
    for (let j = 0; j < n + m; j++) result[j] = j < n && state[j] > FREE ? g[j] : 0;
    return;
  }
  set.pack(g);
  set.projectY(reducedWork);
  kernels.solveUpper(rowCount, set.t, set.ldt, reducedWork);
  for (let i = 0; i < m; i++) rowWork[i] = 0;
  for (let k = 0; k < rowCount; k++) rowWork[active[k]] = reducedWork[k];
  if (set.freeCount < n) kernels.combineRows(m, n, w.rows, 0, n, rowWork, result);
  for (let j = 0; j < n; j++) result[j] = state[j] > FREE ? g[j] - result[j] : 0;
  for (let i = 0; i < m; i++) result[n + i] = rowWork[i];
}

/** The size of the terms from which the multipliers were computed. */
export function multiplierScale(w: Workspace): number {
  const { n, multipliers, norms } = w;
  const { active, rowCount } = w.set;
  let scale = w.gradientScale;
  for (let k = 0; k < rowCount; k++) {
    scale = Math.max(scale, Math.abs(multipliers[n + active[k]]) * norms[n + active[k]]);
  }
  return scale;
}

/** How steeply the objective falls on leaving a constraint of the working set towards its feasible side. */
export function gainOf(w: Workspace, j: number): number {
  const state = w.set.state[j];
  const scaled = w.multipliers[j] * w.norms[j];
  if (state === AT_LOWER) return -scaled;
  if (state === AT_UPPER) return scaled;
  return state === HELD ? Math.abs(scaled) : -Infinity;
}

/** The bound on which a constraint of the working set is held. */
export function boundOf(w: Workspace, j: number): number {
  const state = w.set.state[j];
  return state === HELD ? w.values[j] : state === AT_UPPER ? w.upper[j] : w.lower[j];
}

/** The state in which a constraint joins the working set. */
export function stateOn(w: Workspace, j: number, atLower: boolean): number {
  return w.lower[j] === w.upper[j] ? EQUALITY : atLower ? AT_LOWER : AT_UPPER;
}
