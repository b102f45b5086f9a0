// The inner loops of the simplex method: the interface and the binding. The twin is simplex-twin.ts.
import { binary } from './binaries/simplex.js';
import type { KernelSet } from './kernel-set.js';
import { addTo, applyEtas, applyEtasTransposed, combineLines, dot, relist, solveTriangle } from './simplex-twin.js';
import { listBreakpoints, measureBreakpoints, updateWeights } from './simplex-twin.js';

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

/** The candidates of a dual ratio test. */
export interface Breakpoints {
  /** By variable: the reduced cost; and 1 at a lower bound, -1 at an upper, FREE, or 0 if it cannot move. */
  readonly reduced: Float64Array;
  readonly move: Float64Array;
  /** By candidate: its variable, the size of its pivot, and the room in its reduced cost. */
  readonly variable: Int32Array;
  readonly pivot: Float64Array;
  readonly room: Float64Array;
  readonly count: number;
  /** How far a reduced cost may go past zero. */
  readonly tolerance: number;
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
  dot(v: Listed, other: Float64Array): number;
  /** target += factor v. */
  addTo(v: Listed, factor: number, target: Float64Array): void;
  /** weight = max(least, weight + a (own a + cross tau)), element by element, where a is not zero. */
  updateWeights(a: Listed, own: number, cross: number, tau: Float64Array, least: number, weight: Float64Array): void;
  /** Lists the variables whose reduced costs a step of this sign along the row takes towards zero. Returns how many. */
  listBreakpoints(row: Listed, sign: number, leastPivot: number, breakpoints: Breakpoints): number;
  /** Finds their room, and returns the step at which the first must stop. */
  measureBreakpoints(row: Listed, sign: number, breakpoints: Breakpoints): number;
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
    dot: ({ values, index, count }, other) => raw.dot(values.byteOffset, index.byteOffset, count, other.byteOffset),
    addTo: ({ values, index, count }, factor, target) =>
      raw.addTo(values.byteOffset, index.byteOffset, count, factor, target.byteOffset),
    updateWeights: ({ values, index, count }, own, cross, tau, least, weight) =>
      raw.updateWeights(values.byteOffset, index.byteOffset, count, own, cross, tau.byteOffset, least, weight.byteOffset),
    listBreakpoints: ({ values, index, count }, sign, leastPivot, { move, variable, pivot }) =>
      raw.listBreakpoints(values.byteOffset, index.byteOffset, count, sign, leastPivot, move.byteOffset,
        variable.byteOffset, pivot.byteOffset),
    measureBreakpoints: ({ values }, sign, { reduced, move, variable, pivot, room, count, tolerance }) =>
      raw.measureBreakpoints(values.byteOffset, count, sign, tolerance, move.byteOffset, reduced.byteOffset,
        variable.byteOffset, pivot.byteOffset, room.byteOffset),
  };
}

export const SIMPLEX_KERNELS: KernelSet<SimplexKernels, Raw> = {
  binary,
  twin: {
    relist,
    solveTriangle,
    applyEtas,
    applyEtasTransposed,
    combineLines,
    dot,
    addTo,
    updateWeights,
    listBreakpoints,
    measureBreakpoints,
  },
  bind,
};
