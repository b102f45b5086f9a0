// The augmented Lagrangian F(x) = f(x) + sum of u p phi(g(x) / p) + sum of <U, P^2 (A(x) + P I)^-1 - P I>, with its
// gradient and Hessian. Constructing it only takes storage.
import { Lanczos } from '../dense/largest-eigenvalue.js';
import type { Storage } from '../kernels/storage.js';
import { dot } from '../kernels/vector.js';
import type { Analysis } from './analysis.js';
import type { BlockScratch } from './block-factor.js';
import { Hessian } from './hessian.js';
import { MatrixConstraint } from './matrix-constraint.js';
import { createPoint, type Point } from './point.js';
import { ScalarConstraints } from './scalar-constraints.js';
import type { Statistics } from './statistics.js';

export class AugmentedLagrangian {
  /** F and the norm of its gradient, when they were last evaluated. */
  value = 0;
  gradientNorm = 0;
  readonly analysis: Analysis;
  readonly statistics: Statistics;
  readonly point: Point;
  readonly scalars: ScalarConstraints;
  readonly blocks: readonly MatrixConstraint[];
  readonly hessian: Hessian;
  readonly lanczos: Lanczos;
  readonly scratch: BlockScratch;

  constructor(analysis: Analysis, statistics: Statistics, threads: number, storage: Storage) {
    const { model, layouts } = analysis;
    const largest = layouts.reduce((most, { order }) => Math.max(most, order), 0);
    const largestDense = layouts.reduce((most, { order, pattern }) => Math.max(most, pattern ? 0 : order), 0);
    const scratch: BlockScratch = [storage.reals(largestDense ** 2), storage.reals(largestDense ** 2)];
    this.scratch = scratch;
    this.analysis = analysis;
    this.statistics = statistics;
    this.point = createPoint(model, storage);
    this.scalars = new ScalarConstraints(model, this.point, storage);
    this.blocks = layouts.map((layout) => new MatrixConstraint(layout, this.point, scratch, storage));
    this.hessian = new Hessian(analysis, this.point, threads, storage);
    this.lanczos = new Lanczos(largest, storage);
  }

  get objective(): number {
    return this.point.values[0];
  }

  /** F at `point.x`. It is infinite outside its domain, and wherever it overflows. */
  evaluate(): number {
    const { statistics, point, blocks } = this;
    statistics.values++;
    const value = statistics.time('value', () => {
      this.analysis.model.polynomials.evaluate(point.x, point.values);
      if (!statistics.time('blockFactor', () => blocks.every((block) => block.invert()))) return Infinity;
      return blocks.reduce((sum, block) => sum + block.term(), this.objective + this.scalars.term());
    });
    return (this.value = Number.isFinite(value) ? value : Infinity);
  }

  /** The estimates of the multipliers and the gradient of F, where F has just been evaluated. */
  differentiate(): void {
    this.statistics.gradients++;
    this.statistics.time('gradient', () => {
      this.scalars.updateEstimates();
      for (const block of this.blocks) block.updateEstimate();
      this.sumGradient();
    });
  }

  /** The gradient of the Lagrangian, from the weights of the cells. */
  sumGradient(): void {
    const { x, slopes, weights, gradient } = this.point;
    const { polynomials } = this.analysis.model;
    if (!this.analysis.linear) polynomials.differentiate(x, slopes);
    weights[0] = 1;
    polynomials.gradient(slopes, weights, gradient);
    this.gradientNorm = Math.sqrt(dot(gradient.length, gradient, gradient));
  }

  /** About how large the rounding errors in F are, near where it was last differentiated. */
  noise(): number {
    const { entryCells, entryVariables, coefficients, constants } = this.analysis.model.polynomials;
    const { x, slopes, weights } = this.point;
    let size = this.blocks.reduce((sum, block) => sum + block.termScale, 0);
    for (let e = 0; e < entryCells.length; e++) {
      size +=
        (Math.abs(slopes[e]) + Math.abs(coefficients[e])) * Math.abs(x[entryVariables[e]] * weights[entryCells[e]]);
    }
    for (let cell = 0; cell < constants.length; cell++) size += Math.abs(constants[cell] * weights[cell]);
    // Each addition to a long sum is rounded at the size of the total, and these errors add up like a random walk.
    return Number.EPSILON * (2 * size + Math.sqrt(x.length) * Math.abs(this.objective));
  }

  /** The Hessian of F, where F has just been differentiated. */
  assembleHessian(): void {
    this.statistics.hessians++;
    this.statistics.time('hessian', () => this.hessian.assemble(this.blocks, this.scalars.groupCurvatures));
  }
}
