// The major iterations of sparse sequential quadratic programming.
// P. Gill, W. Murray and M. Saunders, SNOPT: an SQP algorithm for large-scale constrained optimization, 1997.
import { findDirection } from './direction.js';
import { largestElasticGap, multiplierSize } from './optimality.js';
import { Recovery } from './recovery.js';
import { reportMajor } from './result.js';
import type { Run } from './run.js';
import { searchLine } from './search.js';
import type { SparseSqpStatus } from './types.js';

/** Iterates from an evaluated point that satisfies the linear rows, until there is a reason to stop. */
export function iterate(run: Run): SparseSqpStatus {
  const { settings, functions, elastic } = run;
  const recovery = new Recovery(run);
  for (;;) {
    let failure = findDirection(run, recovery.minorLimit);
    if (!failure && recovery.sharpenDifferences()) continue;
    if (!failure && solvesElasticProblem(run)) {
      failure = elastic.raise() ? findDirection(run, recovery.minorLimit) : infeasibleIfSettled(run);
    }
    const { feasible, optimal } = run.measures;
    const solved = feasible && (optimal || functions.sign === 0);
    const curvature = run.quasiNewton.curvature(run.subproblem.step);
    run.merit.aim(run.point, run.subproblem, curvature, elastic.rowWeights);
    const status = solved
      ? 'optimal'
      : (failure ?? (run.majors >= settings.majorIterationLimit ? 'major-limit' : undefined));
    reportMajor(run, status !== undefined);
    if (status) return status;

    const search = searchLine(run);
    if (search.alpha > 0) takeStep(run, search.alpha);
    if (search.diverging) return 'diverging';
    const end = recovery.after(search);
    if (end) return end;
  }
}

function takeStep(run: Run, alpha: number): void {
  const { point, trial } = run;
  run.acceptTrial();
  run.majors++;
  run.lastStep = alpha;
  run.merit.advance(Math.min(alpha, 1));
  run.quasiNewton.update(point, trial, alpha);
  run.subproblem.advance(alpha);
}

/** How far an infeasible iterate is from being optimal for the elastic problem; infinite if that is not in question. */
export function elasticOptimality({ model, point, subproblem, elastic, measures, lastQp }: Run): number {
  if (lastQp?.status !== 'elastic-optimal' || measures.feasible) return Infinity;
  const gap = largestElasticGap(model, point, subproblem.multipliers, elastic.rowWeights);
  return Math.max(measures.optimality, gap / multiplierSize(subproblem.multipliers));
}

/** Accuracy is wasted on a weight that is about to be raised, so the test starts loose and tightens with each raise. */
function solvesElasticProblem(run: Run): boolean {
  const tolerance = Math.max(run.settings.majorOptimalityTolerance, 0.03 * 0.3 ** run.elastic.raises);
  return elasticOptimality(run) <= tolerance;
}

function infeasibleIfSettled(run: Run): SparseSqpStatus | undefined {
  return elasticOptimality(run) <= run.settings.majorOptimalityTolerance ? 'nonlinear-infeasible' : undefined;
}
