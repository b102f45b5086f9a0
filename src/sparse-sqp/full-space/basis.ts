// The full-space methods only tell free variables from those on a bound. This picks a basis among the free ones.
import type { LuSettings } from '../../sparse/lu-types.js';
import { Elimination } from '../../sparse/lu/elimination.js';
import { transpose, type SparseMatrix } from '../../sparse/matrix.js';
import { BASIC, SUPERBASIC } from '../../sparse-qp/types.js';

/** Eliminating the transpose with multipliers this small gives a basis that is well conditioned. */
const MULTIPLIER_BOUND = 2;
/** A row with no larger pivot counts as dependent. Its multiplier would be so large that any point passed as optimal. */
const LEAST_PIVOT = 1e-8;

/**
 * Makes m of the states [n + m] basic, where the free variables come as superbasic. A free slack is basic, and so is that
 * of a row which depends on the others.
 */
export function chooseBasis(matrix: SparseMatrix, states: Int32Array, lu: LuSettings): void {
  const { rows, columns, start } = matrix;
  const value = matrix.value.slice();
  for (let j = 0; j < columns; j++) if (states[j] !== SUPERBASIC) value.fill(0, start[j], start[j + 1]);
  const active = new Int32Array(rows).map((_, i) => i).filter((i) => states[columns + i] !== SUPERBASIC);
  const elimination = new Elimination(columns, active.length);
  const singularityTolerance = Math.max(lu.singularityTolerance, LEAST_PIVOT);
  const settings = { ...lu, factorTolerance: MULTIPLIER_BOUND, singularityTolerance };
  elimination.run(transpose({ ...matrix, value }), active, settings);
  for (let j = columns; j < states.length; j++) if (states[j] === SUPERBASIC) states[j] = BASIC;
  active.forEach((i, k) => {
    const j = elimination.pivots.rowOfColumn[k];
    states[j < 0 ? columns + i : j] = BASIC;
  });
}
