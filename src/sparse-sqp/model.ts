// The structure of the program, and the points at which it has been evaluated.
import type { SparseNlp } from './types.js';

/** A point with the functions and their derivatives. All of it is unscaled, and has the signs of the problem. */
export class Point {
  /** [n + m]: the variables, then the values of the rows. */
  readonly x: Float64Array;
  /** [1]: f. */
  readonly objective = new Float64Array(1);
  readonly gradient: Float64Array;
  /** F, without the linear terms of its rows. */
  readonly constraints: Float64Array;
  readonly jacobian: Float64Array;

  constructor({ problem, jacobianRow }: Model) {
    this.x = new Float64Array(problem.n + problem.m);
    this.gradient = new Float64Array(problem.objectiveVariables);
    this.constraints = new Float64Array(problem.nonlinearRows);
    this.jacobian = new Float64Array(jacobianRow.length);
  }
}

export class Model {
  readonly problem: SparseNlp;
  /** How many leading variables occur in either nonlinear function. */
  readonly nonlinearVariables: number;
  /** The pattern of the packed Jacobian, by columns. */
  readonly jacobianStart: Int32Array;
  readonly jacobianRow: Int32Array;
  /** [n]: the objective row. */
  readonly cost: Float64Array;
  /** [n]: where the constant entries of each column of the matrix begin. */
  private readonly constantStart: Int32Array;
  /** The sum of the squares of the constant entries in each nonlinear row. */
  private readonly constantSquares: Float64Array;

  constructor(problem: SparseNlp) {
    const { n, columnStart, rowIndex, values, nonlinearRows, jacobianVariables, objectiveRow } = problem;
    this.problem = problem;
    this.nonlinearVariables = Math.max(problem.objectiveVariables, jacobianVariables);
    this.constantStart = columnStart.slice(0, n);
    this.jacobianStart = new Int32Array(jacobianVariables + 1);
    for (let j = 0; j < jacobianVariables; j++) {
      let k = columnStart[j];
      while (k < columnStart[j + 1] && rowIndex[k] < nonlinearRows) k++;
      this.constantStart[j] = k;
      this.jacobianStart[j + 1] = this.jacobianStart[j] + k - columnStart[j];
    }
    this.jacobianRow = new Int32Array(this.jacobianStart[jacobianVariables]);
    this.gather(rowIndex, this.jacobianRow);
    this.cost = new Float64Array(n);
    this.constantSquares = new Float64Array(nonlinearRows);
    for (let j = 0; j < n; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        if (rowIndex[k] === objectiveRow) this.cost[j] = values[k];
        if (rowIndex[k] < nonlinearRows && j >= jacobianVariables) this.constantSquares[rowIndex[k]] += values[k] ** 2;
      }
    }
  }

  /** Copies the Jacobian's share of an array that is laid out like the matrix. */
  gather(entries: Float64Array | Int32Array, packed: Float64Array | Int32Array): void {
    const { jacobianStart } = this;
    const { columnStart, jacobianVariables } = this.problem;
    for (let j = 0; j < jacobianVariables; j++) {
      for (let e = jacobianStart[j], k = columnStart[j]; e < jacobianStart[j + 1]; e++, k++) packed[e] = entries[k];
    }
  }

  /** Puts a packed Jacobian in its places among the values of the matrix. */
  scatter(jacobian: Float64Array, values: Float64Array): void {
    const { jacobianStart } = this;
    const { columnStart, jacobianVariables } = this.problem;
    for (let j = 0; j < jacobianVariables; j++) {
      for (let e = jacobianStart[j], k = columnStart[j]; e < jacobianStart[j + 1]; e++, k++) values[k] = jacobian[e];
    }
  }

  /** Computes the values of the rows from the variables and F. */
  updateRows({ x, constraints }: Point): void {
    const { n, columnStart, rowIndex, values } = this.problem;
    const { constantStart } = this;
    x.fill(0, n).set(constraints, n);
    for (let j = 0; j < n; j++) {
      const value = x[j];
      for (let k = constantStart[j]; k < columnStart[j + 1]; k++) x[n + rowIndex[k]] += values[k] * value;
    }
  }

  linearObjective({ x }: Point): number {
    const { n, objectiveRow } = this.problem;
    return objectiveRow < 0 ? 0 : x[n + objectiveRow];
  }

  /** Sets the first n elements of `result` to `sign` times the gradient of the whole objective. */
  wholeGradient({ gradient }: Point, sign: number, result: Float64Array): void {
    const { cost } = this;
    for (let j = 0; j < cost.length; j++) result[j] = sign * cost[j];
    for (let j = 0; j < gradient.length; j++) result[j] += sign * gradient[j];
  }

  /** Sets `result` [n + m] to (g - A'pi, pi), with the Jacobian of `point` in A and g as in `wholeGradient`. */
  reducedCosts(point: Point, sign: number, pi: Float64Array, result: Float64Array): void {
    const { n, columnStart, rowIndex, values } = this.problem;
    const { constantStart } = this;
    this.wholeGradient(point, sign, result);
    this.addTransposed(point.jacobian, -1, pi, result);
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let k = constantStart[j]; k < columnStart[j + 1]; k++) sum += values[k] * pi[rowIndex[k]];
      result[j] -= sum;
    }
    result.set(pi, n);
  }

  /** The sum of the squares in each nonlinear row of the matrix, with this Jacobian in place. */
  squaredRowLengths(jacobian: Float64Array, result: Float64Array): void {
    const { jacobianRow } = this;
    result.set(this.constantSquares);
    for (let e = 0; e < jacobian.length; e++) result[jacobianRow[e]] += jacobian[e] ** 2;
  }

  /** result += factor J v. */
  addProduct(jacobian: Float64Array, factor: number, v: Float64Array, result: Float64Array): void {
    const { jacobianStart, jacobianRow } = this;
    for (let j = 0; j + 1 < jacobianStart.length; j++) {
      const value = factor * v[j];
      for (let e = jacobianStart[j]; e < jacobianStart[j + 1]; e++) result[jacobianRow[e]] += jacobian[e] * value;
    }
  }

  /** result += factor J'w. */
  addTransposed(jacobian: Float64Array, factor: number, w: Float64Array, result: Float64Array): void {
    const { jacobianStart, jacobianRow } = this;
    for (let j = 0; j + 1 < jacobianStart.length; j++) {
      let sum = 0;
      for (let e = jacobianStart[j]; e < jacobianStart[j + 1]; e++) sum += jacobian[e] * w[jacobianRow[e]];
      result[j] += factor * sum;
    }
  }

  /** How far `value` lies outside the bounds of variable or row j. */
  violation(j: number, value: number): number {
    return Math.max(0, this.problem.lower[j] - value, value - this.problem.upper[j]);
  }

  /** The nearest value within the bounds of variable or row j. */
  clamp(j: number, value: number): number {
    return Math.min(this.problem.upper[j], Math.max(this.problem.lower[j], value));
  }
}
