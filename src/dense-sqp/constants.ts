// Finds the columns whose estimated derivatives are constant, so that they are not differenced again.
//
// A derivative may depend on a variable that has yet to move, so the evidence starts afresh whenever one first does.
// Central differences trust none of this: success is only ever declared on estimates made at the final point.
import { UNSET } from './evaluation.js';
import type { Family, Run } from './state.js';

const MOVED = 1;
const VARIES = { objective: 2, constraints: 4 } as const;
/** A smaller relative change in a variable shows too little to count. */
const CLEAR_MOVE = 1e-3;
/** Estimates must stay the same over this many steps. */
const STEPS_NEEDED = 2;

/** Records the step to the candidate, before any estimate is made there. */
export function noteStep({ scalars, x, nextX, columnFlags }: Run): void {
  let moved = false;
  for (let j = 0; j < x.length; j++) {
    if (Math.abs(nextX[j] - x[j]) <= CLEAR_MOVE * (1 + Math.abs(x[j]))) continue;
    if (!(columnFlags[j] & MOVED)) scalars.comparisons = 0;
    columnFlags[j] |= MOVED;
    moved = true;
  }
  if (moved) scalars.comparisons++;
}

/** Compares a new estimate with the one at the current iterate, allowing for the rounding errors of both. */
export function noteChange({ scalars, settings, columnFlags, nextX }: Run, family: Family, i: number): void {
  const j = scalars.column;
  const [before, after] = [family.jacobian[i + j * family.count], family.nextJacobian[i + j * family.count]];
  const size = Math.abs(family.values[i]) + Math.abs(family.nextValues[i]) + Math.abs(after * nextX[j]);
  const noise = (settings.functionPrecision * size) / Math.abs(scalars.nearStep);
  if (!(Math.abs(after - before) <= Math.min(noise, 1e-5 * Math.abs(after)))) columnFlags[j] |= VARIES[family.name];
}

/** Fills the current column's unset elements from the current iterate, if they are all taken to be constant. */
export function copyIfConstant({ scalars, settings, columnFlags }: Run, family: Family): void {
  const { count, jacobian, nextJacobian } = family;
  const j = scalars.column;
  if (scalars.central || settings.forwardInterval || scalars.comparisons <= STEPS_NEEDED) return;
  if (columnFlags[j] & VARIES[family.name]) return;
  for (let k = j * count; k < (j + 1) * count; k++) if (nextJacobian[k] === UNSET) nextJacobian[k] = jacobian[k];
}
