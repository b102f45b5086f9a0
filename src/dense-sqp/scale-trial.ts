// A Hessian that was scaled up at its first update gives short steps in the directions that it has not seen, and these
// could pass for convergence. So before success is declared, one line search is made with the scale taken back. If that
// gains nothing, the scale is restored and the point stands.
import { norm } from '../dense-qp/vectors.js';
import { scaleFactor } from './factor.js';
import { Phase, type Run } from './state.js';

/** A smaller scale cannot hide much. */
const LEAST_SCALE = 20;

/** The change in the objective that the Optimality Tolerance calls negligible. */
function negligible({ settings, scalars }: Run): number {
  return settings.optimalityTolerance * (1 + Math.abs(scalars.objective));
}

function iterateWithScale({ factor, scalars }: Run, scale: number): void {
  scaleFactor(factor, Math.sqrt(scale));
  scalars.step = 0;
  scalars.phase = Phase.iterate;
}

/** Starts the test if an unscaled Hessian would promise both a clear step and a clear gain. Returns whether it did. */
export function beginScaleTest(run: Run, reducedGradient: number): boolean {
  const { scalars, settings } = run;
  const least = Math.max(Math.sqrt(negligible(run)), Math.sqrt(settings.optimalityTolerance) * (1 + norm(run.x)));
  if (scalars.scaleLeft < LEAST_SCALE || reducedGradient <= least || scalars.major >= settings.majorLimit) return false;
  scalars.scaleOnTest = scalars.scaleLeft;
  scalars.scaleLeft = 0;
  iterateWithScale(run, 1 / scalars.scaleOnTest);
  return true;
}

/** Restores the scale if it is on test and the search can gain only a negligible amount. Returns whether it did. */
export function scaleVindicated(run: Run, gain: number): boolean {
  const { scalars } = run;
  if (scalars.scaleOnTest === 0 || gain > negligible(run)) return false;
  iterateWithScale(run, scalars.scaleOnTest);
  scalars.scaleOnTest = 0;
  return true;
}
