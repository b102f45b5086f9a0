// The major iterations of sparse sequential quadratic programming.
// P. Gill, W. Murray and M. Saunders, SNOPT: an SQP algorithm for large-scale constrained optimization, 1997.
import { findDirection, judge } from './direction.js';
import { Recovery } from './recovery.js';
import { reportMajor } from './result.js';
import type { Run } from './run.js';
import { searchLine } from './search.js';
import type { SparseSqpStatus } from './types.js';

/** Iterates from an evaluated point that satisfies the linear rows, until there is a reason to stop. */
export function iterate(run: Run): SparseSqpStatus {
  const { subproblem, elastic, merit, quasiNewton } = run;
  const recovery = new Recovery(run);
  for (;;) {
    let failure = findDirection(run, recovery.minorLimit);
    if (!failure && recovery.sharpenDifferences()) continue;
    if (!failure && elastic.wantsRaise && elastic.raise()) failure = findDirection(run, recovery.minorLimit);
    merit.aim(run.point, subproblem, quasiNewton.curvature(subproblem.step), elastic.rowWeights);

    const status = finalStatus(run, failure);
    reportMajor(run, status !== undefined);
    if (status) return status;

    const search = searchLine(run);
    if (search.diverging || recovery.isProgress(search)) takeStep(run, search.alpha);
    else if (!recovery.tryRemedy(search)) return recovery.verdict(search);
    if (search.diverging) {
      judge(run);
      return 'diverging';
    }
  }
}

function finalStatus(run: Run, failure: SparseSqpStatus | undefined): SparseSqpStatus | undefined {
  if (run.measures.feasible && run.measures.optimal) return 'optimal';
  if (failure) return failure;
  if (run.elastic.provesInfeasible) return 'nonlinear-infeasible';
  return run.majors >= run.settings.majorIterationLimit ? 'major-limit' : undefined;
}

function takeStep(run: Run, alpha: number): void {
  const { point, trial } = run;
  run.noteViolation();
  run.acceptTrial();
  run.majors++;
  run.lastStep = alpha;
  run.merit.advance(Math.min(alpha, 1));
  run.quasiNewton.update(point, trial, alpha);
  run.subproblem.advance(alpha);
}
