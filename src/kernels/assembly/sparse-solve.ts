// Solves with a sparse Cholesky factor for the rows of a dense matrix in panels, sixteen rows at a time.
import { integer } from './arrays/integers';
import { STRIP, panel } from './panels/tile';

function real(array: usize, i: usize): v128 {
  return v128.load64_splat(array + (i << 3));
}

/**
 * One substitution, for columns j = from, from + step, ... until `to`:
 * x_j = (scale b_j - sum of values[p] x_indices[p]) pivots[j], over p from starts[j] up to starts[j + 1].
 * The first panel is at x, and the gaps are the distances from it to the other three.
 */
function substitute(
  from: isize,
  to: isize,
  step: isize,
  starts: usize,
  indices: usize,
  values: usize,
  pivots: usize,
  b: usize,
  scale: f64,
  x: usize,
  gap1: usize,
  gap2: usize,
  gap3: usize,
): void {
  const scales = f64x2.splat(scale);
  for (let j = from; j != to; j += step) {
    let at = b + (j << 5);
    let s0 = f64x2.mul(scales, v128.load(at));
    let s1 = f64x2.mul(scales, v128.load(at, 16));
    let s2 = f64x2.mul(scales, v128.load(at + gap1));
    let s3 = f64x2.mul(scales, v128.load(at + gap1, 16));
    let s4 = f64x2.mul(scales, v128.load(at + gap2));
    let s5 = f64x2.mul(scales, v128.load(at + gap2, 16));
    let s6 = f64x2.mul(scales, v128.load(at + gap3));
    let s7 = f64x2.mul(scales, v128.load(at + gap3, 16));
    for (let p = integer(starts, j), end = integer(starts, j + 1); p < end; p++) {
      const value = real(values, p);
      at = x + (integer(indices, p) << 5);
      s0 = f64x2.sub(s0, f64x2.mul(value, v128.load(at)));
      s1 = f64x2.sub(s1, f64x2.mul(value, v128.load(at, 16)));
      s2 = f64x2.sub(s2, f64x2.mul(value, v128.load(at + gap1)));
      s3 = f64x2.sub(s3, f64x2.mul(value, v128.load(at + gap1, 16)));
      s4 = f64x2.sub(s4, f64x2.mul(value, v128.load(at + gap2)));
      s5 = f64x2.sub(s5, f64x2.mul(value, v128.load(at + gap2, 16)));
      s6 = f64x2.sub(s6, f64x2.mul(value, v128.load(at + gap3)));
      s7 = f64x2.sub(s7, f64x2.mul(value, v128.load(at + gap3, 16)));
    }
    const pivot = real(pivots, j);
    at = x + (j << 5);
    v128.store(at, f64x2.mul(s0, pivot));
    v128.store(at, f64x2.mul(s1, pivot), 16);
    v128.store(at + gap1, f64x2.mul(s2, pivot));
    v128.store(at + gap1, f64x2.mul(s3, pivot), 16);
    v128.store(at + gap2, f64x2.mul(s4, pivot));
    v128.store(at + gap2, f64x2.mul(s5, pivot), 16);
    v128.store(at + gap3, f64x2.mul(s6, pivot));
    v128.store(at + gap3, f64x2.mul(s7, pivot), 16);
  }
}

const IDENTITY: i32 = 1;
const UPPER_ONLY: i32 = 2;

export function divideRows(
  strip: usize,
  n: usize,
  size: usize,
  b: usize,
  scale: f64,
  x: usize,
  shape: i32,
  pivots: usize,
  rowStarts: usize,
  rowColumns: usize,
  rowValues: usize,
  columnStarts: usize,
  columnRows: usize,
  columnValues: usize,
): void {
  for (let first = strip * STRIP; first < min((strip + 1) * STRIP, n); first += 16) {
    const end = min(first + 16, n);
    // A group with fewer than four panels works on its last one more than once.
    const gap3 = ((end - first - 4) * n) << 3;
    const gap2 = min(n << 6, gap3);
    const gap1 = min(n << 5, gap3);
    const rows = panel(x, n, first);
    let source = panel(b, n, first);
    if (shape & IDENTITY) {
      memory.fill(rows, 0, ((end - first) * n) << 3);
      for (let i = first; i < min(end, size); i++) store<f64>(panel(x, n, i & ~3) + (i << 5) + ((i & 3) << 3), 1);
      source = rows;
    }
    substitute(
      shape & IDENTITY ? first : 0,
      size,
      1,
      rowStarts,
      rowColumns,
      rowValues,
      pivots,
      source,
      scale,
      rows,
      gap1,
      gap2,
      gap3,
    );
    substitute(
      size - 1,
      (shape & UPPER_ONLY ? first : 0) - 1,
      -1,
      columnStarts,
      columnRows,
      columnValues,
      pivots,
      rows,
      1,
      rows,
      gap1,
      gap2,
      gap3,
    );
  }
}
