// f11zp behind all its names. The caller's arrays are written only once nothing can fail.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import type { Box, Integers } from '../../compat/types.js';
import type { Coordinates } from '../../src/krylov/coordinates.js';
import { merged, rowStarts, sortedOrder, withoutZeros } from '../../src/krylov/sort.js';
import { badChoice, type Alternatives, type Choice } from '../f11/choices.js';
import { checkAtLeast, checkTriangle, entryName, readMatrix, type EntryArrays } from '../f11/matrix.js';
import { EXITS } from './exits.js';

type Repeats = 'first' | 'sum' | 'fail';
type Zeros = 'remove' | 'keep' | 'fail';

export const REPEATS: Alternatives<Repeats> = [
  ['R', 'RemoveDups', 'first'],
  ['S', 'SumDups', 'sum'],
  ['F', 'FailDups', 'fail'],
];

export const ZEROS: Alternatives<Zeros> = [
  ['R', 'RemoveZeros', 'remove'],
  ['K', 'KeepZeros', 'keep'],
  ['F', 'FailZeros', 'fail'],
];

export interface SortCall extends EntryArrays {
  readonly n: number;
  readonly nnz: Box<number>;
  readonly dup: Choice<Repeats>;
  readonly zer: Choice<Zeros>;
  readonly istr: Integers;
  /** The Fortran dialect's workspace, which is not used. */
  readonly iwork?: { readonly array: Integers };
}

function checkRepeats(matrix: Coordinates, order: Int32Array): Outcome | undefined {
  const { rows, columns } = matrix;
  const at = order.findIndex((k, i) => i > 0 && rows[k] === rows[order[i - 1]] && columns[k] === columns[order[i - 1]]);
  if (at < 0) return undefined;
  return outcome(EXITS.repeatedEntry, `${entryName(matrix, order[at])} repeats entry ${order[at - 1] + 1}.`);
}

function checkZeros({ count, values, rows, columns }: Coordinates): Outcome | undefined {
  for (let k = 0; k < count; k++) {
    if (values[2 * k] === 0 && values[2 * k + 1] === 0) {
      return outcome(EXITS.zeroEntry, `It is at irow = ${rows[k]}, icol = ${columns[k]}.`);
    }
  }
  return undefined;
}

export function sortEntries(check: Arguments, { n, nnz, a, irow, icol, dup, zer, istr, iwork }: SortCall): Outcome {
  if (dup.value === undefined || zer.value === undefined) return badChoice(EXITS, dup, zer);
  const count = check.integerBox('nnz', nnz);
  const badScalar = checkAtLeast(EXITS, 'n', check.integer('n', n), 1) ?? checkAtLeast(EXITS, 'nnz', count, 0);
  if (badScalar) return badScalar;
  check.realsOut('a', a, 2 * count);
  check.array('istr', istr, n + 1);
  if (iwork) check.array('iwork', iwork.array, n);
  const matrix = readMatrix(check, { n, nnz: count, a, irow, icol });
  const outside = checkTriangle(EXITS, matrix);
  if (outside) return outside;

  const order = sortedOrder(matrix);
  const distinct = merged(matrix, order, dup.value === 'sum' ? 'sum' : 'first');
  const refusal =
    (dup.value === 'fail' ? checkRepeats(matrix, order) : undefined) ??
    (zer.value === 'fail' ? checkZeros(distinct) : undefined);
  if (refusal) return refusal;
  const sorted = zer.value === 'remove' ? withoutZeros(distinct) : distinct;
  copyInto(a, sorted.values, 2 * sorted.count);
  copyInto(irow, sorted.rows, sorted.count);
  copyInto(icol, sorted.columns, sorted.count);
  copyInto(istr, rowStarts(sorted, 1));
  nnz.value = sorted.count;
  return SUCCESS;
}
