// Makes a sequence of subproblems look like one solve to the observer of the minor iterations.
import type { IterationRecord, SparseQpObserver } from '../sparse-qp/observer.js';
import type { BasisPoint } from '../sparse-qp/types.js';

/** The minor iterations before the present subproblem, and how its scaled step gives a point of the problem. */
interface Sequence {
  readonly iterations: number;
  readonly origin: Float64Array;
  readonly scales: Float64Array;
}

export function runningTotals(observer: SparseQpObserver, sequence: Sequence): SparseQpObserver {
  const totals: SparseQpObserver = { crashed: observer.crashed?.bind(observer) };
  let factorizations = 0;
  if (observer.factorized) {
    totals.factorized = (report) =>
      observer.factorized?.({ ...report, count: ++factorizations, iteration: sequence.iterations + report.iteration });
  }
  if (observer.iterated) {
    totals.iterated = (count, progress) => {
      const iteration = sequence.iterations + count;
      const record = (): IterationRecord => ({ ...progress.record(), iteration });
      const snapshot = (): BasisPoint => {
        const { state, x } = progress.snapshot();
        return { state, x: x.map((value, j) => sequence.origin[j] + value * sequence.scales[j]) };
      };
      observer.iterated?.(iteration, { record, snapshot });
    };
  }
  return totals;
}
