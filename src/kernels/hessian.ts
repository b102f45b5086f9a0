// The kernel that assembles a matrix constraint's part of the Hessian: the interface and the binding.
import { binary } from './binaries/hessian.js';
import type { HessianPlan } from './hessian-plan.js';
import { addBlock } from './hessian-twin.js';
import type { KernelSet, Share } from './kernel-set.js';

export interface HessianKernels {
  /**
   * Adds 2 tr(A_i W A_k Z) to the lower triangle of `hessian`, which is in panels of that order, or sparse if the order
   * is 0. As many threads can take part as `scratch` has room for.
   */
  addBlock(
    plan: HessianPlan,
    w: Float64Array,
    z: Float64Array,
    scratch: Float64Array,
    hessian: Float64Array,
    order: number,
  ): void;
}

type Raw = Record<'addBlock', (...args: number[]) => void>;

/** From this cost on, a plan pays for waking the other threads. */
const SHARED_COST = 500_000;

function listAddresses(plan: HessianPlan): void {
  const arrays = [
    plan.variables,
    plan.formulas,
    plan.reach,
    plan.entryStarts,
    plan.entryCells,
    plan.entryWeights,
    plan.cellRows,
    plan.cellColumns,
    plan.termStarts,
    plan.vectorStarts,
    plan.vectorIndices,
    plan.vectorValues,
    plan.targets,
  ];
  plan.addresses.set(arrays.map((array) => array.byteOffset));
}

function bind(raw: Raw, share?: Share<Raw>): HessianKernels {
  return {
    addBlock(plan, w, z, scratch, hessian, order) {
      const { addresses, variables, scratchLength } = plan;
      if (variables.length === 0) return;
      if (addresses[0] === 0) listAddresses(plan);
      if (share && plan.cost >= SHARED_COST) {
        const tasks = Math.min(Math.floor(scratch.length / scratchLength), Math.ceil(variables.length / 4));
        share('addBlock', 0, tasks - 1, [
          tasks,
          addresses.byteOffset,
          variables.length,
          plan.order,
          w.byteOffset,
          z.byteOffset,
          scratch.byteOffset,
          scratchLength,
          hessian.byteOffset,
          order,
        ]);
      } else {
        raw.addBlock(
          0,
          1,
          addresses.byteOffset,
          variables.length,
          plan.order,
          w.byteOffset,
          z.byteOffset,
          scratch.byteOffset,
          0,
          hessian.byteOffset,
          order,
        );
      }
    },
  };
}

export const HESSIAN_KERNELS: KernelSet<HessianKernels, Raw> = { binary, twin: { addBlock }, bind };
