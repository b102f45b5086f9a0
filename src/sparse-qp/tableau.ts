// The scaled problem as (A -I)(x, s) = 0, with a basis, and the linear algebra that all the methods share.
import type { IndexSet } from '../sparse/index-set.js';
import { BasisFactors } from '../sparse/lu/basis-factors.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import { newBytes, newIntegers, newReals } from '../sparse/slab.js';
import { WorkVector } from '../sparse/work-vector.js';
import type { Workspace } from '../sparse/workspace.js';
import type { FactorizationReason } from './observer.js';
import { PricedRows } from './priced-rows.js';
import { Run } from './run.js';
import { AT_LOWER, AT_UPPER, BASIC, SUPERBASIC, type SparseQpSettings } from './types.js';

/** The work, for each entry of the matrix, of recomputing the point and its duals from new factors. */
const RECOMPUTING = 6;
/** A variable on a bound this remote swamps the others. Only the primal method puts one there, and only if it must. */
const REMOTE = 1e8;
/** Row residuals, relative to the largest variable: not worth correcting, and too large to go on with. */
const RESIDUAL_NOISE = 1e-15;
const RESIDUAL_LIMIT = 1e-9;

export class Tableau {
  readonly m: number;
  readonly n: number;
  /** Over variables and slacks: the bounds, the linear objective to be minimized, and the point. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  readonly x: Float64Array;
  readonly state: Uint8Array;
  /** The gradient of whatever is being minimized, and its reduced costs, which updates keep only for priced columns. */
  readonly gradient: Float64Array;
  readonly reduced: Float64Array;
  /** The bounds that may be violated now, as the bits ELASTIC_LOWER and ELASTIC_UPPER. */
  readonly elastic: Uint8Array;
  /** The variable in each place of the basis, and the place of each basic variable while there are factors. */
  readonly basic: Int32Array;
  readonly place: Int32Array;
  readonly factors: BasisFactors;
  readonly rows: PricedRows;

  readonly multipliers: WorkVector;
  /** B^-1 a for an entering column; a row of B^-1; that row times (A -I); and a vector of length m for any use. */
  readonly column: WorkVector;
  readonly inverseRow: WorkVector;
  readonly row: WorkVector;
  readonly spare: WorkVector;

  run: Run;
  /** Why the factors must be renewed before the next iteration, if they must. */
  due: FactorizationReason | 'repartition' | undefined = 'first';
  /** The work that solves have spent on the fill from updates. */
  private waste = 0;

  /** `matrix` is (A -I). Its values may change between solves. Any vector for `factors` or `rows` must be of `workspace`. */
  constructor(
    readonly matrix: SparseMatrix,
    settings: SparseQpSettings,
    readonly workspace: Workspace,
  ) {
    const { rows: m, columns: total } = matrix;
    this.m = m;
    this.n = total - m;
    this.lower = newReals(total);
    this.upper = newReals(total);
    this.cost = newReals(total);
    this.x = newReals(total);
    this.state = newBytes(total);
    this.gradient = newReals(total);
    this.reduced = workspace.reals(total);
    this.elastic = newBytes(total);
    this.basic = newIntegers(m);
    this.place = newIntegers(total);
    this.factors = new BasisFactors(m, workspace);
    this.rows = new PricedRows(matrix, workspace);
    this.multipliers = new WorkVector(m, workspace);
    this.column = new WorkVector(m, workspace);
    this.inverseRow = new WorkVector(m, workspace);
    this.row = new WorkVector(total, workspace);
    this.spare = new WorkVector(m, workspace);
    this.run = new Run(settings);
  }

  /** Fills `basic` from `state`. Any basics beyond m become superbasic, and a shortfall is left for slacks to fill. */
  listBasics(): void {
    const { m, state, basic } = this;
    let count = 0;
    for (let j = state.length - 1; j >= 0; j--) {
      if (state[j] !== BASIC) continue;
      if (count < m) basic[count++] = j;
      else state[j] = SUPERBASIC;
    }
    basic.fill(-1, count);
    this.due = 'first';
  }

  /** Renews the factors, which reorders the basis. Returns the number of columns that slacks had to replace. */
  factorize(): number {
    const { basic, state, run } = this;
    if (this.due === 'residual' || this.due === 'inconsistent') run.noteInaccuracy(this.factors.updates);
    const settings = run.lu;
    const replaced = this.factors[this.due === 'frequency' ? 'refactorize' : 'factorize'](this.matrix, basic, settings);
    const { renewed, places } = this.factors;
    for (let k = 0; k < renewed; k++) this.place[basic[places[k]]] = places[k];
    run.factorizations++;
    run.sinceFactorization = this.waste = 0;
    if (replaced > 0) {
      for (let j = 0; j < state.length; j++) if (state[j] === BASIC) state[j] = AT_LOWER;
      for (let i = 0; i < basic.length; i++) state[basic[i]] = BASIC;
      for (let j = 0; j < state.length; j++) if (state[j] <= AT_UPPER) this.hold(j);
      if (this.due !== 'first') run.noteTrouble();
    }
    run.monitor?.factorized(this, this.due === 'repartition' ? 'inconsistent' : (this.due ?? 'frequency'), settings);
    this.due = undefined;
    return replaced;
  }

  /** Makes j nonbasic where it is, or at its nearest bound if it lies outside them. */
  hold(j: number): void {
    const { x, lower, upper } = this;
    x[j] = Math.min(Math.max(x[j], lower[j]), upper[j]);
    this.state[j] = x[j] === upper[j] && x[j] > lower[j] ? AT_UPPER : AT_LOWER;
  }

  /** The lower bound, unless it is remote. */
  nearLower(j: number): number {
    return this.lower[j] < -REMOTE && this.upper[j] > this.lower[j] / 2 ? -Infinity : this.lower[j];
  }

  nearUpper(j: number): number {
    return this.upper[j] > REMOTE && this.lower[j] < this.upper[j] / 2 ? Infinity : this.upper[j];
  }

  /** The near bound that a state names; or, failing that, the value closest to zero within the bounds. */
  restingValue(j: number, state: number): number {
    const bound = state === AT_LOWER ? this.nearLower(j) : state === AT_UPPER ? this.nearUpper(j) : NaN;
    return Number.isFinite(bound) ? bound : Math.min(Math.max(0, this.lower[j]), this.upper[j]);
  }

  /** Marks for pricing the superbasic variables, and the nonbasic ones that can move. */
  selectPriced(): void {
    const { priced } = this.rows;
    const { state } = this;
    for (let j = 0; j < priced.length; j++)
      priced[j] = +(state[j] === SUPERBASIC || (state[j] !== BASIC && this.canMove(j)));
    this.rows.rebuild();
  }

  /** v += weight a_j. */
  addColumn(j: number, weight: number, v: WorkVector): void {
    const { start, index, value } = this.matrix;
    for (let k = start[j], to = start[j + 1]; k < to; k++) v.add(index[k], weight * value[k]);
  }

  /** Sets `column` for the variable q. */
  computeColumn(q: number): void {
    this.column.clear();
    this.addColumn(q, 1, this.column);
    this.factors.solveEntering(this.column);
  }

  /** Sets `inverseRow` and `row` for the place p. */
  computeRow(p: number): void {
    this.factors.solveLeaving(p, this.inverseRow);
    this.rows.multiply(this.inverseRow, this.row);
  }

  /** Whether the pivot is the same, near enough, in `column` and in `row`. */
  pivotAgrees(p: number, q: number): boolean {
    const pivot = this.column.values[p];
    return Math.abs(pivot - this.row.values[q]) < 1e-6 * Math.abs(pivot);
  }

  /** Puts q in the place p, after `computeColumn` and `computeRow`, and updates the reduced costs. */
  exchange(p: number, q: number, leavingState: number): void {
    const { basic, state, reduced, factors, run } = this;
    const leaving = basic[p];
    const step = reduced[q] / this.row.values[q];
    if (step !== 0) this.row.addTo(reduced, -step);
    reduced[q] = 0;
    reduced[leaving] = -step;
    basic[p] = q;
    this.place[q] = p;
    state[q] = BASIC;
    state[leaving] = leavingState;
    this.rows.setPriced(q, false);
    this.rows.setPriced(leaving, this.canMove(leaving));
    const { factorizationFrequency, lu } = run.settings;
    if (!factors.replace(p, this.column.values[p], lu.updateTolerance)) this.due = 'inconsistent';
    else if (factors.updates >= Math.min(factorizationFrequency, factors.capacity)) this.due = 'frequency';
    else if (this.fillHasPaid()) this.due = 'fill';
  }

  /** Sets the basic elements of `x` from the others. */
  solveBasics(x: Float64Array, work: WorkVector): void {
    for (let i = 0; i < this.m; i++) x[this.basic[i]] = 0;
    this.residual(x, work);
    this.correct(x, work);
  }

  /** Corrects the basic variables until the rows hold to rounding error. False if they cannot be made to. */
  refineBasics(): boolean {
    let error = this.residual(this.x, this.spare);
    for (let pass = 0; pass < 3 && error > RESIDUAL_NOISE * 10 ** (2 * pass); pass++) {
      this.correct(this.x, this.spare);
      error = this.residual(this.x, this.spare);
    }
    return this.isTolerable(error);
  }

  /** The row check: asks for new factors if the point has drifted off the rows, or off those that can have changed. */
  checkRows(changed?: IndexSet): void {
    if (changed && this.rows.largestResidual(changed, this.x) <= RESIDUAL_LIMIT) return;
    if (!this.isTolerable(this.residual(this.x, this.spare))) this.due ??= 'residual';
  }

  /** Solves B'pi = g_B and sets d = g - (A -I)'pi. Returns the largest d of a basic variable, before it is zeroed. */
  price(gradient: Float64Array, multipliers: WorkVector, reduced: Float64Array): number {
    const { basic, m } = this;
    const { start, index, value } = this.matrix;
    const pi = multipliers.values;
    for (let i = 0; i < m; i++) pi[i] = gradient[basic[i]];
    multipliers.relist();
    this.factors.solveTransposed(multipliers);
    for (let j = 0, k = 0; j < reduced.length; j++) {
      let sum = gradient[j];
      for (const to = start[j + 1]; k < to; k++) sum -= value[k] * pi[index[k]];
      reduced[j] = sum;
    }
    let error = 0;
    for (let i = 0; i < m; i++) {
      error = Math.max(error, Math.abs(reduced[basic[i]]));
      reduced[basic[i]] = 0;
    }
    return error;
  }

  /** `price` for the current gradient. */
  computeDuals(): number {
    return this.price(this.gradient, this.multipliers, this.reduced);
  }

  /** Adds an iteration's share to `waste`. The cost per iteration is least if factors last until it equals theirs. */
  private fillHasPaid(): boolean {
    const { factors, matrix, column, m } = this;
    const fill = factors.lengthL + factors.lengthU - factors.freshLength;
    this.waste += fill * (1 + (3 * column.count) / m);
    return this.waste > factors.work + RECOMPUTING * (matrix.index.length + 3 * matrix.columns + 1000);
  }

  /** Without scaling, the terms of a row can be far larger than its variables, and so can its rounding errors. */
  private isTolerable(residual: number): boolean {
    if (residual <= RESIDUAL_LIMIT) return true;
    return this.matrix.value.some((a) => residual <= RESIDUAL_NOISE * 1000 * Math.abs(a));
  }

  private canMove(j: number): boolean {
    return this.lower[j] < this.upper[j] || this.elastic[j] !== 0;
  }

  /** Sets work = -(A -I)x, and returns its size relative to that of x. */
  private residual(x: Float64Array, work: WorkVector): number {
    const { start, index, value } = this.matrix;
    const r = work.values.fill(0);
    let size = 1;
    for (let j = 0; j < x.length; j++) {
      const xj = x[j];
      if (xj === 0) continue;
      size = Math.max(size, Math.abs(xj));
      for (let k = start[j], to = start[j + 1]; k < to; k++) r[index[k]] -= value[k] * xj;
    }
    work.relist();
    return work.largest() / size;
  }

  private correct(x: Float64Array, residual: WorkVector): void {
    this.factors.solve(residual);
    const { values, index, count } = residual;
    for (let k = 0; k < count; k++) x[this.basic[index[k]]] += values[index[k]];
  }
}

/** (A -I) with the pattern of A less one row's entries, or all of them if `omitted` is negative. A's values are zero. */
export function withSlacks({ rows, columns, start, index }: SparseMatrix, omitted: number): SparseMatrix {
  const newStart = newIntegers(columns + rows + 1);
  const newIndex = newIntegers(start[columns] + rows);
  let size = 0;
  for (let j = 0; j < columns; j++) {
    for (let k = start[j]; k < start[j + 1]; k++) if (index[k] !== omitted) newIndex[size++] = index[k];
    newStart[j + 1] = size;
  }
  const value = newReals(size + rows).fill(-1, size);
  for (let i = 0; i < rows; i++) {
    newIndex[size++] = i;
    newStart[columns + i + 1] = size;
  }
  return { rows, columns: columns + rows, start: newStart, index: newIndex, value };
}
