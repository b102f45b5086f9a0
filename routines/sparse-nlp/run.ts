// One solve, from checked arguments to the engine's result.
import { engineBounds, engineMatrix } from '../../compat/sparse/convert.js';
import { variableNames } from '../../compat/sparse/names.js';
import type { SparseSolution } from '../../compat/sparse/solution.js';
import type { SparseSqpObserver } from '../../src/sparse-sqp/observer.js';
import { solveSparseNlp } from '../../src/sparse-sqp/solve.js';
import type { SparseNlpPoint, SparseNlpResult, SparseNlpStart } from '../../src/sparse-sqp/types.js';
import type { SparseMatrix } from '../../src/sparse/matrix.js';
import { Stages, type UserFunctions } from './functions.js';
import { forEachJacobianElement, nonlinearVariables, startLength, type Model, type Start } from './model.js';
import { engineSettings, type NlpOptions } from './settings.js';

function engineStart(model: Model, { warm, ...given }: Start): SparseNlpStart {
  const [x, states] = [new Float64Array(model.n + model.m), new Int32Array(model.n + model.m)];
  for (let j = startLength(model, warm) - 1; j >= 0; j--) {
    x[j] = given.x[j];
    states[j] = given.states[j];
  }
  return { warm, x, states, multipliers: Float64Array.from(given.multipliers) };
}

/** The nonlinear and linear parts of the objective together. */
export function wholeObjective(point: SparseNlpPoint): number {
  return point.nonlinearObjective + point.linearObjective;
}

export class Run<Options extends NlpOptions = NlpOptions> {
  readonly model: Model;
  readonly options: Options;
  readonly matrix: SparseMatrix;
  /** The problem as the listings and basis files see it. */
  readonly problem: SparseSolution['problem'] & ReturnType<typeof engineBounds>;

  constructor(model: Model, options: Options, name: string = '') {
    this.model = model;
    this.options = options;
    this.matrix = engineMatrix(model);
    this.problem = {
      name,
      n: model.n,
      m: model.m,
      ...engineBounds({ ...model, infinity: options.infiniteBound }),
      nameOf: variableNames(model.n, model.names),
      objectiveRow: Math.max(model.objectiveRow, 0) - 1,
      nonlinear: nonlinearVariables(model),
      superbasicsLimit: options.superbasicsLimit,
    };
  }

  /**
   * Solves, leaves the last Jacobian in the model's values, and makes the last call of each function, whose `nstate` is
   * 2 more than `codeOf` the result. A function that has refused to go on is not called again.
   */
  solve(
    functions: UserFunctions,
    start: Start,
    observer: SparseSqpObserver,
    codeOf: (result: SparseNlpResult) => number,
  ): SparseNlpResult {
    const { model, matrix, problem } = this;
    const [objective, constraints] = [new Stages(functions.objective), new Stages(functions.constraints)];
    const nlp = {
      n: model.n,
      m: model.m,
      columnStart: matrix.start,
      rowIndex: matrix.index,
      values: matrix.value,
      lower: problem.lower,
      upper: problem.upper,
      nonlinearRows: model.nonlinearRows,
      objectiveVariables: model.objectiveVariables,
      jacobianVariables: model.jacobianVariables,
      objectiveRow: problem.objectiveRow,
      objective: objective.call,
      constraints: constraints.call,
    };
    const result = solveSparseNlp(nlp, engineStart(model, start), engineSettings(this.options), observer);
    forEachJacobianElement(model, (k) => (model.values[k] = result.matrixValues[k]));
    if (result.status !== 'stopped' && result.status !== 'undefined') {
      for (const stages of [constraints, objective]) stages.callLast(result.x, 2 + codeOf(result));
    }
    return result;
  }

  /** A result as the listings take it. */
  solution({ x, states, multipliers, scales }: SparseNlpResult): SparseSolution {
    const { goal, minorFeasibilityTolerance, majorOptimalityTolerance } = this.options;
    return {
      problem: this.problem,
      x,
      states,
      scales,
      reducedCosts: multipliers,
      sign: goal === 'Maximize' ? -1 : 1,
      feasibilityTolerance: minorFeasibilityTolerance,
      optimalityTolerance: majorOptimalityTolerance,
    };
  }
}
