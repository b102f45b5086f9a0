import { paddedOrder } from '../dense/panels.js';
import type { Storage } from '../kernels/storage.js';
import type { Model } from './presolve.js';

/** The current x, and what the polynomials (polynomials.ts) come to there. */
export interface Point {
  readonly x: Float64Array;
  /** The value of each cell. */
  readonly values: Float64Array;
  /** The value of each entry. */
  readonly slopes: Float64Array;
  /** The factor of each cell in the Lagrangian: 1 for the objective, and minus the multiplier for a constraint. */
  readonly weights: Float64Array;
  /** The gradient of the Lagrangian. */
  readonly gradient: Float64Array;
}

export function createPoint({ variables, polynomials }: Model, storage: Storage): Point {
  const order = paddedOrder(variables.length);
  const cellCount = polynomials.constants.length;
  const constantSlopes = polynomials.productValues.length === 0;
  return {
    x: storage.reals(order),
    values: storage.reals(cellCount),
    slopes: constantSlopes ? polynomials.coefficients : storage.reals(polynomials.coefficients.length),
    weights: storage.reals(cellCount),
    gradient: storage.reals(order),
  };
}
