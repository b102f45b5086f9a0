// Calls the routines with arguments by name, so that a test states only those it changes.
import * as api from '../../../routines/index.js';
import { entriesOf, type Matrix } from '../../hermitian.js';
import { randomVector, seededRandom } from '../../random.js';

export type Named = Record<string, any>;

/** The arguments that the Fortran and C forms share, and then the Fortran form's workspace. */
const SIGNATURES = {
  f11jn: ['n nnz a la irow icol lfill dtol mic dscale pstrat ipiv istr nnzc npivm', 'iwork liwork'],
  f11jq: ['method n nnz a la irow icol ipiv istr b tol maxitn x rnorm itn', 'work lwork'],
  f11js: ['method precon n nnz a irow icol omega b tol maxitn x rnorm itn rdiag', 'work lwork iwork'],
  f11jr: ['n nnz a irow icol rdiag omega check y x', 'iwork'],
  f11jp: ['n a la irow icol ipiv istr check y x', ''],
  f11xs: ['n nnz a irow icol check x y', ''],
  f11zp: ['n nnz a irow icol dup zer istr', 'iwork'],
};
export type Routine = keyof typeof SIGNATURES;

const CONSTANTS: Record<string, Record<string, string>> = {
  method: { CG: api.Nag_SparseSym_CG, SYMMLQ: api.Nag_SparseSym_SYMMLQ },
  precon: { N: api.Nag_SparseSym_NoPrec, J: api.Nag_SparseSym_JacPrec, S: api.Nag_SparseSym_SSORPrec },
  mic: { M: api.Nag_SparseSym_ModFact, N: api.Nag_SparseSym_UnModFact },
  pstrat: { N: api.Nag_SparseSym_NoPiv, M: api.Nag_SparseSym_MarkPiv, U: api.Nag_SparseSym_UserPiv },
  check: { C: api.Nag_SparseSym_Check, N: api.Nag_SparseSym_NoCheck },
  dup: { R: api.Nag_SparseSym_RemoveDups, S: api.Nag_SparseSym_SumDups, F: api.Nag_SparseSym_FailDups },
  zer: { R: api.Nag_SparseSym_RemoveZeros, K: api.Nag_SparseSym_KeepZeros, F: api.Nag_SparseSym_FailZeros },
};

/** Returns the arguments, with the number `ifail`. */
export function fortran(routine: Routine, args: Named): Named {
  const ifail = api.ref(1);
  const names = SIGNATURES[routine].join(' ').trim().split(' ');
  (api as Named)[`${routine}f`](...names.map((name) => args[name]), ifail);
  return { ...args, ifail: ifail.value };
}

/** Takes the Fortran form's letters. Returns the arguments, with `code` and `message`. */
export function c(routine: Routine, args: Named): Named {
  const fail = api.nagError();
  const values = SIGNATURES[routine][0].split(' ').map((name) => CONSTANTS[name]?.[args[name]] ?? args[name]);
  (api as Named)[`${routine}c`](...values, fail);
  return { ...args, ...fail };
}

export function f11jnArguments(matrix: Matrix, changes: Named = {}): Named {
  const { n, nnz } = matrix;
  const la = changes.la ?? 2 * nnz + Math.min((n * (n + 1)) / 2, 20 * nnz);
  const room = Math.max(la, nnz);
  const [a, irow, icol] = [new Float64Array(2 * room), new Int32Array(room), new Int32Array(room)];
  a.set(matrix.a);
  irow.set(matrix.irow);
  icol.set(matrix.icol);
  const liwork = 2 * room + 7 * n + 1;
  const outputs = { ipiv: new Int32Array(n), istr: new Int32Array(n + 1), nnzc: api.ref(-1), npivm: api.ref(-1) };
  const controls = { lfill: 0, dtol: 0, mic: 'N', dscale: 0, pstrat: 'N' };
  return { n, nnz, a, la, irow, icol, ...controls, ...outputs, iwork: new Int32Array(liwork), liwork, ...changes };
}

export function factorized(matrix: Matrix, changes: Named = {}): Named {
  return fortran('f11jn', f11jnArguments(matrix, changes));
}

/** Valid arguments for any routine but f11jn and f11zp. `matrix` may be a result of `factorized`. */
export function solveArguments(matrix: Named, changes: Named = {}): Named {
  const { n } = matrix;
  const lwork = 7 * n + 120;
  const b = randomVector(2 * n, seededRandom(n));
  const rdiag = new Float64Array(n);
  for (const [i, j, re] of entriesOf(matrix as Matrix).slice(0, matrix.nnz)) if (i === j) rdiag[i - 1] = 1 / re;
  const controls = { method: 'CG', precon: 'N', omega: 1.2, tol: 1e-10, maxitn: 5000, check: 'C' };
  const outputs = { x: new Float64Array(2 * n), rnorm: api.ref(-1), itn: api.ref(-1) };
  const work = { work: new Float64Array(2 * lwork), lwork, iwork: new Int32Array(n + 1) };
  return { ...structuredClone(matrix), b, y: b.slice(), rdiag, ...controls, ...outputs, ...work, ...changes };
}

export function f11zpArguments(matrix: Named, changes: Named = {}): Named {
  const { n, nnz } = matrix;
  const arrays = { istr: new Int32Array(n + 1), iwork: new Int32Array(n) };
  return { ...structuredClone(matrix), nnz: api.ref(nnz), dup: 'F', zer: 'F', ...arrays, ...changes };
}

/** Solves with the preconditioner 'N', 'J' or 'S' of f11js, or with 'C' for f11jn and f11jq. */
export function solve(matrix: Matrix, precon: string, changes: Named = {}): Named {
  if (precon !== 'C') return fortran('f11js', solveArguments(matrix, { precon, ...changes }));
  return fortran('f11jq', solveArguments(factorized(matrix, { pstrat: 'M' }), changes));
}
