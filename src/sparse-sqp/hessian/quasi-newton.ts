// When and how the Hessian is updated and reset, so that it stays positive definite where the Lagrangian is not convex.
import { dot } from '../../kernels/vector.js';
import type { Point } from '../model.js';
import type { Run } from '../run.js';
import { FullHessian } from './full.js';
import type { Hessian } from './hessian.js';
import { LimitedHessian } from './limited.js';
import { QuadraticRows } from './rows.js';
import { Secant } from './secant.js';

const MOST_SKIPS = 10;
/** Negative curvature often passes by itself, so only after this many steps of it is an evaluation spent on it. */
const PATIENCE = 2;
/** One update lowers the curvature along its step to no less than this share. */
const LEAST_CURVATURE = 0.2;
/** Self-scaling keeps within these factors: on a diagonal, and afterwards, when it only shrinks. */
const FIRST_SCALING = 1e8;
const LATER_SCALING = 0.3;
const SHORT_STEP = 0.1;
/** A Hessian that fails within this many updates of being diagonal has a diagonal that is not worth keeping. */
const FEW_UPDATES = 2;

export class QuasiNewton {
  readonly hessian: Hessian;
  private readonly run: Run;
  private readonly secant: Secant;
  private readonly rows: QuadraticRows | undefined;
  /** The scaled s and y, and H s. */
  private readonly s: Float64Array;
  private readonly y: Float64Array;
  private readonly product: Float64Array;
  /** Updates made since the Hessian was the identity, and updates skipped in a row. */
  private age = 0;
  private skips = 0;
  /** Steps in a row with negative curvature. */
  private concaveSteps = 0;

  /** The caller must release the Hessian. */
  constructor(run: Run) {
    const { hessianMemory, hessianUpdates, hessianFrequency } = run.settings;
    const size = run.model.nonlinearVariables;
    this.run = run;
    this.secant = new Secant(run);
    this.s = new Float64Array(size);
    this.y = new Float64Array(size);
    this.product = new Float64Array(size);
    this.rows = hessianMemory === 'limited' ? new QuadraticRows(run.model) : undefined;
    this.hessian =
      hessianMemory === 'full'
        ? new FullHessian(size)
        : new LimitedHessian(size, Math.min(hessianUpdates, hessianFrequency), this.rows?.coupling);
  }

  /** d'Hd for an unscaled step d, which is left in `s`. */
  curvature(step: Float64Array): number {
    const { s, product } = this;
    const { scales } = this.run.subproblem;
    for (let j = 0; j < s.length; j++) s[j] = step[j] / scales[j];
    this.hessian.multiply(s, product);
    return dot(s.length, s, product);
  }

  /** Falls back on the diagonal, or from a diagonal on the identity. Returns false if it is that already. */
  restart(): boolean {
    if (this.age === 0) return false;
    this.fallBack();
    this.run.notes.reset = true;
    return true;
  }

  forget(): void {
    this.hessian.forget();
    this.age = 0;
  }

  /** Learns from the move of `alpha` times the subproblem's step, which led from `from` to `to`. */
  update(from: Point, to: Point, alpha: number): void {
    const { secant, hessian, y } = this;
    const { notes, settings, functions, subproblem } = this.run;
    secant.measure(from, to);
    this.concaveSteps = secant.curvature < 0 ? this.concaveSteps + 1 : 0;
    if (this.concaveSteps > 0 && functions.usesConstraints) {
      const mended = this.concaveSteps > PATIENCE && secant.measureAlongConstraints(from, to, alpha);
      if (!mended) notes.augmentedUpdate = secant.augment(from, to, LEAST_CURVATURE * this.curvature(secant.s));
    }
    for (let j = 0; j < y.length; j++) y[j] = secant.y[j] * subproblem.scales[j];
    if (this.age >= settings.hessianFrequency || (hessian.updates > 0 && hessian.updates === hessian.capacity)) {
      if (this.age >= settings.hessianFrequency) this.forget();
      else hessian.keepDiagonal();
      notes.reset = true;
    }
    const expected = this.curvature(secant.s);
    const ratio = secant.curvature / expected;
    // Rounding errors have cost H its definiteness.
    if (expected < 0) return void this.restart();
    if (!(expected > 0 && Number.isFinite(ratio + dot(y.length, y, y)))) return this.skip();
    this.damp(ratio / this.selfScale(ratio));
    this.rows?.learn(from, to, this.run.merit.multipliers, subproblem.scales);
    hessian.update(this.s, y);
    // The penalties or the violation limit cut the step short, which a flat Lagrangian would let happen again and again.
    const cutShort = alpha < SHORT_STEP && functions.usesConstraints && this.run.lastQp?.status !== 'iteration-limit';
    if (cutShort && ratio < 1) hessian.scale(1 / Math.max(alpha, SHORT_STEP ** 2));
    this.age++;
    this.skips = 0;
  }

  /** Scales H towards the curvature found, which is `ratio` times its own. Returns the factor. */
  private selfScale(ratio: number): number {
    const { hessian, product } = this;
    const diagonal = hessian.updates === 0;
    if (ratio <= 0 || (ratio >= 1 && !diagonal)) return 1;
    const factor = Math.min(Math.max(ratio, diagonal ? 1 / FIRST_SCALING : LATER_SCALING), FIRST_SCALING);
    hessian.scale(factor);
    for (let j = 0; j < product.length; j++) product[j] *= factor;
    this.run.notes.selfScaled = true;
    return factor;
  }

  /**
   * Blends too flat a y with Hs, as in M. Powell, Lecture Notes in Mathematics 630 (1978). Where the curvature is not
   * even positive, y is dropped altogether: blended in again and again, it drives the largest eigenvalue up without end.
   */
  private damp(ratio: number): void {
    if (ratio >= LEAST_CURVATURE) return;
    const { y, product } = this;
    const share = ratio > 0 ? (1 - LEAST_CURVATURE) / (1 - ratio) : 0;
    const rest = ratio > 0 ? 1 - share : LEAST_CURVATURE;
    for (let j = 0; j < y.length; j++) y[j] = share * y[j] + rest * product[j];
    this.run.notes.dampedUpdate = true;
  }

  private skip(): void {
    this.run.notes.noUpdate = true;
    if (++this.skips < MOST_SKIPS) return;
    this.skips = 0;
    this.fallBack();
    this.run.notes.resetAfterSkips = true;
  }

  private fallBack(): void {
    if (this.hessian.updates > FEW_UPDATES) this.hessian.keepDiagonal();
    else this.forget();
  }
}
