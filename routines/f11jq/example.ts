// Solves a Hermitian system of order 9 by conjugate gradients, preconditioned by a factor without fill.
import { f11jnf, f11jqf, ref } from '../index.js';

interface Input {
  n: number;
  nnz: number;
  /** The lower triangle, as re, im pairs. */
  a: number[];
  irow: number[];
  icol: number[];
  lfill: number;
  dtol: number;
  mic: string;
  dscale: number;
  pstrat: string;
  method: string;
  tol: number;
  maxitn: number;
  b: number[];
}

type Results = { ifail: number; x: ArrayLike<number>; itn: number; rnorm: number };

export function fortran(input: Input): Results {
  const { n, nnz, lfill, dtol, mic, dscale, pstrat, method, tol, maxitn, b } = input;
  const la = 3 * nnz;
  const a = new Float64Array(2 * la);
  const irow = new Int32Array(la);
  const icol = new Int32Array(la);
  a.set(input.a);
  irow.set(input.irow);
  icol.set(input.icol);

  const liwork = 2 * la + 7 * n + 1;
  const [ipiv, istr, iwork] = [new Int32Array(n), new Int32Array(n + 1), new Int32Array(liwork)];
  const [nnzc, npivm] = [ref(0), ref(0)];
  f11jnf(n, nnz, a, la, irow, icol, lfill, dtol, mic, dscale, pstrat, ipiv, istr, nnzc, npivm, iwork, liwork, ref(0));

  const lwork = 7 * n + 120;
  const [x, work] = [new Float64Array(2 * n), new Float64Array(2 * lwork)];
  const [rnorm, itn, ifail] = [ref(0), ref(0), ref(1)];
  f11jqf(method, n, nnz, a, la, irow, icol, ipiv, istr, b, tol, maxitn, x, rnorm, itn, work, lwork, ifail);

  return { ifail: ifail.value, x, itn: itn.value, rnorm: rnorm.value };
}

/** The residual norm after each iteration, from solves that are cut short there. */
export function history(input: Input): number[] {
  const { itn } = fortran(input);
  return Array.from({ length: itn }, (_, k) => fortran({ ...input, maxitn: k + 1 }).rnorm);
}
