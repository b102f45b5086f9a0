// The ways in which a solve ends, as each routine's exit table names them, and the particulars of each.
import type { SparseNlpResult, SparseSqpStatus } from '../../src/sparse-sqp/types.js';
import type { Run } from './run.js';

const ENDINGS = {
  optimal: 'optimal',
  'linear-infeasible': 'infeasible',
  'nonlinear-infeasible': 'infeasible',
  unbounded: 'unbounded',
  diverging: 'diverging',
  'major-limit': 'iterations',
  'iteration-limit': 'iterations',
  'superbasics-limit': 'superbasics',
  inaccurate: 'inaccurate',
  'no-improvement': 'stalled',
  'wrong-gradient': 'wrongGradient',
  'wrong-jacobian': 'wrongJacobian',
  'ill-conditioned': 'illConditioned',
  'singular-basis': 'singular',
  stopped: 'stopped',
  undefined: 'undefined',
  'not-finite': 'notFinite',
} as const satisfies Record<SparseSqpStatus, string>;

export type Ending = (typeof ENDINGS)[SparseSqpStatus];

export function endingOf({ status }: SparseNlpResult): Ending {
  return ENDINGS[status];
}

/** The figures behind an ending, in a sentence, or nothing. */
export function particulars({ options, problem }: Run, result: SparseNlpResult): string {
  const { infeasibilities, infeasibilitySum, unboundedVariable: j } = result;
  const violated = (kind: string): string =>
    `${infeasibilities} of the ${kind} constraints cannot be met; the violations sum to ${infeasibilitySum.toExponential(3)}.`;
  switch (result.status) {
    case 'linear-infeasible':
      return violated('linear');
    case 'nonlinear-infeasible':
      return violated('nonlinear');
    case 'unbounded':
      return j < 0 ? '' : `Variable ${j + 1} (${problem.nameOf(j)}) can move without end.`;
    case 'major-limit':
      return `The limit on major iterations is ${options.majorIterationLimit}.`;
    case 'iteration-limit':
      return `The limit on all minor iterations is ${options.iterationLimit}.`;
    case 'superbasics-limit':
      return `The limit is ${options.superbasicsLimit}.`;
    case 'inaccurate':
    case 'no-improvement':
      return `The feasibility is ${result.feasibility.toExponential(1)} and the optimality ${result.optimality.toExponential(1)}.`;
    case 'not-finite':
      return 'A function value or derivative is NaN, infinite or unset, at a point where no shorter step can be tried.';
    default:
      return '';
  }
}
