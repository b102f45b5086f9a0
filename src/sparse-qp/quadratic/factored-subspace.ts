// Directions from R'R = Z'HZ with inertia control, under which only the last diagonal of R can be zero (P. E. Gill,
// W. Murray, M. A. Saunders and M. H. Wright, SIAM Review 33, 1991); or from a BFGS approximation in the same form.
import { dot } from '../../kernels/vector.js';
import { newReals } from '../../sparse/slab.js';
import type { NullSpace } from './null-space.js';
import type { Subspace } from './subspace.js';
import { TriangularFactor } from './triangular-factor.js';

/** A squared diagonal this small beside that of Z'HZ has been lost to cancellation. */
const CANCELLED = 1e-11;
/** One this negative is worth a test for an indefinite H. */
const SUSPECT = -1e-6;

export class FactoredSubspace implements Subspace {
  /** Whether R is the true factor, and not an approximation. */
  exact = true;
  /** The largest order that the settings allow. */
  limit = 0;
  /** A variable that `build` found to have negative curvature, or -1. */
  suspect = -1;
  readonly factor = new TriangularFactor();
  /** R p for the last direction p, and room for the other vector of a BFGS update. */
  private readonly image: Float64Array;
  private readonly change: Float64Array;

  constructor(private readonly space: NullSpace) {
    this.image = newReals(space.superbasics.length);
    this.change = newReals(space.superbasics.length);
  }

  get singular(): boolean {
    const { factor } = this;
    return factor.order > 0 && factor.diagonal(factor.order - 1) === 0;
  }

  build(first: number): number[] {
    const { factor, space } = this;
    const { count, superbasics } = space;
    factor.order = first;
    factor.reserve(count, this.limit);
    this.suspect = -1;
    for (let k = first; k < count; k++) {
      space.followEdge(superbasics[k], 1);
      if (this.exact) space.reducedProduct(1, factor.vector, k);
      else factor.vector.fill(0, 0, k);
      factor.append(!space.flat ? space.curvature : this.exact ? Math.min(space.curvature, 0) : 1);
    }
    const rejected: number[] = [];
    factor.factorize(first, CANCELLED, (k, ratio) => {
      rejected.push(k);
      if (ratio < SUSPECT && this.suspect < 0) this.suspect = superbasics[k];
    });
    return rejected;
  }

  add(): void {
    const { factor, space } = this;
    const n = factor.order;
    factor.reserve(n + 1, this.limit);
    const { vector } = factor;
    if (!this.exact) {
      vector.fill(0, 0, n);
      return factor.append(space.flat ? 1 : Math.sqrt(space.curvature));
    }
    if (n > 0) space.reducedProduct(space.edgeRate, vector, n);
    factor.solveTransposed(n);
    const square = space.curvature - dot(n, vector, vector);
    factor.append(square > CANCELLED * Math.abs(space.curvature) ? Math.sqrt(square) : 0);
  }

  remove(k: number): void {
    this.factor.removeColumn(k);
  }

  exchange(k: number, v: Float64Array): void {
    this.factor.getColumn(k, k + 1);
    this.factor.addRankOne(k, v);
  }

  direction(gradient: Float64Array): Float64Array {
    const { factor, image } = this;
    const { vector, order: n } = factor;
    if (this.singular) {
      factor.getColumn(n - 1, n - 1);
      factor.solve(n - 1);
      vector[n - 1] = -1;
      if (dot(n, vector, gradient) > 0) for (let k = 0; k < n; k++) vector[k] = -vector[k];
      return vector;
    }
    for (let k = 0; k < n; k++) vector[k] = -gradient[k];
    factor.solveTransposed(n);
    if (!this.exact) for (let k = 0; k < n; k++) image[k] = vector[k];
    factor.solve(n);
    return vector;
  }

  learn(gradient: Float64Array, size: number): void {
    const { factor, space } = this;
    if (space.flat) return;
    // The curvature along the supposed null vector is the square of the last diagonal, free of cancellation.
    if (this.singular) factor.setDiagonal(factor.order - 1, size * Math.sqrt(space.curvature));
    else if (!this.exact) this.updateBfgs(gradient);
  }

  condition(): number {
    return this.factor.condition();
  }

  /** R += u v', with u = Rp / |Rp| and v = y / sqrt(p'y) - R'u, where y = Z'HZ p and R'Rp = -gradient. */
  private updateBfgs(gradient: Float64Array): void {
    const { factor, space, image, change } = this;
    const { vector, order: n } = factor;
    const length = Math.sqrt(dot(n, image, image));
    space.reducedProduct(1 / Math.sqrt(space.curvature), change, n);
    for (let k = 0; k < n; k++) {
      vector[k] = image[k] / length;
      change[k] += gradient[k] / length;
    }
    factor.addRankOne(n - 1, change);
  }
}
