// Presents the iterate in the caller's terms: during the solve to the observer, and at its end.
import { AT_LOWER, AT_UPPER, BASIC, SUPERBASIC } from '../sparse-qp/types.js';
import type { Model, Point } from './model.js';
import { noNotes, type Run } from './run.js';
import type { SparseNlpPoint, SparseNlpResult, SparseSqpSettings, SparseSqpStatus } from './types.js';

/** Reports each iterate once, however often its subproblem is solved; and again if a later solve is the `last`. */
export function reportMajor(run: Run, last: boolean): void {
  const { observer, functions, subproblem, merit, lastQp } = run;
  if (run.reportedMajor === run.majors && !last) return;
  observer.major?.({
    ...run.measures,
    major: run.majors,
    minors: subproblem.iterations - run.reportedMinors,
    totalMinors: subproblem.iterations,
    step: run.lastStep,
    objectiveCalls: functions.objectiveCalls,
    constraintCalls: functions.constraintCalls,
    merit: (functions.sign || 1) * (functions.usesConstraints ? merit.value(run.point, 0) : functions.value(run.point)),
    superbasics: lastQp?.superbasics ?? 0,
    penaltyNorm: merit.penaltyNorm,
    factorSize: lastQp?.factorLength ?? 0,
    swaps: lastQp?.swaps ?? 0,
    condition: lastQp?.hessianCondition ?? 0,
    notes: { ...run.notes, centralDifferences: functions.central },
    snapshot: () => snapshot(run),
    matrixValues: () => matrixValues(run),
  });
  run.reportedMajor = run.majors;
  run.reportedMinors = subproblem.iterations;
  run.notes = noNotes();
}

function snapshot(run: Run): SparseNlpPoint {
  const { model, point } = run;
  const { m, nonlinearRows } = model.problem;
  const states = finalStates(run);
  return {
    x: point.x.slice(),
    states,
    multipliers: statedMultipliers(run),
    superbasics: states.reduce((count, state) => count + Number(state === SUPERBASIC), 0),
    nonlinearObjective: run.evaluated && run.functions.usesObjective ? point.objective[0] : 0,
    linearObjective: model.linearObjective(point),
    ...violatedRows(model, point, run.measures.feasible ? m : run.evaluated ? 0 : nonlinearRows, run.settings),
  };
}

function matrixValues({ model, point, evaluated }: Run): Float64Array {
  const values = model.problem.values.slice();
  if (evaluated) model.scatter(point.jacobian, values);
  return values;
}

export function resultOf(run: Run, status: SparseSqpStatus): SparseNlpResult {
  const { model, point, subproblem, functions, measures } = run;
  // A first evaluation that was cut short may have left anything in these.
  if (!run.evaluated) [point.gradient, point.jacobian].forEach((derivatives) => derivatives.fill(0));
  const gradient = new Float64Array(model.problem.n);
  model.wholeGradient(point, 1, gradient);
  return {
    ...snapshot(run),
    status,
    gradient,
    matrixValues: matrixValues(run),
    scales: subproblem.scales,
    unboundedVariable: status === 'unbounded' ? run.unboundedVariable : -1,
    feasibility: measures.feasibility,
    optimality: measures.optimality,
    majorIterations: run.majors,
    minorIterations: subproblem.iterations,
    degenerateSteps: subproblem.degenerateSteps,
    penaltyNorm: run.merit.penaltyNorm,
    objectiveCalls: functions.objective.calls,
    constraintCalls: functions.constraints.calls,
  };
}

/** The states of the last subproblem; or, if there has been none, the hints of a cold start turned into a basis. */
function finalStates({ model, subproblem, point, basis }: Run): Int32Array {
  const { n, upper } = model.problem;
  if (basis !== 'cold') return subproblem.basis();
  return subproblem.states.map((hint, j) => {
    if (j >= n) return BASIC;
    return hint === SUPERBASIC ? hint : point.x[j] === upper[j] ? AT_UPPER : AT_LOWER;
  });
}

/** Undoes the change of sign that turned a maximum into a minimum. */
function statedMultipliers({ model, point, subproblem, functions, evaluated }: Run): Float64Array {
  const { n, objectiveRow } = model.problem;
  const weight = evaluated ? Math.abs(functions.sign) : 0;
  const pi = subproblem.multipliers.map((multiplier) => (weight === 0 ? multiplier : functions.sign * multiplier));
  const multipliers = new Float64Array(point.x.length);
  model.reducedCosts(point, weight, pi, multipliers);
  if (objectiveRow >= 0 && weight > 0) multipliers[n + objectiveRow] = -1;
  return multipliers;
}

/** Counts and adds the violations beyond the tolerances, among the rows from `first` on. */
export function violatedRows(
  model: Model,
  { x }: Point,
  first: number,
  { minorFeasibilityTolerance, majorFeasibilityTolerance }: SparseSqpSettings,
): Pick<SparseNlpPoint, 'infeasibilities' | 'infeasibilitySum'> {
  const { n, m, nonlinearRows } = model.problem;
  const totals = { infeasibilities: 0, infeasibilitySum: 0 };
  for (let i = first; i < m; i++) {
    const violation = model.violation(n + i, x[n + i]);
    if (violation <= Math.min(minorFeasibilityTolerance, i < nonlinearRows ? majorFeasibilityTolerance : 1)) continue;
    totals.infeasibilities++;
    totals.infeasibilitySum += violation;
  }
  return totals;
}
