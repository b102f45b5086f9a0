// Solves a Hermitian system of order 9 by conjugate gradients, preconditioned by SSOR.
import { f11js, f11jsf, ref, type Complex } from '../index.js';

interface Input {
  n: number;
  nnz: number;
  /** The lower triangle, as re, im pairs. */
  a: number[];
  irow: number[];
  icol: number[];
  method: string;
  precon: string;
  omega: number;
  tol: number;
  maxitn: number;
  b: number[];
}

type Results = { ifail: number; x: ArrayLike<number>; itn: number; rnorm: number };

function complex(pairs: number[]): Complex[] {
  return Array.from({ length: pairs.length / 2 }, (_, i) => ({ re: pairs[2 * i], im: pairs[2 * i + 1] }));
}

export function toolbox({ n, a, irow, icol, method, precon, omega, tol, maxitn, b }: Input): Results {
  const start = new Array<number>(n).fill(0);

  const { x, rnorm, itn, ifail } = f11js(method, precon, complex(a), irow, icol, omega, complex(b), tol, maxitn, start);

  return { ifail, x: x.flatMap(({ re, im }) => [re, im]), itn, rnorm };
}

export function fortran({ n, nnz, a, irow, icol, method, precon, omega, tol, maxitn, b }: Input): Results {
  const lwork = 7 * n + 120;
  const [x, rdiag] = [new Float64Array(2 * n), new Float64Array(n)];
  const [work, iwork] = [new Float64Array(2 * lwork), new Int32Array(n + 1)];
  const [rnorm, itn, ifail] = [ref(0), ref(0), ref(1)];

  f11jsf(method, precon, n, nnz, a, irow, icol, omega, b, tol, maxitn, x, rnorm, itn, rdiag, work, lwork, iwork, ifail);

  return { ifail: ifail.value, x, itn: itn.value, rnorm: rnorm.value };
}

/** The residual norm after each iteration, from solves that are cut short there. */
export function history(input: Input): number[] {
  const { itn } = fortran(input);
  return Array.from({ length: itn }, (_, k) => fortran({ ...input, maxitn: k + 1 }).rnorm);
}
