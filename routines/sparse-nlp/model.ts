// The problem as e04ug, nag_nlp_sparse_sol and snopt all receive it. Row and column numbers count from 1.
import type { Reals } from '../../compat/types.js';

export interface Sizes {
  readonly n: number;
  readonly m: number;
  /** The number of stored elements. */
  readonly count: number;
  readonly nonlinearRows: number;
  readonly objectiveVariables: number;
  readonly jacobianVariables: number;
  /** The free row that holds the linear objective; 0 if there is none, and -1 if row 1 is a dummy. */
  readonly objectiveRow: number;
}

export interface Model extends Sizes {
  readonly values: Reals;
  readonly rows: ArrayLike<number>;
  readonly starts: ArrayLike<number>;
  /** [n + m] */
  readonly lower: ArrayLike<number>;
  readonly upper: ArrayLike<number>;
  readonly names?: ArrayLike<unknown>;
}

export interface Start {
  readonly warm: boolean;
  /** [n] for a cold start, [n + m] for a warm one. */
  readonly x: ArrayLike<number>;
  readonly states: ArrayLike<number>;
  /** [nonlinearRows]. A warm start may add those of the linear rows, which are tried but need not be valid. */
  readonly multipliers: ArrayLike<number>;
}

/** How many of the values and states a start defines. */
export function startLength({ n, m }: Sizes, warm: boolean): number {
  return warm ? n + m : n;
}

/** The variables that are nonlinear in the objective or in the constraints. */
export function nonlinearVariables(sizes: Pick<Sizes, 'objectiveVariables' | 'jacobianVariables'>): number {
  return Math.max(sizes.objectiveVariables, sizes.jacobianVariables);
}

/** Calls `visit` with the place, row and column, all from 0, of each stored element of the Jacobian. */
export function forEachJacobianElement(model: Model, visit: (k: number, i: number, j: number) => void): void {
  const { rows, starts, nonlinearRows } = model;
  for (let j = 0; j < model.jacobianVariables; j++) {
    for (let k = starts[j] - 1; k < starts[j + 1] - 1 && rows[k] <= nonlinearRows; k++) visit(k, rows[k] - 1, j);
  }
}
