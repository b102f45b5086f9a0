// The quadratic program that gives a major iteration its direction, its working set and its multipliers.
import { solveSubproblem } from '../dense-qp/subproblem.js';
import type { Constraints, Outcome } from '../dense-qp/types.js';
import { norm } from '../dense-qp/vectors.js';
import { combineRows } from '../kernels/rotations.js';
import { solveElastic } from './elastic-subproblem.js';
import { chooseWeight, isViolated } from './elastic.js';
import { timesFactor } from './hessian.js';
import { violationOf } from './merit.js';
import { firstNonlinear, type Run } from './state.js';

/** The value of every constraint at the current iterate. */
export function constraintValues(run: Run, values: Float64Array): Float64Array {
  const { n, linear } = run.problem;
  values.set(run.x);
  if (linear.count > 0) combineRows(n, linear.count, linear.values, 0, linear.ld, run.x, values.subarray(n));
  values.set(run.constraints.values, firstNonlinear(run));
  return values;
}

/** The constraints on p. */
export function linearization({ problem, constraints, shiftedLower, shiftedUpper, tolerance }: Run): Constraints {
  const { count, jacobian } = constraints;
  const nonlinear = { count, values: jacobian, ld: count };
  return { n: problem.n, linear: problem.linear, nonlinear, lower: shiftedLower, upper: shiftedUpper, tolerance };
}

function shiftBounds(run: Run): void {
  const { lower, upper, shiftedLower, shiftedUpper } = run;
  const values = constraintValues(run, run.direction);
  for (let k = 0; k < values.length; k++) {
    shiftedLower[k] = lower[k] - values[k];
    shiftedUpper[k] = upper[k] - values[k];
  }
}

/**
 * The iteration limit cuts short the search for an optimal direction, but not that for a feasible one. Where the iterate
 * is `violated`, an infeasible subproblem will be replaced.
 */
function solvePlain(run: Run, violated: boolean): Outcome {
  const { gradient, factor, keptFactors: kept, direction, state, multipliers, settings, observer } = run;
  const solve = (iterationLimit: number): Outcome =>
    solveSubproblem(
      linearization(run),
      { gradient, factor, kept },
      { values: direction, state, multipliers },
      { iterationLimit, observer: observer.minorIteration, givesUp: violated },
    );
  const outcome = solve(settings.minorLimit);
  if (outcome.status !== 'iteration-limit' || outcome.infeasibilities === 0) return outcome;
  const again = solve(Math.max(settings.minorLimit, 50 + 10 * state.length));
  return { ...again, iterations: outcome.iterations + again.iterations };
}

/** Solves the plain subproblem if that will do, and otherwise the elastic one. */
export function findDirection(run: Run): Outcome {
  const { scalars } = run;
  shiftBounds(run);
  const violated = isViolated(run);
  if (!violated || violationOf(run, run.constraints.values) <= scalars.elasticUntil) scalars.elasticUntil = 0;
  let outcome = scalars.elasticUntil > 0 ? undefined : solvePlain(run, violated);
  scalars.minors = outcome?.iterations ?? 0;
  const elastic = !outcome || (violated && (outcome.status === 'infeasible' || outcome.infeasibilities > 0));
  if (!outcome || elastic) {
    chooseWeight(run);
    outcome = solveElastic(run);
    scalars.minors += outcome.iterations;
    scalars.estimatesStale = 1;
  }
  scalars.elastic = elastic ? 1 : 0;
  scalars.subproblems++;
  scalars.totalMinors += scalars.minors;
  scalars.curvature = norm(timesFactor(run, run.direction, run.scratch[0])) ** 2;
  run.observer.subproblemSolved?.();
  return outcome;
}
