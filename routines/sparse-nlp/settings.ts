// The options that the three routines have in common, and what they mean to the engine.
import type { CheckSettings, SparseSqpSettings } from '../../src/sparse-sqp/types.js';
import type { Sizes } from './model.js';

/** The documents' figure for a frequency or a limit that is never reached. */
export const NEVER = 99_999_999;

type Derived =
  | 'goal'
  | 'feasibleExit'
  | 'gradientKnown'
  | 'jacobianKnown'
  | 'gradientCheck'
  | 'jacobianCheck'
  | 'derivativeLineSearch'
  | 'hessianMemory'
  | 'reducedHessianDimension'
  | 'fullSpace';

export interface NlpOptions extends Omit<SparseSqpSettings, Derived> {
  readonly goal: 'Minimize' | 'Maximize' | 'Feasible Point';
  readonly exit: 'Infeasible Exit' | 'Feasible Exit';
  readonly lineSearch: 'Derivative Linesearch' | 'Nonderivative Linesearch';
  readonly hessian: 'Hessian Full Memory' | 'Hessian Limited Memory';
  /** In both levels, 1 stands for the objective and 2 for the constraints. */
  readonly derivativeLevel: number;
  readonly verifyLevel: number;
  readonly startObjectiveCheck: number;
  readonly stopObjectiveCheck: number;
  readonly startConstraintCheck: number;
  readonly stopConstraintCheck: number;
  readonly infiniteBound: number;
  readonly majorPrintLevel: number;
  readonly minorPrintLevel: number;
}

/** What the defaults depend on. */
export interface OptionContext extends Sizes {
  readonly epsilon: number;
  /** The default of Major Print Level, which is that of the dialect. */
  readonly printLevel: number;
}

const GOALS = { Minimize: 'minimize', Maximize: 'maximize', 'Feasible Point': 'feasible-point' } as const;

function checkOf(verifyLevel: number, bit: number, start: number, stop: number): CheckSettings {
  const level = verifyLevel === 0 ? 'cheap' : verifyLevel > 0 && verifyLevel & bit ? 'elements' : 'none';
  return { level, first: start - 1, last: stop - 1 };
}

/** Only snopt can set the reduced Hessian's dimension apart from the superbasics limit. */
export function engineSettings(options: NlpOptions & { readonly reducedHessianDimension?: number }): SparseSqpSettings {
  const { derivativeLevel, verifyLevel } = options;
  return {
    ...options,
    goal: GOALS[options.goal],
    feasibleExit: options.exit === 'Feasible Exit',
    gradientKnown: (derivativeLevel & 1) !== 0,
    jacobianKnown: (derivativeLevel & 2) !== 0,
    gradientCheck: checkOf(verifyLevel, 1, options.startObjectiveCheck, options.stopObjectiveCheck),
    jacobianCheck: checkOf(verifyLevel, 2, options.startConstraintCheck, options.stopConstraintCheck),
    derivativeLineSearch: options.lineSearch === 'Derivative Linesearch',
    hessianMemory: options.hessian === 'Hessian Full Memory' ? 'full' : 'limited',
    reducedHessianDimension: options.reducedHessianDimension ?? options.superbasicsLimit,
    fullSpace: options.minorPrintLevel <= 0,
    checkFrequency: options.checkFrequency || NEVER,
    expandFrequency: options.expandFrequency || NEVER,
  };
}
