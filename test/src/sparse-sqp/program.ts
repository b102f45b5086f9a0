// Writes nonlinear programs as sums of small elements, solves them, and judges answers without the engine's help.
import { EPSILON } from '../../../src/precision.js';
import type { SparseSqpObserver } from '../../../src/sparse-sqp/observer.js';
import { solveSparseNlp } from '../../../src/sparse-sqp/solve.js';
import type { SparseNlp, SparseNlpResult, SparseNlpStart, SparseSqpSettings } from '../../../src/sparse-sqp/types.js';

/** A function of the variables `of`. It returns its value, followed by its partial derivatives. */
export interface Element {
  readonly of: readonly number[];
  readonly at: (...values: number[]) => number[];
}

export const element = (of: readonly number[], at: Element['at']): Element => ({ of, at });

export interface Row {
  readonly element?: Element;
  /** Pairs of a variable and its coefficient. */
  readonly linear?: readonly (readonly [number, number])[];
  readonly lower?: number;
  readonly upper?: number;
}

/** The rows with an element must come first. */
export interface Program {
  readonly x0: readonly number[];
  readonly lower?: readonly number[];
  readonly upper?: readonly number[];
  readonly objective?: readonly Element[];
  readonly cost?: readonly number[];
  readonly rows?: readonly Row[];
}

export const equal = (value: number) => ({ lower: value, upper: value });
export const dense = (...coefficients: number[]) => coefficients.map((a, j) => [j, a] as const);

const valueOf = ({ of, at }: Element, x: ArrayLike<number>) => at(...of.map((j) => x[j]));
const reach = (elements: readonly (Element | undefined)[]) =>
  elements.reduce((most, one) => Math.max(most, ...(one?.of ?? []).map((j) => j + 1)), 0);

/** The rows, with the objective row last. */
const rowsOf = ({ rows = [], cost = [] }: Program): Row[] => [...rows, { linear: dense(...cost) }];

export function build(program: Program): SparseNlp {
  const { x0, objective = [] } = program;
  const rows = rowsOf(program);
  const n = x0.length;
  const nonlinearRows = rows.filter((row) => row.element).length;
  const jacobianVariables = reach(rows.map((row) => row.element));
  const columns = x0.map(() => new Map<number, number>());
  rows.forEach((row, i) => {
    for (const j of row.element?.of ?? []) columns[j].set(i, 0);
    for (const [j, a] of row.linear ?? []) columns[j].set(i, a);
  });
  const entries = columns.flatMap((column, j) => [...column].map(([i, a]) => ({ i, j, a })));
  const jacobian = entries.filter(({ i, j }) => i < nonlinearRows && j < jacobianVariables);
  const columnStart = new Int32Array(n + 1);
  columns.forEach((column, j) => (columnStart[j + 1] = columnStart[j] + column.size));
  return {
    n,
    m: rows.length,
    columnStart,
    rowIndex: Int32Array.from(entries, ({ i }) => i),
    values: Float64Array.from(entries, ({ a }) => a),
    lower: Float64Array.from(
      [...x0.map((_, j) => program.lower?.[j]), ...rows.map((row) => row.lower)],
      (b) => b ?? -Infinity,
    ),
    upper: Float64Array.from(
      [...x0.map((_, j) => program.upper?.[j]), ...rows.map((row) => row.upper)],
      (b) => b ?? Infinity,
    ),
    nonlinearRows,
    objectiveVariables: reach(objective),
    jacobianVariables,
    objectiveRow: rows.length - 1,
    objective(x, values, gradient) {
      values[0] = 0;
      gradient.fill(0);
      for (const one of objective) {
        const parts = valueOf(one, x);
        values[0] += parts[0];
        one.of.forEach((j, k) => (gradient[j] += parts[k + 1]));
      }
      return 'ok';
    },
    constraints(x, values, derivatives) {
      const parts = rows.slice(0, nonlinearRows).map((row) => valueOf(row.element!, x));
      parts.forEach(([value], i) => (values[i] = value));
      jacobian.forEach(({ i, j, a }, e) => {
        const k = rows[i].element!.of.indexOf(j);
        values[i] += a * x[j];
        derivatives[e] = a + (k < 0 ? 0 : parts[i][k + 1]);
      });
      return 'ok';
    },
  };
}

export function settingsFor(problem: SparseNlp): SparseSqpSettings {
  const curved = problem.nonlinearRows > 0;
  const size = Math.max(problem.objectiveVariables, problem.jacobianVariables);
  const [root, precision] = [Math.sqrt(EPSILON), EPSILON ** 0.8];
  const check = { level: 'cheap', first: 0, last: problem.n } as const;
  return {
    ...{ goal: 'minimize', feasibleExit: false, gradientKnown: true, jacobianKnown: true },
    ...{ functionPrecision: precision, forwardInterval: Math.sqrt(precision), centralInterval: Math.cbrt(precision) },
    ...{ gradientCheck: check, jacobianCheck: check },
    ...{ majorFeasibilityTolerance: root, majorOptimalityTolerance: root },
    ...{ minorFeasibilityTolerance: root, minorOptimalityTolerance: root },
    ...{ majorIterationLimit: 1000, minorIterationLimit: 500, iterationLimit: 1e6 },
    ...{ superbasicsLimit: size + 1, reducedHessianDimension: size + 1, fullSpace: true },
    ...{ derivativeLineSearch: true, lineSearchTolerance: 0.9, majorStepLimit: 2, violationLimit: 10 },
    ...{ unboundedObjective: 1e15, unboundedStep: 1e20, elasticWeight: 100 },
    ...{ hessianMemory: size < 75 ? 'full' : 'limited', hessianUpdates: 20, hessianFrequency: 99_999_999 },
    ...{ scaleOption: curved ? 1 : 2, scaleTolerance: 0.9, crashOption: curved ? 0 : 3, crashTolerance: 0.1 },
    ...{ partialPrice: 1, pivotTolerance: EPSILON ** 0.67, checkFrequency: 60, expandFrequency: 10_000 },
    ...{ factorizationFrequency: 50, luFactorTolerance: 5, luUpdateTolerance: 5, luDensityTolerance: 0.6 },
    luSingularityTolerance: EPSILON ** 0.67,
  };
}

export interface Variation {
  readonly settings?: Partial<SparseSqpSettings>;
  readonly observer?: SparseSqpObserver;
  /** An earlier answer, for a warm start. */
  readonly from?: Pick<SparseNlpResult, 'x' | 'states' | 'multipliers'>;
  /** Replaces parts of the problem, such as its functions. */
  readonly change?: (problem: SparseNlp) => Partial<SparseNlp>;
}

export function solve(program: Program, { settings, observer, from, change }: Variation = {}): SparseNlpResult {
  const built = build(program);
  const problem = { ...built, ...change?.(built) };
  const { n, nonlinearRows } = problem;
  const start: SparseNlpStart = {
    warm: from !== undefined,
    x: from?.x ?? Float64Array.from(program.x0),
    states: from?.states ?? new Int32Array(n),
    multipliers: from?.multipliers.slice(n) ?? new Float64Array(nonlinearRows),
  };
  return solveSparseNlp(problem, start, { ...settingsFor(problem), ...settings }, observer);
}

export const objectiveOf = (result: SparseNlpResult) => result.nonlinearObjective + result.linearObjective;

/** The two documented measures, from the program's own elements and the answer's variables and row multipliers. */
export function errorsOf(program: Program, result: Pick<SparseNlpResult, 'x' | 'multipliers'>, sign = 1) {
  const { n, lower, upper } = build(program);
  const rows = program.rows ?? [];
  const x = [...result.x.subarray(0, n)];
  const costs = x.map((_, j) => program.cost?.[j] ?? 0);
  for (const one of program.objective ?? []) one.of.forEach((j, k) => (costs[j] += valueOf(one, x)[k + 1]));
  rows.forEach(({ element, linear = [] }, i) => {
    const pi = result.multipliers[n + i];
    const parts = element ? valueOf(element, x) : [0];
    element?.of.forEach((j, k) => (costs[j] -= pi * parts[k + 1]));
    for (const [j, a] of linear) costs[j] -= pi * a;
    x.push(linear.reduce((sum, [j, a]) => sum + a * x[j], parts[0]));
    costs.push(pi);
  });
  const largest = (values: number[]) => values.reduce((most, value) => Math.max(most, value), 0);
  const gaps = costs.map((d, j) => Math.abs(d) * Math.min(1, sign * d > 0 ? x[j] - lower[j] : upper[j] - x[j]));
  const piSize = costs.slice(n).reduce((sum, pi) => sum + Math.abs(pi), 0) / Math.sqrt(rows.length + 1);
  return {
    feasibility: largest(x.map((v, j) => Math.max(lower[j] - v, v - upper[j]))) / Math.max(1, largest(x.map(Math.abs))),
    optimality: largest(gaps) / Math.max(1, piSize),
  };
}
