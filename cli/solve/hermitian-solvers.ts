// The sparse Hermitian routines, each bound to a matrix and a preconditioner.
import { Arguments } from '../../compat/arguments.js';
import type { Outcome } from '../../compat/exits.js';
import { ref } from '../../compat/types.js';
import type { IterationCall } from '../../routines/f11/iterate.js';
import { EXITS } from '../../routines/f11jn/exits.js';
import { factorize } from '../../routines/f11jn/solve.js';
import { solveWithFactor } from '../../routines/f11jq/solve.js';
import { solveWithSplitting, type Splitting } from '../../routines/f11js/solve.js';
import { requireMemory } from '../../src/allocation.js';
import type { Coordinates } from '../../src/krylov/coordinates.js';
import type { HermitianSettings } from './hermitian-flags.js';

export interface Solver {
  readonly routine: string;
  readonly figures: { readonly precon: string; readonly nnzc?: number; readonly npivm?: number };
  solve(call: Omit<IterationCall, 'n' | 'nnz' | 'a' | 'irow' | 'icol'>): Outcome;
}

export function splittingSolver(matrix: Coordinates, value: Splitting, omega: number): Solver {
  const { n, count: nnz, values: a, rows: irow, columns: icol } = matrix;
  const fixed = { n, nnz, a, irow, icol, omega, rdiag: new Float64Array(n) };
  const check = new Arguments('f11js');
  return {
    routine: 'f11js',
    figures: { precon: value },
    solve: (call) => solveWithSplitting(check, { ...call, ...fixed, precon: { value } }),
  };
}

/** Factorizes in more and more room, until the factor fits. */
export function choleskySolver(matrix: Coordinates, { lfill, dtol, dscale, mic, pstrat }: HermitianSettings): Solver {
  const { n, count: nnz } = matrix;
  const [ipiv, istr, nnzc, npivm] = [new Int32Array(n), new Int32Array(n + 1), ref(0), ref(0)];
  const controls = { lfill, dtol, dscale, mic: { value: mic }, pstrat: { value: pstrat }, nnzc, npivm };
  for (let room = (lfill === 0 ? 1 : 8) * nnz + n; ; room *= 3) {
    const la = nnz + room;
    requireMemory(24 * la);
    const [a, irow, icol] = [new Float64Array(2 * la), new Int32Array(la), new Int32Array(la)];
    a.set(matrix.values.subarray(0, 2 * nnz));
    irow.set(matrix.rows.subarray(0, nnz));
    icol.set(matrix.columns.subarray(0, nnz));
    const stored = { n, nnz, a, la, irow, icol, ipiv, istr };
    const result = factorize(new Arguments('f11jn'), { ...stored, ...controls });
    if (result.ifail === EXITS.noRoom.ifail) continue;
    if (result.ifail !== 0) return { routine: 'f11jn', figures: { precon: 'ic' }, solve: () => result };
    return {
      routine: 'f11jq',
      figures: { precon: 'ic', nnzc: nnzc.value, npivm: npivm.value },
      solve: (call) => solveWithFactor(new Arguments('f11jq'), { ...call, ...stored }),
    };
  }
}
