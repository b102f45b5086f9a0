// Applies the SSOR preconditioner of a Hermitian matrix of order 9 to one vector.
import type { Computed } from '../examples.js';
import { f11jrf, ref } from '../index.js';

interface Input {
  n: number;
  nnz: number;
  /** The lower triangle, as re, im pairs. */
  a: number[];
  irow: number[];
  icol: number[];
  check: string;
  omega: number;
  y: number[];
}

export function fortran({ n, nnz, a, irow, icol, check, omega, y }: Input): Computed {
  const rdiag = new Float64Array(n);
  for (let k = 0; k < nnz; k++) if (irow[k] === icol[k]) rdiag[irow[k] - 1] = 1 / a[2 * k];
  const [x, iwork, ifail] = [new Float64Array(2 * n), new Int32Array(n + 1), ref(-1)];

  f11jrf(n, nnz, a, irow, icol, rdiag, omega, check, y, x, iwork, ifail);

  return { ifail: ifail.value, x };
}
