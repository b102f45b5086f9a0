// The direction of an inner iteration: Newton's, from a Cholesky factorization whose diagonal is raised until it works.
import { paddedOrder } from '../dense/panels.js';
import { goldenFraction } from '../golden-ratio.js';
import type { Storage } from '../kernels/storage.js';
import { dot } from '../kernels/vector.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import { createRefinement, type Refinement } from './refinement.js';

/** The first shift that is tried, which is enough for a matrix that only rounding has made indefinite. */
const LEAST_SHIFT = 1e-15;
/** A shift beyond this shows real negative curvature. */
const NONCONVEX_SHIFT = 1e-9;
/** In a nonlinear problem a zero on the diagonal may need a shift too, so none counts as less than this share. */
const LEAST_DIAGONAL_SHARE = 1e-8;
/**
 * With bilinear constraints the shift follows the size of the products, and the diagonal counts only this much. That
 * holds the penalties' curvature, and a share of it would stop all motion along their valleys.
 */
const BILINEAR_DIAGONAL_SHARE = 1e-6;
/** A shift costs a refined step little, so it is kept this many times before a smaller one is tried. */
const SHIFT_REUSES = 4;
const INVERSE_ITERATIONS = 12;

export class NewtonStep {
  readonly direction: Float64Array;
  /** The multiple of the weights that the last factorization added to the diagonal. */
  shift = 0;
  private readonly lagrangian: AugmentedLagrangian;
  private readonly refinement: Refinement | undefined;
  /** The diagonal of the Hessian; what the shift is a multiple of; and the diagonal that was factored. */
  private readonly diagonal: Float64Array;
  private readonly weights: Float64Array;
  private readonly raised: Float64Array;
  private reuses = 0;

  constructor(lagrangian: AugmentedLagrangian, storage: Storage) {
    const { length } = lagrangian.analysis.model.variables;
    this.lagrangian = lagrangian;
    this.refinement = createRefinement(lagrangian, storage);
    this.direction = storage.reals(paddedOrder(length));
    [this.diagonal, this.weights, this.raised] = [0, 1, 2].map(() => storage.reals(length));
  }

  /**
   * Solves (H + damping I + shift D) d = -g, and then refines the shift away if it can. `similar` says that H has hardly
   * changed since the last call. Returns false if no shift will do, as when H is not finite.
   */
  compute(damping: number, similar: boolean): boolean {
    const { lagrangian, direction, refinement } = this;
    if (!(similar && this.shift > 0 && refinement?.cheap)) {
      lagrangian.assembleHessian();
      if (!lagrangian.statistics.time('systemFactor', () => this.weigh() && this.factor(damping))) return false;
    }
    for (let i = 0; i < direction.length; i++) direction[i] = -lagrangian.point.gradient[i];
    lagrangian.hessian.system.solve(direction);
    if (this.shift > 0) refinement?.improve(direction, damping);
    return true;
  }

  /**
   * Looks for a direction of negative curvature in the Hessian that was last factored, by inverse iteration. Returns the
   * curvature along `direction`, which is not negative if none was found.
   */
  findNegativeCurvature(): number {
    const { direction, weights, raised, shift } = this;
    const n = weights.length;
    if (shift < NONCONVEX_SHIFT || this.lagrangian.analysis.linear) return 0;
    for (let i = 0; i < n; i++) direction[i] = goldenFraction(i + 1) - 0.4;
    let curvature = 0;
    for (let k = 0; k < INVERSE_ITERATIONS; k++) {
      const length = Math.sqrt(dot(n, direction, direction));
      for (let i = 0; i < n; i++) raised[i] = direction[i] *= weights[i] / length;
      this.lagrangian.hessian.system.solve(direction);
      // (H + shift D) d = r, so d'H d = d'r - shift d'D d.
      curvature = dot(n, direction, raised);
      for (let i = 0; i < n; i++) curvature -= shift * weights[i] * direction[i] ** 2;
    }
    return curvature;
  }

  /** Reads the diagonal and chooses the weights. Returns whether they are finite. */
  private weigh(): boolean {
    const { diagonal, weights } = this;
    const { analysis, hessian } = this.lagrangian;
    let largest = 0;
    for (let i = 0; i < diagonal.length; i++)
      largest = Math.max(largest, Math.abs((diagonal[i] = hessian.system.values[hessian.system.slot(i, i)])));
    const floor = analysis.linear ? Number.MIN_VALUE / Number.EPSILON : LEAST_DIAGONAL_SHARE * (largest || 1);
    const share = analysis.bilinear ? BILINEAR_DIAGONAL_SHARE : 1;
    for (let i = 0; i < diagonal.length; i++) weights[i] = share * (Math.abs(diagonal[i]) + floor);
    if (analysis.bilinear) hessian.boundProducts(weights);
    return largest < Infinity;
  }

  private factor(damping: number): boolean {
    const { diagonal, weights, raised } = this;
    const { system } = this.lagrangian.hessian;
    const { linear } = this.lagrangian.analysis;
    system.keep();
    const growth = linear ? 10 : 4;
    const resumed = Math.max(LEAST_SHIFT, this.shift / growth ** (linear ? 1 : 2));
    // Rounding that has spoilt one Hessian is likely to spoil the next, but negative curvature may be gone at once.
    let shift = linear && this.shift > LEAST_SHIFT ? resumed : 0;
    if (this.refinement && this.reuses++ < SHIFT_REUSES) shift = this.shift;
    else this.reuses = 0;
    for (; shift < 1e30; shift = shift === 0 ? resumed : shift * growth) {
      for (let i = 0; i < diagonal.length; i++) raised[i] = diagonal[i] + (shift * weights[i] + damping);
      if (!system.factor(raised)) continue;
      this.shift = shift;
      return true;
    }
    return false;
  }
}
