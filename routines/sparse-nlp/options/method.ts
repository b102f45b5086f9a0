// What is sought, and the major iterations.
import { nonlinearVariables } from '../model.js';
import { NEVER } from '../settings.js';
import { byConstraints, epsilonTo, fraction, integer, positive, real, type Rows } from './kinds.js';

type Keys =
  | 'goal'
  | 'exit'
  | 'infiniteBound'
  | 'majorFeasibilityTolerance'
  | 'majorOptimalityTolerance'
  | 'majorIterationLimit'
  | 'iterationLimit'
  | 'superbasicsLimit'
  | 'elasticWeight'
  | 'majorPrintLevel'
  | 'minorPrintLevel'
  | 'lineSearch'
  | 'lineSearchTolerance'
  | 'majorStepLimit'
  | 'violationLimit'
  | 'unboundedObjective'
  | 'unboundedStep'
  | 'hessian'
  | 'hessianUpdates'
  | 'hessianFrequency';

export function methodOptions(): Rows<Keys> {
  return {
    goal: {
      slot: 0,
      keyword: 'Minimize',
      type: 'phrase',
      choices: ['Minimize', 'Maximize', 'Feasible Point'],
      default: 'Minimize',
      meaning: 'Whether the objective is minimized, maximized, or left out so that any feasible point will do.',
    },
    exit: {
      slot: 1,
      keyword: 'Infeasible Exit',
      type: 'phrase',
      choices: ['Infeasible Exit', 'Feasible Exit'],
      default: 'Infeasible Exit',
      meaning: 'Under Feasible Exit, a solve that fails at an infeasible point drops the objective and goes on.',
    },
    infiniteBound: {
      slot: 2,
      keyword: 'Infinite Bound Size',
      ...positive(),
      default: 1e20,
      meaning: 'A bound of at least this magnitude is absent.',
    },
    majorFeasibilityTolerance: {
      slot: 3,
      keyword: 'Major Feasibility Tolerance',
      ...real('above ε', (value, epsilon) => value > epsilon),
      ...epsilonTo(0.5),
      meaning: 'The largest violation of a nonlinear constraint at a solution, relative to the size of the point.',
    },
    majorOptimalityTolerance: {
      slot: 4,
      keyword: 'Major Optimality Tolerance',
      synonyms: ['Optimality Tolerance'],
      ...positive(),
      ...epsilonTo(0.5),
      meaning: 'The largest complementarity gap at a solution, relative to the size of the multipliers.',
    },
    majorIterationLimit: {
      slot: 5,
      keyword: 'Major Iteration Limit',
      ...integer(0),
      default: 1000,
      meaning: 'The most major iterations. With 0, the derivatives are checked and no step is taken.',
    },
    iterationLimit: {
      slot: 6,
      keyword: 'Iteration Limit',
      synonyms: ['Itns'],
      ...integer(0),
      default: 10_000,
      meaning: 'The most minor iterations in the whole solve.',
    },
    superbasicsLimit: {
      slot: 7,
      keyword: 'Superbasics Limit',
      ...integer(1),
      default: (_, sizes) => Math.min(sizes.n, 500, nonlinearVariables(sizes) + 1),
      defaultText: 'the least of n, 500, and one more than the number of nonlinear variables',
      meaning: 'The most degrees of freedom that a nonlinear problem may have at any point.',
    },
    elasticWeight: {
      slot: 8,
      keyword: 'Elastic Weight',
      ...real('at least 0', (value) => value >= 0),
      ...byConstraints(100, 1),
      meaning: 'The first price of a unit of violation in elastic mode, as a multiple of 1 + ‖g‖.',
    },
    majorPrintLevel: {
      slot: 9,
      keyword: 'Major Print Level',
      synonyms: ['Print Level'],
      ...integer(0),
      default: (_, { printLevel }) => printLevel,
      defaultText: '10 for e04ugf, else 0',
      meaning: '1 prints the solution, 5 a line for each major iteration, 10 both; 20 adds statistics when monitoring.',
    },
    minorPrintLevel: {
      slot: 10,
      keyword: 'Minor Print Level',
      ...integer(0),
      default: 0,
      meaning: 'From 1, a line is printed for each minor iteration.',
    },
    lineSearch: {
      slot: 11,
      keyword: 'Derivative Linesearch',
      type: 'phrase',
      choices: ['Derivative Linesearch', 'Nonderivative Linesearch'],
      default: 'Derivative Linesearch',
      meaning: 'Whether the line search asks for derivatives at its trial points, or for values alone.',
    },
    lineSearchTolerance: {
      slot: 12,
      keyword: 'Linesearch Tolerance',
      ...fraction(),
      default: 0.9,
      meaning: 'The share of its first slope that the merit function may keep at the step taken.',
    },
    majorStepLimit: {
      slot: 13,
      keyword: 'Major Step Limit',
      ...positive(),
      default: 2,
      meaning: 'The first trial point of a line search is at most this times 1 + ‖x‖ away.',
    },
    violationLimit: {
      slot: 14,
      keyword: 'Violation Limit',
      ...positive(),
      default: 10,
      meaning: 'No iterate violates a nonlinear constraint by more than this times max(1, its first violation).',
    },
    unboundedObjective: {
      slot: 15,
      keyword: 'Unbounded Objective',
      synonyms: ['Unbounded Objective Value'],
      ...positive(),
      default: 1e15,
      meaning: 'An objective that passes this magnitude is taken to be unbounded.',
    },
    unboundedStep: {
      slot: 16,
      keyword: 'Unbounded Step Size',
      ...positive(),
      default: ({ infiniteBound }) => Math.max(infiniteBound, 1e20),
      defaultText: 'the larger of Infinite Bound Size and 1e20',
      meaning: 'A longer step than this shows the problem to be unbounded.',
    },
    hessian: {
      slot: 17,
      keyword: 'Hessian Full Memory',
      type: 'phrase',
      choices: ['Hessian Full Memory', 'Hessian Limited Memory'],
      default: (_, sizes) => (nonlinearVariables(sizes) < 75 ? 'Hessian Full Memory' : 'Hessian Limited Memory'),
      defaultText: 'full with fewer than 75 nonlinear variables, else limited',
      meaning: 'Whether the quasi-Newton Hessian is a dense matrix, or a diagonal with a list of updates.',
    },
    hessianUpdates: {
      slot: 18,
      keyword: 'Hessian Updates',
      ...integer(0),
      default: ({ hessian }) => (hessian === 'Hessian Full Memory' ? NEVER : 20),
      defaultText: '20 with limited memory',
      meaning: 'How many updates a limited-memory Hessian stores.',
    },
    hessianFrequency: {
      slot: 19,
      keyword: 'Hessian Frequency',
      ...integer(1),
      default: NEVER,
      meaning: 'After this many updates the Hessian starts afresh.',
    },
  };
}
