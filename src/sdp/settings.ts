// What the caller chooses, and what the engine reports back.
import type { Multipliers } from './problem.js';

export type Task = 'minimize' | 'maximize' | 'feasiblePoint';
export type LineSearch = 'fullStep' | 'armijo' | 'goldstein';

/** How the penalty and the multipliers of one kind of constraint move. */
export interface PenaltySettings {
  readonly initial: number;
  readonly least: number;
  /** Between 0 and 1: the nearer to 1, the less a multiplier changes in one update. */
  readonly restriction: number;
}

export interface SdpSettings {
  readonly task: Task;
  readonly hessian: 'auto' | 'dense' | 'sparse';
  readonly lineSearch: LineSearch | 'auto';
  readonly detectBlocks: boolean;
  /** Whether to do without the Hessian formula that needs two more copies of a block for each thread. */
  readonly saveMemory: boolean;
  readonly outerLimit: number;
  readonly innerLimit: number;
  /** The bound on the gradient in the first inner problem. */
  readonly innerTolerance: number;
  /** Whether an inner problem may be given up when it stops improving. */
  readonly innerHeuristic: boolean;
  readonly scalarPenalty: PenaltySettings;
  readonly matrixPenalty: PenaltySettings;
  /** The outer iterations in which a penalty goes half-way, in its logarithm, to its least value. */
  readonly penaltySpeed: number;
  /** For the relative duality gap and the relative change in the objective. */
  readonly gapTolerance: number;
  /** For optimality and complementarity, or for the DIMACS errors. */
  readonly optimalityTolerance: number;
  readonly feasibilityTolerance: number;
  /** Whether the DIMACS errors decide when a linear problem is solved. */
  readonly stopOnDimacs: boolean;
  /** Whether a nearly optimal point is accepted once no better one is in sight. */
  readonly acceptSuboptimal: boolean;
  /** The time in seconds, if the parts of the solve are to be timed. */
  readonly clock: (() => number) | undefined;
}

/** The penalties at the end of a solve: one for the scalar constraints, and one for each block after presolve. */
export interface Penalties {
  readonly scalar: number;
  readonly blocks: readonly number[];
}

/** Whatever is left out is chosen by the engine. */
export interface SdpStart {
  readonly x?: Float64Array;
  readonly multipliers?: Partial<Multipliers>;
  readonly penalties?: Penalties;
}

export type SdpStatus =
  | 'optimal'
  | 'suboptimal'
  | 'unusableStart'
  | 'outerLimit'
  | 'innerLimit'
  | 'innerStalled'
  | 'lineSearchFailed'
  | 'noProgress'
  | 'provedInfeasible'
  | 'provedUnbounded'
  | 'seemsInfeasible'
  | 'seemsUnbounded';

/** How an inner problem ended. It is `diverged` when F seems to have no lower bound. */
export type InnerOutcome = 'solved' | 'innerLimit' | 'innerStalled' | 'lineSearchFailed' | 'diverged';

/** One Newton step, and the point that it reached. */
export interface InnerStep {
  readonly iteration: number;
  readonly value: number;
  readonly gradientNorm: number;
  readonly slope: number;
  readonly step: number;
  readonly trials: number;
  /** What was added to the diagonal of the Hessian, relative to it or to the bilinear terms. */
  readonly shift: number;
}

export type InnerObserver = (step: InnerStep) => void;
