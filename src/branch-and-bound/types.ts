import type { Outcome, QpStatus } from '../dense-qp/types.js';

/** Which child is solved first: the one with the new upper bound, the new lower bound, the nearer integer, or either. */
export type Strategy = 'down' | 'up' | 'nearest' | 'random';

/** A node that has just been solved. The arrays are copies. */
export interface NodeReport {
  readonly solutions: number;
  readonly nodes: number;
  readonly depth: number;
  /** The sum of infeasibilities where the node has no feasible point. */
  readonly objective: number;
  readonly x: Float64Array;
  /** The best integer solution, and its objective or the monitor's cut-off; at first zeros and `Infinity`. */
  readonly best: Float64Array;
  readonly bestObjective: number;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
}

export interface MonitorReply {
  /** No solution above this is wanted. */
  readonly cutOff: number;
  readonly halt: boolean;
}

export interface BranchSettings {
  /** The integer variables, in the order in which they are branched on. */
  readonly integers: readonly number[];
  readonly strategy: Strategy;
  readonly maxDepth: number;
  readonly monitor: ((node: NodeReport) => MonitorReply) | undefined;
}

export type BranchStatus = QpStatus | 'no-integer-solution' | 'too-deep' | 'halted';

export interface BranchOutcome {
  readonly status: BranchStatus;
  /** That of the point returned: the best integer solution, or if there is none the solution of the root. */
  readonly relaxation: Outcome;
  readonly solutions: number;
  readonly nodes: number;
}
