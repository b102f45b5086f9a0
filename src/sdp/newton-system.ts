// The Hessian of the augmented Lagrangian, dense or sparse, and its Cholesky factorization.
import { addToDiagonal, paddedOrder, panelIndex } from '../dense/panels.js';
import { DENSE_KERNELS, FILL_LOWER, FILL_UPPER, type DenseKernels } from '../kernels/dense.js';
import type { Storage } from '../kernels/storage.js';
import { analyseCholesky, patternSlot, type CholeskyPattern } from '../sparse/cholesky-pattern.js';
import { SparseCholesky } from '../sparse/cholesky.js';
import { cliqueGraph } from './clique-graph.js';
import type { Model } from './presolve.js';
import type { SdpSettings } from './settings.js';

export interface NewtonSystem {
  /** The lower triangle, which the parts of the Hessian are added to. */
  readonly values: Float64Array;
  /** The order of its panels, or 0 if it is sparse. */
  readonly order: number;
  /** Where the element for two variables is. */
  slot(i: number, j: number): number;
  clear(): void;
  /** Keeps the matrix that has been assembled, so that it can be factored more than once. */
  keep(): void;
  /** Factors the kept matrix, with this diagonal in place of its own. Returns whether that is positive definite. */
  factor(diagonal: Float64Array): boolean;
  /** Overwrites x, whose length is padded as a panel's order is, with the solution. */
  solve(x: Float64Array): void;
}

/** The matrix is kept in the upper triangle, which the factorization leaves alone. */
class DenseSystem implements NewtonSystem {
  readonly values: Float64Array;
  readonly order: number;
  private readonly size: number;
  private readonly kernels: DenseKernels;
  private overwritten = false;

  constructor(size: number, storage: Storage) {
    this.size = size;
    this.order = paddedOrder(size);
    this.values = storage.reals(this.order ** 2);
    this.kernels = storage.kernels(DENSE_KERNELS);
  }

  slot(i: number, j: number): number {
    return panelIndex(this.order, Math.max(i, j), Math.min(i, j));
  }

  clear(): void {
    this.kernels.clearLower(this.order, this.values);
  }

  keep(): void {
    this.kernels.reflect(this.order, this.values, FILL_UPPER);
    this.overwritten = false;
  }

  factor(diagonal: Float64Array): boolean {
    const { size, order, values } = this;
    if (this.overwritten) this.kernels.reflect(order, values, FILL_LOWER);
    this.overwritten = true;
    for (let i = 0; i < order; i++) values[panelIndex(order, i, i)] = i < size ? diagonal[i] : 0;
    addToDiagonal(order, values, 1, size, order);
    return this.kernels.factor(order, values);
  }

  solve(x: Float64Array): void {
    this.kernels.solve(this.order, this.values, x);
  }
}

class SparseSystem implements NewtonSystem {
  readonly values: Float64Array;
  readonly order = 0;
  private readonly pattern: CholeskyPattern;
  private readonly cholesky: SparseCholesky;

  constructor(pattern: CholeskyPattern, storage: Storage) {
    this.pattern = pattern;
    this.values = storage.reals(pattern.size + pattern.columnRows.length);
    this.cholesky = new SparseCholesky(pattern, storage);
  }

  slot(i: number, j: number): number {
    return patternSlot(this.pattern, i, j);
  }

  clear(): void {
    this.values.fill(0);
  }

  keep(): void {
    // The factor has an array of its own.
  }

  factor(diagonal: Float64Array): boolean {
    const { size, rank } = this.pattern;
    this.cholesky.values.set(this.values);
    for (let i = 0; i < size; i++) this.cholesky.values[rank[i]] = diagonal[i];
    return this.cholesky.factor();
  }

  solve(x: Float64Array): void {
    this.cholesky.solve(x);
  }
}

/** Below this order a dense factorization takes less time than the ordering would. */
const LEAST_SPARSE_ORDER = 100;
/** A Hessian, or its factor, is not worth keeping sparse once it has this many entries for each element. */
const FULLEST_SPARSE = 0.15;
/** More edges than this would not fit in a list, let alone their factor in memory. */
const MOST_EDGES = 5e7;

/** The pattern of the Hessian's factor, if the Hessian is to be sparse. */
export function sparseHessianPattern(model: Model, choice: SdpSettings['hessian']): CholeskyPattern | undefined {
  const { polynomials, sides, blocks } = model;
  const n = model.variables.length;
  if (choice === 'dense' || (choice === 'auto' && n < LEAST_SPARSE_ORDER)) return undefined;
  const groups = new Set([...sides, ...blocks].map(({ group }) => group));
  const cliques = Array.from(groups, (group) => polynomials.variablesOf(group));
  const { productEntries, entryVariables } = polynomials;
  for (let k = 0; k < productEntries.length; k += 2) {
    cliques.push([entryVariables[productEntries[k]], entryVariables[productEntries[k + 1]]]);
  }
  const limit = choice === 'auto' ? FULLEST_SPARSE * n * n : Infinity;
  const graph = cliqueGraph(n, cliques, Math.min(limit, MOST_EDGES));
  const pattern = graph && analyseCholesky(graph, limit);
  return choice === 'sparse' || (pattern && pattern.cost < n ** 3 / 6) ? pattern : undefined;
}

export function createNewtonSystem(size: number, pattern: CholeskyPattern | undefined, storage: Storage): NewtonSystem {
  return pattern ? new SparseSystem(pattern, storage) : new DenseSystem(size, storage);
}

/** For a sparse system, the slot of each pair (k, i <= k) of these variables, row by row. A dense one needs no table. */
export function cliqueSlots(system: NewtonSystem, variables: ArrayLike<number>, storage: Storage): Int32Array {
  const slots = storage.integers(system.order > 0 ? 0 : (variables.length * (variables.length + 1)) / 2);
  for (let k = 0, p = 0; p < slots.length; k++) {
    for (let i = 0; i <= k; i++) slots[p++] = system.slot(variables[k], variables[i]);
  }
  return slots;
}
