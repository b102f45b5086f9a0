// The problem, in n variables x and m slacks s:
//
//   minimize c'x + (x - x0)'H(x - x0) / 2   subject to   s = Ax + r,   lower <= (x, s) <= upper.
//
// Vectors of length n + m hold the variables and then the slacks.
import { EPSILON } from '../precision.js';
import type { LuSettings } from '../sparse/lu-types.js';
import type { SparseMatrix } from '../sparse/matrix.js';

/** Nonbasic at the lower bound; or held between its bounds, if its value is there. */
export const AT_LOWER = 0;
export const AT_UPPER = 1;
export const SUPERBASIC = 2;
export const BASIC = 3;

/** The bits of `SparseQpProblem.elastic`. */
export const ELASTIC_LOWER = 1;
export const ELASTIC_UPPER = 2;

/** A positive semidefinite H, which involves the first `size` variables only. */
export interface HessianOperator {
  readonly size: number;
  /** Sets product = H v. Both have length `size`. It may throw, and must leave v as it is. */
  multiply(v: Float64Array, product: Float64Array): void;
  /** x0, of length at least `size`; zero if absent. */
  readonly origin?: Float64Array;
  /** Whether H is known to be positive definite, so that however small a positive curvature is no rounding error. */
  readonly definite?: boolean;
}

/** The engine changes none of this. The data hold no NaN, no column repeats a row, and lower <= upper. */
export interface SparseQpProblem {
  /** A, which may hold explicit zeros and may have no rows. */
  readonly matrix: SparseMatrix;
  /** [n + m], with infinities for absent bounds. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** The leading elements of c, at most n of them. */
  readonly cost: Float64Array;
  /** A free row of A whose coefficients are added to c; none if absent or negative. */
  readonly objectiveRow?: number;
  readonly hessian?: HessianOperator;
  /** r [m]; zero if absent. */
  readonly rowConstant?: Float64Array;
  /** [n + m]: the bounds that elastic mode may violate; none if absent. */
  readonly elastic?: ArrayLike<number>;
}

export interface SparseQpSettings {
  readonly goal: 'minimize' | 'maximize' | 'feasible-point';
  /** With 'automatic', a cold LP is presolved, and the dual simplex method is used where the start is infeasible. */
  readonly method: 'automatic' | 'primal';
  readonly iterationLimit: number;
  readonly feasibilityTolerance: number;
  readonly optimalityTolerance: number;
  readonly pivotTolerance: number;
  readonly unboundedStep: number;
  /** Iterations between checks of the row residuals. */
  readonly checkFrequency: number;
  readonly expandFrequency: number;
  /** The most basis changes between factorizations. */
  readonly factorizationFrequency: number;
  /** The number of segments in which the primal method prices the columns. */
  readonly partialPrice: number;
  /** 0: a slack basis; 1: a triangle in all rows; 2: not in rows that are slack at x; 3: equalities first. */
  readonly crashOption: number;
  readonly crashTolerance: number;
  /** 0: none; 1: geometric means; 2: also for the size of the right-hand side. */
  readonly scaleOption: number;
  readonly scaleTolerance: number;
  readonly elasticMode: 'never' | 'if-infeasible' | 'always';
  /** What elastic mode minimizes: f, f + weight * violations, or the violations. They are those of the unscaled problem. */
  readonly elasticObjective: 'objective' | 'composite' | 'violations';
  readonly elasticWeight: number;
  readonly subspaceSolver: 'cholesky' | 'quasi-newton' | 'conjugate-gradient';
  /** Past this many superbasics, conjugate gradients take the place of the dense factor. */
  readonly reducedHessianLimit: number;
  readonly superbasicLimit: number;
  /** Whether to look for a second minimizer, and so set `SparseQpResult.weak`. */
  readonly detectWeak: boolean;
  readonly lu: LuSettings;
}

/** Settings that suit most problems, to be spread and overridden. */
export function defaultSettings(): SparseQpSettings {
  const tiny = EPSILON ** (2 / 3);
  return {
    goal: 'minimize',
    method: 'automatic',
    iterationLimit: 10_000_000,
    feasibilityTolerance: 1e-6,
    optimalityTolerance: 1e-6,
    pivotTolerance: tiny,
    unboundedStep: 1e20,
    checkFrequency: 60,
    expandFrequency: 10_000,
    factorizationFrequency: 100,
    partialPrice: 1,
    crashOption: 3,
    crashTolerance: 0.1,
    scaleOption: 2,
    scaleTolerance: 0.9,
    elasticMode: 'if-infeasible',
    elasticObjective: 'composite',
    elasticWeight: 1,
    subspaceSolver: 'cholesky',
    reducedHessianLimit: 2000,
    superbasicLimit: Infinity,
    detectWeak: false,
    lu: {
      pivoting: 'partial',
      factorTolerance: 100,
      updateTolerance: 10,
      densityTolerance: 0.6,
      singularityTolerance: tiny,
    },
  };
}

/**
 * How the states and values on entry are read.
 * - 'cold': only the first n. States 0 and 1 may join the crash basis, 3 is preferred, 2 becomes superbasic, and 4
 *   and 5 stay out. Values are moved inside their bounds.
 * - 'warm': all n + m. Too many or too few basics, or a singular basis, are mended with slacks. A nonbasic variable
 *   keeps its value, moved inside its bounds.
 * - 'states': as 'warm', but a nonbasic variable goes to the bound that its state names, if that is finite.
 */
export type Start = 'cold' | 'warm' | 'states';

/** A basis with its values, each of length n + m. */
export interface BasisPoint {
  readonly state: Int32Array;
  readonly x: Float64Array;
}

/** The start on entry, and the answer on every exit, when exactly m states are BASIC. */
export interface Iterate extends BasisPoint {
  /** Out [m]: pi. That of the objective row is -1 while the objective is in force. */
  readonly multipliers: Float64Array;
  /** Out [n + m]: g - (A -I)'pi, where g is the gradient of whatever was being optimized at the end. */
  readonly reducedCosts: Float64Array;
}

export type SparseQpStatus =
  /** Optimal and feasible; or just feasible, if that was the goal. */
  | 'optimal'
  /** The bounds that are not elastic cannot be met; or none can be, and the elastic objective is unbounded. */
  | 'infeasible'
  /** The elastic objective is at its minimum, and some elastic bounds are violated. */
  | 'elastic-optimal'
  | 'unbounded'
  | 'iteration-limit'
  | 'superbasic-limit'
  | 'indefinite'
  /** H v held a NaN or an infinity. */
  | 'hessian-not-finite'
  /** Rounding errors keep the reduced gradients above their tolerance, or the violations a little above theirs. */
  | 'inaccurate'
  /** Fresh factors do not satisfy the rows. */
  | 'ill-conditioned'
  | 'singular-basis';

export interface SparseQpResult {
  readonly status: SparseQpStatus;
  readonly iterations: number;
  readonly factorizations: number;
  readonly hessianProducts: number;
  /** The iterations that hardly moved, and the exchanges of basic and superbasic variables made to condition B. */
  readonly degenerateSteps: number;
  readonly swaps: number;
  /** The independent variable that moves fastest along the ray, if the status is 'unbounded'; otherwise -1. */
  readonly unboundedVariable: number;
  readonly superbasics: number;
  /** A lower bound on the condition number of the reduced Hessian; 0 without a factor. */
  readonly hessianCondition: number;
  /** The nonzeros in the factors of the basis. */
  readonly factorLength: number;
  /** The number of violated bounds, and the sum of the violations in the scaled problem. */
  readonly infeasibilities: number;
  readonly infeasibilitySum: number;
  /** c'x with the objective row, and (x - x0)'H(x - x0) / 2. Both are 0 if the goal was a feasible point. */
  readonly linearObjective: number;
  readonly quadraticObjective: number;
  /** Whether the run ended in elastic mode. */
  readonly elastic: boolean;
  /** Whether an edge from the optimum leads to other optimal points. */
  readonly weak: boolean;
  /** [n + m]: the scaled problem's variables are x[j] / scales[j]. Absent without scaling. */
  readonly scales: Float64Array | undefined;
}
