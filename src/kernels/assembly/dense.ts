// Dense matrices in panels. A kernel whose first argument is a strip is one task of a job that threads may share.
// Lanes hold different results, and each result is summed from the first column to the last.
import { STRIP, multiplyStrip, multiplyTile, panel } from './panels/tile';

export function multiply(
  strip: usize,
  n: usize,
  depth: usize,
  a: usize,
  b: usize,
  scale: f64,
  c: usize,
  shape: i32,
): void {
  multiplyStrip(strip, n, depth, a, b, scale, c, shape);
}

/** Divides the tile at c on the right by the transpose of the factored diagonal tile at d. */
function divideTile(c: usize, d: usize): void {
  for (const end = c + 32; c < end; c += 16) {
    const x0 = f64x2.mul(v128.load(c), v128.load64_splat(d));
    let x1 = f64x2.sub(v128.load(c, 32), f64x2.mul(x0, v128.load64_splat(d, 8)));
    let x2 = f64x2.sub(v128.load(c, 64), f64x2.mul(x0, v128.load64_splat(d, 16)));
    let x3 = f64x2.sub(v128.load(c, 96), f64x2.mul(x0, v128.load64_splat(d, 24)));
    x1 = f64x2.mul(x1, v128.load64_splat(d, 40));
    x2 = f64x2.sub(x2, f64x2.mul(x1, v128.load64_splat(d, 48)));
    x3 = f64x2.sub(x3, f64x2.mul(x1, v128.load64_splat(d, 56)));
    x2 = f64x2.mul(x2, v128.load64_splat(d, 80));
    x3 = f64x2.sub(x3, f64x2.mul(x2, v128.load64_splat(d, 88)));
    v128.store(c, x0);
    v128.store(c, x1, 32);
    v128.store(c, x2, 64);
    v128.store(c, f64x2.mul(x3, v128.load64_splat(d, 120)), 96);
  }
}

/** Finishes the diagonal tile of the panel at `rows`, which starts in column j. */
function factorTile(rows: usize, j: usize): void {
  const d = rows + (j << 5);
  const above1 = load<f64>(d, 32);
  const above2 = v128.load(d, 64);
  const above3 = v128.load(d, 96);
  const last = load<f64>(d, 112);
  multiplyTile(j, rows, rows, -1, d, true);
  store<f64>(d, above1, 32);
  v128.store(d, above2, 64);
  v128.store(d, above3, 96);
  store<f64>(d, last, 112);
  for (let k: usize = 0; k < 4; k++) {
    const column = d + (k << 5);
    const pivot = load<f64>(column + (k << 3));
    const reciprocal = pivot > 0 && pivot < Infinity ? 1 / sqrt(pivot) : NaN;
    store<f64>(column + (k << 3), reciprocal);
    for (let i = k + 1; i < 4; i++) {
      const value = load<f64>(column + (i << 3)) * reciprocal;
      store<f64>(column + (i << 3), value);
      for (let m = k + 1; m <= i; m++) {
        const at = d + (m << 5) + (i << 3);
        store<f64>(at, load<f64>(at) - value * load<f64>(column + (m << 3)));
      }
    }
  }
}

/** Finishes columns j to j + 3 of the factor in the rows from `first` to `end`. */
function eliminate(n: usize, a: usize, j: usize, first: usize, end: usize): void {
  const pivots = panel(a, n, j);
  for (let i = first; i < end; i += 4) {
    const rows = panel(a, n, i);
    multiplyTile(j, rows, pivots, -1, rows + (j << 5), true);
    divideTile(rows + (j << 5), pivots + (j << 5));
  }
}

/**
 * A task of the stage that finishes the strip of columns before `next`. The strip of rows that starts at `next` goes on
 * to factor its diagonal block, so that the next stage need not wait for it.
 */
export function factorStage(strip: usize, n: usize, a: usize, next: usize): void {
  const first = strip * STRIP;
  const end = min(first + STRIP, n);
  if (next > 0) for (let j = next - STRIP; j < next; j += 4) eliminate(n, a, j, first, end);
  if (first != next) return;
  for (let j = first; j < end; j += 4) {
    factorTile(panel(a, n, j), j);
    eliminate(n, a, j, j + 4, end);
  }
}

export function invertFactor(strip: usize, n: usize, factor: usize, inverse: usize): void {
  const first = strip * STRIP;
  for (let j = first; j < n; j += 4) {
    const pivots = panel(factor, n, j);
    for (let i = first; i < first + STRIP && i <= j; i += 4) {
      const rows = panel(inverse, n, i);
      const tile = rows + (j << 5);
      multiplyTile(j - i, rows + (i << 5), pivots + (i << 5), -1, tile, false);
      if (i == j) for (let k: usize = 0; k < 160; k += 40) store<f64>(tile + k, 1);
      divideTile(tile, pivots + (j << 5));
    }
  }
}

/** Writes the transpose of the 2 by 2 block (left, right) at `to`. */
function putTransposed(to: usize, left: v128, right: v128): void {
  v128.store(to, f64x2.shuffle(left, right, 0, 2));
  v128.store(to, f64x2.shuffle(left, right, 1, 3), 32);
}

const FILL_UPPER: i32 = 1;
const FILL_LOWER: i32 = 2;

export function reflect(strip: usize, n: usize, a: usize, fill: i32): void {
  const first = strip * STRIP;
  const end = min(first + STRIP, n);
  for (let j: usize = 0; j < end; j += 2) {
    const across = panel(a, n, j & ~3) + ((j & 3) << 3);
    for (let i = max(first, j); i < end; i += 2) {
      const lower = panel(a, n, i & ~3) + ((i & 3) << 3) + (j << 5);
      const upper = across + (i << 5);
      if (i == j) {
        const below = load<f64>(lower, 8);
        if (fill & FILL_LOWER) store<f64>(lower, load<f64>(lower, 32), 8);
        if (fill & FILL_UPPER) store<f64>(lower, below, 32);
      } else {
        const left = v128.load(lower);
        const right = v128.load(lower, 32);
        if (fill & FILL_LOWER) putTransposed(lower, v128.load(upper), v128.load(upper, 32));
        if (fill & FILL_UPPER) putTransposed(upper, left, right);
      }
    }
  }
}

/** The four numbers at y gain `sign` times the product of a panel and x. Even and odd columns are summed apart. */
function addPanelProduct(depth: usize, rows: usize, x: usize, sign: f64, y: usize): void {
  let evenLow = f64x2.splat(0);
  let evenHigh = evenLow;
  let oddLow = evenLow;
  let oddHigh = evenLow;
  for (const end = x + (depth << 3); x < end; x += 16, rows += 64) {
    const even = v128.load64_splat(x);
    const odd = v128.load64_splat(x, 8);
    evenLow = f64x2.add(evenLow, f64x2.mul(v128.load(rows), even));
    evenHigh = f64x2.add(evenHigh, f64x2.mul(v128.load(rows, 16), even));
    oddLow = f64x2.add(oddLow, f64x2.mul(v128.load(rows, 32), odd));
    oddHigh = f64x2.add(oddHigh, f64x2.mul(v128.load(rows, 48), odd));
  }
  const signs = f64x2.splat(sign);
  v128.store(y, f64x2.add(v128.load(y), f64x2.mul(signs, f64x2.add(evenLow, oddLow))));
  v128.store(y, f64x2.add(v128.load(y, 16), f64x2.mul(signs, f64x2.add(evenHigh, oddHigh))), 16);
}

export function addProduct(strip: usize, n: usize, a: usize, x: usize, y: usize): void {
  const first = strip * STRIP;
  for (let i = first; i < min(first + STRIP, n); i += 4) addPanelProduct(n, panel(a, n, i), x, 1, y + (i << 3));
}

export function combine(strip: usize, n: usize, a: usize, scale: f64, b: usize, c: usize): void {
  const scales = f64x2.splat(scale);
  for (let at = panel(0, n, strip * STRIP), end = panel(0, n, min((strip + 1) * STRIP, n)); at < end; at += 16) {
    v128.store(c + at, f64x2.add(v128.load(a + at), f64x2.mul(scales, v128.load(b + at))));
  }
}

export function clearLower(strip: usize, n: usize, a: usize): void {
  const first = strip * STRIP;
  for (let i = first; i < min(first + STRIP, n); i += 4) {
    for (let at = panel(a, n, i), end = at + ((i + 4) << 5); at < end; at += 32) {
      v128.store(at, f64x2.splat(0));
      v128.store(at, f64x2.splat(0), 16);
    }
  }
}

/** Each row of a panel has a sum of its own, which is doubled when it reaches the diagonal tile. */
export function panelInnerProducts(strip: usize, n: usize, a: usize, b: usize, sums: usize): void {
  const first = strip * STRIP;
  for (let i = first; i < min(first + STRIP, n); i += 4) {
    let low = f64x2.splat(0);
    let high = low;
    const diagonal = panel(0, n, i) + (i << 5);
    for (let at = panel(0, n, i); at < diagonal + 128; at += 32) {
      if (at == diagonal) {
        low = f64x2.add(low, low);
        high = f64x2.add(high, high);
      }
      low = f64x2.add(low, f64x2.mul(v128.load(a + at), v128.load(b + at)));
      high = f64x2.add(high, f64x2.mul(v128.load(a + at, 16), v128.load(b + at, 16)));
    }
    const pairs = f64x2.add(low, high);
    store<f64>(sums + (i << 1), f64x2.extract_lane(pairs, 0) + f64x2.extract_lane(pairs, 1));
  }
}

function solveForward(n: usize, factor: usize, x: usize): void {
  for (let i: usize = 0; i < n; i += 4) {
    const d = panel(factor, n, i) + (i << 5);
    const part = x + (i << 3);
    addPanelProduct(i, panel(factor, n, i), x, -1, part);
    for (let r: usize = 0; r < 32; r += 8) {
      let value = load<f64>(part + r);
      for (let k: usize = 0; k < r; k += 8) value -= load<f64>(d + (k << 2) + r) * load<f64>(part + k);
      store<f64>(part + r, value * load<f64>(d + 5 * r));
    }
  }
}

function solveBackward(n: usize, factor: usize, x: usize): void {
  for (let i = n; i > 0;) {
    i -= 4;
    let rows = panel(factor, n, i);
    const d = rows + (i << 5);
    const part = x + (i << 3);
    for (let r: isize = 24; r >= 0; r -= 8) {
      let value = load<f64>(part + r);
      for (let k = r + 8; k < 32; k += 8) value -= load<f64>(d + (r << 2) + k) * load<f64>(part + k);
      store<f64>(part + r, value * load<f64>(d + 5 * r));
    }
    const low = v128.load(part);
    const high = v128.load(part, 16);
    for (let at = x; at < part; at += 16, rows += 64) {
      const even = f64x2.add(f64x2.mul(v128.load(rows), low), f64x2.mul(v128.load(rows, 16), high));
      const odd = f64x2.add(f64x2.mul(v128.load(rows, 32), low), f64x2.mul(v128.load(rows, 48), high));
      const sums = f64x2.add(f64x2.shuffle(even, odd, 0, 2), f64x2.shuffle(even, odd, 1, 3));
      v128.store(at, f64x2.sub(v128.load(at), sums));
    }
  }
}

export function solve(n: usize, factor: usize, x: usize): void {
  solveForward(n, factor, x);
  solveBackward(n, factor, x);
}
