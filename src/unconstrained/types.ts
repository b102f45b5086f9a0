/** Returns F(x) and writes its gradient. The arrays are the engine's, and must not be kept. It may throw `Stop`. */
export type Objective = (x: Float64Array, gradient: Float64Array) => number;

export interface Settings {
  readonly iterationLimit: number;
  /** The relative error in 1 + |F|. */
  readonly functionPrecision: number;
  readonly optimalityTolerance: number;
  readonly lineSearchTolerance: number;
  /** The longest move in x that one iteration may make. */
  readonly maxStepLength: number;
  /** A guess at the least value of F, or NaN. */
  readonly estimatedOptimum: number;
}

/** A point with its value and gradient. The engine starts from one, and leaves its last iterate there. */
export interface Iterate {
  readonly x: Float64Array;
  readonly gradient: Float64Array;
  value: number;
  iterations: number;
}

/** The state on completion of an iteration. */
export interface Progress {
  iteration: number;
  step: number;
  evaluations: number;
  value: number;
  gradientNorm: number;
  xNorm: number;
  /** The length of the move in x. */
  move: number;
}

export type Status = 'converged' | 'iteration-limit' | 'step-bound-too-small' | 'no-lower-point' | 'flat-start';
