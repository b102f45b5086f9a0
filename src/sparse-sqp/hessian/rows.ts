// The exact curvature of short quadratic rows. Each step shows how the gradient of every row has changed, so a few steps
// reveal the whole Hessian of such a row: A. Griewank and P. Toint, Numerische Mathematik 39 (1982). That matters where
// rows tie neighbouring variables together, as the links of a chain do, for no diagonal resembles their sum.
import { transpose } from '../../sparse/matrix.js';
import type { Model, Point } from '../model.js';
import { Coupling } from './coupling.js';
import { addOuter, addProduct, makeSemidefinite, packedLength } from './packed.js';

const LONGEST_ROW = 8;
/** A Hessian has foreseen a change in its gradient if it is off by no more than this share. */
const FORESEEN = 1e-3;
/** A change this small beside the gradient is rounding error. */
const ROUNDING = 1e-10;
/** An update is skipped if its correction is this close to perpendicular to the step. */
const LEAST_COSINE = 1e-8;

interface Row {
  readonly number: number;
  /** Where its entries start in the Jacobian by rows, how many there are, and where its terms start in the coupling. */
  readonly from: number;
  readonly size: number;
  readonly at: number;
  updates: number;
}

export class QuadraticRows {
  /** The sum of their terms in the Lagrangian, as far as those are known and convex, in the scaled variables. */
  readonly coupling: Coupling;
  /** Those that may yet be quadratic. */
  private rows: Row[] = [];
  /** Their Hessians, unscaled, in the layout of the coupling. */
  private readonly hessians: Float64Array;
  /** The Jacobian by rows: the variable of each entry, and its place in the packed Jacobian. */
  private readonly variable: Int32Array;
  private readonly place: Int32Array;
  /** For one row: the step, and how far its Hessian times that is from the change in its gradient. */
  private readonly step = new Float64Array(LONGEST_ROW);
  private readonly miss = new Float64Array(LONGEST_ROW);

  constructor({ problem, jacobianStart, jacobianRow }: Model) {
    const { start, index, value } = transpose({
      rows: problem.nonlinearRows,
      columns: problem.jacobianVariables,
      start: jacobianStart,
      index: jacobianRow,
      value: new Float64Array(jacobianRow.length).map((_, e) => e),
    });
    this.variable = index;
    this.place = new Int32Array(value);
    let at = 0;
    for (let i = 0; i < problem.nonlinearRows; i++) {
      const size = start[i + 1] - start[i];
      if (size < 2 || size > LONGEST_ROW) continue;
      this.rows.push({ number: i, from: start[i], size, at, updates: 0 });
      at += packedLength(size);
    }
    this.hessians = new Float64Array(at);
    this.coupling = new Coupling(at);
    for (const { from, size, at } of this.rows) this.coupling.setClique(at, index.subarray(from, from + size));
  }

  /** Learns from a move, and weighs the rows by the multipliers `pi`. */
  learn(before: Point, after: Point, pi: Float64Array, scales: Float64Array): void {
    const { coupling } = this;
    coupling.clear();
    for (const row of this.rows) {
      if (!this.foresees(row, before, after)) this.update(row);
      else if (this.weigh(row, -pi[row.number], scales)) coupling.empty = false;
    }
    // On a quadratic, rank-one updates end after one for each variable, but for rounding errors.
    this.rows = this.rows.filter(({ updates, size }) => updates <= 2 * size);
  }

  private foresees({ from, size, at }: Row, before: Point, after: Point): boolean {
    const { variable, place, step, miss } = this;
    let allowed = 0;
    for (let a = 0; a < size; a++) {
      const slope = after.jacobian[place[from + a]];
      step[a] = after.x[variable[from + a]] - before.x[variable[from + a]];
      miss[a] = before.jacobian[place[from + a]] - slope;
      allowed += (FORESEEN * miss[a]) ** 2 + (ROUNDING * slope) ** 2;
    }
    addProduct(size, this.hessians, at, step, miss);
    let square = 0;
    for (let a = 0; a < size; a++) square += miss[a] ** 2;
    return square <= allowed;
  }

  /** The symmetric rank-one update. It leaves zeros for the variables that occur linearly. */
  private update(row: Row): void {
    const { step, miss } = this;
    let inner = 0;
    let misses = 0;
    let steps = 0;
    for (let a = 0; a < row.size; a++) {
      inner += miss[a] * step[a];
      misses += miss[a] ** 2;
      if (miss[a] !== 0) steps += step[a] ** 2;
    }
    if (!(inner ** 2 > LEAST_COSINE ** 2 * misses * steps)) return;
    addOuter(row.size, this.hessians, row.at, -1 / inner, miss);
    row.updates++;
  }

  /** Puts a row's term in the coupling, unless it is not convex, or is diagonal and so can be left to the diagonal. */
  private weigh({ size, at }: Row, weight: number, scales: Float64Array): boolean {
    const { first, second, value } = this.coupling;
    const end = at + packedLength(size);
    let whole = 0;
    let across = 0;
    for (let e = at; e < end && weight !== 0; e++) {
      value[e] = weight * this.hessians[e] * scales[first[e]] * scales[second[e]];
      whole += Math.abs(value[e]);
      if (first[e] !== second[e]) across += Math.abs(value[e]);
    }
    const kept = across > FORESEEN * whole && makeSemidefinite(size, value, at, FORESEEN * whole);
    if (!kept && whole !== 0) value.fill(0, at, end);
    return kept;
  }
}
