// The Hessian of a linear problem's F times a vector, without the Hessian. Along a direction that hardly changes F,
// the terms cancel before they are multiplied by the large curvatures, and so far less is lost to rounding.
import { panelIndex } from '../dense/panels.js';
import { DENSE_KERNELS, type DenseKernels } from '../kernels/dense.js';
import type { Storage } from '../kernels/storage.js';
import type { Analysis } from './analysis.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import type { MatrixConstraint } from './matrix-constraint.js';

/** About how many multiplications one product takes. There is none for a problem with a sparse block. */
export function productCost({ model, layouts }: Analysis): number {
  return layouts.reduce(
    (sum, { order, pattern }) => sum + (pattern ? Infinity : 2 * order ** 3),
    10 * model.polynomials.entryCells.length,
  );
}

export class HessianProduct {
  private readonly lagrangian: AugmentedLagrangian;
  private readonly kernels: DenseKernels;
  /** How each cell changes along the vector, and then how its weight does. */
  private readonly changes: Float64Array;
  private readonly scalarGroups: ReadonlySet<number>;

  constructor(lagrangian: AugmentedLagrangian, storage: Storage) {
    this.lagrangian = lagrangian;
    this.kernels = storage.kernels(DENSE_KERNELS);
    const { polynomials, sides } = lagrangian.analysis.model;
    this.changes = storage.reals(polynomials.constants.length);
    this.scalarGroups = new Set(sides.map(({ group }) => group));
  }

  /** result = H v, where F has just been differentiated. */
  multiply(v: Float64Array, result: Float64Array): void {
    const { analysis, point, scalars, blocks } = this.lagrangian;
    const { polynomials } = analysis.model;
    const { cellStarts, entryCells, entryVariables } = polynomials;
    const changes = this.changes.fill(0);
    for (let e = 0; e < entryCells.length; e++) changes[entryCells[e]] += point.slopes[e] * v[entryVariables[e]];
    changes[0] = 0;
    for (const group of this.scalarGroups) changes[cellStarts[group]] *= scalars.groupCurvatures[group];
    for (const block of blocks) this.weighBlock(block);
    polynomials.gradient(point.slopes, changes, result);
  }

  /** From the change V in a block to the weights of W V Z + Z V W. */
  private weighBlock({ layout, inverse, estimate }: MatrixConstraint): void {
    const { order, firstCell, rows, columns } = layout;
    const { changes, kernels } = this;
    const [matrix, work] = this.lagrangian.scratch;
    matrix.fill(0, 0, order * order);
    for (let cell = 0; cell < rows.length; cell++) {
      const change = changes[firstCell + cell];
      matrix[panelIndex(order, rows[cell], columns[cell])] = matrix[panelIndex(order, columns[cell], rows[cell])] =
        change;
    }
    kernels.multiply(order, order, inverse, matrix, 1, work, 0);
    kernels.multiply(order, order, estimate, work, 1, matrix, 0);
    for (let cell = 0; cell < rows.length; cell++) {
      const sum =
        matrix[panelIndex(order, rows[cell], columns[cell])] + matrix[panelIndex(order, columns[cell], rows[cell])];
      changes[firstCell + cell] = rows[cell] === columns[cell] ? sum : 2 * sum;
    }
  }
}
