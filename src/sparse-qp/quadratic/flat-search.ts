// Directions of least curvature, where there is no true factor of the reduced Hessian to show them.
import { scatter } from '../scatter.js';
import { IterativeSubspace } from './iterative-subspace.js';
import type { NullSpace } from './null-space.js';
import type { Subspace } from './subspace.js';

/** Curvature is quadratic in the error, so this leaves no more of it than rounding does. */
const ACCURACY = 1e-10;

export class FlatSearch {
  private readonly solver: IterativeSubspace;
  private readonly gradient: Float64Array;
  private readonly move: Float64Array;

  constructor(
    private readonly space: NullSpace,
    solver: Subspace,
  ) {
    this.solver = solver instanceof IterativeSubspace ? solver : new IterativeSubspace(space);
    if (this.solver !== solver) this.solver.build(0);
    this.gradient = new Float64Array(space.count);
    this.move = new Float64Array(space.count + 1);
  }

  /** Makes the direction the flat part of a random move of the superbasic variables. False if it has none. */
  followSuperbasics(): boolean {
    const { space, move } = this;
    for (let k = 0; k < space.count; k++) move[k] = scatter(k) - 0.5;
    this.relax(space.follow(move));
    const moves = space.follow(move) > 0;
    space.calibrate();
    return moves && space.flat;
  }

  /** Makes the direction that of least curvature in which the nonbasic q moves at the given rate. */
  followConjugate(q: number, rate: number): void {
    const { space, move } = this;
    move.fill(0)[space.count] = rate;
    space.followEdge(q, rate);
    this.relax(1);
    space.superbasics[space.count++] = q;
    space.follow(move);
    space.count--;
    space.calibrate();
  }

  /** Changes the superbasics' part of `move`, which is `size` times the direction, to take out all that curves. */
  private relax(size: number): void {
    const { space, move, gradient } = this;
    if (space.flat || space.count === 0) return;
    space.reducedProduct(size, gradient, space.count);
    const change = this.solver.solve(gradient, ACCURACY, 0);
    for (let k = 0; k < space.count; k++) move[k] += change[k];
  }
}
