// From the model's variables and multipliers back to the problem's.
import { panelIndex } from '../dense/panels.js';
import type { Analysis } from './analysis.js';
import type { BlockLayout } from './block-layout.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import {
  NONE,
  matrixMultiplierCount,
  packedIndex,
  scalarMultiplierCount,
  type Multipliers,
  type PackedBlock,
  type SdpProblem,
  type Terms,
} from './problem.js';
import type { Penalties } from './settings.js';
import { fixedValues } from './stacking.js';

export interface Solution extends Multipliers {
  readonly x: Float64Array;
  readonly penalties: Penalties;
}

/** An iterate and the estimates of its multipliers, as the model has them. */
export interface Snapshot {
  readonly x: Float64Array;
  readonly sides: Float64Array;
  readonly blocks: readonly Float64Array[];
  readonly penalties: Penalties;
}

/** Adds the gradient of the terms, each with its weight. */
function addGradient(
  terms: Terms,
  weight: (row: number, column: number) => number,
  x: Float64Array,
  gradient: Float64Array,
): void {
  for (let k = 0; k < terms.length; k++) {
    const [first, second] = [terms.firsts[k], terms.seconds[k]];
    if (first === NONE) continue;
    const value = terms.values[k] * weight(terms.rows[k], terms.columns[k]);
    gradient[first] += second === NONE ? value : value * x[second];
    if (second !== NONE) gradient[second] += value * x[first];
  }
}

/** The bounds of a fixed variable take up whatever is left of its element of the Lagrangian's gradient. */
function balanceFixedVariables(problem: SdpProblem, sign: number, { x, scalar, matrix }: Solution): void {
  const fixed = fixedValues(problem);
  if (fixed.every(Number.isNaN)) return;
  const gradient = new Float64Array(x.length);
  if (problem.objective) addGradient(problem.objective, () => sign, x, gradient);
  const rows = scalar.subarray(2 * x.length);
  for (const terms of problem.rows) addGradient(terms, (row) => rows[2 * row + 1] - rows[2 * row], x, gradient);

  const blockOfRow: (PackedBlock & { first: number })[] = [];
  let offset = 0;
  for (const size of problem.blockSizes) {
    const block = { offset, size, first: blockOfRow.length };
    for (let i = 0; i < size; i++) blockOfRow.push(block);
    offset += (size * (size + 1)) / 2;
  }
  const weight = (row: number, column: number): number => {
    const block = blockOfRow[row];
    return (row === column ? -1 : -2) * matrix[packedIndex(block, row - block.first, column - block.first)];
  };
  for (const terms of problem.matrix) addGradient(terms, weight, x, gradient);
  fixed.forEach((value, j) => {
    if (!Number.isNaN(value)) scalar[2 * j + (gradient[j] < 0 ? 1 : 0)] = Math.abs(gradient[j]);
  });
}

/** It is good only until the next iteration. */
export function takeSnapshot({ point, scalars, blocks }: AugmentedLagrangian): Snapshot {
  return {
    x: point.x,
    sides: scalars.estimates,
    blocks: blocks.map((block) => block.estimate),
    penalties: { scalar: scalars.penalty, blocks: blocks.map((block) => block.penalty) },
  };
}

/** A copy that lasts. It takes over the matrices of an `earlier` copy, since touching fresh memory is slow. */
export function keepSnapshot({ x, sides, blocks, penalties }: Snapshot, earlier: Snapshot | undefined): Snapshot {
  const kept = earlier?.blocks ?? blocks.map(({ length }) => new Float64Array(length));
  kept.forEach((matrix, k) => matrix.set(blocks[k]));
  return { x: x.slice(), sides: sides.slice(), blocks: kept, penalties };
}

function pack({ order, size, parent, parentRows }: BlockLayout, estimate: Float64Array, packed: Float64Array): void {
  for (let j = 0; j < size; j++) {
    for (let i = j; i < size; i++)
      packed[packedIndex(parent, parentRows[i], parentRows[j])] = estimate[panelIndex(order, j, i)];
  }
}

/** `start` gives the variables that presolve eliminated, and `sign` is what it multiplied the objective by. */
export function extractSolution(
  problem: SdpProblem,
  { model, layouts }: Analysis,
  sign: number,
  start: Float64Array,
  snapshot: Snapshot,
): Solution {
  const solution = {
    x: start.slice(),
    scalar: new Float64Array(scalarMultiplierCount(problem)),
    matrix: new Float64Array(matrixMultiplierCount(problem)),
    penalties: snapshot.penalties,
  };
  model.variables.forEach((j, k) => (solution.x[j] = snapshot.x[k]));
  model.sides.forEach(({ source, place }, k) => {
    (source === 'block' ? solution.matrix : solution.scalar)[place] = snapshot.sides[k];
  });
  layouts.forEach((layout, k) => pack(layout, snapshot.blocks[k], solution.matrix));
  balanceFixedVariables(problem, sign, solution);
  return solution;
}
