// Nodes that wait their turn after a path has reached the limit on its depth. The one with the least bound goes first.

/** A node that is yet to be solved: its parent's solution, with its own bounds on the variables. */
export interface OpenNode {
  /** The parent's objective. */
  readonly bound: number;
  /** The variable of the last branch, and each one that any branch has narrowed. */
  readonly variable: number;
  readonly narrowed: readonly number[];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  readonly x: Float64Array;
  readonly state: Int32Array;
}

/** Integers with no bounds can give a tree with no end, so only this many nodes are ever taken up. */
const MOST_TAKEN = 20_000;
const MEMORY_BUDGET = 268_435_456;
/** What a node's objects take, beyond their elements. */
const NODE_OVERHEAD = 1000;

export class Backlog {
  /** By falling bound. */
  private readonly nodes: OpenNode[] = [];
  private readonly capacity: number;
  private taken = 0;

  constructor(n: number, m: number) {
    this.capacity = MEMORY_BUDGET / (NODE_OVERHEAD + 36 * n + 4 * m);
  }

  get isFull(): boolean {
    return this.nodes.length >= this.capacity || this.taken >= MOST_TAKEN;
  }

  /** Of two nodes with the same bound, the older goes first. */
  add(node: OpenNode): void {
    const { nodes } = this;
    let low = 0;
    for (let high = nodes.length; low < high;) {
      const middle = (low + high) >> 1;
      if (nodes[middle].bound > node.bound) low = middle + 1;
      else high = middle;
    }
    nodes.splice(low, 0, node);
  }

  /** The most promising node, if any is below the cut-off. */
  take(cutOff: number): OpenNode | undefined {
    const node = this.nodes.pop();
    this.taken++;
    return node && node.bound < cutOff ? node : undefined;
  }
}
