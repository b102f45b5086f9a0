// Checks of the sparse matrices and the bounds that define a problem. Each returns the fault, if there is one.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import { findRepeat } from '../../compat/repeats.js';
import { firstNonFinite } from '../../src/finite.js';
import { EXITS } from './exits.js';

/** The arrays `irow?`, `icol?` and `?` of a call, where ? is `letter`. */
export interface Triplets {
  readonly letter: string;
  readonly rows: ArrayLike<number>;
  readonly columns: ArrayLike<number>;
  readonly values: ArrayLike<number>;
}

export interface Shape {
  readonly rows: number;
  readonly columns: number;
  readonly symmetric: boolean;
  /** For a block diagonal matrix, the block of each row. */
  readonly blockOfRow?: Int32Array;
}

export function checkTriplets(check: Arguments, { letter, rows, columns, values }: Triplets, count: number): void {
  check.integers(`irow${letter}`, rows, count);
  check.integers(`icol${letter}`, columns, count);
  check.reals(letter, values, count);
}

function causeAgainst(shape: Shape, row: number, column: number, value: number): string | undefined {
  if (row < 1 || row > shape.rows || column < 1 || column > shape.columns)
    return `is outside the ${shape.rows} by ${shape.columns} matrix`;
  if (shape.symmetric && row > column) return 'is below the diagonal';
  if (shape.blockOfRow && shape.blockOfRow[row - 1] !== shape.blockOfRow[column - 1]) return 'is outside every block';
  return Number.isFinite(value) ? undefined : `is ${value}`;
}

/** The entries from `first` up to `end` are those of one matrix, which `name` describes. */
export function entryFault(
  triplets: Triplets,
  first: number,
  end: number,
  shape: Shape,
  name: () => string,
): Outcome | undefined {
  const { letter, rows, columns, values } = triplets;
  const fault = (k: number, cause: string): Outcome =>
    outcome(EXITS.badEntry, `Element ${k + 1} of ${letter}, at (${rows[k]}, ${columns[k]}) in ${name()}, ${cause}.`);
  for (let k = first; k < end; k++) {
    const cause = causeAgainst(shape, rows[k], columns[k], values[k]);
    if (cause) return fault(k, cause);
  }
  const repeat = findRepeat(rows, columns, first, end);
  return repeat && fault(repeat.later, `repeats element ${repeat.earlier + 1}`);
}

export function nonFiniteFault(name: string, values: ArrayLike<number>, count: number): Outcome | undefined {
  const k = firstNonFinite(values, count);
  return k < 0 ? undefined : outcome(EXITS.badEntry, `Element ${k + 1} of ${name} is ${values[k]}.`);
}

export function countFault(name: string, value: number, least: number): Outcome | undefined {
  return value >= least ? undefined : outcome(EXITS.badCount, `${name} = ${value}, but must be at least ${least}.`);
}

/** Each of the `counts` must be at least 0, and `room` at least their sum. */
export function countsFault(
  name: string,
  counts: ArrayLike<number>,
  length: number,
  room: number,
): Outcome | undefined {
  let sum = 0;
  for (let k = 0; k < length; k++) {
    if (counts[k] < 0) return countFault(`${name}(${k + 1})`, counts[k], 0);
    sum += counts[k];
  }
  return countFault(`${name}sum`, room, sum);
}

export function sumOf(counts: ArrayLike<number>, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += counts[k];
  return sum;
}

export function boundsFault(
  bl: ArrayLike<number>,
  bu: ArrayLike<number>,
  count: number,
  infinite: number,
): Outcome | undefined {
  for (let k = 0; k < count; k++) {
    if (bl[k] <= bu[k] && bl[k] < infinite && bu[k] > -infinite) continue;
    return outcome(
      EXITS.badBounds,
      `bl(${k + 1}) = ${bl[k]} and bu(${k + 1}) = ${bu[k]}, with Infinite Bound Size ${infinite}.`,
    );
  }
  return undefined;
}
