import type { SavedTable } from '../../compat/options/setters.js';
import type { OptionTable } from '../../compat/options/table.js';
import { DENSE_SAVE } from '../../compat/save-arrays.js';
import { EPSILON } from '../../src/precision.js';

/** The options of e04uf and e04uc, which e04us has too. */
export interface Options {
  readonly start: string;
  readonly crashTolerance: number;
  readonly derivativeLevel: number;
  readonly differenceInterval: number;
  readonly centralInterval: number;
  readonly functionPrecision: number;
  readonly optimalityTolerance: number;
  readonly feasibilityTolerance: number;
  readonly linearTolerance: number;
  readonly nonlinearTolerance: number;
  readonly hessian: boolean;
  readonly infiniteBound: number;
  readonly infiniteStep: number;
  readonly lineSearchTolerance: number;
  readonly stepLimit: number;
  readonly majorLimit: number;
  readonly minorLimit: number;
  readonly majorPrintLevel: number;
  readonly minorPrintLevel: number;
  readonly monitoringFile: number;
  readonly verifyLevel: number;
  readonly objectiveCheckStop: number;
  readonly objectiveCheckStart: number;
  readonly constraintCheckStop: number;
  readonly constraintCheckStart: number;
}

/** What the defaults depend on. */
export interface Sizes {
  readonly n: number;
  readonly nclin: number;
  readonly ncnln: number;
  /** True for the F routines, which print unless told not to. */
  readonly verbose: boolean;
}

const isPositive = (value: number): boolean => value > 0;
const isInterval = (value: number): boolean => value > 0 && value < Infinity;
const isTolerance = (value: number): boolean => value >= EPSILON && value < 1;
const rootOfEpsilon = (): number => Math.sqrt(EPSILON);

export const OPTIONS: OptionTable<Options, Sizes> = {
  solver: 'e04uc or e04uf',
  id: 2,
  options: {
    start: {
      slot: 0,
      keyword: 'Start',
      type: 'phrase',
      choices: ['Cold Start', 'Warm Start'],
      default: 'Cold Start',
      meaning: 'A warm start takes its working set, multipliers and Hessian from `istate`, `clamda` and `r`.',
    },
    crashTolerance: {
      slot: 1,
      keyword: 'Crash Tolerance',
      type: 'real',
      default: 0.01,
      accepts: (value) => value >= 0 && value <= 1,
      range: '0 to 1',
      meaning:
        'A cold start begins with the bounds and linear constraints that are this close, relatively, to being active.',
    },
    derivativeLevel: {
      slot: 2,
      keyword: 'Derivative Level',
      type: 'integer',
      default: 3,
      accepts: (value) => value >= 0 && value <= 3,
      range: '0 to 3',
      meaning:
        "Which derivatives are all supplied: 1 the objective's, 2 the constraints', 3 both, 0 neither. Of the others, those left unset are estimated.",
    },
    differenceInterval: {
      slot: 3,
      keyword: 'Difference Interval',
      type: 'real',
      default: 0,
      defaultText: 'chosen for each variable',
      accepts: isInterval,
      range: 'positive',
      meaning: 'The forward difference in x(j) is over this times 1 + |x(j)|, with x the first feasible point.',
    },
    centralInterval: {
      slot: 4,
      keyword: 'Central Difference Interval',
      type: 'real',
      default: 0,
      defaultText: 'chosen for each variable',
      accepts: isInterval,
      range: 'positive',
      meaning: 'The same for the central differences that are used near a solution.',
    },
    functionPrecision: {
      slot: 5,
      keyword: 'Function Precision',
      type: 'real',
      default: () => EPSILON ** 0.9,
      defaultText: 'ε^0.9',
      accepts: isTolerance,
      range: 'ε to under 1',
      meaning: 'The relative error in 1 + |value|, for the objective and each nonlinear constraint.',
    },
    optimalityTolerance: {
      slot: 6,
      keyword: 'Optimality Tolerance',
      type: 'real',
      default: ({ functionPrecision }) => functionPrecision ** 0.8,
      defaultText: '(Function Precision)^0.8',
      accepts: (value, { functionPrecision }) => value >= functionPrecision && value < 1,
      range: 'Function Precision to under 1',
      meaning:
        'The relative accuracy wanted in the objective. The step and the projected gradient are held to its square root.',
    },
    feasibilityTolerance: {
      slot: 7,
      keyword: 'Feasibility Tolerance',
      type: 'real',
      alsoSets: ['linearTolerance', 'nonlinearTolerance'],
      default: rootOfEpsilon,
      defaultText: '√ε',
      accepts: isTolerance,
      range: 'ε to under 1',
      meaning: 'Sets the next two options at once.',
    },
    linearTolerance: {
      slot: 8,
      keyword: 'Linear Feasibility Tolerance',
      type: 'real',
      default: rootOfEpsilon,
      defaultText: '√ε',
      accepts: isTolerance,
      range: 'ε to under 1',
      meaning: 'The absolute violation allowed in a bound or a linear constraint, at every iterate.',
    },
    nonlinearTolerance: {
      slot: 9,
      keyword: 'Nonlinear Feasibility Tolerance',
      type: 'real',
      default: ({ derivativeLevel }) => (derivativeLevel < 2 ? EPSILON ** 0.33 : rootOfEpsilon()),
      defaultText: 'ε^0.33 at Derivative Level 0 or 1, else √ε',
      accepts: isTolerance,
      range: 'ε to under 1',
      meaning: 'The absolute violation allowed in a nonlinear constraint, at the solution.',
    },
    hessian: {
      slot: 10,
      keyword: 'Hessian',
      phrases: { Hessian: true },
      type: 'boolean',
      default: false,
      meaning:
        'With Yes, `r` returns the Cholesky factor of the Hessian in the natural order, as a warm start needs it.',
    },
    infiniteBound: {
      slot: 11,
      keyword: 'Infinite Bound Size',
      type: 'real',
      default: 1e20,
      accepts: isPositive,
      range: 'positive',
      meaning: 'A bound of at least this magnitude is absent.',
    },
    infiniteStep: {
      slot: 12,
      keyword: 'Infinite Step Size',
      type: 'real',
      default: ({ infiniteBound }) => Math.max(infiniteBound, 1e20),
      defaultText: 'max(Infinite Bound Size, 1e20)',
      accepts: isPositive,
      range: 'positive',
      meaning: 'A step of this length shows that the objective has no lower bound.',
    },
    lineSearchTolerance: {
      slot: 13,
      keyword: 'Line Search Tolerance',
      type: 'real',
      default: 0.9,
      accepts: (value) => value >= 0 && value < 1,
      range: '0 to under 1',
      meaning: 'A search ends once the slope has fallen to this share of its first value. Smaller is more exact.',
    },
    stepLimit: {
      slot: 14,
      keyword: 'Step Limit',
      type: 'real',
      default: 2,
      accepts: isPositive,
      range: 'positive',
      meaning: 'The first trial of a line search moves x by at most this times 1 + ‖x‖.',
    },
    majorLimit: {
      slot: 15,
      keyword: 'Major Iteration Limit',
      synonyms: ['Iteration Limit', 'Iters', 'Itns'],
      type: 'integer',
      default: (_, { n, nclin, ncnln }) => Math.max(50, 3 * (n + nclin) + 10 * ncnln),
      defaultText: 'max(50, 3(n + nclin) + 10 ncnln)',
      accepts: (value) => value >= 0,
      range: 'at least 0',
      meaning: 'The most major iterations.',
    },
    minorLimit: {
      slot: 16,
      keyword: 'Minor Iteration Limit',
      type: 'integer',
      default: (_, { n, nclin, ncnln }) => Math.max(50, 3 * (n + nclin + ncnln)),
      defaultText: 'max(50, 3(n + nclin + ncnln))',
      accepts: isPositive,
      range: 'positive',
      meaning:
        'The most iterations in the search for a feasible point, and in a subproblem whose constraints have been met.',
    },
    majorPrintLevel: {
      slot: 17,
      keyword: 'Major Print Level',
      synonyms: ['Print Level'],
      type: 'integer',
      default: (_, { verbose }) => (verbose ? 10 : 0),
      defaultText: '10 for the F routine, else 0',
      meaning:
        '1 prints the solution, 5 a line for each major iteration, and 10 both. On the Monitoring File, 20 adds the iterates and 30 the diagonals of the factors.',
    },
    minorPrintLevel: {
      slot: 18,
      keyword: 'Minor Print Level',
      type: 'integer',
      default: 0,
      meaning: 'The same for the iterations and the solution of each subproblem.',
    },
    monitoringFile: {
      slot: 19,
      keyword: 'Monitoring File',
      type: 'integer',
      default: -1,
      meaning: 'The unit for a long line at each iteration, from print level 5. A negative one is none.',
    },
    verifyLevel: {
      slot: 20,
      keyword: 'Verify Level',
      type: 'integer',
      words: { Yes: 3, No: -1 },
      phrases: { Verify: 3, 'Verify Gradients': 3, 'Verify Objective Gradients': 1, 'Verify Constraint Gradients': 2 },
      default: 0,
      accepts: (value) => (value >= -1 && value <= 3) || (value >= 10 && value <= 13),
      range: '-1 to 3, or 10 to 13',
      meaning:
        "-1 checks no derivative and 0 checks one direction. 1 also checks each of the objective's, 2 each of the constraints', and 3 both. Add 10 to check at the given x instead of the first feasible point.",
    },
    objectiveCheckStop: {
      slot: 21,
      keyword: 'Stop Objective Check At Variable',
      type: 'integer',
      default: (_, { n }) => n,
      defaultText: 'n',
      accepts: (value, _, { n }) => value > 0 && value <= n,
      range: '1 to n',
      meaning: "The last variable for which the objective's derivatives are checked one by one.",
    },
    objectiveCheckStart: {
      slot: 22,
      keyword: 'Start Objective Check At Variable',
      type: 'integer',
      default: 1,
      accepts: (value, { objectiveCheckStop }) => value > 0 && value <= objectiveCheckStop,
      range: '1 to the last',
      meaning: 'The first such variable.',
    },
    constraintCheckStop: {
      slot: 23,
      keyword: 'Stop Constraint Check At Variable',
      type: 'integer',
      default: (_, { n }) => n,
      defaultText: 'n',
      accepts: (value, _, { n }) => value > 0 && value <= n,
      range: '1 to n',
      meaning: "The last variable for which the constraints' derivatives are checked one by one.",
    },
    constraintCheckStart: {
      slot: 24,
      keyword: 'Start Constraint Check At Variable',
      type: 'integer',
      default: 1,
      accepts: (value, { constraintCheckStop }) => value > 0 && value <= constraintCheckStop,
      range: '1 to the last',
      meaning: 'The first such variable.',
    },
  },
};

export const SAVED_OPTIONS: SavedTable = { table: OPTIONS, lengths: DENSE_SAVE };
