// Plane rotations, triangular solves and matrix-vector products on row-major matrices. See ../rotations.ts.
import { addScaled, dot } from './vector';

function hypot(a: f64, b: f64): f64 {
  const squares = a * a + b * b;
  if (squares > 1e-290 && squares < 1e290) return sqrt(squares);
  const scale = max(abs(a), abs(b));
  return scale == 0 ? 0 : scale * sqrt((a / scale) * (a / scale) + (b / scale) * (b / scale));
}

export function rotate(n: usize, a: usize, first: usize, second: usize, c: f64, s: f64): void {
  const x = a + (first << 3);
  const y = a + (second << 3);
  const cs = f64x2.splat(c);
  const ss = f64x2.splat(s);
  let i: usize = 0;
  for (const end = (n & ~1) << 3; i < end; i += 16) {
    const u = v128.load(x + i);
    const v = v128.load(y + i);
    v128.store(x + i, f64x2.add(f64x2.mul(cs, u), f64x2.mul(ss, v)));
    v128.store(y + i, f64x2.sub(f64x2.mul(cs, v), f64x2.mul(ss, u)));
  }
  if (n & 1) {
    const u = load<f64>(x + i);
    const v = load<f64>(y + i);
    store<f64>(x + i, c * u + s * v);
    store<f64>(y + i, c * v - s * u);
  }
}

export function rotateTriangle(n: usize, r: usize, ld: usize, k: usize, c: f64, s: f64): void {
  const diagonal = k * ld + k;
  const top = r + (diagonal << 3);
  const bottom = top + (ld << 3);
  const cs = f64x2.splat(c);
  const ss = f64x2(s, -s);
  for (let at = r + (k << 3); at <= top; at += ld << 3) {
    const pair = v128.load(at);
    v128.store(at, f64x2.add(f64x2.mul(cs, pair), f64x2.mul(ss, f64x2.shuffle(pair, pair, 1, 0))));
  }
  const kept = load<f64>(top);
  const spike = s * load<f64>(bottom, 8);
  store<f64>(bottom, c * load<f64>(bottom, 8), 8);
  if (spike == 0) return;
  const length = hypot(kept, spike);
  store<f64>(top, length);
  rotate(n - k - 1, r, diagonal + 1, diagonal + ld + 1, kept / length, spike / length);
}

/** The sums of the lanes of two dot products, side by side. */
function totals(lowU: v128, highU: v128, lowV: v128, highV: v128): v128 {
  const u = f64x2.add(lowU, highU);
  const v = f64x2.add(lowV, highV);
  return f64x2.add(f64x2.shuffle(u, v, 0, 2), f64x2.shuffle(u, v, 1, 3));
}

let firstPair = f64x2.splat(0);
let secondPair = f64x2.splat(0);

/** Sets the two pairs to the products of four rows with x. They share its loads, and each runs in the lanes of `dot`. */
function dotFour(n: usize, a: usize, stride: usize, x: usize): void {
  const b = a + stride;
  const c = b + stride;
  const d = c + stride;
  let lowA = f64x2.splat(0);
  let highA = f64x2.splat(0);
  let lowB = f64x2.splat(0);
  let highB = f64x2.splat(0);
  let lowC = f64x2.splat(0);
  let highC = f64x2.splat(0);
  let lowD = f64x2.splat(0);
  let highD = f64x2.splat(0);
  let i: usize = 0;
  for (const end = (n & ~3) << 3; i < end; i += 32) {
    const low = v128.load(x + i);
    const high = v128.load(x + i, 16);
    lowA = f64x2.add(lowA, f64x2.mul(v128.load(a + i), low));
    highA = f64x2.add(highA, f64x2.mul(v128.load(a + i, 16), high));
    lowB = f64x2.add(lowB, f64x2.mul(v128.load(b + i), low));
    highB = f64x2.add(highB, f64x2.mul(v128.load(b + i, 16), high));
    lowC = f64x2.add(lowC, f64x2.mul(v128.load(c + i), low));
    highC = f64x2.add(highC, f64x2.mul(v128.load(c + i, 16), high));
    lowD = f64x2.add(lowD, f64x2.mul(v128.load(d + i), low));
    highD = f64x2.add(highD, f64x2.mul(v128.load(d + i, 16), high));
  }
  firstPair = totals(lowA, highA, lowB, highB);
  secondPair = totals(lowC, highC, lowD, highD);
  for (; i < n << 3; i += 8) {
    const element = v128.load64_splat(x + i);
    firstPair = f64x2.add(firstPair, f64x2.mul(f64x2(load<f64>(a + i), load<f64>(b + i)), element));
    secondPair = f64x2.add(secondPair, f64x2.mul(f64x2(load<f64>(c + i), load<f64>(d + i)), element));
  }
}

export function multiplyRows(rows: usize, n: usize, a: usize, at: usize, ld: usize, x: usize, y: usize): void {
  let row: usize = 0;
  for (; row + 3 < rows; row += 4) {
    dotFour(n, a + ((at + row * ld) << 3), ld << 3, x);
    v128.store(y + (row << 3), firstPair);
    v128.store(y + (row << 3), secondPair, 16);
  }
  for (; row < rows; row++) store<f64>(y + (row << 3), dot(n, a + ((at + row * ld) << 3), x));
}

/** The first of `rows` weights from `row` on that is not zero, or else an index past them. */
function nextWeight(rows: usize, x: usize, row: usize): usize {
  while (row < rows && load<f64>(x + (row << 3)) == 0) row++;
  return row;
}

/** Adds rows p, q, r and s of `a` to y, in that order, each times its element of x. */
function addFour(n: usize, a: usize, stride: usize, x: usize, y: usize, p: usize, q: usize, r: usize, s: usize): void {
  const weightP = v128.load64_splat(x + (p << 3));
  const weightQ = v128.load64_splat(x + (q << 3));
  const weightR = v128.load64_splat(x + (r << 3));
  const weightS = v128.load64_splat(x + (s << 3));
  const rowP = a + p * stride;
  const rowQ = a + q * stride;
  const rowR = a + r * stride;
  const rowS = a + s * stride;
  let i: usize = 0;
  for (const end = (n & ~1) << 3; i < end; i += 16) {
    let sum = f64x2.add(v128.load(y + i), f64x2.mul(weightP, v128.load(rowP + i)));
    sum = f64x2.add(sum, f64x2.mul(weightQ, v128.load(rowQ + i)));
    sum = f64x2.add(sum, f64x2.mul(weightR, v128.load(rowR + i)));
    v128.store(y + i, f64x2.add(sum, f64x2.mul(weightS, v128.load(rowS + i))));
  }
  if (n & 1) {
    let sum = load<f64>(y + i) + f64x2.extract_lane(weightP, 0) * load<f64>(rowP + i);
    sum += f64x2.extract_lane(weightQ, 0) * load<f64>(rowQ + i);
    sum += f64x2.extract_lane(weightR, 0) * load<f64>(rowR + i);
    store<f64>(y + i, sum + f64x2.extract_lane(weightS, 0) * load<f64>(rowS + i));
  }
}

export function combineRows(rows: usize, n: usize, a: usize, at: usize, ld: usize, x: usize, y: usize): void {
  for (let i: usize = 0; i < n << 3; i += 8) store<f64>(y + i, 0);
  let row = nextWeight(rows, x, 0);
  while (row < rows) {
    const second = nextWeight(rows, x, row + 1);
    const third = nextWeight(rows, x, second + 1);
    const fourth = nextWeight(rows, x, third + 1);
    if (fourth >= rows) break;
    addFour(n, a + (at << 3), ld << 3, x, y, row, second, third, fourth);
    row = nextWeight(rows, x, fourth + 1);
  }
  for (; row < rows; row = nextWeight(rows, x, row + 1)) {
    addScaled(n, y, load<f64>(x + (row << 3)), a + ((at + row * ld) << 3), y);
  }
}

export function multiplyUpper(n: usize, r: usize, ld: usize, x: usize): void {
  for (let i: usize = 0; i < n; i++) store<f64>(x + (i << 3), dot(n - i, r + ((i * ld + i) << 3), x + (i << 3)));
}

export function multiplyUpperTransposed(n: usize, r: usize, ld: usize, x: usize): void {
  for (let i = n; i-- > 0;) {
    const diagonal = r + ((i * ld + i) << 3);
    const entry = x + (i << 3);
    const weight = load<f64>(entry);
    if (weight == 0) continue;
    store<f64>(entry, weight * load<f64>(diagonal));
    addScaled(n - i - 1, entry + 8, weight, diagonal + 8, entry + 8);
  }
}

export function solveUpper(n: usize, r: usize, ld: usize, x: usize): void {
  for (let i = n; i-- > 0;) {
    const diagonal = r + ((i * ld + i) << 3);
    const entry = x + (i << 3);
    store<f64>(entry, (load<f64>(entry) - dot(n - i - 1, diagonal + 8, entry + 8)) / load<f64>(diagonal));
  }
}

export function solveUpperTransposed(n: usize, r: usize, ld: usize, x: usize): void {
  for (let i: usize = 0; i < n; i++) {
    const diagonal = r + ((i * ld + i) << 3);
    const entry = x + (i << 3);
    if (load<f64>(entry) == 0) continue;
    const value = load<f64>(entry) / load<f64>(diagonal);
    store<f64>(entry, value);
    addScaled(n - i - 1, entry + 8, -value, diagonal + 8, entry + 8);
  }
}

/** Takes the two `weights` times v from two rows. */
function subtractTwo(n: usize, a: usize, stride: usize, weights: v128, v: usize): void {
  const b = a + stride;
  const alpha = f64x2.extract_lane(weights, 0);
  const beta = f64x2.extract_lane(weights, 1);
  if (alpha == 0 || beta == 0) {
    if (alpha != 0) addScaled(n, a, -alpha, v, a);
    if (beta != 0) addScaled(n, b, -beta, v, b);
    return;
  }
  const alphas = f64x2.splat(alpha);
  const betas = f64x2.splat(beta);
  let i: usize = 0;
  for (const end = (n & ~3) << 3; i < end; i += 32) {
    const low = v128.load(v + i);
    const high = v128.load(v + i, 16);
    v128.store(a + i, f64x2.sub(v128.load(a + i), f64x2.mul(alphas, low)));
    v128.store(a + i, f64x2.sub(v128.load(a + i, 16), f64x2.mul(alphas, high)), 16);
    v128.store(b + i, f64x2.sub(v128.load(b + i), f64x2.mul(betas, low)));
    v128.store(b + i, f64x2.sub(v128.load(b + i, 16), f64x2.mul(betas, high)), 16);
  }
  for (; i < n << 3; i += 8) {
    store<f64>(a + i, load<f64>(a + i) - alpha * load<f64>(v + i));
    store<f64>(b + i, load<f64>(b + i) - beta * load<f64>(v + i));
  }
}

export function reflectRows(rows: usize, n: usize, a: usize, at: usize, ld: usize, v: usize): void {
  const stride = ld << 3;
  let row = a + (at << 3);
  for (; rows > 3; rows -= 4, row += 4 * stride) {
    dotFour(n, row, stride, v);
    subtractTwo(n, row, stride, firstPair, v);
    subtractTwo(n, row + 2 * stride, stride, secondPair, v);
  }
  for (; rows > 0; rows--, row += stride) {
    const weight = dot(n, row, v);
    if (weight != 0) addScaled(n, row, -weight, v, row);
  }
}
