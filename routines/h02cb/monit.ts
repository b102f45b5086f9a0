// The callback `monit`, in each dialect, as the engine's monitor.
import type { Arguments } from '../../compat/arguments.js';
import { callbackOutputs } from '../../compat/toolbox.js';
import type { Box, Reals } from '../../compat/types.js';
import type { BranchSettings, MonitorReply, NodeReport } from '../../src/branch-and-bound/types.js';

/**
 * Called after each node, with the integer solutions and nodes so far, the node's depth, objective and solution, the
 * best objective and solution, and the node's bounds. Lower `bstval` to set a cut-off, and set `halt` to stop. `count`
 * starts at 0 and is yours.
 */
export type Monit = (
  intfnd: number,
  nodes: number,
  depth: number,
  obj: number,
  x: Float64Array,
  bstval: Box<number>,
  bstsol: Float64Array,
  bl: Float64Array,
  bu: Float64Array,
  n: number,
  halt: Box<boolean>,
  count: Box<number>,
) => void;

/** As {@link Monit}, returning what that one sets. */
export type ToolboxMonit = (
  intfnd: number,
  nodes: number,
  depth: number,
  obj: number,
  x: Float64Array,
  bstval: number,
  bstsol: Float64Array,
  bl: Float64Array,
  bu: Float64Array,
  n: number,
  halt: boolean,
  count: number,
) => [bstval: number, halt: boolean, count: number];

const DUMMY_NAMES = ['h02cbu', 'nag_mip_iqp_dense_dummy_monit'];

/**
 * The `monit` that does nothing, so that the whole tree is searched.
 *
 * @param intfnd - In: the integer solutions so far.
 * @param nodes - In: the nodes solved so far.
 * @param depth - In: the depth of the last one.
 * @param obj - In: its objective.
 * @param x - In [n]: its solution.
 * @param bstval - In/out: the best objective so far. It is left as it is.
 * @param bstsol - In [n]: the best solution so far.
 * @param bl - In [n]: the node's lower bounds.
 * @param bu - In [n]: the node's upper bounds.
 * @param n - In: the number of variables.
 * @param halt - In/out: whether to stop. It is left as it is.
 * @param count - In/out: the callback's own counter. It is left as it is.
 */
export function h02cbu(
  intfnd: number,
  nodes: number,
  depth: number,
  obj: number,
  x: Reals,
  bstval: Box<number>,
  bstsol: Reals,
  bl: Reals,
  bu: Reals,
  n: number,
  halt: Box<boolean>,
  count: Box<number>,
): void {}

/** The engine's monitor for a Fortran `monit`. Absent bounds are shown as the caller gave them in `bl` and `bu`. */
export function monitorOf(check: Arguments, monit: Monit | null, bl: Reals, bu: Reals): BranchSettings['monitor'] {
  if (monit === null || monit === h02cbu) return undefined;
  check.callback('monit', monit);
  const count = { value: 0 };
  return ({ solutions, nodes, depth, objective, x, best, bestObjective, lower, upper }: NodeReport): MonitorReply => {
    const bstval = { value: Math.min(bestObjective, Number.MAX_VALUE) };
    const halt = { value: false };
    const shownLower = lower.map((bound, j) => (bound > -Infinity ? bound : bl[j]));
    const shownUpper = upper.map((bound, j) => (bound < Infinity ? bound : bu[j]));
    monit(solutions, nodes, depth, objective, x, bstval, best, shownLower, shownUpper, x.length, halt, count);
    return { cutOff: check.realBox('bstval', bstval), halt: Boolean(halt.value) };
  };
}

/** A Toolbox `monit` in the Fortran form. */
export function fromToolbox(check: Arguments, monit: unknown): Monit | null {
  const named = typeof monit === 'string' && DUMMY_NAMES.includes(monit.trimEnd().toLowerCase());
  if (named || monit === null || monit === h02cbu) return null;
  check.callback('monit', monit);
  return (intfnd, nodes, depth, obj, x, bstval, bstsol, bl, bu, n, halt, count) => {
    const returned = (monit as ToolboxMonit)(
      intfnd,
      nodes,
      depth,
      obj,
      x,
      bstval.value,
      bstsol,
      bl,
      bu,
      n,
      false,
      count.value,
    );
    const [cutOff, stop, counter = count.value] = callbackOutputs(check, 'monit', returned, ['bstval', 'halt']);
    bstval.value = check.real('bstval', cutOff);
    halt.value = Boolean(stop);
    count.value = counter as number;
  };
}
