// The errors of the current x and estimated multipliers. The DIMACS errors are Mittelmann's (Mathematical Programming
// 95, 2003), with each scalar constraint as a block of order one.
import { dot } from '../kernels/vector.js';
import type { AugmentedLagrangian } from './lagrangian.js';

export interface Measures {
  /** The objective that is minimized. */
  readonly objective: number;
  /** |f - F|, and the change in f since the last outer iteration. */
  readonly gap: number;
  readonly change: number;
  /** The norm of the gradient of the Lagrangian. */
  readonly optimality: number;
  /** The norms of the objective's gradient, of the constraints' part of the Lagrangian's gradient, and of x. */
  readonly objectiveSlope: number;
  readonly constraintSlope: number;
  readonly xNorm: number;
  readonly scalarViolation: number;
  readonly matrixViolation: number;
  /** The largest |g u| and |<A, U>|, and the sum of all those products with their signs. */
  readonly scalarComplementarity: number;
  readonly matrixComplementarity: number;
  readonly totalComplementarity: number;
  /** The least penalties, which are 0 where there is no such constraint. */
  readonly scalarPenalty: number;
  readonly matrixPenalty: number;
  /** The six DIMACS errors, for a linear problem. */
  readonly dimacs: readonly number[] | undefined;
}

export const relativeGap = ({ gap, objective }: Measures): number => gap / (1 + Math.abs(objective));
export const relativeChange = ({ change, objective }: Measures): number => change / (1 + Math.abs(objective));
export const violation = (measures: Measures): number => Math.max(measures.scalarViolation, measures.matrixViolation);
export const complementarity = (measures: Measures): number =>
  Math.max(measures.scalarComplementarity, measures.matrixComplementarity);

function norms({
  analysis,
  point,
}: AugmentedLagrangian): Pick<Measures, 'objectiveSlope' | 'constraintSlope' | 'xNorm'> {
  const { entryStarts, entryVariables } = analysis.model.polynomials;
  const norm = (length: number, vector: Float64Array): number => Math.sqrt(dot(length, vector, vector));
  const rest = point.gradient.slice();
  for (let e = 0; e < entryStarts[1]; e++) rest[entryVariables[e]] -= point.slopes[e];
  return {
    objectiveSlope: norm(entryStarts[1], point.slopes),
    constraintSlope: norm(rest.length, rest),
    xNorm: norm(point.x.length, point.x),
  };
}

function dimacsErrors(
  lagrangian: AugmentedLagrangian,
  objectiveSlope: number,
  worstViolation: number,
  totalComplementarity: number,
): number[] {
  const { scalars, blocks, objective } = lagrangian;
  const { constants } = lagrangian.analysis.model.polynomials;
  let dualObjective = constants[0];
  let largestConstant = 0;
  for (let k = 0; k < scalars.count; k++) {
    const constant = scalars.constant(k, constants);
    dualObjective -= constant * scalars.estimates[k];
    largestConstant = Math.max(largestConstant, Math.abs(constant));
  }
  for (const block of blocks) {
    const { firstCell, rows } = block.layout;
    dualObjective -= block.innerProduct(constants);
    for (let cell = firstCell; cell < firstCell + rows.length; cell++)
      largestConstant = Math.max(largestConstant, Math.abs(constants[cell]));
  }
  const scale = 1 + Math.abs(objective) + Math.abs(dualObjective);
  // The multipliers are positive and there are no slack variables, so the second and third errors vanish.
  return [
    lagrangian.gradientNorm / (1 + objectiveSlope),
    0,
    0,
    worstViolation / (1 + largestConstant),
    Math.abs(objective - dualObjective) / scale,
    Math.abs(totalComplementarity) / scale,
  ];
}

/** `previous` is the objective after the last outer iteration. The blocks' factorizations are overwritten. */
export function measure(lagrangian: AugmentedLagrangian, previous: number): Measures {
  const { scalars, blocks, objective, point, lanczos } = lagrangian;
  const { finding } = lagrangian.analysis.model;
  const matrixViolation = lagrangian.statistics.time('feasibility', () =>
    blocks.reduce((worst, block) => Math.max(worst, block.measureViolation(lanczos)), finding?.matrixViolation ?? 0),
  );
  const scalarViolation = Math.max(scalars.violation(), finding?.scalarViolation ?? 0);
  let [scalarComplementarity, matrixComplementarity, total] = [0, 0, 0];
  for (let k = 0; k < scalars.count; k++) {
    const product = scalars.slack(k) * scalars.estimates[k];
    scalarComplementarity = Math.max(scalarComplementarity, Math.abs(product));
    total += product;
  }
  for (const block of blocks) {
    const product = block.innerProduct(point.values);
    matrixComplementarity = Math.max(matrixComplementarity, Math.abs(product));
    total += product;
  }
  const sizes = norms(lagrangian);
  return {
    ...sizes,
    objective,
    gap: Math.abs(objective - lagrangian.value),
    change: Math.abs(objective - previous),
    optimality: lagrangian.gradientNorm,
    scalarViolation,
    matrixViolation,
    scalarComplementarity,
    matrixComplementarity,
    totalComplementarity: total,
    scalarPenalty: scalars.count > 0 ? scalars.penalty : 0,
    matrixPenalty: blocks.reduce((least, { penalty }) => Math.min(least, penalty), blocks[0]?.penalty ?? 0),
    dimacs: lagrangian.analysis.linear
      ? dimacsErrors(lagrangian, sizes.objectiveSlope, Math.max(scalarViolation, matrixViolation), total)
      : undefined,
  };
}
