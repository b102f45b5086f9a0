// Solves (K + diag(barrier)) step = right. The factors are those of a nearby matrix, so they serve to precondition
// conjugate residuals: S. Eisenstat, H. Elman and M. Schultz, SIAM Journal on Numerical Analysis 20 (1983).
import { addScaled, dot } from '../../kernels/vector.js';
import { largest, scale } from '../../vectors.js';
import { multiplierSize } from '../optimality.js';
import type { KktFactors } from './kkt-factors.js';
import type { Program } from './program.js';

const MOST_DIRECTIONS = 10;
/** It gives up after this many directions that gain little. */
const MOST_STALLS = 2;

export class NewtonSystem {
  /** How many times it has been factorized. */
  count = 0;
  /** The errors that are allowed in a reduced cost and in a row. */
  dualTolerance = 0;
  primalTolerance = 0;
  /** The geometric mean of the diagonal of H. */
  typicalCurvature = 1;
  private readonly directions: Float64Array[] = [];
  /** The matrix times each direction, in units of the tolerances. They are orthonormal. */
  private readonly images: Float64Array[] = [];
  private readonly residual: Float64Array;

  constructor(
    private readonly program: Program,
    readonly factors: KktFactors,
  ) {
    this.residual = new Float64Array(program.size);
  }

  /** Whether the iteration limit has been reached. */
  get exhausted(): boolean {
    return this.count >= this.program.terms.iterationLimit;
  }

  /** Follows a new subproblem. */
  restart(): void {
    const { diagonal } = this.program.terms.hessian.structure;
    const sum = diagonal.reduce((total, element) => total + Math.log(element), 0);
    this.typicalCurvature = Math.exp(sum / diagonal.length);
    this.count = 0;
  }

  /** Sets the tolerances, which depend on the multipliers at a point. */
  measureAt(point: Float64Array): void {
    const { terms, variables } = this.program;
    this.primalTolerance = 0.1 * terms.feasibilityTolerance;
    this.dualTolerance = terms.optimalityTolerance * multiplierSize(point.subarray(variables));
  }

  factor(): void {
    this.count++;
    this.factors.factor(this.typicalCurvature);
  }

  /** The largest of these residuals, in units of the tolerances, leaving out the variables that are held. */
  error(residuals: Float64Array): number {
    this.weigh(residuals, 1 / this.dualTolerance, 1 / this.primalTolerance, this.residual);
    return largest(this.residual);
  }

  /** The step that removes these residuals, by the factors alone. */
  estimate(residuals: Float64Array, step: Float64Array): void {
    this.weigh(residuals, -1, -1, this.residual);
    this.factors.solve(this.residual, step);
  }

  /** The same step, improved until it leaves an error of `allowed` or can do no better. */
  solve(residuals: Float64Array, step: Float64Array, allowed: number): void {
    const { residual, directions, images } = this;
    const { size } = this.program;
    // The estimate is taken whole. It can enlarge the residuals by rounding, and yet leave ones that are easy to remove.
    this.estimate(residuals, step);
    this.multiply(step, residual);
    addScaled(size, residual, 1, residuals, residual);
    this.weigh(residual, -1 / this.dualTolerance, -1 / this.primalTolerance, residual);
    for (let k = 0, stalls = 0, source = residual; k < MOST_DIRECTIONS && stalls < MOST_STALLS; k++) {
      const left = Math.sqrt(dot(size, residual, residual));
      if (!(left > allowed)) return;
      this.addDirection(k, source);
      const length = dot(size, residual, images[k]);
      if (!Number.isFinite(length)) return;
      addScaled(size, step, length, directions[k], step);
      addScaled(size, residual, -length, images[k], residual);
      // A residual that has hardly changed would give the same direction again.
      source = Math.abs(length) < 0.5 * left ? images[k] : residual;
      if (source !== residual) stalls++;
    }
  }

  private multiply(v: Float64Array, product: Float64Array): void {
    const { barrier } = this.factors;
    this.program.multiply(v, product);
    for (let j = 0; j < barrier.length; j++) if (barrier[j] < Infinity) product[j] += barrier[j] * v[j];
  }

  private addDirection(k: number, source: Float64Array): void {
    const { directions, images } = this;
    const { size } = this.program;
    const direction = (directions[k] ??= new Float64Array(size));
    const image = (images[k] ??= new Float64Array(size));
    this.weigh(source, this.dualTolerance, this.primalTolerance, image);
    this.factors.solve(image, direction);
    this.multiply(direction, image);
    this.weigh(image, 1 / this.dualTolerance, 1 / this.primalTolerance, image);
    for (let i = 0; i < k; i++) {
      const overlap = dot(size, image, images[i]);
      addScaled(size, image, -overlap, images[i], image);
      addScaled(size, direction, -overlap, directions[i], direction);
    }
    const factor = 1 / Math.sqrt(dot(size, image, image));
    scale(image, factor);
    scale(direction, factor);
  }

  /** Scales the two parts of a vector of residuals, and clears those of the variables that are held. */
  private weigh(v: Float64Array, dual: number, primal: number, result: Float64Array): void {
    const { barrier } = this.factors;
    for (let j = 0; j < v.length; j++) {
      result[j] = j >= barrier.length ? primal * v[j] : barrier[j] < Infinity ? dual * v[j] : 0;
    }
  }
}
