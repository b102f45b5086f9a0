// The state of one solve, which its steps share.
import { ElasticMode } from './elastic.js';
import { Functions } from './functions.js';
import { QuasiNewton } from './hessian/quasi-newton.js';
import { Merit } from './merit.js';
import { Model, Point } from './model.js';
import type { MajorNotes, SparseSqpObserver } from './observer.js';
import { totalViolation, type Measures } from './optimality.js';
import { Subproblem, type Answer } from './subproblem.js';
import type { SparseNlp, SparseSqpSettings } from './types.js';

export function noNotes(): MajorNotes {
  return {
    extraEvaluation: false,
    augmentedUpdate: false,
    selfScaled: false,
    dampedUpdate: false,
    noUpdate: false,
    resetAfterSkips: false,
    reset: false,
    stepLimited: false,
    centralDifferences: false,
    subproblemUnbounded: false,
    subproblemTruncated: false,
    subproblemInfeasible: false,
    subproblemWeak: false,
  };
}

export class Run {
  readonly model: Model;
  readonly settings: SparseSqpSettings;
  readonly observer: SparseSqpObserver;
  readonly functions: Functions;
  readonly subproblem: Subproblem;
  readonly merit: Merit;
  readonly elastic: ElasticMode;
  readonly quasiNewton: QuasiNewton;

  /** The iterate, the best point of the line search, and the one that it is trying. They exchange roles. */
  point: Point;
  trial: Point;
  probe: Point;
  /** Whether the functions have been evaluated at `point`. */
  evaluated = false;
  /** How the next subproblem gets its basis. */
  basis: 'cold' | 'crash-rows' | 'warm' = 'warm';
  /** [m]: multipliers from a warm start, which may prove it optimal. */
  givenMultipliers: Float64Array | undefined;
  /** The last subproblem, and what its multipliers say of `point`. */
  lastQp: Answer | undefined;
  readonly reducedCosts: Float64Array;
  measures: Measures = { feasibility: Infinity, optimality: Infinity, feasible: false, optimal: false };
  /** [nonlinearRows]: no iterate may violate a row by more. */
  readonly violationLimits: Float64Array;
  /** The iterate that has had the least sum of violations, and that sum. */
  readonly leastViolated: { readonly x: Float64Array; violation: number };
  /** What multiplies the minor tolerances. It falls if they prove too loose for the major ones. */
  tightening = 1;

  majors = 0;
  lastStep = 0;
  notes = noNotes();
  unboundedVariable = -1;
  /** The counts at the last report. */
  reportedMajor = -1;
  reportedMinors = 0;

  /** The caller must `release` it. */
  constructor(problem: SparseNlp, settings: SparseSqpSettings, observer: SparseSqpObserver) {
    this.model = new Model(problem);
    this.settings = settings;
    this.observer = observer;
    this.functions = new Functions(this.model, settings);
    this.merit = new Merit(this.model, this.functions);
    this.point = new Point(this.model);
    this.trial = new Point(this.model);
    this.probe = new Point(this.model);
    this.reducedCosts = new Float64Array(problem.n + problem.m);
    this.violationLimits = new Float64Array(problem.nonlinearRows);
    this.leastViolated = { x: new Float64Array(problem.n), violation: Infinity };
    this.elastic = new ElasticMode(this);
    this.subproblem = new Subproblem(this.model, settings, observer.subproblem);
    this.quasiNewton = new QuasiNewton(this);
  }

  withinViolationLimits({ x }: Point): boolean {
    const { model } = this;
    const { n } = model.problem;
    return this.violationLimits.every((limit, i) => model.violation(n + i, x[n + i]) <= limit);
  }

  noteViolation(): void {
    const { leastViolated, point } = this;
    const violation = totalViolation(this.model, point);
    if (violation >= leastViolated.violation) return;
    leastViolated.violation = violation;
    leastViolated.x.set(point.x.subarray(0, leastViolated.x.length));
  }

  /** Makes the trial point the iterate. */
  acceptTrial(): void {
    [this.point, this.trial] = [this.trial, this.point];
  }

  release(): void {
    this.quasiNewton.hessian.release();
    this.subproblem.release();
  }
}
