// The branches that lead to the current node, from the root or from a node of the backlog.
import { factorize } from '../dense-qp/start.js';
import type { Workspace } from '../dense-qp/workspace.js';
import type { OpenNode } from './backlog.js';
import { Checkpoints } from './checkpoints.js';
import { Fixings } from './fixings.js';
import { boundedValue } from './node.js';
import type { Strategy } from './types.js';

interface Branch {
  readonly variable: number;
  /** The variable's bounds at the parent, and the integer just below the caller's value of it there. */
  readonly lower: number;
  readonly upper: number;
  readonly floor: number;
  /** The parent's objective. */
  readonly objective: number;
  /** The length of the list of fixings before those of the parent. */
  readonly fixings: number;
  up: boolean;
  last: boolean;
}

export class Path {
  /** The variable of the deepest branch. */
  variable = 0;
  /** Whether the workspace holds the very factors of the current node's parent. */
  hasFactors = true;
  private readonly branches: Branch[] = [];
  /** The variables that were narrowed before the first of those branches. Each is one extra constraint. */
  private inherited: readonly number[] = [];
  private readonly fixings: Fixings;
  private checkpoints: Checkpoints | undefined;
  /** Marsaglia's xorshift generator. Every search starts it afresh, so that results can be repeated. */
  private randomBits = 0x2545f491;

  constructor(
    private readonly w: Workspace,
    private readonly strategy: Strategy,
    integers: readonly number[],
  ) {
    this.fixings = new Fixings(w, integers);
  }

  get depth(): number {
    return this.inherited.length + this.branches.length;
  }

  /** The variables that the branches have narrowed, and `others`. */
  narrowed(...others: number[]): number[] {
    return [...new Set([...this.inherited, ...this.branches.map(({ variable }) => variable), ...others])];
  }

  /** A copy of the current node, which has not been solved. */
  suspend(): OpenNode {
    const { n, lower, upper, values, set } = this.w;
    const { variable, objective: bound } = this.branches[this.branches.length - 1];
    const [x, state] = [values.slice(0, n), set.state.slice()];
    return { bound, variable, narrowed: this.narrowed(), lower: lower.slice(0, n), upper: upper.slice(0, n), x, state };
  }

  /** Moves to such a node, once there are no branches left. */
  resume({ variable, narrowed, lower, upper, x, state }: OpenNode): void {
    const { w } = this;
    w.lower.set(lower);
    w.upper.set(upper);
    w.values.set(x);
    w.set.state.set(state);
    factorize(w);
    this.inherited = narrowed;
    this.variable = variable;
    this.hasFactors = false;
  }

  /** Moves to the first child of the current node. */
  descend(variable: number, cutOff: number): void {
    const { w } = this;
    const value = boundedValue(w, variable);
    const floor = Math.floor(value);
    const up = this.goesUp(value - floor);
    const branch = {
      variable,
      lower: w.lower[variable],
      upper: w.upper[variable],
      floor,
      objective: w.objective,
      fixings: this.fixings.count,
      up,
      last: false,
    };
    this.fixings.extend(cutOff);
    this.checkpoints ??= new Checkpoints(w);
    this.checkpoints.save(this.branches.length);
    this.branches.push(branch);
    this.hasFactors = true;
    this.impose(branch);
  }

  /** Moves to the deepest second child whose parent is below the cut-off. Returns whether there is one. */
  backtrack(cutOff: number): boolean {
    const { w, branches, checkpoints } = this;
    for (; checkpoints && branches.length > 0; branches.pop()) {
      const branch = branches[branches.length - 1];
      w.lower[branch.variable] = branch.lower;
      w.upper[branch.variable] = branch.upper;
      if (branch.last || branch.objective >= cutOff) {
        this.fixings.undo(branch.fixings);
        continue;
      }
      branch.last = true;
      branch.up = !branch.up;
      this.hasFactors = checkpoints.restore(branches.length - 1);
      this.fixings.extend(cutOff);
      this.impose(branch);
      return true;
    }
    return false;
  }

  private impose({ variable, floor, up }: Branch): void {
    const { lower, upper, units } = this.w;
    if (up) lower[variable] = (floor + 1) / units[variable];
    else upper[variable] = floor / units[variable];
    this.variable = variable;
  }

  private goesUp(fraction: number): boolean {
    if (this.strategy !== 'random') return this.strategy === 'nearest' ? fraction > 0.5 : this.strategy === 'up';
    this.randomBits ^= this.randomBits << 13;
    this.randomBits ^= this.randomBits >>> 17;
    this.randomBits ^= this.randomBits << 5;
    return this.randomBits < 0;
  }
}
