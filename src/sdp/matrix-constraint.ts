// One matrix inequality A(x) >= 0 in the augmented Lagrangian, where its term is <U, P^2 Z - P I>, Z = (A + P I)^-1.
import type { Lanczos } from '../dense/largest-eigenvalue.js';
import { addToDiagonal, panelIndex } from '../dense/panels.js';
import { DENSE_KERNELS, type DenseKernels } from '../kernels/dense.js';
import type { Storage } from '../kernels/storage.js';
import { createBlockFactor, type BlockFactor, type BlockScratch } from './block-factor.js';
import type { BlockLayout } from './block-layout.js';
import type { Point } from './point.js';
import { packedIndex } from './problem.js';

/** The relative accuracy of a violation. */
export const VIOLATION_ACCURACY = 1e-3;
/** A Newton step away from the edge leaves 4/9 of W. With this share left, x is staying where it is. */
const STEADY_SHARE = 0.8;

export class MatrixConstraint {
  /** P. */
  penalty = 1;
  /** Minus the least eigenvalue of A, or 0 if that is not negative, when it was last measured. */
  violation = 0;
  readonly layout: BlockLayout;
  /** Z. */
  readonly inverse: Float64Array;
  /** U. */
  readonly multiplier: Float64Array;
  /** W = P^2 Z U Z: the multiplier that makes the gradient of the Lagrangian that of the augmented Lagrangian. */
  readonly estimate: Float64Array;
  private readonly point: Point;
  private readonly factors: BlockFactor;
  private readonly dense: DenseKernels;
  private readonly panelSums: Float64Array;
  private multiplierTrace = 0;
  /** The trace of W over that of U, when `catchUp` last looked. */
  private growth = 0;

  constructor(layout: BlockLayout, point: Point, scratch: BlockScratch, storage: Storage) {
    this.layout = layout;
    this.point = point;
    this.inverse = storage.reals(layout.order ** 2);
    this.multiplier = storage.reals(layout.order ** 2);
    this.estimate = storage.reals(layout.order ** 2);
    this.panelSums = storage.reals(layout.order / 4);
    this.factors = createBlockFactor(layout, scratch, storage);
    this.dense = storage.kernels(DENSE_KERNELS);
  }

  /** Whether A + shift I is positive definite. After this, `invert` must come before `updateEstimate`. */
  exceeds(shift: number): boolean {
    return this.factors.factor(this.point.values, shift);
  }

  /** Computes Z. Returns false where the term is not defined. */
  invert(): boolean {
    if (!this.exceeds(this.penalty)) return false;
    this.factors.invert(this.inverse);
    return true;
  }

  term(): number {
    const { penalty } = this;
    const product = this.dense.innerProduct(this.layout.order, this.multiplier, this.inverse, this.panelSums);
    return penalty * (penalty * product - this.multiplierTrace);
  }

  /** The size of the two parts of the term, which cancel as the iterations converge. */
  get termScale(): number {
    return this.penalty * this.multiplierTrace;
  }

  updateEstimate(): void {
    this.factors.sandwich(this.inverse, this.multiplier, this.penalty * this.penalty, this.estimate);
    this.weighCells();
  }

  /** W = U, as at the start. */
  estimateByMultiplier(): void {
    this.dense.combine(this.layout.order, this.multiplier, 0, this.multiplier, this.estimate);
    this.weighCells();
  }

  /** Gives the cells their weights in the Lagrangian, from the estimate. */
  private weighCells(): void {
    const { order, firstCell, rows, columns } = this.layout;
    const { weights } = this.point;
    for (let cell = 0; cell < rows.length; cell++) {
      weights[firstCell + cell] =
        (rows[cell] === columns[cell] ? -1 : -2) * this.estimate[panelIndex(order, columns[cell], rows[cell])];
    }
  }

  /** <A, W> if `cells` are the values, and likewise for the constants. */
  innerProduct(cells: Float64Array): number {
    const { firstCell, rows } = this.layout;
    let sum = 0;
    for (let cell = firstCell; cell < firstCell + rows.length; cell++) sum -= cells[cell] * this.point.weights[cell];
    return sum;
  }

  /** Lanczos on Z gives a lower bound on the violation, which is raised until a factorization confirms it. */
  measureViolation(lanczos: Lanczos): number {
    const { order, size, firstCell, rows } = this.layout;
    if (this.exceeds(0)) return (this.violation = 0);
    const largest = lanczos.largestEigenvalue(order, size, this.inverse, 1 / this.penalty, VIOLATION_ACCURACY / 8);
    let rounding = Number.EPSILON * this.penalty;
    for (let cell = firstCell; cell < firstCell + rows.length; cell++) {
      rounding = Math.max(rounding, Number.EPSILON * Math.abs(this.point.values[cell]));
    }
    let violation = Math.max(0, this.penalty - 1 / largest);
    let margin = VIOLATION_ACCURACY * violation + rounding;
    for (; violation < this.penalty && !this.exceeds(violation + margin); margin *= 4) violation += margin;
    return (this.violation = Math.min(violation, this.penalty));
  }

  /** Sets the cells' weights for `scale` times (W A Z + Z A W), which is P times the derivative of W by P. Z is lost. */
  weighDrift(scale: number): void {
    const { order, firstCell, rows, columns } = this.layout;
    const { estimate, penalty, point } = this;
    const product = this.factors.timesInverse(point.values, penalty, this.inverse, estimate);
    for (let cell = 0; cell < rows.length; cell++) {
      const lower = panelIndex(order, columns[cell], rows[cell]);
      const upper = panelIndex(order, rows[cell], columns[cell]);
      const drift = 2 * estimate[lower] - penalty * (product[lower] + product[upper]);
      point.weights[firstCell + cell] = (lower === upper ? scale : 2 * scale) * drift;
    }
  }

  /**
   * Called after each step. If it was `full` and W has outgrown U by more than `factor`, raises U to its size and returns
   * true. W is large near the edge of F's domain whatever U is, so nothing is raised while x is moving away from there.
   */
  catchUp(factor: number, full: boolean): boolean {
    const { order, size } = this.layout;
    let trace = 0;
    for (let i = 0; i < size; i++) trace += this.estimate[panelIndex(order, i, i)];
    const before = this.growth;
    this.growth = trace / this.multiplierTrace;
    if (!(full && this.growth > factor && this.growth >= STEADY_SHARE * before)) return false;
    this.raiseMultiplier(trace / size);
    return true;
  }

  /** U = W + restriction (U - W) + floor I. */
  updateMultiplier(restriction: number, floor: number): void {
    const { multiplier, estimate, dense, layout } = this;
    dense.combine(layout.order, multiplier, -1, estimate, multiplier);
    dense.combine(layout.order, estimate, restriction, multiplier, multiplier);
    this.raiseMultiplier(floor);
  }

  scaleMultiplier(factor: number): void {
    this.dense.combine(this.layout.order, this.multiplier, factor - 1, this.multiplier, this.multiplier);
    this.raiseMultiplier(0);
  }

  /** Adds to the diagonal of U at least `floor`, and enough to make it safely positive definite. */
  raiseMultiplier(floor: number): void {
    const { order, size } = this.layout;
    let trace = 0;
    for (let i = 0; i < size; i++) trace += Math.abs(this.multiplier[panelIndex(order, i, i)]);
    this.multiplierTrace = trace;
    for (let shift = Math.max(floor, 1e-15 * trace, 1e-100); shift < Infinity; shift *= 8) {
      addToDiagonal(order, this.multiplier, shift, 0, size);
      this.multiplierTrace += size * shift;
      if (this.factors.prepare(this.multiplier)) return;
    }
  }

  /** Takes U from the packed multipliers of the problem, and raises its diagonal if it is not positive definite. */
  unpackMultiplier(packed: Float64Array): void {
    const { order, size, parent, parentRows } = this.layout;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++)
        this.multiplier[panelIndex(order, i, j)] = packed[packedIndex(parent, parentRows[i], parentRows[j])];
    }
    const largest = this.multiplier.reduce((most, value) => Math.max(most, Math.abs(value)), 1e-100);
    for (let shift = 1e-15 * largest; shift < Infinity; shift *= 4) {
      addToDiagonal(order, this.multiplier, shift, 0, size);
      this.estimate.set(this.multiplier);
      addToDiagonal(order, this.estimate, 1, size, order);
      if (this.dense.factor(order, this.estimate)) return;
    }
  }
}
