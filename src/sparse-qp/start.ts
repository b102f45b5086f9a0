// The first basis, from the caller's states and the values in `tableau.x`.
import { crash, ELIGIBLE, EXCLUDED, PREFERRED } from './crash.js';
import type { CrashReport } from './observer.js';
import type { Tableau } from './tableau.js';
import { AT_LOWER, AT_UPPER, BASIC, SUPERBASIC } from './types.js';

/** Sets the slacks to the values of the rows. */
function evaluateRows({ matrix, x, n }: Tableau): void {
  const { start, index, value } = matrix;
  x.fill(0, n);
  for (let j = 0; j < n; j++) {
    if (x[j] !== 0) for (let k = start[j]; k < start[j + 1]; k++) x[n + index[k]] += value[k] * x[j];
  }
}

/** Lists the basic variables. Any beyond m become superbasic, and a shortfall is left for slacks to fill. */
function listBasics(tableau: Tableau): void {
  const { m, state, basic } = tableau;
  let count = 0;
  for (let j = state.length - 1; j >= 0; j--) {
    if (state[j] !== BASIC) continue;
    if (count < m) basic[count++] = j;
    else state[j] = SUPERBASIC;
  }
  basic.fill(-1, count);
  tableau.due = 'first';
}

/**
 * `hints` are the states of a cold start, if it has any. With `forDual`, the crash keeps to what helps the dual method.
 */
export function coldStart(tableau: Tableau, hints: Int32Array | undefined, forDual: boolean): CrashReport {
  const { n, state, basic, run } = tableau;
  const standing = new Uint8Array(n).fill(ELIGIBLE);
  for (let j = 0; j < n; j++) {
    tableau.hold(j);
    if (hints && hints[j] > AT_UPPER) standing[j] = hints[j] === BASIC ? PREFERRED : EXCLUDED;
    if (hints?.[j] === SUPERBASIC) state[j] = SUPERBASIC;
    if (forDual && tableau.cost[j] !== 0 && (tableau.lower[j] > -Infinity || tableau.upper[j] < Infinity))
      standing[j] = EXCLUDED;
  }
  state.fill(BASIC, n);
  basic.fill(-1);
  evaluateRows(tableau);
  const report = crash(tableau, standing, run.settings.crashOption, forDual);
  listBasics(tableau);
  return report;
}

/** With `toBounds`, nonbasic variables go to the bounds that their states name. Keeps the factors if they still serve. */
export function warmStart(tableau: Tableau, given: ArrayLike<number>, toBounds: boolean): void {
  const { m, state, basic, x, lower, upper } = tableau;
  let basics = 0;
  for (let j = 0; j < state.length; j++) {
    state[j] = given[j];
    if (given[j] === BASIC) basics++;
    if (given[j] === BASIC || given[j] === SUPERBASIC) continue;
    const bound = given[j] === AT_LOWER ? lower[j] : upper[j];
    if (toBounds && Number.isFinite(bound)) x[j] = bound;
    tableau.hold(j);
  }
  if (tableau.due || basics !== m || basic.some((j) => state[j] !== BASIC)) listBasics(tableau);
}

/** Replaces the basic slacks of equality rows with a triangle of the other columns, as far as one can be found. */
export function crashEqualities(tableau: Tableau): CrashReport {
  const { n, state, run } = tableau;
  const standing = new Uint8Array(n);
  for (let j = 0; j < n; j++) standing[j] = state[j] === SUPERBASIC ? PREFERRED : ELIGIBLE;
  const report = crash(tableau, standing, run.settings.crashOption, true);
  listBasics(tableau);
  return report;
}
