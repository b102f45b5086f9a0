// Repeated entries in a sparse matrix that is given as triplets in any order.

function rises(major: ArrayLike<number>, minor: ArrayLike<number>, first: number, end: number): boolean {
  for (let k = first + 1; k < end; k++) {
    if (major[k] < major[k - 1] || (major[k] === major[k - 1] && minor[k] <= minor[k - 1])) return false;
  }
  return true;
}

/** Two of the entries from `first` up to `end` that share a row and a column, if any do. Indices are below 2^26. */
export function findRepeat(
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
  first: number,
  end: number,
): { earlier: number; later: number } | undefined {
  if (rises(rows, columns, first, end) || rises(columns, rows, first, end)) return undefined;
  const keys = new Float64Array(end - first).map((_, k) => rows[first + k] * 2 ** 26 + columns[first + k]);
  const repeated = keys.toSorted().find((key, k, sorted) => key === sorted[k + 1]);
  if (repeated === undefined) return undefined;
  const earlier = keys.indexOf(repeated);
  return { earlier: first + earlier, later: first + keys.indexOf(repeated, earlier + 1) };
}
