// Steepest-edge weights: Goldfarb and Reid, "A practicable steepest-edge simplex algorithm", Mathematical Programming 12
// (1977). The weight of a constraint is |p|^2 for the shortest p that moves it by 1 and no other in the working set, so
// its multiplier over the root of its weight is the slope along that edge.
import { dot } from '../kernels/vector.js';
import { solveMultipliers } from './evaluate.js';
import { FREE } from './types.js';
import type { Workspace } from './workspace.js';

/** Weights cost about as much as a factorization, so they are computed only after this many deletions without them. */
const PATIENCE = 20;
/** The relative error at which the recurred weights are thrown away. */
const DRIFT = 0.5;

export class EdgeWeights {
  /** Absent while the multipliers are to be compared as they are. */
  weights: Float64Array | undefined;
  private deletions = 0;

  constructor(private readonly w: Workspace) {}

  discard(): void {
    this.weights = undefined;
    this.deletions = 0;
  }

  /** To be called just before constraint j joins the working set. Loads its normal. */
  adding(j: number): void {
    this.w.set.loadNormal(j);
    if (this.weights) this.weights[j] = this.shift(this.weights, j, 1);
  }

  /** To be called just after constraint j has left the working set. */
  deleted(j: number): void {
    const { w, weights } = this;
    if (weights) {
      w.set.loadNormal(j);
      const exact = this.shift(weights, j, -1);
      if (!(Math.abs(weights[j] - exact) <= DRIFT * exact)) this.discard();
    } else if (w.set.rowCount > 0 && ++this.deletions >= PATIENCE) {
      this.weights = this.compute();
    }
  }

  /** Adds or takes away the part of the weights that is due to the loaded constraint j, and returns its own. */
  private shift(weights: Float64Array, j: number, sign: number): number {
    const { n, m, set, rows, norms, variableWork: normal, constraintWork: parts } = this.w;
    const own = 1 / dot(set.nullity, set.normalZ, set.normalZ);
    if (j < n) normal.fill(0)[j] = 1;
    else normal.set(rows.subarray((j - n) * n, (j - n + 1) * n));
    solveMultipliers(this.w, normal, parts);
    for (let k = 0; k < n + m; k++) {
      if (parts[k] !== 0)
        weights[k] = Math.max(weights[k] + sign * own * parts[k] * parts[k], 1 / (norms[k] * norms[k]));
    }
    return own;
  }

  /** The edge of a row is Y T^-T e. That of a bound is e, less the move in Y that keeps the rows where they are. */
  private compute(): Float64Array {
    const { n, m, set, rows, kernels, reducedWork: edge } = this.w;
    const { active, rowCount, state } = set;
    const weights = new Float64Array(n + m);
    for (let j = 0; j < n + m; j++) {
      if (state[j] <= FREE) continue;
      for (let k = 0; k < rowCount; k++) edge[k] = j < n ? rows[active[k] * n + j] : Number(active[k] === j - n);
      kernels.solveUpperTransposed(rowCount, set.t, set.ldt, edge);
      weights[j] = dot(rowCount, edge, edge) + (j < n ? 1 : 0);
    }
    return weights;
  }
}
