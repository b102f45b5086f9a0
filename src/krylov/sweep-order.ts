// The order in which the triangular sweeps take the rows. On a grid each row needs the one just before it, and the
// processor would spend most of its time waiting. Rows of one level need nothing from each other, and so overlap.
import type { Coordinates } from './coordinates.js';

/** Rows are reordered only within a window of this many, whose vectors stay in the cache. */
const WINDOW = 4096;

/**
 * The rows from 0, sorted within each window by level: one more than the highest level among the rows of that window
 * that the row needs. Row i is entries `start[i]` to `start[i + 1] - 1`.
 */
export function sweepOrder({ n, columns, base }: Coordinates, start: Int32Array): Int32Array {
  const order = new Int32Array(n);
  const levels = new Int32Array(Math.min(n, WINDOW));
  const next = new Int32Array(levels.length + 1);
  for (let first = 0; first < n; first += WINDOW) {
    const size = Math.min(WINDOW, n - first);
    next.fill(0);
    for (let i = 0; i < size; i++) {
      let level = 0;
      for (let k = start[first + i], end = start[first + i + 1]; k < end; k++) {
        const j = columns[k] - base - first;
        if (j >= 0 && j < i && levels[j] >= level) level = levels[j] + 1;
      }
      levels[i] = level;
      next[level + 1]++;
    }
    for (let level = 0; level < size; level++) next[level + 1] += next[level];
    for (let i = 0; i < size; i++) order[first + next[levels[i]]++] = first + i;
  }
  return order;
}
