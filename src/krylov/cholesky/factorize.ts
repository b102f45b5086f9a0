// Incomplete Cholesky factorization, A = P L D L^H P' + R: Meijerink and van der Vorst, Math. Comput. 31 (1977).
// It is right-looking, because Markowitz pivoting needs the entries that are left after each step.
import { requireMemory } from '../../allocation.js';
import type { CholeskyFactor, Coordinates } from '../coordinates.js';
import { Elimination, type FillRule } from './elimination.js';
import { FactorColumns } from './factor-columns.js';
import { loadActive, loadDiagonal, numberRows, rowScales } from './load.js';
import { MarkowitzQueue } from './markowitz.js';

export interface CholeskySettings extends FillRule {
  /** The diagonal of A is multiplied by this first. */
  readonly diagonalScale: number;
  /** A rule, or the row for each stage, counted from the matrix's base. */
  readonly pivoting: 'none' | 'markowitz' | Int32Array;
  /** The most entries that the factor may have, its diagonal included. */
  readonly room: number;
}

export type CholeskyResult =
  | { readonly status: 'factorized'; readonly factor: CholeskyFactor; readonly repairedPivots: number }
  | { readonly status: 'noRoom'; readonly stage: number }
  | { readonly status: 'overflow' };

/** Bytes of workspace for each row, and for each entry of A. */
const ROW_BYTES = 128;
const ENTRY_BYTES = 76;

/** The entries of `matrix` must be finite. Imaginary parts on its diagonal are not read. */
export function incompleteCholesky(matrix: Coordinates, settings: CholeskySettings): CholeskyResult {
  const { n, count, base } = matrix;
  const { pivoting } = settings;
  requireMemory(ROW_BYTES * n + ENTRY_BYTES * count);
  const order = new Int32Array(n);
  for (let stage = 0; stage < n; stage++) order[stage] = typeof pivoting === 'string' ? stage : pivoting[stage] - base;
  const numbers = numberRows(matrix, order);
  const active = loadActive(matrix, numbers);
  const room = settings.room - n;
  if (active.created > room) return { status: 'noRoom', stage: 0 };

  const diagonal = loadDiagonal(matrix, numbers, settings.diagonalScale);
  const elimination = new Elimination(active, diagonal, rowScales(matrix, numbers, diagonal), settings);
  const queue = pivoting === 'markowitz' ? new MarkowitzQueue(active.degree, diagonal) : undefined;
  const columns = new FactorColumns(n, n + active.created);
  const { column } = elimination;
  for (let stage = 0; stage < n; stage++) {
    const pivot = queue ? queue.pop() : numbers[order[stage]];
    if (!elimination.eliminate(pivot, room)) return { status: 'noRoom', stage };
    columns.append(column, diagonal[pivot]);
    for (let place = 0; queue && place < column.count; place++) {
      const row = column.rows[place];
      queue.update(row, active.degree[row], diagonal[row]);
    }
  }
  if (!columns.finite) return { status: 'overflow' };
  return { status: 'factorized', factor: columns.byRows(numbers, base), repairedPivots: elimination.repairs };
}
