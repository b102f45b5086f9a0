// Depth-first branch and bound over the dense active-set methods: Dakin, "A tree-search algorithm for mixed integer
// programming problems", The Computer Journal 8 (1965). Each node starts from its parent's working set and factors.
import { solvePrimal } from '../dense-qp/primal.js';
import { conclude } from '../dense-qp/progress.js';
import { withProblem, type QuadraticProgram, type StartSettings } from '../dense-qp/solve.js';
import { NONE, type Constraints, type Outcome, type Point, type QpSettings } from '../dense-qp/types.js';
import type { Workspace } from '../dense-qp/workspace.js';
import { Backlog } from './backlog.js';
import { hasUnreachableRow } from './divisibility.js';
import { Incumbent } from './incumbent.js';
import { firstFractional, nodeValue, roundIntegers, solveChild, type NodeStatus } from './node.js';
import { Path } from './path.js';
import type { BranchOutcome, BranchSettings, BranchStatus } from './types.js';

/** How many more nodes are solved after the first that is too deep to branch on. */
const NODES_PAST_DEPTH = 20_000;

/** Searches from the x in `point`, which it overwrites. */
export function solveMixedInteger(
  problem: QuadraticProgram,
  point: Point,
  settings: QpSettings & StartSettings,
  branching: BranchSettings,
): BranchOutcome {
  return withProblem(problem, point, settings, (w) => new Tree(w, problem.constraints, point, branching).search());
}

class Tree {
  private readonly incumbent: Incumbent;
  private readonly path: Path;
  private readonly backlog: Backlog;
  private nodes = 1;
  /** The state of the current node, and the variable to branch on there, if any. */
  private status: NodeStatus = 'optimal';
  private fractional = NONE;
  /** The least objective of the nodes that were too deep to branch on, and the last node to be solved after them. */
  private abandoned = Infinity;
  private lastNode = Infinity;

  constructor(
    private readonly w: Workspace,
    constraints: Constraints,
    private readonly point: Point,
    private readonly settings: BranchSettings,
  ) {
    this.incumbent = new Incumbent(w, constraints, settings.integers, point);
    this.path = new Path(w, settings.strategy, settings.integers);
    this.backlog = new Backlog(w.n, w.m);
  }

  search(): BranchOutcome {
    const { w, incumbent, path, settings } = this;
    const root = conclude(w, solvePrimal(w), this.point);
    if (root.status !== 'optimal') return this.finish(root.status, root);
    // A node that is infeasible is of no interest, however nearly it is feasible.
    w.settings = { ...w.settings, firstElastic: Infinity };
    for (;;) {
      this.examine();
      const { status } = this;
      if (status !== 'optimal' && status !== 'infeasible' && status !== 'cut-off') return this.finish(status, root);
      if (this.report()) return this.finish('halted', root);
      const verdict = this.advance();
      if (verdict) return this.finish(verdict, root);
      // A monitor is shown each node's own solution, so then none is abandoned half-way.
      this.status = solveChild(w, path.variable, settings.monitor ? Infinity : incumbent.cutOff, path.hasFactors);
      this.nodes++;
    }
  }

  /** Moves to the next node, or says why there is none. A node that was too deep matters only if nothing beats it. */
  private advance(): BranchStatus | undefined {
    const { w, incumbent, path, settings } = this;
    if (this.fractional !== NONE && w.objective < incumbent.cutOff) {
      if (this.nodes === 1 && hasUnreachableRow(w, settings.integers)) return 'no-integer-solution';
      if (path.depth < settings.maxDepth) {
        path.descend(this.fractional, incumbent.cutOff);
        return undefined;
      }
      if (!this.foldPath()) {
        this.abandoned = Math.min(this.abandoned, w.objective);
        this.lastNode = Math.min(this.lastNode, this.nodes + NODES_PAST_DEPTH);
      }
    }
    const incomplete = this.abandoned < incumbent.cutOff;
    if (!incomplete) this.lastNode = Infinity;
    if (this.nodes < this.lastNode && (path.backtrack(incumbent.cutOff) || this.takeUpBacklog())) return undefined;
    return incomplete ? 'too-deep' : incumbent.count > 0 ? 'optimal' : 'no-integer-solution';
  }

  /**
   * Branches on the same variable amount to one constraint. If that leaves room for the next, this moves the children of
   * the current node, and all that were waiting along its path, to the backlog. Returns whether it did.
   */
  private foldPath(): boolean {
    const { path, backlog, fractional } = this;
    const { cutOff } = this.incumbent;
    if (backlog.isFull || path.narrowed(fractional).length > this.settings.maxDepth) return false;
    path.descend(fractional, cutOff);
    do backlog.add(path.suspend());
    while (path.backtrack(cutOff));
    return true;
  }

  private takeUpBacklog(): boolean {
    const node = this.backlog.take(this.incumbent.cutOff);
    if (node) this.path.resume(node);
    return node !== undefined;
  }

  /** Finds the variable to branch on, or else takes the node's solution as the best so far. */
  private examine(): void {
    const { w, incumbent } = this;
    const { integers } = this.settings;
    this.fractional = NONE;
    if (!this.isPromising()) return;
    this.fractional = firstFractional(w, integers, false);
    if (this.fractional !== NONE) return;
    if (this.nodes > 1) {
      // The dual method only recurs its figures; the primal one checks them from the data.
      this.status = solvePrimal(w);
      if (!this.isPromising()) return;
      this.fractional = firstFractional(w, integers, false);
      if (this.fractional !== NONE) return;
    }
    // With a large coefficient, a value that is all but integral may be so only by breaking a constraint.
    if (!roundIntegers(w, integers)) this.fractional = firstFractional(w, integers, true);
    if (this.fractional === NONE && this.isPromising()) incumbent.accept();
  }

  private isPromising(): boolean {
    return this.status === 'optimal' && this.w.objective < this.incumbent.cutOff;
  }

  /** Tells the monitor of the current node, and returns whether it asks to stop. */
  private report(): boolean {
    const { w, incumbent } = this;
    const { monitor } = this.settings;
    if (!monitor) return false;
    const unscaled = (vector: Float64Array): Float64Array => vector.subarray(0, w.n).map((v, j) => v * w.units[j]);
    const { cutOff, halt } = monitor({
      solutions: incumbent.count,
      nodes: this.nodes,
      depth: this.path.depth,
      objective: nodeValue(w, this.status),
      x: unscaled(w.values),
      best: incumbent.count > 0 ? this.point.values.slice(0, w.n) : new Float64Array(w.n),
      bestObjective: incumbent.objective,
      lower: unscaled(w.lower),
      upper: unscaled(w.upper),
    });
    incumbent.limit(cutOff);
    return halt;
  }

  private finish(status: BranchStatus, root: Outcome): BranchOutcome {
    const { incumbent, nodes } = this;
    return { status, relaxation: incumbent.outcome ?? root, solutions: incumbent.count, nodes };
  }
}
