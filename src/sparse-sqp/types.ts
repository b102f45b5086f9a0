// The sparse nonlinear program, the settings of its solver, and what comes back. All indices count from 0.
//
//   minimize f(x') + c'x   subject to   lower <= (x, F(x") + A2 y", G x) <= upper,
//
// where x' and x" are leading parts of x, y" is the rest of x after x", and c is a free row of the matrix.
// Vectors of length n + m hold the variables and then the rows.

/** What a call of a problem function must set. */
export type Need = 'values' | 'derivatives' | 'both';

/** `undefined`: the function has no value at this point. `stop`: the caller wants the solve to end. */
export type Outcome = 'ok' | 'undefined' | 'stop';

/**
 * Sets `values` (of length 1 for the objective) and `derivatives` at `x`. The three arrays are the same objects at every
 * call and have exactly their stated lengths. A derivative that is never set is estimated, unless it belongs to a
 * Jacobian that the settings say is known: then it is a constant, and keeps its value in the matrix.
 */
export type ProblemFunction = (x: Float64Array, values: Float64Array, derivatives: Float64Array, need: Need) => Outcome;

/** The engine changes none of these arrays. */
export interface SparseNlp {
  readonly n: number;
  readonly m: number;
  /** The matrix by columns, without duplicates. Within a column, the entries of the Jacobian come first. */
  readonly columnStart: Int32Array;
  readonly rowIndex: Int32Array;
  readonly values: Float64Array;
  /** [n + m], infinite where there is no bound. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** How many leading rows are nonlinear. */
  readonly nonlinearRows: number;
  /** The length of x'. */
  readonly objectiveVariables: number;
  /** The length of x". */
  readonly jacobianVariables: number;
  /** The free row that holds c, or -1. */
  readonly objectiveRow: number;
  /** f and its gradient. Not called if `objectiveVariables` is 0, or when only a feasible point is sought. */
  readonly objective: ProblemFunction;
  /** F and the entries of its Jacobian, packed in the order of the matrix. At a new point it is called first. */
  readonly constraints: ProblemFunction;
}

export interface SparseNlpStart {
  readonly warm: boolean;
  /** [n + m]; a cold start reads the first n. */
  readonly x: Float64Array;
  /**
   * Warm [n + m]: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic; a wrong number of basics is repaired.
   * Cold [n]: hints for the crash. 0 and 1 eligible, 3 preferred, 2 superbasic, 4 and 5 not eligible.
   */
  readonly states: Int32Array;
  /**
   * Estimates for the nonlinear rows, with the signs of `SparseNlpResult.multipliers`. A warm start may give all m rows:
   * the rest can be any numbers, and are used only if they prove the start optimal.
   */
  readonly multipliers: Float64Array;
}

/** How the derivatives of one function are compared with differences, at the first point that is evaluated. */
export interface CheckSettings {
  /** `cheap` looks along a direction, and only reports. `elements` does that too, and can end the solve. */
  readonly level: 'none' | 'cheap' | 'elements';
  /** The elements are those of the columns `first` to `last`, both included. */
  readonly first: number;
  readonly last: number;
}

export interface SparseSqpSettings {
  readonly goal: 'minimize' | 'maximize' | 'feasible-point';
  /** Whether a solve that fails at an infeasible point goes on to look for a feasible one. */
  readonly feasibleExit: boolean;

  readonly gradientKnown: boolean;
  readonly jacobianKnown: boolean;
  readonly functionPrecision: number;
  /** The interval for variable j is this times 1 + |x_j|. */
  readonly forwardInterval: number;
  readonly centralInterval: number;
  readonly gradientCheck: CheckSettings;
  readonly jacobianCheck: CheckSettings;

  readonly majorFeasibilityTolerance: number;
  readonly majorOptimalityTolerance: number;
  readonly minorFeasibilityTolerance: number;
  readonly minorOptimalityTolerance: number;
  /** With 0, the derivatives are checked and the first point is tested. */
  readonly majorIterationLimit: number;
  /** For one subproblem, counted from its first feasible point. */
  readonly minorIterationLimit: number;
  /** For all minor iterations together. */
  readonly iterationLimit: number;
  readonly superbasicsLimit: number;
  /** The largest order of the dense reduced Hessian; `superbasicsLimit` unless memory is short. */
  readonly reducedHessianDimension: number;
  /** Whether a large subproblem may be solved in the full space, where an observer sees no minor iterations. */
  readonly fullSpace: boolean;

  readonly derivativeLineSearch: boolean;
  readonly lineSearchTolerance: number;
  readonly majorStepLimit: number;
  readonly violationLimit: number;
  readonly unboundedObjective: number;
  readonly unboundedStep: number;
  readonly elasticWeight: number;

  readonly hessianMemory: 'full' | 'limited';
  /** With limited memory: after this many updates only the diagonal is kept. */
  readonly hessianUpdates: number;
  /** After this many updates the Hessian starts again from the identity. */
  readonly hessianFrequency: number;

  /** 0 none, 1 the linear rows and columns, 2 all. */
  readonly scaleOption: number;
  readonly scaleTolerance: number;
  /** 0 the slacks, 1 all rows at once, 2 linear then nonlinear rows, 3 linear equalities first as well. */
  readonly crashOption: number;
  readonly crashTolerance: number;
  readonly partialPrice: number;
  readonly pivotTolerance: number;
  readonly checkFrequency: number;
  readonly expandFrequency: number;
  readonly factorizationFrequency: number;
  readonly luFactorTolerance: number;
  readonly luUpdateTolerance: number;
  readonly luDensityTolerance: number;
  readonly luSingularityTolerance: number;
}

export type SparseSqpStatus =
  /** The unscaled point passes the major feasibility and optimality tests. */
  | 'optimal'
  /** The bounds and linear rows have no common point. No function has been called. */
  | 'linear-infeasible'
  /** The point locally minimizes the violation of the nonlinear rows, which is not small enough. */
  | 'nonlinear-infeasible'
  /** `unboundedVariable` can move without end. */
  | 'unbounded'
  /** The objective or the step has passed its limit, or the objective falls right up to the violation limit. */
  | 'diverging'
  | 'major-limit'
  | 'iteration-limit'
  | 'superbasics-limit'
  /** Feasible and nearly optimal, but no better point can be found. */
  | 'inaccurate'
  /** No better point can be found, and this one is not near to passing the tests. */
  | 'no-improvement'
  | 'wrong-gradient'
  | 'wrong-jacobian'
  | 'ill-conditioned'
  | 'singular-basis'
  /** A function returned `stop`. */
  | 'stopped'
  /** A function returned `undefined` where no shorter step could be tried. */
  | 'undefined'
  /** The same for a value or derivative that is NaN or infinite. */
  | 'not-finite';

/** An iterate, unscaled. */
export interface SparseNlpPoint {
  /** [n + m]: the variables, then the values of the rows. */
  readonly x: Float64Array;
  /** [n + m]: as for a warm start. */
  readonly states: Int32Array;
  /** [n + m]: g - A'pi, then pi, where g is the gradient of the objective as stated. The objective row has -1. */
  readonly multipliers: Float64Array;
  readonly superbasics: number;
  /** f(x'), or 0 if it has not been evaluated. */
  readonly nonlinearObjective: number;
  /** c'x. */
  readonly linearObjective: number;
  /** How many rows are violated (0 if the point passes the feasibility tests), and the sum of their violations. */
  readonly infeasibilities: number;
  readonly infeasibilitySum: number;
}

export interface SparseNlpResult extends SparseNlpPoint {
  readonly status: SparseSqpStatus;
  /** [n]: the gradient of the whole objective. */
  readonly gradient: Float64Array;
  /** The values of the matrix, with the last Jacobian in place if there has been one. */
  readonly matrixValues: Float64Array;
  /** [n + m]: x = scale * (scaled x). All ones without scaling. */
  readonly scales: Float64Array;
  /** With `unbounded`, an index below n + m; else -1. */
  readonly unboundedVariable: number;
  /** The two measures that the major tolerances bound. */
  readonly feasibility: number;
  readonly optimality: number;
  readonly majorIterations: number;
  readonly minorIterations: number;
  readonly degenerateSteps: number;
  readonly penaltyNorm: number;
  /** Every call, those for differences and checks included. */
  readonly objectiveCalls: number;
  readonly constraintCalls: number;
}
