// The first basis, from the caller's states and the values in `tableau.x`.
import { newBytes } from '../sparse/slab.js';
import { crash, ELIGIBLE, EXCLUDED, PREFERRED, type Inequalities } from './crash.js';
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

/** The basis of all the slacks, with every column held where it is or at its nearest bound. */
export function slackStart(tableau: Tableau): void {
  const { n, state, x } = tableau;
  for (let j = 0; j < n; j++) {
    if (!Number.isFinite(x[j])) x[j] = 0;
    tableau.hold(j);
  }
  state.fill(BASIC, n);
  evaluateRows(tableau);
  tableau.listBasics();
}

/** A crash that follows the caller's states. */
export function coldStart(tableau: Tableau, hints: Int32Array, inequalities: Inequalities): void {
  const standing = newBytes(tableau.n).fill(ELIGIBLE);
  slackStart(tableau);
  for (let j = 0; j < tableau.n; j++) {
    if (hints[j] > AT_UPPER) standing[j] = hints[j] === BASIC ? PREFERRED : EXCLUDED;
    if (hints[j] === SUPERBASIC) tableau.state[j] = SUPERBASIC;
  }
  crash(tableau, standing, inequalities);
}

/** A crash for the dual method. Columns with no cost leave the multipliers at zero, and free ones must be basic. */
export function dualStart(tableau: Tableau): void {
  const { n, cost, lower, upper } = tableau;
  const standing = newBytes(n);
  for (let j = 0; j < n; j++) {
    standing[j] = cost[j] === 0 || (lower[j] === -Infinity && upper[j] === Infinity) ? ELIGIBLE : EXCLUDED;
  }
  slackStart(tableau);
  crash(tableau, standing, 'nothing');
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
  if (tableau.due || basics !== m || basic.some((j) => state[j] !== BASIC)) tableau.listBasics();
}

/** Replaces the basic slacks of equality rows with a triangle of the other columns, as far as one can be found. */
export function crashEqualities(tableau: Tableau): void {
  const { n, state } = tableau;
  const standing = newBytes(n);
  for (let j = 0; j < n; j++) standing[j] = state[j] === SUPERBASIC ? PREFERRED : ELIGIBLE;
  crash(tableau, standing, 'nothing');
}
