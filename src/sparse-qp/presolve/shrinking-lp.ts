// An LP under presolve, and the operations that make it smaller. The rules that apply them are in other files.
import { newBytes, newIntegers, newReals } from '../../sparse/slab.js';
import type { Tableau } from '../tableau.js';
import { AT_LOWER, AT_UPPER } from '../types.js';
import { History } from './history.js';
import { LinkedMatrix } from './linked-matrix.js';

/** Bounds and activities that differ by no more than this are taken as equal. */
export const SAME = 1e-9;
const CANCELLED = 1e-11;

export class ShrinkingLp {
  readonly m: number;
  readonly n: number;
  readonly matrix: LinkedMatrix;
  readonly history: History;
  /** Over variables and slacks. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  readonly removed: Uint8Array;
  readonly feasibilityTolerance: number;
  constant = 0;
  reductions = 0;
  /** Set when the problem is seen to be infeasible, which is left to the simplex method to show. */
  abandoned = false;

  /** The finite part of each row's least and greatest activity, and the number of infinite terms in each. */
  readonly least: Float64Array;
  readonly greatest: Float64Array;
  readonly leastInfinite: Int32Array;
  readonly greatestInfinite: Int32Array;
  /** 1 for a row that has changed since those were computed. */
  readonly stale: Uint8Array;
  /** 1 for a row that has changed since the row rules looked at it. */
  readonly unseen: Uint8Array;

  constructor(tableau: Tableau) {
    const { m, n, matrix, cost, run } = tableau;
    this.feasibilityTolerance = run.settings.feasibilityTolerance;
    this.m = m;
    this.n = n;
    this.matrix = new LinkedMatrix(matrix, n);
    this.history = new History(this.matrix, n);
    this.lower = newReals(n + m);
    this.upper = newReals(n + m);
    for (let j = 0; j < n + m; j++) {
      this.lower[j] = tableau.nearLower(j);
      this.upper[j] = tableau.nearUpper(j);
    }
    this.cost = cost.slice();
    this.removed = newBytes(n + m);
    this.least = newReals(m);
    this.greatest = newReals(m);
    this.leastInfinite = newIntegers(m);
    this.greatestInfinite = newIntegers(m);
    this.stale = newBytes(m).fill(1);
    this.unseen = newBytes(m).fill(1);
  }

  isEquality(i: number): boolean {
    return this.lower[this.n + i] === this.upper[this.n + i];
  }

  measureRow(i: number): void {
    if (this.stale[i] === 0) return;
    const { lower, upper } = this;
    const { firstInRow, right, column, value } = this.matrix;
    let [least, greatest, leastInfinite, greatestInfinite] = [0, 0, 0, 0];
    for (let e = firstInRow[i]; e >= 0; e = right[e]) {
      const a = value[e];
      const low = a * (a > 0 ? lower[column[e]] : upper[column[e]]);
      const high = a * (a > 0 ? upper[column[e]] : lower[column[e]]);
      if (low === -Infinity) leastInfinite++;
      else least += low;
      if (high === Infinity) greatestInfinite++;
      else greatest += high;
    }
    this.least[i] = least;
    this.greatest[i] = greatest;
    this.leastInfinite[i] = leastInfinite;
    this.greatestInfinite[i] = greatestInfinite;
    this.stale[i] = 0;
  }

  dropRow(i: number): void {
    const { matrix } = this;
    for (let e = matrix.firstInRow[i]; e >= 0; e = matrix.right[e]) matrix.remove(e);
    this.removed[this.n + i] = 1;
    this.reductions++;
  }

  /** Fixes a column at a finite bound. `side` may be EITHER if the bounds are equal. */
  fixColumn(j: number, side: number): void {
    const { matrix } = this;
    const value = side === AT_UPPER ? this.upper[j] : this.lower[j];
    this.history.fixedColumn(j, side, this.cost[j]);
    this.constant += this.cost[j] * value;
    for (let e = matrix.firstInColumn[j]; e >= 0; e = matrix.down[e]) {
      this.shiftRow(matrix.row[e], matrix.value[e] * value);
      matrix.remove(e);
    }
    this.removed[j] = 1;
    this.reductions++;
  }

  /** Makes an inequality an equality, at its bound on this side. */
  tightenRow(i: number, side: number): void {
    const slack = this.n + i;
    this.history.tightRow(i, side);
    if (side === AT_LOWER) this.upper[slack] = this.lower[slack];
    else this.lower[slack] = this.upper[slack];
    this.unseen[i] = 1;
  }

  /** Notes that the bounds of column j have changed. */
  touchColumn(j: number): void {
    const { firstInColumn, down, row } = this.matrix;
    for (let e = firstInColumn[j]; e >= 0; e = down[e]) this.stale[row[e]] = this.unseen[row[e]] = 1;
  }

  /**
   * Solves the equation of the entry `pivot` for its variable, and puts that in the objective and the other rows. The
   * row stays, to keep the variable within `low` and `high`.
   */
  substitute(pivot: number, low: number, high: number): void {
    const { matrix, cost, lower, upper } = this;
    const [i, j, a] = [matrix.row[pivot], matrix.column[pivot], matrix.value[pivot]];
    const slack = this.n + i;
    const level = lower[slack];
    this.history.substitution(pivot, cost[j]);
    matrix.remove(pivot);
    matrix.reserve(matrix.rowLength[i] * matrix.columnLength[j]);
    for (let e = matrix.firstInColumn[j]; e >= 0; e = matrix.down[e]) {
      matrix.remove(e);
      this.subtractRow(matrix.row[e], matrix.value[e] / a, i);
      this.shiftRow(matrix.row[e], (matrix.value[e] / a) * level);
    }
    const price = cost[j] / a;
    for (let e = matrix.firstInRow[i]; e >= 0 && price !== 0; e = matrix.right[e]) {
      cost[matrix.column[e]] = difference(cost[matrix.column[e]], price * matrix.value[e]);
    }
    this.constant += price * level;
    lower[slack] = level - a * (a > 0 ? high : low);
    upper[slack] = level - a * (a > 0 ? low : high);
    this.stale[i] = this.unseen[i] = this.removed[j] = 1;
    this.reductions++;
  }

  private subtractRow(target: number, factor: number, source: number): void {
    const { matrix } = this;
    for (let e = matrix.firstInRow[source]; e >= 0; e = matrix.right[e]) {
      const existing = matrix.find(target, matrix.column[e]);
      const change = factor * matrix.value[e];
      if (existing < 0) matrix.insert(target, matrix.column[e], -change);
      else if ((matrix.value[existing] = difference(matrix.value[existing], change)) === 0) matrix.remove(existing);
    }
  }

  private shiftRow(i: number, amount: number): void {
    this.lower[this.n + i] -= amount;
    this.upper[this.n + i] -= amount;
    this.stale[i] = this.unseen[i] = 1;
  }
}

function difference(a: number, b: number): number {
  return Math.abs(a - b) <= CANCELLED * Math.abs(a) ? 0 : a - b;
}
