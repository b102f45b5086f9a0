import type { LuSettings, LuStatistics } from '../lu-types.js';
import type { SparseMatrix } from '../matrix.js';
import type { BasisFactors } from './basis-factors.js';

/** The figures of fresh factors of the columns `basic`. Pivots that were kept from before count as a triangle. */
export function statisticsOf(
  factors: BasisFactors,
  { start, value }: SparseMatrix,
  basic: Int32Array,
  settings: LuSettings,
): LuStatistics {
  const { size, pivots, lengthL, lengthU, compressions, replaced } = factors;
  const { lowerTriangle, fairlyDense, dense } = pivots;
  const upperTriangle = pivots.upperTriangle + size - pivots.diagonal.length;
  let [elements, largestElement, largestDiagonal, smallestDiagonal] = [0, 0, 0, Infinity];
  basic.forEach((j, i) => {
    elements += start[j + 1] - start[j];
    for (let k = start[j]; k < start[j + 1]; k++) largestElement = Math.max(largestElement, Math.abs(value[k]));
    largestDiagonal = Math.max(largestDiagonal, 1 / Math.abs(factors.reciprocal[i]));
    smallestDiagonal = Math.min(smallestDiagonal, 1 / Math.abs(factors.reciprocal[i]));
  });
  return {
    elements,
    largestElement,
    merit: pivots.meritSum / Math.max(1, size),
    lengthL,
    lengthU,
    compressions,
    upperTriangle,
    lowerTriangle,
    bump: size - upperTriangle - lowerTriangle,
    fairlyDense,
    dense,
    factorTolerance: settings.factorTolerance,
    largestL: factors.lower.largest(),
    largestU: Math.max(largestDiagonal, factors.upper.largest()),
    largestIntermediate: Math.max(largestElement, pivots.largestIntermediate),
    largestDiagonal,
    smallestDiagonal: Math.min(smallestDiagonal, largestDiagonal),
    replaced,
  };
}
