// The quadratic subproblem at a point x, in terms of the step d:
//
//   minimize g'd + d'Hd / 2   subject to   lower <= (x + d, rows(x) + A d) <= upper.
//
// It is the only part of the method that is scaled. Each solve starts from the basis of the one before.
import type { SparseQpObserver } from '../sparse-qp/observer.js';
import { SparseQpSolver } from '../sparse-qp/solver.js';
import { AT_LOWER, AT_UPPER, ELASTIC_LOWER, ELASTIC_UPPER, SUPERBASIC } from '../sparse-qp/types.js';
import type { HessianOperator, Iterate, SparseQpResult, SparseQpSettings } from '../sparse-qp/types.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import { FullSpaceAttempts } from './full-space/attempts.js';
import { chooseBasis } from './full-space/basis.js';
import type { StructuredHessian } from './hessian/hessian.js';
import type { Direction } from './merit.js';
import type { Model, Point } from './model.js';
import { qpSettings } from './qp-settings.js';
import { runningTotals } from './running-totals.js';
import type { SparseSqpSettings } from './types.js';

/** What distinguishes one solve from another. */
export interface Request {
  readonly hessian?: HessianOperator | StructuredHessian;
  readonly settings?: Partial<SparseQpSettings>;
  /** Whether the states are hints for a crash. */
  readonly cold?: boolean;
  /** Whether to look for columns that can take the place of basic slacks. */
  readonly crashRows?: boolean;
}

/** How a solve ended. */
export type Answer = Pick<
  SparseQpResult,
  'status' | 'superbasics' | 'factorLength' | 'swaps' | 'hessianCondition' | 'weak'
>;

export class Subproblem implements Direction {
  /** [n + m]: a variable of the problem is its scale times that of the subproblem. */
  readonly scales: Float64Array;
  readonly states: Int32Array;
  /** Unscaled. On entry to a solve, where the superbasic variables start. */
  readonly step: Float64Array;
  readonly multipliers: Float64Array;
  /** [n + m]: which nonbasic variables are on the bound that their state names, rather than held between bounds. */
  readonly onBound: Uint8Array;
  /** [n]: the scaled gradient. */
  readonly cost: Float64Array;
  /** [n + m]: the point from which the step leads. */
  origin: Float64Array;
  iterations = 0;
  degenerateSteps = 0;
  private readonly model: Model;
  private readonly settings: SparseSqpSettings;
  private readonly defaults: SparseQpSettings;
  private readonly solver: SparseQpSolver;
  private readonly matrix: SparseMatrix;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  private readonly elastic: Uint8Array;
  private readonly iterate: Iterate;
  private readonly fullSpace: FullSpaceAttempts;
  private matrixChanged = true;
  /** Whether the last answer is the full-space solver's, whose states have every free variable as superbasic. */
  private lacksBasis = false;

  constructor(model: Model, settings: SparseSqpSettings, observer: SparseQpObserver | undefined) {
    const { n, m, columnStart, rowIndex, values } = model.problem;
    const vector = (): Float64Array => new Float64Array(n + m);
    this.model = model;
    this.settings = settings;
    this.defaults = qpSettings(settings);
    this.solver = new SparseQpSolver(observer && runningTotals(observer, this));
    this.scales = vector().fill(1);
    this.states = new Int32Array(n + m);
    this.onBound = new Uint8Array(n + m);
    this.origin = this.step = vector();
    this.multipliers = new Float64Array(m);
    this.matrix = { rows: m, columns: n, start: columnStart, index: rowIndex, value: values.slice() };
    this.lower = vector();
    this.upper = vector();
    this.cost = new Float64Array(n);
    this.elastic = new Uint8Array(n + m);
    this.iterate = { state: this.states, x: vector(), multipliers: new Float64Array(m), reducedCosts: vector() };
    const { matrix, lower, upper, cost } = this;
    this.fullSpace = new FullSpaceAttempts({ matrix, lower, upper, cost }, model.problem.nonlinearRows, settings);
    this.scaleColumns(n);
  }

  /** Takes effect with the next `linearize`. */
  rescale(scales: Float64Array): void {
    const { model, matrix } = this;
    this.scales.set(scales);
    matrix.value.set(model.problem.values);
    this.scaleColumns(matrix.columns);
  }

  /** Takes the bounds and the gradient, times `sign`, from `point`; and the Jacobian, if there is one. */
  linearize(point: Point, sign: number, jacobian = point.jacobian): void {
    const { model, scales, cost } = this;
    const { lower, upper, jacobianVariables, values, columnStart } = model.problem;
    this.origin = point.x;
    for (let j = 0; j < scales.length; j++) {
      this.lower[j] = (lower[j] - point.x[j]) / scales[j];
      this.upper[j] = (upper[j] - point.x[j]) / scales[j];
    }
    model.wholeGradient(point, sign, cost);
    for (let j = 0; j < cost.length; j++) cost[j] *= scales[j];
    if (jacobianVariables === 0) return;
    this.matrix.value.set(values.subarray(0, columnStart[jacobianVariables]));
    model.scatter(jacobian, this.matrix.value);
    this.scaleColumns(jacobianVariables);
  }

  /** Drops the bounds of the leading rows, until the next `linearize`. */
  freeRows(count: number): void {
    const { n } = this.model.problem;
    this.lower.fill(-Infinity, n, n + count);
    this.upper.fill(Infinity, n, n + count);
  }

  /** Says which rows elastic mode may violate. */
  makeElastic(first: number, end: number): void {
    const { n } = this.model.problem;
    this.elastic.fill(0).fill(ELASTIC_LOWER | ELASTIC_UPPER, n + first, n + end);
  }

  /** Forgets the last answer, so that the next solve can start cold from the point itself. */
  clear(): void {
    this.states.fill(AT_LOWER);
    this.onBound.fill(0);
    this.step.fill(0);
    this.lacksBasis = false;
  }

  /** A copy of the states, of which m are basic. */
  basis(): Int32Array {
    const states = this.states.slice();
    if (this.lacksBasis) chooseBasis(this.matrix, states, this.defaults.lu);
    return states;
  }

  /** Leaves in `step` what remains of it after a move of `alpha`: the next solve starts from the last one's answer. */
  advance(alpha: number): void {
    const remainder = Math.max(0, 1 - alpha);
    for (let j = 0; j < this.step.length; j++) this.step[j] *= remainder;
  }

  solve({ hessian, settings, cold = false, crashRows = false }: Request): SparseQpResult {
    const { matrix, lower, upper, cost, elastic, iterate } = this;
    if (this.lacksBasis) this.states.set(this.basis());
    this.lacksBasis = false;
    this.placeStart();
    const result = this.solver.solve(
      { matrix, lower, upper, cost, hessian, elastic },
      this.limited(settings),
      cold ? 'cold' : 'warm',
      iterate,
      { matrix: !this.matrixChanged, crashRows },
    );
    this.takeAnswer();
    return this.count(result);
  }

  /** After `near` the last answer has given way to a better start. After `unsolved` it is as it was. */
  solveInFullSpace({ hessian, settings }: Request): Answer | 'near' | 'unsolved' {
    if (!hessian || !('structure' in hessian)) return 'unsolved';
    const { elasticMode, elasticWeight, iterationLimit, feasibilityTolerance, optimalityTolerance } =
      this.limited(settings);
    const terms = { hessian, elasticWeight, iterationLimit, feasibilityTolerance, optimalityTolerance };
    const solver = this.fullSpace.next(terms);
    if (!solver) return 'unsolved';
    const outcome = solver.solve(terms, this.iterate, this.onBound);
    this.fullSpace.record(outcome === 'solved');
    this.iterations += solver.iterations;
    if (outcome === 'unsolved') return outcome;
    solver.store(this.iterate);
    this.lacksBasis = true;
    this.takeAnswer();
    if (outcome === 'near') return outcome;
    const status = !solver.violates ? 'optimal' : elasticMode === 'never' ? 'infeasible' : 'elastic-optimal';
    const { factorLength } = solver;
    const free = this.states.reduce((count, state) => count + Number(state === SUPERBASIC), 0);
    const superbasics = Math.max(0, free - this.matrix.rows);
    return { status, superbasics, factorLength, swaps: 0, hessianCondition: 0, weak: false };
  }

  /**
   * Changes an unscaled step, through its basic variables where they suffice, into one that is feasible for the present
   * linearization. Returns whether it could. The last solve's answer and basis stay as they are.
   */
  makeFeasible(step: Float64Array, start: 'cold' | 'warm', iterationLimit: number): boolean {
    const { matrix, lower, upper, cost, scales } = this;
    const x = step.map((value, j) => value / scales[j]);
    const state = start === 'warm' ? this.basis() : new Int32Array(x.length);
    const settings = this.limited({ goal: 'feasible-point', crashOption: 0, iterationLimit });
    const answer = { ...this.iterate, state, x };
    const result = this.count(this.solver.solve({ matrix, lower, upper, cost }, settings, start, answer));
    for (let j = 0; j < step.length; j++) step[j] = x[j] * scales[j];
    return result.infeasibilities === 0;
  }

  /**
   * Looks for a ray of descent in the linear variables alone, which is then a ray of the nonlinear problem too, from
   * wherever that is feasible. Returns a variable that moves on it, or -1.
   */
  findRay(): number {
    const { matrix, cost } = this;
    const fixed = this.model.nonlinearVariables;
    const cone = (bound: number, j: number): number => (j < fixed || Number.isFinite(bound) ? 0 : bound);
    const problem = { matrix, cost, lower: this.lower.map(cone), upper: this.upper.map(cone) };
    const answer = { ...this.iterate, state: new Int32Array(this.step.length), x: new Float64Array(this.step.length) };
    const result = this.count(this.solver.solve(problem, this.limited({ crashOption: 0 }), 'cold', answer));
    return result.status === 'unbounded' ? result.unboundedVariable : -1;
  }

  /** Whether all the minor iterations allowed have been used. */
  get exhausted(): boolean {
    return this.iterations >= this.settings.iterationLimit;
  }

  meetsHardBounds({ infeasibilities, elastic }: SparseQpResult): boolean {
    if (infeasibilities === 0 || !elastic) return infeasibilities === 0;
    const tolerance = this.settings.minorFeasibilityTolerance;
    const within = (value: number, j: number): boolean =>
      this.elastic[j] !== 0 || (value >= this.lower[j] - tolerance && value <= this.upper[j] + tolerance);
    return this.iterate.x.every(within);
  }

  release(): void {
    this.solver.release();
    this.fullSpace.release();
  }

  private limited(changes: Partial<SparseQpSettings> | undefined): SparseQpSettings {
    const remaining = this.settings.iterationLimit - this.iterations;
    return { ...this.defaults, ...changes, iterationLimit: Math.min(remaining, changes?.iterationLimit ?? Infinity) };
  }

  private count(result: SparseQpResult): SparseQpResult {
    this.matrixChanged = false;
    this.iterations += result.iterations;
    this.degenerateSteps += result.degenerateSteps;
    return result;
  }

  private scaleColumns(count: number): void {
    const { columns, start, index, value } = this.matrix;
    const { scales } = this;
    const { objectiveRow } = this.model.problem;
    for (let j = 0; j < count; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) {
        // The objective row is in the gradient. Left empty here, it keeps its slack basic and its multiplier zero.
        value[k] *= index[k] === objectiveRow ? 0 : scales[j] / scales[columns + index[k]];
      }
    }
    this.matrixChanged = true;
  }

  /** A variable that the last solve left on a bound starts on it again, however the bound has moved. */
  private placeStart(): void {
    const { states, onBound, lower, upper, step, scales } = this;
    const { x } = this.iterate;
    for (let j = 0; j < x.length; j++) {
      const bound = states[j] === AT_UPPER ? upper[j] : lower[j];
      x[j] = onBound[j] && Number.isFinite(bound) ? bound : step[j] / scales[j];
    }
  }

  private takeAnswer(): void {
    const { states, onBound, lower, upper, step, scales, matrix } = this;
    const { x, multipliers } = this.iterate;
    for (let i = 0; i < matrix.rows; i++) this.multipliers[i] = multipliers[i] / scales[matrix.columns + i];
    for (let j = 0; j < x.length; j++) {
      step[j] = x[j] * scales[j];
      onBound[j] = Number(states[j] === AT_LOWER ? x[j] <= lower[j] : states[j] === AT_UPPER && x[j] >= upper[j]);
    }
  }
}
