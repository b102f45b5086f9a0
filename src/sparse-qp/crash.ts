// A first basis with few fixed slacks, after R. E. Bixby, ORSA Journal on Computing 4 (1992). A column replaces a
// row's slack if that row is empty in the columns chosen so far, or the column is empty in their pivot rows. Either
// way the basis stays triangular, but for the entries that the crash tolerance ignores. If that proves ill-conditioned,
// a cautious try takes only large pivots, and also columns that their pivots dominate.
import { newBytes, newIntegers } from '../sparse/slab.js';
import type { CrashReport } from './observer.js';
import { scatter } from './scatter.js';
import type { Tableau } from './tableau.js';
import { BASIC } from './types.js';

/** A column's standing in the crash. */
export const EXCLUDED = 0;
export const ELIGIBLE = 1;
export const PREFERRED = 2;

/**
 * What may replace the slacks of inequalities. Free columns in tight rows suit a QP: it can release many rows in one
 * iteration, but takes one for each that it meets.
 */
export type Inequalities = 'nothing' | 'free columns' | 'by option';

/** Bounds this far apart are as good as none. */
const WIDE_RANGE = 1e8;
/** Columns are ordered by their length up to this. */
const LONGEST = 12;
/** The least pivot, beside the largest entry of its column, in successive tries. The last admits no column. */
const LEAST_PIVOTS = [1e-5, 0.9, 1];
/** The largest element of B^-1, divided by m, with which a try is accepted. */
const GROWTH_LIMIT = 1e5;

/** What has become of each row. */
const CLOSED = 0;
const OPEN = 1;
const PIVOTED = 2;

class Crash {
  readonly report: CrashReport = { slacks: 0, free: 0, preferred: 0, unit: 0, double: 0, triangle: 0, pad: 0 };
  readonly rowState: Uint8Array;
  /** Whether a chosen column has an entry that counts in the row. */
  private readonly touched: Uint8Array;
  private readonly order: Int32Array;

  constructor(
    private readonly tableau: Tableau,
    private readonly standing: Uint8Array,
    private readonly leastPivot: number,
  ) {
    const { m, n, state } = tableau;
    this.rowState = newBytes(m);
    this.touched = newBytes(m);
    this.order = this.sortColumns();
    for (let i = 0; i < m; i++) if (state[n + i] !== BASIC) this.rowState[i] = PIVOTED;
    for (let j = 0; j < n; j++) if (state[j] === BASIC) this.touch(j, 0);
  }

  /** Offers every column, or every short free one, to the open rows. */
  sweep(freeOnly: boolean): void {
    const { tableau, report } = this;
    const { start } = tableau.matrix;
    for (const j of this.order) {
      const length = start[j + 1] - start[j];
      if (freeOnly && (this.bounds(j) > 0 || length > LONGEST)) continue;
      if (tableau.state[j] === BASIC || !this.offer(j)) continue;
      if (this.standing[j] === PREFERRED) report.preferred++;
      else if (this.bounds(j) === 0) report.free++;
      else report[length === 1 ? 'unit' : length === 2 ? 'double' : 'triangle']++;
    }
  }

  /** Whether only large pivots are taken. */
  private get cautious(): boolean {
    return this.leastPivot > 0.5;
  }

  /** How many bounds restrain variable j: 0, 1 or 2. */
  private bounds(j: number): number {
    const { lower, upper } = this.tableau;
    return (lower[j] > -WIDE_RANGE ? 1 : 0) + (upper[j] < WIDE_RANGE ? 1 : 0);
  }

  /** The eligible columns: the preferred, then by the number of bounds, then by length. */
  private sortColumns(): Int32Array {
    const { n, lower, upper, matrix } = this.tableau;
    const key = newIntegers(n).fill(-1);
    const next = newIntegers(4 * (LONGEST + 1) + 1);
    for (let j = 0; j < n; j++) {
      if (this.standing[j] === EXCLUDED || lower[j] === upper[j]) continue;
      const rank = this.standing[j] === PREFERRED ? 0 : 1 + this.bounds(j);
      const length = matrix.start[j + 1] - matrix.start[j];
      // A control on the boundary of a grid must not take the row of the state next to it.
      key[j] = rank * (LONGEST + 1) + (length === 1 && this.cautious ? LONGEST : Math.min(LONGEST, length));
      next[key[j] + 1]++;
    }
    for (let k = 1; k < next.length; k++) next[k] += next[k - 1];
    const order = newIntegers(next[next.length - 1]);
    for (let j = 0; j < n; j++) if (key[j] >= 0) order[next[key[j]]++] = j;
    return order;
  }

  private offer(j: number): boolean {
    const { tableau, rowState, touched } = this;
    const { start, index, value } = tableau.matrix;
    let largest = 0;
    let sum = 0;
    for (let k = start[j]; k < start[j + 1]; k++) {
      largest = Math.max(largest, Math.abs(value[k]));
      sum += Math.abs(value[k]);
    }
    // A dominant diagonal, as of an elliptic operator, is as safe as a triangle.
    const dominant = this.cautious && sum <= 2 * largest;
    const ignored = largest * tableau.run.settings.crashTolerance;
    let meetsPivots = false;
    for (let k = start[j]; k < start[j + 1]; k++) {
      if (rowState[index[k]] === PIVOTED && Math.abs(value[k]) > ignored) meetsPivots = true;
    }
    let row = -1;
    let pivot = Math.max(ignored, this.leastPivot * largest);
    for (let k = start[j]; k < start[j + 1]; k++) {
      const i = index[k];
      if (rowState[i] !== OPEN || (meetsPivots && touched[i] === 1 && !dominant) || Math.abs(value[k]) <= pivot)
        continue;
      row = i;
      pivot = Math.abs(value[k]);
    }
    if (row < 0) return false;
    rowState[row] = PIVOTED;
    this.touch(j, ignored);
    tableau.state[j] = BASIC;
    tableau.hold(tableau.n + row);
    return true;
  }

  private touch(j: number, ignored: number): void {
    const { start, index, value } = this.tableau.matrix;
    for (let k = start[j]; k < start[j + 1]; k++) if (Math.abs(value[k]) > ignored) this.touched[index[k]] = 1;
  }
}

function chooseColumns(
  tableau: Tableau,
  standing: Uint8Array,
  inequalities: Inequalities,
  leastPivot: number,
): CrashReport {
  const { m, n, x, lower, upper, state } = tableau;
  const option = tableau.run.settings.crashOption;
  const search = new Crash(tableau, standing, leastPivot);
  const { rowState, report } = search;
  const open = (wanted: (slack: number) => boolean, freeOnly = false): void => {
    for (let i = 0; i < m; i++) if (rowState[i] === CLOSED && wanted(n + i)) rowState[i] = OPEN;
    if (rowState.includes(OPEN)) search.sweep(freeOnly);
  };
  const isEquality = (j: number): boolean => lower[j] === upper[j];
  const isBounded = (j: number): boolean => lower[j] > -Infinity || upper[j] < Infinity;
  const isTight = (j: number): boolean => x[j] <= lower[j] || x[j] >= upper[j];
  if (option === 3 || (option > 0 && inequalities !== 'by option')) open(isEquality);
  if (option > 0 && inequalities === 'free columns') open(isTight, true);
  if (option > 0 && inequalities === 'by option') {
    open((j) => isEquality(j) || (option === 1 ? isBounded(j) : isTight(j)));
  }
  for (let i = 0; i < m; i++) if (state[n + i] === BASIC) report[rowState[i] === OPEN ? 'pad' : 'slacks']++;
  return report;
}

/** A triangle's inverse can grow exponentially along it, as it does when a difference equation is marched. */
function isWellConditioned({ m, factors, spare }: Tableau): boolean {
  for (let i = 0; i < m; i++) spare.values[i] = 1 + scatter(i);
  spare.relist();
  factors.solve(spare);
  return spare.largest() <= GROWTH_LIMIT * m;
}

/**
 * Replaces basic slacks with columns, and factorizes the result. The slacks' values must be those of the rows at x.
 */
export function crash(tableau: Tableau, standing: Uint8Array, inequalities: Inequalities): void {
  const { state, x, run } = tableau;
  const [firstState, firstX] = [state.slice(), x.slice()];
  for (const leastPivot of LEAST_PIVOTS) {
    state.set(firstState);
    x.set(firstX);
    const report = chooseColumns(tableau, standing, inequalities, leastPivot);
    run.monitor?.crashed(report);
    tableau.listBasics();
    tableau.factorize();
    if (report.slacks + report.pad === tableau.m || isWellConditioned(tableau)) return;
  }
}
