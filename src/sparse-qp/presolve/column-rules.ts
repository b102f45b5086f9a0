// Columns that can go: fixed ones, those that no row holds back from their better bound, singletons in equations, and
// those whose bounds the rows imply, for which an equation can be solved.
import { AT_LOWER, AT_UPPER } from '../types.js';
import { EITHER } from './history.js';
import { SAME, type ShrinkingLp } from './shrinking-lp.js';

/** A variable is not solved for if its coefficient is smaller than this beside the largest of its row. */
const LEAST_PIVOT = 0.01;
/** The most entries that a substitution may add, if none of its terms meets an existing one. */
const MOST_FILL = 10;
const LONGEST_COLUMN = 30;
/** A longer row is measured once in a round, and not again each time that it changes. */
const LONGEST_REMEASURED = 60;

/** The bits of `impliedSides`. */
const LOWER = 1;
const UPPER = 2;

export function reduceColumn(lp: ShrinkingLp, j: number, substituting: boolean): void {
  if (lp.lower[j] === lp.upper[j]) return lp.fixColumn(j, EITHER);
  if (fixIfUnopposed(lp, j) || !substituting) return;
  const length = lp.matrix.columnLength[j];
  if (length === 1) reduceSingleton(lp, j);
  else if (length <= LONGEST_COLUMN) substituteIfFree(lp, j);
}

function fixIfUnopposed(lp: ShrinkingLp, j: number): boolean {
  const { lower, upper, cost, n } = lp;
  const { firstInColumn, down, row, value } = lp.matrix;
  let mayFall = cost[j] >= 0 && lower[j] > -Infinity;
  let mayRise = cost[j] <= 0 && upper[j] < Infinity;
  for (let e = firstInColumn[j]; e >= 0 && (mayFall || mayRise); e = down[e]) {
    const hasLower = lower[n + row[e]] > -Infinity;
    const hasUpper = upper[n + row[e]] < Infinity;
    if (value[e] > 0 ? hasLower : hasUpper) mayFall = false;
    if (value[e] > 0 ? hasUpper : hasLower) mayRise = false;
  }
  if (mayFall || mayRise) lp.fixColumn(j, mayFall ? AT_LOWER : AT_UPPER);
  return mayFall || mayRise;
}

/** Which bounds of column j are absent, or follow from its rows and the bounds of the other columns. */
function impliedSides(lp: ShrinkingLp, j: number): number {
  const { lower, upper, n } = lp;
  const { firstInColumn, down, row, value, rowLength } = lp.matrix;
  let sides = (lower[j] === -Infinity ? LOWER : 0) | (upper[j] === Infinity ? UPPER : 0);
  for (let e = firstInColumn[j]; e >= 0 && sides !== (LOWER | UPPER); e = down[e]) {
    const i = row[e];
    if (lp.stale[i] === 1 && rowLength[i] > LONGEST_REMEASURED) continue;
    lp.measureRow(i);
    const a = value[e];
    const ownLeast = a * (a > 0 ? lower[j] : upper[j]);
    const ownGreatest = a * (a > 0 ? upper[j] : lower[j]);
    const margin = SAME * Math.min(1, Math.abs(a));
    if (lower[n + i] - rest(lp.greatest[i], lp.greatestInfinite[i], ownGreatest, Infinity) >= ownLeast - margin) {
      sides |= a > 0 ? LOWER : UPPER;
    }
    if (upper[n + i] - rest(lp.least[i], lp.leastInfinite[i], ownLeast, -Infinity) <= ownGreatest + margin) {
      sides |= a > 0 ? UPPER : LOWER;
    }
  }
  return sides;
}

/** A sum with this finite part and so many terms equal to `infinity`, less its term `own`. */
export function rest(finite: number, infinite: number, own: number, infinity: number): number {
  if (own === infinity) return infinite === 1 ? finite : infinity;
  return infinite === 0 ? finite - own : infinity;
}

function isSoundPivot({ matrix }: ShrinkingLp, e: number): boolean {
  return Math.abs(matrix.value[e]) >= LEAST_PIVOT * matrix.largestInRow(matrix.row[e]);
}

/** In an equation a singleton is a slack. If it is free, its cost decides at which bound an inequality holds. */
function reduceSingleton(lp: ShrinkingLp, j: number): void {
  const { matrix, lower, upper } = lp;
  const e = matrix.firstInColumn[j];
  const i = matrix.row[e];
  const free = impliedSides(lp, j) === (LOWER | UPPER);
  if (!free && !lp.isEquality(i)) return;
  if (lp.cost[j] !== 0 && !isSoundPivot(lp, e)) return;
  if (!lp.isEquality(i)) {
    const multiplier = lp.cost[j] / matrix.value[e];
    const atLower = multiplier === 0 ? lower[lp.n + i] > -Infinity : multiplier > 0;
    if (!Number.isFinite(atLower ? lower[lp.n + i] : upper[lp.n + i])) return;
    lp.tightenRow(i, atLower ? AT_LOWER : AT_UPPER);
  }
  lp.substitute(e, lower[j], upper[j]);
  if (free) lp.dropRow(i);
}

/**
 * The entry of the only row that keeps column j from moving this way, if its cost does not oppose the move; or -1.
 * Were the column free, that row would be at its bound in some optimum.
 */
function soleObstacle({ matrix, lower, upper, cost, n }: ShrinkingLp, j: number, way: number): number {
  if (way * cost[j] > 0) return -1;
  let found = -1;
  for (let e = matrix.firstInColumn[j]; e >= 0; e = matrix.down[e]) {
    const slack = n + matrix.row[e];
    if (!Number.isFinite(way * matrix.value[e] > 0 ? upper[slack] : lower[slack])) continue;
    if (found >= 0) return -1;
    found = e;
  }
  return found;
}

function substituteIfFree(lp: ShrinkingLp, j: number): void {
  const { firstInColumn, down, row, value, rowLength, columnLength } = lp.matrix;
  const others = columnLength[j] - 1;
  const below = soleObstacle(lp, j, -1);
  const above = soleObstacle(lp, j, 1);
  let pivot = -1;
  for (let e = firstInColumn[j], free = false; e >= 0; e = down[e]) {
    const length = rowLength[row[e]];
    if ((length - 1) * others - length - others > MOST_FILL || (pivot >= 0 && length >= rowLength[row[pivot]]))
      continue;
    if (!lp.isEquality(row[e]) && e !== below && e !== above) continue;
    if (!(free ||= impliedSides(lp, j) === (LOWER | UPPER))) return;
    if (isSoundPivot(lp, e)) pivot = e;
  }
  if (pivot < 0) return;
  if (!lp.isEquality(row[pivot]))
    lp.tightenRow(row[pivot], value[pivot] > 0 === (pivot === below) ? AT_LOWER : AT_UPPER);
  lp.substitute(pivot, -Infinity, Infinity);
  lp.dropRow(row[pivot]);
}
