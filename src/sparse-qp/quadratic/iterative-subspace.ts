// Directions by truncated conjugate gradients on Z'HZ, which is never formed: for very many superbasic variables.
import { addScaled, dot } from '../../kernels/vector.js';
import type { NullSpace } from './null-space.js';
import type { Subspace } from './subspace.js';

/** The iteration ends when it has reduced the residual by this factor. */
const FORCING = 0.01;
/** After a bound is met, what remains of the direction is used again while it keeps this fraction of its first slope. */
const WORTH_REUSING = 0.01;

export class IterativeSubspace implements Subspace {
  readonly singular = false;
  readonly exact = false;
  /** The preconditioner: the curvature along each variable's edge when it joined. */
  private readonly diagonal: Float64Array;
  private readonly solution: Float64Array;
  private readonly residual: Float64Array;
  private readonly search: Float64Array;
  private readonly product: Float64Array;
  /** The slope of `solution` when it was found, and whether the only change since the last step is a removal. */
  private firstSlope = -Infinity;
  private blocked = false;

  constructor(private readonly space: NullSpace) {
    const vector = (): Float64Array => new Float64Array(space.superbasics.length);
    this.diagonal = vector();
    this.solution = vector();
    this.residual = vector();
    this.search = vector();
    this.product = vector();
  }

  build(first: number): number[] {
    const { space } = this;
    for (let k = first; k < space.count; k++) {
      space.followEdge(space.superbasics[k], 1);
      this.record(k);
    }
    return [];
  }

  add(): void {
    this.record(this.space.count - 1);
  }

  remove(k: number): void {
    this.diagonal.copyWithin(k, k + 1, this.space.count);
    this.solution.copyWithin(k, k + 1, this.space.count);
    this.blocked = true;
  }

  exchange(k: number, v: Float64Array): void {
    const { diagonal } = this;
    for (let j = 0; j < this.space.count; j++) diagonal[j] = Math.max(diagonal[j], v[j] * v[j] * diagonal[k]);
  }

  direction(gradient: Float64Array, tolerance: number): Float64Array {
    const { solution, blocked } = this;
    const n = this.space.count;
    this.blocked = false;
    if (blocked && dot(n, gradient, solution) < WORTH_REUSING * this.firstSlope) return solution;
    const found = this.solve(gradient, FORCING, 0.1 * tolerance);
    this.firstSlope = found === solution ? dot(n, gradient, solution) : -Infinity;
    return found;
  }

  /** Solves Z'HZ p = -gradient until the residual has shrunk by the factor `forcing`, or is below `floor`. */
  solve(gradient: Float64Array, forcing: number, floor: number): Float64Array {
    const { space, diagonal, solution, residual, search, product } = this;
    const n = space.count;
    solution.fill(0, 0, n);
    search.fill(0, 0, n);
    for (let k = 0; k < n; k++) residual[k] = -gradient[k];
    const target = Math.max(forcing ** 2 * dot(n, residual, residual), floor ** 2);
    for (let steps = 0, previous = 1; steps < 2 * n + 10; steps++) {
      let weighted = 0;
      for (let k = 0; k < n; k++) weighted += (residual[k] * residual[k]) / diagonal[k];
      for (let k = 0; k < n; k++) search[k] = residual[k] / diagonal[k] + (weighted / previous) * search[k];
      previous = weighted;
      const size = space.follow(search);
      // A conjugate direction descends, and one without curvature leads to a bound or is a ray.
      if (space.flat || !(size > 0)) return search;
      const step = weighted / (space.curvature * size * size);
      space.reducedProduct(size, product, n);
      addScaled(n, solution, step, search, solution);
      addScaled(n, residual, -step, product, residual);
      if (!(dot(n, residual, residual) > target)) break;
    }
    return solution;
  }

  learn(): void {}

  condition(): number {
    return 0;
  }

  private record(k: number): void {
    this.firstSlope = -Infinity;
    this.diagonal[k] = this.space.flat ? 1 : this.space.curvature;
  }
}
