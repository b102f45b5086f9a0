// The starting point, penalties and multipliers.
import { largest } from '../vectors.js';
import type { AugmentedLagrangian } from './lagrangian.js';
import type { SdpProblem } from './problem.js';
import { LEAST_MULTIPLIER } from './scalar-constraints.js';
import type { SdpSettings, SdpStart } from './settings.js';

/** A start that violates a block by this much is refused. */
const LARGEST_VIOLATION = 1e6;
/** The first matrix penalty exceeds the violation by this factor, to keep the start clear of the edge of F's domain. */
const PENALTY_MARGIN = 1.25;

/** Beyond this, the first scalar penalty grows with the violation, which then shows the scale of x. */
const NEAR_VIOLATION = 10;

/** The caller's x, or else the point nearest to zero within the bounds. A fixed variable has its value either way. */
export function startingPoint({ variableCount, bounds }: SdpProblem, given: Float64Array | undefined): Float64Array {
  const x = given?.slice() ?? new Float64Array(variableCount);
  for (let j = 0; bounds && j < variableCount; j++) {
    if (!given || bounds.lower[j] === bounds.upper[j]) x[j] = Math.min(Math.max(0, bounds.lower[j]), bounds.upper[j]);
  }
  return x;
}

/** Doubles the matrix penalties until F is defined. Returns false if the start is too far from feasible. */
function choosePenalties(
  { scalars, blocks }: AugmentedLagrangian,
  settings: SdpSettings,
  { penalties }: SdpStart,
): boolean {
  const { scalarPenalty, matrixPenalty } = settings;
  const automatic = scalarPenalty.initial * Math.max(1, scalars.scaledViolation() / NEAR_VIOLATION);
  scalars.setPenalty(Math.max(penalties?.scalar ?? automatic, scalarPenalty.least));
  let common = Math.max(matrixPenalty.initial, matrixPenalty.least);
  for (const [k, block] of blocks.entries()) {
    block.penalty = penalties ? Math.max(penalties.blocks[k], matrixPenalty.least) : common;
    for (; !block.exceeds(block.penalty / PENALTY_MARGIN); block.penalty *= 2) {
      if (block.penalty > LARGEST_VIOLATION / 2 && !block.exceeds(LARGEST_VIOLATION)) return false;
    }
    common = Math.max(common, block.penalty);
  }
  if (!penalties) for (const block of blocks) block.penalty = common;
  return true;
}

/**
 * For each group, a multiplier that can balance the objective: the largest (1 + |df/dx_j|) / (scale + |dA/dx_j|) over
 * its variables, with Frobenius norms (Kocvara and Stingl, Optimization Methods and Software 18, 2003). One that is too
 * large costs far less than one too small, so the 1 rises to the largest cost, and the scale falls to the largest slope.
 */
function multiplierScales({ analysis, point }: AugmentedLagrangian): (group: number, scale: number) => number {
  const { entryStarts, entryVariables, entryCells, cellRows, cellColumns } = analysis.model.polynomials;
  const costs = new Float64Array(point.x.length);
  for (let e = 0; e < entryStarts[1]; e++) costs[entryVariables[e]] = Math.abs(point.slopes[e]);
  const unit = Math.max(1, largest(costs));
  return (group, scale) => {
    const least = Math.min(scale, largest(point.slopes, entryStarts[group], entryStarts[group + 1]) || scale);
    let multiplier = 0;
    for (let e = entryStarts[group]; e < entryStarts[group + 1];) {
      const variable = entryVariables[e];
      let squares = 0;
      for (; e < entryStarts[group + 1] && entryVariables[e] === variable; e++) {
        squares += (cellRows[entryCells[e]] === cellColumns[entryCells[e]] ? 1 : 2) * point.slopes[e] ** 2;
      }
      multiplier = Math.max(multiplier, (unit + costs[variable]) / (least + Math.sqrt(squares)));
    }
    return multiplier;
  };
}

/** Raises each multiplier by a share of the one that would be chosen for it: `givenShare` if it came from the caller. */
export function raiseMultipliers(
  lagrangian: AugmentedLagrangian,
  { multipliers }: SdpStart,
  chosenShare: number,
  givenShare: number,
): void {
  const { scalars, blocks } = lagrangian;
  const scaleOf = multiplierScales(lagrangian);
  const share = (given: Float64Array | undefined): number => (given ? givenShare : chosenShare);
  lagrangian.analysis.model.sides.forEach(({ group, source }, k) => {
    const floor =
      share(source === 'block' ? multipliers?.matrix : multipliers?.scalar) * scaleOf(group, scalars.scales[k]);
    scalars.multipliers[k] = Math.max(scalars.multipliers[k], floor, LEAST_MULTIPLIER);
  });
  for (const block of blocks) {
    const amount = share(multipliers?.matrix);
    block.raiseMultiplier(amount && amount * block.layout.size * scaleOf(block.layout.group, 1));
  }
}

/** Evaluates everything at the start, with the multipliers as their own estimates. Returns whether that is possible. */
export function initialize(
  lagrangian: AugmentedLagrangian,
  settings: SdpSettings,
  x: Float64Array,
  start: SdpStart,
): boolean {
  const { point, scalars, blocks } = lagrangian;
  const { variables, polynomials, sides } = lagrangian.analysis.model;
  const { scalar, matrix } = start.multipliers ?? {};
  variables.forEach((j, k) => (point.x[k] = x[j]));
  polynomials.evaluate(point.x, point.values);
  if (![x, point.values, scalar, matrix].every((array) => !array || array.every(Number.isFinite))) return false;
  if (!choosePenalties(lagrangian, settings, start)) return false;

  if (!lagrangian.analysis.linear) polynomials.differentiate(point.x, point.slopes);
  sides.forEach(
    ({ source, place }, k) => (scalars.multipliers[k] = (source === 'block' ? matrix : scalar)?.[place] ?? 0),
  );
  if (matrix) for (const block of blocks) block.unpackMultiplier(matrix);
  raiseMultipliers(lagrangian, start, 1, 0);
  if (lagrangian.evaluate() === Infinity) return false;
  scalars.estimates.set(scalars.multipliers);
  scalars.weighCells();
  for (const block of blocks) block.estimateByMultiplier();
  lagrangian.sumGradient();
  return Number.isFinite(lagrangian.gradientNorm);
}
