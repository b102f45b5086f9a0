// The work at one node of the tree: solving its relaxation, and judging whether the solution is integral.
import { solveDual } from '../dense-qp/dual.js';
import { evaluateObjective, markViolations, stateOn } from '../dense-qp/evaluate.js';
import { solvePrimal } from '../dense-qp/primal.js';
import { observeDualStart } from '../dense-qp/progress.js';
import { factorize } from '../dense-qp/start.js';
import { FREE, NONE, type QpStatus } from '../dense-qp/types.js';
import type { Workspace } from '../dense-qp/workspace.js';

export type NodeStatus = QpStatus | 'cut-off';

/** However loose the feasibility tolerance, a value further than this from an integer is not one. */
const MAX_FRACTION = 1e-6;

/**
 * Solves a node whose parent's solution is in the workspace, after variable j has had one bound moved. `dual` says
 * that the parent's factors are there too.
 */
export function solveChild(w: Workspace, j: number, cutOff: number, dual: boolean): NodeStatus {
  const { values, lower, upper, set } = w;
  w.iterations = 0;
  if (lower[j] > upper[j]) return 'infeasible';
  const violation = Math.max(lower[j] - values[j], values[j] - upper[j]);
  if (set.state[j] > FREE || violation <= w.tolerance[j]) {
    // Neither method would see the new bound as violated.
    set.state[j] = stateOn(w, j, values[j] < lower[j]);
    factorize(w);
  } else if (dual) {
    observeDualStart(w);
    const status = solveDual(w, cutOff, Math.min(w.settings.optimalityLimit, 20 + 2 * (w.n + w.m)));
    if (status !== 'undecided') return status;
    factorize(w);
  }
  return solvePrimal(w);
}

/** The caller's value of variable j, less the small violation of a bound that is tolerated. */
export function boundedValue({ values, lower, upper, units }: Workspace, j: number): number {
  return Math.min(upper[j], Math.max(lower[j], values[j])) * units[j];
}

/** The first of `integers` that is not integral, to the feasibility tolerance or `exactly`; or `NONE`. */
export function firstFractional(w: Workspace, integers: readonly number[], exactly: boolean): number {
  for (const j of integers) {
    const value = boundedValue(w, j);
    const fraction = value - Math.floor(value);
    if (Math.min(fraction, 1 - fraction) > (exactly ? 0 : Math.min(w.tolerance[j] * w.units[j], MAX_FRACTION)))
      return j;
  }
  return NONE;
}

/** Makes the integer variables whole, unless that breaks a constraint. Returns whether it did. */
export function roundIntegers(w: Workspace, integers: readonly number[]): boolean {
  const { n, m, values, direction: change, tolerance, lower, upper, units } = w;
  // Adding 0 turns -0 into 0.
  const whole = (j: number): number => Math.round(values[j] * units[j]) / units[j] + 0;
  change.fill(0);
  for (const j of integers) change[j] = whole(j) - values[j];
  w.applyRows(change);
  for (let j = 0; j < n + m; j++) {
    const value = values[j] + change[j];
    if (change[j] !== 0 && Math.max(lower[j] - value, value - upper[j]) > tolerance[j]) return false;
  }
  for (const j of integers) values[j] = whole(j);
  w.applyRows(values);
  evaluateObjective(w);
  return true;
}

/** What a monitor is told of a node: its objective, or how far it is from feasible. */
export function nodeValue(w: Workspace, status: NodeStatus): number {
  if (status !== 'infeasible') return w.objective;
  markViolations(w);
  return w.sumOfInfeasibilities;
}
