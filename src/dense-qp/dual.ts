// The dual active-set method, on the factors of the primal one: Goldfarb and Idnani, "A numerically stable dual
// method for solving strictly convex quadratic programs", Mathematical Programming 27 (1983), with inertia control
// for singular Hessians. From a point that is optimal but for some violated constraints, it enforces them one by one
// while the multipliers keep their signs, so that the objective only rises. That is the situation after a branch, and
// after a new linearization.
import { conjugateDirection, narrowSearch, newtonDirection, widenSearch } from './curvature.js';
import { evaluateObjective, reduceGradient, solveMultipliers, stateOn } from './evaluate.js';
import { doubtfulMultipliers } from './pricing.js';
import { observeDual } from './progress.js';
import { AT_LOWER, AT_UPPER, FREE, HELD, NONE } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** `undecided` hands over to the primal method: on negative curvature, a doubtful pivot, or too many iterations. */
export type DualStatus = 'optimal' | 'infeasible' | 'cut-off' | 'undecided';

/** A share of a normal below which a pivot is zero, and one below which it is not to be relied on. */
const ZERO_PIVOT = 1e-11;
const SAFE_PIVOT = 1e-8;
/** How far, relative to the gradient, a multiplier may pass zero for the sake of a larger pivot. */
const SIGN_TOLERANCE = 1e-12;
/** A violation must be this many tolerances for the working set alone to prove infeasibility. */
const CLEAR_VIOLATION = 1e3;
/** The states, as sets of bits, in which a multiplier may not fall below zero, and may not rise above it. */
const BLOCKS_FALLING = (1 << AT_LOWER) | (1 << HELD);
const BLOCKS_RISING = (1 << AT_UPPER) | (1 << HELD);

/**
 * Needs x stationary on the working set, with `objective` and `multipliers` set, and keeps them so. Stops as soon as
 * the objective is sure to reach `cutOff`.
 */
export function solveDual(w: Workspace, cutOff: number, iterationLimit: number): DualStatus {
  const lastIteration = w.iterations + iterationLimit;
  for (let j = mostViolated(w); j !== NONE; j = mostViolated(w)) {
    const status = enforce(w, j, cutOff, lastIteration);
    if (status !== 'optimal') return status;
  }
  return 'optimal';
}

/** For a positive definite Hessian: minimizes on the working set, and deletes until no multiplier is wrong. */
export function relaxToDualFeasibility(w: Workspace): void {
  evaluateObjective(w);
  for (;;) {
    reduceGradient(w);
    newtonDirection(w);
    w.move(1);
    evaluateObjective(w);
    solveMultipliers(w, w.gradient, w.multipliers);
    w.iterations++;
    w.exchange.step = 1;
    observeDual(w);
    const wrong = doubtfulMultipliers(w, false);
    if (wrong.length === 0) return;
    for (const j of wrong) release(w, j);
  }
}

function mostViolated(w: Workspace): number {
  const { values, lower, upper, tolerance, norms } = w;
  const { state } = w.set;
  let worst = NONE;
  let largest = 0;
  for (let j = 0, end = w.n + w.m; j < end; j++) {
    if (state[j] > FREE) continue;
    const below = lower[j] - values[j];
    const violation = below > 0 ? below : values[j] - upper[j];
    if (violation <= 0.5 * tolerance[j] || violation <= largest * norms[j]) continue;
    worst = j;
    largest = violation / norms[j];
  }
  return worst;
}

/** Raises the multiplier of constraint j from zero until the constraint holds. `optimal` says that it now does. */
function enforce(w: Workspace, j: number, cutOff: number, lastIteration: number): DualStatus {
  const { set, values, multipliers } = w;
  const sign = values[j] < w.lower[j] ? 1 : -1;
  const bound = sign > 0 ? w.lower[j] : w.upper[j];
  multipliers[j] = 0;
  for (;;) {
    if (w.curvature < 0 || set.curvedCount > w.settings.maxDegreesOfFreedom) return 'undecided';
    if (w.iterations >= lastIteration) return 'undecided';
    const gap = sign * (bound - values[j]);
    set.loadNormal(j);
    if (w.curvature === 0) return slide(w, j, sign, gap, cutOff);
    const rate = respond(w, j, sign);
    if (opensArtificial(w, j)) continue;
    const leaving = chooseLeaving(w, j);
    const blocked = leaving === NONE ? Infinity : Math.max(0, -multipliers[leaving] / w.constraintWork[leaving]);
    const full = rate > 0 ? Math.max(0, gap) / rate : Infinity;
    const step = Math.min(blocked, full);
    if (step === Infinity) return gap > CLEAR_VIOLATION * w.tolerance[j] ? 'infeasible' : 'undecided';
    if (!(step >= 0) || (full <= blocked ? isNearlyDependent(w, j) : rate === 0 && isWeak(w, leaving, j))) {
      return 'undecided';
    }
    // The Lagrangian bounds the objective from below, whether or not the constraint holds yet.
    const force = sign * multipliers[j];
    const objective = w.objective + step * rate * (force + 0.5 * step);
    if (!Number.isFinite(objective)) return 'undecided';
    if (objective + (force + step) * (gap - step * rate) >= cutOff) return 'cut-off';
    advance(w, step, rate > 0);
    multipliers[j] += sign * step;
    w.objective = objective;
    if (full <= blocked) return arrive(w, j, sign, step);
    release(w, leaving);
    if (w.curvature > 0) count(w, step);
  }
}

/**
 * The change in x and in the multipliers, in `direction` and `constraintWork`, for a unit force along the loaded
 * normal. Returns the rate at which its constraint then moves; if that is zero, so is the change in x.
 */
function respond(w: Workspace, j: number, sign: number): number {
  const { n, set, kernels, hessian, reducedWork, variableWork: imbalance } = w;
  const { curvedCount, normalZ } = set;
  let rate = 0;
  if (hessian && norm(normalZ, 0, curvedCount) > ZERO_PIVOT * w.norms[j]) {
    for (let k = 0; k < curvedCount; k++) reducedWork[k] = sign * normalZ[k];
    kernels.solveUpperTransposed(curvedCount, set.r, set.ldr, reducedWork);
    for (let k = 0; k < curvedCount; k++) rate += reducedWork[k] * reducedWork[k];
    kernels.solveUpper(curvedCount, set.r, set.ldr, reducedWork);
    set.combine(0, curvedCount, reducedWork, w.direction);
    w.applyRows(w.direction);
    hessian.multiply(w.direction, imbalance);
  } else {
    for (let k = 0; k < n; k++) imbalance[k] = 0;
  }
  if (j < n) imbalance[j] -= sign;
  else for (let k = 0, row = (j - n) * n; k < n; k++) imbalance[k] -= sign * w.rows[row + k];
  solveMultipliers(w, imbalance, w.constraintWork);
  return rate;
}

/** An artificial constraint can bear no force: if `respond` put one on it, it joins the search space. */
function opensArtificial(w: Workspace, j: number): boolean {
  const { set, reducedGradient: forces } = w;
  const { curvedCount, nullity } = set;
  if (curvedCount === nullity) return false;
  set.pack(w.variableWork);
  set.projectZ(nullity, forces);
  if (!(norm(forces, curvedCount, nullity) > ZERO_PIVOT * w.norms[j])) return false;
  set.concentrate(forces, curvedCount, curvedCount);
  widenSearch(w);
  return true;
}

/** The constraint whose multiplier reaches zero first, by Harris's two passes; or `NONE`. */
function chooseLeaving(w: Workspace, entering: number): number {
  const { multipliers, norms, candidates, constraintWork: changes } = w;
  const { state } = w.set;
  const least = ZERO_PIVOT * norms[entering];
  // The signs follow no pattern, so the list is gathered without a branch on them.
  let found = 0;
  for (let j = 0, end = w.n + w.m; j < end; j++) {
    const change = changes[j] * norms[j];
    const falls = Number(change < -least);
    const rises = Number(change > least);
    candidates[found] = j;
    found += (((falls * BLOCKS_FALLING) | (rises * BLOCKS_RISING)) >> state[j]) & 1;
  }
  const slack = SIGN_TOLERANCE * w.gradientScale;
  let longest = Infinity;
  for (let k = 0; k < found; k++) {
    const j = candidates[k];
    const exact = Math.max(0, -multipliers[j] / changes[j]);
    longest = Math.min(longest, exact + slack / (Math.abs(changes[j]) * norms[j]));
  }
  let leaving = NONE;
  let fastest = 0;
  for (let k = 0; k < found; k++) {
    const j = candidates[k];
    const speed = Math.abs(changes[j]) * norms[j];
    if (-multipliers[j] / changes[j] > longest || speed <= fastest) continue;
    leaving = j;
    fastest = speed;
  }
  return leaving;
}

function isNearlyDependent(w: Workspace, j: number): boolean {
  return norm(w.set.normalZ, 0, w.set.curvedCount) < SAFE_PIVOT * w.norms[j];
}

function isWeak(w: Workspace, leaving: number, entering: number): boolean {
  return Math.abs(w.constraintWork[leaving]) * w.norms[leaving] < SAFE_PIVOT * w.norms[entering];
}

function advance(w: Workspace, step: number, moves: boolean): void {
  const { multipliers, constraintWork: changes } = w;
  for (let j = 0, end = w.n + w.m; j < end; j++) multipliers[j] += step * changes[j];
  if (moves) w.move(step);
}

function release(w: Workspace, j: number): void {
  const { set, exchange } = w;
  exchange.deleted = j;
  exchange.deletedState = set.state[j];
  w.multipliers[j] = 0;
  set.delete(j);
  widenSearch(w);
}

/** Moves onto constraint j along the direction of zero curvature, which changes no multiplier. */
function slide(w: Workspace, j: number, sign: number, gap: number, cutOff: number): DualStatus {
  const { direction } = w;
  conjugateDirection(w);
  w.applyRows(direction);
  if (!(Math.abs(direction[j]) > ZERO_PIVOT * w.norms[j] * norm(direction, 0, w.n))) return 'undecided';
  const objective = w.objective + sign * w.multipliers[j] * gap;
  if (objective >= cutOff) return 'cut-off';
  const step = (sign * gap) / direction[j];
  w.move(step);
  w.objective = objective;
  return arrive(w, j, sign, Math.abs(step));
}

function arrive(w: Workspace, j: number, sign: number, step: number): DualStatus {
  const { exchange } = w;
  exchange.added = j;
  exchange.addedState = stateOn(w, j, sign > 0);
  narrowSearch(w, j, exchange.addedState);
  w.values[j] = sign > 0 ? w.lower[j] : w.upper[j];
  count(w, step);
  if (w.curvature < 0) return 'undecided';
  w.curvature = 1;
  return 'optimal';
}

function count(w: Workspace, step: number): void {
  w.iterations++;
  w.exchange.step = step;
  observeDual(w);
}
