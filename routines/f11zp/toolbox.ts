import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  complexElements,
  outputs,
  type Complex,
  type ComplexVector,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import { requireMemory } from '../../src/allocation.js';
import { chooseWord } from '../f11/choices.js';
import { copyEntries, entryCount } from '../f11/toolbox.js';
import { REPEATS, ZEROS, sortEntries } from './solve.js';

const OUTPUTS = ['nz', 'a', 'irow', 'icol', 'istr', 'ifail'] as const;

/** What f11zp returns. */
export type F11zpOutputs = Outputs<
  [nz: number, a: Complex[], irow: Int32Array, icol: Int32Array, istr: Int32Array, ifail: number],
  typeof OUTPUTS
> & { nnz: number };

/**
 * Sorts the lower triangle of a sparse complex Hermitian matrix by row and then column, as the other f11 routines need
 * it, and deals with entries that are repeated or zero.
 *
 * @param n - In: the order of A. Requires n >= 1.
 * @param nz - In: the number of entries. Requires nz >= 0.
 * @param a - In [nz, complex]: the entries of the lower triangle, in any order.
 * @param irow - In [nz]: the row of each entry, from 1 to n.
 * @param icol - In [nz]: the column of each entry, from 1 to its row.
 * @param dup - In: 'R' keeps the first of repeated entries, 'S' adds them, and 'F' fails.
 * @param zer - In: 'R' removes entries that are then zero, 'K' keeps them, and 'F' fails.
 * @returns The number of entries kept, which is also named `nnz`; the sorted arrays, as long as they were given; where
 *   each row starts; and the exit code.
 */
export function f11zp(
  n: number,
  nz: number,
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  dup: string,
  zer: string,
): F11zpOutputs {
  const check = new Arguments('f11zp');
  const entries = copyEntries(check, a, irow, icol);
  const nnz = ref(entryCount(check, 'nz', check.integer('nz', nz), entries));
  let istr = new Int32Array(0);
  const ifail = callToolbox(check, () => {
    requireMemory(12 * check.integer('n', n));
    istr = new Int32Array(Math.max(n, 0) + 1);
    const choices = { dup: chooseWord(check, 'dup', dup, REPEATS), zer: chooseWord(check, 'zer', zer, ZEROS) };
    return sortEntries(check, { ...entries, ...choices, n, nnz, istr });
  });
  const result = outputs(OUTPUTS, [nnz.value, complexElements(entries.a), entries.irow, entries.icol, istr, ifail]);
  return Object.assign(result, { nnz: nnz.value });
}
