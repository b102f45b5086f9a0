// npm has no solver for sparse complex systems, so the peer is this package without WebAssembly.
import { f11jnf, f11jqf, f11jsf, ref } from '../../../routines/index.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { distance, lattice, product, type Matrix } from '../../hermitian.js';
import { randomVector, seededRandom } from '../../random.js';
import type { Benchmark, Case, Run } from '../benchmark.js';

const TOL = 1e-10;
const MAXITN = 10_000;

/** Prepares the arrays, and returns a function that solves from `x`. A failure throws. */
type Solver = (matrix: Matrix, b: Float64Array) => (x: Float64Array) => void;

const splitting =
  (method: string, precon: string): Solver =>
  ({ n, nnz, a, irow, icol }, b) => {
    const lwork = 7 * n + 120;
    const [rdiag, work, iwork] = [new Float64Array(n), new Float64Array(2 * lwork), new Int32Array(n + 1)];
    return (x) =>
      f11jsf(
        method,
        precon,
        n,
        nnz,
        a,
        irow,
        icol,
        1.5,
        b,
        TOL,
        MAXITN,
        x,
        ref(0),
        ref(0),
        rdiag,
        work,
        lwork,
        iwork,
        ref(0),
      );
  };

const cholesky =
  (lfill: number, pstrat: string): Solver =>
  (matrix, b) => {
    const { n, nnz } = matrix;
    const la = (2 + 2 * lfill) * nnz;
    const [liwork, lwork] = [2 * la + 7 * n + 1, 6 * n + 120];
    const [a, work] = [new Float64Array(2 * la), new Float64Array(2 * lwork)];
    const [irow, icol, ipiv, istr, iwork] = [la, la, n, n + 1, liwork].map((length) => new Int32Array(length));
    a.set(matrix.a);
    irow.set(matrix.irow);
    icol.set(matrix.icol);
    return (x) => {
      f11jnf(n, nnz, a, la, irow, icol, lfill, 0, 'N', 0, pstrat, ipiv, istr, ref(0), ref(0), iwork, liwork, ref(0));
      f11jqf('CG', n, nnz, a, la, irow, icol, ipiv, istr, b, TOL, MAXITN, x, ref(0), ref(0), work, lwork, ref(0));
    };
  };

const FAMILIES: Record<string, Solver> = {
  'CG, Jacobi': splitting('CG', 'J'),
  'SYMMLQ, SSOR': splitting('SYMMLQ', 'S'),
  'CG, Cholesky without fill': cholesky(0, 'N'),
  'CG, Cholesky of level 1, Markowitz': cholesky(1, 'M'),
};

function latticeCase(side: number, prepare: Solver): Case {
  const matrix = lattice(side, 0.01);
  const solution = randomVector(2 * matrix.n, seededRandom(side));
  const solve = prepare(matrix, product(matrix, solution));
  const x = new Float64Array(solution.length);
  const ours: Run = () => {
    solve(x.fill(0));
    return distance(x, solution);
  };
  return { size: matrix.n, ours, peers: { twin: () => withoutSimd(ours) }, expected: 0 };
}

export const benchmark: Benchmark = {
  title: 'Sparse Hermitian systems (f11jn, f11jq, f11js) on a lattice with random phases',
  families: () =>
    Object.entries(FAMILIES).map(([name, prepare]) => ({
      name,
      scales: [30, 100, 300],
      tenfold: [316, 1000],
      make: (side) => latticeCase(side, prepare),
    })),
};
