// What follows from whole coefficients on integer variables: their sum is a multiple of their greatest common divisor.
import type { Workspace } from '../dense-qp/workspace.js';

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The number of which a linear form, in the caller's units, is a multiple at all integer points; or 0 if there is none. */
function stepOf({ n, units }: Workspace, form: Float64Array, unit: number, integral: ReadonlySet<number>): number {
  let step = 0;
  for (let j = 0; j < n; j++) {
    const size = (Math.abs(form[j]) * unit) / units[j];
    if (size === 0) continue;
    if (!Number.isSafeInteger(size) || !integral.has(j)) return 0;
    step = greatestCommonDivisor(size, step);
  }
  return step;
}

/** The number of which every integer solution's objective is a multiple, or 0 if there is none. */
export function objectiveStep(w: Workspace, integers: readonly number[]): number {
  return w.hessian ? 0 : stepOf(w, w.cost, 1, new Set(integers));
}

/** Whether some row can take no value between its bounds, as 2x + 4y = 7. Branching may never show that. */
export function hasUnreachableRow(w: Workspace, integers: readonly number[]): boolean {
  const { n, m, rows, lower, upper, tolerance, units } = w;
  const integral = new Set(integers);
  for (let j = n; j < n + m; j++) {
    if (upper[j] - lower[j] === Infinity) continue;
    const step = stepOf(w, rows.subarray((j - n) * n), units[j], integral) / units[j];
    if (step > 0 && Math.ceil((lower[j] - tolerance[j]) / step) > (upper[j] + tolerance[j]) / step) return true;
  }
  return false;
}
