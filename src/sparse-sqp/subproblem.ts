// The quadratic subproblem at a point x, in terms of the step d:
//
//   minimize g'd + d'Hd / 2   subject to   lower <= (x + d, rows(x) + A d) <= upper.
//
// It is the only part of the method that is scaled. Each solve starts from the basis of the one before.
import type { IterationRecord, SparseQpObserver } from '../sparse-qp/observer.js';
import { computeScales } from '../sparse-qp/scaling.js';
import { SparseQpSolver } from '../sparse-qp/solver.js';
import { AT_LOWER, AT_UPPER, ELASTIC_LOWER, ELASTIC_UPPER } from '../sparse-qp/types.js';
import type { BasisPoint, HessianOperator, Iterate, SparseQpResult, SparseQpSettings } from '../sparse-qp/types.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import type { Direction } from './merit.js';
import type { Model, Point } from './model.js';
import { qpSettings } from './qp-settings.js';
import type { SparseSqpSettings } from './types.js';

/** What distinguishes one solve from another. */
export interface Request {
  readonly hessian?: HessianOperator;
  readonly settings?: Partial<SparseQpSettings>;
  /** Whether the states are hints for a crash. */
  readonly cold?: boolean;
  /** Whether to look for columns that can take the place of basic slacks. */
  readonly crashRows?: boolean;
}

export class Subproblem implements Direction {
  /** [n + m]: a variable of the problem is its scale times that of the subproblem. */
  readonly scales: Float64Array;
  readonly states: Int32Array;
  /** Unscaled. On entry to a solve, where the superbasic variables start. */
  readonly step: Float64Array;
  readonly multipliers: Float64Array;
  /** [n + m]: which nonbasic variables are on the bound that their state names, rather than held between bounds. */
  readonly onBound: Uint8Array;
  iterations = 0;
  degenerateSteps = 0;
  private readonly model: Model;
  private readonly settings: SparseSqpSettings;
  private readonly observer: SparseQpObserver | undefined;
  private readonly defaults: SparseQpSettings;
  private readonly solver: SparseQpSolver;
  private readonly matrix: SparseMatrix;
  private readonly lower: Float64Array;
  private readonly upper: Float64Array;
  /** [n]: the scaled gradient. */
  readonly cost: Float64Array;
  private readonly elastic: Uint8Array;
  private readonly iterate: Iterate;
  private origin: Float64Array;
  private matrixChanged = true;

  constructor(model: Model, settings: SparseSqpSettings, observer: SparseQpObserver | undefined) {
    const { n, m, columnStart, rowIndex, values, jacobianVariables } = model.problem;
    const vector = (): Float64Array => new Float64Array(n + m);
    this.model = model;
    this.settings = settings;
    this.observer = observer;
    this.defaults = qpSettings(settings);
    this.solver = new SparseQpSolver(observer && this.counting(observer));
    this.scales = vector().fill(1);
    this.states = new Int32Array(n + m);
    this.onBound = new Uint8Array(n + m);
    this.origin = this.step = vector();
    this.multipliers = new Float64Array(m);
    this.matrix = { rows: m, columns: n, start: columnStart, index: rowIndex, value: values.slice() };
    if (jacobianVariables > 0) model.scatter(new Float64Array(model.jacobianRow.length), this.matrix.value);
    this.lower = vector();
    this.upper = vector();
    this.cost = new Float64Array(n);
    this.elastic = new Uint8Array(n + m);
    this.iterate = { state: this.states, x: vector(), multipliers: new Float64Array(m), reducedCosts: vector() };
  }

  /** Chooses the scales, from the matrix with the Jacobian of `point`, leaving out some leading rows and columns. */
  chooseScales(point: Point, option: number, fixedRows: number, fixedColumns: number): void {
    const { values, lower, upper } = this.model.problem;
    const { matrix } = this;
    matrix.value.set(values);
    this.model.scatter(point.jacobian, matrix.value);
    const tolerance = this.settings.scaleTolerance;
    const report = computeScales(matrix, lower, upper, { option, tolerance, fixedRows, fixedColumns });
    this.scales.set(report.scales);
    this.scaleColumns(matrix.columns);
    this.observer?.scaled?.(report);
  }

  /** Takes the bounds and the gradient, times `sign`, from `point`; and the Jacobian, if there is one. */
  linearize(point: Point, sign: number): void {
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
    model.scatter(point.jacobian, this.matrix.value);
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

  /** Leaves in `step` what remains of it after a move of `alpha`: the next solve starts from the last one's answer. */
  advance(alpha: number): void {
    const remainder = Math.max(0, 1 - alpha);
    for (let j = 0; j < this.step.length; j++) this.step[j] *= remainder;
  }

  solve({ hessian, settings, cold = false, crashRows = false }: Request): SparseQpResult {
    const { matrix, lower, upper, cost, elastic, iterate, scales, step } = this;
    const remaining = this.settings.iterationLimit - this.iterations;
    const iterationLimit = Math.min(remaining, settings?.iterationLimit ?? Infinity);
    this.placeStart();
    const result = this.solver.solve(
      { matrix, lower, upper, cost, hessian, elastic },
      { ...this.defaults, ...settings, iterationLimit },
      cold ? 'cold' : 'warm',
      iterate,
      { matrix: !this.matrixChanged, crashRows },
    );
    this.matrixChanged = false;
    this.iterations += result.iterations;
    this.degenerateSteps += 0;
    for (let j = 0; j < step.length; j++) step[j] = iterate.x[j] * scales[j];
    for (let i = 0; i < matrix.rows; i++) this.multipliers[i] = iterate.multipliers[i] / scales[matrix.columns + i];
    this.noteBounds();
    return result;
  }

  /** As `solve`, but stops `limit` iterations after the bounds that are not elastic have been met. */
  solveWithin(limit: number, request: Request): SparseQpResult {
    const within = (iterationLimit: number, first: boolean): SparseQpResult =>
      this.solve({
        ...(first ? request : { hessian: request.hessian }),
        settings: { ...request.settings, iterationLimit },
      });
    let result = within(limit, true);
    for (let allowance = limit; result.status === 'iteration-limit' && !this.exhausted; allowance *= 2) {
      const feasible = this.meetsHardBounds(result);
      if (feasible && allowance === limit) break;
      result = within(feasible ? limit : allowance, false);
      if (feasible) break;
    }
    return result;
  }

  /**
   * The unscaled step that brings the nonbasic variables of the last solve to their places and moves no superbasic one;
   * or nothing, if that step is not feasible.
   */
  stepToWorkingSet(): Float64Array | undefined {
    const { matrix, lower, upper, cost, scales, states, iterate } = this;
    const x = iterate.x.map((value, j) => (this.onBound[j] ? value : 0));
    const answer = { ...iterate, state: states.slice(), x };
    const settings = { ...this.defaults, goal: 'feasible-point', iterationLimit: 0 } as const;
    const result = this.solver.solve({ matrix, lower, upper, cost }, settings, 'warm', answer, { matrix: true });
    return result.infeasibilities === 0 ? x.map((value, j) => value * scales[j]) : undefined;
  }

  /** Whether all the minor iterations allowed have been used. */
  get exhausted(): boolean {
    return this.iterations >= this.settings.iterationLimit;
  }

  release(): void {
    this.solver.release();
  }

  private meetsHardBounds({ infeasibilities, elastic }: SparseQpResult): boolean {
    if (infeasibilities === 0 || !elastic) return infeasibilities === 0;
    const tolerance = this.settings.minorFeasibilityTolerance;
    const within = (value: number, j: number): boolean =>
      this.elastic[j] !== 0 || (value >= this.lower[j] - tolerance && value <= this.upper[j] + tolerance);
    return this.iterate.x.every(within);
  }

  private scaleColumns(count: number): void {
    const { columns, start, index, value } = this.matrix;
    const { scales } = this;
    for (let j = 0; j < count; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) value[k] *= scales[j] / scales[columns + index[k]];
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

  private noteBounds(): void {
    const { states, onBound, lower, upper } = this;
    const { x } = this.iterate;
    for (let j = 0; j < x.length; j++) {
      onBound[j] = Number(states[j] === AT_LOWER ? x[j] <= lower[j] : states[j] === AT_UPPER && x[j] >= upper[j]);
    }
  }

  /** Gives the solver's counts as totals over all the subproblems. */
  private counting(observer: SparseQpObserver): SparseQpObserver {
    let factorizations = 0;
    const counting: SparseQpObserver = { crashed: observer.crashed?.bind(observer) };
    if (observer.factorized) {
      counting.factorized = (report) =>
        observer.factorized?.({ ...report, count: ++factorizations, iteration: this.iterations + report.iteration });
    }
    if (observer.iterated) {
      counting.iterated = (count, progress) => {
        const iteration = this.iterations + count;
        const record = (): IterationRecord => ({ ...progress.record(), iteration });
        observer.iterated?.(iteration, { record, snapshot: () => this.unscaled(progress.snapshot()) });
      };
    }
    return counting;
  }

  /** Turns a scaled step into a point of the problem. */
  private unscaled({ state, x }: BasisPoint): BasisPoint {
    return { state, x: x.map((value, j) => this.origin[j] + value * this.scales[j]) };
  }
}
