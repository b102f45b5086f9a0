// What to try when the line search finds no better point, and what to conclude when nothing is left.
import { findDerivatives } from './differences.js';
import { isWeightExhausted, preferElastic, raiseWeight } from './elastic.js';
import { seekEscape } from './escape.js';
import { isDifferencing, reopen } from './evaluation.js';
import { restartHessian } from './hessian.js';
import { restartMerit } from './merit.js';
import { scaleVindicated } from './scale-trial.js';
import { Phase, finish, type Run } from './state.js';

/** Estimates the missing derivatives again at the current iterate, and from now on, by central differences. */
export function switchToCentral(run: Run): void {
  run.scalars.central = 1;
  reopen(run);
  findDerivatives(run);
}

export function recover(run: Run): void {
  const { scalars } = run;
  scalars.stalls = 0;
  if (scaleVindicated(run, 0)) return;
  if (isDifferencing(run) && !scalars.centralAtX) return switchToCentral(run);
  if (scalars.firstOrder) return finish(run, 'not-converged');
  scalars.step = 0;
  scalars.phase = Phase.iterate;
  if (scalars.elastic && !isWeightExhausted(run)) return raiseWeight(run, 100);
  if (!scalars.elastic && preferElastic(run)) return;
  if (scalars.restarts > 0 || scalars.updates === 0)
    return scalars.elastic ? seekEscape(run) : finish(run, 'no-progress');
  scalars.restarts++;
  restartHessian(run);
  restartMerit(run);
}
