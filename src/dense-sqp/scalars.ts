// The numbers that a solve keeps from one request to the next.

/** As they are before it begins. A flag is 0 or 1. */
const INITIAL = {
  /** A `Phase`. */
  phase: 0,
  /** An index into `STATUSES`. */
  status: 0,
  /** The requests that are still to be made before `phase` resumes: each a `Need`. */
  constraintsNeed: 0,
  objectiveNeed: 0,
  /** The only subfunction whose value is wanted, or -1. */
  onlyRow: -1,
  /** The function and variable that a failure is about; the row counts the objective's rows first. */
  faultRow: -1,
  faultColumn: -1,
  faultGiven: 0,
  faultEstimate: 0,

  // The iterations.
  linearFeasible: 0,
  /** Whether `x` has its values, and whether it has a Hessian and all its derivatives too. */
  evaluated: 0,
  started: 0,
  major: 0,
  subproblems: 0,
  minors: 0,
  totalMinors: 0,
  evaluations: 0,
  objective: 0,
  nextObjective: 0,
  step: 0,
  firstOrder: 0,
  /** Whether the last step changed the merit function by no more than its rounding error. */
  flat: 0,
  /** Of a run of such steps, those that showed no other sign of convergence. */
  stalls: 0,
  /** The length of the last direction that gave a step. */
  lastLength: 0,

  // The Hessian.
  updates: 0,
  /** Steps in a row along which H had too much curvature. */
  overestimates: 0,
  /** The factor by which the first update raised H, while that stands, and what is left of it since H shrank. */
  firstScale: 0,
  scaleLeft: 0,
  /** If positive, the scale that has been taken back for one line search. */
  scaleOnTest: 0,
  updateModified: 0,
  refactorized: 0,
  /** Fresh starts since the merit function last fell clearly. */
  restarts: 0,
  /** The radius within which the Gauss-Newton model is trusted, in scaled variables. */
  radius: 0,
  /** Whether H is J'J with no update since, and whether the last J'J was damped. */
  gaussNewton: 0,
  damped: 0,

  // The merit function.
  merit: 0,
  slope: 0,
  /** p'Hp. */
  curvature: 0,
  penaltyMargin: 1,
  penaltyTrend: 0,
  /** Short steps in a row. */
  shortSteps: 0,
  violationLimit: 0,
  elastic: 0,
  elasticWeight: 0,
  /** If positive, subproblems are elastic until the violation is down to this, even those that are feasible. */
  elasticUntil: 0,
  /** Whether the estimates of the multipliers are to be those of the next subproblem. */
  estimatesStale: 0,
  /** Fresh starts from points of stationary violation, and the samples taken so far around the present one. */
  escapes: 0,
  escapeSamples: 0,

  // The line search.
  limitedStep: 0,
  longStep: 0,
  withSlopes: 0,
  /** Whether the search follows an arc. */
  bent: 0,

  // Differences and checks.
  objectiveMissing: 0,
  constraintsMissing: 0,
  /** Whether new estimates are central, and whether those at `x` are. */
  central: 0,
  centralAtX: 0,
  /** Steps over which estimates have been compared, to find the constant ones. */
  comparisons: 0,
  column: 0,
  trial: 0,
  /** The near step of the check's previous trial. */
  lastCheckStep: 0,
  checkObjective: 0,
  checkConstraints: 0,
  sampleObjective: 0,
  sampleConstraints: 0,
  sampleAttempt: 0,
  sampleResume: 0,
  sampleCount: 0,
  interval: 0,
  nearStep: 0,
  farStep: 0,
};

export type Scalars = typeof INITIAL;

export function newScalars(): Scalars {
  return { ...INITIAL };
}
