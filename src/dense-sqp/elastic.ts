// The subproblem for an iterate at which the linearized constraints cannot be met, or only by an absurd step:
//
//   minimize g'p + p'Hp/2 + weight |v|^2 / 2   subject to   lower <= c + Jp + v <= upper   and the linear constraints.
//
// It is always feasible. The weight grows while the violation falls slowly, so the iterates approach either the feasible
// region or a point of least violation.
import { solveSubproblem } from '../dense-qp/subproblem.js';
import { ABOVE, AT_LOWER, AT_UPPER, BELOW, FREE, type Outcome } from '../dense-qp/types.js';
import { checkDirection } from '../differences/verification.js';
import { excess, violationOf } from './merit.js';
import { firstNonlinear, type Run } from './state.js';
import { norm } from './vectors.js';

/** Weights, as multiples of the one at which the constraints pull as hard as the objective. */
const FIRST_WEIGHT = 100;
const LAST_WEIGHT = 1e9;

function balancedWeight(run: Run): number {
  const { count, values, jacobian } = run.constraints;
  const violation = violationOf(run, values);
  let squares = 0;
  for (let i = 0; i < count; i++) {
    if (excess(run, i, values[i]) !== 0) for (let k = i; k < jacobian.length; k += count) squares += jacobian[k] ** 2;
  }
  return (1 + norm(run.gradient)) / (violation * Math.max(Math.sqrt(squares), violation / (1 + norm(run.x))));
}

/** Whether the weight is so large that the objective no longer matters. */
export function isWeightExhausted(run: Run): boolean {
  return !(run.scalars.elasticWeight < LAST_WEIGHT * balancedWeight(run));
}

export function raiseWeight({ scalars }: Run, factor: number): void {
  scalars.elasticWeight *= factor;
}

export function isViolated(run: Run): boolean {
  const { constraints, settings } = run;
  return constraints.values.some((value, i) => Math.abs(excess(run, i, value)) > settings.nonlinearTolerance);
}

/** Asks for elastic subproblems until the violation has fallen well below what it is. False if there is none. */
export function preferElastic(run: Run): boolean {
  if (!isViolated(run)) return false;
  run.scalars.elasticUntil = violationOf(run, run.constraints.values) / 2;
  return true;
}

/** The share of the violation that the linearized constraints lose over the whole step. */
export function predictedProgress(run: Run): number {
  const { values, near } = run.constraints;
  const first = firstNonlinear(run);
  for (let i = 0; i < values.length; i++) near[i] = values[i] + run.direction[first + i];
  return 1 - violationOf(run, near) / violationOf(run, values);
}

/** A copy of a vector over the constraints, with `filler` for the bounds of v. */
function widened<Vector extends Float64Array | Int32Array>(
  from: Vector,
  to: Vector,
  n: number,
  filler: number,
): Vector {
  to.fill(filler).set(from.subarray(0, n));
  to.set(from.subarray(n), n + to.length - from.length);
  return to;
}

function narrow(from: Float64Array | Int32Array, to: Float64Array | Int32Array, n: number): void {
  to.set(from.subarray(0, n));
  to.set(from.subarray(n + from.length - to.length), n);
}

/** The limit for a subproblem that must be solved to the end, so that running out is never taken for infeasibility. */
export function ampleLimit({ settings, state }: Run): number {
  return Math.max(settings.minorLimit, 50 + 10 * state.length);
}

/** At a start where every gradient vanishes, as the origin often is, only an arbitrary slope can suggest a direction. */
function breakSymmetry({ scalars, gradient, constraints, x }: Run, slope: Float64Array): void {
  const isZero = (vector: Float64Array): boolean => vector.every((element) => element === 0);
  if (scalars.major > 0 || !isZero(gradient) || !isZero(constraints.jacobian)) return;
  for (let j = 0; j < x.length; j++) slope[j] = -checkDirection(j, x[j]) / 10;
}

/** Solves for (p, v), and leaves the results where those of a plain subproblem would be. */
export function solveElastic(run: Run): Outcome {
  const { problem, scalars, settings, factor, constraints, state } = run;
  const { n, linear, nonlinearCount: count } = problem;
  const [size, total, first] = [n + count, state.length + count, firstNonlinear(run)];
  scalars.elasticWeight = Math.max(scalars.elastic ? scalars.elasticWeight : 0, FIRST_WEIGHT * balancedWeight(run));

  const [rows, jacobian] = [new Float64Array(linear.count * size), new Float64Array(count * size)];
  for (let j = 0; j < n; j++)
    rows.set(linear.values.subarray(j * linear.ld, j * linear.ld + linear.count), j * linear.count);
  jacobian.set(constraints.jacobian);
  // v comes first in the factor, since it is never fixed.
  const [r, order] = [new Float64Array(size * size), new Int32Array(size)];
  for (let i = 0; i < count; i++) {
    jacobian[i + (n + i) * count] = 1;
    r[i * size + i] = Math.sqrt(scalars.elasticWeight);
    order[i] = n + i;
    const beyond = excess(run, i, constraints.values[i]);
    state[first + i] = beyond < 0 ? AT_LOWER : beyond > 0 ? AT_UPPER : Math.max(FREE, state[first + i]);
  }
  order.set(factor.order, count);
  for (let i = 0; i < n; i++) {
    r.set(factor.values.subarray(i * factor.rowStride + i, i * factor.rowStride + n), (count + i) * (size + 1));
  }
  const wide = (vector: Float64Array, filler: number): Float64Array =>
    widened(vector, new Float64Array(total), n, filler);
  const gradient = new Float64Array(size);
  gradient.set(run.gradient);
  breakSymmetry(run, gradient);
  const point = {
    values: new Float64Array(total),
    state: widened(state, new Int32Array(total), n, FREE),
    multipliers: new Float64Array(total),
  };
  const outcome = solveSubproblem(
    {
      n: size,
      linear: { count: linear.count, values: rows, ld: linear.count },
      nonlinear: { count, values: jacobian, ld: count },
      lower: wide(run.shiftedLower, -Infinity),
      upper: wide(run.shiftedUpper, Infinity),
      tolerance: wide(run.tolerance, settings.nonlinearTolerance),
    },
    { gradient, factor: { values: r, rowStride: size, columnStride: 1, order } },
    point,
    { iterationLimit: ampleLimit(run), observer: run.observer.minorIteration },
  );
  narrow(point.values, run.direction, n);
  narrow(point.state, state, n);
  narrow(point.multipliers, run.multipliers, n);
  for (let i = 0; i < count; i++) run.direction[first + i] -= point.values[n + i];
  return outcome;
}

/** Marks the nonlinear constraints that the current iterate violates. */
export function markViolations(run: Run): void {
  const { constraints, settings, state } = run;
  const first = firstNonlinear(run);
  for (let i = 0; i < constraints.count; i++) {
    const beyond = excess(run, i, constraints.values[i]);
    if (Math.abs(beyond) > settings.nonlinearTolerance) state[first + i] = beyond < 0 ? BELOW : ABOVE;
  }
}
