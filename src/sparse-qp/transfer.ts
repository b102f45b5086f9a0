// Between the caller's problem and the tableau's, which is scaled, is a minimization, and has no row constants. The
// objective row is taken into the costs, and left empty.
import type { Tableau } from './tableau.js';
import { AT_LOWER, AT_UPPER, type BasisPoint, type Iterate, type SparseQpProblem } from './types.js';

export class Transfer {
  constructor(
    private readonly tableau: Tableau,
    private readonly problem: SparseQpProblem,
    private readonly scales: Float64Array,
    /** 1 to minimize, -1 to maximize and 0 for no objective. */
    readonly sign: number,
  ) {}

  loadProblem(): void {
    const { tableau, problem, scales, sign } = this;
    const { n, cost, lower, upper } = tableau;
    const { start, index, value } = problem.matrix;
    const { objectiveRow = -1 } = problem;
    const target = tableau.matrix.value;
    for (let j = 0, at = 0; j < n; j++) {
      let c = j < problem.cost.length ? problem.cost[j] : 0;
      for (let k = start[j], to = start[j + 1]; k < to; k++) {
        if (index[k] === objectiveRow) c += value[k];
        else target[at++] = (value[k] * scales[j]) / scales[n + index[k]];
      }
      cost[j] = sign * c * scales[j];
    }
    for (let j = 0; j < lower.length; j++) {
      lower[j] = this.inward(j, problem.lower[j]);
      upper[j] = this.inward(j, problem.upper[j]);
    }
  }

  /** Reads the first `count` values. One that is not finite is no guide, and counts as zero. */
  loadValues(x: Float64Array, count: number): void {
    const { lower, upper } = this.problem;
    for (let j = 0; j < count; j++) {
      this.tableau.x[j] = this.inward(j, Number.isFinite(x[j]) ? x[j] : Math.min(Math.max(0, lower[j]), upper[j]));
    }
  }

  /** Writes a scaled point and its states in the caller's terms. */
  storePoint(state: Uint8Array, x: Float64Array, point: BasisPoint): void {
    const { tableau, problem, scales } = this;
    const { n, lower, upper } = tableau;
    const { rowConstant, objectiveRow = -1 } = problem;
    for (let j = 0; j < x.length; j++) {
      const nonbasic = state[j] <= AT_UPPER;
      point.state[j] = !nonbasic ? state[j] : x[j] >= upper[j] && upper[j] > lower[j] ? AT_UPPER : AT_LOWER;
      point.x[j] = x[j] * scales[j] + (rowConstant && j >= n ? rowConstant[j - n] : 0);
      if (nonbasic && x[j] === lower[j]) point.x[j] = problem.lower[j];
      else if (nonbasic && x[j] === upper[j]) point.x[j] = problem.upper[j];
    }
    if (objectiveRow < 0) return;
    const { start, index, value } = problem.matrix;
    let sum = rowConstant ? rowConstant[objectiveRow] : 0;
    for (let j = 0; j < n; j++) {
      for (let k = start[j]; k < start[j + 1]; k++) if (index[k] === objectiveRow) sum += value[k] * point.x[j];
    }
    point.x[n + objectiveRow] = sum;
  }

  /** `optimizing` says whether the duals are those of the objective, and so take its sign. */
  storeDuals({ multipliers, reducedCosts }: Iterate, optimizing: boolean): void {
    const { tableau, scales } = this;
    const { m, n, reduced } = tableau;
    const { objectiveRow = -1 } = this.problem;
    const sign = optimizing && this.sign < 0 ? -1 : 1;
    // Adding 0 turns a negative zero into a positive one.
    for (let i = 0; i < m; i++) multipliers[i] = (sign * tableau.multipliers.values[i]) / scales[n + i] + 0;
    for (let j = 0; j < n + m; j++) reducedCosts[j] = (sign * reduced[j]) / scales[j] + 0;
    if (optimizing && this.sign !== 0 && objectiveRow >= 0)
      multipliers[objectiveRow] = reducedCosts[n + objectiveRow] = -1;
  }

  private inward(j: number, value: number): number {
    const { rowConstant } = this.problem;
    const { n } = this.tableau;
    return (rowConstant && j >= n ? value - rowConstant[j - n] : value) / this.scales[j];
  }
}
