// A program with no nonlinear part goes whole to the simplex method, with its presolve and dual iterations.
import { solveSparseQp } from '../sparse-qp/solve.js';
import { ELASTIC_LOWER, ELASTIC_UPPER, type SparseQpStatus } from '../sparse-qp/types.js';
import { Model, Point } from './model.js';
import type { SparseSqpObserver } from './observer.js';
import { measure } from './optimality.js';
import { failureOf, qpSettings } from './qp-settings.js';
import { violatedRows } from './result.js';
import type { SparseNlp, SparseNlpResult, SparseNlpStart, SparseSqpSettings, SparseSqpStatus } from './types.js';

function statusOf(status: SparseQpStatus): SparseSqpStatus {
  if (status === 'infeasible' || status === 'elastic-optimal') return 'linear-infeasible';
  return failureOf(status) ?? (status === 'optimal' ? 'optimal' : 'inaccurate');
}

export function solveLinearProgram(
  problem: SparseNlp,
  start: SparseNlpStart,
  settings: SparseSqpSettings,
  observer: SparseSqpObserver,
): SparseNlpResult {
  const { n, m, columnStart, rowIndex, values, lower, upper, objectiveRow } = problem;
  const model = new Model(problem);
  const point = new Point(model);
  const matrix = { rows: m, columns: n, start: columnStart, index: rowIndex, value: values };
  const elastic = new Uint8Array(n + m).fill(ELASTIC_LOWER | ELASTIC_UPPER, n);
  const states = new Int32Array(n + m);
  const multipliers = new Float64Array(n + m);
  states.set(start.states.subarray(0, start.warm ? n + m : n));
  point.x.set(start.x.subarray(0, start.warm ? n + m : n));
  const { goal, scaleOption, majorOptimalityTolerance, minorOptimalityTolerance } = settings;
  const result = solveSparseQp(
    { matrix, lower, upper, cost: new Float64Array(0), objectiveRow, elastic },
    {
      ...qpSettings(settings),
      goal,
      scaleOption,
      method: 'automatic',
      elasticMode: 'if-infeasible',
      elasticObjective: 'violations',
      optimalityTolerance: Math.min(majorOptimalityTolerance, minorOptimalityTolerance),
    },
    start.warm ? 'warm' : 'cold',
    { state: states, x: point.x, multipliers: new Float64Array(m), reducedCosts: multipliers },
    observer.subproblem,
  );
  const measures = measure(
    model,
    point,
    goal === 'maximize' ? multipliers.map((cost) => -cost) : multipliers,
    settings,
  );
  const status = statusOf(result.status);
  return {
    status: status === 'optimal' && !(measures.feasible && measures.optimal) ? 'inaccurate' : status,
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
    unboundedVariable: -1,
    feasibility: measures.feasibility,
    optimality: measures.optimality,
    majorIterations: 0,
    minorIterations: result.iterations,
    degenerateSteps: 0,
    penaltyNorm: 0,
    objectiveCalls: 0,
    constraintCalls: 0,
  };
}
