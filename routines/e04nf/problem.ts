// From the arguments and options of e04nf or h02cb to the engine's problem, and back.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import type { QuadraticProgram, StartSettings } from '../../src/dense-qp/solve.js';
import type { Outcome, Point, QpSettings, QpStatus } from '../../src/dense-qp/types.js';
import { firstNonFinite } from '../../src/finite.js';
import { fillHessian, type HessianSource } from './hessian.js';
import { NO_EXPANSION, hasCost, isQuadratic, type Options, type ProblemType } from './options.js';
import { iterationPrinter } from './report.js';

/** The arguments that the two routines share, as the Fortran dialect has them. */
export interface QpCall {
  readonly check: Arguments;
  readonly n: number;
  readonly nclin: number;
  readonly a: Reals;
  readonly lda: number;
  readonly bl: Reals;
  readonly bu: Reals;
  /** Each is called only if the problem type has that term. */
  readonly cvec: () => Reals;
  readonly hessian: () => HessianSource;
  readonly istate: Integers;
  readonly x: Reals;
  /** What the routine calls `x`. */
  readonly xName: string;
  readonly obj: Box<number>;
  readonly ax: Reals;
  readonly clamda: Reals;
}

/** A call whose arguments have passed their checks. */
export interface Prepared {
  readonly program: QuadraticProgram;
  readonly point: Point;
  readonly settings: QpSettings & StartSettings;
}

/** A faulty argument: one of the sizes, or the data. */
export interface Fault {
  readonly fault: 'size' | 'data';
  readonly detail: string;
}

export function sizeFault({ n, nclin, lda }: QpCall): string | undefined {
  if (n <= 0) return `n = ${n}; it must be positive.`;
  if (nclin < 0) return `nclin = ${nclin}; it must not be negative.`;
  return lda < Math.max(1, nclin) ? `lda = ${lda}; it must be at least ${Math.max(1, nclin)}.` : undefined;
}

/** The documented least lengths of the workspace of e04nf. */
export function leastWorkspace(n: number, nclin: number, type: ProblemType): { integers: number; reals: number } {
  const vectors = (hasCost(type) ? 8 : 7) * n;
  const order = isQuadratic(type) ? n : Math.min(n, nclin + 1);
  const boundsOnly = isQuadratic(type) ? n * n : 1;
  return { integers: 2 * n + 3, reals: vectors + (nclin === 0 ? boundsOnly : 2 * order * order + 5 * nclin) };
}

function checkArrays(
  { check, n, nclin, a, lda, bl, bu, istate, x, xName, obj, ax, clamda }: QpCall,
  warm: boolean,
): void {
  if (nclin > 0) check.array('a', a, lda * (n - 1) + nclin);
  check.reals('bl', bl, n + nclin);
  check.reals('bu', bu, n + nclin);
  if (warm) check.integers('istate', istate, n + nclin);
  else check.array('istate', istate, n + nclin);
  check.realsInOut(xName, x, n);
  check.box('obj', obj);
  check.realsOut('ax', ax, nclin);
  check.realsOut('clamda', clamda, n + nclin);
}

function boundsFault({ n, nclin, bl, bu }: QpCall, infinite: number): string | undefined {
  for (let j = 0; j < n + nclin; j++) {
    if (bl[j] <= bu[j] && bl[j] < infinite && bu[j] > -infinite) continue;
    const what = j < n ? `variable ${j + 1}` : `linear constraint ${j - n + 1}`;
    const cause = bl[j] <= bu[j] ? `leave it no value below the Infinite Bound Size, ${infinite}` : 'are inconsistent';
    return `bl(${j + 1}) = ${bl[j]} and bu(${j + 1}) = ${bu[j]}: the bounds on ${what} ${cause}.`;
  }
  return undefined;
}

function matrixFault({ check, n, nclin, a, lda }: QpCall): string | undefined {
  for (let j = 0; j < n; j++) {
    for (let i = 0, at = j * lda; i < nclin; i++, at++) {
      if (!Number.isFinite(a[at])) return `a(${i + 1}, ${j + 1}) = ${check.real(`a[${at}]`, a[at])}.`;
    }
  }
  return undefined;
}

function vectorFault(name: string, values: Reals, length: number): string | undefined {
  const j = firstNonFinite(values, length);
  return j < 0 ? undefined : `${name}(${j + 1}) = ${values[j]}.`;
}

function stateFault({ n, nclin, istate }: QpCall): string | undefined {
  for (let j = 0; j < n + nclin; j++) {
    if (istate[j] < -2 || istate[j] > 4) return `istate(${j + 1}) = ${istate[j]}; a warm start takes -2 to 4.`;
  }
  return undefined;
}

function settingsOf({ n }: QpCall, options: Options): QpSettings & StartSettings {
  const { feasibilityLimit, expandFrequency } = options;
  return {
    feasibilityLimit,
    optimalityLimit: asksForWorkspace(options) ? 0 : options.optimalityLimit,
    checkFrequency: options.checkFrequency,
    expandFrequency: expandFrequency < NO_EXPANSION ? expandFrequency : Infinity,
    optimalityTolerance: options.optimalityTolerance,
    rankTolerance: options.rankTolerance,
    maxDegreesOfFreedom: Math.min(n, options.maxDegreesOfFreedom),
    infiniteStep: options.infiniteStep,
    firstElastic: options.minimumSum ? 0 : Infinity,
    observer: iterationPrinter(options, isQuadratic(options.problemType)),
    warm: options.start === 'Warm Start',
    crashTolerance: options.crashTolerance,
  };
}

export function asksForWorkspace({ feasibilityLimit, printLevel }: Options): boolean {
  return feasibilityLimit === 0 && printLevel > 0;
}

function load(call: QpCall, options: Options, cost: Reals | undefined, source: HessianSource | undefined): Prepared {
  const { n, nclin, bl, bu } = call;
  const total = n + nclin;
  const settings = settingsOf(call, options);
  const point = { values: new Float64Array(total), state: new Int32Array(total), multipliers: new Float64Array(total) };
  const lower: number[] = [];
  const upper: number[] = [];
  for (let j = 0; j < total; j++) {
    lower.push(bl[j] > -options.infiniteBound ? bl[j] : -Infinity);
    upper.push(bu[j] < options.infiniteBound ? bu[j] : Infinity);
  }
  copyInto(point.values, call.x, n);
  if (settings.warm) copyInto(point.state, call.istate, total);
  const linear = { count: nclin, values: call.a, ld: call.lda };
  const constraints = { n, linear, lower, upper, tolerance: options.feasibilityTolerance };
  const hessian = source && ((matrix: Float64Array) => fillHessian(n, source, options, matrix));
  return { program: { constraints, cost, hessian }, point, settings };
}

/** Checks the arrays of a call whose sizes are sound. */
export function prepare(call: QpCall, options: Options): Prepared | Fault {
  const { check, n } = call;
  const warm = options.start === 'Warm Start';
  const source = isQuadratic(options.problemType) ? call.hessian() : undefined;
  if (source?.kind === 'array' && source.ldh < options.hessianRows) {
    return { fault: 'size', detail: `ldh = ${source.ldh}; h must have at least ${options.hessianRows} rows.` };
  }
  checkArrays(call, warm);
  const cost = hasCost(options.problemType) ? call.cvec() : undefined;
  if (hasCost(options.problemType)) check.reals('cvec', cost, n);
  const detail =
    boundsFault(call, options.infiniteBound) ??
    (warm ? stateFault(call) : undefined) ??
    vectorFault(call.xName, call.x, n) ??
    matrixFault(call) ??
    (cost && vectorFault('cvec', cost, n));
  return detail ? { fault: 'data', detail } : load(call, options, cost, source);
}

/** Writes the solution to the caller's arguments. */
export function deliver(call: QpCall, { values, state, multipliers }: Point, result: Outcome): void {
  const { n, nclin } = call;
  copyInto(call.x, values, n);
  for (let i = 0; i < nclin; i++) call.ax[i] = values[n + i];
  copyInto(call.istate, state);
  copyInto(call.clamda, multipliers);
  call.obj.value = result.infeasibilities > 0 ? result.sumOfInfeasibilities : result.objective;
}

/** The values behind a status, for its message. */
export function detailOf(status: QpStatus, result: Outcome, options: Options): string {
  const { infeasibilities, sumOfInfeasibilities } = result;
  if (status === 'infeasible')
    return `The sum of ${infeasibilities} violations is ${sumOfInfeasibilities.toPrecision(7)}.`;
  if (status === 'too-many-degrees-of-freedom') return `That option is ${options.maxDegreesOfFreedom}.`;
  if (status === 'not-finite') return 'The data are so large that the computation overflows.';
  if (status !== 'iteration-limit') return '';
  return `The limits are ${options.feasibilityLimit} for the feasibility phase and ${options.optimalityLimit} for the optimality phase.`;
}
