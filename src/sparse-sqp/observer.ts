// What the sparse SQP method reports as it goes. Every member of the observer is optional, and is free when absent.
import type { SparseQpObserver } from '../sparse-qp/observer.js';
import type { SparseNlpPoint } from './types.js';

/** The remarkable events of one major iteration. */
export interface MajorNotes {
  /** The functions were evaluated once more to find positive curvature. */
  extraEvaluation: boolean;
  /** A penalty term was added to the Lagrangian for the same purpose. */
  augmentedUpdate: boolean;
  /** The Hessian was rescaled before its update. */
  selfScaled: boolean;
  /** The update was damped to keep the Hessian positive definite. */
  dampedUpdate: boolean;
  noUpdate: boolean;
  /** The Hessian was reset because updates had been skipped many times in a row. */
  resetAfterSkips: boolean;
  /** The Hessian was reset for any other reason. */
  reset: boolean;
  /** The major step limit shortened the first trial step. */
  stepLimited: boolean;
  centralDifferences: boolean;
  subproblemUnbounded: boolean;
  /** The subproblem was ended by the minor iteration limit. */
  subproblemTruncated: boolean;
  subproblemInfeasible: boolean;
  /** The subproblem has other solutions, which differ in the linear variables. */
  subproblemWeak: boolean;
}

/** An iterate, after the subproblem at it has been solved. The first is number 0. */
export interface MajorIteration {
  readonly major: number;
  /** The minor iterations since the last report, and in all. */
  readonly minors: number;
  readonly totalMinors: number;
  /** The step that led here. */
  readonly step: number;
  /** Calls so far, without those for differences and checks. */
  readonly objectiveCalls: number;
  readonly constraintCalls: number;
  /** With the sign of the objective as stated; the objective itself when all rows are linear. */
  readonly merit: number;
  readonly feasibility: number;
  readonly optimality: number;
  readonly feasible: boolean;
  readonly optimal: boolean;
  readonly superbasics: number;
  readonly penaltyNorm: number;
  /** The nonzeros of the basis factors. */
  readonly factorSize: number;
  /** How many basic and superbasic columns were exchanged for a better-conditioned basis. */
  readonly swaps: number;
  /** A lower bound on the condition number of the reduced Hessian. */
  readonly condition: number;
  readonly notes: Readonly<MajorNotes>;
  /** A copy of the iterate, from which a warm start can go on. Valid during the report only. */
  snapshot(): SparseNlpPoint;
  /** The values of the matrix, with the Jacobian at the iterate in place. Valid during the report only. */
  matrixValues(): Float64Array;
}

export type FunctionName = 'objective' | 'constraints';

/** A derivative along a direction beside its difference estimate: for the constraints, that of the worst row. */
export interface DirectionCheck {
  readonly of: FunctionName;
  readonly row: number;
  readonly given: number;
  readonly estimate: number;
  /** |given - estimate| / (1 + the smaller magnitude). */
  readonly error: number;
  readonly ok: boolean;
}

/** One derivative beside its difference estimate. `row` is 0 for the objective. */
export interface ElementCheck extends DirectionCheck {
  readonly column: number;
  /** The value of the variable, and the difference interval. */
  readonly x: number;
  readonly interval: number;
}

export interface ElasticEvent {
  readonly reason: 'infeasible' | 'unbounded' | 'large-multipliers' | 'weight-raised';
  readonly totalMinors: number;
  readonly weight: number;
}

export interface SparseSqpObserver {
  /** Hears of scaling, the crash, factorizations and minor iterations, with counts that run on through the solve. */
  readonly subproblem?: SparseQpObserver;
  /** The scale factors have been chosen. `option` is the one in effect: 0 if there was nothing to scale. */
  scaled?(event: { readonly option: number; readonly scales: Float64Array }): void;
  /** The nearest point that satisfies the bounds and the linear rows has been found. */
  linearFeasible?(event: { readonly totalMinors: number; readonly superbasics: number }): void;
  /** How many derivatives a function set at its first call. */
  derivativesCounted?(event: { readonly of: FunctionName; readonly given: number; readonly total: number }): void;
  directionChecked?(check: DirectionCheck): void;
  /** All the elements of one function that were checked, by columns. */
  elementsChecked?(of: FunctionName, checks: readonly ElementCheck[]): void;
  elastic?(event: ElasticEvent): void;
  /** The objective is dropped from here on, to end at a feasible point. */
  feasibleExit?(): void;
  major?(iteration: MajorIteration): void;
}
