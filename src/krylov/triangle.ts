// Copies the matrix into kernel memory, by rows.
import type { Arena } from '../kernels/arena.js';
import { HERMITIAN_KERNELS, type Triangle } from '../kernels/hermitian.js';
import type { Coordinates } from './coordinates.js';
import { isModerate, normalizingExponent, peakOf, shift } from './scaling.js';

export function emptyTriangle(arena: Arena, { n, count }: Coordinates): Triangle {
  const [start, columns] = [arena.integers(n + 1), arena.integers(count)];
  return { n, start, columns, values: arena.reals(2 * count), diagonal: arena.reals(n) };
}

export interface LoadedMatrix {
  /** The entries times 2^exponent, without any imaginary parts on the diagonal. */
  readonly matrix: Triangle;
  readonly exponent: number;
  /** The largest row sum of moduli in `matrix`. */
  readonly norm: number;
}

/** `work` is workspace of n elements in the arena. */
export function loadMatrix(arena: Arena, entries: Coordinates, work: Float64Array): LoadedMatrix {
  const { count, base } = entries;
  const matrix = emptyTriangle(arena, entries);
  const values = entries.values.subarray(0, 2 * count);
  const rows = arena.integers(count);
  rows.set(entries.rows.subarray(0, count));
  const load = (exponent: number): LoadedMatrix => {
    matrix.columns.set(entries.columns.subarray(0, count));
    matrix.values.set(values);
    shift(matrix.values, exponent);
    return { matrix, exponent, norm: arena.kernels(HERMITIAN_KERNELS).compress(matrix, count, rows, base, work) };
  };
  const unscaled = load(0);
  return isModerate(unscaled.norm) ? unscaled : load(normalizingExponent(peakOf(values)));
}
