// A well-conditioned B from the columns of (B S). Eliminating the transpose with small multipliers chooses the columns
// for which B^-1 S, and so Z, is small.
import { Elimination } from '../../sparse/lu/elimination.js';
import { transpose, type SparseMatrix } from '../../sparse/matrix.js';
import { newIntegers, newReals } from '../../sparse/slab.js';
import { scatter } from '../scatter.js';
import type { Tableau } from '../tableau.js';
import { BASIC, SUPERBASIC } from '../types.js';

const MULTIPLIER_BOUND = 2;
/** A fixed variable's column is shrunk by this, so that it is chosen only for want of another. */
const FIXED_WEIGHT = 1e-7;

/** Whether j is superbasic, or is nonbasic between its bounds and so could be. */
export function isIndependent({ state, x, lower, upper }: Tableau, j: number): boolean {
  return (
    state[j] !== BASIC &&
    (state[j] === SUPERBASIC ? lower[j] < upper[j] || x[j] !== lower[j] : x[j] > lower[j] && x[j] < upper[j])
  );
}

/** An estimate of the largest element of B^-1 S. */
export function nullSpaceGrowth(tableau: Tableau): number {
  const { spare, state } = tableau;
  spare.clear();
  for (let j = 0; j < state.length; j++) if (isIndependent(tableau, j)) tableau.addColumn(j, scatter(j) - 0.5, spare);
  tableau.factors.solve(spare);
  return spare.largest();
}

/**
 * The basic slack of a free row is left alone in that row, so that it stays basic. As a superbasic it would have a
 * multiplier, and an objective row with large coefficients would magnify that beyond the optimality tolerance.
 */
function chosenColumns({ matrix, lower, upper, state }: Tableau, chosen: readonly number[]): SparseMatrix {
  const firstSlack = state.length - matrix.rows;
  const isKept = (slack: number): boolean =>
    state[slack] === BASIC && lower[slack] === -Infinity && upper[slack] === Infinity;
  const room = chosen.reduce((sum, j) => sum + matrix.start[j + 1] - matrix.start[j], 0);
  const [start, index, value] = [newIntegers(chosen.length + 1), newIntegers(room), newReals(room)];
  let at = 0;
  chosen.forEach((j, c) => {
    const weight = lower[j] === upper[j] ? FIXED_WEIGHT : 1;
    for (let k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
      if (j < firstSlack && isKept(firstSlack + matrix.index[k])) continue;
      index[at] = matrix.index[k];
      value[at++] = weight * matrix.value[k];
    }
    start[c + 1] = at;
  });
  return {
    rows: matrix.rows,
    columns: chosen.length,
    start,
    index: index.subarray(0, at),
    value: value.subarray(0, at),
  };
}

/** Exchanges basic and superbasic variables, leaving x as it is. Returns whether any were, when factors are due. */
export function repartition(tableau: Tableau): boolean {
  const { m, basic, state, run } = tableau;
  const candidates = Array.from(basic);
  for (let j = 0; j < state.length; j++) if (isIndependent(tableau, j)) candidates.push(j);
  if (candidates.length === m) return false;
  const elimination = new Elimination(candidates.length, m);
  const settings = { ...run.lu, pivoting: 'partial', factorTolerance: MULTIPLIER_BOUND } as const;
  elimination.run(
    transpose(chosenColumns(tableau, candidates)),
    basic.map((_, i) => i),
    settings,
  );
  const { count, rowOfColumn } = elimination.pivots;
  const swaps = rowOfColumn.filter((c) => c >= m).length;
  if (count < m || swaps === 0) return false;
  run.swaps += swaps;
  for (let i = 0; i < m; i++) state[basic[i]] = SUPERBASIC;
  for (let i = 0; i < m; i++) state[(basic[i] = candidates[rowOfColumn[i]])] = BASIC;
  tableau.due = 'repartition';
  return true;
}
