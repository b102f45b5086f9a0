// The inner loops of the simplex method: the interface and the binding. The twin is simplex-twin.ts.
import { binary } from './binaries/simplex.js';
import type { KernelSet } from './kernel-set.js';
import { applyEtas, applyEtasTransposed, combineLines, relist, solveTriangle } from './simplex-twin.js';

/** A vector held in full, with a list of its nonzeros. Both arrays are one longer, and the last value is zero. */
export interface Listed {
  readonly values: Float64Array;
  readonly index: Int32Array;
  readonly count: number;
}

/** Rows or columns of a matrix: line i holds the entries start[i] to end[i] - 1. */
export interface Lines {
  readonly start: Int32Array;
  readonly end: Int32Array;
  readonly index: Int32Array;
  readonly value: Float64Array;
}

/** A permuted triangular matrix: once x[i] is known, line i is subtracted from the unknowns that come later. */
export interface OrderedLines {
  readonly lines: Lines;
  /** The inverted diagonal, and one more element for the vacated places. */
  readonly reciprocal: Float64Array;
  /** The unknown at each place from `first` to `last` - 1. A vacated place holds the order of the matrix. */
  readonly unknown: Int32Array;
  readonly place: Int32Array;
  readonly first: number;
  readonly last: number;
  /** The lines from this place on are empty. */
  readonly busyEnd: number;
  /** Workspace: a bit for each place, set while its unknown waits, and a flag for each 1024 places that may have one. */
  readonly pending: Int32Array;
  readonly stretches: Uint8Array;
}

/** Those that change the nonzeros of a vector return its new count. */
export interface SimplexKernels {
  /** Lists the nonzeros of v. */
  relist(v: Listed): number;
  /** Solves in place. */
  solveTriangle(triangle: OrderedLines, v: Listed): number;
  /** For each e below `etas` in turn, adds to element row[e] of v its product with line e. */
  applyEtas(etas: number, row: Int32Array, lines: Lines, v: Listed): number;
  applyEtasTransposed(etas: number, row: Int32Array, lines: Lines, v: Listed): number;
  /** Sets a result that is zero to the sum of the lines, each times its weight. */
  combineLines(lines: Lines, weights: Listed, result: Listed): number;
}

type Raw = Record<keyof SimplexKernels, (...args: number[]) => number>;

// prettier-ignore
function bind(raw: Raw): SimplexKernels {
  return {
    relist: ({ values, index }) => raw.relist(values.length - 1, values.byteOffset, index.byteOffset),
    solveTriangle: ({ lines, reciprocal, unknown, place, first, last, busyEnd, pending, stretches }, v) =>
      raw.solveTriangle(place.length, first, busyEnd, last, unknown.byteOffset, place.byteOffset, pending.byteOffset,
        stretches.byteOffset, reciprocal.byteOffset, lines.start.byteOffset, lines.end.byteOffset,
        lines.index.byteOffset, lines.value.byteOffset, v.values.byteOffset, v.index.byteOffset, v.count),
    applyEtas: (etas, row, { start, end, index, value }, v) =>
      raw.applyEtas(etas, row.byteOffset, start.byteOffset, end.byteOffset, index.byteOffset, value.byteOffset,
        v.values.byteOffset, v.index.byteOffset, v.count),
    applyEtasTransposed: (etas, row, { start, end, index, value }, v) =>
      raw.applyEtasTransposed(etas, row.byteOffset, start.byteOffset, end.byteOffset, index.byteOffset,
        value.byteOffset, v.values.byteOffset, v.index.byteOffset, v.count),
    combineLines: ({ start, end, index, value }, weights, result) =>
      raw.combineLines(result.values.length - 1, start.byteOffset, end.byteOffset, index.byteOffset, value.byteOffset,
        weights.values.byteOffset, weights.index.byteOffset, weights.count, result.values.byteOffset,
        result.index.byteOffset),
  };
}

export const SIMPLEX_KERNELS: KernelSet<SimplexKernels, Raw> = {
  binary,
  twin: { relist, solveTriangle, applyEtas, applyEtasTransposed, combineLines },
  bind,
};
