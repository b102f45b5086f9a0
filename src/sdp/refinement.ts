// When the optimum is approached only as x grows without end, the Hessian's least eigenvalues are lost in its rounding
// errors, and a step from its shifted factors hardly moves. Conjugate gradients, with those factors as the
// preconditioner, recover Newton's step (Kocvara and Stingl, Mathematical Programming 109, 2007).
import { paddedOrder } from '../dense/panels.js';
import type { Storage } from '../kernels/storage.js';
import { addScaled, dot } from '../kernels/vector.js';
import type { Analysis } from './analysis.js';
import { HessianProduct, productCost } from './hessian-product.js';
import type { AugmentedLagrangian } from './lagrangian.js';

/** Fewer iterations than the least gain nothing. */
const ITERATIONS = { least: 3, most: 30 };
/** They may cost this many Newton steps, or this many multiplications, which no one would notice. */
const BUDGET = { steps: 2, free: 1e6 };
/** They end when the residual has fallen by this factor, in the square of the preconditioner's norm. */
const REDUCTION = 1e-4;
/** Old factors give a rougher step, which pays only if new ones cost this many iterations, and are far from free. */
const REUSE_RATIO = 5;

function iterationCost(analysis: Analysis): number {
  const { hessianPattern, model } = analysis;
  return (
    productCost(analysis) + (hessianPattern ? 20 * hessianPattern.columnRows.length : 4 * model.variables.length ** 2)
  );
}

/** There is none for a problem that is not linear, or where too few iterations could be afforded. */
export function createRefinement(lagrangian: AugmentedLagrangian, storage: Storage): Refinement | undefined {
  const { analysis } = lagrangian;
  const affordable = Math.floor((BUDGET.steps * analysis.stepCost + BUDGET.free) / iterationCost(analysis));
  if (!analysis.linear || affordable < ITERATIONS.least) return undefined;
  return new Refinement(lagrangian, Math.min(affordable, ITERATIONS.most), storage);
}

export class Refinement {
  /** Whether it is quicker to refine from old factors than to make new ones. */
  readonly cheap: boolean;
  private readonly lagrangian: AugmentedLagrangian;
  private readonly limit: number;
  private readonly product: HessianProduct;
  private readonly residual: Float64Array;
  private readonly search: Float64Array;
  private readonly work: Float64Array;

  constructor(lagrangian: AugmentedLagrangian, limit: number, storage: Storage) {
    const order = paddedOrder(lagrangian.analysis.model.variables.length);
    this.lagrangian = lagrangian;
    this.limit = limit;
    this.cheap = lagrangian.analysis.stepCost > REUSE_RATIO * (iterationCost(lagrangian.analysis) + BUDGET.free);
    this.product = new HessianProduct(lagrangian, storage);
    [this.residual, this.search, this.work] = [0, 1, 2].map(() => storage.reals(order));
  }

  /** Takes the factors' solution of (H + damping I) d = -g, and improves it. */
  improve(direction: Float64Array, damping: number): void {
    const { residual, search, work } = this;
    const { point, hessian } = this.lagrangian;
    const n = direction.length;
    for (let i = 0; i < n; i++) residual[i] = -point.gradient[i];
    search.set(direction);
    const first = dot(n, residual, search);
    for (let k = 0, size = first; k < this.limit && size >= REDUCTION * first; k++) {
      this.product.multiply(search, work);
      addScaled(n, work, damping, search, work);
      const curvature = dot(n, search, work);
      if (!(curvature > 0)) return;
      if (k === 0) direction.fill(0);
      addScaled(n, direction, size / curvature, search, direction);
      addScaled(n, residual, -size / curvature, work, residual);
      work.set(residual);
      hessian.system.solve(work);
      const next = dot(n, residual, work);
      addScaled(n, work, next / size, search, search);
      size = next;
    }
  }
}
