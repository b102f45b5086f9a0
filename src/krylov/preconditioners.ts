// The preconditioners, set up in kernel memory. SSOR and incomplete Cholesky are both (I + L) D (I + L)^H.
import type { Arena } from '../kernels/arena.js';
import type { Triangle, TriangularFactor } from '../kernels/hermitian.js';
import type { CholeskyFactor, Coordinates } from './coordinates.js';
import { rowStarts } from './sort.js';
import { sweepOrder } from './sweep-order.js';
import { emptyTriangle } from './triangle.js';

/** Jacobi and SSOR need a diagonal without zeros. */
export type Preconditioner =
  | { readonly kind: 'none' }
  | { readonly kind: 'jacobi' }
  | { readonly kind: 'ssor'; readonly omega: number }
  | { readonly kind: 'cholesky'; readonly factor: CholeskyFactor };

/** A preconditioner as the kernels take it: weights, a factor, or neither. */
export interface LoadedPreconditioner {
  readonly weights?: Float64Array;
  readonly factor?: TriangularFactor;
}

function reciprocalDiagonal(arena: Arena, { n, diagonal }: Triangle): Float64Array {
  const reciprocals = arena.reals(n);
  for (let i = 0; i < n; i++) reciprocals[i] = 1 / diagonal[i];
  return reciprocals;
}

/** Copies `entries`, every row of which ends on the diagonal, in the order of the sweeps. */
function loadInSweepOrder(arena: Arena, entries: Coordinates): TriangularFactor {
  const { n, base, columns: givenColumns, values: givenValues } = entries;
  const givenStart = rowStarts(entries, 0);
  const order = arena.integers(n);
  order.set(sweepOrder(entries, givenStart));
  const { start, columns, values, diagonal } = emptyTriangle(arena, entries);
  for (let row = 0, next = 0; row < n; row++) {
    const last = givenStart[order[row] + 1] - 1;
    for (let k = givenStart[order[row]]; k < last; k++, next++) {
      columns[next] = 2 * (givenColumns[k] - base);
      values[2 * next] = givenValues[2 * k];
      values[2 * next + 1] = givenValues[2 * k + 1];
    }
    diagonal[row] = givenValues[2 * last];
    start[row + 1] = next;
  }
  return { n, start, columns, values, diagonal, order };
}

/** (I + omega L D^-1) D (I + omega L D^-1)^H. A constant factor does not change the iterates, and is left out. */
function ssorFactor(
  arena: Arena,
  entries: Coordinates,
  matrix: Triangle,
  scale: number,
  omega: number,
): TriangularFactor {
  const factor = loadInSweepOrder(arena, entries);
  const { n, start, columns, values, diagonal, order } = factor;
  for (let row = 0; row < n; row++) diagonal[row] = 1 / matrix.diagonal[order[row]];
  for (let k = 0; k < start[n]; k++) {
    const weight = omega / matrix.diagonal[columns[k] >> 1];
    values[2 * k] = scale * values[2 * k] * weight;
    values[2 * k + 1] = scale * values[2 * k + 1] * weight;
  }
  return factor;
}

function choleskyFactor(arena: Arena, entries: CholeskyFactor, scale: number): TriangularFactor {
  const { pivots, base } = entries;
  const factor = loadInSweepOrder(arena, entries);
  const { n, start, columns, diagonal, order } = factor;
  for (let row = 0; row < n; row++) {
    order[row] = pivots[order[row]] - base;
    diagonal[row] /= scale;
  }
  for (let k = 0; k < start[n]; k++) columns[k] = 2 * (pivots[columns[k] >> 1] - base);
  return factor;
}

/** The number of entries in the preconditioner's factor, for a matrix of `count` entries. */
export function factorEntries(preconditioner: Preconditioner, count: number): number {
  if (preconditioner.kind === 'cholesky') return preconditioner.factor.count;
  return preconditioner.kind === 'ssor' ? count : 0;
}

/** `matrix` holds `scale` times `entries`. */
export function loadPreconditioner(
  arena: Arena,
  preconditioner: Preconditioner,
  entries: Coordinates,
  matrix: Triangle,
  scale: number,
): LoadedPreconditioner {
  switch (preconditioner.kind) {
    case 'none':
      return {};
    case 'jacobi':
      return { weights: reciprocalDiagonal(arena, matrix) };
    case 'ssor':
      return { factor: ssorFactor(arena, entries, matrix, scale, preconditioner.omega) };
    case 'cholesky':
      return { factor: choleskyFactor(arena, preconditioner.factor, scale) };
  }
}
