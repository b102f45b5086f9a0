import { NEGLIGIBLE } from '../../kernels/simplex-twin.js';
import type { Triplets } from '../growth.js';
import type { IndexSet } from '../index-set.js';
import type { WorkVector } from '../work-vector.js';
import type { Workspace } from '../workspace.js';
import { Triangle } from './triangle.js';

/** L or U, by columns for solves with it and by rows for solves with its transpose. Both are named by pivot rows. */
export class Factor {
  readonly columns: Triangle;
  readonly rows: Triangle;
  /** The nonzeros off the diagonal. */
  entries = 0;
  private readonly forward: Triangle;
  private readonly backward: Triangle;

  /** `reciprocal` is as for a Triangle, and `moves` is the most calls of `makeLast` between those of `load`. */
  constructor(
    workspace: Workspace,
    private readonly side: 'lower' | 'upper',
    reciprocal: Float64Array,
    moves: number,
  ) {
    const capacity = side === 'upper' ? 4 * reciprocal.length : 0;
    this.columns = new Triangle(workspace, reciprocal, moves, capacity);
    this.rows = new Triangle(workspace, reciprocal, moves, 2 * capacity);
    this.forward = side === 'lower' ? this.columns : this.rows;
    this.backward = side === 'lower' ? this.rows : this.columns;
  }

  /** Takes these entries and this order of pivots, with `spare` free slots in each row. */
  load({ count, row, column, value }: Triplets, sequence: Int32Array, spare: number): void {
    this.entries = count;
    this.columns.lines.load(count, column, row, value, 0);
    this.rows.lines.load(count, row, column, value, spare);
    this.forward.arrange(sequence, false, this.side === 'lower');
    this.backward.arrange(sequence, true, true);
  }

  /** Makes i the last pivot. */
  makeLast(i: number): void {
    this.forward.moveToBack(i);
    this.backward.moveToFront(i);
  }

  add(i: number, j: number, value: number): void {
    this.columns.lines.append(j, i, value);
    this.rows.lines.append(i, j, value);
    this.entries++;
  }

  /** Fills the empty column p with the other elements of a vector. */
  setColumn(p: number, { values, index, count }: WorkVector): void {
    const columns = this.columns.lines;
    columns.open(p, count);
    for (let k = 0; k < count; k++) {
      const i = index[k];
      if (i === p || Math.abs(values[i]) <= NEGLIGIBLE) continue;
      columns.push(p, i, values[i]);
      this.rows.lines.append(i, p, values[i]);
    }
    this.entries += columns.length(p);
  }

  /** Empties row and column p. */
  clearCross(p: number): void {
    const columns = this.columns.lines;
    const rows = this.rows.lines;
    for (let k = columns.start[p], to = columns.end[p]; k < to; k++) rows.remove(columns.index[k], p);
    for (let k = rows.start[p], to = rows.end[p]; k < to; k++) columns.remove(rows.index[k], p);
    this.entries -= columns.length(p) + rows.length(p);
    rows.end[p] = rows.start[p];
    columns.end[p] = columns.start[p];
  }

  /** Empties the columns of a set, with one pass over each row that they meet. `met` is workspace. */
  clearColumns({ list, count, has }: IndexSet, met: IndexSet): void {
    const columns = this.columns.lines;
    const rows = this.rows.lines;
    for (let t = 0; t < count; t++) {
      const j = list[t];
      for (let k = columns.start[j]; k < columns.end[j]; k++) met.add(columns.index[k]);
      this.entries -= columns.length(j);
      columns.end[j] = columns.start[j];
    }
    for (let t = 0; t < met.count; t++) {
      const i = met.list[t];
      for (let k = rows.end[i] - 1; k >= rows.start[i]; k--) if (has[rows.index[k]] === 1) rows.removeSlot(i, k);
    }
    met.clear();
  }

  largest(): number {
    const { start, end, value } = this.columns.lines;
    let most = 0;
    for (let j = 0; j < start.length; j++) {
      for (let k = start[j]; k < end[j]; k++) most = Math.max(most, Math.abs(value[k]));
    }
    return most;
  }
}
