// A matrix in symmetric coordinate storage: reading it from the caller's arrays, and the documented checks on it.
// A check returns the outcome for the first fault that it finds, or undefined.
import type { Arguments } from '../../compat/arguments.js';
import { asIntegers, asReals } from '../../compat/arrays.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Integers, Reals } from '../../compat/types.js';
import { firstNonFinite } from '../../src/finite.js';
import type { Coordinates } from '../../src/krylov/coordinates.js';
import type { Exits } from './conditions.js';

export interface EntryArrays {
  readonly a: Reals;
  readonly irow: Integers;
  readonly icol: Integers;
}

export interface StoredMatrix extends EntryArrays {
  readonly n: number;
  readonly nnz: number;
}

/** A workspace array of the Fortran dialect, with the length that the caller states. The routines do not use it. */
export interface Workspace {
  readonly array: Reals | Integers;
  readonly length: number;
}

export function checkAtLeast(
  exits: Exits<'badInteger'>,
  name: string,
  value: number,
  least: number,
): Outcome | undefined {
  return value < least ? outcome(exits.badInteger, `${name} is ${value}, and must be at least ${least}.`) : undefined;
}

export function checkSizes(exits: Exits<'badInteger' | 'badSizes'>, n: number, nnz: number): Outcome | undefined {
  const small = checkAtLeast(exits, 'n', n, 1) ?? checkAtLeast(exits, 'nnz', nnz, 1);
  if (small || nnz <= (n * (n + 1)) / 2) return small;
  return outcome(exits.badSizes, `nnz is ${nnz}, but a triangle of order n = ${n} has ${(n * (n + 1)) / 2} elements.`);
}

export function checkRoom(exits: Exits<'badSizes'>, la: number, nnz: number): Outcome | undefined {
  return la < 2 * nnz ? outcome(exits.badSizes, `la is ${la}, and must be at least 2 nnz = ${2 * nnz}.`) : undefined;
}

export function checkOmega(exits: Exits<'badReal'>, omega: number): Outcome | undefined {
  return omega > 0 && omega < 2
    ? undefined
    : outcome(exits.badReal, `omega is ${omega}, and must lie between 0 and 2.`);
}

/** Throws unless `a`, `irow` and `icol` have room for `la` entries. */
export function requireRoom(check: Arguments, { a, irow, icol }: EntryArrays, la: number): void {
  check.array('a', a, 2 * la);
  check.array('irow', irow, la);
  check.array('icol', icol, la);
}

/** The first `length` numbers of an array that is read. */
export function readReals(check: Arguments, name: string, array: Reals, length: number): Float64Array {
  check.reals(name, array, length);
  return length > 0 ? asReals(array, length) : new Float64Array(0);
}

export function readIntegers(check: Arguments, name: string, array: Integers, length: number): Int32Array {
  check.integers(name, array, length);
  return length > 0 ? asIntegers(array, length) : new Int32Array(0);
}

/** The matrix as the engines take it. Typed arrays are not copied. */
export function readMatrix(check: Arguments, { n, nnz, a, irow, icol }: StoredMatrix): Coordinates {
  const values = readReals(check, 'a', a, 2 * nnz);
  const rows = readIntegers(check, 'irow', irow, nnz);
  const columns = readIntegers(check, 'icol', icol, nnz);
  return { n: Math.max(n, 0), count: rows.length, values, rows, columns, base: 1 };
}

/** Names an entry in a message, counting from 1 as the indices do. */
export function entryName({ rows, columns }: Coordinates, k: number): string {
  return `Entry ${k + 1} (irow = ${rows[k]}, icol = ${columns[k]})`;
}

function outside(exits: Exits<'outsideTriangle'>, matrix: Coordinates, k: number): Outcome {
  return outcome(exits.outsideTriangle, `${entryName(matrix, k)} must have 1 <= icol <= irow <= n = ${matrix.n}.`);
}

/** The entries must lie in the lower triangle. */
export function checkTriangle(exits: Exits<'outsideTriangle'>, matrix: Coordinates): Outcome | undefined {
  const { n, rows, columns } = matrix;
  const k = rows.findIndex((row, k) => columns[k] < 1 || columns[k] > row || row > n);
  return k < 0 ? undefined : outside(exits, matrix, k);
}

/** For each row, one more than the position of its diagonal entry, or 0 if it has none. */
export type DiagonalPlaces = Int32Array;

/** The entries must lie in the lower triangle, in strict order. The same pass fills `places`, which starts as zeros. */
export function checkPattern(
  exits: Exits<'outsideTriangle' | 'outOfOrder'>,
  matrix: Coordinates,
  places?: DiagonalPlaces,
): Outcome | undefined {
  const { n, count, rows, columns } = matrix;
  for (let k = 0, lastRow = 0, lastColumn = 0; k < count; k++) {
    const row = rows[k];
    const column = columns[k];
    if (column < 1 || column > row || row > n) return outside(exits, matrix, k);
    if (row < lastRow || (row === lastRow && column <= lastColumn)) {
      return outcome(exits.outOfOrder, `${entryName(matrix, k)} follows irow = ${lastRow}, icol = ${lastColumn}.`);
    }
    if (places && row === column) places[row - 1] = k + 1;
    lastRow = row;
    lastColumn = column;
  }
  return undefined;
}

export function checkFinite(exits: Exits<'notFinite'>, name: string, complex: Float64Array): Outcome | undefined {
  const k = firstNonFinite(complex, complex.length) >> 1;
  if (k < 0) return undefined;
  return outcome(exits.notFinite, `Element ${k + 1} of ${name} is (${complex[2 * k]}, ${complex[2 * k + 1]}).`);
}

/** No diagonal element may have an imaginary part above `slack` times its real part. */
export function checkRealDiagonal(
  exits: Exits<'complexDiagonal'>,
  matrix: Coordinates,
  places: DiagonalPlaces,
  slack: number,
): Outcome | undefined {
  const { n, values } = matrix;
  for (let i = 0; i < n; i++) {
    const k = places[i] - 1;
    if (k < 0 || values[2 * k + 1] === 0) continue;
    if (!(Math.abs(values[2 * k + 1]) <= slack * Math.abs(values[2 * k]))) {
      return outcome(exits.complexDiagonal, `${entryName(matrix, k)} is (${values[2 * k]}, ${values[2 * k + 1]}).`);
    }
  }
  return undefined;
}
