// f11jn behind all its names: checks the arguments, factorizes, and stores the factor after the matrix.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { incompleteCholesky } from '../../src/krylov/cholesky/factorize.js';
import type { CholeskyFactor } from '../../src/krylov/coordinates.js';
import { rowStarts } from '../../src/krylov/sort.js';
import { badChoice, type Alternatives, type Choice } from '../f11/choices.js';
import { permutationFault } from '../f11/factor.js';
import {
  checkAtLeast,
  checkFinite,
  checkPattern,
  checkRoom,
  checkSizes,
  readIntegers,
  readMatrix,
  requireRoom,
  type StoredMatrix,
  type Workspace,
} from '../f11/matrix.js';
import { EXITS } from './exits.js';

export type Pivoting = 'none' | 'markowitz' | 'user';

export const MODIFICATIONS: Alternatives<boolean> = [
  ['M', 'ModFact', true],
  ['N', 'UnModFact', false],
];

export const PIVOTINGS: Alternatives<Pivoting> = [
  ['N', 'NoPiv', 'none'],
  ['M', 'MarkPiv', 'markowitz'],
  ['U', 'UserPiv', 'user'],
];

export interface FactorCall extends StoredMatrix {
  readonly la: number;
  readonly lfill: number;
  readonly dtol: number;
  readonly mic: Choice<boolean>;
  readonly dscale: number;
  readonly pstrat: Choice<Pivoting>;
  readonly ipiv: Integers;
  readonly istr: Integers;
  readonly nnzc: Box<number>;
  readonly npivm: Box<number>;
  readonly iwork?: Workspace;
}

function checkScalars(check: Arguments, { n, nnz, la, lfill, dtol, dscale, iwork }: FactorCall): Outcome | undefined {
  const fault =
    checkSizes(EXITS, check.integer('n', n), check.integer('nnz', nnz)) ??
    checkRoom(EXITS, check.integer('la', la), nnz);
  if (fault) return fault;
  if (check.integer('lfill', lfill) < 0 && !(check.real('dtol', dtol) >= 0)) {
    return outcome(EXITS.badReal, `dtol is ${dtol}, and must not be negative when lfill is.`);
  }
  if (!Number.isFinite(check.real('dscale', dscale))) return outcome(EXITS.badReal, `dscale is ${dscale}.`);
  const least = (lfill >= 0 ? 2 * la - 3 * nnz : la - nnz) + 7 * n + 1;
  return iwork && checkAtLeast(EXITS, 'liwork', check.integer('liwork', iwork.length), least);
}

function requireOutputs(check: Arguments, call: FactorCall): void {
  requireRoom(check, call, call.la);
  check.realsOut('a', call.a, 2 * call.la);
  check.array('ipiv', call.ipiv, call.n);
  check.array('istr', call.istr, call.n + 1);
  check.box('nnzc', call.nnzc);
  check.box('npivm', call.npivm);
  if (call.iwork) check.array('iwork', call.iwork.array, call.iwork.length);
}

function writeAt(target: Reals | Integers, offset: number, source: Float64Array | Int32Array): void {
  if (ArrayBuffer.isView(target)) target.set(source, offset);
  else for (let k = 0; k < source.length; k++) target[offset + k] = source[k];
}

function store({ nnz, a, irow, icol, ipiv, istr, nnzc }: FactorCall, factor: CholeskyFactor): void {
  writeAt(a, 2 * nnz, factor.values);
  writeAt(irow, nnz, factor.rows);
  writeAt(icol, nnz, factor.columns);
  copyInto(ipiv, factor.pivots);
  copyInto(istr, rowStarts(factor, nnz + 1));
  nnzc.value = factor.count;
}

export function factorize(check: Arguments, call: FactorCall): Outcome {
  const { n, nnz, la, lfill, dtol, mic, dscale, pstrat } = call;
  if (mic.value === undefined || pstrat.value === undefined) return badChoice(EXITS, mic, pstrat);
  const badScalar = checkScalars(check, call);
  if (badScalar) return badScalar;
  requireOutputs(check, call);
  const matrix = readMatrix(check, call);
  const badMatrix = checkPattern(EXITS, matrix) ?? checkFinite(EXITS, 'a', matrix.values);
  if (badMatrix) return badMatrix;
  const pivoting = pstrat.value === 'user' ? readIntegers(check, 'ipiv', call.ipiv, n) : pstrat.value;
  const badPivots = typeof pivoting === 'string' ? undefined : permutationFault(pivoting);
  if (badPivots) return outcome(EXITS.badPivots, badPivots);

  const result = incompleteCholesky(matrix, {
    maxLevel: lfill < 0 ? Infinity : lfill,
    dropTolerance: lfill < 0 ? dtol : 0,
    modified: mic.value,
    diagonalScale: 1 + dscale,
    pivoting,
    room: la - nnz,
  });
  if (result.status === 'overflow') return EXITS.overflow;
  if (result.status === 'noRoom') {
    return outcome(EXITS.noRoom, `With la = ${la}, the room ran out at stage ${result.stage + 1} of ${n}.`);
  }
  store(call, result.factor);
  call.npivm.value = result.repairedPivots;
  return SUCCESS;
}
