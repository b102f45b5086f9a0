// The quasi-Newton approximation H to the Hessian of the Lagrangian. BFGS is a rank-one change to its Cholesky factor
// (Dennis and Schnabel, 1981).
import { noteFactorUpdate } from '../dense-qp/subproblem.js';
import { diagonalRatio, norm } from '../dense-qp/vectors.js';
import { combineRows, multiplyUpper, multiplyUpperTransposed } from '../kernels/rotations.js';
import { dot } from '../kernels/vector.js';
import { addRankOne, boundDiagonal, scaleFactor, setDiagonal } from './factor.js';
import { setGaussNewton } from './gauss-newton.js';
import { residual } from './merit.js';
import { confirmedSizes, variableSizes } from './sizes.js';
import { firstNonlinear, type Run } from './state.js';

/** An update may reduce the curvature along its step to this fraction, and no further. */
const LEAST_CURVATURE = 0.1;
/** The bound on the ratio of the factor's diagonal elements. */
const CONDITION_LIMIT = 1e12;
/** The largest weight with which a constraint's squared residual may lend curvature. More makes H stiff. */
const LARGEST_WEIGHT = 1;
/** The identity is scaled if the first step shows a curvature that differs from 1 by more than this factor. */
const BADLY_SCALED = 5;
/** H is too large along a step whose true curvature is under this share of its own. */
const OVERESTIMATE = 0.8;
/** A curvature under this share of the first shows that no one scale suits the variables. */
const WIDE_SPREAD = 0.03;

/** The identity, for the variables divided by their sizes. */
function setFirstHessian(run: Run): void {
  const sizes = confirmedSizes(run);
  setDiagonal(run.factor, (j) => 1 / sizes[j]);
}

export function initializeHessian(run: Run): void {
  const { problem, settings, factor, scalars } = run;
  if (settings.warm) {
    scalars.refactorized = boundDiagonal(factor, variableSizes(run), CONDITION_LIMIT) ? 1 : 0;
    scalars.updates = 1;
  } else if (problem.observations && settings.gaussNewtonStart) setGaussNewton(run);
  else setFirstHessian(run);
}

/** Forgets what the updates have learnt. */
export function restartHessian(run: Run): void {
  const { scalars } = run;
  setFirstHessian(run);
  scalars.updates = scalars.gaussNewton = scalars.scaleLeft = 0;
  scalars.refactorized = 1;
}

/** Returns R v, for a vector in the natural order. */
export function timesFactor({ factor }: Run, v: Float64Array, result: Float64Array): Float64Array {
  for (let k = 0; k < result.length; k++) result[k] = v[factor.order[k]];
  multiplyUpper(result.length, factor.values, factor.rowStride, result);
  return result;
}

/** The change in the gradient of the Lagrangian, with the multipliers of the subproblem. */
function lagrangianChange(run: Run, y: Float64Array): void {
  const { constraints, multipliers, gradient, nextGradient } = run;
  const { count, jacobian, nextJacobian } = constraints;
  const first = firstNonlinear(run);

  for (let j = 0, k = 0; j < y.length; j++) {
    let change = nextGradient[j] - gradient[j];
    for (let i = 0; i < count; i++, k++) change -= multipliers[first + i] * (nextJacobian[k] - jacobian[k]);
    y[j] = change;
  }
}

/**
 * Adds to y the change in the gradient of sum w_i r_i^2 / 2, where r is the constraints' residual, with the least
 * weights w >= 0 that raise y's by `shortfall`. Returns false if there are none of moderate size.
 */
function borrowCurvature(run: Run, s: Float64Array, y: Float64Array, shortfall: number): boolean {
  const { count, values, nextValues, jacobian, nextJacobian, near: gains, far: nextRates } = run.constraints;
  const { step } = run.scalars;
  const rates = gains;
  combineRows(s.length, count, jacobian, 0, count, s, rates);
  combineRows(s.length, count, nextJacobian, 0, count, s, nextRates);
  for (let i = 0; i < count; i++) {
    const before = rates[i] * residual(run, i, values[i], 0);
    gains[i] = Math.max(0, nextRates[i] * residual(run, i, nextValues[i], step) - before);
  }
  const size = norm(gains);
  if (!(shortfall < LARGEST_WEIGHT * size)) return false;
  for (let i = 0; i < count; i++) {
    const weight = (shortfall / size) * (gains[i] / size);
    if (weight === 0) continue;
    const [before, after] = [residual(run, i, values[i], 0), residual(run, i, nextValues[i], step)];
    for (let j = 0, k = i; j < y.length; j++, k += count)
      y[j] += weight * (nextJacobian[k] * after - jacobian[k] * before);
  }
  return true;
}

/**
 * BFGS corrects one direction at a time, and is slow to shed curvature. So all of H takes its scale from the first
 * step, and shrinks when it keeps proving too large (Oren and Luenberger, 1974; Al-Baali, 1998).
 *
 * The first step sees the largest curvature. Where that proves far above the rest, the scale is taken back: a line
 * search mends a direction with too little curvature at once, and n such steps mend them all.
 */
function rescale(run: Run, s: Float64Array, y: Float64Array, curvature: number): void {
  const { factor, scalars } = run;
  const sizes = variableSizes(run);
  let squaredStep = 0;
  for (let j = 0; j < s.length; j++) squaredStep += (s[j] / sizes[j]) ** 2;
  if (scalars.updates === 0) {
    const size = norm(y.map((value, j) => value * sizes[j])) / Math.sqrt(squaredStep);
    if (Math.max(size, 1 / size) > BADLY_SCALED) scaleFactor(factor, Math.sqrt(size));
    scalars.firstScale = scalars.scaleLeft = size;
    return;
  }
  const ratio = curvature / norm(timesFactor(run, s, run.scratch[2])) ** 2;
  scalars.overestimates = ratio < OVERESTIMATE ? scalars.overestimates + 1 : 0;
  let shrink = scalars.overestimates > 1 ? Math.max(LEAST_CURVATURE, ratio) : 1;
  const spread = curvature < WIDE_SPREAD * scalars.firstScale * squaredStep;
  if (spread && WIDE_SPREAD * scalars.scaleLeft > 1) shrink = 1 / scalars.scaleLeft;
  scalars.scaleLeft *= shrink;
  if (shrink < 1) scaleFactor(factor, Math.sqrt(shrink));
}

/** Brings H up to date with the step from the current iterate to the candidate. */
export function updateHessian(run: Run): void {
  const { factor, scalars, x, nextX } = run;
  const { order, values, rowStride } = factor;
  const [s, y, u] = run.scratch;
  const n = x.length;
  for (let j = 0; j < n; j++) s[j] = nextX[j] - x[j];

  lagrangianChange(run, y);
  let curvature = dot(n, s, y);
  if (curvature > 0 && !run.problem.observations) rescale(run, s, y, curvature);
  const length = norm(timesFactor(run, s, u));
  const least = LEAST_CURVATURE * length * length;
  if (!(least > 0 && Number.isFinite(least + curvature))) return;
  if (curvature < least && borrowCurvature(run, s, y, least - curvature)) curvature = least;

  // From here on, vectors are in the factor's order. Powell's damping mixes y with Hs = length R'u.
  const theta = curvature < least ? (length * length - least) / (length * length - curvature) : 1;
  const root = Math.sqrt(Math.max(curvature, least));
  scalars.updateModified = theta < 1 ? 1 : 0;
  const v = s;
  for (let k = 0; k < n; k++) v[k] = u[k] /= length;
  multiplyUpperTransposed(n, values, rowStride, v);
  for (let k = 0; k < n; k++) v[k] = (theta * y[order[k]] + (1 - theta) * length * v[k]) / root - v[k];
  noteFactorUpdate(run.keptFactors, factor, u, v);
  addRankOne(factor, u, v);
  scalars.updates++;
  scalars.gaussNewton = 0;
  if (Number.isNaN(diagonalRatio(n, values, rowStride))) restartHessian(run);
  else if (boundDiagonal(factor, variableSizes(run), CONDITION_LIMIT)) scalars.refactorized = 1;
}
