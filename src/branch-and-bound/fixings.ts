// Reduced-cost fixing. In a linear program, an integer variable stays on its bound throughout a subtree if one step off
// it would already cost more than the cut-off allows. A Hessian might be indefinite, and then the argument fails.
import { AT_LOWER, AT_UPPER, EQUALITY } from '../dense-qp/types.js';
import type { Workspace } from '../dense-qp/workspace.js';

/** A margin for the error in a recurred multiplier. */
const SAFETY = 1 + 1e-6;

export class Fixings {
  /** The variables that are fixed, oldest first, with the bounds that they had. */
  private readonly trail: { variable: number; lower: number; upper: number }[] = [];

  constructor(
    private readonly w: Workspace,
    private readonly integers: readonly number[],
  ) {}

  get count(): number {
    return this.trail.length;
  }

  /** Fixes what the multipliers of the node in the workspace allow. */
  extend(cutOff: number): void {
    const { hessian, objective, multipliers, lower, upper, units, set } = this.w;
    if (hessian || cutOff === Infinity) return;
    const allowance = SAFETY * (cutOff - objective);
    for (const j of this.integers) {
      const state = set.state[j];
      const price = state === AT_LOWER ? multipliers[j] : state === AT_UPPER ? -multipliers[j] : 0;
      const bound = state === AT_LOWER ? lower[j] : upper[j];
      if (price <= allowance * units[j] || !Number.isInteger(bound * units[j])) continue;
      this.trail.push({ variable: j, lower: lower[j], upper: upper[j] });
      lower[j] = upper[j] = bound;
      set.state[j] = EQUALITY;
    }
  }

  /** Frees all but the oldest `count`. */
  undo(count: number): void {
    const { w, trail } = this;
    for (; trail.length > count; trail.pop()) {
      const { variable, lower, upper } = trail[trail.length - 1];
      w.lower[variable] = lower;
      w.upper[variable] = upper;
    }
  }
}
