// The problem: minimize a quadratic, subject to bounds, linear rows, and a block diagonal matrix, quadratic in x, being
// positive semidefinite.

/** In a term, a factor that is not there. */
export const NONE = -1;

/**
 * A symmetric matrix of quadratic polynomials, as a list of terms: `value x[first] x[second]` in an element of the upper
 * triangle. A linear term has no `second`, and a constant has neither. Terms add up.
 */
export class Terms {
  length = 0;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly firsts: Int32Array;
  readonly seconds: Int32Array;
  readonly values: Float64Array;

  constructor(capacity: number) {
    const indices = new Int32Array(4 * capacity);
    [this.rows, this.columns, this.firsts, this.seconds] = [0, 1, 2, 3].map((k) =>
      indices.subarray(k * capacity, (k + 1) * capacity),
    );
    this.values = new Float64Array(capacity);
  }

  add(row: number, column: number, first: number, second: number, value: number): void {
    const k = this.length++;
    this.rows[k] = row;
    this.columns[k] = column;
    this.firsts[k] = first;
    this.seconds[k] = second;
    this.values[k] = value;
  }
}

/** A missing limit is infinite. */
export interface Limits {
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
}

export interface SdpProblem {
  readonly variableCount: number;
  /** Its terms are all in element (0, 0). */
  readonly objective: Terms | undefined;
  readonly bounds: Limits | undefined;
  readonly rowLimits: Limits;
  /** The terms of row i are in element (i, i). */
  readonly rows: readonly Terms[];
  readonly blockSizes: readonly number[];
  /** Rows and columns are counted through all the blocks. */
  readonly matrix: readonly Terms[];
}

/** The multipliers of a problem. None is negative. */
export interface Multipliers {
  /** For the lower and then the upper limit of each bound, if there are bounds, and then of each row. */
  readonly scalar: Float64Array;
  /** The lower triangle of each block, packed by columns. */
  readonly matrix: Float64Array;
}

export function scalarMultiplierCount({ bounds, variableCount, rowLimits }: SdpProblem): number {
  return 2 * ((bounds ? variableCount : 0) + rowLimits.lower.length);
}

export function matrixMultiplierCount({ blockSizes }: SdpProblem): number {
  return blockSizes.reduce((sum, size) => sum + (size * (size + 1)) / 2, 0);
}

/** Where a block's multiplier is among the packed ones. */
export interface PackedBlock {
  readonly offset: number;
  readonly size: number;
}

export function packedIndex({ offset, size }: PackedBlock, i: number, j: number): number {
  const column = Math.min(i, j);
  return offset + column * size - (column * (column + 1)) / 2 + Math.max(i, j);
}
