import { resolveOptions, type OptionStore } from '../../compat/options/store.js';
import type { Option, OptionTable } from '../../compat/options/table.js';
import { EPSILON } from '../../src/precision.js';

export interface Options {
  readonly outerLimit: number;
  readonly innerLimit: number;
  readonly infiniteBound: number;
  readonly initialX: 'Automatic' | 'User';
  readonly initialU: 'Automatic' | 'User' | 'Keep Previous';
  readonly initialP: 'Automatic' | 'Keep Previous';
  readonly hessianDensity: 'Auto' | 'Dense' | 'Sparse';
  readonly firstP: number;
  readonly firstPmat: number;
  readonly detectBlocks: boolean;
  readonly printFile: number;
  readonly printLevel: number;
  readonly printOptions: boolean;
  readonly monitoringFile: number;
  readonly monitoringLevel: number;
  readonly monitorFrequency: number;
  readonly statsTime: 'No' | 'Yes' | 'CPU' | 'Wall Clock';
  readonly leastP: number;
  readonly leastPmat: number;
  readonly uRestriction: number;
  readonly umatRestriction: number;
  readonly preference: 'Speed' | 'Memory';
  readonly transform: 'Auto' | 'No' | 'Equalities';
  readonly dimacs: 'Check' | 'Compute' | 'No';
  readonly stopCriteria: 'Soft' | 'Strict';
  readonly tolerance1: number;
  readonly tolerance2: number;
  readonly feasibilityTolerance: number;
  readonly lineSearch: 'Auto' | 'Fullstep' | 'Armijo' | 'Goldstein';
  readonly innerTolerance: number;
  readonly innerCriteria: 'Heuristic' | 'Strict';
  readonly task: 'Minimize' | 'Maximize' | 'Feasible Point';
  readonly penaltySpeed: number;
  readonly list: boolean;
}

type Row<Value> = Option<Value, Options, undefined>;
type Range = Pick<Row<number>, 'type' | 'default' | 'defaultText' | 'accepts' | 'range'>;

/** The first of the choices is the default. */
function choice<Value>(slot: number, keyword: string, choices: readonly Value[], meaning: string): Row<Value> {
  return { slot, keyword, type: 'choice', choices, default: choices[0], meaning };
}

function flag(slot: number, keyword: string, value: boolean, meaning: string): Row<boolean> {
  return { slot, keyword, type: 'boolean', default: value, meaning };
}

function number(slot: number, keyword: string, range: Range, meaning: string): Row<number> {
  return { slot, keyword, ...range, meaning };
}

function integer(value: number, least: number, most: number = Infinity): Range {
  const range = most < Infinity ? `${least} ≤ i ≤ ${most}` : `i ≥ ${least}`;
  return { type: 'integer', default: value, accepts: (i) => i >= least && i <= most, range };
}

function real(value: number, range: string, accepts: (r: number) => boolean): Range {
  return { type: 'real', default: value, accepts, range };
}

/** In the order of the listing. */
function listOptions(): OptionTable<Options, undefined>['options'] {
  const firstPenalty = real(1, 'ε^(1/4) ≤ r ≤ 1e4', (r) => r >= EPSILON ** 0.25 && r <= 1e4);
  const leastPenalty = {
    ...real(Math.sqrt(EPSILON), 'ε ≤ r ≤ 0.01', (r) => r >= EPSILON && r <= 0.01),
    defaultText: '√ε',
  };
  const restriction = (value: number): Range => real(value, 'ε < r < 1', (r) => r > EPSILON && r < 1);
  const tolerance = (value: number): Range => real(value, 'r > ε', (r) => r > EPSILON);
  return {
    outerLimit: number(
      0,
      'Outer Iteration Limit',
      integer(100, 0),
      'The most outer iterations. With 0, the start is only measured.',
    ),
    innerLimit: number(1, 'Inner Iteration Limit', integer(100, 1), 'The most Newton steps in one outer iteration.'),
    infiniteBound: number(
      2,
      'Infinite Bound Size',
      real(1e20, 'r ≥ 1000', (r) => r >= 1000),
      'A bound this large is none. It applies to the bounds that are set afterwards.',
    ),
    initialX: {
      ...choice(
        3,
        'Initial X',
        ['Automatic', 'User'],
        'Whether to start from `x`, or from the point nearest to zero within the bounds.',
      ),
      default: 'User',
    },
    initialU: choice(
      4,
      'Initial U',
      ['Automatic', 'User', 'Keep Previous'],
      'Whether the first multipliers come from the scale of the data, from `u` and `ua`, or from the last solve.',
    ),
    initialP: choice(
      5,
      'Initial P',
      ['Automatic', 'Keep Previous'],
      'Whether the first penalties come from Init Value P and Init Value Pmat, or from the last solve.',
    ),
    hessianDensity: choice(
      6,
      'Hessian Density',
      ['Auto', 'Dense', 'Sparse'],
      'How the Newton system is stored and factored. Auto takes the faster.',
    ),
    firstP: number(7, 'Init Value P', firstPenalty, 'The first penalty of the scalar constraints.'),
    firstPmat: number(
      8,
      'Init Value Pmat',
      firstPenalty,
      'The first penalty of the matrix constraints. It is doubled until it exceeds their violation at the start.',
    ),
    detectBlocks: flag(
      9,
      'Presolve Block Detect',
      true,
      'Whether a matrix constraint is split into the blocks that are not coupled.',
    ),
    printFile: number(10, 'Print File', integer(6, -1), 'The unit of the log; -1 for none.'),
    printLevel: number(
      11,
      'Print Level',
      integer(2, 0, 5),
      '0 prints nothing; 1 the status and the objective; 2 the sizes, a line for each outer iteration and a summary; 3 all the measures of each; 4 and 5 each Newton step too.',
    ),
    printOptions: flag(12, 'Print Options', true, 'Whether the log lists the options, from Print Level 2.'),
    monitoringFile: number(13, 'Monitoring File', integer(-1, -1), 'The unit of a second log; -1 for none.'),
    monitoringLevel: number(14, 'Monitoring Level', integer(4, 0, 5), 'The Print Level of the second log.'),
    monitorFrequency: number(
      15,
      'Monitor Frequency',
      integer(0, 0),
      'If positive, the solver returns with `inform` = 1 after every so many outer iterations.',
    ),
    statsTime: choice(
      16,
      'Stats Time',
      ['No', 'Yes', 'CPU', 'Wall Clock'],
      'The clock for the times in `stats` and in the summary. Yes is the wall clock.',
    ),
    leastP: number(17, 'P Min', leastPenalty, 'The least penalty of the scalar constraints.'),
    leastPmat: number(18, 'Pmat Min', leastPenalty, 'The least penalty of the matrix constraints.'),
    uRestriction: number(
      19,
      'U Update Restriction',
      restriction(0.5),
      'An update changes a scalar multiplier by a factor between r and 1/r.',
    ),
    umatRestriction: number(
      20,
      'Umat Update Restriction',
      restriction(0.3),
      'The share of the old matrix multiplier that an update keeps.',
    ),
    preference: choice(
      21,
      'Preference',
      ['Speed', 'Memory'],
      'Memory does without the Hessian formula for dense matrices, which takes two more copies of a block for each thread.',
    ),
    transform: choice(
      22,
      'Transform Constraints',
      ['Auto', 'No', 'Equalities'],
      'An equality always becomes two inequalities. After a solve this reads Equalities if there was one, else No.',
    ),
    dimacs: choice(
      23,
      'Dimacs Measures',
      ['Check', 'Compute', 'No'],
      'For a linear problem: whether the DIMACS errors decide when to stop, are only reported, or are left out.',
    ),
    stopCriteria: choice(
      24,
      'Stop Criteria',
      ['Soft', 'Strict'],
      'Soft lets the solver stop with `ifail` 50 at a nearly optimal point that it cannot improve.',
    ),
    tolerance1: number(
      25,
      'Stop Tolerance 1',
      tolerance(1e-6),
      'The bound on the relative duality gap, and on the relative change in the objective.',
    ),
    tolerance2: number(
      26,
      'Stop Tolerance 2',
      tolerance(1e-7),
      'The bound on optimality and complementarity, or on the DIMACS errors.',
    ),
    feasibilityTolerance: number(
      27,
      'Stop Tolerance Feasibility',
      tolerance(1e-7),
      'The bound on the violation of any constraint.',
    ),
    lineSearch: choice(
      28,
      'Linesearch Mode',
      ['Auto', 'Fullstep', 'Armijo', 'Goldstein'],
      'The rule for the length of a Newton step. Auto is Fullstep for a linear problem, else Goldstein.',
    ),
    innerTolerance: number(
      29,
      'Inner Stop Tolerance',
      real(1e-2, 'ε < r ≤ 1000', (r) => r > EPSILON && r <= 1000),
      'The bound on the gradient in the first inner problem. Later ones are tighter.',
    ),
    innerCriteria: choice(
      30,
      'Inner Stop Criteria',
      ['Heuristic', 'Strict'],
      'Heuristic lets an inner problem end early, when it has stalled or more steps would gain nothing.',
    ),
    task: choice(
      31,
      'Task',
      ['Minimize', 'Maximize', 'Feasible Point'],
      'What to do with the objective. Without one, the task is Feasible Point.',
    ),
    penaltySpeed: number(
      32,
      'P Update Speed',
      integer(12, 1, 100),
      'The outer iterations in which the logarithm of a penalty falls half-way to that of its least value.',
    ),
    list: flag(33, 'List', false, 'Whether each option is echoed to the advisory unit as it is set.'),
  };
}

export const OPTIONS: OptionTable<Options, undefined> = {
  solver: 'e04sv',
  id: 9,
  options: /* @__PURE__ */ listOptions(),
};

export function optionsOf(store: OptionStore): Options {
  return resolveOptions(OPTIONS, store, undefined);
}
