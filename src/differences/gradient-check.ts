// The cheap and the element-by-element checks of a gradient, for a solver that can call its function.
import { firstTrialInterval, selectInterval } from './interval.js';
import { agrees, checkDirection, judgeDerivative, type Verdict } from './verification.js';

/** A function, with the value and gradient that it claims at x. */
export interface ClaimedGradient {
  readonly x: Float64Array;
  readonly value: number;
  readonly gradient: Float64Array;
  /** The relative error in 1 + |f|. */
  readonly precision: number;
  readonly valueAt: (x: Float64Array) => number;
}

export interface DerivativeCheck {
  readonly claimed: number;
  readonly estimate: number;
  readonly interval: number;
  readonly verdict: Verdict;
}

/** A difference over more than this share of 1 + |x| says little of the derivative at x, however noisy the function. */
const LONGEST_SHARE = 0.1;

function checkAlong(
  { value, precision }: ClaimedGradient,
  claimed: number,
  origin: number,
  valueAt: (offset: number) => number,
): DerivativeCheck {
  const firstTrial = firstTrialInterval(origin, precision);
  const largestTrial = LONGEST_SHARE * (1 + Math.abs(origin));
  const search = selectInterval({ value, precision, firstTrial, largestTrial }, valueAt);
  const check = {
    claimed,
    estimate: search.slope,
    interval: search.central,
    verdict: judgeDerivative(claimed, search),
  };
  if (check.verdict !== 'wrong') return check;
  // A noisy function gets long intervals. If a shorter one moves the estimate much, truncation may be all that is wrong.
  const interval = search.central / 10;
  const estimate = (valueAt(interval) - valueAt(-interval)) / (2 * interval);
  const drift = Math.abs(estimate - search.slope);
  if (!(Math.abs(claimed - estimate) <= drift)) return check;
  return {
    claimed,
    estimate,
    interval,
    verdict: agrees(claimed, estimate, search.noise / interval) ? 'ok' : 'doubtful',
  };
}

/** Checks the slope along one direction. That takes one evaluation, and more only to confirm a disagreement. */
export function checkDirectionalDerivative(claim: ClaimedGradient, work: Float64Array): DerivativeCheck {
  const { x, value, gradient, precision } = claim;
  const interval = Math.sqrt(precision);
  let claimed = 0;
  const valueAt = (offset: number): number => {
    let slope = 0;
    for (let j = 0; j < x.length; j++) {
      const direction = checkDirection(j, x[j]);
      work[j] = x[j] + offset * direction;
      slope += gradient[j] * direction;
    }
    claimed = slope;
    return claim.valueAt(work);
  };
  const estimate = (valueAt(interval) - value) / interval;
  if (agrees(claimed, estimate, 2 * interval * (1 + Math.abs(value))))
    return { claimed, estimate, interval, verdict: 'ok' };
  return checkAlong(claim, claimed, 0, valueAt);
}

/** Checks element j. `work` must hold x, and does again afterwards. */
export function checkElement(claim: ClaimedGradient, j: number, work: Float64Array): DerivativeCheck {
  const check = checkAlong(claim, claim.gradient[j], claim.x[j], (offset) => {
    work[j] = claim.x[j] + offset;
    return claim.valueAt(work);
  });
  work[j] = claim.x[j];
  return check;
}
