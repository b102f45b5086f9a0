// An active-set method that makes all its changes at once: it solves for the free variables, holds those that have left
// their bounds, and frees those whose multipliers have the wrong sign. From a good guess it ends in a few iterations; from
// a poor one it may wander. M. Hintermüller, K. Ito and K. Kunisch, SIAM Journal on Optimization 13 (2002).
import { addScaled } from '../../kernels/vector.js';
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

export class WorkingSet {
  readonly sides: Int8Array;
  readonly point: Float64Array;
  private readonly residuals: Float64Array;
  private readonly step: Float64Array;

  constructor(
    private readonly program: Program,
    private readonly system: NewtonSystem,
  ) {
    this.sides = new Int8Array(program.variables);
    this.point = new Float64Array(program.size);
    this.residuals = new Float64Array(program.size);
    this.step = new Float64Array(program.size);
  }

  /** Starts from `sides` and `point`, and takes at most this many iterations. Returns whether they are then optimal. */
  settle(iterations: number): boolean {
    let fewest = Infinity;
    for (let k = 0, setbacks = 0; k < iterations && setbacks < MOST_SETBACKS && !this.system.exhausted; k++) {
      this.holdOnBounds();
      const error = this.solveForFree();
      const changes = this.revise();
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
      addScaled(point.length, point, 1, step, point);
      system.measureAt(point);
      program.residuals(point, residuals);
      const error = system.error(residuals);
      if (pass > 0 || !(error > 1)) return error;
    }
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
