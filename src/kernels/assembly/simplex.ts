// The inner loops of the simplex method. ../simplex.ts describes them, and ../simplex-twin.ts has each in plain form.
import { integer } from './arrays/integers';

const NEGLIGIBLE: f64 = 1e-14;
const LISTED_ZERO: f64 = 1e-100;
const FREE: f64 = 2;
const ENTRIES_PER_UNKNOWN: i32 = 3;

function setInteger(array: usize, i: usize, value: usize): void {
  store<i32>(array + (i << 2), <i32>value);
}

function real(array: usize, i: usize): f64 {
  return load<f64>(array + (i << 3));
}

function setReal(array: usize, i: usize, value: f64): void {
  store<f64>(array + (i << 3), value);
}

function scatterRun(index: usize, value: usize, from: usize, to: usize, weight: f64, x: usize): void {
  for (let k = from; k < to; k++) {
    const i = integer(index, k);
    setReal(x, i, real(x, i) + weight * real(value, k));
  }
}

function scatterListed(
  index: usize,
  value: usize,
  from: usize,
  to: usize,
  weight: f64,
  x: usize,
  list: usize,
  count: usize,
): usize {
  for (let k = from; k < to; k++) {
    const i = integer(index, k);
    const old = real(x, i);
    setInteger(list, count, i);
    count += <usize>(old == 0);
    const sum = old + weight * real(value, k);
    setReal(x, i, sum == 0 ? LISTED_ZERO : sum);
  }
  return count;
}

function listPair(list: usize, count: usize, i: usize, mask: v128): usize {
  const bits = <usize>i64x2.bitmask(mask);
  setInteger(list, count, i);
  count += bits & 1;
  setInteger(list, count, i + 1);
  return count + (bits >> 1);
}

function mark(pending: usize, stretches: usize, at: usize): void {
  setInteger(pending, at >> 5, integer(pending, at >> 5) | ((<usize>1) << at));
  store<u8>(stretches + (at >> 10), 1);
}

export function relist(size: usize, x: usize, list: usize): usize {
  let count: usize = 0;
  const zero = f64x2.splat(0);
  for (let i: usize = 0; i < size; i += 2)
    count = inline.always(listPair(list, count, i, f64x2.ne(v128.load(x + (i << 3)), zero)));
  return count;
}

function sweep(
  size: usize,
  from: usize,
  to: usize,
  unknown: usize,
  reciprocal: usize,
  start: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  list: usize,
): usize {
  for (let at = from; at < to; at++) {
    const i = integer(unknown, at);
    const xi = real(x, i) * real(reciprocal, i);
    if (abs(xi) <= NEGLIGIBLE) continue;
    inline.always(scatterRun(index, value, integer(start, i), integer(end, i), -xi, x));
  }
  let count: usize = 0;
  const least = f64x2.splat(NEGLIGIBLE);
  const one = f64x2.splat(1);
  for (let i: usize = 0; i < size; i += 2) {
    const pair = f64x2.mul(v128.load(x + (i << 3)), v128.load(reciprocal + (i << 3)));
    const kept = v128.not(f64x2.le(f64x2.abs(pair), least));
    v128.store(x + (i << 3), f64x2.mul(pair, v128.and(kept, one)));
    count = inline.always(listPair(list, count, i, kept));
  }
  return count;
}

export function solveTriangle(
  size: usize,
  first: usize,
  busyEnd: usize,
  last: usize,
  unknown: usize,
  place: usize,
  pending: usize,
  stretches: usize,
  reciprocal: usize,
  start: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  list: usize,
  given: usize,
): usize {
  let budget = <i32>(size >> 1) + 8 - ENTRIES_PER_UNKNOWN * <i32>given;
  if (budget < 0) return sweep(size, first, busyEnd, unknown, reciprocal, start, end, index, value, x, list);
  let lowest = last;
  for (let k: usize = 0; k < given; k++) {
    const at = integer(place, integer(list, k));
    inline.always(mark(pending, stretches, at));
    lowest = min(lowest, at);
  }
  let count: usize = 0;
  const words = (last + 31) >> 5;
  for (let w = lowest >> 5; w < words; w++) {
    if (load<u8>(stretches + (w >> 5)) == 0) {
      w |= 31;
      continue;
    }
    for (let word = integer(pending, w); word != 0; word = integer(pending, w)) {
      const here = (w << 5) + ctz(word);
      if (budget < 0) {
        memory.fill(pending + (w << 2), 0, (words - w) << 2);
        return sweep(size, here, busyEnd, unknown, reciprocal, start, end, index, value, x, list);
      }
      setInteger(pending, w, word & (word - 1));
      const i = integer(unknown, here);
      const xi = real(x, i) * real(reciprocal, i);
      if (abs(xi) <= NEGLIGIBLE) {
        setReal(x, i, 0);
        continue;
      }
      setInteger(list, count++, i);
      const to = integer(end, i);
      budget -= <i32>(to - integer(start, i)) + 1;
      for (let k = integer(start, i); k < to; k++) {
        const r = integer(index, k);
        setReal(x, r, real(x, r) - xi * real(value, k));
        inline.always(mark(pending, stretches, integer(place, r)));
      }
    }
  }
  for (let s = lowest >> 10; s <= last >> 10; s++) store<u8>(stretches + s, 0);
  for (let k: usize = 0; k < count; k++) {
    const i = integer(list, k);
    setReal(x, i, real(x, i) * real(reciprocal, i));
  }
  return count;
}

export function applyEtas(
  etas: usize,
  row: usize,
  start: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  list: usize,
  count: usize,
): usize {
  for (let e: usize = 0; e < etas; e++) {
    let even: f64 = 0;
    let odd: f64 = 0;
    let k = integer(start, e);
    const to = integer(end, e);
    for (; k + 1 < to; k += 2) {
      even += real(value, k) * real(x, integer(index, k));
      odd += real(value, k + 1) * real(x, integer(index, k + 1));
    }
    if (k < to) even += real(value, k) * real(x, integer(index, k));
    if (even + odd == 0) continue;
    const i = integer(row, e);
    const old = real(x, i);
    if (old == 0) setInteger(list, count++, i);
    const sum = old + (even + odd);
    setReal(x, i, sum == 0 ? LISTED_ZERO : sum);
  }
  return count;
}

export function applyEtasTransposed(
  etas: usize,
  row: usize,
  start: usize,
  end: usize,
  index: usize,
  value: usize,
  x: usize,
  list: usize,
  count: usize,
): usize {
  for (let e = etas; e-- > 0;) {
    const weight = real(x, integer(row, e));
    if (abs(weight) <= NEGLIGIBLE) continue;
    count = inline.always(scatterListed(index, value, integer(start, e), integer(end, e), weight, x, list, count));
  }
  return count;
}

export function combineLines(
  size: usize,
  start: usize,
  end: usize,
  index: usize,
  value: usize,
  weights: usize,
  lines: usize,
  count: usize,
  sums: usize,
  list: usize,
): usize {
  let work: usize = 0;
  for (let t: usize = 0; t < count; t++) work += integer(end, integer(lines, t)) - integer(start, integer(lines, t));
  if (work << 1 > size) {
    for (let t: usize = 0; t < count; t++) {
      const i = integer(lines, t);
      inline.always(scatterRun(index, value, integer(start, i), integer(end, i), real(weights, i), sums));
    }
    return relist(size, sums, list);
  }
  let found: usize = 0;
  for (let t: usize = 0; t < count; t++) {
    const i = integer(lines, t);
    found = inline.always(
      scatterListed(index, value, integer(start, i), integer(end, i), real(weights, i), sums, list, found),
    );
  }
  return found;
}

export function dot(values: usize, list: usize, count: usize, other: usize): f64 {
  let sum: f64 = 0;
  for (let k: usize = 0; k < count; k++) sum += real(values, integer(list, k)) * real(other, integer(list, k));
  return sum;
}

export function addTo(values: usize, list: usize, count: usize, factor: f64, target: usize): void {
  for (let k: usize = 0; k < count; k++) {
    const i = integer(list, k);
    setReal(target, i, real(target, i) + factor * real(values, i));
  }
}

export function updateWeights(
  values: usize,
  list: usize,
  count: usize,
  own: f64,
  cross: f64,
  tau: usize,
  least: f64,
  weight: usize,
): void {
  const floor = f64x2.splat(least);
  for (let k: usize = 0; k < count; k++) {
    const i = integer(list, k);
    const a = real(values, i);
    const updated = real(weight, i) + a * (own * a + cross * real(tau, i));
    v128.store64_lane(weight + (i << 3), f64x2.pmax(floor, f64x2.splat(updated)), 0);
  }
}

export function listBreakpoints(
  values: usize,
  list: usize,
  count: usize,
  sign: f64,
  leastPivot: f64,
  move: usize,
  variable: usize,
  pivot: usize,
): usize {
  let found: usize = 0;
  for (let k: usize = 0; k < count; k++) {
    const j = integer(list, k);
    const way = real(move, j);
    const size = way == FREE ? abs(real(values, j)) : way * (sign * real(values, j));
    setInteger(variable, found, j);
    setReal(pivot, found, size);
    found += <usize>(size > leastPivot);
  }
  return found;
}

export function measureBreakpoints(
  values: usize,
  count: usize,
  sign: f64,
  tolerance: f64,
  move: usize,
  reduced: usize,
  variable: usize,
  pivot: usize,
  room: usize,
): f64 {
  let step: f64 = Infinity;
  for (let k: usize = 0; k < count; k++) {
    const j = integer(variable, k);
    let way = real(move, j);
    if (way == FREE) way = real(values, j) > 0 ? sign : -sign;
    const gap = way * real(reduced, j);
    setReal(room, k, gap);
    if (gap + tolerance < step * real(pivot, k)) step = (gap + tolerance) / real(pivot, k);
  }
  return step;
}
