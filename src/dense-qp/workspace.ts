// One problem in kernel memory, with the iterate and the working set that the steps of the method act on.
import type { Arena, ArenaRequest } from '../kernels/arena.js';
import { ROTATION_KERNELS, type RotationKernels } from '../kernels/rotations.js';
import { EPSILON } from '../precision.js';
import { Hessian } from './hessian.js';
import { NONE, FREE, type Constraints, type Exchange, type QpSettings, type RowBlock } from './types.js';
import { norm } from './vectors.js';
import { WorkingSet, type Dimensions } from './working-set.js';

/** The SIMD kernels pay for their calls from this many variables on. */
export const SIMD_SIZE = 12;

export function rowCountOf({ linear, nonlinear }: Constraints): number {
  return linear.count + (nonlinear?.count ?? 0);
}

/** The memory for a workspace, with a Hessian if R has any room. */
export function arenaFor(dimensions: Dimensions): ArenaRequest {
  const { n, m, maxFree, maxCurved } = dimensions;
  const { reals, integers } = WorkingSet.size(dimensions);
  const hessian = maxCurved > 0 ? Hessian.size(n) : 0;
  return {
    reals: reals + hessian + 2 * m * n + 10 * (n + m) + 3 * n + 2 * maxFree,
    integers: integers + n + m,
    simd: n >= SIMD_SIZE,
  };
}

export class Workspace {
  readonly n: number;
  readonly m: number;
  readonly kernels: RotationKernels;
  /** A, row-major and column-major. */
  readonly rows: Float64Array;
  readonly columns: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly tolerance: Float64Array;
  /** The caller's value of each constraint is this times its value here. */
  readonly units: Float64Array;
  /** The length of each normal, or 1 for a row of zeros. */
  readonly norms: Float64Array;
  /** The linear term of the objective. */
  readonly cost: Float64Array;
  /** x, then A x. */
  readonly values: Float64Array;
  readonly multipliers: Float64Array;
  readonly set: WorkingSet;
  /** The search direction p, then A p. */
  readonly direction: Float64Array;
  /** The gradient of the objective if x is feasible, and otherwise that of the sum of infeasibilities. */
  readonly gradient: Float64Array;
  /** Z'g. */
  readonly reducedGradient: Float64Array;
  /** Scratch, with an element for each constraint, general row, variable and free variable. */
  readonly constraintWork: Float64Array;
  readonly rowWork: Float64Array;
  readonly variableWork: Float64Array;
  readonly reducedWork: Float64Array;
  /** Scratch, for a list of constraints. */
  readonly candidates: Int32Array;
  /** Whether the working set is kept a vertex, so that its factors have the order of m and not of n. */
  readonly simplex: boolean;
  /** Whether there is an objective at all. */
  minimizing = true;
  /** Whether x is known to be infeasible, and the least sum of infeasibilities is being sought. */
  elastic = false;
  /** Whether the feasibility phase minimizes the caller's sum of infeasibilities, and not that of the scaled problem. */
  sumsInUnits = true;
  infeasibilities = 0;
  /** Always in the caller's units. */
  sumOfInfeasibilities = 0;
  objective = 0;
  /** The size of the terms of the gradient, for the free variables. */
  gradientScale = 0;
  /** The share of that size below which a multiplier or a slope counts as zero. */
  noise: number;
  /** The size of the terms of H x is this times the Hessian's `roots`. */
  hessianReach = 0;
  /** Whether R is the factor for the present working set. It is not kept up during the feasibility phase. */
  factored = false;
  /** The curvature along the column of Z after Zr if it is in the search space and not positive; otherwise 1. */
  curvature = 1;
  iterations = 0;
  readonly exchange: Exchange = {
    deleted: NONE,
    deletedState: FREE,
    deletedMultiplier: 0,
    added: NONE,
    addedState: FREE,
    step: 0,
  };

  constructor(
    constraints: Constraints,
    dimensions: Dimensions,
    arena: Arena,
    readonly hessian: Hessian | undefined,
    public settings: QpSettings,
  ) {
    const { n, m, maxFree } = dimensions;
    this.n = n;
    this.m = m;
    this.noise = settings.optimalityTolerance;
    this.simplex = maxFree < n;
    this.kernels = arena.kernels(ROTATION_KERNELS);
    this.rows = arena.reals(m * n);
    this.columns = arena.reals(m * n);
    this.lower = arena.reals(n + m);
    this.upper = arena.reals(n + m);
    this.tolerance = arena.reals(n + m);
    this.units = arena.reals(n + m).fill(1);
    this.norms = arena.reals(n + m);
    this.cost = arena.reals(n);
    // A checkpoint copies the memory from `values` to the end of the working set's factors.
    this.values = arena.reals(n + m);
    this.multipliers = arena.reals(n + m);
    this.set = new WorkingSet(dimensions, arena, this.kernels, this.rows);
    this.direction = arena.reals(n + m);
    this.gradient = arena.reals(n);
    this.reducedGradient = arena.reals(maxFree);
    this.constraintWork = arena.reals(n + m);
    this.rowWork = arena.reals(m);
    this.variableWork = arena.reals(n);
    this.reducedWork = arena.reals(maxFree);
    this.candidates = arena.integers(n + m);
    this.loadRows(constraints.linear, 0);
    if (constraints.nonlinear) this.loadRows(constraints.nonlinear, constraints.linear.count);
    this.loadBounds(constraints);
    this.measureRows();
  }

  /** Sets `norms`. */
  measureRows(): void {
    const { n, m, rows, norms } = this;
    for (let j = 0; j < n + m; j++) {
      const size = j < n ? 1 : norm(rows, (j - n) * n, (j - n + 1) * n);
      norms[j] = size === 0 ? 1 : size;
    }
  }

  /** What a unit violation of constraint j adds to the objective of the feasibility phase. */
  penalty(j: number): number {
    return this.sumsInUnits ? this.units[j] : 1;
  }

  /** Fills the last m elements of a vector with A times its first n. */
  applyRows(v: Float64Array): void {
    const { n, m, rowWork } = this;
    if (m === 0) return;
    this.kernels.combineRows(n, m, this.columns, 0, m, v, rowWork);
    for (let i = 0; i < m; i++) v[n + i] = rowWork[i];
  }

  /** x += step p. */
  move(step: number): void {
    const { values, direction } = this;
    for (let j = 0, end = this.n + this.m; j < end; j++) values[j] += step * direction[j];
  }

  private loadRows({ count, values, ld }: RowBlock, first: number): void {
    const { n, m, rows, columns } = this;
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < count; i++) rows[(first + i) * n + j] = columns[j * m + first + i] = values[j * ld + i];
    }
  }

  private loadBounds({ lower, upper, tolerance }: Constraints): void {
    for (let j = 0; j < this.n + this.m; j++) {
      this.lower[j] = lower[j];
      this.upper[j] = upper[j];
      // No violation can be told apart from the rounding of the bound itself.
      const bound = Math.min(Math.abs(lower[j]), Math.abs(upper[j]));
      const allowed = typeof tolerance === 'number' ? tolerance : tolerance[j];
      this.tolerance[j] = bound < Infinity ? Math.max(allowed, 16 * EPSILON * bound) : allowed;
    }
  }
}
