// The superbasic variables, with the solver that suits their number.
import { newReals } from '../../sparse/slab.js';
import type { ActiveSet } from '../primal/active-set.js';
import { exchange } from '../primal/primal-simplex.js';
import { AT_LOWER, AT_UPPER, SUPERBASIC } from '../types.js';
import { FactoredSubspace } from './factored-subspace.js';
import { IterativeSubspace } from './iterative-subspace.js';
import { NullSpace } from './null-space.js';
import { isIndependent } from './repartition.js';
import type { ScaledHessian } from './scaled-hessian.js';
import type { Subspace } from './subspace.js';

/** The dense factor comes back once the superbasics are down to this fraction of its limit. */
const RETURN_FRACTION = 0.9;
/** From this many new variables on, it pays to bring them into the factor together. */
const LEAST_BLOCK = 8;

export class SuperbasicSet {
  readonly space: NullSpace;
  solver: Subspace;
  /** The reduced gradient, as of the last `measure`. */
  readonly gradient: Float64Array;
  private readonly factored: FactoredSubspace;
  private iterative: IterativeSubspace | undefined = undefined;
  private readonly combination: Float64Array;

  constructor(
    private readonly set: ActiveSet,
    private readonly hessian: ScaledHessian,
  ) {
    this.space = new NullSpace(set.tableau, set.direction, hessian);
    this.solver = this.factored = new FactoredSubspace(this.space);
    this.gradient = newReals(set.tableau.x.length);
    this.combination = newReals(set.tableau.x.length);
  }

  release(): void {
    this.factored.factor.release();
  }

  /** Lists the superbasics, or `all` independent variables, up to the rank that H can have, and starts a solver. */
  rebuild(all: boolean): void {
    const { space, factored } = this;
    const { tableau } = this.set;
    const { state, run } = tableau;
    const limit = Math.min(run.settings.superbasicLimit, this.hessian.size);
    space.count = 0;
    for (let j = 0; j < state.length; j++) {
      if (state[j] !== SUPERBASIC) continue;
      if (space.count < limit && isIndependent(tableau, j)) space.superbasics[space.count++] = j;
      else this.hold(j);
    }
    for (let j = 0; all && j < state.length && space.count < limit; j++) {
      if (state[j] === SUPERBASIC || !isIndependent(tableau, j)) continue;
      state[(space.superbasics[space.count++] = j)] = SUPERBASIC;
    }
    this.startSolver();
    if (this.solver !== factored || factored.suspect < 0 || space.count >= run.settings.superbasicLimit) return;
    this.add(factored.suspect, 1);
  }

  /** Gathers the reduced gradient, and returns its largest magnitude. */
  measure(): number {
    const { superbasics, count } = this.space;
    const { reduced } = this.set.tableau;
    let largest = 0;
    for (let k = 0; k < count; k++) largest = Math.max(largest, Math.abs((this.gradient[k] = reduced[superbasics[k]])));
    return largest;
  }

  /** The slope along a move of the superbasics, by their reduced costs, whatever has been done to `gradient`. */
  trueSlope(move: Float64Array): number {
    const { superbasics, count } = this.space;
    const { reduced } = this.set.tableau;
    let slope = 0;
    for (let k = 0; k < count; k++) slope += reduced[superbasics[k]] * move[k];
    return slope;
  }

  /** Makes q superbasic. `rate` is the sign of the move that it is expected to make. */
  add(q: number, rate: number): void {
    const { space, factored } = this;
    const { state, run } = this.set.tableau;
    const { reducedHessianLimit, subspaceSolver } = run.settings;
    state[(space.superbasics[space.count++] = q)] = SUPERBASIC;
    const fits = subspaceSolver !== 'conjugate-gradient' && space.count <= RETURN_FRACTION * reducedHessianLimit;
    if (this.solver === factored ? space.count > reducedHessianLimit : fits) {
      space.count--;
      this.startSolver(1);
      space.superbasics[space.count++] = q;
    }
    space.followEdge(q, rate);
    this.solver.add();
  }

  /** Makes superbasic as many of these variables as keep the reduced Hessian nonsingular. */
  addAll(variables: Int32Array, count: number): void {
    const { space } = this;
    const { state, reduced, run } = this.set.tableau;
    const first = space.count;
    if (count < LEAST_BLOCK) {
      for (let k = 0; k < count && !this.solver.singular; k++)
        this.add(variables[k], -Math.sign(reduced[variables[k]]));
      return;
    }
    for (let k = 0; k < count; k++) state[(space.superbasics[space.count++] = variables[k])] = SUPERBASIC;
    if (this.solver === this.factored && space.count > run.settings.reducedHessianLimit) this.startSolver();
    else this.build(first);
  }

  remove(k: number): void {
    this.solver.remove(k);
    this.space.remove(k);
  }

  /** Makes the superbasic variable k nonbasic where it is. */
  holdAt(k: number): void {
    this.hold(this.space.superbasics[k]);
    this.remove(k);
  }

  /**
   * Makes the direction that of least curvature in which the nonbasic q moves. The solver must be exact.
   * If q lies between its bounds and has curvature of its own, it stays superbasic.
   */
  followConjugate(q: number, rate: number): void {
    const { space, factored, gradient } = this;
    const { tableau } = this.set;
    space.followEdge(q, rate);
    space.superbasics[space.count++] = q;
    factored.add();
    gradient.fill(0, 0, space.count)[space.count - 1] = -rate;
    if (factored.singular) space.follow(factored.direction(gradient));
    if (factored.singular || space.count > factored.limit || !isIndependent(tableau, q)) this.remove(space.count - 1);
    else tableau.state[q] = SUPERBASIC;
    space.calibrate();
  }

  /** Gives the place p in the basis to the superbasic variable with the largest pivot, and returns that variable. */
  replaceBasic(p: number): number {
    const { set, space, combination } = this;
    const { tableau } = set;
    const { superbasics, count } = space;
    tableau.computeRow(p);
    const row = tableau.row.values;
    let best = count - 1;
    for (let k = best - 1; k >= 0; k--) if (Math.abs(row[superbasics[k]]) > Math.abs(row[superbasics[best]])) best = k;
    const q = superbasics[best];
    if (space.edge !== q) tableau.computeColumn(q);
    space.edge = -1;
    if (tableau.column.values[p] === 0) return -1;
    if (count > 1) {
      for (let k = 0; k < count; k++) combination[k] = k === best ? 0 : -row[superbasics[k]] / row[q];
      this.solver.exchange(best, combination);
    }
    this.remove(best);
    exchange(set, p, q, true);
    return q;
  }

  private hold(j: number): void {
    const { state, x, lower, upper } = this.set.tableau;
    state[j] = x[j] >= upper[j] && x[j] > lower[j] ? AT_UPPER : AT_LOWER;
  }

  /** Chooses a solver for the listed variables and `coming` more, and holds those that it rejects. */
  private startSolver(coming = 0): void {
    const { space, factored } = this;
    const { subspaceSolver, reducedHessianLimit, superbasicLimit } = this.set.tableau.run.settings;
    const dense = subspaceSolver !== 'conjugate-gradient' && space.count + coming <= reducedHessianLimit;
    factored.exact = subspaceSolver === 'cholesky';
    factored.limit = Math.min(reducedHessianLimit, superbasicLimit, this.hessian.size + 1);
    this.solver = dense ? factored : (this.iterative ??= new IterativeSubspace(space));
    space.edge = -1;
    this.build(0);
  }

  private build(first: number): void {
    const { space } = this;
    for (const k of this.solver.build(first).reverse()) {
      this.hold(space.superbasics[k]);
      space.remove(k);
    }
  }
}
