// A program with no nonlinear part goes whole to the simplex method, with its presolve and dual iterations.
import type { SparseQpObserver } from '../sparse-qp/observer.js';
import { solveSparseQp } from '../sparse-qp/solve.js';
import {
  ELASTIC_LOWER,
  ELASTIC_UPPER,
  type Iterate,
  type SparseQpResult,
  type SparseQpStatus,
} from '../sparse-qp/types.js';
import { Model, Point } from './model.js';
import type { SparseSqpObserver } from './observer.js';
import { measure, type Measures } from './optimality.js';
import { failureOf, qpSettings } from './qp-settings.js';
import { violatedRows } from './result.js';
import type { SparseNlp, SparseNlpResult, SparseNlpStart, SparseSqpSettings, SparseSqpStatus } from './types.js';

function statusOf(status: SparseQpStatus): SparseSqpStatus {
  if (status === 'infeasible' || status === 'elastic-optimal') return 'linear-infeasible';
  return failureOf(status) ?? (status === 'optimal' ? 'optimal' : 'inaccurate');
}

function simplex(
  { n, m, columnStart, rowIndex, values, lower, upper, objectiveRow }: SparseNlp,
  settings: SparseSqpSettings,
  warm: boolean,
  iterate: Iterate,
  observer: SparseQpObserver | undefined,
): SparseQpResult {
  const matrix = { rows: m, columns: n, start: columnStart, index: rowIndex, value: values };
  const elastic = new Uint8Array(n + m).fill(ELASTIC_LOWER | ELASTIC_UPPER, n);
  return solveSparseQp(
    { matrix, lower, upper, cost: new Float64Array(0), objectiveRow, elastic },
    {
      ...qpSettings(settings),
      goal: settings.goal,
      scaleOption: settings.scaleOption,
      method: 'automatic',
      elasticMode: 'if-infeasible',
      elasticObjective: 'violations',
      optimalityTolerance: Math.min(settings.majorOptimalityTolerance, settings.minorOptimalityTolerance),
    },
    warm ? 'warm' : 'cold',
    iterate,
    observer,
  );
}

export function solveLinearProgram(
  problem: SparseNlp,
  start: SparseNlpStart,
  settings: SparseSqpSettings,
  observer: SparseSqpObserver,
): SparseNlpResult {
  const { n, m, values, objectiveRow } = problem;
  const model = new Model(problem);
  const point = new Point(model);
  const states = new Int32Array(n + m);
  const multipliers = new Float64Array(n + m);
  states.set(start.states.subarray(0, start.warm ? n + m : n));
  point.x.set(start.x.subarray(0, start.warm ? n + m : n));
  const iterate = { state: states, x: point.x, multipliers: new Float64Array(m), reducedCosts: multipliers };
  const judge = (): Measures => {
    const sign = { minimize: 1, maximize: -1, 'feasible-point': 0 }[settings.goal];
    model.updateRows(point);
    return measure(
      model,
      point,
      multipliers.map((cost, j) => (j === n + objectiveRow && j >= n ? 0 : sign * cost)),
      settings,
    );
  };
  const passes = ({ feasible, optimal }: Measures): boolean => feasible && optimal;

  // The whole simplex solve stands for the first major iteration.
  const barred = settings.majorIterationLimit === 0;
  const first = simplex(
    problem,
    barred ? { ...settings, iterationLimit: 0 } : settings,
    start.warm,
    iterate,
    observer.subproblem,
  );
  let result = first;
  // The tolerances were met by the scaled problem, and success is promised for the unscaled one.
  if (first.status === 'optimal' && !barred && !passes(judge())) {
    const rest = { ...settings, scaleOption: 0, iterationLimit: settings.iterationLimit - first.iterations };
    result = simplex(problem, rest, true, iterate, undefined);
    result = { ...result, scales: first.scales, iterations: first.iterations + result.iterations };
  }
  const measures = judge();
  const status = barred && result.status === 'iteration-limit' ? 'major-limit' : statusOf(result.status);
  return {
    status: status === 'optimal' && !passes(measures) ? 'inaccurate' : status,
    x: point.x,
    states,
    multipliers,
    superbasics: result.superbasics,
    nonlinearObjective: 0,
    linearObjective: model.linearObjective(point),
    ...violatedRows(model, point, result.infeasibilities > 0 ? 0 : m, settings),
    gradient: model.cost,
    matrixValues: values.slice(),
    scales: result.scales ?? new Float64Array(n + m).fill(1),
    unboundedVariable: result.unboundedVariable,
    feasibility: measures.feasibility,
    optimality: measures.optimality,
    majorIterations: 0,
    minorIterations: result.iterations,
    degenerateSteps: result.degenerateSteps,
    penaltyNorm: 0,
    objectiveCalls: 0,
    constraintCalls: 0,
  };
}
