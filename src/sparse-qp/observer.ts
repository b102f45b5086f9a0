// What the engine tells those who print. Variables are numbered from 0 as in the caller's problem, and -1 is none.
// Observing never changes the iterates.
import type { LuStatistics } from '../sparse/lu-types.js';
import type { BasisPoint } from './types.js';

export interface ScalingReport {
  /** Before the first pass and after each: the extreme magnitudes in A, and their largest ratio within a column. */
  readonly passes: readonly { readonly smallest: number; readonly largest: number; readonly ratio: number }[];
  /** [n + m]: a[i][j] becomes a[i][j] scales[j] / scales[n + i]. */
  readonly scales: Float64Array;
}

/** How many columns of each kind the crash put in the basis. */
export interface CrashReport {
  slacks: number;
  free: number;
  preferred: number;
  unit: number;
  double: number;
  triangle: number;
  pad: number;
}

export type FactorizationReason = 'first' | 'frequency' | 'fill' | 'residual' | 'inconsistent';

export interface FactorizationReport extends LuStatistics {
  /** The number of factorizations so far, this one included. */
  readonly count: number;
  readonly reason: FactorizationReason;
  readonly iteration: number;
  /** The order of the basis, and how many of its columns are of each kind. */
  readonly order: number;
  readonly nonlinear: number;
  readonly linear: number;
  readonly slacks: number;
  /** The pivoting used, which is stricter than the setting after numerical trouble. */
  readonly pivoting: 'partial' | 'rook' | 'complete';
}

/** One iteration, with the state after it. The figures are those of the scaled problem. */
export interface IterationRecord {
  readonly iteration: number;
  readonly phase: 'feasibility' | 'optimality' | 'elastic' | 'dual';
  /** The partial-pricing segment, from 1, that gave the entering variable; 0 if none did. */
  readonly segment: number;
  /** The variable that pricing chose, and its reduced cost. */
  readonly entering: number;
  readonly reducedCost: number;
  readonly leavingSuperbasic: number;
  readonly leavingBasic: number;
  readonly step: number;
  readonly pivot: number;
  readonly infeasibilities: number;
  readonly infeasibilitySum: number;
  /** In the caller's sign. Composite in elastic mode, and its linear part while a QP is infeasible. */
  readonly objective: number;
  readonly lengthL: number;
  readonly lengthU: number;
  readonly compressions: number;
  readonly superbasics: number;
  readonly reducedGradientNorm: number;
  /** A lower bound on the condition number of the reduced Hessian; 0 without a factor. */
  readonly hessianCondition: number;
}

/** Views of the running solve. Each costs a pass over the variables, and may be called only during `iterated`. */
export interface Progress {
  record(): IterationRecord;
  /** The current basis, in new arrays and the caller's scale, fit for a warm start. */
  snapshot(): BasisPoint;
}

export interface SparseQpObserver {
  scaled?(report: ScalingReport): void;
  crashed?(report: CrashReport): void;
  factorized?(report: FactorizationReport): void;
  /** After every iteration; the first is 1. */
  iterated?(iteration: number, progress: Progress): void;
}
