// Solves the Hermitian system in a Matrix Market file, by f11jn with f11jq, or by f11js.
import { explain, type Outcome } from '../../compat/exits.js';
import { isMatrixMarket } from '../../compat/matrix-market/entries.js';
import { readHermitianMatrix } from '../../compat/matrix-market/hermitian.js';
import { readVector } from '../../compat/matrix-market/vector.js';
import { complexElements } from '../../compat/toolbox.js';
import { ref } from '../../compat/types.js';
import type { Method } from '../../routines/f11/iterate.js';
import { EXITS } from '../../routines/f11js/exits.js';
import { diagonalOf, multiply, type Coordinates } from '../../src/krylov/coordinates.js';
import { InputError, readInput } from '../command.js';
import type { FileFormat, SolveReport, SolveRequest } from './format.js';
import { HERMITIAN_FLAGS, hermitianSettings, type HermitianSettings } from './hermitian-flags.js';
import { choleskySolver, splittingSolver, type Solver } from './hermitian-solvers.js';

/** A factor with more than this share of its pivots repaired may do more harm than good, and gets a short trial. */
const DOUBTFUL_SHARE = 0.01;
const TRIAL_ITERATIONS = 1000;

interface Problem {
  readonly matrix: Coordinates;
  readonly b: Float64Array;
  readonly settings: HermitianSettings;
  readonly progress: SolveRequest['progress'];
}

interface Attempt {
  readonly solver: Solver;
  readonly method: Method;
  readonly result: Outcome;
  readonly x: Float64Array;
  readonly rnorm: number;
  readonly itn: number;
}

/** Iterates from zero. If the method was left open, SYMMLQ takes over a matrix that CG finds indefinite. */
function attempt(problem: Problem, solver: Solver, maxitn: number, method = problem.settings.method ?? 'cg'): Attempt {
  const { b, settings, progress } = problem;
  const [x, rnorm, itn] = [new Float64Array(b.length), ref(NaN), ref(0)];
  const observer =
    progress &&
    ((iteration: number, error: number): void =>
      progress(() => `${method}: iteration ${iteration}, backward error ${error.toExponential(1)}`));
  const result = solver.solve({ method: { value: method }, b, tol: settings.tol, maxitn, x, rnorm, itn, observer });
  if (result.ifail === EXITS.badReal.ifail) throw new InputError(explain(result));
  if (result.ifail === EXITS.indefiniteMatrix.ifail && !settings.method)
    return attempt(problem, solver, maxitn, 'symmlq');
  return { solver, method, result, x, rnorm: rnorm.value, itn: itn.value };
}

function solveProblem(problem: Problem): Attempt {
  const { matrix, settings } = problem;
  const { precon, omega, automatic, maxitn = Math.max(10_000, 10 * matrix.n) } = settings;
  const solver = precon === 'ic' ? choleskySolver(matrix, settings) : splittingSolver(matrix, precon, omega);
  const doubtful = automatic && (solver.figures.npivm ?? Infinity) > DOUBTFUL_SHARE * matrix.n;
  const first = attempt(problem, solver, doubtful ? Math.min(maxitn, TRIAL_ITERATIONS) : maxitn);
  if (!doubtful || first.result.ifail === 0) return first;
  const positive = diagonalOf(matrix).every((element) => element > 0);
  return attempt(problem, splittingSolver(matrix, positive ? 'jacobi' : 'none', omega), maxitn);
}

function timesOnes(matrix: Coordinates): Float64Array {
  const b = new Float64Array(2 * matrix.n);
  const ones = b.map((_, k) => 1 - (k % 2));
  multiply(matrix, ones, b);
  return b;
}

function solve({ text, flags, progress }: SolveRequest): SolveReport {
  const settings = hermitianSettings(flags);
  const { matrix, repeats } = readHermitianMatrix(text);
  const { n, count: nnz } = matrix;
  const b = typeof flags.rhs === 'string' ? readInput(flags.rhs, (rhs) => readVector(rhs, n)) : timesOnes(matrix);
  const started = performance.now();
  const { solver, method, result, x, rnorm, itn } = solveProblem({ matrix, b, settings, progress });
  return {
    routine: solver.routine,
    ifail: result.ifail,
    solved: result.ifail === 0,
    message: result.ifail === 0 ? undefined : explain(result),
    iterations: itn,
    seconds: (performance.now() - started) / 1000,
    figures: { rnorm, n, nnz, ...(repeats > 0 && { repeatsAdded: repeats }), method, ...solver.figures },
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
