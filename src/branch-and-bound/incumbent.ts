// The best integer solution so far, and the objective that a node must beat.
import { conclude } from '../dense-qp/progress.js';
import { AT_LOWER, AT_UPPER, EQUALITY } from '../dense-qp/types.js';
import type { Constraints, Outcome, Point } from '../dense-qp/types.js';
import type { Workspace } from '../dense-qp/workspace.js';
import { objectiveStep } from './divisibility.js';

/** Objectives that agree to this share are ties. */
const TIE = 1e-12;
/** The share of a step between possible objectives that is left for the errors of a relaxation. */
const STEP_MARGIN = 1e-3;

export class Incumbent {
  /** A node whose objective is not below this has nothing better in it. */
  cutOff = Infinity;
  /** The best solution's objective, or the monitor's cut-off where that is lower. */
  objective = Infinity;
  count = 0;
  outcome: Outcome | undefined;
  private step: number | undefined;

  /** The solutions go to `point`. */
  constructor(
    private readonly w: Workspace,
    private readonly original: Constraints,
    private readonly integers: readonly number[],
    private readonly point: Point,
  ) {}

  /** Takes the workspace's point as the best. */
  accept(): void {
    const { w, point } = this;
    const { lower, upper } = this.original;
    this.outcome = conclude(w, 'optimal', point);
    for (const j of this.integers) {
      const fixedByBranching = point.state[j] === EQUALITY && lower[j] !== upper[j];
      if (fixedByBranching) point.state[j] = point.multipliers[j] < 0 ? AT_UPPER : AT_LOWER;
    }
    this.count++;
    this.objective = w.objective;
    this.step ??= objectiveStep(w, this.integers);
    const tie = TIE * Math.abs(w.objective);
    this.cutOff = w.objective - Math.max(tie, (1 - STEP_MARGIN) * this.step - tie / STEP_MARGIN);
  }

  /** Gives up all solutions above `value`. One that equals it is still wanted. */
  limit(value: number): void {
    if (!(value < this.objective)) return;
    this.objective = value;
    const justAbove = value === -Infinity ? value : value + 1e3 * TIE * (1 + Math.abs(value));
    this.cutOff = Math.min(this.cutOff, justAbove);
  }
}
