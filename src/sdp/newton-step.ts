// The direction of an inner iteration: Newton's, from a Cholesky factorization whose diagonal is raised until it works.
import { paddedOrder } from '../dense/panels.js';
import { goldenFraction } from '../golden-ratio.js';
import type { Storage } from '../kernels/storage.js';
import { dot } from '../kernels/vector.js';
import type { AugmentedLagrangian } from './lagrangian.js';

/** The first shift that is tried, which is enough for a matrix that only rounding has made indefinite. */
const LEAST_SHIFT = 1e-15;
/** A shift beyond this shows real negative curvature. */
const NONCONVEX_SHIFT = 1e-9;
/** In a nonlinear problem a zero on the diagonal may need a shift too, so none counts as less than this share. */
const LEAST_DIAGONAL_SHARE = 1e-8;
const INVERSE_ITERATIONS = 12;

export class NewtonStep {
  readonly direction: Float64Array;
  /** The fraction of each diagonal element that the last factorization added to it. */
  shift = 0;
  private readonly lagrangian: AugmentedLagrangian;
  /** The diagonal of the Hessian; what the shift is a fraction of; and the diagonal that was factored. */
  private readonly diagonal: Float64Array;
  private readonly weights: Float64Array;
  private readonly raised: Float64Array;

  constructor(lagrangian: AugmentedLagrangian, storage: Storage) {
    const { length } = lagrangian.analysis.model.variables;
    this.lagrangian = lagrangian;
    this.direction = storage.reals(paddedOrder(length));
    [this.diagonal, this.weights, this.raised] = [0, 1, 2].map(() => storage.reals(length));
  }

  /** Solves (H + damping I + shift D) d = -g. Returns false if no shift will do, as when H is not finite. */
  compute(damping: number): boolean {
    const { lagrangian, direction } = this;
    lagrangian.assembleHessian();
    if (!lagrangian.statistics.time('systemFactor', () => this.factor(damping))) return false;
    for (let i = 0; i < direction.length; i++) direction[i] = -lagrangian.point.gradient[i];
    lagrangian.hessian.system.solve(direction);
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

  private factor(damping: number): boolean {
    const { diagonal, weights, raised } = this;
    const { system } = this.lagrangian.hessian;
    const { linear } = this.lagrangian.analysis;
    let largest = 0;
    for (let i = 0; i < diagonal.length; i++)
      largest = Math.max(largest, Math.abs((diagonal[i] = system.values[system.slot(i, i)])));
    if (!(largest < Infinity)) return false;
    const floor = linear ? Number.MIN_VALUE / Number.EPSILON : LEAST_DIAGONAL_SHARE * (largest || 1);
    for (let i = 0; i < diagonal.length; i++) weights[i] = Math.abs(diagonal[i]) + floor;
    system.keep();
    const growth = linear ? 10 : 4;
    const resumed = Math.max(LEAST_SHIFT, this.shift / growth ** (linear ? 1 : 2));
    // Rounding that has spoilt one Hessian is likely to spoil the next, but negative curvature may be gone at once.
    for (
      let shift = linear && this.shift > LEAST_SHIFT ? resumed : 0;
      shift < 1e30;
      shift = shift === 0 ? resumed : shift * growth
    ) {
      for (let i = 0; i < diagonal.length; i++) raised[i] = diagonal[i] + (shift * weights[i] + damping);
      if (!system.factor(raised)) continue;
      this.shift = shift;
      return true;
    }
    return false;
  }
}
