import type { HessianOperator } from '../../sparse-qp/types.js';
import type { Coupling } from './coupling.js';

/** H = diag(diagonal) + coupling + the sum of signs[k] vectors[k] vectors[k]' for k < count. These come in pairs. */
export interface HessianStructure {
  readonly diagonal: Float64Array;
  readonly coupling?: Coupling;
  count: number;
  readonly vectors: Float64Array[];
  readonly signs: number[];
}

export interface StructuredHessian extends HessianOperator {
  readonly structure: HessianStructure;
}

/** A positive definite approximation to the Hessian of the Lagrangian, in the scaled nonlinear variables. */
export interface Hessian extends HessianOperator {
  /** The number of updates that it holds, and the most that it can. */
  readonly updates: number;
  readonly capacity: number;
  /** Learns that H s = y. Requires s'y > 0. */
  update(s: Float64Array, y: Float64Array): void;
  scale(factor: number): void;
  /** Discards the updates, but for their effect on the diagonal. */
  keepDiagonal(): void;
  /** Makes it the identity. */
  forget(): void;
  release(): void;
}
