// The step along a direction. Bounds are met by the two-pass test of EXPAND (P. E. Gill, W. Murray, M. A. Saunders and
// M. H. Wright, Mathematical Programming 45, 1989), whose growing tolerance makes every step positive. The step passes
// the points where violated bounds become satisfied for as long as the objective falls.
import type { Tableau } from '../tableau.js';
import { AT_LOWER, AT_UPPER } from '../types.js';
import type { Direction } from './direction.js';
import type { Penalties } from './penalties.js';

export class PrimalRatioTest {
  /** The step, which is infinite along a ray. */
  step = 0;
  /** The entry of the direction that stops the step, or -1; and the bound at which it does. */
  blocker = -1;
  blockedState = AT_LOWER;
  /** Whether nothing but curvature limits the step. */
  endless = false;
  /** The working feasibility tolerance, and its growth in each iteration. */
  tolerance = 0;
  private growth = 0;
  private readonly breakpoints: number[] = [];

  constructor(
    private readonly tableau: Tableau,
    private readonly direction: Direction,
    private readonly penalties: Penalties,
  ) {}

  /** Begins a cycle of EXPAND. */
  restart(): void {
    const { feasibilityTolerance, expandFrequency } = this.tableau.run.settings;
    this.tolerance = 0.5 * feasibilityTolerance;
    this.growth = (0.49 * feasibilityTolerance) / expandFrequency;
  }

  get expired(): boolean {
    return this.tolerance >= 0.99 * this.tableau.run.settings.feasibilityTolerance;
  }

  /** Minimizes slope t + curvature t^2 / 2, with the penalties, up to the first bound. */
  choose(slope: number, curvature: number): void {
    const leastPivot = this.tableau.run.settings.pivotTolerance * Math.min(this.direction.size, 100);
    this.tolerance += this.growth;
    this.findBound(this.relaxedStep(leastPivot), leastPivot);
    const finalSlope = this.penalties.count > 0 ? this.passBreakpoints(slope, curvature, leastPivot) : slope;
    this.endless = this.blocker < 0 && finalSlope === slope;
    if (curvature > 0 && -finalSlope < this.step * curvature) {
      this.step = -finalSlope / curvature;
      this.blocker = -1;
    }
  }

  /** The distance from variable j to the bound that lies ahead. */
  private gap(j: number, rate: number): number {
    const { x, lower, upper } = this.tableau;
    if (this.penalties.side[j] * rate > 0) return Infinity;
    return rate > 0 ? upper[j] - x[j] : x[j] - lower[j];
  }

  /** The longest step that violates no bound by more than the working tolerance. */
  private relaxedStep(leastPivot: number): number {
    const { variable, rate, count } = this.direction;
    let step = Infinity;
    for (let k = 0; k < count; k++) {
      const size = Math.abs(rate[k]);
      if (size <= leastPivot) continue;
      const room = this.gap(variable[k], rate[k]) + this.tolerance;
      if (room < step * size) step = room / size;
    }
    return Math.max(step, 0);
  }

  /** Of the bounds reached within `limit`, takes the one that is approached fastest. */
  private findBound(limit: number, leastPivot: number): void {
    const { variable, rate, count, independent } = this.direction;
    this.blocker = -1;
    this.step = Infinity;
    if (limit === Infinity) return;
    let pivot = leastPivot;
    for (let k = 0; k < count; k++) {
      const size = Math.abs(rate[k]);
      if (size <= pivot) continue;
      const step = this.gap(variable[k], rate[k]) / size;
      if (step > limit) continue;
      pivot = size;
      this.blocker = k;
      this.step = Math.max(step, k < independent ? 0 : this.growth / size);
      this.blockedState = rate[k] > 0 ? AT_UPPER : AT_LOWER;
    }
  }

  /** Stops the step at a breakpoint if the slope turns there. Returns the slope's linear part on the last stretch. */
  private passBreakpoints(firstSlope: number, curvature: number, leastPivot: number): number {
    const { penalties, breakpoints } = this;
    const { variable, rate, count } = this.direction;
    const stepTo = (k: number): number => Math.max(0, penalties.violation(variable[k])) / Math.abs(rate[k]);
    breakpoints.length = 0;
    for (let k = 0; k < count; k++) {
      if (penalties.side[variable[k]] * rate[k] < -leastPivot && stepTo(k) <= this.step) breakpoints.push(k);
    }
    breakpoints.sort((a, b) => stepTo(a) - stepTo(b));
    let slope = firstSlope;
    let largest = 0;
    let sound = -1;
    for (const k of breakpoints) {
      const rise = Math.max(0, curvature) * stepTo(k);
      if (slope + rise >= 0) break;
      const size = Math.abs(rate[k]);
      largest = Math.max(largest, size);
      if (size >= 0.01 * largest) sound = k;
      const before = slope;
      slope += penalties.weight(variable[k]) * size;
      // In phase 1 the objective cannot fall for ever, whatever rounding leaves of the slope.
      const isLast = penalties.phaseOne && this.step === Infinity && k === breakpoints[breakpoints.length - 1];
      if (slope + rise < 1e-11 * firstSlope && !isLast) continue;
      this.blocker = sound;
      this.step = stepTo(sound);
      this.blockedState = rate[sound] > 0 ? AT_LOWER : AT_UPPER;
      return before;
    }
    return slope;
  }
}
