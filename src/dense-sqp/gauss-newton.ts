// The Hessian J'J of a sum of squares. Far from a solution J'J is often nearly singular and its step wild, so it is
// damped until the step lies within a radius that follows the line searches (Moré, "The Levenberg-Marquardt algorithm",
// 1978).
import { FREE } from '../dense-qp/types.js';
import { norm } from '../dense-qp/vectors.js';
import { combineRows, solveUpper, solveUpperTransposed } from '../kernels/rotations.js';
import { addRows, setDiagonal } from './factor.js';
import { firstNonlinear, type Run } from './state.js';

/** This much of each column's norm keeps the factor nonsingular, whatever the rank of J. */
const REGULARIZATION = 1e-10;
/** A column with a smaller share of itself outside the span of those before it depends on them. */
const DEPENDENT = { given: 1e-9, estimated: 1e-7 };
/** The share that such a column is given instead. */
const FIRM_SHARE = 1e-3;
const MOST_DAMPINGS = 10;
/** Doubling a variable counts as at least this share of the residual, or one that has little effect could run off. */
const LEAST_INFLUENCE = 0.1;
/** While the sum falls below this share of itself, J'J beats an update (Fletcher and Xu, 1987). */
const FAST_DECREASE = 0.8;
/** If the sum stays above this share of itself, along a line and along an arc, the residuals are large. */
const SLOW_DECREASE = { line: 0.99, arc: 0.9999 };
/** A step that is cut to less than this shows J'J to be at fault even if H has had an update since. */
const DEEP_CUT = 0.1;
/** Resets that are to be further apart than this are never brought forward. */
const FREQUENT = 2;

/** Whether H is to be J'J again at the candidate, which ends the iteration numbered `scalars.major`. */
function isResetDue(run: Run): boolean {
  const { scalars, settings, state } = run;
  if (state.subarray(firstNonlinear(run)).some((one) => one > FREE)) return false;
  const early = scalars.damped === 1 || scalars.nextObjective < FAST_DECREASE * scalars.objective;
  return scalars.major % settings.resetFrequency === 0 || (early && settings.resetFrequency <= FREQUENT);
}

/** The length of v with each variable on its own scale. */
export function scaledNorm({ columnScales }: Run, v: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < columnScales.length; j++) sum += (columnScales[j] * v[j]) ** 2;
  return Math.sqrt(sum);
}

/** Where J lacks rank, a tiny diagonal would turn the errors in the gradient into a long step that changes nothing. */
function holdDependentColumns({ factor: { values, rowStride, order }, scalars }: Run, norms: Float64Array): void {
  const least = scalars.objectiveMissing ? DEPENDENT.estimated : DEPENDENT.given;
  order.forEach((j, k) => {
    if (Math.abs(values[k * (rowStride + 1)]) < least * norms[j]) values[k * (rowStride + 1)] = FIRM_SHARE * norms[j];
  });
}

/** Factorizes J'J with the free variables first, and returns how many those are. */
function factorize(run: Run): number {
  const { objective, factor, columnNorms, magnitudes, columnScales, state, nextX } = run;
  const { count, nextJacobian: jacobian } = objective;
  const [norms] = run.scratch;
  const residual = Math.sqrt(2 * run.scalars.nextObjective);
  for (let j = 0; j < norms.length; j++) {
    norms[j] = norm(jacobian.subarray(j * count, (j + 1) * count));
    magnitudes[j] = Math.max(magnitudes[j], Math.abs(nextX[j]));
    columnNorms[j] = Math.max(columnNorms[j] / 2, norms[j]);
    columnScales[j] = Math.max(columnNorms[j], (LEAST_INFLUENCE * residual) / (magnitudes[j] || Infinity)) || 1;
  }
  const variables = Array.from(norms.keys());
  const free = variables.filter((j) => state[j] <= FREE);
  const order = [...free, ...variables.filter((j) => state[j] > FREE)];
  setDiagonal(factor, (k) => REGULARIZATION * norms[order[k]] || 1);
  factor.order.set(order);
  addRows(factor, count, (i, k) => jacobian[i + order[k] * count]);
  holdDependentColumns(run, norms);
  return free.length;
}

/**
 * For the step in the free variables, the further damping that Newton's method on 1/length predicts will bring it to
 * the radius. It is 0 if the step is short enough, and never too much.
 */
function dampingShortfall(run: Run, free: number): number {
  const { nextGradient, columnScales, scalars } = run;
  const { values, rowStride, order } = run.factor;
  const [step] = run.scratch;
  for (let k = 0; k < free; k++) step[k] = nextGradient[order[k]];
  solveUpperTransposed(free, values, rowStride, step);
  solveUpper(free, values, rowStride, step);
  for (let k = 0; k < free; k++) step[k] *= columnScales[order[k]];
  const length = norm(step, 0, free);
  if (!(length > 1.1 * scalars.radius)) return 0;
  for (let k = 0; k < free; k++) step[k] *= columnScales[order[k]] / length;
  solveUpperTransposed(free, values, rowStride, step);
  return (length / scalars.radius - 1) / norm(step, 0, free) ** 2;
}

/** Sets H to J'J at the candidate, plus the multiple of the squared scales that brings its step within the radius. */
export function setGaussNewton(run: Run): void {
  const { scalars, factor, columnScales } = run;
  const free = factorize(run);
  scalars.radius ||= scaledNorm(run, run.nextX) || Infinity;
  scalars.updates = scalars.gaussNewton = 1;
  scalars.damped = 0;
  for (let round = 0; round < MOST_DAMPINGS; round++) {
    const root = Math.sqrt(dampingShortfall(run, free));
    if (!(root > 0 && root < Infinity)) return;
    scalars.damped = 1;
    addRows(factor, columnScales.length, (i, k) => (i === k ? root * columnScales[factor.order[k]] : 0));
  }
}

/** The decrease over a step, as a share of what the linear model of f foretold. */
function agreement({ scalars, objective, problem }: Run, step: Float64Array): number {
  const { count, values, jacobian, near: changes } = objective;
  combineRows(step.length, count, jacobian, 0, count, step, changes);
  let predicted = 0;
  problem.observations?.forEach((y, i) => (predicted -= changes[i] * (values[i] - y + changes[i] / 2)));
  return (scalars.objective - scalars.nextObjective) / predicted;
}

function adjustRadius(run: Run, length: number, ratio: number): void {
  const { scalars, search } = run;
  if (scalars.radius === 0 || scalars.flat) return;
  const cutBack = scalars.step < 1 && search.trials + scalars.bent > 1;
  if (cutBack && (scalars.gaussNewton || scalars.step < DEEP_CUT)) scalars.radius = length;
  else if (scalars.bent || ratio > 0.5) {
    // Constraints can keep a damped step well inside the radius that caused the damping.
    const reach = scalars.damped && !scalars.bent ? scalars.radius : 0;
    scalars.radius = Math.max(scalars.radius, 2 * length, 2 * reach);
  }
}

/** Learns from the step to the candidate, and resets H if that is due. Returns false if H still needs its update. */
export function reviseGaussNewton(run: Run): boolean {
  const { scalars, x, nextX } = run;
  const [step] = run.scratch;
  for (let j = 0; j < step.length; j++) step[j] = nextX[j] - x[j];
  const ratio = agreement(run, step);
  adjustRadius(run, scaledNorm(run, step), ratio);
  if (!isResetDue(run)) return false;
  setGaussNewton(run);
  // With large residuals J'J lacks a term that matters, and only the update can supply it.
  const slow = scalars.nextObjective > (scalars.bent ? SLOW_DECREASE.arc : SLOW_DECREASE.line) * scalars.objective;
  return !slow || scalars.flat === 1 || Math.abs(ratio - 1) < 0.1;
}
