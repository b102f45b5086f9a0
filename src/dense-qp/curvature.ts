// Inertia control: Gill, Murray, Saunders and Wright, "Inertia-controlling methods for general quadratic
// programming", SIAM Review 33 (1991). The search space is Zr, on which H is positive definite, and at most one more
// column z of Z. The part of R above the diagonal is kept for z too, and its pivot is `Workspace.curvature`.
import { dot } from '../kernels/vector.js';
import { EPSILON } from '../precision.js';
import type { Hessian } from './hessian.js';
import type { Workspace } from './workspace.js';

/** A pivot that is a smaller share of |H| may have cancelled, and is computed again from its own direction. */
const SAFE_PIVOT = 1e-7;
/** The square of the error that an element of a column of Z may have. */
const SQUARED_ERROR_OF_Z = 1e-22;

/** Sets the first n elements of `direction` to the v = z - Zr w that is conjugate to Zr. */
export function conjugateDirection(w: Workspace): void {
  const { set, reducedWork } = w;
  const { r, ldr, curvedCount } = set;
  for (let k = 0; k < curvedCount; k++) reducedWork[k] = -r[k * ldr + curvedCount];
  w.kernels.solveUpper(curvedCount, r, ldr, reducedWork);
  reducedWork[curvedCount] = 1;
  set.combine(0, curvedCount + 1, reducedWork, w.direction);
}

/** v'H v for the conjugate direction, or 0 where that is within rounding error. */
function accuratePivot(w: Workspace, hessian: Hessian): number {
  conjugateDirection(w);
  const { n, direction } = w;
  const curvature = hessian.curvature(direction);
  let reach = 0;
  for (let j = 0; j < n; j++) reach += hessian.roots[j] * Math.abs(direction[j]);
  if (hessian.definite) return Math.max(curvature, (EPSILON * reach) ** 2);
  const noise = 8 * EPSILON * reach * reach + SQUARED_ERROR_OF_Z * hessian.largest * dot(n, direction, direction);
  return Math.abs(curvature) <= noise ? 0 : curvature;
}

/** Fills in the column of R for z, above the diagonal, and returns the pivot z'H z - r'r. Spoils `direction`. */
function nextPivot(w: Workspace, hessian: Hessian): number {
  const { n, set, kernels, direction, variableWork, reducedWork } = w;
  const { q, r, ldr, free, curvedCount } = set;
  for (let j = 0; j < n; j++) direction[j] = 0;
  for (let k = 0, z = curvedCount * set.ldq; k < set.freeCount; k++) direction[free[k]] = q[z + k];
  hessian.multiply(direction, variableWork);
  set.pack(variableWork);
  set.projectZ(curvedCount + 1, reducedWork);
  kernels.solveUpperTransposed(curvedCount, r, ldr, reducedWork);
  for (let k = 0; k < curvedCount; k++) r[k * ldr + curvedCount] = reducedWork[k];
  const pivot = reducedWork[curvedCount] - dot(curvedCount, reducedWork, reducedWork);
  kernels.solveUpper(curvedCount, r, ldr, reducedWork);
  const squaredLength = 1 + dot(curvedCount, reducedWork, reducedWork);
  return Math.abs(pivot) > SAFE_PIVOT * hessian.largest * squaredLength ? pivot : accuratePivot(w, hessian);
}

function acceptPivot(w: Workspace, pivot: number): void {
  const { set } = w;
  set.r[set.curvedCount++ * (set.ldr + 1)] = Math.sqrt(pivot);
}

/** Takes the column after Zr into the search space: into Zr itself if the curvature along it is positive. */
export function widenSearch(w: Workspace): void {
  const pivot = w.hessian ? nextPivot(w, w.hessian) : 0;
  if (pivot > 0) acceptPivot(w, pivot);
  w.curvature = pivot > 0 ? 1 : pivot;
}

/** Adds the constraint last loaded to the working set, and brings the search space up to date. */
export function narrowSearch(w: Workspace, j: number, state: number): void {
  const reopens = w.curvature <= 0 && w.set.curvedCount > 0;
  w.set.add(j, state);
  w.curvature = 1;
  if (reopens) widenSearch(w);
}

/** Cholesky's method on Z'H Z, with each column whose pivot is too small moved behind the others. */
export function factorReducedHessian(w: Workspace, hessian: Hessian): void {
  const { set, settings } = w;
  let largest = 0;
  set.curvedCount = 0;
  for (let end = set.nullity; set.curvedCount < Math.min(end, settings.maxDegreesOfFreedom);) {
    const pivot = nextPivot(w, hessian);
    largest = Math.max(largest, pivot);
    // A tiny early pivot would spoil all that follow it.
    const threshold = Math.max(settings.rankTolerance * largest, SAFE_PIVOT * hessian.largest);
    if (pivot > (hessian.definite ? 0 : threshold)) acceptPivot(w, pivot);
    else set.exchange(set.curvedCount, --end);
  }
  w.curvature = 1;
  w.factored = true;
}

/** Sets `direction` to the step to the minimizer in Zr, from `reducedGradient`. */
export function newtonDirection(w: Workspace): void {
  const { set, kernels, reducedWork, reducedGradient } = w;
  const { r, ldr, curvedCount } = set;
  for (let k = 0; k < curvedCount; k++) reducedWork[k] = -reducedGradient[k];
  kernels.solveUpperTransposed(curvedCount, r, ldr, reducedWork);
  kernels.solveUpper(curvedCount, r, ldr, reducedWork);
  set.combine(0, curvedCount, reducedWork, w.direction);
  w.applyRows(w.direction);
}
