// The factors of a simplex basis, kept up to date by the method of J. J. H. Forrest and J. A. Tomlin, Mathematical
// Programming 2 (1972): B = L R1^-1 ... Rk^-1 U, where each R differs from I in one row.
import { LineStore } from '../line-store.js';
import type { LuSettings, LuStatistics } from '../lu-types.js';
import type { SparseMatrix } from '../matrix.js';
import { dotRun } from '../runs.js';
import { newIntegers, newReals } from '../slab.js';
import { LISTED_ZERO, NEGLIGIBLE, WorkVector } from '../work-vector.js';
import { Elimination } from './elimination.js';
import { statisticsOf } from './statistics.js';
import { Triangle } from './triangle.js';

/** The relative error in an update's pivot that an update tolerance of 1 allows. */
const UPDATE_ERROR_UNIT = 1e-9;
const MOST_UPDATES = 2000;
/** Free slots in each row of U, for the entries that updates bring. */
const ROW_SPARE = 3;

export class BasisFactors {
  /** The updates since the factorization, and the most that there is room for. */
  updates = 0;
  readonly capacity: number;
  /** The nonzeros of L with the updates' rows, of U with its diagonal, and of both when they were fresh. */
  lengthL = 0;
  lengthU = 0;
  freshLength = 0;
  /** What the factorization cost, in steps of a solve's inner loop. */
  work = 0;

  private readonly elimination: Elimination;
  private readonly reciprocal: Float64Array;
  private readonly lowerColumns: Triangle;
  private readonly lowerRows: Triangle;
  private readonly upperColumns: Triangle;
  private readonly upperRows: Triangle;
  /** The off-diagonal entries of each R, and the row that they lie in. */
  private readonly etas: LineStore;
  private readonly etaRow: Int32Array;
  /** The half-way results of `solveEntering` and `solveLeaving`, from which `replace` works. */
  private readonly spike: WorkVector;
  private readonly leavingRow: WorkVector;
  private readonly previous: Int32Array;
  private hasLower = false;
  private replaced = 0;

  constructor(readonly size: number) {
    this.capacity = Math.min(MOST_UPDATES, 50 + 2 * size);
    this.elimination = new Elimination(size, size);
    this.reciprocal = newReals(size + 1);
    const ones = newReals(size + 1).fill(1);
    this.lowerColumns = new Triangle(ones, 0, 0);
    this.lowerRows = new Triangle(ones, 0, 0);
    this.upperColumns = new Triangle(this.reciprocal, this.capacity, 8 * size);
    this.upperRows = new Triangle(this.reciprocal, this.capacity, 16 * size);
    this.etas = new LineStore(this.capacity, 4 * size);
    this.etaRow = newIntegers(this.capacity);
    this.spike = new WorkVector(size);
    this.leavingRow = new WorkVector(size);
    this.previous = newIntegers(size);
  }

  /**
   * Factorizes the columns `basic` of a matrix that ends with the columns of -I, and reorders `basic` so that each
   * column stands at its pivot row. Columns of -I take the place of dependent columns and of negative entries.
   * Returns how many did.
   */
  factorize(matrix: SparseMatrix, basic: Int32Array, settings: LuSettings): number {
    const { size, previous, reciprocal } = this;
    const { pivots } = this.elimination;
    this.elimination.run(matrix, basic, settings);
    this.replaced = size - pivots.count;
    previous.set(basic);
    for (let r = 0, count = pivots.count; r < size; r++) {
      const c = pivots.columnOfRow[r];
      if (c < 0) {
        pivots.sequence[count++] = r;
        pivots.diagonal[r] = -1;
      }
      basic[r] = c < 0 ? matrix.columns - size + r : previous[c];
      reciprocal[r] = 1 / pivots.diagonal[r];
    }
    this.arrangeLower();
    this.arrangeUpper();
    this.updates = this.etas.used = 0;
    this.freshLength = this.lengthL + this.lengthU;
    this.work = 20 * (this.freshLength + size) + 2 * pivots.meritSum;
    return this.replaced;
  }

  /** Overwrites v with the solution of B x = v. */
  solve(v: WorkVector): void {
    this.solveLower(v);
    this.upperColumns.solve(v);
  }

  /** As `solve`, for a column that may enter the basis. */
  solveEntering(v: WorkVector): void {
    this.solveLower(v);
    this.spike.copy(v);
    this.upperColumns.solve(v);
  }

  /** Overwrites v with the solution of B'x = v. */
  solveTransposed(v: WorkVector): void {
    this.upperRows.solve(v);
    this.solveLowerTransposed(v);
  }

  /** Sets v to row p of the inverse of B, for a column p that may leave. */
  solveLeaving(p: number, v: WorkVector): void {
    v.clear();
    v.add(p, 1);
    this.upperRows.solve(v);
    this.leavingRow.copy(v);
    this.solveLowerTransposed(v);
  }

  /**
   * Puts the column last given to `solveEntering` in the place p last given to `solveLeaving`; `pivot` is element p of
   * its solution. Returns false if that lost too much accuracy, and the factors should be computed afresh.
   */
  replace(p: number, pivot: number, updateTolerance: number): boolean {
    const check = this.appendEta(p);
    this.removeFromUpper(p);
    this.appendSpike(p);
    this.reciprocal[p] /= pivot;
    this.upperColumns.moveToFront(p);
    this.upperRows.moveToBack(p);
    return Math.abs(check - pivot) <= updateTolerance * UPDATE_ERROR_UNIT * Math.abs(pivot);
  }

  /** How many times storage has been rearranged to make room. */
  get compressions(): number {
    const { columns, rows } = this.elimination.active;
    const stores = [columns, rows, this.upperColumns.lines, this.upperRows.lines, this.etas];
    return stores.reduce((sum, store) => sum + store.enlargements, 0);
  }

  /** Describes the last factorization, which had these settings. */
  statistics(settings: LuSettings): LuStatistics {
    return statisticsOf(this.elimination.pivots, settings, this.replaced, this.compressions);
  }

  private arrangeLower(): void {
    const { lower, sequence } = this.elimination.pivots;
    this.lengthL = lower.count;
    this.hasLower = lower.count > 0;
    if (!this.hasLower) return;
    this.lowerColumns.lines.load(lower.count, lower.column, lower.row, lower.value, 0);
    this.lowerRows.lines.load(lower.count, lower.row, lower.column, lower.value, 0);
    this.lowerColumns.arrange(sequence, false, true);
    this.lowerRows.arrange(sequence, true, true);
  }

  private arrangeUpper(): void {
    const { upper, sequence, rowOfColumn } = this.elimination.pivots;
    const { row, column, value } = upper;
    let count = 0;
    for (let k = 0; k < upper.count; k++) {
      const place = rowOfColumn[column[k]];
      if (place < 0) continue;
      row[count] = row[k];
      column[count] = place;
      value[count++] = value[k];
    }
    upper.count = count;
    this.lengthU = count + this.size;
    this.upperColumns.lines.load(count, column, row, value, 0);
    this.upperRows.lines.load(count, row, column, value, ROW_SPARE);
    this.upperColumns.arrange(sequence, true, true);
    this.upperRows.arrange(sequence, false, false);
  }

  private solveLower(v: WorkVector): void {
    if (this.hasLower) this.lowerColumns.solve(v);
    const { start, end, index, value } = this.etas;
    const { etaRow, updates } = this;
    const x = v.values;
    for (let e = 0; e < updates; e++) {
      const sum = dotRun(index, value, start[e], end[e], x);
      if (sum !== 0) v.add(etaRow[e], sum);
    }
  }

  private solveLowerTransposed(v: WorkVector): void {
    const { start, end, index, value } = this.etas;
    const { values: x, index: list } = v;
    let count = v.count;
    for (let e = this.updates - 1; e >= 0; e--) {
      const xp = x[this.etaRow[e]];
      if (Math.abs(xp) <= NEGLIGIBLE) continue;
      for (let k = start[e], to = end[e]; k < to; k++) {
        const i = index[k];
        const old = x[i];
        list[count] = i;
        count += +(old === 0);
        const sum = old + xp * value[k];
        x[i] = sum === 0 ? LISTED_ZERO : sum;
      }
    }
    v.count = count;
    if (this.hasLower) this.lowerRows.solve(v);
  }

  /** With y' = row p of U^-1, the row operation u_pp y' clears row p of U. Returns y'spike, which is the pivot. */
  private appendEta(p: number): number {
    const { etas } = this;
    const { values: y, index: list, count } = this.leavingRow;
    const spike = this.spike.values;
    const diagonal = 1 / this.reciprocal[p];
    const e = this.updates++;
    this.etaRow[e] = p;
    etas.open(e, count);
    let pivot = 0;
    for (let k = 0; k < count; k++) {
      const i = list[k];
      pivot += y[i] * spike[i];
      if (i !== p) etas.push(e, i, y[i] * diagonal);
    }
    this.lengthL += etas.length(e);
    return pivot;
  }

  private removeFromUpper(p: number): void {
    const columns = this.upperColumns.lines;
    const rows = this.upperRows.lines;
    for (let k = columns.start[p], to = columns.end[p]; k < to; k++) rows.remove(columns.index[k], p);
    for (let k = rows.start[p], to = rows.end[p]; k < to; k++) columns.remove(rows.index[k], p);
    this.lengthU -= columns.length(p) + rows.length(p);
    rows.end[p] = rows.start[p];
  }

  private appendSpike(p: number): void {
    const columns = this.upperColumns.lines;
    const rows = this.upperRows.lines;
    const { values, index: list, count } = this.spike;
    columns.open(p, count);
    for (let k = 0; k < count; k++) {
      const i = list[k];
      if (i === p || Math.abs(values[i]) <= NEGLIGIBLE) continue;
      columns.push(p, i, values[i]);
      if (rows.end[i] === rows.limit[i]) rows.reserve(i, 1);
      rows.push(i, p, values[i]);
    }
    this.lengthU += columns.length(p);
  }
}
