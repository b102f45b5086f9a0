// The step s and the change y in the gradient of the Lagrangian, with two ways to make s'y positive when nonlinear rows
// have made it otherwise. Both are due to Gill, Murray and Saunders.
import { dot } from '../../kernels/vector.js';
import type { Point } from '../model.js';
import type { Run } from '../run.js';

/** The largest norm allowed to the weights of the augmenting term. */
const LARGEST_AUGMENTATION = 1e3;
/** The extra evaluation is made only if it removes at least this share of the step, and leaves as much. */
const LEAST_SHARE = 0.3;

export class Secant {
  /** Unscaled. */
  readonly s: Float64Array;
  readonly y: Float64Array;
  private readonly run: Run;

  constructor(run: Run) {
    this.run = run;
    this.s = new Float64Array(run.model.nonlinearVariables);
    this.y = new Float64Array(run.model.nonlinearVariables);
  }

  get curvature(): number {
    return dot(this.s.length, this.s, this.y);
  }

  /** Both gradients are taken with the new multipliers. */
  measure(from: Point, to: Point): void {
    const { s, y } = this;
    const { model, functions, merit } = this.run;
    for (let j = 0; j < s.length; j++) s[j] = to.x[j] - from.x[j];
    y.fill(0);
    model.addTransposed(to.jacobian, -1, merit.multipliers, y);
    model.addTransposed(from.jacobian, 1, merit.multipliers, y);
    for (let j = 0; j < to.gradient.length; j++) y[j] += functions.sign * (to.gradient[j] - from.gradient[j]);
  }

  /**
   * Near a solution the Lagrangian is convex along the active constraints, if not across them. So this evaluates the
   * functions after the part of the step that goes across, and measures from there if that helps. Returns whether it did.
   */
  measureAlongConstraints(from: Point, to: Point, alpha: number): boolean {
    const { s, run } = this;
    const { model, probe, functions } = run;
    const { subproblem } = run;
    if (run.measures.feasible) return false;
    const across = subproblem.step.map((value, j) => (subproblem.onBound[j] ? value : 0));
    subproblem.linearize(from, 0);
    if (!subproblem.makeFeasible(across, 'warm', 0)) return false;
    let [removed, left] = [0, 0];
    for (let j = 0; j < s.length; j++) {
      removed += (alpha * across[j]) ** 2;
      left += (s[j] - alpha * across[j]) ** 2;
    }
    if (!(Math.min(removed, left) > LEAST_SHARE ** 2 * dot(s.length, s, s))) return false;
    for (let j = 0; j < model.problem.n; j++) probe.x[j] = model.clamp(j, from.x[j] + alpha * across[j]);
    run.notes.extraEvaluation = true;
    if (functions.evaluateFully(probe) !== 'ok') return false;
    this.measure(probe, to);
    if (this.curvature > 0) return true;
    this.measure(from, to);
    return false;
  }

  /**
   * Adds to y the gradient of the sum of w_i r_i^2 / 2, where r is the departure of F from its linearization, with the
   * least w that brings s'y up to `wanted`. Returns false, and does nothing, if that w is too large.
   */
  augment(from: Point, to: Point, wanted: number): boolean {
    const { model } = this.run;
    const shortfall = wanted - this.curvature;
    const departure = to.constraints.map((value, i) => value - from.constraints[i]);
    model.addProduct(from.jacobian, -1, this.s, departure);
    const gain = new Float64Array(departure.length);
    model.addProduct(to.jacobian, 1, this.s, gain);
    model.addProduct(from.jacobian, -1, this.s, gain);
    for (let i = 0; i < gain.length; i++) gain[i] = Math.max(0, gain[i] * departure[i]);
    const square = dot(gain.length, gain, gain);
    if (!(shortfall < LARGEST_AUGMENTATION * Math.sqrt(square))) return false;
    for (let i = 0; i < gain.length; i++) departure[i] *= (shortfall * gain[i]) / square;
    model.addTransposed(to.jacobian, 1, departure, this.y);
    model.addTransposed(from.jacobian, -1, departure, this.y);
    return true;
  }
}
