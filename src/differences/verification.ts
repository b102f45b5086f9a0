// Judging a caller's derivative against differences.
import { goldenFraction } from '../golden-ratio.js';
import { DIAGNOSIS, type IntervalSearch } from './interval.js';

/** `wrong` means no correct figures, by a margin that the errors of differencing cannot explain. */
export type Verdict = 'ok' | 'doubtful' | 'wrong';

/** Two figures of agreement show that a derivative was coded from the right formula. */
export const AGREEMENT = 1e-2;

/** Element j of the cheap test's direction: on the scale of x, and irregular, so that errors do not cancel. */
export function checkDirection(j: number, x: number): number {
  const spread = goldenFraction(j + 1) + 0.5;
  return (j % 2 === 0 ? spread : -spread) * (1 + Math.abs(x));
}

/** Whether a derivative agrees with an estimate whose absolute error is at most `errorBound`. */
export function agrees(claimed: number, estimate: number, errorBound: number): boolean {
  return Math.abs(claimed - estimate) <= AGREEMENT * Math.abs(estimate) + errorBound;
}

/** Judges a derivative by a finished interval search. Near a singularity the search can condemn nothing. */
export function judgeDerivative(claimed: number, search: IntervalSearch): Verdict {
  const { slope, diagnosis } = search;
  const errorBound = 10 * Math.max(search.errorBound, (2 * search.noise) / search.forward);
  if (agrees(claimed, slope, errorBound)) return 'ok';
  const someFigures = Math.abs(claimed - slope) < 0.5 * Math.max(Math.abs(claimed), Math.abs(slope));
  return someFigures || diagnosis === DIAGNOSIS.singular ? 'doubtful' : 'wrong';
}
