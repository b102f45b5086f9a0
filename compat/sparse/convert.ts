// From the caller's arrays, once checked, to the sparse engines' own.
import type { SparseMatrix } from '../../src/sparse/matrix.js';
import type { StoredBounds, StoredColumns } from './checks.js';

export function engineMatrix({ m, n, count, values, rows, starts }: StoredColumns): SparseMatrix {
  const [start, index, value] = [new Int32Array(n + 1), new Int32Array(count), new Float64Array(count)];
  for (let j = 0; j <= n; j++) start[j] = starts[j] - 1;
  for (let k = 0; k < count; k++) {
    index[k] = rows[k] - 1;
    value[k] = values[k];
  }
  return { rows: m, columns: n, start, index, value };
}

/** Copies of the bounds, with true infinities. */
export function engineBounds(bounds: StoredBounds): { lower: Float64Array; upper: Float64Array } {
  const { n, m, infinity } = bounds;
  const [lower, upper] = [new Float64Array(n + m), new Float64Array(n + m)];
  for (let j = 0; j < n + m; j++) {
    lower[j] = bounds.lower[j] <= -infinity ? -Infinity : bounds.lower[j];
    upper[j] = bounds.upper[j] >= infinity ? Infinity : bounds.upper[j];
  }
  return { lower, upper };
}
