// What the Hessian kernel is told about a matrix constraint whose derivatives are the sparse symmetric matrices A_k.
//
// The element for A_k and an earlier A_i is <A_i, G_k>, where G_k = W A_k Z + Z A_k W. So G_k is needed only in the
// cells that A_0 to A_k occupy. Each matrix has the cheapest of three formulas for those samples, after Fujisawa,
// Kojima and Nakata (Mathematical Programming 79, 1997).

/** Each sample is a sum over the entries of A_k. */
export const BY_ENTRIES = 0;
/** A_k is a sum of terms p q' + q p', and the samples come from the vectors W p, W q, Z p and Z q. */
export const BY_TERMS = 1;
/** All of G_k is formed, by two dense products. */
export const BY_PRODUCTS = 2;

/** How many terms are multiplied out at once. */
export const TERM_BATCH = 8;

export interface HessianPlan {
  /** The padded order of W and Z. */
  readonly order: number;
  /** About how many multiplications the plan takes. */
  readonly cost: number;
  /** The length of the scratch space that one thread needs: a multiple of four. */
  readonly scratchLength: number;
  /** For each matrix: its variable, its formula, and how many cells it and the earlier ones occupy. */
  readonly variables: Int32Array;
  readonly formulas: Int32Array;
  readonly reach: Int32Array;
  /** One triangle of each matrix. A weight is the entry, doubled if it is off the diagonal. */
  readonly entryStarts: Int32Array;
  readonly entryCells: Int32Array;
  readonly entryWeights: Float64Array;
  /** The cells, in order of first use. */
  readonly cellRows: Int32Array;
  readonly cellColumns: Int32Array;
  /** The terms of each matrix. Term t has the sparse vectors 2t and 2t + 1. */
  readonly termStarts: Int32Array;
  readonly vectorStarts: Int32Array;
  readonly vectorIndices: Int32Array;
  readonly vectorValues: Float64Array;
  /** For a sparse Hessian: the place of the element for matrices k and i <= k, at k (k + 1) / 2 + i. */
  readonly targets: Int32Array;
  /** Room for PLAN_ARRAYS addresses, zero at first. */
  readonly addresses: Int32Array;
}

export const PLAN_ARRAYS = 13;
