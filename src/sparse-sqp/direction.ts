// Finds the search direction, solving the subproblem again for as long as its answer calls for a change in it.
import { SUPERBASIC, type SparseQpSettings } from '../sparse-qp/types.js';
import { solveByBestMethod } from './methods.js';
import { largestGap, measure } from './optimality.js';
import { failureOf } from './qp-settings.js';
import type { Run } from './run.js';
import { shrinkLargeRows } from './scaling.js';
import type { Answer } from './subproblem.js';
import type { SparseSqpStatus } from './types.js';

/** Leaves the step and multipliers in `run.subproblem` and judges the iterate by them; or returns a final status. */
export function findDirection(run: Run, minorLimit: number): SparseSqpStatus | undefined {
  const { subproblem } = run;
  let result = solveSubproblem(run, minorLimit);
  if (['ill-conditioned', 'singular-basis', 'infeasible'].includes(result.status)) {
    // The linear rows are known to be feasible, so any of these is numerical trouble.
    shrinkLargeRows(run);
    run.quasiNewton.restart();
    subproblem.clear();
    run.basis = 'cold';
    result = solveSubproblem(run, minorLimit);
  }
  run.lastQp = result;
  judge(run);
  run.notes.subproblemInfeasible ||= result.status === 'elastic-optimal';
  run.notes.subproblemWeak = result.weak;
  run.notes.subproblemTruncated = result.status === 'iteration-limit' && !subproblem.exhausted;
  return isUsable(run, result) ? undefined : failureOf(result.status);
}

function solveSubproblem(run: Run, minorLimit: number): Answer {
  run.subproblem.linearize(run.point, run.functions.sign);
  for (;;) {
    const { basis } = run;
    run.basis = 'warm';
    const result = solveByBestMethod(run.subproblem, minorLimit, {
      hessian: run.quasiNewton.hessian,
      settings: currentSettings(run),
      cold: basis === 'cold',
      crashRows: basis === 'crash-rows',
    });
    if (!changesSubproblem(run, result)) return result;
  }
}

/** Measures the iterate by the subproblem's multipliers, unless others prove it optimal. */
export function judge(run: Run): void {
  const { model, point, subproblem, functions } = run;
  const provenBy = (multipliers: Float64Array): boolean => {
    model.reducedCosts(point, functions.sign, multipliers, run.reducedCosts);
    run.measures = measure(model, point, run.reducedCosts, run.settings);
    return run.measures.feasible && run.measures.optimal;
  };
  // With no objective, zeros do for any feasible point. A warm start's own may succeed where new ones just fail.
  const others = functions.sign === 0 ? new Float64Array(model.problem.m) : run.givenMultipliers;
  run.givenMultipliers = undefined;
  if (others && others.every(Number.isFinite) && provenBy(others)) subproblem.multipliers.set(others);
  else provenBy(subproblem.multipliers);
}

/** Whether a subproblem that ended short of its solution has still left a step that is worth trying. */
function isUsable(run: Run, { status }: Answer): boolean {
  // Early subproblems can want more superbasics than the solution has.
  if (status === 'superbasic-limit') return !subspaceIsSpent(run);
  if (status !== 'unbounded') return run.notes.subproblemTruncated;
  run.unboundedVariable = run.subproblem.findRay();
  return run.unboundedVariable < 0;
}

/** Whether nearly all that is left to gain needs more superbasic variables. */
function subspaceIsSpent({ model, point, subproblem, reducedCosts, measures, settings }: Run): boolean {
  const inside = reducedCosts.map((cost, j) => (subproblem.states[j] >= SUPERBASIC ? cost : 0));
  const nearlyFeasible = measures.feasibility <= Math.sqrt(settings.majorFeasibilityTolerance);
  return nearlyFeasible && largestGap(model, point, inside) <= 0.01 * largestGap(model, point, reducedCosts);
}

function currentSettings({
  model,
  settings,
  elastic,
  measures,
  tightening,
  subproblem,
}: Run): Partial<SparseQpSettings> {
  // A subproblem that is solved no better than the iterate already is would give no step at all.
  // Its reduced costs are those of the problem times the scales, and it is the unscaled ones that must be small.
  const leastScale = subproblem.scales.reduce((least, scale) => Math.min(least, scale), 1);
  const needed = 0.01 * leastScale * Math.max(measures.optimality, settings.majorOptimalityTolerance);
  return {
    feasibilityTolerance: tightening * settings.minorFeasibilityTolerance,
    optimalityTolerance: tightening * Math.min(settings.minorOptimalityTolerance, needed),
    // A long step to the minimizer is no ray, and the line search will shorten it.
    unboundedStep: Number.MAX_VALUE,
    // The Hessian is definite, so solutions can differ in linear variables only.
    detectWeak: model.nonlinearVariables < model.problem.n,
    elasticMode: elastic.active ? 'always' : 'never',
    elasticWeight: elastic.active ? elastic.weight : elastic.firstWeight,
  };
}

/** Makes the change that this answer calls for, if there is one left to make. */
function changesSubproblem(run: Run, { status }: Answer): boolean {
  const { elastic, quasiNewton, notes, model, subproblem } = run;
  const mayStart = !elastic.active && model.problem.nonlinearRows > 0;
  switch (status) {
    case 'optimal':
      if (!mayStart || !elastic.multipliersTooLarge) return false;
      elastic.start('large-multipliers');
      return true;
    case 'infeasible':
      notes.subproblemInfeasible = true;
      if (run.tightening < 1) run.tightening = 1;
      else if (mayStart) elastic.start('infeasible');
      else return false;
      return true;
    case 'unbounded':
      notes.subproblemUnbounded = true;
      // A ray may come of a Hessian that has become nearly singular, or of too cheap a violation.
      if (!quasiNewton.restart() && !(elastic.active && subproblem.findRay() < 0 && elastic.raise())) return false;
      subproblem.advance(1);
      return true;
    case 'indefinite':
    case 'hessian-not-finite':
      subproblem.advance(1);
      return quasiNewton.restart();
    default:
      return false;
  }
}
