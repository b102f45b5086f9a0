// The preconditioners, set up in kernel memory. SSOR and incomplete Cholesky are both (I + L) D (I + L)^H.
import type { Arena } from '../kernels/arena.js';
import type { Triangle, TriangularFactor } from '../kernels/hermitian.js';
import type { CholeskyFactor } from './coordinates.js';
import { loadTriangle } from './triangle.js';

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

/** (I + omega L D^-1) D (I + omega L D^-1)^H. A constant factor does not change the iterates, and is left out. */
function ssorFactor(arena: Arena, matrix: Triangle, omega: number): TriangularFactor {
  const { n, start, columns } = matrix;
  const diagonal = reciprocalDiagonal(arena, matrix);
  const values = arena.reals(matrix.values.length);
  for (let k = 0; k < values.length; k++) values[k] = omega * diagonal[columns[k >> 1]] * matrix.values[k];
  const order = arena.integers(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return { n, start, columns, values, diagonal, order };
}

function choleskyFactor(arena: Arena, factor: CholeskyFactor, matrixScale: number): TriangularFactor {
  const { n, start, columns, values, diagonal } = loadTriangle(arena, factor);
  const order = arena.integers(n);
  for (let i = 0; i < n; i++) {
    order[i] = factor.pivots[i] - factor.base;
    diagonal[i] /= matrixScale;
  }
  for (let k = 0; k < columns.length; k++) columns[k] = order[columns[k]];
  return { n, start, columns, values, diagonal, order };
}

/** The number of entries in the preconditioner's factor, for a matrix of `count` entries. */
export function factorEntries(preconditioner: Preconditioner, count: number): number {
  if (preconditioner.kind === 'cholesky') return preconditioner.factor.count;
  return preconditioner.kind === 'ssor' ? count : 0;
}

/** `matrix` is the caller's matrix times `matrixScale`. */
export function loadPreconditioner(
  arena: Arena,
  preconditioner: Preconditioner,
  matrix: Triangle,
  matrixScale: number,
): LoadedPreconditioner {
  switch (preconditioner.kind) {
    case 'none':
      return {};
    case 'jacobi':
      return { weights: reciprocalDiagonal(arena, matrix) };
    case 'ssor':
      return { factor: ssorFactor(arena, matrix, preconditioner.omega) };
    case 'cholesky':
      return { factor: choleskyFactor(arena, preconditioner.factor, matrixScale) };
  }
}
