// Evaluates the program at a point: the constraints first, then the objective, then any missing derivatives.
import { DifferenceEstimator } from './differences.js';
import type { Model, Point } from './model.js';
import { GuardedFunction, type Evaluation } from './problem-function.js';
import type { SparseSqpSettings } from './types.js';

export class Functions {
  readonly objective: GuardedFunction;
  readonly constraints: GuardedFunction;
  /** The objective that is minimized is this times the caller's: 1, -1, or 0 while only feasibility counts. */
  sign: number;
  /** Whether missing derivatives are estimated by central differences. */
  central = false;
  /** Whether that is for the first point only, unless it proves to be near a solution. */
  provisional = false;
  /** Calls that were not made for differences or checks. */
  objectiveCalls = 0;
  constraintCalls = 0;
  private readonly model: Model;
  private readonly settings: SparseSqpSettings;
  private readonly estimators = new Map<GuardedFunction, DifferenceEstimator>();

  constructor(model: Model, settings: SparseSqpSettings) {
    const { problem, jacobianStart, jacobianRow } = model;
    const { objectiveVariables, jacobianVariables, nonlinearRows } = problem;
    this.model = model;
    this.settings = settings;
    this.sign = { minimize: 1, maximize: -1, 'feasible-point': 0 }[settings.goal];
    const start = new Int32Array(objectiveVariables + 1).map((_, j) => j);
    const denseRow = { rows: 1, columns: objectiveVariables, start, index: new Int32Array(objectiveVariables) };
    this.objective = new GuardedFunction(problem.objective, denseRow, settings.gradientKnown);
    const constants = new Float64Array(jacobianRow.length);
    model.gather(problem.values, constants);
    const pattern = { rows: nonlinearRows, columns: jacobianVariables, start: jacobianStart, index: jacobianRow };
    this.constraints = new GuardedFunction(problem.constraints, pattern, settings.jacobianKnown, constants);
  }

  get usesObjective(): boolean {
    return this.sign !== 0 && this.objective.pattern.columns > 0;
  }

  get usesConstraints(): boolean {
    return this.constraints.pattern.rows > 0;
  }

  /** Whether any derivative in use is a difference estimate. */
  get estimating(): boolean {
    return this.constraints.incomplete || (this.usesObjective && this.objective.incomplete);
  }

  /** The objective that is minimized. */
  value(point: Point): number {
    return this.sign * (point.objective[0] + this.model.linearObjective(point));
  }

  /** Sets the values at `point`, and if asked the derivatives that the functions give. */
  evaluate(point: Point, derivatives: boolean): Evaluation {
    let outcome: Evaluation = 'ok';
    if (this.usesConstraints) {
      this.constraintCalls++;
      outcome = this.constraints.evaluate(point.x, point.constraints, derivatives ? point.jacobian : undefined);
    }
    if (outcome !== 'ok') return outcome;
    this.model.updateRows(point);
    if (!this.usesObjective) return outcome;
    this.objectiveCalls++;
    return this.objective.evaluate(point.x, point.objective, derivatives ? point.gradient : undefined);
  }

  /** Estimates the derivatives that `evaluate` left unset. */
  estimate(point: Point): Evaluation {
    const outcome = this.fill(this.constraints, point.x, point.constraints, point.jacobian);
    if (outcome !== 'ok' || !this.usesObjective) return outcome;
    return this.fill(this.objective, point.x, point.objective, point.gradient);
  }

  /** Sets the values and every derivative. */
  evaluateFully(point: Point): Evaluation {
    const outcome = this.evaluate(point, true);
    return outcome === 'ok' ? this.estimate(point) : outcome;
  }

  private fill(guarded: GuardedFunction, x: Float64Array, values: Float64Array, derivatives: Float64Array): Evaluation {
    if (!guarded.incomplete) return 'ok';
    const estimator = this.estimators.get(guarded) ?? new DifferenceEstimator(guarded, this.model.problem);
    this.estimators.set(guarded, estimator);
    const interval = this.central ? this.settings.centralInterval : this.settings.forwardInterval;
    return estimator.fill(x, values, derivatives, interval, this.central);
  }
}
