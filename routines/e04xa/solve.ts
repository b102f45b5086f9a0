// e04xa behind all of its names.
import { nameNonFinite } from '../../compat/arrays.js';
import { SUCCESS, outcome, userStop, type Outcome } from '../../compat/exits.js';
import { nameNonFiniteAnswer, type Evaluate } from '../../compat/objective.js';
import { requireMemory } from '../../src/allocation.js';
import {
  estimateFromGradients,
  estimateFromValues,
  estimateHessian,
  type EstimationProblem,
  type Finding,
  type Task,
} from '../../src/differences/estimate.js';
import { EPSILON } from '../../src/precision.js';
import { Stop } from '../../src/stop.js';
import { EXITS } from './exits.js';
import { printHeading, printPrecisionWarning, printVariable } from './report.js';

const TASKS: readonly Task[] = ['diagonal-from-values', 'hessian-from-gradients', 'hessian-from-values'];
const INFO: Readonly<Record<Finding, number>> = { regular: 0, constant: 1, linear: 2, singular: 3, disagreeing: 4 };

export interface Request {
  readonly msglvl: number;
  readonly epsrf: number;
  readonly mode: number;
  /** The routine's own copy. */
  readonly x: Float64Array;
  readonly evaluate: Evaluate;
}

/** The outputs, under their documented names. `h` is by columns, with n as its leading dimension. */
export interface Estimates {
  readonly hforw: Float64Array;
  readonly objgrd: Float64Array;
  readonly hcntrl: Float64Array;
  readonly h: Float64Array;
  readonly info: Int32Array;
  objf: number;
  iwarn: number;
}

export function columnsOf(mode: number, n: number): number {
  return mode === 0 ? 1 : n;
}

/** The faults that end a call before its arrays are looked at. */
export function argumentFault(n: number, mode: number, ldh: number): Outcome | undefined {
  if (n < 1) return outcome(EXITS.invalid, `n = ${n}; it must be at least 1.`);
  if (ldh < n) return outcome(EXITS.invalid, `ldh = ${ldh}; it must be at least n = ${n}.`);
  if (!(mode in TASKS)) return outcome(EXITS.invalid, `mode = ${mode}; it must be 0, 1 or 2.`);
  // The Hessian is held twice: here, and in the caller's form.
  requireMemory(16 * n * columnsOf(mode, n));
  return undefined;
}

/** Outputs of zeros, but for `hforw`, which it takes as its own. */
export function emptyEstimates(hforw: Float64Array, columns: number): Estimates {
  const n = hforw.length;
  const [objgrd, hcntrl, h] = [new Float64Array(n), new Float64Array(n), new Float64Array(n * columns)];
  return { hforw, objgrd, hcntrl, h, info: new Int32Array(n), objf: NaN, iwarn: 0 };
}

function precisionOf({ epsrf, msglvl }: Request, out: Estimates): number {
  if (epsrf >= EPSILON && epsrf < 1) return epsrf;
  const usual = EPSILON ** 0.9;
  if (epsrf > 0) out.iwarn = epsrf < 1 ? 1 : 2;
  if (epsrf > 0 && msglvl > 0) printPrecisionWarning(epsrf, out.iwarn, usual);
  return usual;
}

function estimateAll(problem: EstimationProblem, prints: boolean, out: Estimates): void {
  const { task, x } = problem;
  const n = x.length;
  if (prints) printHeading();
  const estimates = Array.from(x, (element, j) => {
    const estimate =
      task === 'hessian-from-gradients'
        ? estimateFromGradients(problem, j, out.h.subarray(j * n, (j + 1) * n))
        : estimateFromValues(problem, j);
    out.hforw[j] = estimate.forward;
    out.hcntrl[j] = estimate.central;
    out.objgrd[j] = estimate.derivative;
    out.info[j] = INFO[estimate.finding];
    if (task === 'diagonal-from-values') out.h[j] = estimate.secondDerivative;
    if (prints) printVariable(j, element, estimate, out.info[j]);
    return estimate;
  });
  if (task !== 'hessian-from-values') return;
  estimateHessian(problem, estimates, out.h);
  out.h.forEach((element, k) => Number.isFinite(element) || (out.info[k % n] = INFO.singular));
}

function run(request: Request, out: Estimates): Outcome {
  const { mode, x, epsrf } = request;
  const task = TASKS[mode];
  const evaluate = (point: Float64Array, gradient?: Float64Array): number => request.evaluate(mode, point, gradient);
  // Only a positive hforw(j) is used, so NaN there asks for the default as 0 does.
  const invalid =
    nameNonFinite('x', x) ??
    nameNonFinite(
      'hforw',
      out.hforw.map((h) => (h > 0 ? h : 0)),
    );
  if (invalid || Number.isNaN(epsrf)) return outcome(EXITS.invalid, invalid ?? 'epsrf = NaN.');
  const precision = precisionOf(request, out);
  out.objf = evaluate(x, task === 'hessian-from-gradients' ? out.objgrd : undefined);
  const undefinedThere = nameNonFiniteAnswer(out.objf, out.objgrd);
  if (undefinedThere) return outcome(EXITS.invalid, undefinedThere);
  estimateAll(
    { task, x, value: out.objf, gradient: out.objgrd, precision, firstTrials: out.hforw, evaluate },
    request.msglvl > 0,
    out,
  );
  const j = out.info.findIndex((info) => info !== 0);
  return j < 0 ? SUCCESS : outcome(EXITS.diagnosed, `The first is info(${j + 1}) = ${out.info[j]}.`);
}

export function solve(request: Request, out: Estimates): Outcome {
  try {
    return run(request, out);
  } catch (error) {
    if (error instanceof Stop) return userStop(error.code);
    throw error;
  }
}

/** `mode` on exit: as it was, unless objfun stopped the routine by setting it. */
export function finalMode(mode: number, result: Outcome): number {
  return result.meaning === EXITS.stopped.meaning ? result.ifail : mode;
}
