// The twin of assembly/dense.ts.
import { panelIndex } from '../dense/panels.js';
import { addScaled } from './vector.js';

/** Only the tiles on and below the diagonal of the result are computed. */
export const LOWER_ONLY = 1;
/** The first factor is upper triangular, and its tiles below the diagonal are not read. */
export const UPPER_A = 2;
/** The same, for the second factor. */
export const UPPER_B = 4;
/** The product is added to the result. */
export const ADDING = 8;

export const FILL_UPPER = 1;
export const FILL_LOWER = 2;
export const TRANSPOSE = 3;

/** The tile at `to` in c becomes scale a b', or gains that, for the panels at `left` in a and `right` in b. */
function multiplyTile(
  depth: number,
  a: Float64Array,
  left: number,
  b: Float64Array,
  right: number,
  scale: number,
  c: Float64Array,
  to: number,
  adding: boolean,
): void {
  for (let column = 0; column < 4; column++, to += 4) {
    let s0 = 0;
    let s1 = 0;
    let s2 = 0;
    let s3 = 0;
    for (let p = left, q = right + column, end = left + 4 * depth; p < end; p += 4, q += 4) {
      const factor = b[q];
      s0 += a[p] * factor;
      s1 += a[p + 1] * factor;
      s2 += a[p + 2] * factor;
      s3 += a[p + 3] * factor;
    }
    c[to] = adding ? c[to] + scale * s0 : scale * s0;
    c[to + 1] = adding ? c[to + 1] + scale * s1 : scale * s1;
    c[to + 2] = adding ? c[to + 2] + scale * s2 : scale * s2;
    c[to + 3] = adding ? c[to + 3] + scale * s3 : scale * s3;
  }
}

export function multiply(
  n: number,
  depth: number,
  a: Float64Array,
  b: Float64Array,
  scale: number,
  c: Float64Array,
  shape: number,
): void {
  const adding = (shape & ADDING) !== 0;
  for (let i = 0; i < n; i += 4) {
    for (let j = 0; j < (shape & LOWER_ONLY ? i + 4 : n); j += 4) {
      const k = Math.max(shape & UPPER_A ? i : 0, shape & UPPER_B ? j : 0);
      multiplyTile(depth - k, a, i * depth + 4 * k, b, j * depth + 4 * k, scale, c, i * n + 4 * j, adding);
    }
  }
}

function divideTile(c: Float64Array, tile: number, factor: Float64Array, d: number): void {
  for (let row = tile; row < tile + 4; row++) {
    for (let j = 0; j < 4; j++) {
      let value = c[row + 4 * j];
      for (let k = 0; k < j; k++) value -= c[row + 4 * k] * factor[d + 4 * k + j];
      c[row + 4 * j] = value * factor[d + 5 * j];
    }
  }
}

function factorTile(a: Float64Array, rows: number, d: number): void {
  for (let j = 0; j < 4; j++) {
    for (let i = j; i < 4; i++) {
      let sum = 0;
      for (let p = rows; p < d; p += 4) sum += a[p + i] * a[p + j];
      let value = a[d + 4 * j + i] - sum;
      for (let k = 0; k < j; k++) value -= a[d + 4 * k + i] * a[d + 4 * k + j];
      if (i > j) a[d + 4 * j + i] = value * a[d + 5 * j];
      else a[d + 5 * j] = value > 0 && value < Infinity ? 1 / Math.sqrt(value) : NaN;
    }
  }
}

export function factor(n: number, a: Float64Array): boolean {
  for (let i = 0; i < n; i += 4) {
    for (let j = 0; j < i; j += 4) {
      multiplyTile(j, a, i * n, a, j * n, -1, a, i * n + 4 * j, true);
      divideTile(a, i * n + 4 * j, a, j * n + 4 * j);
    }
    factorTile(a, i * n, i * n + 4 * i);
    if (!(a[i * n + 4 * i + 15] > 0)) return false;
  }
  return true;
}

export function invertFactor(n: number, factor: Float64Array, inverse: Float64Array): void {
  for (let i = 0; i < n; i += 4) {
    for (let j = i; j < n; j += 4) {
      const tile = i * n + 4 * j;
      multiplyTile(j - i, inverse, i * n + 4 * i, factor, j * n + 4 * i, -1, inverse, tile, false);
      if (i === j) for (let k = 0; k < 4; k++) inverse[tile + 5 * k] = 1;
      divideTile(inverse, tile, factor, j * n + 4 * j);
    }
  }
}

export function reflect(n: number, a: Float64Array, fill: number): void {
  for (let i = 1; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const lower = panelIndex(n, i, j);
      const upper = panelIndex(n, j, i);
      const below = a[lower];
      if (fill & FILL_LOWER) a[lower] = a[upper];
      if (fill & FILL_UPPER) a[upper] = below;
    }
  }
}

function rowProduct(depth: number, a: Float64Array, row: number, x: Float64Array): number {
  let even = 0;
  let odd = 0;
  for (let k = 0; k < depth; k += 2) {
    even += a[row + 4 * k] * x[k];
    odd += a[row + 4 * k + 4] * x[k + 1];
  }
  return even + odd;
}

export function addProduct(n: number, a: Float64Array, x: Float64Array, y: Float64Array): void {
  for (let i = 0; i < n; i++) y[i] += rowProduct(n, a, panelIndex(n, i, 0), x);
}

export function combine(n: number, a: Float64Array, scale: number, b: Float64Array, c: Float64Array): void {
  addScaled(n * n, a, scale, b, c);
}

export function clearLower(n: number, a: Float64Array): void {
  for (let i = 0; i < n; i += 4) a.fill(0, i * n, i * n + 4 * (i + 4));
}

function rowInnerProduct(n: number, a: Float64Array, b: Float64Array, i: number): number {
  const diagonal = panelIndex(n, i, i & ~3);
  let sum = 0;
  for (let p = panelIndex(n, i, 0); p < diagonal; p += 4) sum += a[p] * b[p];
  sum += sum;
  for (let p = diagonal; p < diagonal + 16; p += 4) sum += a[p] * b[p];
  return sum;
}

export function innerProduct(n: number, a: Float64Array, b: Float64Array): number {
  const row = (i: number): number => rowInnerProduct(n, a, b, i);
  let sum = 0;
  for (let i = 0; i < n; i += 4) sum += row(i) + row(i + 2) + (row(i + 1) + row(i + 3));
  return sum;
}

export function solve(n: number, factor: Float64Array, x: Float64Array): void {
  for (let i = 0; i < n; i++) {
    const row = panelIndex(n, i, 0);
    let value = x[i] - rowProduct(i & ~3, factor, row, x);
    for (let k = i & ~3; k < i; k++) value -= factor[row + 4 * k] * x[k];
    x[i] = value * factor[row + 4 * i];
  }
  for (let i = n - 4; i >= 0; i -= 4) {
    for (let j = i + 3; j >= i; j--) {
      let value = x[j];
      for (let k = j + 1; k < i + 4; k++) value -= factor[panelIndex(n, k, j)] * x[k];
      x[j] = value * factor[panelIndex(n, j, j)];
    }
    for (let j = 0, p = i * n; j < i; j++, p += 4) {
      x[j] -= factor[p] * x[i] + factor[p + 2] * x[i + 2] + (factor[p + 1] * x[i + 1] + factor[p + 3] * x[i + 3]);
    }
  }
}
