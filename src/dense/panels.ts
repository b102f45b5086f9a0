// The layout of dense matrices. Rows are packed four at a time into panels, and a panel is stored column by column,
// which is the order in which a register tile reads it. Matrices stay in this form, so nothing is packed for a
// product (Frison, Kouzoupis, Sartor, Zanelli and Diehl, "BLASFEO", ACM TOMS 44, 2018). Orders are multiples of four.

/** The order of the stored matrix that holds one of order `size`. */
export function paddedOrder(size: number): number {
  return 4 * Math.ceil(size / 4);
}

/** The rows in one task of a kernel, as in src/kernels/assembly/panels/tile.ts. */
export const STRIP = 32;

/** The number, from 0, of the last strip of a matrix with n rows. */
export function lastStrip(n: number): number {
  return Math.ceil(n / STRIP) - 1;
}

/** Where element (i, j) is, in a matrix with this many columns. */
export function panelIndex(columns: number, i: number, j: number): number {
  return (i & ~3) * columns + 4 * j + (i & 3);
}

/** Adds `value` to the diagonal elements from `first` up to `end` of a matrix of order n. */
export function addToDiagonal(n: number, a: Float64Array, value: number, first: number, end: number): void {
  for (let i = first; i < end; i++) a[panelIndex(n, i, i)] += value;
}
