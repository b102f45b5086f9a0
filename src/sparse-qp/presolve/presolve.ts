// Presolve for an LP, after E. D. Andersen and K. D. Andersen, Mathematical Programming 71 (1995). Its only product is
// a starting basis for the whole problem, so no verdict depends on its tolerances.
import { newBytes, newIntegers, newReals } from '../../sparse/slab.js';
import { Tableau } from '../tableau.js';
import { AT_LOWER, AT_UPPER, BASIC } from '../types.js';
import { reduceColumn } from './column-rules.js';
import { MultiplierBounds } from './dual-rules.js';
import { reduceRow } from './row-rules.js';
import { ShrinkingLp } from './shrinking-lp.js';

const MOST_ROUNDS = 30;
/** A round that removes less than this fraction of the rows and columns is the last. */
const WORTHWHILE = 0.002;

/** The smaller problem, or undefined if there is none to be had. */
export function presolve(whole: Tableau): Presolved | undefined {
  const lp = new ShrinkingLp(whole);
  const { m, n, removed, unseen } = lp;
  const multipliers = new MultiplierBounds(lp);
  for (let round = 0; round < MOST_ROUNDS && !lp.abandoned; round++) {
    const before = lp.reductions;
    for (let j = 0; j < n; j++) if (removed[j] === 0) reduceColumn(lp, j, round > 0);
    for (let i = 0; i < m; i++) if (removed[n + i] === 0 && unseen[i] === 1) reduceRow(lp, i);
    for (let i = m - 1; i >= 0; i--) if (removed[n + i] === 0 && unseen[i] === 1) reduceRow(lp, i);
    if (round % 2 === 0) multipliers.reduce();
    if (round > 0 && lp.reductions - before <= WORTHWHILE * (m + n)) break;
  }
  return lp.abandoned || lp.reductions === 0 ? undefined : new Presolved(whole, lp);
}

export class Presolved {
  readonly tableau: Tableau;
  /** The number in the whole problem of each variable and slack. */
  readonly original: Int32Array;
  /** What the removed variables add to the objective. */
  readonly constant: number;

  constructor(
    private readonly whole: Tableau,
    private readonly lp: ShrinkingLp,
  ) {
    const kept: number[] = [];
    for (let j = 0; j < lp.removed.length; j++) if (lp.removed[j] === 0) kept.push(j);
    this.original = Int32Array.from(kept);
    this.constant = lp.constant;
    const tableau = (this.tableau = new Tableau(
      remainingMatrix(lp, this.original),
      whole.run.settings,
      whole.workspace,
    ));
    tableau.run = whole.run;
    for (let k = 0; k < kept.length; k++) {
      tableau.lower[k] = lp.lower[kept[k]];
      tableau.upper[k] = lp.upper[kept[k]];
      tableau.cost[k] = lp.cost[kept[k]];
    }
  }

  /** The whole problem's states for the present basis, with the values of the nonbasic variables. */
  restore(): { state: Uint8Array; x: Float64Array } {
    const { tableau, whole, original } = this;
    const own = newReals(original.length);
    tableau.price(tableau.cost, tableau.spare, own);
    const state = newBytes(whole.x.length).fill(BASIC);
    const reduced = newReals(state.length);
    for (let k = 0; k < original.length; k++) {
      const undecided = tableau.state[k] !== BASIC && tableau.lower[k] === tableau.upper[k];
      state[original[k]] = undecided ? (own[k] < 0 ? AT_UPPER : AT_LOWER) : tableau.state[k];
      reduced[original[k]] = own[k];
    }
    this.lp.history.undo({ state, reduced });
    const x = newReals(state.length);
    for (let j = 0; j < x.length; j++) x[j] = whole.restingValue(j, state[j]);
    return { state, x };
  }
}

/** (A -I) for the variables and slacks that are kept. */
function remainingMatrix({ n, m, matrix }: ShrinkingLp, kept: Int32Array): Tableau['matrix'] {
  const newRow = newIntegers(m);
  const start = newIntegers(kept.length + 1);
  let rows = 0;
  for (let k = 0; k < kept.length; k++) {
    if (kept[k] >= n) newRow[kept[k] - n] = rows++;
    start[k + 1] = start[k] + (kept[k] < n ? matrix.columnLength[kept[k]] : 1);
  }
  const index = newIntegers(start[kept.length]);
  const value = newReals(index.length).fill(-1);
  for (let k = 0, at = 0; k < kept.length; k++) {
    if (kept[k] >= n) index[at++] = newRow[kept[k] - n];
    else {
      for (let e = matrix.firstInColumn[kept[k]]; e >= 0; e = matrix.down[e]) {
        index[at] = newRow[matrix.row[e]];
        value[at++] = matrix.value[e];
      }
    }
  }
  return { rows, columns: kept.length, start, index, value };
}
