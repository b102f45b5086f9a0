import type { OrderedLines } from '../../kernels/simplex.js';
import { LineStore } from '../line-store.js';
import type { WorkVector } from '../work-vector.js';
import type { Workspace } from '../workspace.js';

/** A permuted triangular matrix, arranged for one direction of substitution. */
export class Triangle implements OrderedLines {
  readonly lines: LineStore;
  readonly unknown: Int32Array;
  readonly place: Int32Array;
  readonly pending: Int32Array;
  readonly stretches: Uint8Array;
  first = 0;
  last = 0;
  busyEnd = 0;

  /** `moves` is the most calls of `moveToFront` or `moveToBack`. */
  constructor(
    private readonly workspace: Workspace,
    readonly reciprocal: Float64Array,
    moves: number,
    capacity: number,
  ) {
    const size = reciprocal.length - 1;
    this.lines = new LineStore(size, capacity, workspace);
    this.unknown = workspace.integers(size + moves);
    this.place = workspace.integers(size);
    this.pending = workspace.integers(((size + moves) >> 5) + 1);
    this.stretches = workspace.bytes(((size + moves) >> 10) + 1);
  }

  /**
   * Takes the unknowns in the order of `sequence`, which leaves room at the back, or in the reverse order. If the lines
   * are `settled`, and can gain entries only by moving to the front, the empty ones go last, where sweeps skip them.
   */
  arrange(sequence: Int32Array, reverse: boolean, settled: boolean): void {
    const { unknown, place } = this;
    const { start, end } = this.lines;
    const size = place.length;
    let front = (this.first = reverse ? unknown.length - size : 0);
    let back = (this.last = front + size);
    for (let k = 0; k < size; k++) {
      const i = sequence[reverse ? size - 1 - k : k];
      const at = settled && start[i] === end[i] ? --back : front++;
      unknown[at] = i;
      place[i] = at;
    }
    this.busyEnd = front;
  }

  moveToFront(i: number): void {
    this.move(i, --this.first);
  }

  moveToBack(i: number): void {
    this.move(i, this.last++);
    this.busyEnd = this.last;
  }

  /** Solves in place. */
  solve(vector: WorkVector): void {
    vector.count = this.workspace.kernels.solveTriangle(this, vector);
  }

  private move(i: number, to: number): void {
    this.unknown[this.place[i]] = this.place.length;
    this.unknown[to] = i;
    this.place[i] = to;
  }
}
