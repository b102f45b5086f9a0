// Small operations on vectors, and on the rows of a matrix that is stored by columns.

export function clamp(value: number, lower: number, upper: number): number {
  return Math.min(Math.max(value, lower), upper);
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
