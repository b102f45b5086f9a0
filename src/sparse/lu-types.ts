export interface LuSettings {
  readonly pivoting: 'partial' | 'rook' | 'complete';
  /** The largest multiplier allowed in L; at least 1. */
  readonly factorTolerance: number;
  /** How much accuracy an update may lose before it is refused, in units of 1e-9; at least 1. */
  readonly updateTolerance: number;
  /** The density of the remaining matrix past which it is factorized as a dense one. */
  readonly densityTolerance: number;
  /** A pivot this small, absolutely or beside the rest of its column of U, marks a dependent column. */
  readonly singularityTolerance: number;
}

/** What one factorization B = LU found. */
export interface LuStatistics {
  /** The nonzeros of B, and the largest of them. */
  readonly elements: number;
  readonly largestElement: number;
  /** The mean of the pivots' Markowitz counts (r - 1)(c - 1). */
  readonly merit: number;
  /** The nonzeros of L below its diagonal, and those of U with its diagonal. */
  readonly lengthL: number;
  readonly lengthU: number;
  readonly compressions: number;
  /** The pivots that were column singletons, those that were row singletons, and the order of what they left. */
  readonly upperTriangle: number;
  readonly lowerTriangle: number;
  readonly bump: number;
  /** The columns that remained when the density reached 0.3, and when the dense method took over. */
  readonly fairlyDense: number;
  readonly dense: number;
  /** The bound on the multipliers that was in force, and the largest one. */
  readonly factorTolerance: number;
  readonly largestL: number;
  readonly largestU: number;
  /** The largest entry of any column that was searched for a pivot. */
  readonly largestIntermediate: number;
  readonly largestDiagonal: number;
  readonly smallestDiagonal: number;
  /** The dependent columns that were replaced with slacks. */
  readonly replaced: number;
}
