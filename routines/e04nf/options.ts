import type { SavedTable } from '../../compat/options/setters.js';
import type { OptionTable } from '../../compat/options/table.js';
import { DENSE_SAVE } from '../../compat/save-arrays.js';
import { EPSILON } from '../../src/precision.js';

export type ProblemType = 'FP' | 'LP' | 'QP1' | 'QP2' | 'QP3' | 'QP4' | 'unknown';

export interface Options {
  readonly checkFrequency: number;
  readonly start: 'Cold Start' | 'Warm Start';
  readonly crashTolerance: number;
  readonly expandFrequency: number;
  readonly feasibilityLimit: number;
  readonly optimalityLimit: number;
  readonly feasibilityTolerance: number;
  readonly hessianRows: number;
  readonly infiniteBound: number;
  readonly infiniteStep: number;
  readonly maxDegreesOfFreedom: number;
  readonly minimumSum: boolean;
  readonly monitoringFile: number;
  readonly optimalityTolerance: number;
  readonly printLevel: number;
  readonly problemType: ProblemType;
  readonly rankTolerance: number;
}

export interface Problem {
  readonly n: number;
  readonly nclin: number;
  /** Whether the routine is the F form, which prints by default. */
  readonly prints: boolean;
}

/** From this Expand Frequency on, there is no protection against cycling. */
export const NO_EXPANSION = 99_999_999;

export const isQuadratic = (type: ProblemType): boolean => type.startsWith('QP');
export const hasCost = (type: ProblemType): boolean => type === 'LP' || type === 'QP2' || type === 'QP4';

const iterationLimit = (_: Options, { n, nclin }: Problem): number => Math.max(50, 5 * (n + nclin));

/** The options of both e04nf and h02cb, which keep their values apart. */
export const QP_OPTIONS: OptionTable<Options, Problem>['options'] = {
  checkFrequency: {
    slot: 0,
    keyword: 'Check Frequency',
    type: 'integer',
    default: 50,
    accepts: (value) => value > 0,
    range: 'i > 0',
    meaning:
      'How often x is checked against the working set. If it has drifted, the factors and x are computed afresh.',
  },
  start: {
    slot: 1,
    keyword: 'Cold Start',
    type: 'phrase',
    choices: ['Cold Start', 'Warm Start'],
    default: 'Cold Start',
    meaning: 'Whether the first working set is guessed from x, or taken from `istate`.',
  },
  crashTolerance: {
    slot: 2,
    keyword: 'Crash Tolerance',
    type: 'real',
    default: 0.01,
    accepts: (value) => value >= 0 && value <= 1,
    range: '0 ≤ r ≤ 1',
    meaning: 'A cold start takes into the working set the constraints that are within r(1 + |b|) of a bound b.',
  },
  expandFrequency: {
    slot: 3,
    keyword: 'Expand Frequency',
    type: 'integer',
    default: 5,
    accepts: (value) => value > 0,
    range: 'i > 0',
    meaning:
      'Against cycling, the working tolerance grows from half the Feasibility Tolerance to all of it over i iterations, ' +
      'and each later cycle is 10 longer. 99999999 or more turns this off.',
  },
  feasibilityLimit: {
    slot: 4,
    keyword: 'Feasibility Phase Iteration Limit',
    type: 'integer',
    default: iterationLimit,
    defaultText: 'max(50, 5(n + nclin))',
    accepts: (value) => value >= 0,
    range: 'i ≥ 0',
    meaning:
      'The most iterations spent on finding a feasible point. With 0 and a positive Print Level, the workspace that is ' +
      'needed is printed, and neither phase iterates.',
  },
  optimalityLimit: {
    slot: 5,
    keyword: 'Optimality Phase Iteration Limit',
    synonyms: ['Iteration Limit', 'Iters', 'Itns'],
    type: 'integer',
    default: iterationLimit,
    defaultText: 'max(50, 5(n + nclin))',
    accepts: (value) => value >= 0,
    range: 'i ≥ 0',
    meaning: 'The most iterations spent on minimizing the objective.',
  },
  feasibilityTolerance: {
    slot: 6,
    keyword: 'Feasibility Tolerance',
    type: 'real',
    default: () => Math.sqrt(EPSILON),
    defaultText: '√ε',
    accepts: (value) => value >= EPSILON,
    range: 'r ≥ ε',
    meaning: 'The absolute violation that a constraint may have at a feasible point.',
  },
  hessianRows: {
    slot: 7,
    keyword: 'Hessian Rows',
    type: 'integer',
    default: (_, { n }) => n,
    defaultText: 'n',
    accepts: (value, _, { n }) => value >= 0 && value <= n,
    range: '0 ≤ i ≤ n',
    meaning:
      'The rows of `h`: the order of the nonzero block of H for QP1 and QP2, and the rows of its factor for QP3 and QP4.',
  },
  infiniteBound: {
    slot: 8,
    keyword: 'Infinite Bound Size',
    type: 'real',
    default: 1e20,
    accepts: (value) => value > 0,
    range: 'r > 0',
    meaning: 'A bound of this size or more is absent.',
  },
  infiniteStep: {
    slot: 9,
    keyword: 'Infinite Step Size',
    type: 'real',
    default: ({ infiniteBound }) => Math.max(infiniteBound, 1e20),
    defaultText: 'max(Infinite Bound Size, 1e20)',
    accepts: (value) => value > 0,
    range: 'r > 0',
    meaning: 'A step longer than this shows that the objective is unbounded.',
  },
  maxDegreesOfFreedom: {
    slot: 10,
    keyword: 'Maximum Degrees of Freedom',
    type: 'integer',
    default: ({ hessianRows }) => hessianRows,
    defaultText: 'Hessian Rows',
    accepts: (value) => value >= 0,
    range: 'i ≥ 0',
    meaning: 'The largest order that the Cholesky factor of the reduced Hessian may reach.',
  },
  minimumSum: {
    slot: 11,
    keyword: 'Minimum Sum of Infeasibilities',
    type: 'boolean',
    default: false,
    meaning: 'Whether to go on to the least sum of violations once it is clear that no point is feasible.',
  },
  monitoringFile: {
    slot: 12,
    keyword: 'Monitoring File',
    type: 'integer',
    default: -1,
    meaning: 'The unit for a long line at each iteration, from Print Level 5 on. A negative one means none.',
  },
  optimalityTolerance: {
    slot: 13,
    keyword: 'Optimality Tolerance',
    type: 'real',
    default: () => EPSILON ** 0.8,
    defaultText: 'ε^0.8',
    accepts: (value) => value >= EPSILON,
    range: 'r ≥ ε',
    meaning: 'A multiplier or reduced gradient below this share of the size of the gradient counts as zero.',
  },
  printLevel: {
    slot: 14,
    keyword: 'Print Level',
    type: 'integer',
    default: (_, { prints }) => (prints ? 10 : 0),
    defaultText: '10 for the F routine, else 0',
    accepts: (value) => value >= 0,
    range: 'i ≥ 0',
    meaning:
      '1 prints the solution, 5 a line for each iteration, and 10 both. The monitoring file also gets the point and its ' +
      'multipliers from 20 on, and the diagonals of T and R from 30 on.',
  },
  problemType: {
    slot: 15,
    keyword: 'Problem Type',
    type: 'choice',
    choices: ['FP', 'LP', 'QP1', 'QP2', 'QP3', 'QP4', 'unknown'],
    words: { Feasible: 'FP', Linear: 'LP', Quadratic: 'QP2', QP: 'QP2', F: 'FP', L: 'LP', Q: 'QP2' },
    otherwise: 'unknown',
    default: 'QP2',
    meaning: 'The objective. FP: none. LP: cᵀx. QP1: ½xᵀHx. QP3: ½‖Hx‖². QP2 and QP4: those two with cᵀx added.',
  },
  rankTolerance: {
    slot: 16,
    keyword: 'Rank Tolerance',
    type: 'real',
    default: () => 100 * EPSILON,
    defaultText: '100ε',
    accepts: (value) => value > 0,
    range: 'r > 0',
    meaning:
      'When the reduced Hessian is first factorized, a direction whose diagonal in R is under √r times the largest ' +
      'is set aside as an artificial constraint.',
  },
};

export const OPTIONS: OptionTable<Options, Problem> = { solver: 'e04nf', id: 4, options: QP_OPTIONS };

export const SAVED_OPTIONS: SavedTable = { table: OPTIONS, lengths: DENSE_SAVE };
