// The triangular parts of a basis, which need no arithmetic and are usually most of it.
import { Triplets } from '../growth.js';
import { LineStore } from '../line-store.js';
import type { LuSettings } from '../lu-types.js';
import type { SparseMatrix } from '../matrix.js';
import { newIntegers } from '../slab.js';
import type { Pivots } from './pivots.js';

export class Singletons {
  /** The entries in the rows and columns that have no pivot yet. */
  readonly rowCount: Int32Array;
  readonly columnCount: Int32Array;
  private readonly entries: Triplets;
  private readonly byRow: LineStore;
  private readonly stack: Int32Array;

  constructor(
    private readonly pivots: Pivots,
    rows: number,
    columns: number,
  ) {
    this.rowCount = newIntegers(rows);
    this.columnCount = newIntegers(columns);
    this.entries = new Triplets(4 * rows);
    this.byRow = new LineStore(rows, 4 * rows);
    this.stack = newIntegers(Math.max(rows, columns));
  }

  /** Pivots on the singletons among the columns `selected`, in which a negative number is an empty column. */
  eliminate(matrix: SparseMatrix, selected: Int32Array, settings: LuSettings): void {
    const { pivots } = this;
    const elements = this.takeUnitColumns(matrix, selected, settings.singularityTolerance);
    this.entries.count = 0;
    this.entries.reserve(elements);
    pivots.upper.reserve(elements);
    this.gather(matrix, selected, settings.singularityTolerance);
    this.takeColumns(matrix, selected);
    pivots.upperTriangle = pivots.count;
    this.takeRows(matrix, selected, settings.factorTolerance);
    pivots.lowerTriangle = pivots.count - pivots.upperTriangle;
  }

  /** Returns the number of entries in all the columns. */
  private takeUnitColumns({ start, index, value }: SparseMatrix, selected: Int32Array, tolerance: number): number {
    const { pivots } = this;
    let elements = 0;
    for (let c = 0; c < selected.length; c++) {
      const j = selected[c];
      if (j < 0) continue;
      const k = start[j];
      elements += start[j + 1] - k;
      if (start[j + 1] !== k + 1 || pivots.columnOfRow[index[k]] >= 0) continue;
      if (Math.abs(value[k]) > tolerance) pivots.accept(index[k], c, value[k]);
    }
    return elements;
  }

  /** Sends the entries in pivot rows to U, and arranges the others by rows. */
  private gather({ start, index, value }: SparseMatrix, selected: Int32Array, tolerance: number): void {
    const { pivots, entries, columnCount } = this;
    const { upper, columnOfRow, rowOfColumn, floor } = pivots;
    for (let c = 0; c < selected.length; c++) {
      const j = selected[c];
      columnCount[c] = 0;
      if (j < 0 || rowOfColumn[c] >= 0) continue;
      const before = entries.count;
      let largest = 0;
      for (let k = start[j], to = start[j + 1]; k < to; k++) {
        const a = value[k];
        if (a === 0) continue;
        if (Math.abs(a) > largest) largest = Math.abs(a);
        if (columnOfRow[index[k]] >= 0) upper.push(index[k], c, a);
        else entries.push(index[k], c, a);
      }
      columnCount[c] = entries.count - before;
      floor[c] = tolerance * Math.max(1, largest);
    }
    this.byRow.load(entries.count, entries.row, entries.column, entries.value, 0);
  }

  private takeColumns(matrix: SparseMatrix, selected: Int32Array): void {
    const { pivots, columnCount, stack } = this;
    const { upper, columnOfRow, floor } = pivots;
    const { start, end, index, value } = this.byRow;
    let top = 0;
    for (let c = 0; c < selected.length; c++) if (columnCount[c] === 1) stack[top++] = c;
    for (let next = 0; next < top; next++) {
      const c = stack[next];
      if (columnCount[c] !== 1) continue;
      let at = matrix.start[selected[c]];
      while (columnOfRow[matrix.index[at]] >= 0 || matrix.value[at] === 0) at++;
      if (!(Math.abs(matrix.value[at]) > floor[c])) continue;
      const r = matrix.index[at];
      pivots.accept(r, c, matrix.value[at]);
      for (let k = start[r], to = end[r]; k < to; k++) {
        const other = index[k];
        if (other !== c) upper.push(r, other, value[k]);
        if (--columnCount[other] === 1) stack[top++] = other;
      }
    }
  }

  private takeRows({ start, index, value }: SparseMatrix, selected: Int32Array, bound: number): void {
    const { pivots, rowCount, stack, byRow } = this;
    const { lower, columnOfRow, rowOfColumn, floor } = pivots;
    lower.reserve(this.entries.count);
    let top = 0;
    for (let r = 0; r < rowCount.length; r++) {
      rowCount[r] = columnOfRow[r] < 0 ? byRow.length(r) : 0;
      if (rowCount[r] === 1) stack[top++] = r;
    }
    for (let next = 0; next < top; next++) {
      const r = stack[next];
      if (rowCount[r] !== 1) continue;
      let at = byRow.start[r];
      while (rowOfColumn[byRow.index[at]] >= 0) at++;
      const c = byRow.index[at];
      const pivot = byRow.value[at];
      const from = start[selected[c]];
      const to = start[selected[c] + 1];
      let stable = Math.abs(pivot) > floor[c];
      for (let k = from; k < to; k++) {
        if (Math.abs(value[k]) > bound * Math.abs(pivot) && columnOfRow[index[k]] < 0) stable = false;
      }
      if (!stable) continue;
      pivots.accept(r, c, pivot);
      for (let k = from; k < to; k++) {
        const i = index[k];
        if (columnOfRow[i] >= 0 || value[k] === 0) continue;
        lower.push(i, r, value[k] / pivot);
        if (--rowCount[i] === 1) stack[top++] = i;
      }
    }
  }
}
