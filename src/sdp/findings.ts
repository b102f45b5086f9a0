// What presolve can prove: that a constant constraint is violated, or that one variable makes the problem unbounded.
import { addToDiagonal, paddedOrder, panelIndex } from '../dense/panels.js';
import { withArena } from '../kernels/arena.js';
import { DENSE_KERNELS } from '../kernels/dense.js';
import { largest } from '../vectors.js';
import { VIOLATION_ACCURACY } from './matrix-constraint.js';
import type { Polynomials } from './polynomials.js';
import type { Block, Side } from './presolve.js';

export interface Finding {
  readonly status: 'provedInfeasible' | 'provedUnbounded';
  /** What shows it, and its number in the problem. */
  readonly source: Side['source'] | 'variable';
  readonly index: number;
  /** The violation of that constraint, if it is a scalar one or a block. */
  readonly scalarViolation: number;
  readonly matrixViolation: number;
}

function sideViolation({ cellStarts, constants }: Polynomials, { group, sign, limit }: Side): number {
  const value = cellStarts[group] < cellStarts[group + 1] ? constants[cellStarts[group]] : 0;
  return sign * (limit - value);
}

/** Minus the least eigenvalue, by bisection; or 0 if that is within the tolerance. */
function blockViolation(polynomials: Polynomials, { group, parentRows }: Block, tolerance: number): number {
  const { cellStarts, cellRows, cellColumns, constants } = polynomials;
  const [first, end] = [cellStarts[group], cellStarts[group + 1]];
  const order = paddedOrder(parentRows.length);
  const size = largest(constants, first, end);
  return withArena({ reals: order * order, simd: true }, (arena) => {
    const [matrix, kernels] = [arena.reals(order * order), arena.kernels(DENSE_KERNELS)];
    const exceeds = (shift: number): boolean => {
      matrix.fill(0);
      for (let cell = first; cell < end; cell++)
        matrix[panelIndex(order, cellColumns[cell], cellRows[cell])] = constants[cell];
      addToDiagonal(order, matrix, shift, 0, order);
      return kernels.factor(order, matrix);
    };
    let [low, high] = [tolerance + order * Number.EPSILON * size, Math.min(order * size, Number.MAX_VALUE)];
    if (exceeds(low)) return 0;
    while (high > (1 + VIOLATION_ACCURACY) * low) {
      const middle = Math.sqrt(low) * Math.sqrt(high);
      if (exceeds(middle)) high = middle;
      else low = middle;
    }
    return low;
  });
}

/** The first of these constraints, in which no variable is left, that is violated by more than `tolerance`. */
export function findViolatedConstant(
  polynomials: Polynomials,
  sides: readonly Side[],
  blocks: readonly Block[],
  tolerance: number,
): Finding | undefined {
  const status = 'provedInfeasible';
  for (const side of sides) {
    const scalarViolation = sideViolation(polynomials, side);
    if (!(scalarViolation <= tolerance))
      return { status, source: side.source, index: side.index, scalarViolation, matrixViolation: 0 };
  }
  for (const block of blocks) {
    const matrixViolation = blockViolation(polynomials, block, tolerance);
    if (matrixViolation > 0)
      return { status, source: 'block', index: block.index, scalarViolation: 0, matrixViolation };
  }
  return undefined;
}

/** The first variable that nothing but its own bounds restrains, and along which the objective falls without end. */
export function findFreeRay(
  polynomials: Polynomials,
  sides: readonly Side[],
  blocks: readonly Block[],
  variables: Int32Array,
): Finding | undefined {
  const { entryStarts, entryVariables, coefficients, productEntries, productValues } = polynomials;
  const [DOWN, UP] = [1, 2];
  const barred = new Uint8Array(variables.length);
  const bar = (group: number, directions: number): void => {
    for (let e = entryStarts[group]; e < entryStarts[group + 1]; e++) barred[entryVariables[e]] |= directions;
  };
  for (const { group, source, sign } of sides) bar(group, source !== 'bound' ? DOWN | UP : sign > 0 ? DOWN : UP);
  for (const { group } of blocks) bar(group, DOWN | UP);
  const curvatures = new Float64Array(variables.length);
  productValues.forEach((value, k) => {
    const [one, other] = [entryVariables[productEntries[2 * k]], entryVariables[productEntries[2 * k + 1]]];
    if (one === other) curvatures[one] += value;
    else barred[one] = barred[other] = DOWN | UP;
  });
  const free = entryVariables.subarray(0, entryStarts[1]).find((j, e) => {
    if (curvatures[j] !== 0) return curvatures[j] < 0 && barred[j] !== (DOWN | UP);
    return coefficients[e] !== 0 && !(barred[j] & (coefficients[e] > 0 ? DOWN : UP));
  });
  if (free === undefined) return undefined;
  return {
    status: 'provedUnbounded',
    source: 'variable',
    index: variables[free],
    scalarViolation: 0,
    matrixViolation: 0,
  };
}
