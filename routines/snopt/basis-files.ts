// When snopt saves its basis, and what the files say of the run.
import type { Basis } from '../../compat/basis/basis.js';
import type { RunState, SolutionStatus } from '../../compat/basis/map.js';
import { saveProgress } from '../../compat/basis/units.js';
import type { SparseSqpObserver } from '../../src/sparse-sqp/observer.js';
import type { SparseNlpPoint } from '../../src/sparse-sqp/types.js';
import { wholeObjective, type Run } from '../sparse-nlp/run.js';
import type { SolverExit } from './exits.js';
import type { SnoptOptions } from './options.js';

const STATUSES: Partial<Record<SolverExit | 'proceeding', SolutionStatus>> = {
  optimal: 'Optimal Soln',
  infeasible: 'Infeasible',
  unbounded: 'Unbounded',
  iterations: 'Excess Itns',
  proceeding: 'Proceeding',
};

type Standing = Pick<SparseNlpPoint, 'infeasibilities' | 'infeasibilitySum'>;

function stateOf(exit: SolverExit | 'proceeding', iterations: number, standing: Standing, objective: number): RunState {
  const { infeasibilities, infeasibilitySum } = standing;
  const status = STATUSES[exit] ?? 'Error Condn';
  return { status, iterations, infeasibilities, objective: infeasibilities > 0 ? infeasibilitySum : objective };
}

export function runState(
  exit: SolverExit | 'proceeding',
  iterations: number,
  point: SparseNlpPoint,
  objadd: number,
): RunState {
  return stateOf(exit, iterations, point, wholeObjective(point) + objadd);
}

/**
 * Adds the saving of basis maps to an observer. A nonlinear problem has a point to restart from only between its
 * subproblems, so it is saved at the first major iteration after each multiple of Save Frequency.
 */
export function withSaving(
  observer: SparseSqpObserver,
  { options, problem }: Run<SnoptOptions>,
  objadd: number,
  warn: (text: string) => void,
): SparseSqpObserver {
  const { saveFrequency } = options;
  if (options.newBasisFile <= 0) return observer;
  const save = (basis: Basis, state: RunState): unknown => saveProgress(options, problem, basis, state, warn);
  if (problem.nonlinear > 0) {
    return {
      ...observer,
      major(iteration) {
        observer.major?.(iteration);
        const { totalMinors, minors } = iteration;
        if (totalMinors % saveFrequency >= minors) return;
        const point = iteration.snapshot();
        save(point, runState('proceeding', totalMinors, point, objadd));
      },
    };
  }
  return {
    ...observer,
    subproblem: {
      ...observer.subproblem,
      iterated(iteration, progress) {
        observer.subproblem?.iterated?.(iteration, progress);
        if (iteration % saveFrequency !== 0) return;
        const [record, { state, x }] = [progress.record(), progress.snapshot()];
        save({ states: state, x }, stateOf('proceeding', iteration, record, record.objective + objadd));
      },
    },
  };
}
