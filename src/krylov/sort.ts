// Puts a list of entries in order of row, then column, in time linear in its length.
import { requireMemory } from '../allocation.js';
import type { Coordinates } from './coordinates.js';

/** A stable counting sort of `order` by `keys`. */
function sortedBy(keys: Int32Array, { n, base }: Coordinates, order: Int32Array): Int32Array {
  const next = new Int32Array(n + 1);
  for (let k = 0; k < order.length; k++) next[keys[k] - base + 1]++;
  for (let i = 0; i < n; i++) next[i + 1] += next[i];
  const sorted = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) sorted[next[keys[order[k]] - base]++] = order[k];
  return sorted;
}

/** The positions of the entries, in sorted order. Entries at the same place keep their own order. */
export function sortedOrder(entries: Coordinates): Int32Array {
  requireMemory(12 * entries.count + 8 * entries.n);
  const order = new Int32Array(entries.count);
  for (let k = 0; k < order.length; k++) order[k] = k;
  return sortedBy(entries.rows, entries, sortedBy(entries.columns, entries, order));
}

/** A copy of the entries, taken in `order`, with one entry for each place: the first there, or the sum of all. */
export function merged(entries: Coordinates, order: Int32Array, repeats: 'first' | 'sum'): Coordinates {
  requireMemory(24 * order.length);
  const values = new Float64Array(2 * order.length);
  const rows = new Int32Array(order.length);
  const columns = new Int32Array(order.length);
  let count = 0;
  for (let position = 0; position < order.length; position++) {
    const k = order[position];
    if (count === 0 || entries.rows[k] !== rows[count - 1] || entries.columns[k] !== columns[count - 1]) {
      rows[count] = entries.rows[k];
      columns[count] = entries.columns[k];
      values[2 * count] = entries.values[2 * k];
      values[2 * count++ + 1] = entries.values[2 * k + 1];
    } else if (repeats === 'sum') {
      values[2 * count - 2] += entries.values[2 * k];
      values[2 * count - 1] += entries.values[2 * k + 1];
    }
  }
  return { n: entries.n, count, values, rows, columns, base: entries.base };
}

/** Closes up the entries that are not zero, in place. */
export function withoutZeros(entries: Coordinates): Coordinates {
  const { values, rows, columns } = entries;
  let count = 0;
  for (let k = 0; k < entries.count; k++) {
    if (values[2 * k] === 0 && values[2 * k + 1] === 0) continue;
    rows[count] = rows[k];
    columns[count] = columns[k];
    values[2 * count] = values[2 * k];
    values[2 * count++ + 1] = values[2 * k + 1];
  }
  return { ...entries, count };
}

/** Where each row of sorted entries starts, counting from `first`, and then where the last one ends. */
export function rowStarts({ n, count, rows, base }: Coordinates, first: number): Int32Array {
  const start = new Int32Array(n + 1);
  start[0] = first;
  for (let k = 0; k < count; k++) start[rows[k] - base + 1]++;
  for (let i = 0; i < n; i++) start[i + 1] += start[i];
  return start;
}
