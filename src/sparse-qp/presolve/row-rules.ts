// Rows that can go: empty, singleton, redundant and forcing ones, and equations in two variables.
import { AT_LOWER, AT_UPPER } from '../types.js';
import { EITHER } from './history.js';
import { SAME, type ShrinkingLp } from './shrinking-lp.js';

/** A variable is not solved for if its coefficient is smaller than this beside the other's. */
const LEAST_RATIO = 1e-3;

export function reduceRow(lp: ShrinkingLp, i: number): void {
  const { matrix } = lp;
  lp.unseen[i] = 0;
  if (matrix.rowLength[i] === 1) return absorbSingleton(lp, i);
  lp.measureRow(i);
  const [lower, upper] = [lp.lower[lp.n + i], lp.upper[lp.n + i]];
  const least = lp.leastInfinite[i] > 0 ? -Infinity : lp.least[i];
  const greatest = lp.greatestInfinite[i] > 0 ? Infinity : lp.greatest[i];
  const tolerance = lp.feasibilityTolerance;
  if (least > upper + tolerance || greatest < lower - tolerance) lp.abandoned = true;
  else if (matrix.rowLength[i] === 0 || (least >= lower - SAME && greatest <= upper + SAME)) lp.dropRow(i);
  else if (least >= upper - SAME) force(lp, i, AT_UPPER);
  else if (greatest <= lower + SAME) force(lp, i, AT_LOWER);
  else if (matrix.rowLength[i] === 2 && lower === upper) solveDoubleton(lp, i);
}

/** Turns a row with one entry into bounds on its variable. */
function absorbSingleton(lp: ShrinkingLp, i: number): void {
  const { matrix, lower, upper } = lp;
  const e = matrix.firstInRow[i];
  const [j, a, slack] = [matrix.column[e], matrix.value[e], lp.n + i];
  const low = (a > 0 ? lower[slack] : upper[slack]) / a;
  const high = (a > 0 ? upper[slack] : lower[slack]) / a;
  if (Math.max(low - upper[j], lower[j] - high) * Math.abs(a) > lp.feasibilityTolerance) lp.abandoned = true;
  const margin = SAME / Math.max(1, Math.abs(a));
  const sides = (low > lower[j] + margin ? 1 << AT_LOWER : 0) | (high < upper[j] - margin ? 1 << AT_UPPER : 0);
  if (sides !== 0) lp.history.singletonRow(e, sides);
  if (sides & (1 << AT_LOWER)) lower[j] = Math.min(low, upper[j]);
  if (sides & (1 << AT_UPPER)) upper[j] = Math.max(high, lower[j]);
  lp.dropRow(i);
  if (upper[j] - lower[j] <= 1e-3 * margin) lp.fixColumn(j, EITHER);
  else if (sides !== 0) lp.touchColumn(j);
}

/** The row reaches its bound on this side only with every variable at one of its own. */
function force(lp: ShrinkingLp, i: number, side: number): void {
  const { matrix } = lp;
  const entries: number[] = [];
  for (let e = matrix.firstInRow[i]; e >= 0; e = matrix.right[e]) {
    const j = matrix.column[e];
    if (lp.lower[j] === lp.upper[j]) lp.fixColumn(j, EITHER);
    else entries.push(e);
  }
  lp.history.forcingRow(i, side);
  lp.dropRow(i);
  for (const e of entries) {
    const rising = matrix.value[e] > 0 === (side === AT_LOWER);
    lp.fixColumn(matrix.column[e], rising ? AT_UPPER : AT_LOWER);
  }
}

/** Eliminates the variable with the shorter column, whose bounds pass to the other. */
function solveDoubleton(lp: ShrinkingLp, i: number): void {
  const { firstInRow, right, column, value, columnLength } = lp.matrix;
  const first = firstInRow[i];
  const second = right[first];
  const ratio = Math.abs(value[first] / value[second]);
  const shorter = columnLength[column[second]] - columnLength[column[first]] || ratio - 1;
  const pivot = ratio >= LEAST_RATIO && (shorter >= 0 || ratio > 1 / LEAST_RATIO) ? first : second;
  const j = column[pivot];
  if (lp.lower[j] === lp.upper[j]) return lp.fixColumn(j, EITHER);
  lp.substitute(pivot, lp.lower[j], lp.upper[j]);
  absorbSingleton(lp, i);
}
