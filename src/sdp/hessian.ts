// Assembles the Hessian of the augmented Lagrangian from its three parts: the blocks, the outer products of the scalar
// constraints' gradients, and the second derivatives of the polynomials.
import { panelIndex } from '../dense/panels.js';
import { ADDING, DENSE_KERNELS, LOWER_ONLY, type DenseKernels } from '../kernels/dense.js';
import type { HessianPlan } from '../kernels/hessian-plan.js';
import { HESSIAN_KERNELS, type HessianKernels } from '../kernels/hessian.js';
import type { Storage } from '../kernels/storage.js';
import type { Analysis } from './analysis.js';
import type { MatrixConstraint } from './matrix-constraint.js';
import { cliqueSlots, createNewtonSystem, type NewtonSystem } from './newton-system.js';
import type { Point } from './point.js';

/** A scalar constraint goes through the dense kernels once it has this share of the variables, and at least 16. */
const DENSE_ROW_SHARE = 0.3;
const DENSE_ROW_BATCH = 64;

export class Hessian {
  readonly system: NewtonSystem;
  private readonly analysis: Analysis;
  private readonly point: Point;
  private readonly blockKernels: HessianKernels;
  private readonly denseKernels: DenseKernels;
  private readonly plans: HessianPlan[];
  private readonly scratch: Float64Array;
  private readonly sparseRows: { readonly group: number; readonly slots: Int32Array }[] = [];
  private readonly denseRows: number[] = [];
  private readonly batch: Float64Array;
  private readonly productSlots: Int32Array;
  private plansFilled = false;

  constructor(analysis: Analysis, point: Point, threads: number, storage: Storage) {
    const { model, recipes } = analysis;
    const { entryStarts, entryVariables, productEntries, productValues } = model.polynomials;
    const system = (this.system = createNewtonSystem(model.variables.length, analysis.hessianPattern, storage));
    this.analysis = analysis;
    this.point = point;
    this.blockKernels = storage.kernels(HESSIAN_KERNELS);
    this.denseKernels = storage.kernels(DENSE_KERNELS);
    this.plans = recipes.map((recipe) => recipe.store(storage, cliqueSlots(system, recipe.variables, storage)));
    this.scratch = storage.reals(threads * recipes.reduce((most, recipe) => Math.max(most, recipe.scratchLength), 0));

    const noSlots = storage.integers(0);
    for (const group of new Set(model.sides.map((side) => side.group))) {
      const [first, end] = [entryStarts[group], entryStarts[group + 1]];
      if (system.order === 0)
        this.sparseRows.push({ group, slots: cliqueSlots(system, entryVariables.subarray(first, end), storage) });
      else if (end - first < Math.max(16, DENSE_ROW_SHARE * system.order))
        this.sparseRows.push({ group, slots: noSlots });
      else this.denseRows.push(group);
    }
    this.batch = storage.reals(system.order * Math.min(this.denseRows.length, DENSE_ROW_BATCH));
    this.productSlots = storage.integers(productValues.length);
    for (let k = 0; k < this.productSlots.length; k++) {
      this.productSlots[k] = system.slot(
        entryVariables[productEntries[2 * k]],
        entryVariables[productEntries[2 * k + 1]],
      );
    }
  }

  /** `curvatures` are those of the scalar constraints. The estimates of all the multipliers must be up to date. */
  assemble(blocks: readonly MatrixConstraint[], curvatures: Float64Array): void {
    const { system, plans } = this;
    const { model, recipes } = this.analysis;
    system.clear();
    for (let k = 0; k < blocks.length; k++) {
      if (!this.plansFilled || model.curved[blocks[k].layout.group]) recipes[k].fill(plans[k], this.point.slopes);
      this.blockKernels.addBlock(
        plans[k],
        blocks[k].estimate,
        blocks[k].inverse,
        this.scratch,
        system.values,
        system.order,
      );
    }
    this.plansFilled = true;
    this.addSparseRows(curvatures);
    for (let first = 0; first < this.denseRows.length; first += DENSE_ROW_BATCH) {
      this.addDenseRows(this.denseRows.slice(first, first + DENSE_ROW_BATCH), curvatures);
    }
    this.addProducts();
  }

  /**
   * Adds to `diagonal` enough to make the products' part of the Hessian positive semidefinite, by Gershgorin's theorem
   * in the variables x_j / (1 + |x_j|). The other parts are so already.
   */
  boundProducts(diagonal: Float64Array): void {
    const { entryCells, entryVariables, productEntries, productValues } = this.analysis.model.polynomials;
    const { x, weights } = this.point;
    for (let k = 0; k < productValues.length; k++) {
      const i = entryVariables[productEntries[2 * k]];
      const j = entryVariables[productEntries[2 * k + 1]];
      const value = productValues[k] * weights[entryCells[productEntries[2 * k]]];
      const ratio = (1 + Math.abs(x[j])) / (1 + Math.abs(x[i]));
      diagonal[i] += Math.abs(value) * ratio;
      diagonal[j] += Math.abs(value) / ratio;
    }
  }

  private addSparseRows(curvatures: Float64Array): void {
    const { entryStarts, entryVariables } = this.analysis.model.polynomials;
    const { values, order } = this.system;
    const { slopes } = this.point;
    for (const { group, slots } of this.sparseRows) {
      const first = entryStarts[group];
      for (let e = first, p = 0; e < entryStarts[group + 1]; e++) {
        const scaled = curvatures[group] * slopes[e];
        for (let f = first; f <= e; f++) {
          values[order === 0 ? slots[p++] : panelIndex(order, entryVariables[e], entryVariables[f])] +=
            scaled * slopes[f];
        }
      }
    }
  }

  private addDenseRows(groups: readonly number[], curvatures: Float64Array): void {
    const { entryStarts, entryVariables } = this.analysis.model.polynomials;
    const { values, order } = this.system;
    const batch = this.batch.fill(0);
    groups.forEach((group, column) => {
      const root = Math.sqrt(curvatures[group]);
      for (let e = entryStarts[group]; e < entryStarts[group + 1]; e++) {
        batch[panelIndex(groups.length, entryVariables[e], column)] = root * this.point.slopes[e];
      }
    });
    this.denseKernels.multiply(order, groups.length, batch, batch, 1, values, LOWER_ONLY | ADDING);
  }

  private addProducts(): void {
    const { entryCells, productEntries, productValues } = this.analysis.model.polynomials;
    for (let k = 0; k < productValues.length; k++) {
      const one = productEntries[2 * k];
      const factor = one === productEntries[2 * k + 1] ? 2 : 1;
      this.system.values[this.productSlots[k]] += factor * productValues[k] * this.point.weights[entryCells[one]];
    }
  }
}
