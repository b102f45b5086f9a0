// Solves the Hermitian system in a Matrix Market file, by f11jn with f11jq, or by f11js.
import { Arguments } from '../../compat/arguments.js';
import { explain, type Outcome } from '../../compat/exits.js';
import { isMatrixMarket } from '../../compat/matrix-market/entries.js';
import { readHermitianMatrix } from '../../compat/matrix-market/hermitian.js';
import { readVector } from '../../compat/matrix-market/vector.js';
import { complexElements } from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import type { IterationCall, Method } from '../../routines/f11/iterate.js';
import { EXITS as FACTOR_EXITS } from '../../routines/f11jn/exits.js';
import { factorize } from '../../routines/f11jn/solve.js';
import { solveWithFactor } from '../../routines/f11jq/solve.js';
import { EXITS } from '../../routines/f11js/exits.js';
import { solveWithSplitting, type Splitting } from '../../routines/f11js/solve.js';
import { requireMemory } from '../../src/allocation.js';
import { multiply, type Coordinates } from '../../src/krylov/coordinates.js';
import { InputError, readInput } from '../command.js';
import type { FileFormat, SolveReport, SolveRequest } from './format.js';
import { HERMITIAN_FLAGS, hermitianSettings, type HermitianSettings } from './hermitian-flags.js';

/** A routine with its matrix and preconditioner bound. */
interface Solver {
  readonly routine: string;
  readonly figures: SolveReport['figures'];
  solve(call: Omit<IterationCall, 'n' | 'nnz' | 'a' | 'irow' | 'icol'>): Outcome;
}

function splittingSolver(matrix: Coordinates, value: Splitting, omega: number): Solver {
  const { n, count: nnz, values: a, rows: irow, columns: icol } = matrix;
  const fixed = { n, nnz, a, irow, icol, omega, rdiag: new Float64Array(n) };
  const check = new Arguments('f11js');
  return {
    routine: 'f11js',
    figures: {},
    solve: (call) => solveWithSplitting(check, { ...call, ...fixed, precon: { value } }),
  };
}

/** Factorizes in more and more room, until the factor fits. */
function choleskySolver(matrix: Coordinates, { lfill, dtol, dscale, mic, pstrat }: HermitianSettings): Solver {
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
    if (result.ifail === FACTOR_EXITS.noRoom.ifail) continue;
    if (result.ifail !== 0) return { routine: 'f11jn', figures: {}, solve: () => result };
    return {
      routine: 'f11jq',
      figures: { nnzc: nnzc.value, npivm: npivm.value },
      solve: (call) => solveWithFactor(new Arguments('f11jq'), { ...call, ...stored }),
    };
  }
}

function timesOnes(matrix: Coordinates): Float64Array {
  const b = new Float64Array(2 * matrix.n);
  multiply(
    matrix,
    b.map((_, k) => 1 - (k % 2)),
    b,
  );
  return b;
}

function solve({ text, flags, progress }: SolveRequest): SolveReport {
  const settings = hermitianSettings(flags);
  const { matrix, repeats } = readHermitianMatrix(text);
  const { n, count: nnz } = matrix;
  const b = typeof flags.rhs === 'string' ? readInput(flags.rhs, (rhs) => readVector(rhs, n)) : timesOnes(matrix);

  const started = performance.now();
  const { precon, tol, maxitn = Math.max(10_000, 10 * n) } = settings;
  const solver = precon === 'ic' ? choleskySolver(matrix, settings) : splittingSolver(matrix, precon, settings.omega);
  const [x, rnorm, itn] = [new Float64Array(2 * n), ref(NaN), ref(0)];
  const run = (method: Method): Outcome => {
    const observer =
      progress &&
      ((iteration: number, error: number): void =>
        progress(() => `${method}: iteration ${iteration}, backward error ${error.toExponential(1)}`));
    return solver.solve({ method: { value: method }, b, tol, maxitn, x: x.fill(0), rnorm, itn, observer });
  };
  let method = settings.method ?? 'cg';
  let result = run(method);
  if (!settings.method && result.ifail === EXITS.indefiniteMatrix.ifail) result = run((method = 'symmlq'));
  if (result.ifail === EXITS.badReal.ifail) throw new InputError(explain(result));

  return {
    routine: solver.routine,
    ifail: result.ifail,
    solved: result.ifail === 0,
    message: result.ifail === 0 ? undefined : explain(result),
    iterations: itn.value,
    seconds: (performance.now() - started) / 1000,
    figures: {
      rnorm: rnorm.value,
      method,
      precon,
      n,
      nnz,
      ...(repeats > 0 && { repeatsAdded: repeats }),
      ...solver.figures,
    },
    x: complexElements(x),
  };
}

export const MATRIX_MARKET: FileFormat = {
  name: 'Matrix Market',
  extensions: ['.mtx', '.mm'],
  flags: HERMITIAN_FLAGS,
  recognizes: isMatrixMarket,
  solve,
};
