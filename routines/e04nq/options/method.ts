// The options of the problem and of the active-set method.
import type { OptionTable } from '../../../compat/options/table.js';
import { FROM_0, FROM_1, HUGE, POSITIVE, TINY, TOLERANCE, UP_TO_2, type Sizes } from './ranges.js';

export interface MethodOptions {
  goal: 'Minimize' | 'Maximize' | 'Feasible Point';
  infiniteBound: number;
  unboundedStep: number;
  iterationsLimit: number;
  feasibilityTolerance: number;
  optimalityTolerance: number;
  pivotTolerance: number;
  expandFrequency: number;
  partialPrice: number;
  crashOption: number;
  crashTolerance: number;
  scaleOption: number;
  scaleTolerance: number;
  elasticMode: number;
  elasticObjective: number;
  elasticWeight: number;
  qpSolver: 'Cholesky' | 'CG' | 'QN';
  superbasicsLimit: number;
  reducedHessianDimension: number;
}

export function methodOptions(): OptionTable<MethodOptions, Sizes>['options'] {
  return {
    goal: {
      slot: 0,
      keyword: 'Minimize',
      type: 'phrase',
      choices: ['Minimize', 'Maximize', 'Feasible Point'],
      phrases: { Minimise: 'Minimize', Maximise: 'Maximize' },
      default: 'Minimize',
      meaning: 'Whether to minimize the objective, maximize it, or ignore it and stop at the first feasible point.',
    },
    infiniteBound: {
      slot: 1,
      keyword: 'Infinite Bound Size',
      ...POSITIVE,
      default: 1e20,
      meaning: 'A bound of this size or more is no bound.',
    },
    unboundedStep: {
      slot: 2,
      keyword: 'Unbounded Step Size',
      ...POSITIVE,
      default: (options) => options.infiniteBound,
      defaultText: 'Infinite Bound Size',
      meaning: 'A step that would change x by more than this counts as unbounded.',
    },
    iterationsLimit: {
      slot: 3,
      keyword: 'Iterations Limit',
      synonyms: ['Iters', 'Itns'],
      ...FROM_0,
      default: (_, { m, n }) => Math.max(10_000, 10 * Math.max(m, n)),
      defaultText: 'max(10000, 10 max(m, n))',
      meaning: 'The most iterations. With 0, the start is only tested for feasibility and optimality.',
    },
    feasibilityTolerance: {
      slot: 4,
      keyword: 'Feasibility Tolerance',
      ...TOLERANCE,
      default: 1e-6,
      meaning: 'How far a variable or row of the scaled problem may lie outside its bounds.',
    },
    optimalityTolerance: {
      slot: 5,
      keyword: 'Optimality Tolerance',
      ...TOLERANCE,
      default: 1e-6,
      meaning: 'How large a reduced gradient of the wrong sign may be, relative to the size of `pi`.',
    },
    pivotTolerance: {
      slot: 6,
      keyword: 'Pivot Tolerance',
      ...TOLERANCE,
      default: TINY,
      meaning: 'Smaller elements of the search direction are never pivots.',
    },
    expandFrequency: {
      slot: 7,
      keyword: 'Expand Frequency',
      type: 'integer',
      accepts: (i) => Math.abs(i) < HUGE,
      range: '|i| < 100000000',
      default: 10_000,
      meaning:
        'The iterations over which the working feasibility tolerance grows from half its value to all of it, against cycling. 0 or less all but stops the growth.',
    },
    partialPrice: {
      slot: 8,
      keyword: 'Partial Price',
      ...FROM_1,
      default: (_, { ncolh }) => (ncolh > 0 ? 1 : 10),
      defaultText: '10 for an LP, 1 for a QP',
      meaning: 'The number of segments in which the primal method searches the columns for one to bring in.',
    },
    crashOption: {
      slot: 9,
      keyword: 'Crash Option',
      type: 'integer',
      accepts: (i) => i >= 0 && i <= 3,
      range: '0 to 3',
      default: 3,
      meaning:
        'The basis of a cold start: 0 all slacks; 1 a triangle in all rows; 2 a triangle in the rows near their bounds; 3 as 2, with equalities first.',
    },
    crashTolerance: {
      slot: 10,
      keyword: 'Crash Tolerance',
      type: 'real',
      accepts: (r) => r >= 0 && r < 1,
      range: '0 <= r < 1',
      default: 0.1,
      meaning: 'The crash overlooks elements up to this fraction of the largest in their column.',
    },
    scaleOption: {
      slot: 11,
      keyword: 'Scale Option',
      ...UP_TO_2,
      default: 2,
      meaning:
        '0 no scaling; 1 rows and columns are scaled toward elements of size 1; 2 also for large bounds and right-hand sides.',
    },
    scaleTolerance: {
      slot: 12,
      keyword: 'Scale Tolerance',
      type: 'real',
      accepts: (r) => r > 0 && r < 1,
      range: '0 < r < 1',
      default: 0.9,
      meaning: 'Scaling makes another pass, up to 10, while the largest ratio within a column falls by this factor.',
    },
    elasticMode: {
      slot: 13,
      keyword: 'Elastic Mode',
      ...UP_TO_2,
      default: 1,
      meaning:
        'When the bounds marked in `helast` may be violated: 0 never; 1 once the problem proves infeasible; 2 from the start.',
    },
    elasticObjective: {
      slot: 14,
      keyword: 'Elastic Objective',
      ...UP_TO_2,
      default: 1,
      meaning:
        'What elastic mode minimizes: 0 the objective; 1 that plus Elastic Weight times the violations; 2 the violations.',
    },
    elasticWeight: {
      slot: 15,
      keyword: 'Elastic Weight',
      type: 'real',
      accepts: (r) => r >= 0 && r < Infinity,
      range: 'r >= 0',
      default: 1,
      meaning: 'The cost of a unit of violation in elastic mode.',
    },
    qpSolver: {
      slot: 16,
      keyword: 'QPSolver',
      synonyms: ['QP Solver'],
      type: 'choice',
      choices: ['Cholesky', 'CG', 'QN'],
      default: 'Cholesky',
      meaning:
        'How the superbasic variables move: by the Cholesky factor of the reduced Hessian, by conjugate gradients, or by a quasi-Newton factor.',
    },
    superbasicsLimit: {
      slot: 17,
      keyword: 'Superbasics Limit',
      ...FROM_1,
      default: (_, { n, ncolh }) => Math.min(ncolh + 1, n),
      defaultText: 'min(ncolh + 1, n)',
      meaning: 'The most superbasic variables.',
    },
    reducedHessianDimension: {
      slot: 18,
      keyword: 'Reduced Hessian Dimension',
      synonyms: ['Hessian Dimension'],
      ...FROM_0,
      default: (_, { n, ncolh }) => Math.min(2000, ncolh + 1, n),
      defaultText: 'min(2000, ncolh + 1, n)',
      meaning: 'The largest order of the dense factor. With more superbasic variables, conjugate gradients take over.',
    },
  };
}
