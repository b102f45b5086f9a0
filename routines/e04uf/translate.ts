// Between the documented arguments and the engine's terms, for e04uf, e04uc and e04us.
import { asReals, copyInto } from '../../compat/arrays.js';
import type { Reals } from '../../compat/types.js';
import { setDiagonal } from '../../src/dense-sqp/factor.js';
import { settle } from '../../src/dense-sqp/results.js';
import { statusOf, type Family, type Run } from '../../src/dense-sqp/state.js';
import type { Answer, Problem, Settings, Verification } from '../../src/dense-sqp/types.js';
import { span, type Call } from './call.js';
import type { Options } from './options.js';

/** The options that only e04us has. */
export interface GaussNewtonOptions {
  readonly initialHessian: string;
  readonly resetFrequency: number;
}

/** A view of the leading elements of an array, which is not looked at if there are none. */
export function leadingReals(array: Reals, length: number): Float64Array {
  return length > 0 ? asReals(array, length) : new Float64Array(0);
}

export function problemOf({ n, nclin, ncnln, a, lda }: Call, observations?: Float64Array): Problem {
  const linear = { count: nclin, values: leadingReals(a, span(nclin, lda, n)), ld: lda };
  return { n, linear, nonlinearCount: ncnln, observations };
}

export function answerOf(values: Reals, jacobian: Reals, rows: number, ld: number, n: number): Answer {
  return { values: leadingReals(values, rows), jacobian: leadingReals(jacobian, span(rows, ld, n)), ld };
}

function verificationOf(options: Options): Verification | undefined {
  const { verifyLevel } = options;
  if (verifyLevel < 0) return undefined;
  const elements = verifyLevel % 10;
  return {
    atGivenPoint: verifyLevel >= 10,
    objective:
      elements & 1 ? { first: options.objectiveCheckStart - 1, last: options.objectiveCheckStop - 1 } : undefined,
    constraints:
      elements & 2 ? { first: options.constraintCheckStart - 1, last: options.constraintCheckStop - 1 } : undefined,
  };
}

export function settingsOf(options: Options & Partial<GaussNewtonOptions>): Settings {
  return {
    warm: options.start === 'Warm Start',
    crashTolerance: options.crashTolerance,
    objectiveComplete: options.derivativeLevel % 2 === 1,
    constraintsComplete: options.derivativeLevel >= 2,
    forwardInterval: options.differenceInterval,
    centralInterval: options.centralInterval,
    verification: verificationOf(options),
    functionPrecision: options.functionPrecision,
    optimalityTolerance: options.optimalityTolerance,
    linearTolerance: options.linearTolerance,
    nonlinearTolerance: options.nonlinearTolerance,
    lineSearchTolerance: options.lineSearchTolerance,
    stepLimit: options.stepLimit,
    infiniteStep: options.infiniteStep,
    majorLimit: options.majorLimit,
    minorLimit: options.minorLimit,
    gaussNewtonStart: options.initialHessian === 'JTJ Initial Hessian',
    resetFrequency: options.resetFrequency ?? Infinity,
  };
}

/** Gives a run whose memory is all zeros its starting data. The factor may lie over `r` itself, as its transpose. */
export function loadStart(run: Run, { n, bl, bu, x, istate, clamda, r, ldr }: Call, { infiniteBound }: Options): void {
  const { lower, upper, state, multipliers, factor } = run;
  for (let j = 0; j < n; j++) run.x[j] = x[j];
  for (let k = 0; k < state.length; k++) {
    lower[k] = bl[k] > -infiniteBound ? bl[k] : -Infinity;
    upper[k] = bu[k] < infiniteBound ? bu[k] : Infinity;
  }
  if (!run.settings.warm) return setDiagonal(factor, () => 1);
  copyInto(state, istate, state.length);
  copyInto(multipliers, clamda, state.length);
  for (let i = 0; i < n; i++) {
    factor.order[i] = i;
    for (let j = i; j < n; j++) factor.values[i * factor.rowStride + j] = r[i + j * ldr];
  }
}

export function storeJacobian({ count, jacobian }: Family, target: Reals, ld: number): void {
  for (let k = 0, at = 0; k < jacobian.length; at += ld) for (let i = 0; i < count; i++) target[at + i] = jacobian[k++];
}

/** Writes the outputs that the three routines share, for the current iterate. */
export function storeResults(run: Run, call: Call, { hessian }: Options): void {
  const { scalars, factor, constraints } = run;
  const { n, r, ldr } = call;
  settle(run, hessian);
  for (let i = 0; i < n; i++) {
    for (let j = i; j < n; j++) {
      const element = factor.values[i * factor.rowStride + j];
      r[j + i * ldr] = 0;
      r[i + j * ldr] = element;
    }
  }
  call.iter.value = scalars.major;
  copyInto(call.x, run.x);
  copyInto(call.istate, run.state);
  copyInto(call.clamda, run.multipliers);
  if (statusOf(run) === 'linear-infeasible') call.objf.value = scalars.faultGiven;
  if (!scalars.evaluated) return;
  call.objf.value = scalars.objective;
  copyInto(call.c, constraints.values);
  storeJacobian(constraints, call.cjac, call.ldcj);
}
