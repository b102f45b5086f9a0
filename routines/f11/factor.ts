// The incomplete Cholesky factor as f11jn stores it: reading it back from the caller's arrays, and checking it.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Outcome } from '../../compat/exits.js';
import type { Integers } from '../../compat/types.js';
import { firstNonFinite } from '../../src/finite.js';
import type { CholeskyFactor } from '../../src/krylov/coordinates.js';
import type { Exits } from './conditions.js';
import { readIntegers, readMatrix, requireRoom, type EntryArrays } from './matrix.js';

export interface StoredFactor extends EntryArrays {
  readonly n: number;
  readonly la: number;
  readonly ipiv: Integers;
  readonly istr: Integers;
}

/** Why `ipiv` is not a permutation, or undefined. */
export function permutationFault(ipiv: Int32Array): string | undefined {
  const stageOf = new Int32Array(ipiv.length + 1);
  for (let stage = 1; stage <= ipiv.length; stage++) {
    const row = ipiv[stage - 1];
    if (row < 1 || row > ipiv.length) return `Element ${stage} of ipiv is ${row}, and n is ${ipiv.length}.`;
    if (stageOf[row] > 0) return `Elements ${stageOf[row]} and ${stage} of ipiv are both ${row}.`;
    stageOf[row] = stage;
  }
  return undefined;
}

/** The entries that `istr` spans, as far as they lie within `la`. */
export function readFactor(check: Arguments, stored: StoredFactor): CholeskyFactor {
  const { n, la, a, irow, icol } = stored;
  requireRoom(check, stored, la);
  const pivots = readIntegers(check, 'ipiv', stored.ipiv, n);
  check.integers('istr', stored.istr, n + 1);
  const end = n < 1 ? 0 : Math.max(0, Math.min(stored.istr[n] - 1, la));
  const first = n < 1 ? 0 : Math.max(0, Math.min(stored.istr[0] - 1, end));
  const whole = readMatrix(check, { n, nnz: end, a, irow, icol });
  return {
    n: whole.n,
    count: end - first,
    values: whole.values.subarray(2 * first),
    rows: whole.rows.subarray(first),
    columns: whole.columns.subarray(first),
    base: 1,
    pivots,
  };
}

function startsFault({ n, la, istr }: StoredFactor, earliest: number): string | undefined {
  for (let i = 0; i <= n; i++) {
    const least = i === 0 ? earliest : istr[i - 1] + 1;
    if (istr[i] < least || istr[i] > la + 1) {
      return `Element ${i + 1} of istr is ${istr[i]}, and must be from ${least} to la + 1 = ${la + 1}.`;
    }
  }
  return undefined;
}

function entriesFault({ n, values, rows, columns }: CholeskyFactor, istr: Integers): string | undefined {
  const first = istr[0];
  for (let row = 1, k = 0; row <= n; row++) {
    for (let end = istr[row] - first, last = 0; k < end; last = columns[k++]) {
      if (rows[k] !== row || columns[k] <= last || (k === end - 1 && columns[k] !== row)) {
        return `Entry ${first + k} (irow = ${rows[k]}, icol = ${columns[k]}) is out of place in row ${row} of the factor.`;
      }
    }
  }
  const k = firstNonFinite(values, values.length);
  return k < 0 ? undefined : `Entry ${first + (k >> 1)} holds ${values[k]}.`;
}

/** The factor must start at entry `earliest` or later, and each row must run in order up to its diagonal. */
export function checkFactor(
  exits: Exits<'badFactor'>,
  stored: StoredFactor,
  factor: CholeskyFactor,
  earliest: number,
): Outcome | undefined {
  const fault = permutationFault(factor.pivots) ?? startsFault(stored, earliest) ?? entriesFault(factor, stored.istr);
  return fault === undefined ? undefined : outcome(exits.badFactor, fault);
}
