// The options of the SPECS file: those of e04ug with the guide's own defaults and spellings, and some more.
import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import type { OptionTable } from '../../compat/options/table.js';
import { nonlinearVariables, type Sizes } from '../sparse-nlp/model.js';
import { commonOptions } from '../sparse-nlp/options/common.js';
import { LARGEST, integer, real, type Rows } from '../sparse-nlp/options/kinds.js';
import type { NlpOptions, OptionContext } from '../sparse-nlp/settings.js';
import { fileOptions, type FileOptions } from './file-options.js';

export interface SnoptOptions extends NlpOptions, FileOptions {
  readonly reducedHessianDimension: number;
  readonly hessianFlush: number;
  readonly jacobian: 'Dense' | 'Sparse';
}

type Changes = { [Key in keyof NlpOptions]?: Partial<Rows<Key, SnoptOptions>[Key]> };

function constant(value: number): { default: number; defaultText: undefined } {
  return { default: value, defaultText: undefined };
}

function byKind(nonlinear: number, linear: number): Changes['scaleOption'] {
  return {
    default: (_, sizes) => (nonlinearVariables(sizes) > 0 ? nonlinear : linear),
    defaultText: `${linear} for a linear program, else ${nonlinear}`,
  };
}

function otherDefaults(): Changes {
  return {
    majorFeasibilityTolerance: constant(1e-6),
    majorOptimalityTolerance: constant(1e-6),
    minorFeasibilityTolerance: constant(1e-6),
    minorOptimalityTolerance: constant(1e-6),
    majorIterationLimit: { ...integer(0, LARGEST), default: 40 },
    minorIterationLimit: { ...integer(1, LARGEST), default: 40 },
    iterationLimit: {
      ...integer(0, LARGEST),
      default: (_, sizes) => Math.max(300, 3 * sizes.m + 10 * nonlinearVariables(sizes)),
      defaultText: '3 for each row and 10 for each nonlinear variable, and at least 300',
    },
    superbasicsLimit: {
      ...integer(1, LARGEST),
      default: (options, sizes) => options.reducedHessianDimension || (nonlinearVariables(sizes) > 0 ? 50 : 1),
      defaultText: 'Reduced Hessian Dimension if that is set; else 50, or 1 for a linear program',
    },
    majorPrintLevel: {
      ...constant(1),
      meaning:
        'From 1, each major iteration is logged; 20 adds statistics on the basis. Adding 100 prints the nonlinear variables, 1000 the multipliers of the nonlinear rows, 10000 their values, and 100000 the Jacobian.',
    },
    minorPrintLevel: { meaning: 'From 1, each minor iteration is logged; 10 adds statistics on each factorization.' },
    elasticWeight: constant(100),
    unboundedStep: constant(1e18),
    hessianUpdates: constant(20),
    hessianFrequency: { ...integer(1, LARGEST), default: 999_999 },
    lineSearchTolerance: real('0 to 1', (value) => value >= 0 && value <= 1),
    crashOption: constant(0),
    partialPrice: byKind(1, 10),
    pivotTolerance: { default: (_, { epsilon }) => epsilon ** (2 / 3), defaultText: 'ε^(2/3)' },
    luFactorTolerance: constant(10),
    luUpdateTolerance: constant(10),
    luSingularityTolerance: constant(2e-6),
  };
}

function otherSpellings(): Changes {
  return {
    factorizationFrequency: { ...constant(50), synonyms: ['Factorize Frequency', 'Invert Frequency'] },
    exit: { phrases: { 'Infeasible Exit Ok': 'Infeasible Exit' } },
    lineSearch: {
      phrases: {
        'Derivative Linesearch Yes': 'Derivative Linesearch',
        'Derivative Linesearch No': 'Nonderivative Linesearch',
        'No Derivative Linesearch': 'Nonderivative Linesearch',
      },
    },
    scaleOption: {
      ...byKind(1, 2),
      // A value out of range brings back the default, which is what Scale Yes asks for.
      phrases: {
        Scale: -1,
        'Scale Yes': -1,
        'Scale No': 0,
        'Scale Linear Variables': 1,
        'Scale Nonlinear Variables': 2,
        'Scale All Variables': 2,
      },
    },
    verifyLevel: {
      phrases: {
        'Verify No': 0,
        'Verify Objective Gradients': 1,
        'Verify Constraint Gradients': 2,
        Verify: 3,
        'Verify Yes': 3,
        'Verify Gradients': 3,
      },
    },
  };
}

function table(): OptionTable<SnoptOptions, OptionContext> {
  const common = commonOptions();
  for (const [key, change] of Object.entries({ ...otherDefaults(), ...otherSpellings() })) {
    Object.assign(common[key as keyof NlpOptions], change);
  }
  const options: Rows<keyof SnoptOptions, SnoptOptions> = {
    reducedHessianDimension: {
      slot: 60,
      keyword: 'Reduced Hessian Dimension',
      synonyms: ['Hessian Dimension'],
      ...integer(1, LARGEST),
      default: 0,
      defaultText: 'Superbasics Limit',
      meaning: 'The largest order of the dense reduced Hessian. Past it, conjugate gradients are used.',
    },
    ...(common as Rows<keyof NlpOptions, SnoptOptions>),
    hessianFlush: {
      slot: 61,
      keyword: 'Hessian Flush',
      ...integer(1, LARGEST),
      default: 999_999,
      meaning: 'As Hessian Frequency; the smaller of the two applies.',
    },
    jacobian: {
      slot: 62,
      keyword: 'Jacobian',
      type: 'choice',
      choices: ['Dense', 'Sparse'],
      default: 'Dense',
      meaning: 'Whether funcon fills a full matrix by columns, or just the elements that the matrix stores.',
    },
    ...fileOptions(),
  };
  return { solver: 'snopt', id: 8, options };
}

export const OPTIONS = /* @__PURE__ */ table();

/** The options as a solve uses them. */
export function optionsFor(store: OptionStore, sizes: Sizes): SnoptOptions {
  const options = resolveOptions(OPTIONS, store, { ...sizes, epsilon: Number.EPSILON, printLevel: 1 });
  return {
    ...options,
    reducedHessianDimension: Math.min(options.reducedHessianDimension || Infinity, options.superbasicsLimit),
    hessianFrequency: Math.min(options.hessianFrequency, options.hessianFlush),
    minorIterationLimit: sizes.nonlinearRows > 0 ? options.minorIterationLimit : Math.max(1, options.iterationLimit),
  };
}
