// The two forms in which the engines hold a Hessian.
import type { Arena } from '../kernels/arena.js';
import { ROTATION_KERNELS, type RotationKernels } from '../kernels/rotations.js';
import { dot } from '../kernels/vector.js';
import { readFactor, type HessianFactor } from './factor-order.js';

export abstract class Hessian {
  /** Sizes with |H(i, j)| <= roots[i] roots[j], from which rounding errors are judged. */
  readonly roots: Float64Array;
  /** The squares of the largest root and of the smallest that is not zero. */
  largest = 0;
  smallest = 0;
  /** Whether H is positive definite by construction. */
  abstract readonly definite: boolean;
  /** n by n, row-major. */
  readonly matrix: Float64Array;
  protected readonly work: Float64Array;
  protected readonly kernels: RotationKernels;

  /** The reals that the constructor takes from its arena. */
  static size(n: number): number {
    return n * (n + 2);
  }

  constructor(
    protected readonly n: number,
    arena: Arena,
  ) {
    this.matrix = arena.reals(n * n);
    this.roots = arena.reals(n);
    this.work = arena.reals(n);
    this.kernels = arena.kernels(ROTATION_KERNELS);
  }

  /** y = H x. */
  abstract multiply(x: Float64Array, y: Float64Array): void;

  /** Returns x'H x. */
  abstract curvature(x: Float64Array): number;

  /** Takes the roots of the sizes that `roots` holds. */
  protected takeRoots(): void {
    const { n, roots } = this;
    this.largest = this.smallest = 0;
    for (let j = 0; j < n; j++) {
      const size = roots[j];
      this.largest = Math.max(this.largest, size);
      if (size > 0 && (this.smallest === 0 || size < this.smallest)) this.smallest = size;
      roots[j] = Math.sqrt(size);
    }
  }
}

/** Any symmetric matrix. */
export class SymmetricHessian extends Hessian {
  readonly definite = false;

  /** `fill` writes the upper triangle of a row-major matrix of zeros. */
  constructor(n: number, arena: Arena, fill: (matrix: Float64Array) => void) {
    super(n, arena);
    const { matrix } = this;
    fill(matrix);
    for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) matrix[j * n + i] = matrix[i * n + j];
    this.measure();
  }

  /** H becomes D H D, for the diagonal matrix of `units`. */
  scale(units: Float64Array): void {
    const { n, matrix } = this;
    for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) matrix[i * n + j] *= units[i] * units[j];
    this.measure();
  }

  multiply(x: Float64Array, y: Float64Array): void {
    this.kernels.combineRows(this.n, this.n, this.matrix, 0, this.n, x, y);
  }

  curvature(x: Float64Array): number {
    this.multiply(x, this.work);
    return dot(this.n, x, this.work);
  }

  private measure(): void {
    const { n, matrix, roots } = this;
    for (let i = 0; i < n; i++) {
      let size = 0;
      for (let j = 0; j < n; j++) size = Math.max(size, Math.abs(matrix[i * n + j]));
      roots[i] = size;
    }
    this.takeRoots();
  }
}

/** H(order, order) = R'R, with R in the upper triangle of `matrix`. */
export class FactoredHessian extends Hessian {
  readonly definite = true;
  readonly order: Int32Array;
  /** So it is in the first subproblem of a solve, which usually takes more iterations than all the others. */
  private readonly isDiagonal: boolean;

  /** Copies R, and shares the factor's `order`. */
  constructor(n: number, arena: Arena, factor: HessianFactor) {
    super(n, arena);
    this.order = factor.order ?? new Int32Array(n).map((_, k) => k);
    const { matrix, roots, order, work } = this;
    readFactor(n, factor, matrix);
    for (let i = 0; i < n; i++)
      for (let j = i + 1, at = i * n + j; j < n; j++, at++) work[j] += matrix[at] * matrix[at];
    this.isDiagonal = work.every((sum) => sum === 0);
    for (let j = 0; j < n; j++) roots[order[j]] = work[j] + matrix[j * n + j] ** 2;
    this.takeRoots();
  }

  multiply(x: Float64Array, y: Float64Array): void {
    const { n, order, work, matrix } = this;
    if (this.isDiagonal) {
      for (let k = 0; k < n; k++) y[order[k]] = matrix[k * n + k] * (matrix[k * n + k] * x[order[k]]);
      return;
    }
    this.applyFactor(x);
    this.kernels.multiplyUpperTransposed(n, this.matrix, n, work);
    for (let k = 0; k < n; k++) y[order[k]] = work[k];
  }

  curvature(x: Float64Array): number {
    this.applyFactor(x);
    return dot(this.n, this.work, this.work);
  }

  private applyFactor(x: Float64Array): void {
    const { n, order, work } = this;
    let length = 0;
    for (let k = 0; k < n; k++) {
      work[k] = x[order[k]];
      if (work[k] !== 0) length = k + 1;
    }
    this.kernels.multiplyUpper(length, this.matrix, n, work);
  }
}
