/** A matrix by columns, 0-based: column j is entries `start[j]` to `start[j + 1] - 1`. */
export interface MpsMatrix {
  start: Int32Array;
  row: Int32Array;
  value: Float64Array;
}

/** Which objective row and which sets of right-hand sides, ranges and bounds apply; '' is the first in the file. */
export interface MpsSelection {
  objective: string;
  rhs: string;
  ranges: string;
  bounds: string;
}

/** Optimize constant + (Ax)[objectiveRow] + x'Hx/2 subject to lower <= (x, Ax) <= upper. */
export interface MpsModel {
  name: string;
  /** The names that were used; '' where the file has none. */
  selection: MpsSelection;
  maximize: boolean;
  n: number;
  /** Counts the objective and any other free rows. */
  m: number;
  /** -1 if there is no free row. */
  objectiveRow: number;
  constant: number;
  /** A, without zeros; or with a single one, if it has nothing else. */
  matrix: MpsMatrix;
  /** The lower triangle of H, without zeros, up to the last variable that it involves. */
  hessian: MpsMatrix;
  /** Columns, then rows; a missing bound is infinite. */
  lower: Float64Array;
  upper: Float64Array;
  /** Columns, then rows. */
  names: string[];
  /** The integer columns, ascending. */
  integers: number[];
  /** The first line that does not keep to the fixed columns, or 0 if all do. */
  freeFormatLine: number;
}
