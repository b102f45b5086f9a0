// The twin of assembly/simplex.ts. The loops over a line take two entries a turn, which halves the checks that
// JavaScript makes on a loop and on its arrays.
import type { Breakpoints, Lines, Listed, OrderedLines } from './simplex.js';

/** Computed elements no larger than this are taken for cancellation, and dropped. */
export const NEGLIGIBLE = 1e-14;
/** Stands for a zero that is already in a vector's list, so that the element is not listed twice. */
export const LISTED_ZERO = 1e-100;
/** The `move` of a nonbasic variable that is not at a bound. */
export const FREE = 2;
/** What it costs to follow one nonzero by the bitmap, in entries of a line. */
const ENTRIES_PER_UNKNOWN = 3;

/** x[index[k]] += weight value[k]. */
function scatterRun(
  index: Int32Array,
  value: Float64Array,
  from: number,
  to: number,
  weight: number,
  x: Float64Array,
): void {
  let k = from;
  for (const last = to - 1; k < last; k += 2) {
    const first = index[k];
    const second = index[k + 1];
    const a = x[first] + weight * value[k];
    const b = x[second] + weight * value[k + 1];
    x[first] = a;
    x[second] = b;
  }
  if (k < to) x[index[k]] += weight * value[k];
}

/** The sum of value[k] x[index[k]]. */
export function dotRun(index: Int32Array, value: Float64Array, from: number, to: number, x: Float64Array): number {
  let even = 0;
  let odd = 0;
  let k = from;
  for (const last = to - 1; k < last; k += 2) {
    even += value[k] * x[index[k]];
    odd += value[k + 1] * x[index[k + 1]];
  }
  if (k < to) even += value[k] * x[index[k]];
  return even + odd;
}

/** Adds `weight` times line `line` to v, whose list has `count` elements so far. Returns their new number. */
function scatterListed(
  { start, end, index, value }: Lines,
  line: number,
  weight: number,
  v: Listed,
  count: number,
): number {
  const { values: x, index: list } = v;
  for (let k = start[line], to = end[line]; k < to; k++) {
    const i = index[k];
    const old = x[i];
    list[count] = i;
    count += +(old === 0);
    const sum = old + weight * value[k];
    x[i] = sum === 0 ? LISTED_ZERO : sum;
  }
  return count;
}

export function relist({ values, index }: Listed): number {
  let count = 0;
  for (let i = 0, size = values.length - 1; i < size; i++) {
    index[count] = i;
    count += +(values[i] !== 0);
  }
  return count;
}

/** Finishes a solve from the place `from`. No unknown has been divided by its diagonal yet. */
function sweep({ lines, unknown, place, reciprocal, busyEnd }: OrderedLines, v: Listed, from: number): number {
  const { start, end, index, value } = lines;
  const { values: x, index: list } = v;
  for (let at = from; at < busyEnd; at++) {
    const i = unknown[at];
    const xi = x[i] * reciprocal[i];
    if (Math.abs(xi) <= NEGLIGIBLE) continue;
    scatterRun(index, value, start[i], end[i], -xi, x);
  }
  // Without a branch, which would be mispredicted as often as not.
  let count = 0;
  for (let i = 0, size = place.length; i < size; i++) {
    const xi = x[i] * reciprocal[i];
    const kept = 1 - +(Math.abs(xi) <= NEGLIGIBLE);
    x[i] = xi * kept;
    list[count] = i;
    count += kept;
  }
  return count;
}

/** The bitmap leads from one nonzero to the next, until keeping it has cost more than looking at every unknown would. */
export function solveTriangle(triangle: OrderedLines, v: Listed): number {
  const { unknown, place, pending, stretches, reciprocal, last } = triangle;
  const { start, end, index, value } = triangle.lines;
  const { values: x, index: list } = v;
  let budget = (place.length >> 1) + 8 - ENTRIES_PER_UNKNOWN * v.count;
  if (budget < 0) return sweep(triangle, v, triangle.first);
  let lowest = last;
  for (let k = v.count - 1; k >= 0; k--) {
    const at = place[list[k]];
    pending[at >> 5] |= 1 << at;
    stretches[at >> 10] = 1;
    lowest = Math.min(lowest, at);
  }
  let count = 0;
  for (let w = lowest >> 5, words = (last + 31) >> 5; w < words; w++) {
    if (stretches[w >> 5] === 0) {
      w |= 31;
      continue;
    }
    for (let word = pending[w]; word !== 0; word = pending[w]) {
      const bit = word & -word;
      const here = (w << 5) + 31 - Math.clz32(bit);
      if (budget < 0) {
        pending.fill(0, w);
        return sweep(triangle, v, here);
      }
      pending[w] = word ^ bit;
      const i = unknown[here];
      const xi = x[i] * reciprocal[i];
      if (Math.abs(xi) <= NEGLIGIBLE) {
        x[i] = 0;
        continue;
      }
      list[count++] = i;
      const to = end[i];
      budget -= to - start[i] + 1;
      for (let k = start[i]; k < to; k++) {
        const r = index[k];
        x[r] -= xi * value[k];
        const at = place[r];
        pending[at >> 5] |= 1 << at;
        stretches[at >> 10] = 1;
      }
    }
  }
  for (let s = lowest >> 10; s <= last >> 10; s++) stretches[s] = 0;
  for (let k = 0; k < count; k++) x[list[k]] *= reciprocal[list[k]];
  return count;
}

export function applyEtas(etas: number, row: Int32Array, { start, end, index, value }: Lines, v: Listed): number {
  const { values: x, index: list } = v;
  let { count } = v;
  for (let e = 0; e < etas; e++) {
    const product = dotRun(index, value, start[e], end[e], x);
    if (product === 0) continue;
    const i = row[e];
    if (x[i] === 0) list[count++] = i;
    const sum = x[i] + product;
    x[i] = sum === 0 ? LISTED_ZERO : sum;
  }
  return count;
}

export function applyEtasTransposed(etas: number, row: Int32Array, lines: Lines, v: Listed): number {
  let { count } = v;
  for (let e = etas - 1; e >= 0; e--) {
    const weight = v.values[row[e]];
    if (!(Math.abs(weight) <= NEGLIGIBLE)) count = scatterListed(lines, e, weight, v, count);
  }
  return count;
}

export function combineLines(lines: Lines, { values: weights, index: chosen, count }: Listed, result: Listed): number {
  const { start, end, index, value } = lines;
  let work = 0;
  for (let t = 0; t < count; t++) work += end[chosen[t]] - start[chosen[t]];
  if (2 * work >= result.values.length) {
    for (let t = 0; t < count; t++) {
      const i = chosen[t];
      scatterRun(index, value, start[i], end[i], weights[i], result.values);
    }
    return relist(result);
  }
  let found = 0;
  for (let t = 0; t < count; t++) found = scatterListed(lines, chosen[t], weights[chosen[t]], result, found);
  return found;
}

export function dot({ values, index, count }: Listed, other: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < count; k++) sum += values[index[k]] * other[index[k]];
  return sum;
}

export function addTo({ values, index, count }: Listed, factor: number, target: Float64Array): void {
  for (let k = 0; k < count; k++) target[index[k]] += factor * values[index[k]];
}

export function updateWeights(
  { values, index, count }: Listed,
  own: number,
  cross: number,
  tau: Float64Array,
  least: number,
  weight: Float64Array,
): void {
  for (let k = 0; k < count; k++) {
    const i = index[k];
    const updated = weight[i] + values[i] * (own * values[i] + cross * tau[i]);
    weight[i] = updated > least ? updated : least;
  }
}

export function listBreakpoints(
  { values, index, count }: Listed,
  sign: number,
  leastPivot: number,
  { move, variable, pivot }: Breakpoints,
): number {
  let found = 0;
  // Half of the entries qualify, at random, so they are filtered without a branch.
  for (let k = 0; k < count; k++) {
    const j = index[k];
    const way = move[j];
    const size = way === FREE ? Math.abs(values[j]) : way * (sign * values[j]);
    variable[found] = j;
    pivot[found] = size;
    found += +(size > leastPivot);
  }
  return found;
}

export function measureBreakpoints({ values }: Listed, sign: number, breakpoints: Breakpoints): number {
  const { reduced, move, variable, pivot, room, count, tolerance } = breakpoints;
  let step = Infinity;
  for (let k = 0; k < count; k++) {
    const j = variable[k];
    const way = move[j] !== FREE ? move[j] : values[j] > 0 ? sign : -sign;
    const gap = (room[k] = way * reduced[j]);
    if (gap + tolerance < step * pivot[k]) step = (gap + tolerance) / pivot[k];
  }
  return step;
}
