// Copies of a node's point, working set and factors, from which its second child starts.
import { factorize } from '../dense-qp/start.js';
import type { Workspace } from '../dense-qp/workspace.js';

/** Below the depth at which the copies take this much, factors are computed afresh instead. */
const MEMORY_BUDGET = 268_435_456;

interface Checkpoint {
  readonly bytes: Uint8Array;
  freeCount: number;
  rowCount: number;
  curvedCount: number;
  objective: number;
}

export class Checkpoints {
  private readonly saved: Checkpoint[] = [];
  /** The workspace's memory from the point to the end of the factors, and the part before the factors. */
  private readonly whole: Uint8Array;
  private readonly withoutFactors: Uint8Array;

  constructor(
    private readonly w: Workspace,
    private readonly budget = MEMORY_BUDGET,
  ) {
    const { buffer, byteOffset: start } = w.values;
    const { q, r } = w.set;
    this.whole = new Uint8Array(buffer, start, r.byteOffset + r.byteLength - start);
    this.withoutFactors = new Uint8Array(buffer, start, q.byteOffset - start);
  }

  save(depth: number): void {
    const { set, objective } = this.w;
    const source = this.keepsFactors(depth) ? this.whole : this.withoutFactors;
    const bytes = this.saved[depth]?.bytes ?? new Uint8Array(source.length);
    bytes.set(source);
    const { freeCount, rowCount, curvedCount } = set;
    this.saved[depth] = { bytes, freeCount, rowCount, curvedCount, objective };
  }

  /** Returns whether the factors are the very ones saved. */
  restore(depth: number): boolean {
    const { w } = this;
    const { bytes, freeCount, rowCount, curvedCount, objective } = this.saved[depth];
    this.whole.set(bytes);
    w.objective = objective;
    w.infeasibilities = 0;
    w.curvature = 1;
    if (!this.keepsFactors(depth)) {
      factorize(w);
      return false;
    }
    w.set.freeCount = freeCount;
    w.set.rowCount = rowCount;
    w.set.curvedCount = curvedCount;
    w.factored = w.hessian !== undefined;
    return true;
  }

  private keepsFactors(depth: number): boolean {
    return (depth + 1) * this.whole.length <= this.budget;
  }
}
