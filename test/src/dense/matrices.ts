import { panelIndex } from '../../../src/dense/panels.js';
import type { Storage } from '../../../src/kernels/storage.js';
import { seededRandom } from '../../random.js';

export type Rows = number[][];

export const tabulate = (rows: number, columns: number, element: (i: number, j: number) => number): Rows =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => element(i, j)));

export const transpose = (a: Rows) => tabulate(a[0].length, a.length, (i, j) => a[j][i]);
export const times = (a: Rows, b: Rows) =>
  tabulate(a.length, b[0].length, (i, j) => b.reduce((sum, row, k) => sum + a[i][k] * row[j], 0));
export const distance = (a: Rows, b: Rows) =>
  a.reduce((most, row, i) => Math.max(most, ...row.map((value, j) => Math.abs(value - b[i][j]))), 0);

export function randomMatrix(rows: number, columns: number, seed: number): Rows {
  const random = seededRandom(seed);
  return tabulate(rows, columns, () => 2 * random() - 1);
}

export function positiveDefinite(n: number, seed: number): Rows {
  const a = randomMatrix(n, n, seed);
  return tabulate(n, n, (i, j) => a[i][j] + a[j][i] + (i === j ? 2 * n : 0));
}

/** A copy in panels, with zeros around it up to that size. */
export function inPanels(storage: Storage, a: Rows, rows = a.length, columns = a[0].length): Float64Array {
  const panels = storage.reals(rows * columns);
  a.forEach((row, i) => row.forEach((value, j) => (panels[panelIndex(columns, i, j)] = value)));
  return panels;
}

export const fromPanels = (n: number, a: Float64Array, size = n) =>
  tabulate(size, size, (i, j) => a[panelIndex(n, i, j)]);
