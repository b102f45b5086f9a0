// The twin of assembly/hermitian.ts. Real and imaginary parts are summed apart, as its two lanes are.
import type { Triangle, TriangularFactor } from './hermitian.js';

type Vector = Float64Array;

export function multiply(matrix: Triangle, z: Vector, beta: number, p: Vector, q: Vector): number {
  const { n, start, columns, values, diagonal } = matrix;
  let curvatureRe = 0;
  let curvatureIm = 0;
  for (let i = 0, k = 0; i < n; i++) {
    const ownRe = (p[2 * i] = z[2 * i] + beta * p[2 * i]);
    const ownIm = (p[2 * i + 1] = z[2 * i + 1] + beta * p[2 * i + 1]);
    // The SIMD sums start from their first terms, and only -0 leaves every such term as it is.
    let reRe = k < start[i + 1] ? -0 : 0;
    let reIm = reRe;
    let imRe = reRe;
    let imIm = reRe;
    for (const end = start[i + 1]; k < end; k++) {
      const j = columns[k];
      const re = values[2 * k];
      const im = values[2 * k + 1];
      reRe += re * p[j];
      reIm += re * p[j + 1];
      imRe += im * p[j];
      imIm += im * p[j + 1];
      q[j] += re * ownRe + im * ownIm;
      q[j + 1] += re * ownIm - im * ownRe;
    }
    const lowerRe = reRe - imIm;
    const lowerIm = reIm + imRe;
    q[2 * i] = lowerRe + diagonal[i] * ownRe;
    q[2 * i + 1] = lowerIm + diagonal[i] * ownIm;
    curvatureRe += ownRe * (q[2 * i] + lowerRe);
    curvatureIm += ownIm * (q[2 * i + 1] + lowerIm);
  }
  return curvatureRe + curvatureIm;
}

export function compress(matrix: Triangle, count: number, rows: Int32Array, base: number, sums: Float64Array): number {
  const { n, start, columns, values, diagonal } = matrix;
  for (let i = 0, k = 0, next = 0; i < n; i++) {
    let sum = 0;
    for (; k < count && rows[k] === i + base; k++) {
      const j = columns[k] - base;
      const re = values[2 * k];
      const im = values[2 * k + 1];
      if (j === i) {
        diagonal[i] = re;
        sum += Math.abs(re);
      } else {
        const modulus = Math.sqrt(re * re + im * im);
        sum += modulus;
        sums[j] += modulus;
        columns[next] = 2 * j;
        values[2 * next] = re;
        values[2 * next++ + 1] = im;
      }
    }
    sums[i] = sum;
    start[i + 1] = next;
  }
  let norm = 0;
  for (let i = 0; i < n; i++) norm = larger(norm, sums[i]);
  return norm;
}

/** Solves (I + L) y = r and D z = y. Returns y^H z. */
function sweepForward(factor: TriangularFactor, r: Vector, y: Vector, z: Vector): number {
  const { n, start, columns, values, diagonal, order } = factor;
  let sumRe = 0;
  let sumIm = 0;
  for (let row = 0, k = 0; row < n; row++) {
    const i = 2 * order[row];
    let reRe = r[i];
    let reIm = r[i + 1];
    let imRe = 0;
    let imIm = 0;
    for (const end = start[row + 1]; k < end; k++) {
      const j = columns[k];
      reRe -= values[2 * k] * y[j];
      reIm -= values[2 * k] * y[j + 1];
      imRe += values[2 * k + 1] * y[j];
      imIm += values[2 * k + 1] * y[j + 1];
    }
    y[i] = reRe + imIm;
    y[i + 1] = reIm - imRe;
    z[i] = diagonal[row] * y[i];
    z[i + 1] = diagonal[row] * y[i + 1];
    sumRe += y[i] * z[i];
    sumIm += y[i + 1] * z[i + 1];
  }
  return sumRe + sumIm;
}

/** z = (I + L)^-H z */
function sweepBackward({ n, start, columns, values, order }: TriangularFactor, z: Vector): void {
  for (let row = n - 1; row >= 0; row--) {
    const ownRe = z[2 * order[row]];
    const ownIm = z[2 * order[row] + 1];
    for (let k = start[row + 1] - 1; k >= start[row]; k--) {
      const j = columns[k];
      z[j] -= values[2 * k] * ownRe + values[2 * k + 1] * ownIm;
      z[j + 1] -= values[2 * k] * ownIm - values[2 * k + 1] * ownRe;
    }
  }
}

export function sweep(factor: TriangularFactor, r: Vector, y: Vector, z: Vector): number {
  const product = sweepForward(factor, r, y, z);
  sweepBackward(factor, z);
  return product;
}

export function scale(n: number, weights: Float64Array, r: Vector, z: Vector): number {
  let sumRe = 0;
  let sumIm = 0;
  for (let i = 2 * n - 2; i >= 0; i -= 2) {
    z[i] = weights[i >> 1] * r[i];
    z[i + 1] = weights[i >> 1] * r[i + 1];
    sumRe += r[i] * z[i];
    sumIm += r[i + 1] * z[i + 1];
  }
  return sumRe + sumIm;
}

/** The SIMD `pmax`, which passes over a NaN in `value`. */
function larger(peak: number, value: number): number {
  return peak < value ? value : peak;
}

export function step(
  n: number,
  alpha: number,
  p: Vector,
  q: Vector,
  x: Vector,
  r: Vector,
  peaks: Float64Array,
): number {
  let sumRe = 0;
  let sumIm = 0;
  let residualPeak = 0;
  let solutionPeak = 0;
  for (let i = 2 * n - 2; i >= 0; i -= 2) {
    const xRe = (x[i] += alpha * p[i]);
    const xIm = (x[i + 1] += alpha * p[i + 1]);
    const re = (r[i] -= alpha * q[i]);
    const im = (r[i + 1] -= alpha * q[i + 1]);
    sumRe += re * re;
    sumIm += im * im;
    residualPeak = larger(larger(residualPeak, re * re), im * im);
    solutionPeak = larger(larger(solutionPeak, xRe * xRe), xIm * xIm);
  }
  peaks[0] = Math.sqrt(residualPeak);
  peaks[1] = Math.sqrt(solutionPeak);
  return sumRe + sumIm;
}

export function stepAndScale(
  n: number,
  alpha: number,
  p: Vector,
  q: Vector,
  x: Vector,
  r: Vector,
  weights: Float64Array,
  peaks: Float64Array,
): number {
  step(n, alpha, p, q, x, r, peaks);
  return scale(n, weights, r, q);
}

export function combine(
  n: number,
  a: number,
  u: Vector,
  b: number,
  v: Vector,
  c: number,
  r: Vector,
  peaks: Float64Array,
): number {
  let sumRe = 0;
  let sumIm = 0;
  let peak = 0;
  for (let i = 0; i < 2 * n; i += 2) {
    const re = (r[i] = a * u[i] + b * v[i] + c * r[i]);
    const im = (r[i + 1] = a * u[i + 1] + b * v[i + 1] + c * r[i + 1]);
    sumRe += re * re;
    sumIm += im * im;
    peak = larger(larger(peak, re * re), im * im);
  }
  peaks[0] = Math.sqrt(peak);
  return sumRe + sumIm;
}

export function reflect(
  n: number,
  cosine: number,
  sine: number,
  unit: number,
  v: Vector,
  w: Vector,
  length: number,
  x: Vector,
  extra: number,
): number {
  const xByW = length * cosine;
  const xByV = length * sine * unit;
  const wByV = -cosine * unit;
  let peak = 0;
  for (let i = 0; i < 2 * n; i++) {
    x[i] += xByW * w[i] + xByV * v[i];
    w[i] = sine * w[i] + wByV * v[i];
    const ahead = x[i] + extra * w[i];
    peak = larger(peak, ahead * ahead);
  }
  return Math.sqrt(peak);
}

export function largestSum(n: number, r: Vector): number {
  let peak = 0;
  for (let i = 0; i < 2 * n; i += 2) peak = larger(peak, Math.abs(r[i]) + Math.abs(r[i + 1]));
  return peak;
}

export function largestModulus(n: number, x: Vector, alpha: number, w: Vector): number {
  let peak = 0;
  for (let i = 0; i < 2 * n; i += 2) {
    const re = x[i] + alpha * w[i];
    const im = x[i + 1] + alpha * w[i + 1];
    peak = larger(peak, re * re + im * im);
  }
  return Math.sqrt(peak);
}
