// Numbers the rows for elimination, and loads the matrix under those numbers.
import type { Coordinates } from '../coordinates.js';
import { ActiveMatrix } from './active-matrix.js';

/** A row with this many times the mean number of entries is dense. */
const DENSE_RATIO = 10;

/** The new number of each row: the rows of `order` in turn, but with the dense ones last. */
export function numberRows({ n, count, rows, columns, base }: Coordinates, order: Int32Array): Int32Array {
  const entries = new Int32Array(n);
  for (let k = 0; k < count; k++) {
    entries[rows[k] - base]++;
    entries[columns[k] - base]++;
  }
  const dense = DENSE_RATIO * (1 + (2 * count) / n);
  const numbers = new Int32Array(n);
  let next = 0;
  for (let i = 0; i < n; i++) if (entries[order[i]] <= dense) numbers[order[i]] = next++;
  for (let i = 0; i < n; i++) if (entries[order[i]] > dense) numbers[order[i]] = next++;
  return numbers;
}

/** The entries off the diagonal, all at level 0. */
export function loadActive({ n, count, values, rows, columns, base }: Coordinates, numbers: Int32Array): ActiveMatrix {
  const capacity = new Int32Array(n);
  for (let k = 0; k < count; k++) {
    if (rows[k] !== columns[k]) capacity[Math.min(numbers[rows[k] - base], numbers[columns[k] - base])]++;
  }
  const active = new ActiveMatrix(capacity);
  for (let k = 0; k < count; k++) {
    const i = numbers[rows[k] - base];
    const j = numbers[columns[k] - base];
    if (i > j) active.insert(i, j, values[2 * k], values[2 * k + 1], 0);
    else if (i < j) active.insert(j, i, values[2 * k], -values[2 * k + 1], 0);
  }
  return active;
}

/** The real parts of the diagonal, times `scale`. */
export function loadDiagonal(matrix: Coordinates, numbers: Int32Array, scale: number): Float64Array {
  const { n, count, values, rows, columns, base } = matrix;
  const diagonal = new Float64Array(n);
  for (let k = 0; k < count; k++) if (rows[k] === columns[k]) diagonal[numbers[rows[k] - base]] = scale * values[2 * k];
  return diagonal;
}

/** The square root of each row's size: of its diagonal or, where that is zero, of its largest part, or else of 1. */
export function rowScales(matrix: Coordinates, numbers: Int32Array, diagonal: Float64Array): Float64Array {
  const { n, count, values, rows, columns, base } = matrix;
  const scales = new Float64Array(n);
  if (diagonal.includes(0)) {
    for (let k = 0; k < count; k++) {
      const part = Math.max(Math.abs(values[2 * k]), Math.abs(values[2 * k + 1]));
      const i = numbers[rows[k] - base];
      const j = numbers[columns[k] - base];
      scales[i] = Math.max(scales[i], part);
      scales[j] = Math.max(scales[j], part);
    }
  }
  for (let i = 0; i < n; i++) scales[i] = Math.sqrt(Math.abs(diagonal[i]) || scales[i] || 1);
  return scales;
}
