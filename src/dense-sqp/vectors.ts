import { dot } from '../kernels/vector.js';

/** The Euclidean norm of the first `n` elements. */
export function norm(x: Float64Array, n: number = x.length): number {
  const squares = dot(n, x, x);
  if (squares > 1e-290 && squares < Infinity) return Math.sqrt(squares);
  let largest = 0;
  for (let i = 0; i < n; i++) largest = Math.max(largest, Math.abs(x[i]));
  if (!(largest > 0 && largest < Infinity)) return largest;
  let sum = 0;
  for (let i = 0; i < n; i++) sum += (x[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
}

/** The index of the first element that is NaN or infinite, or -1. */
export function firstNonFinite(x: Float64Array): number {
  for (let i = 0; i < x.length; i++) if (!Number.isFinite(x[i])) return i;
  return -1;
}

/** Row `i` of a matrix stored by columns, times the first `n` elements of x. */
export function rowProduct(matrix: Float64Array, ld: number, i: number, x: Float64Array, n: number): number {
  let sum = 0;
  for (let j = 0; j < n; j++) sum += matrix[i + j * ld] * x[j];
  return sum;
}

/** The most that rounding x can change that product, with all of x. */
export function rowRounding(matrix: Float64Array, ld: number, i: number, x: Float64Array): number {
  let size = 0;
  for (let j = 0; j < x.length; j++) size += Math.abs(matrix[i + j * ld] * x[j]);
  return 4 * Number.EPSILON * size;
}
