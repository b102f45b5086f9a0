// An active-set method that makes all its changes at once: it solves for the free variables, holds those that have left
// their bounds, and frees those whose multipliers have the wrong sign. From a good guess it ends in a few iterations; from
// a poor one it may wander. M. Hintermüller, K. Ito and K. Kunisch, SIAM Journal on Optimization 13 (2002).
import { addScaled } from '../../kernels/vector.js';
import { multiplierSize } from '../optimality.js';
import type { NewtonSystem } from './newton.js';
import type { Program } from './program.js';

/** Where a variable is held: the sign that its reduced cost should have. */
export const LOWER = 1;
export const FREE = 0;
export const UPPER = -1;

/** The steps are this much more accurate than the tolerances, so that their errors do not decide what is held. */
const ACCURACY = 1e-3;
/** It gives up after this many setbacks: iterations that cannot meet the rows, or call for no fewer changes than the best. */
const MOST_SETBACKS = 2;
/** The multipliers may be this many times as large as they need be. */
const MOST_INFLATION = 4;

export class WorkingSet {
  readonly sides: Int8Array;
  readonly point: Float64Array;
  private readonly residuals: Float64Array;
  private readonly step: Float64Array;
  private readonly other: Float64Array;

  constructor(
    private readonly program: Program,
    private readonly system: NewtonSystem,
  ) {
    this.sides = new Int8Array(program.variables);
    this.point = new Float64Array(program.size);
    this.residuals = new Float64Array(program.size);
    this.other = new Float64Array(program.size);
    this.step = new Float64Array(program.size);
  }

  /** Starts from `sides` and `point`, and takes at most this many iterations. Returns whether they are then optimal. */
  settle(iterations: number): boolean {
    let fewest = Infinity;
    for (let k = 0, setbacks = 0; k < iterations && setbacks < MOST_SETBACKS && !this.system.exhausted; k++) {
      this.holdOnBounds();
      let error = this.solveForFree();
      let changes = this.revise();
      if (changes === 0 && error <= 1 && this.isInflated()) {
        error = this.renewMultipliers();
        changes = this.revise();
      }
      if (changes === 0) return error <= 1;
      setbacks += Number(changes >= fewest) + Number(error > 1);
      fewest = Math.min(fewest, changes);
    }
    return false;
  }

  private holdOnBounds(): void {
    const { sides, point } = this;
    const { lower, upper } = this.program;
    const { barrier } = this.system.factors;
    for (let j = 0; j < sides.length; j++) {
      const bound = sides[j] === UPPER ? upper[j] : lower[j];
      if (lower[j] === upper[j]) sides[j] = LOWER;
      else if (!Number.isFinite(bound)) sides[j] = FREE;
      barrier[j] = sides[j] === FREE ? 0 : Infinity;
      if (sides[j] !== FREE) point[j] = bound;
    }
  }

  /** Returns the error that is left. */
  private solveForFree(): number {
    const { program, system, point, residuals, step } = this;
    system.factor();
    system.measureAt(point);
    program.residuals(point, residuals);
    // A long first step leaves rounding errors of its own size, which a second one removes.
    for (let pass = 0; ; pass++) {
      system.solve(residuals, step, ACCURACY);
      const error = this.takeStep();
      if (pass > 0 || !(error > 1)) return error;
    }
  }

  /**
   * Where the rows that are held depend on each other, the multipliers can grow without effect on the reduced costs. Every
   * test of optimality is relative to them, and would then pass anywhere. So they are compared with the least that would do.
   */
  private isInflated(): boolean {
    const { program, point, step, other } = this;
    const { variables } = program;
    const size = multiplierSize(point.subarray(variables));
    if (size <= MOST_INFLATION) return false;
    other.set(point);
    program.residuals(other.fill(0, variables), step);
    this.system.estimate(step.fill(0, variables), other);
    return !(size <= MOST_INFLATION * multiplierSize(other.subarray(variables)));
  }

  /** Finds them again from zero, ignoring the errors in the rows, which are what inflates them. Returns the error left. */
  private renewMultipliers(): number {
    const { program, system, point, residuals, step } = this;
    system.measureAt(point.fill(0, program.variables));
    program.residuals(point, residuals);
    system.solve(residuals.fill(0, program.variables), step, 1);
    const error = this.takeStep();
    return this.isInflated() ? Infinity : error;
  }

  /** Returns the error at the new point. */
  private takeStep(): number {
    const { program, system, point, residuals, step } = this;
    addScaled(point.length, point, 1, step, point);
    system.measureAt(point);
    program.residuals(point, residuals);
    return system.error(residuals);
  }

  /** Returns the number of changes. */
  private revise(): number {
    const { sides, point, residuals } = this;
    const { lower, upper } = this.program;
    const { primalTolerance, dualTolerance } = this.system;
    let changes = 0;
    for (let j = 0; j < sides.length; j++) {
      const side = sides[j];
      if (side !== FREE) {
        if (side * residuals[j] < -dualTolerance && lower[j] < upper[j]) sides[j] = FREE;
      } else if (point[j] < lower[j] - primalTolerance) sides[j] = LOWER;
      else if (point[j] > upper[j] + primalTolerance) sides[j] = UPPER;
      if (sides[j] !== side) changes++;
    }
    return changes;
  }
}
