// What a caller of the dense SQP engine gives it, and what it hears back.
import type { QpIteration, RowBlock } from '../dense-qp/types.js';

/** Constraints are numbered with the bounds first, then the linear rows, then the nonlinear ones. */
export interface Problem {
  readonly n: number;
  readonly linear: RowBlock & { readonly values: Float64Array };
  readonly nonlinearCount: number;
  /** If present, the objective is half the squared distance from these to the values of as many subfunctions. */
  readonly observations?: Float64Array;
}

/** The variables from `first` to `last`, both included. */
export interface Columns {
  readonly first: number;
  readonly last: number;
}

export interface Verification {
  /** Whether to check at the caller's own point, rather than at the first that satisfies the linear constraints. */
  readonly atGivenPoint: boolean;
  /** Where single elements are checked even if the directional derivative looks right. */
  readonly objective?: Columns;
  readonly constraints?: Columns;
}

export interface Settings {
  readonly warm: boolean;
  readonly crashTolerance: number;
  /** Whether every derivative is promised. If so, those that the caller leaves alone keep their values. */
  readonly objectiveComplete: boolean;
  readonly constraintsComplete: boolean;
  /** Relative difference intervals; 0 has them chosen from the functions. */
  readonly forwardInterval: number;
  readonly centralInterval: number;
  readonly verification?: Verification;
  /** The relative accuracy of 1 + |value|, for each function. */
  readonly functionPrecision: number;
  readonly optimalityTolerance: number;
  readonly linearTolerance: number;
  readonly nonlinearTolerance: number;
  readonly lineSearchTolerance: number;
  /** The first trial of a line search moves x by at most this times 1 + |x|. */
  readonly stepLimit: number;
  readonly infiniteStep: number;
  readonly majorLimit: number;
  readonly minorLimit: number;
  /** For least squares: whether the first Hessian is J'J, and after how many iterations it is so again. */
  readonly gaussNewtonStart: boolean;
  readonly resetFrequency: number;
}

/** What is wanted of a family of functions. `both` is the sum of the two before it. */
export const Need = { nothing: 0, values: 1, derivatives: 2, both: 3 } as const;

/** Where the caller leaves the values of a family of functions, and their Jacobian by columns. */
export interface Answer {
  readonly values: Float64Array;
  readonly jacobian: Float64Array;
  readonly ld: number;
}

/** The arrays through which the engine asks and the caller answers. */
export interface Exchange {
  /** The point at which to evaluate. */
  readonly x: Float64Array;
  /** Positive for the nonlinear constraints that are wanted. */
  readonly needed: Int32Array;
  /** A plain objective is a family of one function. */
  readonly objective: Answer;
  readonly constraints: Answer;
}

export type FamilyName = 'objective' | 'constraints';

export type Status =
  | 'optimal'
  /** The first-order conditions hold, but the steps had not become small when the line search gave out. */
  | 'not-converged'
  | 'linear-infeasible'
  | 'nonlinear-infeasible'
  | 'iteration-limit'
  | 'no-progress'
  | 'unbounded'
  | 'wrong-derivative'
  | 'not-finite';

/** The state of the solve when a major iteration has its search direction. */
export interface MajorIteration {
  /** False for a later iteration, and for the same one when its subproblem is solved again. */
  readonly first: boolean;
  readonly major: number;
  readonly minors: number;
  readonly step: number;
  readonly evaluations: number;
  readonly merit: number;
  readonly reducedGradient: number;
  readonly violation: number;
  readonly degreesOfFreedom: number;
  readonly activeBounds: number;
  readonly activeLinear: number;
  readonly activeNonlinear: number;
  readonly penalty: number;
  readonly conditionH: number;
  readonly conditionHz: number;
  readonly conditionT: number;
  readonly stepSmall: boolean;
  readonly gradientSmall: boolean;
  readonly violationSmall: boolean;
  readonly updateModified: boolean;
  readonly infeasible: boolean;
  readonly central: boolean;
  readonly longStep: boolean;
  readonly refactorized: boolean;
}

/** A given derivative beside its estimate. `error` is their relative difference. */
export interface Comparison {
  readonly family: FamilyName;
  readonly row: number;
  readonly given: number;
  readonly estimate: number;
  readonly error: number;
  readonly agrees: boolean;
}

export interface Observer {
  /** The worst row of a family, for the derivative along one direction. */
  directionChecked?(comparison: Comparison): void;
  elementChecksBegin?(): void;
  elementChecked?(comparison: Comparison, column: number, x: number): void;
  minorIteration?: (iteration: QpIteration) => void;
  subproblemSolved?(): void;
  majorIteration?(iteration: MajorIteration): void;
}
