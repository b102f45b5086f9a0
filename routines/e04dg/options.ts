import type { SavedTable } from '../../compat/options/setters.js';
import type { OptionTable } from '../../compat/options/table.js';
import { DENSE_SAVE } from '../../compat/save-arrays.js';
import { EPSILON } from '../../src/precision.js';
import type { Settings } from '../../src/unconstrained/types.js';

export interface Options extends Settings {
  readonly printLevel: number;
  readonly verifyLevel: number;
  readonly lastChecked: number;
  readonly firstChecked: number;
}

export interface Problem {
  readonly n: number;
  /** Whether the routine is the F form, which prints by default. */
  readonly prints: boolean;
}

export const OPTIONS: OptionTable<Options, Problem> = {
  solver: 'e04dg',
  id: 1,
  options: {
    estimatedOptimum: {
      slot: 0,
      keyword: 'Estimated Optimal Function Value',
      type: 'real',
      default: () => NaN,
      defaultText: 'none',
      meaning:
        'A guess at the least value of F. It shortens the first trial step of steepest descent, which is otherwise 1.',
    },
    functionPrecision: {
      slot: 1,
      keyword: 'Function Precision',
      type: 'real',
      default: () => EPSILON ** 0.9,
      defaultText: 'ε^0.9',
      accepts: (value) => value >= EPSILON && value < 1,
      range: 'ε ≤ r < 1',
      meaning: 'The relative error in 1 + |F| as objfun computes it.',
    },
    iterationLimit: {
      slot: 2,
      keyword: 'Iteration Limit',
      synonyms: ['Iters', 'Itns'],
      type: 'integer',
      default: (_, { n }) => Math.max(50, 5 * n),
      defaultText: 'max(50, 5n)',
      accepts: (value) => value >= 0,
      range: 'i ≥ 0',
      meaning: 'The most iterations that a solve may take.',
    },
    lineSearchTolerance: {
      slot: 3,
      keyword: 'Linesearch Tolerance',
      type: 'real',
      default: 0.9,
      accepts: (value) => value >= 0 && value < 1,
      range: '0 ≤ r < 1',
      meaning:
        'The share of its first slope that a line search may leave. A smaller value trades evaluations for iterations.',
    },
    maxStepLength: {
      slot: 4,
      keyword: 'Maximum Step Length',
      type: 'real',
      default: 1e20,
      accepts: (value) => value > 0,
      range: 'r > 0',
      meaning: 'The furthest that x may move in one iteration.',
    },
    optimalityTolerance: {
      slot: 5,
      keyword: 'Optimality Tolerance',
      type: 'real',
      default: ({ functionPrecision }) => functionPrecision ** 0.8,
      defaultText: '(Function Precision)^0.8',
      accepts: (value, { functionPrecision }) => value >= functionPrecision && value < 1,
      range: 'Function Precision ≤ r < 1',
      meaning: 'The τ of the stopping tests: roughly, the relative accuracy wanted in F.',
    },
    printLevel: {
      slot: 6,
      keyword: 'Print Level',
      type: 'integer',
      default: (_, { prints }) => (prints ? 10 : 0),
      defaultText: '10 for e04dgf, else 0',
      accepts: (value) => value >= 0,
      range: 'i ≥ 0',
      meaning: '0 prints nothing, 1 the solution, 5 a line for each iteration, and 10 both.',
    },
    lastChecked: {
      slot: 7,
      keyword: 'Stop Objective Check at Variable',
      type: 'integer',
      default: (_, { n }) => n,
      defaultText: 'n',
      accepts: (value, _, { n }) => value >= 1 && value <= n,
      range: '1 ≤ i ≤ n',
      meaning: 'The last element of the gradient that Verify Level 1 checks.',
    },
    firstChecked: {
      slot: 8,
      keyword: 'Start Objective Check at Variable',
      type: 'integer',
      default: 1,
      accepts: (value, { lastChecked }) => value >= 1 && value <= lastChecked,
      range: '1 ≤ i ≤ the last checked',
      meaning: 'The first element of the gradient that Verify Level 1 checks.',
    },
    verifyLevel: {
      slot: 9,
      keyword: 'Verify Level',
      type: 'integer',
      words: { Yes: 1, No: 0 },
      phrases: { Verify: 1, 'Verify Gradients': 1, 'Verify Objective Gradients': 1 },
      default: 0,
      accepts: (value) => value >= -1 && value <= 1,
      range: '-1, 0 or 1',
      meaning:
        'How the gradient is checked at the start: -1 not at all, 0 along one direction, 1 element by element too.',
    },
  },
};

export const SAVED_OPTIONS: SavedTable = { table: OPTIONS, lengths: DENSE_SAVE };
