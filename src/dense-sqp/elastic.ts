// When subproblems are elastic, and with what weight on the violations. The weight grows while they fall slowly, so the
// iterates approach either the feasible region or a point of least violation.
import { ABOVE, BELOW } from '../dense-qp/types.js';
import { norm } from '../dense-qp/vectors.js';
import { dot } from '../kernels/vector.js';
import { excess, violationOf } from './merit.js';
import { firstNonlinear, type Run } from './state.js';
import { rowRounding } from './vectors.js';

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

/** Sets the weight for the subproblem that is about to be solved. It never falls while subproblems stay elastic. */
export function chooseWeight(run: Run): void {
  const { scalars } = run;
  scalars.elasticWeight = Math.max(scalars.elastic ? scalars.elasticWeight : 0, FIRST_WEIGHT * balancedWeight(run));
}

export function raiseWeight({ scalars }: Run, factor: number): void {
  scalars.elasticWeight *= factor;
}

/** Whether a constraint misses its tolerance by more than rounding can explain. */
export function isViolated(run: Run): boolean {
  const { count, values, jacobian } = run.constraints;
  return values.some((value, i) => {
    const beyond = Math.abs(excess(run, i, value)) - run.settings.nonlinearTolerance;
    return beyond > 0 && beyond > rowRounding(jacobian, count, i, run.x);
  });
}

/** Whether the direction owes its length to the violated constraints. If it were the objective, -g'p would be p'Hp. */
export function isForced({ x, gradient, direction, scalars }: Run): boolean {
  return -dot(x.length, gradient, direction) < scalars.curvature / 2;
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

/** Marks the nonlinear constraints that the current iterate violates. */
export function markViolations(run: Run): void {
  const { constraints, settings, state } = run;
  const first = firstNonlinear(run);
  for (let i = 0; i < constraints.count; i++) {
    const beyond = excess(run, i, constraints.values[i]);
    if (Math.abs(beyond) > settings.nonlinearTolerance) state[first + i] = beyond < 0 ? BELOW : ABOVE;
  }
}
