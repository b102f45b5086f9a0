// Copies the matrix into kernel memory, by rows.
import type { Arena } from '../kernels/arena.js';
import type { Triangle } from '../kernels/hermitian.js';
import type { Coordinates } from './coordinates.js';

export function emptyTriangle(arena: Arena, { n, count }: Coordinates): Triangle {
  const [start, columns] = [arena.integers(n + 1), arena.integers(count)];
  return { n, start, columns, values: arena.reals(2 * count), diagonal: arena.reals(n) };
}

/**
 * Fills `target` with `scale` times the entries below the diagonal and the real parts of those on it. Returns the
 * largest row sum of moduli in the whole matrix, for which `sums` is workspace of n elements.
 */
export function loadTriangle(entries: Coordinates, scale: number, target: Triangle, sums: Float64Array): number {
  const { n, count, rows, base, columns: givenColumns, values: givenValues } = entries;
  const { start, columns, values, diagonal } = target;
  for (let i = 0, k = 0, next = 0; i < n; i++) {
    let sum = 0;
    for (const row = i + base; k < count && rows[k] === row; k++) {
      const j = givenColumns[k] - base;
      const re = scale * givenValues[2 * k];
      if (j === i) {
        diagonal[i] = re;
        sum += Math.abs(re);
      } else {
        const im = scale * givenValues[2 * k + 1];
        const modulus = Math.sqrt(re * re + im * im);
        sum += modulus;
        sums[j] += modulus;
        columns[next] = j;
        values[2 * next] = re;
        values[2 * next++ + 1] = im;
      }
    }
    sums[i] = sum;
    start[i + 1] = next;
  }
  let norm = 0;
  for (let i = 0; i < n; i++) if (sums[i] > norm) norm = sums[i];
  return norm;
}
