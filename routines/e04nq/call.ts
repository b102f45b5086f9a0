// One call of the solver, as every dialect hands it over, and the checks of its arguments.
import type { Arguments } from '../../compat/arguments.js';
import { outcome, type Exit, type Outcome } from '../../compat/exits.js';
import {
  checkBounds,
  checkColumns,
  checkFinite,
  type Complaint,
  type Spelling,
  type StoredBounds,
  type StoredColumns,
} from '../../compat/sparse/checks.js';
import { quoted } from '../../compat/text.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import type { SparseQpObserver } from '../../src/sparse-qp/observer.js';
import type { SparseQpResult } from '../../src/sparse-qp/types.js';
import { EXITS } from './exits.js';
import type { Options } from './options.js';

/** Sets hx = Hx for the first `ncolh` variables. */
export type HessianProduct = (x: Float64Array, hx: Float64Array, nstate: number) => void;

export interface Watcher extends Pick<SparseQpObserver, 'iterated'> {
  finished(result: SparseQpResult): void;
}

export interface Call {
  /** Undefined if `startText` is not a valid start. */
  start: 'cold' | 'warm' | undefined;
  startText: string;
  /** The caller's own function, for the check that it is one, and the call of it. */
  qphx: unknown;
  product: HessianProduct;
  m: number;
  n: number;
  ne: number;
  nname: number;
  lenc: number;
  ncolh: number;
  iobj: number;
  objadd: number;
  prob: string;
  acol: ArrayLike<number>;
  inda: ArrayLike<number>;
  loca: ArrayLike<number>;
  bl: ArrayLike<number>;
  bu: ArrayLike<number>;
  c: ArrayLike<number> | null;
  names: ArrayLike<string> | null;
  helast: ArrayLike<number> | null;
  hs: Integers;
  x: Reals;
  pi: Reals;
  rc: Reals;
  ns: Box<number>;
  ninf: Box<number>;
  sinf: Box<number>;
  obj: Box<number>;
  /** For the command line, which shows what the documented arguments do not. */
  watcher?: Watcher;
}

/** The start of the Fortran and Toolbox dialects, which read only the first letter. */
export function letterStart(check: Arguments, start: string): Pick<Call, 'start' | 'startText'> {
  const letter = check.keyword('start', start).charAt(0);
  return { start: letter === 'W' ? 'warm' : letter === 'C' || letter === 'B' ? 'cold' : undefined, startText: start };
}

export function storedColumns({ m, n, ne, acol, inda, loca }: Call): StoredColumns {
  return { m, n, count: ne, values: acol, rows: inda, starts: loca };
}

export function storedBounds({ m, n, bl, bu, nname, names }: Call, options: Options): StoredBounds {
  return { m, n, lower: bl, upper: bu, infinity: options.infiniteBound, names: nname > 1 ? names! : undefined };
}

export function scalarFault(check: Arguments, call: Call): Outcome | undefined {
  for (const name of ['m', 'n', 'ne', 'nname', 'lenc', 'ncolh', 'iobj'] as const) check.integer(name, call[name]);
  const { m, n, ne, nname, lenc, ncolh, iobj, objadd } = call;
  check.real('objadd', objadd);
  check.string('prob', call.prob);
  if (!call.start) return outcome(EXITS.badArgument, `start = ${quoted(call.startText)}.`);
  if (m < 1 || n < 1) return outcome(EXITS.badSize, `m = ${m} and n = ${n}.`);
  if (ne < 1 || ne > n * m) return outcome(EXITS.badLength, `ne = ${ne}, n = ${n} and m = ${m}.`);
  if (nname !== 1 && nname !== n + m) return outcome(EXITS.badLength, `nname = ${nname}, n = ${n} and m = ${m}.`);
  if (lenc < 0 || lenc > n) return outcome(EXITS.badCount, `lenc = ${lenc} and n = ${n}.`);
  if (ncolh < 0 || ncolh > n) return outcome(EXITS.badCount, `ncolh = ${ncolh} and n = ${n}.`);
  if (iobj < 0 || iobj > m) return outcome(EXITS.badCount, `iobj = ${iobj} and m = ${m}.`);
  return Number.isFinite(objadd) ? undefined : outcome(EXITS.badArgument, `objadd = ${objadd}.`);
}

/** `given` is how many leading elements of `hs` and `x` are read. */
function checkTypes(check: Arguments, call: Call, options: Options, given: number): void {
  const { m, n, ne } = call;
  if (call.ncolh > 0 && options.goal !== 'Feasible Point') check.callback('qphx', call.qphx);
  check.reals('acol', call.acol, ne);
  check.integers('inda', call.inda, ne);
  check.integers('loca', call.loca, n + 1);
  check.reals('bl', call.bl, n + m);
  check.reals('bu', call.bu, n + m);
  check.reals('c', call.c, call.lenc);
  if (call.nname > 1) check.array('names', call.names, call.nname);
  if (options.elasticMode !== 0) check.integers('helast', call.helast, n + m);
  check.array('hs', call.hs, n + m);
  check.integers('hs', call.hs, given);
  check.realsOut('x', call.x, n + m);
  check.reals('x', call.x, given);
  check.realsOut('pi', call.pi, m);
  check.realsOut('rc', call.rc, n + m);
  for (const name of ['ns', 'ninf', 'sinf', 'obj'] as const) check.box(name, call[name]);
}

export function arrayFault(check: Arguments, call: Call, options: Options, given: number): Outcome | undefined {
  checkTypes(check, call, options, given);
  const { m, n, iobj, bl, bu } = call;
  const spell =
    (name: string): Spelling =>
    (k) =>
      `${name}[${k}]`;
  const as = (exit: Exit, complaint?: Complaint<string>): Outcome | undefined =>
    complaint && outcome(exit, complaint.message);
  const row = n + iobj - 1;
  if (iobj > 0 && !(bl[row] <= -options.infiniteBound && bu[row] >= options.infiniteBound)) {
    return outcome(
      EXITS.badBounds,
      `The objective row must be free, but bl[${row}] = ${bl[row]} and bu[${row}] = ${bu[row]}.`,
    );
  }
  return (
    as(EXITS.badMatrix, checkColumns(storedColumns(call), { rows: spell('inda'), starts: spell('loca') })) ??
    as(EXITS.badArgument, checkFinite(call.acol, call.ne, spell('acol'))) ??
    as(EXITS.badBounds, checkBounds(storedBounds(call, options), { lower: spell('bl'), upper: spell('bu') })) ??
    as(EXITS.badArgument, checkFinite(call.c ?? [], call.lenc, spell('c'))) ??
    codeFault('helast', call.helast ?? [], options.elasticMode === 0 ? 0 : n + m, 3) ??
    codeFault('hs', call.hs, given, call.start === 'warm' ? 3 : 5) ??
    as(EXITS.badArgument, checkFinite(call.x, given, spell('x')))
  );
}

function codeFault(name: string, codes: ArrayLike<number>, count: number, highest: number): Outcome | undefined {
  for (let j = 0; j < count; j++) {
    if (codes[j] < 0 || codes[j] > highest) {
      return outcome(EXITS.badArgument, `${name}[${j}] = ${codes[j]}, but must be from 0 to ${highest}.`);
    }
  }
  return undefined;
}
