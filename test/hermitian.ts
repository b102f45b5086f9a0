// Hermitian test matrices, and plain arithmetic on them that shares nothing with the engines.
import { seededRandom } from './random.js';

/** [row, column, re, im], 1-based. */
export type Entry = [number, number, number, number];

export function fromEntries(n: number, entries: Entry[]) {
  const sorted = entries.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  return {
    n,
    nnz: sorted.length,
    a: Float64Array.from(sorted.flatMap(([, , re, im]) => [re, im])),
    irow: Int32Array.from(sorted, ([row]) => row),
    icol: Int32Array.from(sorted, ([, column]) => column),
  };
}

export type Matrix = ReturnType<typeof fromEntries>;

export function entriesOf({ a, irow, icol }: Matrix): Entry[] {
  return Array.from(irow, (row, k) => [row, icol[k], a[2 * k], a[2 * k + 1]]);
}

/** The Laplacian of a square grid plus `shift`, with a random phase of up to `disorder` radians on each link. */
export function lattice(side: number, shift = 0, disorder = 0.3): Matrix {
  const random = seededRandom(side);
  const entries: Entry[] = [];
  for (let i = 1; i <= side * side; i++) {
    for (const j of [i > side ? i - side : 0, (i - 1) % side > 0 ? i - 1 : 0]) {
      const angle = disorder * (2 * random() - 1);
      if (j > 0) entries.push([i, j, -Math.cos(angle), Math.sin(angle)]);
    }
    entries.push([i, i, 4 + shift, 0]);
  }
  return fromEntries(side * side, entries);
}

/** A random pattern with a dominant diagonal, each element of which is negative with probability `negative`. */
export function randomMatrix(n: number, seed: number, negative = 0): Matrix {
  const random = seededRandom(seed);
  const density = Math.min(1, (8 * random()) / n);
  const entries: Entry[] = [];
  const sums = new Float64Array(n + 1);
  for (let i = 2; i <= n; i++) {
    for (let j = 1; j < i; j++) {
      if (random() >= density) continue;
      const [re, im] = [2 * random() - 1, 2 * random() - 1];
      entries.push([i, j, re, im]);
      sums[i] += Math.hypot(re, im);
      sums[j] += Math.hypot(re, im);
    }
  }
  for (let i = 1; i <= n; i++) entries.push([i, i, (random() < negative ? -1 : 1) * (sums[i] + 0.1 + random()), 0]);
  return fromEntries(n, entries);
}

/** The matrix with row and column i moved to `places[i - 1]`. */
export function permuted(matrix: Matrix, places: ArrayLike<number>): Matrix {
  const entries = entriesOf(matrix).map(([row, column, re, im]): Entry => {
    const [i, j] = [places[row - 1], places[column - 1]];
    return i >= j ? [i, j, re, im] : [j, i, re, -im];
  });
  return fromEntries(matrix.n, entries);
}

export function shuffled(n: number, seed: number): Int32Array {
  const random = seededRandom(seed);
  const keys = Array.from({ length: n }, random);
  return Int32Array.from(keys, (_, i) => i + 1).sort((i, j) => keys[i - 1] - keys[j - 1]);
}

/** (lower L + D + upper L^H) x */
export function product(matrix: Matrix, x: ArrayLike<number>, lower = 1, upper = 1): Float64Array {
  const y = new Float64Array(2 * matrix.n);
  const add = (i: number, j: number, re: number, im: number) => {
    y[2 * i - 2] += re * x[2 * j - 2] - im * x[2 * j - 1];
    y[2 * i - 1] += re * x[2 * j - 1] + im * x[2 * j - 2];
  };
  for (const [i, j, re, im] of entriesOf(matrix)) {
    if (i === j) add(i, i, re, im);
    else {
      add(i, j, lower * re, lower * im);
      add(j, i, upper * re, -upper * im);
    }
  }
  return y;
}

export function largestModulus(x: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < x.length; i += 2) largest = Math.max(largest, Math.hypot(x[i], x[i + 1]));
  return largest;
}

export function distance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let largest = 0;
  for (let i = 0; i < x.length; i += 2) largest = Math.max(largest, (x[i] - y[i]) ** 2 + (x[i + 1] - y[i + 1]) ** 2);
  return Math.sqrt(largest);
}

/** ||b - A x|| / (||b|| + ||A|| ||x||) */
export function backwardError(matrix: Matrix, b: Float64Array, x: ArrayLike<number>): number {
  const sums = new Float64Array(matrix.n + 1);
  for (const [i, j, re, im] of entriesOf(matrix)) for (const row of new Set([i, j])) sums[row] += Math.hypot(re, im);
  const norm = sums.reduce((most, sum) => Math.max(most, sum));
  return distance(b, product(matrix, x)) / (largestModulus(b) + norm * largestModulus(x));
}
