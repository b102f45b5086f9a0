// The choice of the entering variable, with the Devex weights of P. M. J. Harris, Mathematical Programming 5 (1973).
import { newBytes, newIntegers, newReals } from '../../sparse/slab.js';
import type { Tableau } from '../tableau.js';
import { AT_UPPER, BASIC, ELASTIC_LOWER, ELASTIC_UPPER } from '../types.js';
import type { Penalties } from './penalties.js';
import { selectLargest } from './selection.js';

/** The reference framework is renewed when weights have proved this many times too large, this often. */
const WEIGHT_ERROR = 9;
const MOST_ERRORS = 3;
/** A segment ends the search if its best merit is this fraction of the last one chosen. */
const GOOD_ENOUGH = 0.3;

export class Pricing {
  /** The chosen variable's reduced cost on the side to which it will move, and that side of its bounds. */
  reducedCost = 0;
  side = 0;
  segment = 0;
  /** What `chooseMany` found, and their merits. */
  readonly chosen: Int32Array;
  private readonly merits: Float64Array;
  private readonly weight: Float64Array;
  private readonly reference: Uint8Array;
  private errors = 0;
  private best = -1;
  private merit = 0;
  private lastMerit = Infinity;

  constructor(
    private readonly tableau: Tableau,
    private readonly penalties: Penalties,
  ) {
    this.chosen = newIntegers(tableau.x.length);
    this.merits = newReals(tableau.x.length);
    this.weight = newReals(tableau.x.length);
    this.reference = newBytes(tableau.x.length);
  }

  /** Makes the present nonbasic variables the reference framework. */
  reset(): void {
    const { state } = this.tableau;
    this.weight.fill(1);
    for (let j = 0; j < state.length; j++) this.reference[j] = state[j] === BASIC ? 0 : 1;
    this.errors = this.segment = 0;
    this.lastMerit = Infinity;
  }

  /** A nonbasic variable that can lower the objective at a rate above `tolerance`, or -1. */
  choose(tolerance: number): number {
    const { m, n, run } = this.tableau;
    const segments = Math.max(1, Math.min(run.settings.partialPrice, n));
    this.best = -1;
    this.merit = 0;
    for (let tried = 0; tried < segments && !(this.merit > GOOD_ENOUGH * this.lastMerit); tried++) {
      const s = this.segment % segments;
      this.scan(Math.floor((s * n) / segments), Math.floor(((s + 1) * n) / segments), tolerance);
      this.scan(n + Math.floor((s * m) / segments), n + Math.floor(((s + 1) * m) / segments), tolerance);
      this.segment = s + 1;
    }
    if (this.best >= 0) this.lastMerit = this.merit;
    return this.best;
  }

  /** Lists in `chosen` the best such variables that need violate no bound, at most `most`. Returns their number. */
  chooseMany(tolerance: number, most: number): number {
    const { weight, chosen, merits } = this;
    const { reduced, x, lower, upper, state, rows } = this.tableau;
    let count = 0;
    for (let j = 0; j < reduced.length; j++) {
      const d = reduced[j];
      if (!(Math.abs(d) > tolerance) || state[j] > AT_UPPER || (d > 0 ? x[j] <= lower[j] : x[j] >= upper[j])) continue;
      if (rows.priced[j] === 0) continue;
      chosen[count] = j;
      merits[count++] = (d * d) / weight[j];
    }
    selectLargest(merits, chosen, count, most);
    return Math.min(count, most);
  }

  /** The weights after q replaces the variable at p, from `tableau.column` and `tableau.row`. */
  update(p: number, q: number): void {
    const { weight, reference } = this;
    const { basic, column, row } = this.tableau;
    let exact = reference[q];
    for (let k = 0; k < column.count; k++) {
      const i = column.index[k];
      exact += reference[basic[i]] * column.values[i] * column.values[i];
    }
    exact = Math.max(exact, 1);
    if (weight[q] > WEIGHT_ERROR * exact) this.errors++;
    const ratio = exact / (column.values[p] * column.values[p]);
    const { values, index, count } = row;
    for (let k = 0; k < count; k++) {
      const j = index[k];
      const candidate = ratio * values[j] * values[j];
      if (candidate > weight[j]) weight[j] = candidate;
    }
    weight[basic[p]] = Math.max(ratio, 1);
    if (this.errors <= MOST_ERRORS) return;
    this.reset();
    reference[q] = 0;
    reference[basic[p]] = 1;
  }

  private scan(from: number, to: number, tolerance: number): void {
    const { weight } = this;
    const { priced } = this.tableau.rows;
    const { reduced, x, lower, upper, state, elastic } = this.tableau;
    let merit = this.merit;
    for (let j = from; j < to; j++) {
      let d = reduced[j];
      if (d * d <= merit * weight[j] || Math.abs(d) <= tolerance || state[j] > AT_UPPER || priced[j] === 0) continue;
      let side = 0;
      if ((d > 0 ? x[j] <= lower[j] : x[j] >= upper[j]) && this.penalties.side[j] === 0) {
        if ((elastic[j] & (d > 0 ? ELASTIC_LOWER : ELASTIC_UPPER)) === 0) continue;
        side = d > 0 ? -1 : 1;
        d += side * this.penalties.weight(j);
        if (-side * d <= tolerance || d * d <= merit * weight[j]) continue;
      }
      merit = (d * d) / weight[j];
      this.best = j;
      this.reducedCost = d;
      this.side = side;
    }
    this.merit = merit;
  }
}
