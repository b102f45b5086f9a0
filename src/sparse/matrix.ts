/** A matrix by compressed columns: column j holds the entries start[j] to start[j + 1] - 1, in any order of rows. */
export interface SparseMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly start: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** The transpose, whose columns come out in increasing order of rows. */
export function transpose({ rows, columns, start, index, value }: SparseMatrix): SparseMatrix {
  const size = start[columns];
  const next = new Int32Array(rows + 2);
  for (let k = 0; k < size; k++) next[index[k] + 2]++;
  for (let i = 2; i <= rows; i++) next[i] += next[i - 1];
  const newIndex = new Int32Array(size);
  const newValue = new Float64Array(size);
  for (let j = 0; j < columns; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) {
      const slot = next[index[k] + 1]++;
      newIndex[slot] = j;
      newValue[slot] = value[k];
    }
  }
  return { rows: columns, columns: rows, start: next.subarray(0, rows + 1), index: newIndex, value: newValue };
}
