// Copies matrices into kernel memory, by rows.
import type { Arena } from '../kernels/arena.js';
import type { Triangle } from '../kernels/hermitian.js';
import type { Coordinates } from './coordinates.js';

/** The strictly lower triangle of `entries`, and the real parts of their diagonal. */
export function loadTriangle(arena: Arena, entries: Coordinates): Triangle {
  const { n, count, rows, base, columns: givenColumns, values: givenValues } = entries;
  let below = 0;
  for (let k = 0; k < count; k++) if (rows[k] !== givenColumns[k]) below++;
  const start = arena.integers(n + 1);
  const columns = arena.integers(below);
  const values = arena.reals(2 * below);
  const diagonal = arena.reals(n);
  for (let i = 0, k = 0, next = 0; i < n; i++) {
    for (; k < count && rows[k] - base === i; k++) {
      const j = givenColumns[k] - base;
      if (j === i) diagonal[i] = givenValues[2 * k];
      else {
        columns[next] = j;
        values[2 * next] = givenValues[2 * k];
        values[2 * next++ + 1] = givenValues[2 * k + 1];
      }
    }
    start[i + 1] = next;
  }
  return { n, start, columns, values, diagonal };
}

/** The largest row sum of moduli in L + D + L^H. `sums` is workspace of n elements. */
export function infinityNorm({ n, start, columns, values, diagonal }: Triangle, sums: Float64Array): number {
  for (let i = 0, k = 0; i < n; i++) {
    let sum = Math.abs(diagonal[i]);
    for (const end = start[i + 1]; k < end; k++) {
      const modulus = Math.sqrt(values[2 * k] * values[2 * k] + values[2 * k + 1] * values[2 * k + 1]);
      sum += modulus;
      sums[columns[k]] += modulus;
    }
    sums[i] = sum;
  }
  let norm = 0;
  for (let i = 0; i < n; i++) if (sums[i] > norm) norm = sums[i];
  return norm;
}
