import { LineStore } from '../line-store.js';
import type { WorkVector } from '../work-vector.js';
import type { Workspace } from '../workspace.js';

/** A product of matrices that each differ from I off the diagonal in one row. */
export class RowEtas {
  count = 0;
  /** The off-diagonal entries of each, and the row that they lie in. */
  readonly lines: LineStore;
  private readonly row: Int32Array;

  constructor(
    private readonly workspace: Workspace,
    most: number,
    capacity: number,
  ) {
    this.lines = new LineStore(most, capacity, workspace);
    this.row = workspace.integers(most);
  }

  clear(): void {
    this.count = this.lines.used = 0;
  }

  /** Appends the matrix whose row p is, off the diagonal, `factor` times a vector. */
  append(p: number, { values, index, count }: WorkVector, factor: number): void {
    const { lines } = this;
    const e = this.count++;
    this.row[e] = p;
    lines.open(e, count);
    for (let k = 0; k < count; k++) if (index[k] !== p) lines.push(e, index[k], values[index[k]] * factor);
    lines.used = lines.end[e];
  }

  apply(v: WorkVector): void {
    v.count = this.workspace.kernels.applyEtas(this.count, this.row, this.lines, v);
  }

  applyTransposed(v: WorkVector): void {
    v.count = this.workspace.kernels.applyEtasTransposed(this.count, this.row, this.lines, v);
  }
}
