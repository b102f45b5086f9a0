import type { LuSettings, LuStatistics } from '../lu-types.js';
import type { Pivots } from './pivots.js';

function largestOf(values: Float64Array, count: number): number {
  let most = 0;
  for (let k = 0; k < count; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}

/** The figures of a finished elimination of a square matrix. */
export function statisticsOf(
  pivots: Pivots,
  settings: LuSettings,
  replaced: number,
  compressions: number,
): LuStatistics {
  const { lower, upper, diagonal, elements, largestElement, upperTriangle, lowerTriangle, fairlyDense, dense } = pivots;
  const size = diagonal.length;
  const largestDiagonal = largestOf(diagonal, size);
  return {
    elements,
    largestElement,
    merit: pivots.meritSum / Math.max(1, size),
    lengthL: lower.count,
    lengthU: upper.count + size,
    compressions,
    upperTriangle,
    lowerTriangle,
    bump: size - upperTriangle - lowerTriangle,
    fairlyDense,
    dense,
    factorTolerance: settings.factorTolerance,
    largestL: largestOf(lower.value, lower.count),
    largestU: Math.max(largestDiagonal, largestOf(upper.value, upper.count)),
    largestIntermediate: Math.max(largestElement, pivots.largestIntermediate),
    largestDiagonal,
    smallestDiagonal: diagonal.reduce((least, d) => Math.min(least, Math.abs(d)), largestDiagonal),
    replaced,
  };
}
