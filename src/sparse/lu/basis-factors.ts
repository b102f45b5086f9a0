// The factors of a simplex basis, kept up to date by the method of J. J. H. Forrest and J. A. Tomlin, Mathematical
// Programming 2 (1972): B = L R1^-1 ... Rk^-1 U, where each R differs from I in one row.
import type { LuSettings } from '../lu-types.js';
import type { SparseMatrix } from '../matrix.js';
import { newIntegers } from '../slab.js';
import { WorkVector } from '../work-vector.js';
import type { Workspace } from '../workspace.js';
import { ChangedPart } from './changed-part.js';
import { Elimination } from './elimination.js';
import { Factor } from './factor.js';
import type { Pivots } from './pivots.js';
import { RowEtas } from './row-etas.js';

/** The relative error in an update's pivot that an update tolerance of 1 allows. */
const UPDATE_ERROR_UNIT = 1e-9;
const MOST_UPDATES = 2000;
/** Free slots in each row of U, for the entries that updates bring. */
const ROW_SPARE = 3;
/** A smaller basis is always factorized whole, and so is one whose changed part exceeds the fraction. */
const LEAST_SIZE_FOR_PARTS = 2000;
const LARGEST_PART = 1 / 8;

export class BasisFactors {
  /** The most updates that there is room for. */
  readonly capacity: number;
  /** The nonzeros of L and U when they were fresh. */
  freshLength = 0;
  /** What the last whole factorization cost, in steps of a solve's inner loop. */
  work = 0;
  /** The last elimination, of the whole or of a part, and how many columns slacks replaced in it. */
  pivots: Pivots;
  replaced = 0;
  /** It filled the first `renewed` of `places`, each with the column from the place `origins`, or with a slack for -1. */
  renewed = 0;
  readonly places: Int32Array;
  readonly origins: Int32Array;

  readonly lower: Factor;
  readonly upper: Factor;
  /** The inverted diagonal of U. */
  readonly reciprocal: Float64Array;
  private readonly etas: RowEtas;
  private readonly elimination: Elimination;
  private readonly part: ChangedPart | undefined;
  /** Each part leaves the order of the pivots longer and a little worse. This many more may be moved to its end. */
  private movesLeft = 0;
  /** The half-way results of `solveEntering` and `solveLeaving`, from which `replace` works. */
  private readonly spike: WorkVector;
  private readonly leavingRow: WorkVector;
  private readonly previous: Int32Array;

  constructor(
    readonly size: number,
    workspace: Workspace,
  ) {
    this.capacity = Math.min(MOST_UPDATES, 50 + 2 * size);
    this.elimination = new Elimination(size, size);
    this.pivots = this.elimination.pivots;
    this.reciprocal = workspace.reals(size + 1);
    this.lower = new Factor(workspace, 'lower', workspace.reals(size + 1).fill(1), this.mostMoves);
    this.upper = new Factor(workspace, 'upper', this.reciprocal, this.mostMoves + this.capacity);
    this.etas = new RowEtas(workspace, this.capacity, 4 * size);
    this.part = this.mostMoves > 0 ? new ChangedPart(this.lower, this.upper, this.reciprocal) : undefined;
    this.spike = new WorkVector(size, workspace);
    this.leavingRow = new WorkVector(size, workspace);
    this.places = newIntegers(size);
    this.origins = newIntegers(size);
    this.previous = newIntegers(size);
  }

  /** The updates since the factorization. */
  get updates(): number {
    return this.etas.count;
  }

  /** The nonzeros of L with the updates' rows, and those of U with its diagonal. */
  get lengthL(): number {
    return this.lower.entries + this.etas.lines.used;
  }

  get lengthU(): number {
    return this.upper.entries + this.size;
  }

  /** How many times storage has been rearranged to make room. */
  get compressions(): number {
    const { columns, rows } = this.elimination.active;
    const stores = [columns, rows, this.upper.columns.lines, this.upper.rows.lines, this.etas.lines];
    return stores.reduce((sum, store) => sum + store.enlargements, 0);
  }

  /**
   * Factorizes the columns `basic` of a matrix that ends with the columns of -I, and reorders `basic` so that each
   * column stands at its pivot row. Columns of -I take the place of dependent columns and of negative entries.
   * Returns how many did.
   */
  factorize(matrix: SparseMatrix, basic: Int32Array, settings: LuSettings): number {
    const { size, reciprocal, places, origins } = this;
    const pivots = (this.pivots = this.elimination.pivots);
    this.elimination.run(matrix, basic, settings);
    for (let r = 0, count = pivots.count; r < size; r++) {
      places[r] = r;
      origins[r] = pivots.columnOfRow[r];
      if (origins[r] < 0) pivots.sequence[count++] = r;
      reciprocal[r] = origins[r] < 0 ? -1 : 1 / pivots.diagonal[r];
    }
    pivots.nameColumnsByRows();
    this.lower.load(pivots.lower, pivots.sequence, 0);
    this.upper.load(pivots.upper, pivots.sequence, ROW_SPARE);
    this.movesLeft = this.mostMoves;
    this.finish(size, basic, matrix.columns - size);
    this.work = 20 * (this.freshLength + size) + 2 * pivots.meritSum;
    return (this.replaced = size - pivots.count);
  }

  /** As `factorize`, when only `replace` has changed the columns. Keeps what that left alone, if it is nearly all. */
  refactorize(matrix: SparseMatrix, basic: Int32Array, settings: LuSettings): number {
    const { part, size, places, origins } = this;
    const limit = Math.min(this.movesLeft - this.updates, LARGEST_PART * size);
    const isTidy = this.upper.columns.lines.used < 2 * this.freshLength;
    const pivots = isTidy && part?.close(limit) && part.factorize(matrix, basic, settings, this.spike);
    if (!part || !pivots) return this.factorize(matrix, basic, settings);
    const { list, count } = part.places;
    for (let r = 0; r < count; r++) {
      places[r] = list[r];
      origins[r] = list[pivots.columnOfRow[r]];
    }
    this.pivots = pivots;
    this.movesLeft -= this.updates + count;
    this.finish(count, basic, matrix.columns - size);
    return (this.replaced = 0);
  }

  /** Overwrites v with the solution of B x = v. */
  solve(v: WorkVector): void {
    this.solveLower(v);
    this.upper.columns.solve(v);
  }

  /** As `solve`, for a column that may enter the basis. */
  solveEntering(v: WorkVector): void {
    this.solveLower(v);
    this.spike.copy(v);
    this.upper.columns.solve(v);
  }

  /** Overwrites v with the solution of B'x = v. */
  solveTransposed(v: WorkVector): void {
    this.upper.rows.solve(v);
    this.solveLowerTransposed(v);
  }

  /** Sets v to row p of the inverse of B, for a column p that may leave. */
  solveLeaving(p: number, v: WorkVector): void {
    v.clear();
    v.add(p, 1);
    this.upper.rows.solve(v);
    this.leavingRow.copy(v);
    this.solveLowerTransposed(v);
  }

  /**
   * Puts the column last given to `solveEntering` in the place p last given to `solveLeaving`; `pivot` is element p of
   * its solution. Returns false if that lost too much accuracy, and the factors should be computed afresh.
   */
  replace(p: number, pivot: number, updateTolerance: number): boolean {
    const { upper, leavingRow, spike, reciprocal } = this;
    // With y' = row p of U^-1, the row operation u_pp y' clears row p of U, and y'spike is the pivot.
    const check = leavingRow.dot(spike);
    this.etas.append(p, leavingRow, 1 / reciprocal[p]);
    this.part?.include(p);
    upper.clearCross(p);
    upper.setColumn(p, spike);
    upper.makeLast(p);
    reciprocal[p] /= pivot;
    return Math.abs(check - pivot) <= updateTolerance * UPDATE_ERROR_UNIT * Math.abs(pivot);
  }

  private get mostMoves(): number {
    return this.size >= LEAST_SIZE_FOR_PARTS ? this.size >> 1 : 0;
  }

  /** Ends a factorization that filled this many places. */
  private finish(renewed: number, basic: Int32Array, firstSlack: number): void {
    const { places, origins, previous } = this;
    for (let k = 0; k < renewed; k++) previous[k] = origins[k] < 0 ? firstSlack + places[k] : basic[origins[k]];
    for (let k = 0; k < renewed; k++) basic[places[k]] = previous[k];
    this.renewed = renewed;
    this.etas.clear();
    this.part?.places.clear();
    this.freshLength = this.lengthL + this.lengthU;
  }

  private solveLower(v: WorkVector): void {
    if (this.lower.entries > 0) this.lower.columns.solve(v);
    this.etas.apply(v);
  }

  private solveLowerTransposed(v: WorkVector): void {
    this.etas.applyTransposed(v);
    if (this.lower.entries > 0) this.lower.rows.solve(v);
  }
}
