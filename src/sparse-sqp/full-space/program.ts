// A subproblem in the form that the full-space methods take:
//
//   minimize c'x + x'Hx / 2   subject to   B x = 0,   lower <= x <= upper,   where B = (A  -I  E  -E).
//
// E has a unit column for each elastic row. A point holds x and then y = -pi, so that the matrix K = (H B'; B 0) of its
// optimality conditions is symmetric.
import { addScaled } from '../../kernels/vector.js';
import type { SparseMatrix } from '../../sparse/matrix.js';
import type { StructuredHessian } from '../hessian/hessian.js';

/** The arrays of the subproblem, whose values change between solves. */
export interface SubproblemData {
  readonly matrix: SparseMatrix;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
}

export interface Terms {
  readonly hessian: StructuredHessian;
  /** The price of a unit of violation in an elastic row. */
  readonly elasticWeight: number;
  readonly iterationLimit: number;
  readonly feasibilityTolerance: number;
  readonly optimalityTolerance: number;
}

export class Program {
  readonly matrix: SparseMatrix;
  /** The lengths of x and of a point. */
  readonly variables: number;
  readonly size: number;
  /** The first variable of the columns E. */
  readonly firstViolation: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly cost: Float64Array;
  /** The row and the value of the one entry in each column after those of A. */
  readonly unitRow: Int32Array;
  readonly unitSign: Int8Array;

  /** The elastic rows are the leading ones. */
  constructor(
    private readonly data: SubproblemData,
    elasticRows: number,
    public terms: Terms,
  ) {
    const { rows: m, columns: n } = (this.matrix = data.matrix);
    this.variables = n + m + 2 * elasticRows;
    this.firstViolation = n + m;
    this.size = this.variables + m;
    this.lower = new Float64Array(this.variables);
    this.upper = new Float64Array(this.variables).fill(Infinity);
    this.cost = new Float64Array(this.variables);
    this.unitRow = new Int32Array(this.variables - n).map((_, k) => (k < m ? k : (k - m) % elasticRows));
    this.unitSign = new Int8Array(this.variables - n).fill(-1).fill(1, m, m + elasticRows);
  }

  load(terms: Terms): void {
    const { lower, upper, cost } = this.data;
    this.terms = terms;
    this.lower.set(lower);
    this.upper.set(upper);
    this.cost.fill(terms.elasticWeight, lower.length).set(cost);
  }

  /** Sets an infinite barrier for each fixed variable, and none for the others. */
  holdFixed(barrier: Float64Array): void {
    const { lower, upper } = this;
    for (let j = 0; j < barrier.length; j++) barrier[j] = lower[j] === upper[j] ? Infinity : 0;
  }

  /** product = K v. */
  multiply(v: Float64Array, product: Float64Array): void {
    const { hessian } = this.terms;
    product.fill(0, hessian.size);
    hessian.multiply(v.subarray(0, hessian.size), product.subarray(0, hessian.size));
    this.addMatrixTerms(v, product);
    this.addUnitTerms(v, product);
  }

  /** Sets `result` to the reduced costs at a point, and then its errors in the rows. */
  residuals(point: Float64Array, result: Float64Array): void {
    this.multiply(point, result);
    addScaled(this.variables, result, 1, this.cost, result);
  }

  private addMatrixTerms(v: Float64Array, product: Float64Array): void {
    const { variables } = this;
    const { columns, start, index, value } = this.matrix;
    for (let j = 0; j < columns; j++) {
      const xj = v[j];
      let sum = product[j];
      for (let k = start[j], end = start[j + 1]; k < end; k++) {
        const row = variables + index[k];
        sum += value[k] * v[row];
        product[row] += value[k] * xj;
      }
      product[j] = sum;
    }
  }

  private addUnitTerms(v: Float64Array, product: Float64Array): void {
    const { variables, unitRow, unitSign } = this;
    const { columns } = this.matrix;
    for (let k = 0; k < unitRow.length; k++) {
      const row = variables + unitRow[k];
      product[columns + k] = unitSign[k] * v[row];
      product[row] += unitSign[k] * v[columns + k];
    }
  }
}
