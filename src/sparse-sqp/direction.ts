// Finds the search direction, solving the subproblem again for as long as its answer calls for a change in it.
import type { SparseQpResult, SparseQpSettings } from '../sparse-qp/types.js';
import { measure } from './optimality.js';
import { failureOf } from './qp-settings.js';
import type { Run } from './run.js';
import type { SparseSqpStatus } from './types.js';

/** Leaves the step and multipliers in `run.subproblem` and judges the iterate by them; or returns a final status. */
export function findDirection(run: Run, minorLimit: number): SparseSqpStatus | undefined {
  const { model, point, subproblem, functions } = run;
  subproblem.linearize(point, functions.sign);
  let result: SparseQpResult;
  do {
    const { basis } = run;
    run.basis = 'warm';
    result = subproblem.solveWithin(minorLimit, {
      hessian: run.quasiNewton.hessian,
      settings: currentSettings(run),
      cold: basis === 'cold',
      crashRows: basis === 'crash-rows',
    });
  } while (changesSubproblem(run, result));

  run.lastQp = result;
  if (result.status === 'unbounded') run.unboundedVariable = -1;
  model.reducedCosts(point, functions.sign, subproblem.multipliers, run.reducedCosts);
  run.measures = measure(model, point, run.reducedCosts, run.settings);
  run.notes.subproblemInfeasible ||= result.status === 'elastic-optimal';
  run.notes.subproblemWeak = result.weak;
  run.notes.subproblemTruncated = result.status === 'iteration-limit' && !subproblem.exhausted;
  return run.notes.subproblemTruncated ? undefined : failureOf(result.status);
}

function currentSettings({ settings, elastic, measures, tightening }: Run): Partial<SparseQpSettings> {
  // A subproblem that is solved no better than the iterate already is would give no step at all.
  const needed = 0.01 * Math.max(measures.optimality, settings.majorOptimalityTolerance);
  return {
    feasibilityTolerance: tightening * settings.minorFeasibilityTolerance,
    optimalityTolerance: tightening * Math.min(settings.minorOptimalityTolerance, needed),
    elasticMode: elastic.active ? 'always' : 'never',
    elasticWeight: elastic.weight,
  };
}

/** Makes the change that this answer calls for, if there is one left to make. */
function changesSubproblem(run: Run, { status }: SparseQpResult): boolean {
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
      subproblem.advance(1);
      // A ray may come of a Hessian that has become nearly singular, or of too cheap a violation.
      return quasiNewton.restart() || (elastic.active && elastic.raise());
    case 'indefinite':
    case 'hessian-not-finite':
      subproblem.advance(1);
      return quasiNewton.restart();
    default:
      return false;
  }
}
