// The terms of the dense active-set engines. Constraints are numbered from 0: the n bounds, then the general rows.

/** The states of a constraint. Those above `FREE` are in the working set. */
export const BELOW = -2;
export const ABOVE = -1;
export const FREE = 0;
export const AT_LOWER = 1;
export const AT_UPPER = 2;
export const EQUALITY = 3;
/** A variable that is fixed for the time being, away from its bounds. */
export const HELD = 4;
/** In reports only: a direction of the null space that was set aside to keep the reduced Hessian positive definite. */
export const ARTIFICIAL = 5;

/** In place of the number of a constraint. */
export const NONE = -1;

/** General rows, column-major: element (i, j) is `values[i + j * ld]`. */
export interface RowBlock {
  readonly count: number;
  readonly values: ArrayLike<number>;
  readonly ld: number;
}

/** lower <= (x, A x) <= upper, where A is `linear` above `nonlinear`. An absent bound is infinite. */
export interface Constraints {
  readonly n: number;
  readonly linear: RowBlock;
  /** Linearized rows, which a subproblem with no feasible point may leave violated. */
  readonly nonlinear?: RowBlock;
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
  /** The absolute violation that each constraint allows, or one figure for all. */
  readonly tolerance: ArrayLike<number> | number;
}

/** A point with its working set. Each array has one element for each constraint. */
export interface Point {
  /** x, then A x. Only x is read. */
  readonly values: Float64Array;
  readonly state: Int32Array;
  /** Written: the gradient is the sum of these times the normals. */
  readonly multipliers: Float64Array;
}

export type QpStatus =
  | 'optimal'
  /** First-order conditions hold, but the reduced Hessian is singular or a multiplier is zero. */
  | 'weak'
  | 'unbounded'
  | 'infeasible'
  | 'iteration-limit'
  | 'too-many-degrees-of-freedom'
  | 'not-finite';

export interface Outcome {
  readonly status: QpStatus;
  readonly iterations: number;
  readonly objective: number;
  readonly infeasibilities: number;
  readonly sumOfInfeasibilities: number;
  /** The bounds and the general rows in the working set. */
  readonly fixedCount: number;
  readonly rowCount: number;
  /** |Z'c|, for the linear term c of the objective. */
  readonly reducedGradientNorm: number;
  /** The largest diagonal element over the smallest. */
  readonly conditionT: number;
  readonly conditionR: number;
}

/** What an iteration changed. */
export interface Exchange {
  /** A constraint or `NONE`, and the state that it had; for an artificial one, its place among them. */
  deleted: number;
  deletedState: number;
  deletedMultiplier: number;
  added: number;
  addedState: number;
  step: number;
}

/** The state of affairs after an iteration. Iteration 0 is the start. */
export interface QpIteration extends Readonly<Exchange>, Point {
  readonly iteration: number;
  readonly n: number;
  readonly infeasibilities: number;
  /** The objective at a feasible point, and otherwise the sum of infeasibilities. */
  readonly objective: number;
  readonly fixedCount: number;
  readonly rowCount: number;
  readonly artificialCount: number;
  /** The dimension of the subspace that is being searched, and the norm of the gradient in it. */
  readonly reducedDimension: number;
  readonly reducedGradientNorm: number;
  /** How many multipliers have the wrong sign, at a feasible stationary point. */
  readonly nonOptimal: number | undefined;
  readonly conditionT: number;
  /** Absent for a linear objective. */
  readonly conditionR: number | undefined;
  /** The last pivot of the reduced Hessian, where it is not positive. */
  readonly curvature: number | undefined;
  readonly diagonalT: Float64Array;
  readonly diagonalR: Float64Array;
}

export type QpObserver = (iteration: QpIteration) => void;

export interface QpSettings {
  readonly feasibilityLimit: number;
  readonly optimalityLimit: number;
  /** Iterations between checks of the working set's residuals. */
  readonly checkFrequency: number;
  /** The length of the first cycle of EXPAND. `Infinity` turns it off. */
  readonly expandFrequency: number;
  readonly optimalityTolerance: number;
  /** The first factor of the reduced Hessian leaves out pivots below this share of the largest. */
  readonly rankTolerance: number;
  readonly maxDegreesOfFreedom: number;
  /** A longer step counts as unbounded. */
  readonly infiniteStep: number;
  /** With no feasible point, constraints from this number on may be given up to lower the sum of infeasibilities. */
  readonly firstElastic: number;
  readonly observer: QpObserver | undefined;
}
