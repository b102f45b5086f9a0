// The limited-memory BFGS approximation to the inverse Hessian (Nocedal, Math. Comp. 35, 1980), over a diagonal
// preconditioner that is itself updated by BFGS (Gilbert and Lemarechal, Math. Prog. 45, 1989, formula 4.9).
import type { Arena } from '../kernels/arena.js';
import { DIAGONAL_KERNELS, type DiagonalKernels } from '../kernels/diagonal.js';
import { VECTOR_KERNELS, type VectorKernels } from '../kernels/vector.js';

/** A correction pair. The step was s = `step` times `direction`; the product is never formed. */
interface Pair {
  readonly direction: Float64Array;
  readonly change: Float64Array;
  step: number;
  /** direction' change. */
  curvature: number;
  /** The pair's coefficient from the first loop of the recursion. */
  coefficient: number;
}

/** Cancellation may take an element of the diagonal down by no more than this in one update. */
const LEAST_KEPT = 1e-8;

export class InverseHessian {
  private readonly n: number;
  private readonly arena: Arena;
  private readonly capacity: number;
  private readonly vectors: VectorKernels;
  private readonly kernels: DiagonalKernels;
  private readonly diagonal: Float64Array;
  private readonly sums: Float64Array;
  /** Oldest first. */
  private readonly pairs: Pair[] = [];
  /** Pairs not in use. The last receives the next direction. */
  private readonly spare: Pair[] = [];

  /** How many reals it takes from its arena. */
  static reals(n: number, capacity: number): number {
    return (2 * capacity + 3) * n + 3;
  }

  constructor(n: number, capacity: number, arena: Arena) {
    this.n = n;
    this.arena = arena;
    this.capacity = capacity;
    this.vectors = arena.kernels(VECTOR_KERNELS);
    this.kernels = arena.kernels(DIAGONAL_KERNELS);
    this.diagonal = arena.reals(n).fill(1);
    this.sums = arena.reals(3);
  }

  /** Whether it is the identity, so that the direction is that of steepest descent. */
  get isEmpty(): boolean {
    return this.pairs.length === 0;
  }

  reset(): void {
    this.spare.push(...this.pairs.splice(0));
    this.diagonal.fill(1);
  }

  /** H g, which points uphill. It is valid until the next call. Each pass updates it and takes the next inner product. */
  multiply(gradient: Float64Array): Float64Array {
    const { n, pairs, vectors } = this;
    const product = this.nextPair().direction;
    product.set(gradient);
    const last = pairs.length - 1;
    if (last < 0) return product;
    let dot = vectors.dot(n, product, pairs[last].direction);
    for (let k = last; k >= 0; k--) {
      const pair = pairs[k];
      pair.coefficient = dot / pair.curvature;
      if (k > 0) dot = vectors.updateAndDot(n, product, -pair.coefficient, pair.change, pairs[k - 1].direction);
      else dot = this.kernels.precondition(n, product, -pair.coefficient, pair.change, this.diagonal);
    }
    for (let k = 0; k <= last; k++) {
      const { direction, step, coefficient, curvature } = pairs[k];
      const weight = step * coefficient - dot / curvature;
      if (k < last) dot = vectors.updateAndDot(n, product, weight, direction, pairs[k + 1].change);
      else vectors.addScaled(n, product, weight, direction, product);
    }
    return product;
  }

  /** Learns from a move of `step` times the last product. Returns false if the move showed no positive curvature. */
  update(step: number, gradient: Float64Array, previous: Float64Array): boolean {
    const { n, diagonal, sums } = this;
    const pair = this.nextPair();
    this.kernels.formPair(n, gradient, previous, pair.direction, diagonal, pair.change, sums);
    const curvature = step * sums[0];
    const scale = sums[1] / curvature;
    if (!(scale > 0 && Number.isFinite(scale + 1 / curvature + 1 / sums[2]))) return false;
    this.kernels.updateDiagonal(
      n,
      diagonal,
      scale,
      pair.direction,
      1 / sums[2],
      pair.change,
      1 / curvature,
      LEAST_KEPT,
    );
    pair.step = step;
    pair.curvature = sums[0];
    this.spare.pop();
    if (this.pairs.push(pair) > this.capacity) this.spare.push(this.pairs.shift() as Pair);
    return true;
  }

  /** Pairs are made as they are needed, so that a short solve touches little memory. */
  private nextPair(): Pair {
    const { n, arena, spare } = this;
    if (spare.length === 0)
      spare.push({ direction: arena.reals(n), change: arena.reals(n), step: 0, curvature: 0, coefficient: 0 });
    return spare[spare.length - 1];
  }
}
