// What a caller reads from a run, beyond its plain arrays.
import { restoreNaturalOrder, transformFactor } from '../dense-qp/subproblem.js';
import { markViolations } from './elastic.js';
import type { HessianFactor, Run } from './state.js';
import { linearization } from './subproblem.js';

/**
 * Ends a run, finished or not. The factor becomes that of H itself if `natural`, and otherwise that of Q'HQ, where Q is
 * from the TQ factorization of the working set.
 */
export function settle(run: Run, natural: boolean): void {
  const { scalars, factor, state } = run;
  if (scalars.elastic) markViolations(run);
  if (natural || !scalars.started) restoreNaturalOrder(run.problem.n, factor);
  else transformFactor(linearization(run), factor, state);
}

/** The diagonals of T, and of the factor of Q'HQ. The run is not changed. */
export function factorDiagonals(run: Run): { t: Float64Array; r: Float64Array } {
  const { values, order, rowStride } = run.factor;
  const copy: HessianFactor = { ...run.factor, values: values.slice(), order: order.slice() };
  const t = transformFactor(linearization(run), copy, run.state.slice());
  return { t, r: Float64Array.from(order, (_, i) => copy.values[i * (rowStride + 1)]) };
}
