// Which constraint to delete at a stationary point.
import { gainOf, multiplierScale, termSize } from './evaluate.js';
import { FREE, HELD, NONE } from './types.js';
import type { Workspace } from './workspace.js';

/** The size below which the multiplier of constraint j, times its norm, counts as zero. */
function zeroFor(w: Workspace, j: number, scale: number): number {
  return w.noise * (j < w.n && w.infeasibilities === 0 ? Math.max(scale, termSize(w, j)) : scale);
}

/** The constraint with a multiplier of the wrong sign whose edge is steepest, or `NONE`. */
export function worstMultiplier(w: Workspace, refused: readonly number[], weights: Float64Array | undefined): number {
  const scale = multiplierScale(w);
  const zero = w.noise * scale;
  let worst = NONE;
  let steepest = 0;
  for (let j = 0, end = w.n + w.m; j < end; j++) {
    const gain = gainOf(w, j);
    if (gain <= zero) continue;
    const slope = weights ? Math.abs(w.multipliers[j]) / Math.sqrt(weights[j]) : gain;
    if ((worst !== NONE && slope <= steepest) || gain <= zeroFor(w, j, scale) || refused.includes(j)) continue;
    worst = j;
    steepest = slope;
  }
  return worst;
}

/** The inequalities of the working set whose multipliers are wrong in sign, or with `orZero` not clearly right. */
export function doubtfulMultipliers(w: Workspace, orZero: boolean): number[] {
  const scale = multiplierScale(w);
  const found: number[] = [];
  for (let j = 0, end = w.n + w.m; j < end; j++) {
    const zero = zeroFor(w, j, scale);
    if (orZero ? gainOf(w, j) >= -zero : gainOf(w, j) > zero) found.push(j);
  }
  return found;
}

/** The elastic constraint whose violation would lower the sum of infeasibilities fastest, or `NONE`. */
export function dearestConstraint(w: Workspace, refused: readonly number[]): number {
  const { state } = w.set;
  let dearest = NONE;
  let largest = w.noise * multiplierScale(w);
  for (let j = w.settings.firstElastic, end = w.n + w.m; j < end; j++) {
    if (state[j] <= FREE || state[j] === HELD) continue;
    const gain = (Math.abs(w.multipliers[j]) - w.penalty(j)) * w.norms[j];
    if (gain <= largest || refused.includes(j)) continue;
    dearest = j;
    largest = gain;
  }
  return dearest;
}
