// The optimality test in the caller's units. Scaling changes both the reduced costs and the norm of the multipliers,
// so a point can pass the test on the scaled problem and fail it on the figures that the caller gets.
import type { Tableau } from '../tableau.js';
import { SUPERBASIC } from '../types.js';

/** Sizes of scaled reduced costs: the least of each kind, or Infinity if there is none. */
export interface Overlooked {
  /** Those that fail the test. */
  readonly failing: number;
  /** Those of nonbasic variables that pass only because the multipliers are large. */
  readonly doubtful: number;
}

/** Judges fresh reduced costs. The tableau's variables are the caller's divided by `scales`. */
export function checkUnscaled(tableau: Tableau, scales: Float64Array): Overlooked {
  const { m, n, multipliers, reduced, state, x, lower, upper, run } = tableau;
  const { optimalityTolerance } = run.settings;
  let sum = 0;
  for (let i = 0; i < m; i++) sum += Math.abs(multipliers.values[i]) / scales[n + i];
  const allowance = optimalityTolerance * Math.max(1, sum / Math.sqrt(Math.max(1, m)));
  let failing = Infinity;
  let doubtful = Infinity;
  for (let j = 0; j < reduced.length; j++) {
    if (reduced[j] > 0 ? x[j] <= lower[j] : x[j] >= upper[j]) continue;
    const size = Math.abs(reduced[j]);
    if (size > allowance * scales[j]) failing = Math.min(failing, size);
    else if (state[j] < SUPERBASIC && size > optimalityTolerance * Math.max(1, scales[j])) {
      doubtful = Math.min(doubtful, size);
    }
  }
  return { failing, doubtful };
}
