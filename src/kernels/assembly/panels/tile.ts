// The 4 by 4 register tile behind every product and factorization. See src/dense/panels.ts for the layout: a panel
// holds four rows, and each of its columns takes 32 bytes.

/** The rows in one task: a strip of them stays in the second-level cache while the other operand streams past. */
export const STRIP: usize = 32;

export function panel(matrix: usize, columns: usize, row: usize): usize {
  return matrix + ((row * columns) << 3);
}

function put(c: usize, scales: v128, low: v128, high: v128, adding: bool): void {
  low = f64x2.mul(scales, low);
  high = f64x2.mul(scales, high);
  if (adding) {
    low = f64x2.add(v128.load(c), low);
    high = f64x2.add(v128.load(c, 16), high);
  }
  v128.store(c, low);
  v128.store(c, high, 16);
}

/** The tile at c becomes scale a b', or gains that if `adding`, for two panels of `depth` columns. */
export function multiplyTile(depth: usize, a: usize, b: usize, scale: f64, c: usize, adding: bool): void {
  let low0 = f64x2.splat(0);
  let low1 = low0;
  let low2 = low0;
  let low3 = low0;
  let high0 = low0;
  let high1 = low0;
  let high2 = low0;
  let high3 = low0;
  for (const end = a + (depth << 5); a < end; a += 32, b += 32) {
    const low = v128.load(a);
    const high = v128.load(a, 16);
    let factor = v128.load64_splat(b);
    low0 = f64x2.add(low0, f64x2.mul(low, factor));
    high0 = f64x2.add(high0, f64x2.mul(high, factor));
    factor = v128.load64_splat(b, 8);
    low1 = f64x2.add(low1, f64x2.mul(low, factor));
    high1 = f64x2.add(high1, f64x2.mul(high, factor));
    factor = v128.load64_splat(b, 16);
    low2 = f64x2.add(low2, f64x2.mul(low, factor));
    high2 = f64x2.add(high2, f64x2.mul(high, factor));
    factor = v128.load64_splat(b, 24);
    low3 = f64x2.add(low3, f64x2.mul(low, factor));
    high3 = f64x2.add(high3, f64x2.mul(high, factor));
  }
  const scales = f64x2.splat(scale);
  put(c, scales, low0, high0, adding);
  put(c + 32, scales, low1, high1, adding);
  put(c + 64, scales, low2, high2, adding);
  put(c + 96, scales, low3, high3, adding);
}

export const LOWER_ONLY: i32 = 1;
export const UPPER_A: i32 = 2;
export const UPPER_B: i32 = 4;
export const ADDING: i32 = 8;

/** One strip of c = scale a b'. */
export function multiplyStrip(
  strip: usize,
  n: usize,
  depth: usize,
  a: usize,
  b: usize,
  scale: f64,
  c: usize,
  shape: i32,
): void {
  const first = strip * STRIP;
  const end = min(first + STRIP, n);
  for (let j: usize = 0; j < (shape & LOWER_ONLY ? end : n); j += 4) {
    for (let i = shape & LOWER_ONLY ? max(first, j) : first; i < end; i += 4) {
      const k = max(shape & UPPER_A ? i : 0, shape & UPPER_B ? j : 0);
      const tile = panel(c, n, i) + (j << 5);
      multiplyTile(
        depth - k,
        panel(a, depth, i) + (k << 5),
        panel(b, depth, j) + (k << 5),
        scale,
        tile,
        (shape & ADDING) != 0,
      );
    }
  }
}
