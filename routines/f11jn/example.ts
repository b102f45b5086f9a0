// Factorizes a Hermitian matrix of order 7 without fill, with Markowitz pivoting.
import type { Computed } from '../examples.js';
import {
  NE_NOERROR,
  Nag_SparseSym_MarkPiv,
  Nag_SparseSym_ModFact,
  Nag_SparseSym_NoPiv,
  Nag_SparseSym_UnModFact,
  f11jnc,
  f11jnf,
  nagError,
  ref,
} from '../index.js';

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
}

/** The matrix, in arrays with room for its factor. */
function load(input: Input): { la: number; a: Float64Array; irow: Int32Array; icol: Int32Array } {
  const la = 3 * input.nnz;
  const a = new Float64Array(2 * la);
  const irow = new Int32Array(la);
  const icol = new Int32Array(la);
  a.set(input.a);
  irow.set(input.irow);
  icol.set(input.icol);
  return { la, a, irow, icol };
}

/** The entries from `first` up to `end`. */
function entries(a: Float64Array, irow: Int32Array, icol: Int32Array, first: number, end: number): Computed {
  return { c: a.slice(2 * first, 2 * end), irow: irow.slice(first, end), icol: icol.slice(first, end) };
}

export function fortran(input: Input): Computed {
  const { n, nnz, lfill, dtol, mic, dscale, pstrat } = input;
  const { la, a, irow, icol } = load(input);
  const liwork = 2 * la + 7 * n + 1;
  const [ipiv, istr, iwork] = [new Int32Array(n), new Int32Array(n + 1), new Int32Array(liwork)];
  const [nnzc, npivm, ifail] = [ref(0), ref(0), ref(-1)];

  f11jnf(n, nnz, a, la, irow, icol, lfill, dtol, mic, dscale, pstrat, ipiv, istr, nnzc, npivm, iwork, liwork, ifail);

  const factor = entries(a, irow, icol, nnz, nnz + nnzc.value);
  return { ifail: ifail.value, nnzc: nnzc.value, npivm: npivm.value, ipiv, ...factor };
}

export function c(input: Input): Computed {
  const { n, nnz, lfill, dtol, dscale } = input;
  const mic = input.mic === 'M' ? Nag_SparseSym_ModFact : Nag_SparseSym_UnModFact;
  const pstrat = input.pstrat === 'M' ? Nag_SparseSym_MarkPiv : Nag_SparseSym_NoPiv;
  const { la, a, irow, icol } = load(input);
  const [ipiv, istr] = [new Int32Array(n), new Int32Array(n + 1)];
  const [nnzc, npivm, fail] = [ref(0), ref(0), nagError()];

  f11jnc(n, nnz, a, la, irow, icol, lfill, dtol, mic, dscale, pstrat, ipiv, istr, nnzc, npivm, fail);

  const factor = entries(a, irow, icol, nnz, nnz + nnzc.value);
  return { ifail: fail.code === NE_NOERROR ? 0 : 1, nnzc: nnzc.value, npivm: npivm.value, ipiv, ...factor };
}
