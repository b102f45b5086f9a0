// Kernels for sparse Hermitian systems. One vector holds one complex number, so a sum runs in two lanes: real parts
// and imaginary parts. ../hermitian.ts says what each kernel computes.
//
// The outer loops test at the bottom, so n must be positive: V8 rebuilds constants in every pass of a loop that may run
// no times. The steps and the scaling run backwards, so that they and the product each start on what the other has
// just left in the cache.

function total(v: v128): f64 {
  return f64x2.extract_lane(v, 0) + f64x2.extract_lane(v, 1);
}

function largest(v: v128): f64 {
  return max(f64x2.extract_lane(v, 0), f64x2.extract_lane(v, 1));
}

function swap(v: v128): v128 {
  return v128.shuffle<f64>(v, v, 1, 2);
}

/** x + alpha y */
function addScaled(x: v128, alpha: v128, y: v128): v128 {
  return f64x2.add(x, f64x2.mul(alpha, y));
}

/** For the entry a_ij = re + i im: adds conj(a_ij) own to q_j, given turned = -i own, and returns p_j. */
function visit(column: usize, re: v128, im: v128, own: v128, turned: v128, p: usize, q: usize): v128 {
  const j = column << 3;
  const other = v128.load(p + j);
  v128.store(q + j, f64x2.add(v128.load(q + j), addScaled(f64x2.mul(re, own), im, turned)));
  return other;
}

export function multiply(
  n: usize,
  start: usize,
  columns: usize,
  values: usize,
  diagonal: usize,
  z: usize,
  beta: f64,
  p: usize,
  q: usize,
): f64 {
  const betas = f64x2.splat(beta);
  const conjugate = f64x2(1, -1);
  let curvature = f64x2.splat(0);
  let k = columns;
  let row: usize = 0;
  do {
    const i = row << 2;
    const own = addScaled(v128.load(z + i), betas, v128.load(p + i));
    v128.store(p + i, own);
    const turned = f64x2.mul(swap(own), conjugate);
    let byReal = f64x2.splat(0);
    let byImaginary = byReal;
    const end = columns + (load<usize>(start + row, 4) << 2);
    // The first entry, an odd one, then pairs: every pass of a loop costs a check for interrupts.
    if (k < end) {
      let re = v128.load64_splat(values);
      let im = v128.load64_splat(values, 8);
      let other = visit(load<usize>(k), re, im, own, turned, p, q);
      byReal = f64x2.mul(re, other);
      byImaginary = f64x2.mul(im, other);
      k += 4;
      values += 16;
      if ((end - k) & 4) {
        re = v128.load64_splat(values);
        im = v128.load64_splat(values, 8);
        other = visit(load<usize>(k), re, im, own, turned, p, q);
        byReal = addScaled(byReal, re, other);
        byImaginary = addScaled(byImaginary, im, other);
        k += 4;
        values += 16;
      }
      if (k < end) {
        do {
          re = v128.load64_splat(values);
          im = v128.load64_splat(values, 8);
          other = visit(load<usize>(k), re, im, own, turned, p, q);
          byReal = addScaled(byReal, re, other);
          byImaginary = addScaled(byImaginary, im, other);
          re = v128.load64_splat(values, 16);
          im = v128.load64_splat(values, 24);
          other = visit(load<usize>(k, 4), re, im, own, turned, p, q);
          byReal = addScaled(byReal, re, other);
          byImaginary = addScaled(byImaginary, im, other);
          values += 32;
        } while ((k += 8) < end);
      }
    }
    const lower = f64x2.sub(byReal, f64x2.mul(swap(byImaginary), conjugate));
    const product = addScaled(lower, v128.load64_splat(diagonal + (row << 1)), own);
    v128.store(q + i, product);
    curvature = addScaled(curvature, own, f64x2.add(product, lower));
  } while ((row += 4) < n << 2);
  return total(curvature);
}

export function compress(
  n: usize,
  start: usize,
  columns: usize,
  values: usize,
  diagonal: usize,
  count: usize,
  rows: usize,
  base: usize,
  sums: usize,
): f64 {
  let k: usize = 0;
  let next: usize = 0;
  for (let i: usize = 0; i < n; i++) {
    let sum = 0.0;
    for (; k < count << 2 && load<usize>(rows + k) == i + base; k += 4) {
      const j = load<usize>(columns + k) - base;
      const value = v128.load(values + (k << 2));
      if (j == i) {
        store<f64>(diagonal + (i << 3), f64x2.extract_lane(value, 0));
        sum += abs(f64x2.extract_lane(value, 0));
      } else {
        const modulus = sqrt(total(f64x2.mul(value, value)));
        sum += modulus;
        store<f64>(sums + (j << 3), load<f64>(sums + (j << 3)) + modulus);
        store<usize>(columns + (next << 2), j << 1);
        v128.store(values + (next << 4), value);
        next++;
      }
    }
    store<f64>(sums + (i << 3), sum);
    store<usize>(start + (i << 2), next, 4);
  }
  let norm = 0.0;
  for (let i: usize = 0; i < n << 3; i += 8) if (load<f64>(sums + i) > norm) norm = load<f64>(sums + i);
  return norm;
}

export function sweep(
  n: usize,
  start: usize,
  columns: usize,
  values: usize,
  reciprocals: usize,
  order: usize,
  r: usize,
  y: usize,
  z: usize,
): f64 {
  const conjugate = f64x2(1, -1);
  let sum = f64x2.splat(0);
  let k = columns;
  let row: usize = 0;
  do {
    const i = load<usize>(order + row) << 4;
    let byReal = v128.load(r + i);
    let byImaginary = f64x2.splat(0);
    for (const end = columns + (load<usize>(start + row, 4) << 2); k < end; k += 4) {
      const other = v128.load(y + (load<usize>(k) << 3));
      byReal = f64x2.sub(byReal, f64x2.mul(v128.load64_splat(values), other));
      byImaginary = addScaled(byImaginary, v128.load64_splat(values, 8), other);
      values += 16;
    }
    const own = addScaled(byReal, swap(byImaginary), conjugate);
    const scaled = f64x2.mul(v128.load64_splat(reciprocals + (row << 1)), own);
    v128.store(y + i, own);
    v128.store(z + i, scaled);
    sum = addScaled(sum, own, scaled);
  } while ((row += 4) < n << 2);
  for (let row = n << 2; row > 0;) {
    row -= 4;
    const own = v128.load(z + (load<usize>(order + row) << 4));
    const turned = f64x2.mul(swap(own), conjugate);
    for (const first = columns + (load<usize>(start + row) << 2); k > first;) {
      k -= 4;
      values -= 16;
      const target = z + (load<usize>(k) << 3);
      const term = addScaled(f64x2.mul(v128.load64_splat(values), own), v128.load64_splat(values, 8), turned);
      v128.store(target, f64x2.sub(v128.load(target), term));
    }
  }
  return total(sum);
}

export function scale(n: usize, weights: usize, r: usize, z: usize): f64 {
  let sum = f64x2.splat(0);
  let i = n << 4;
  do {
    i -= 16;
    const own = v128.load(r + i);
    const scaled = f64x2.mul(v128.load64_splat(weights + (i >> 1)), own);
    v128.store(z + i, scaled);
    sum = addScaled(sum, own, scaled);
  } while (i > 0);
  return total(sum);
}

export function step(n: usize, alpha: f64, p: usize, q: usize, x: usize, r: usize, peaks: usize): f64 {
  const alphas = f64x2.splat(alpha);
  let sum = f64x2.splat(0);
  let residualPeak = sum;
  let solutionPeak = sum;
  let i = n << 4;
  do {
    i -= 16;
    const solution = addScaled(v128.load(x + i), alphas, v128.load(p + i));
    const residual = f64x2.sub(v128.load(r + i), f64x2.mul(alphas, v128.load(q + i)));
    v128.store(x + i, solution);
    v128.store(r + i, residual);
    const square = f64x2.mul(residual, residual);
    sum = f64x2.add(sum, square);
    residualPeak = f64x2.pmax(residualPeak, square);
    solutionPeak = f64x2.pmax(solutionPeak, f64x2.mul(solution, solution));
  } while (i > 0);
  store<f64>(peaks, sqrt(largest(residualPeak)));
  store<f64>(peaks, sqrt(largest(solutionPeak)), 8);
  return total(sum);
}

export function stepAndScale(
  n: usize,
  alpha: f64,
  p: usize,
  q: usize,
  x: usize,
  r: usize,
  weights: usize,
  peaks: usize,
): f64 {
  const alphas = f64x2.splat(alpha);
  let sum = f64x2.splat(0);
  let residualPeak = sum;
  let solutionPeak = sum;
  let i = n << 4;
  do {
    i -= 16;
    const solution = addScaled(v128.load(x + i), alphas, v128.load(p + i));
    const residual = f64x2.sub(v128.load(r + i), f64x2.mul(alphas, v128.load(q + i)));
    const scaled = f64x2.mul(v128.load64_splat(weights + (i >> 1)), residual);
    v128.store(x + i, solution);
    v128.store(r + i, residual);
    v128.store(q + i, scaled);
    sum = addScaled(sum, residual, scaled);
    residualPeak = f64x2.pmax(residualPeak, f64x2.mul(residual, residual));
    solutionPeak = f64x2.pmax(solutionPeak, f64x2.mul(solution, solution));
  } while (i > 0);
  store<f64>(peaks, sqrt(largest(residualPeak)));
  store<f64>(peaks, sqrt(largest(solutionPeak)), 8);
  return total(sum);
}

export function combine(n: usize, a: f64, u: usize, b: f64, v: usize, c: f64, r: usize, peaks: usize): f64 {
  const first = f64x2.splat(a);
  const second = f64x2.splat(b);
  const third = f64x2.splat(c);
  let sum = f64x2.splat(0);
  let peak = sum;
  let i: usize = 0;
  do {
    const pair = addScaled(f64x2.mul(first, v128.load(u + i)), second, v128.load(v + i));
    const result = addScaled(pair, third, v128.load(r + i));
    v128.store(r + i, result);
    const square = f64x2.mul(result, result);
    sum = f64x2.add(sum, square);
    peak = f64x2.pmax(peak, square);
  } while ((i += 16) < n << 4);
  store<f64>(peaks, sqrt(largest(peak)));
  return total(sum);
}

export function reflect(
  n: usize,
  cosine: f64,
  sine: f64,
  unit: f64,
  v: usize,
  w: usize,
  length: f64,
  x: usize,
  extra: f64,
): f64 {
  const xByW = f64x2.splat(length * cosine);
  const xByV = f64x2.splat(length * sine * unit);
  const wByW = f64x2.splat(sine);
  const wByV = f64x2.splat(-cosine * unit);
  const extras = f64x2.splat(extra);
  let peak = f64x2.splat(0);
  let i: usize = 0;
  do {
    const old = v128.load(w + i);
    const basis = v128.load(v + i);
    const solution = f64x2.add(v128.load(x + i), addScaled(f64x2.mul(xByW, old), xByV, basis));
    const direction = addScaled(f64x2.mul(wByW, old), wByV, basis);
    v128.store(x + i, solution);
    v128.store(w + i, direction);
    const ahead = addScaled(solution, extras, direction);
    peak = f64x2.pmax(peak, f64x2.mul(ahead, ahead));
  } while ((i += 16) < n << 4);
  return sqrt(largest(peak));
}

export function largestSum(n: usize, r: usize): f64 {
  let peak = f64x2.splat(0);
  let i: usize = 0;
  do {
    const parts = f64x2.abs(v128.load(r + i));
    peak = f64x2.pmax(peak, f64x2.add(parts, swap(parts)));
  } while ((i += 16) < n << 4);
  return largest(peak);
}

export function largestModulus(n: usize, x: usize, alpha: f64, w: usize): f64 {
  const alphas = f64x2.splat(alpha);
  let peak = f64x2.splat(0);
  let i: usize = 0;
  do {
    const value = addScaled(v128.load(x + i), alphas, v128.load(w + i));
    const squares = f64x2.mul(value, value);
    peak = f64x2.pmax(peak, f64x2.add(squares, swap(squares)));
  } while ((i += 16) < n << 4);
  return sqrt(largest(peak));
}
