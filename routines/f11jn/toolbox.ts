import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import {
  complexElements,
  integerVector,
  optionalInputs,
  outputs,
  type Complex,
  type ComplexVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import { chooseWord } from '../f11/choices.js';
import { copyEntries, entryCount, sizeOf, type F11FactorSizes } from '../f11/toolbox.js';
import { MODIFICATIONS, PIVOTINGS, factorize } from './solve.js';

const OUTPUTS = ['a', 'irow', 'icol', 'ipiv', 'istr', 'nnzc', 'npivm', 'ifail'] as const;

/** What f11jn returns. */
export type F11jnOutputs = Outputs<
  [
    a: Complex[],
    irow: Int32Array,
    icol: Int32Array,
    ipiv: Int32Array,
    istr: Int32Array,
    nnzc: number,
    npivm: number,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/** The optional inputs of f11jn. */
export interface F11jnOptional extends F11FactorSizes {
  /** The order of the pivots: 'N', 'M' (the default) or 'U'. */
  pstrat: string;
}

/**
 * Computes an incomplete Cholesky factorization M = P L D L^H P' of a sparse complex Hermitian matrix A, as a
 * preconditioner for f11jq. The factor is stored as C = L + D^-1 - I, with rows and columns numbered by stage.
 *
 * @param nz - In: the number of entries in the lower triangle of A. Requires 1 <= nz <= n (n + 1) / 2.
 * @param a - In [la, complex]: the nz entries of the lower triangle of A, in order of row and then column, none
 *   repeated, and then room for C. Requires la >= 2 nz.
 * @param irow - In [la]: the row of each entry, from 1 to n.
 * @param icol - In [la]: the column of each entry, from 1 to its row.
 * @param lfill - In: the highest level of fill to keep; 0 keeps none. If it is negative, dtol decides.
 * @param dtol - In: if lfill < 0, fill at (i, j) is dropped when its modulus is below dtol sqrt|a_ii a_jj|; 0 gives a
 *   complete factorization. Requires dtol >= 0 if lfill < 0.
 * @param mic - In: 'M' moves dropped fill to the diagonal, which keeps row sums; 'N' discards it.
 * @param dscale - In: the diagonal is multiplied by 1 + dscale first, which helps to keep the pivots positive.
 * @param ipiv - In [n]: for pstrat 'U', the row of A that is the pivot at each stage. Otherwise only its length
 *   matters.
 * @param optional - In: `n`, by default the length of ipiv; `la`, by default that of a; and `pstrat`, which is 'N', 'M'
 *   (the default) or 'U'.
 * @returns The arrays with C after A, the pivots, where the rows of C start, the number of its entries, the number of
 *   pivots that were replaced, and the exit code.
 */
export function f11jn(
  nz: number,
  a: ComplexVector,
  irow: Vector,
  icol: Vector,
  lfill: number,
  dtol: number,
  mic: string,
  dscale: number,
  ipiv: Vector,
  ...optional: OptionalInputs<F11jnOptional>
): F11jnOutputs {
  const check = new Arguments('f11jn');
  const given = optionalInputs(check, optional, ['n', 'la', 'pstrat']);
  const entries = copyEntries(check, a, irow, icol);
  const pivots = integerVector(check, 'ipiv', ipiv);
  const n = sizeOf(check, 'n', given.n, { ipiv: pivots.length });
  const la = entryCount(check, 'la', given.la, entries);
  const [istr, nnzc, npivm] = [new Int32Array(Math.max(n, 0) + 1), ref(0), ref(0)];
  const ifail = callToolbox(check, () =>
    factorize(check, {
      ...entries,
      n,
      nnz: check.integer('nz', nz),
      la,
      lfill,
      dtol,
      mic: chooseWord(check, 'mic', mic, MODIFICATIONS),
      dscale,
      pstrat: chooseWord(check, 'pstrat', given.pstrat ?? 'M', PIVOTINGS),
      ipiv: pivots,
      istr,
      nnzc,
      npivm,
    }),
  );
  return outputs(OUTPUTS, [
    complexElements(entries.a),
    entries.irow,
    entries.icol,
    pivots,
    istr,
    nnzc.value,
    npivm.value,
    ifail,
  ]);
}
