// A Hermitian matrix as a list of the entries of its lower triangle, and what is done straight on such a list: one
// product or one pair of sweeps costs less than a copy into kernel memory.

/** Entries in order of row, then column. `values` holds real and imaginary parts in turn. */
export interface Coordinates {
  readonly n: number;
  readonly count: number;
  readonly values: Float64Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  /** The index of the first row and column, so that a caller's arrays can be read where they are. */
  readonly base: number;
}

/** C = L + D^-1 - I for M = P L D L^H P'. Rows and columns count stages; `pivots` gives each stage's row of M. */
export interface CholeskyFactor extends Coordinates {
  readonly pivots: Int32Array;
}

/** y = A x */
export function multiply(
  { n, count, values, rows, columns, base }: Coordinates,
  x: Float64Array,
  y: Float64Array,
): void {
  y.fill(0, 0, 2 * n);
  for (let k = 0; k < count; k++) {
    const i = 2 * (rows[k] - base);
    const j = 2 * (columns[k] - base);
    const re = values[2 * k];
    const im = values[2 * k + 1];
    y[i] += re * x[j] - im * x[j + 1];
    y[i + 1] += re * x[j + 1] + im * x[j];
    if (i === j) continue;
    y[j] += re * x[i] + im * x[i + 1];
    y[j + 1] += re * x[i + 1] - im * x[i];
  }
}

/** x = M^-1 x for M = (D + omega L) D^-1 (D + omega L)^H / (omega (2 - omega)), given 1 / D. */
export function solveSsor(matrix: Coordinates, reciprocals: Float64Array, omega: number, x: Float64Array): void {
  const { n, count, values, rows, columns, base } = matrix;
  for (let k = 0; k < count; k++) {
    const i = 2 * (rows[k] - base);
    const j = 2 * (columns[k] - base);
    if (i === j) continue;
    const weight = omega * reciprocals[j >> 1];
    const re = weight * values[2 * k];
    const im = weight * values[2 * k + 1];
    x[i] -= re * x[j] - im * x[j + 1];
    x[i + 1] -= re * x[j + 1] + im * x[j];
  }
  for (let i = 0; i < 2 * n; i++) x[i] *= omega * (2 - omega) * reciprocals[i >> 1];
  for (let k = count - 1; k >= 0; k--) {
    const i = 2 * (rows[k] - base);
    const j = 2 * (columns[k] - base);
    if (i === j) continue;
    const weight = omega * reciprocals[j >> 1];
    const re = weight * values[2 * k];
    const im = weight * values[2 * k + 1];
    x[j] -= re * x[i] + im * x[i + 1];
    x[j + 1] -= re * x[i + 1] - im * x[i];
  }
}

/** x = M^-1 x */
export function solveCholesky({ count, values, rows, columns, base, pivots }: CholeskyFactor, x: Float64Array): void {
  for (let k = 0; k < count; k++) {
    const i = 2 * (pivots[rows[k] - base] - base);
    const j = 2 * (pivots[columns[k] - base] - base);
    if (i === j) continue;
    x[i] -= values[2 * k] * x[j] - values[2 * k + 1] * x[j + 1];
    x[i + 1] -= values[2 * k] * x[j + 1] + values[2 * k + 1] * x[j];
  }
  for (let k = 0; k < count; k++) {
    if (rows[k] !== columns[k]) continue;
    const i = 2 * (pivots[rows[k] - base] - base);
    x[i] *= values[2 * k];
    x[i + 1] *= values[2 * k];
  }
  for (let k = count - 1; k >= 0; k--) {
    const i = 2 * (pivots[rows[k] - base] - base);
    const j = 2 * (pivots[columns[k] - base] - base);
    if (i === j) continue;
    x[j] -= values[2 * k] * x[i] + values[2 * k + 1] * x[i + 1];
    x[j + 1] -= values[2 * k] * x[i + 1] - values[2 * k + 1] * x[i];
  }
}

/** The real parts of the diagonal, with zero where a row has no such entry. */
export function diagonalOf({ n, count, values, rows, columns, base }: Coordinates): Float64Array {
  const diagonal = new Float64Array(n);
  for (let k = 0; k < count; k++) if (rows[k] === columns[k]) diagonal[rows[k] - base] = values[2 * k];
  return diagonal;
}
