// Choosing and factorizing the first working set, and moving onto it.
import { EPSILON } from '../precision.js';
import { boundOf, isRounding, solveMultipliers, stateOn } from './evaluate.js';
import { reflectRowsIn } from './reflections.js';
import { AT_LOWER, AT_UPPER, EQUALITY, FREE, HELD, NONE } from './types.js';
import { norm } from './vectors.js';
import type { Workspace } from './workspace.js';

/** A row stays out of the first working set if a smaller share of it is independent of the rest. */
export const INDEPENDENT = 1e-9;
/** The same, for an inequality that is only guessed to be active. */
const CLEARLY_INDEPENDENT = 1e-2;
/** A correction that is a smaller share of its bound does not call for more iterations. */
const TRIVIAL_CORRECTION = 1e-13;
const MAX_REFINEMENTS = 3;
const MANY_ROWS = 8;

/** Sets the states from a caller's, leaving out what cannot be in a working set and adding the equalities. */
export function adoptStates(w: Workspace, given: ArrayLike<number>): void {
  const { lower, upper } = w;
  const { state } = w.set;
  for (let j = 0; j < w.n + w.m; j++) {
    const usable = (given[j] === AT_LOWER && lower[j] > -Infinity) || (given[j] === AT_UPPER && upper[j] < Infinity);
    state[j] = lower[j] === upper[j] ? EQUALITY : usable ? given[j] : FREE;
  }
}

/** The warm start: factorizes the working set that a caller gives. */
export function resume(w: Workspace, given: Int32Array): void {
  const { values, lower, tolerance } = w;
  const { state } = w.set;
  adoptStates(w, given);
  if (given.some((code) => code > FREE)) {
    // An equality that was left out, and yet holds, may depend on the rest: it would only push one of them out.
    w.applyRows(values);
    for (let j = 0; j < w.n + w.m; j++) {
      if (given[j] === FREE && Math.abs(values[j] - lower[j]) <= tolerance[j]) state[j] = FREE;
    }
  }
  factorize(w);
}

/** The state for a constraint that is an equality, violated, or within `tolerance` of a bound. */
function guessState(w: Workspace, j: number, tolerance: number): number {
  const [lower, upper, one] = [w.lower[j], w.upper[j], 1 / w.units[j]];
  const fromLower = lower > -Infinity ? (w.values[j] - lower) / (one + Math.abs(lower)) : Infinity;
  const fromUpper = upper < Infinity ? (upper - w.values[j]) / (one + Math.abs(upper)) : Infinity;
  return lower === upper || Math.min(fromLower, fromUpper) <= tolerance ? stateOn(w, j, fromLower <= fromUpper) : FREE;
}

/** At a vertex, frees the held variable that best makes room for a row. Returns whether there was one. */
function makeRoom(w: Workspace, j: number, threshold: number): boolean {
  const { n, set, variableWork, constraintWork } = w;
  for (let k = 0; k < n; k++) variableWork[k] = w.rows[(j - n) * n + k];
  solveMultipliers(w, variableWork, constraintWork);
  let best = NONE;
  let pivot = threshold * w.norms[j];
  for (let k = 0; k < n; k++) {
    if (set.state[k] !== HELD || Math.abs(constraintWork[k]) <= pivot) continue;
    best = k;
    pivot = Math.abs(constraintWork[k]);
  }
  if (best !== NONE) set.delete(best);
  return best !== NONE;
}

/** Adds a row that `state` lists to the factors, or takes it off the list if it depends on the others. */
function admitRow(w: Workspace, j: number, threshold: number): void {
  const { set } = w;
  const wanted = set.state[j];
  set.state[j] = FREE;
  if (w.simplex ? !makeRoom(w, j, threshold) : set.nullity === 0) return;
  set.loadNormal(j);
  const independent = w.simplex || norm(set.normalZ, 0, set.nullity) > threshold * norm(set.packed, 0, set.freeCount);
  if (independent) set.add(j, wanted);
}

/** The rows that `state` lists, equalities first. */
export function listedRows({ n, m, set: { state } }: Workspace): number[] {
  const listed: number[] = [];
  for (let j = n; j < n + m; j++) if (state[j] === EQUALITY) listed.push(j);
  for (let j = n; j < n + m; j++) if (state[j] > FREE && state[j] !== EQUALITY) listed.push(j);
  return listed;
}

/** Adds the rows that `state` lists to factors that have Q = I. R follows, unless `curvedCount` is left at 0. */
export function admitRows(w: Workspace, inequalityThreshold: number): void {
  const { state, freeCount, curvedCount } = w.set;
  const thresholdOf = (j: number): number => (state[j] === EQUALITY ? INDEPENDENT : inequalityThreshold);
  const rows = listedRows(w);
  // To reflect rows in is to compute R afresh, which pays only if they are a fair share of the variables.
  const reflects = !w.simplex && rows.length >= Math.max(MANY_ROWS, curvedCount / 5);
  if (reflects) reflectRowsIn(w, rows.splice(0, freeCount), thresholdOf);
  for (const j of rows) admitRow(w, j, thresholdOf(j));
}

/** Factorizes the working set that `state` lists, from nothing. */
export function factorize(w: Workspace, inequalityThreshold = INDEPENDENT): void {
  const { state } = w.set;
  if (w.simplex) for (let j = 0; j < w.n; j++) if (state[j] <= FREE) state[j] = HELD;
  w.set.clear();
  w.factored = false;
  w.curvature = 1;
  admitRows(w, inequalityThreshold);
}

/** The cold start: factorizes a working set of the constraints that x violates or nearly meets. */
export function crash(w: Workspace, tolerance: number): void {
  const { n, m, values } = w;
  const { state } = w.set;
  for (let j = 0; j < n; j++) {
    state[j] = guessState(w, j, tolerance);
    if (state[j] > FREE) values[j] = boundOf(w, j);
  }
  w.applyRows(values);
  for (let j = n; j < n + m; j++) state[j] = guessState(w, j, tolerance);
  factorize(w, CLEARLY_INDEPENDENT);
}

/** Puts the residuals of the working set's rows in `reducedWork`, and returns the largest relative to its terms. */
function rowResiduals(w: Workspace): number {
  const { n, set, values, reducedWork } = w;
  w.applyRows(values);
  if (set.rowCount === 0) return 0;
  set.pack(values);
  const size = norm(set.packed, 0, set.freeCount);
  let largest = 0;
  for (let k = 0; k < set.rowCount; k++) {
    const j = n + set.active[k];
    const bound = boundOf(w, j);
    reducedWork[k] = bound - values[j];
    const terms = Math.min(Math.abs(bound) + size * w.norms[j], w.tolerance[j] / (10 * TRIVIAL_CORRECTION));
    if (reducedWork[k] !== 0) largest = Math.max(largest, Math.abs(reducedWork[k]) / terms);
  }
  return largest;
}

/** Renews A x, and returns whether x has drifted off a row of the working set by more than its tolerance. */
export function hasDrifted(w: Workspace): boolean {
  const { n, set, reducedWork } = w;
  rowResiduals(w);
  for (let k = 0; k < set.rowCount; k++) if (Math.abs(reducedWork[k]) > w.tolerance[n + set.active[k]]) return true;
  return false;
}

/** Makes the least change to x that satisfies the working set, and renews A x. Returns whether it mattered. */
export function moveOntoWorkingSet(w: Workspace): boolean {
  const { n, set, values, reducedWork, variableWork } = w;
  let moved = false;
  for (let j = 0; j < n; j++) {
    if (set.state[j] <= FREE) continue;
    const bound = boundOf(w, j);
    moved ||= Math.abs(values[j] - bound) > TRIVIAL_CORRECTION * (1 + Math.abs(bound));
    values[j] = bound;
  }
  let error = rowResiduals(w);
  moved ||= error > TRIVIAL_CORRECTION;
  for (let pass = 0; pass < MAX_REFINEMENTS && error > 8 * EPSILON; pass++) {
    w.kernels.solveUpperTransposed(set.rowCount, set.t, set.ldt, reducedWork);
    set.combine(set.yStart, set.rowCount, reducedWork, variableWork);
    for (let j = 0; j < n; j++) values[j] += variableWork[j];
    error = rowResiduals(w);
  }
  return moved;
}

/** The rows of the working set that x misses by more than their tolerance and rounding error. Needs A x renewed. */
function missedRows(w: Workspace): number[] {
  const { n, set, values, tolerance } = w;
  const missed: number[] = [];
  for (let k = 0; k < set.rowCount; k++) {
    const j = n + set.active[k];
    const miss = Math.abs(values[j] - boundOf(w, j));
    if (miss > tolerance[j] && !isRounding(w, j, miss, norm(values, 0, n))) missed.push(j);
  }
  return missed;
}

/**
 * Moves onto any such rows, and returns whether there were some. Those that are so nearly dependent that no correction
 * reaches them leave the working set, and so count as violated.
 */
export function mendMissedRows(w: Workspace): boolean {
  if (missedRows(w).length === 0) return false;
  moveOntoWorkingSet(w);
  const unreached = missedRows(w);
  for (const j of unreached) w.set.state[j] = FREE;
  if (unreached.length > 0) factorize(w);
  return true;
}
