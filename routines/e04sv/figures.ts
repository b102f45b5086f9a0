// The arrays rinfo and stats.
import { complementarity, relativeChange, relativeGap, violation, type Measures } from '../../src/sdp/measures.js';
import type { Statistics } from '../../src/sdp/statistics.js';
import type { Options } from './options.js';

export const FIGURES = 32;

/** The seconds since the solve began, with and without its monitoring stops. */
export interface Elapsed {
  readonly total: number;
  readonly solver: number;
}

/** The objective as the caller wrote it. */
export function objectiveOf({ objective }: Measures, { task }: Options): number {
  return task === 'Maximize' ? 0 - objective : objective;
}

export function leastPenalty({ scalarPenalty, matrixPenalty }: Measures): number {
  return Math.min(scalarPenalty || matrixPenalty, matrixPenalty || scalarPenalty);
}

export function dimacsOf(measures: Measures, options: Options): readonly number[] {
  return (options.dimacs !== 'No' && measures.dimacs) || [];
}

/** Elements 12 and 15, for equalities, are 0: each has become two inequalities. */
export function rinfoOf(measures: Measures | undefined, options: Options): Float64Array {
  const rinfo = new Float64Array(FIGURES);
  if (!measures) return rinfo;
  rinfo.set([objectiveOf(measures, options), measures.optimality, violation(measures), complementarity(measures)]);
  rinfo.set(
    [leastPenalty(measures), relativeChange(measures), relativeGap(measures), measures.change, measures.gap],
    4,
  );
  rinfo.set([measures.scalarPenalty, measures.matrixPenalty, 0, measures.scalarViolation, measures.matrixViolation], 9);
  rinfo.set([0, measures.scalarComplementarity, measures.matrixComplementarity, ...dimacsOf(measures, options)], 14);
  return rinfo;
}

export function statsOf(statistics: Statistics, elapsed: Elapsed): Float64Array {
  const { outerIterations, innerIterations, lineSearchSteps, values, gradients, hessians, seconds } = statistics;
  const stats = new Float64Array(FIGURES);
  stats.set([outerIterations, innerIterations, lineSearchSteps, values, gradients, hessians]);
  stats.set(
    [elapsed.total, elapsed.solver, seconds.inner, seconds.multipliers, seconds.penalties, seconds.feasibility],
    7,
  );
  stats.set([seconds.value, seconds.gradient, seconds.hessian, seconds.systemFactor, seconds.blockFactor], 13);
  return stats;
}
