// Marshalling that the Toolbox forms of the sparse Hermitian routines share.
import type { Arguments } from '../../compat/arguments.js';
import { complexVector, integerVector, type ComplexVector, type Vector } from '../../compat/toolbox.js';

export interface EntryCopies {
  readonly a: Float64Array;
  readonly irow: Int32Array;
  readonly icol: Int32Array;
}

/** The optional inputs of a routine that takes a matrix alone. */
export interface F11MatrixSizes {
  /** The order of the matrix. */
  n: number;
  /** The number of entries; by default the length of `a`, `irow` and `icol`. */
  nz: number;
  /** Another name for `nz`. */
  nnz: number;
}

/** The optional inputs of a routine that takes a factor. */
export interface F11FactorSizes {
  /** The order of the matrix. */
  n: number;
  /** The room for entries; by default the length of `a`, `irow` and `icol`. */
  la: number;
}

export function copyEntries(check: Arguments, a: ComplexVector, irow: Vector, icol: Vector): EntryCopies {
  return {
    a: complexVector(check, 'a', a),
    irow: integerVector(check, 'irow', irow),
    icol: integerVector(check, 'icol', icol),
  };
}

/** An optional size: as given, and then no more than any of `lengths`, or else those lengths, which must agree. */
export function sizeOf(
  check: Arguments,
  name: string,
  given: number | undefined,
  lengths: Record<string, number>,
): number {
  const arrays = Object.entries(lengths);
  const size = given === undefined ? arrays[0][1] : check.integer(name, given);
  for (const [array, length] of arrays) {
    if (given === undefined ? length === size : length >= size) continue;
    const wanted = given === undefined ? `as many elements as ${arrays[0][0]}, ${size}` : `${name} = ${size} elements`;
    throw new RangeError(`${check.routine}: ${array} must have ${wanted}, but has ${length}`);
  }
  return size;
}

/** `sizeOf` for the three arrays of entries. */
export function entryCount(
  check: Arguments,
  name: string,
  given: number | undefined,
  { a, irow, icol }: EntryCopies,
): number {
  return sizeOf(check, name, given, { a: a.length / 2, irow: irow.length, icol: icol.length });
}
