// One step of incomplete elimination: a_ij -= a_ip conj(a_jp) / d, wherever the entry exists or its fill is allowed.
import type { ActiveMatrix } from './active-matrix.js';
import { PivotColumn } from './pivot-column.js';

/** Fill must pass both limits. */
export interface FillRule {
  /** Entries of A have level 0, and fill has one more than the higher of the two entries that cause it. */
  readonly maxLevel: number;
  /** Fill at (i, j) is dropped if its modulus is below this times sqrt |a_ii a_jj|. */
  readonly dropTolerance: number;
  /** Whether dropped fill goes to the diagonal, which keeps the real parts of the row sums. */
  readonly modified: boolean;
}

/** A pivot this small beside its diagonal in A is rounding error. */
const NEGLIGIBLE = 1e-15;
/** Modified pivots cancel wherever the row sums of A are near zero. Once one has failed, the small are suspect too. */
const SUSPECT = 1e-3;

export class Elimination {
  readonly column: PivotColumn;
  repairs = 0;
  private readonly active: ActiveMatrix;
  private readonly diagonal: Float64Array;
  private readonly scales: Float64Array;
  private readonly maxLevel: number;
  private readonly dropTolerance: number;
  private readonly modified: boolean;
  /** The moduli of the pivot column, each over its row's scale. */
  private readonly sizes: Float64Array;
  /** `present[i] === j` while column j is updated, if (i, j) exists. Entries outlive every step that looks for them. */
  private readonly present: Int32Array;

  constructor(active: ActiveMatrix, diagonal: Float64Array, scales: Float64Array, rule: FillRule) {
    const n = diagonal.length;
    this.column = new PivotColumn(n);
    this.active = active;
    this.diagonal = diagonal;
    this.scales = scales;
    this.maxLevel = Math.min(rule.maxLevel, n);
    this.dropTolerance = rule.dropTolerance;
    this.modified = rule.modified && (rule.maxLevel < n || rule.dropTolerance > 0);
    this.sizes = new Float64Array(n);
    this.present = new Int32Array(n).fill(-1);
  }

  /** Eliminates a row, whose diagonal becomes its pivot. False if that takes more than `room` entries in all. */
  eliminate(pivot: number, room: number): boolean {
    const { active, column, diagonal, sizes } = this;
    column.take(active, pivot);
    if (this.breaksDown(pivot)) this.repair(pivot);
    const threshold = this.dropTolerance * diagonal[pivot];
    const largest = threshold > 0 ? this.measureColumn() : 0;
    if (this.modified) this.dropEverything();
    for (let place = 0; place < column.count; place++) {
      const j = column.rows[place];
      const missing = column.count - 1 - place - this.updateColumn(j);
      if (missing === 0 || column.levels[j] >= this.maxLevel || sizes[j] * largest < threshold) continue;
      this.fillColumn(place);
      if (active.created > room) return false;
    }
    return true;
  }

  /** Sets `sizes`, and returns the largest. */
  private measureColumn(): number {
    const { rows, count, values } = this.column;
    let largest = 0;
    for (let place = 0; place < count; place++) {
      const i = rows[place];
      const re = values[2 * i] / this.scales[i];
      const im = values[2 * i + 1] / this.scales[i];
      this.sizes[i] = Math.sqrt(re * re + im * im);
      largest = Math.max(largest, this.sizes[i]);
    }
    return largest;
  }

  /**
   * Whether the pivot is not positive, or so small that its step would take away all of another row's diagonal. That
   * row would need repair in its turn, but too late: the large multipliers of this step are what ruins the factor.
   */
  private breaksDown(pivot: number): boolean {
    const { diagonal, modified } = this;
    const { rows, count, values } = this.column;
    const d = diagonal[pivot];
    const scale = this.scales[pivot];
    if (!(d > (modified && this.repairs > 0 ? SUSPECT : NEGLIGIBLE) * scale * scale)) return true;
    // Dropped fill can restore a diagonal, so a modified factorization is trusted until it has failed once.
    if (modified && this.repairs === 0) return false;
    const reciprocal = 1 / d;
    for (let place = 0; place < count; place++) {
      const i = rows[place];
      const loss = values[2 * i] * reciprocal * values[2 * i] + values[2 * i + 1] * reciprocal * values[2 * i + 1];
      if (loss > Math.abs(diagonal[i]) && diagonal[i] !== 0) return true;
    }
    return false;
  }

  /**
   * Replaces a pivot by one that dominates its column, in the scaling that gives A a unit
   * diagonal. Anything smaller would let large multipliers spoil the pivots that follow.
   */
  private repair(pivot: number): void {
    const { rows, count } = this.column;
    const scale = this.scales[pivot];
    this.measureColumn();
    let sum = 0;
    for (let place = 0; place < count; place++) sum += this.sizes[rows[place]];
    const repaired = Math.max(Math.abs(this.diagonal[pivot]), scale * Math.max(scale, sum));
    if (repaired !== this.diagonal[pivot]) this.repairs++;
    this.diagonal[pivot] = repaired;
  }

  /** Moves all the step's updates off the diagonal onto it, in linear time. `keep` takes back those that are made. */
  private dropEverything(): void {
    const { rows, count, values, pivot } = this.column;
    const d = this.diagonal[pivot];
    let sumRe = 0;
    let sumIm = 0;
    for (let place = 0; place < count; place++) {
      sumRe += values[2 * rows[place]];
      sumIm += values[2 * rows[place] + 1];
    }
    for (let place = 0; place < count; place++) {
      const i = rows[place];
      const re = values[2 * i];
      const im = values[2 * i + 1];
      this.diagonal[i] -= (re / d) * (sumRe - re) + (im / d) * (sumIm - im);
    }
  }

  private keep(i: number, j: number, update: number): void {
    this.diagonal[i] += update;
    this.diagonal[j] += update;
  }

  /** Updates the diagonal and the existing entries of column j. Returns how many of those it changed. */
  private updateColumn(j: number): number {
    const { rows, levels, values, start, length } = this.active;
    const { holder, pivot, values: source, levels: sourceLevels } = this.column;
    const { present, modified } = this;
    const multiplierRe = source[2 * j] / this.diagonal[pivot];
    const multiplierIm = source[2 * j + 1] / this.diagonal[pivot];
    const ownLevel = sourceLevels[j];
    this.diagonal[j] -= multiplierRe * source[2 * j] + multiplierIm * source[2 * j + 1];
    let changed = 0;
    for (let k = start[j], end = k + length[j]; k < end; k++) {
      const i = rows[k];
      if (holder[i] !== pivot) continue;
      const re = source[2 * i] * multiplierRe + source[2 * i + 1] * multiplierIm;
      values[2 * k] -= re;
      values[2 * k + 1] -= source[2 * i + 1] * multiplierRe - source[2 * i] * multiplierIm;
      if (levels[k] > ownLevel + 1) levels[k] = Math.min(levels[k], Math.max(ownLevel, sourceLevels[i]) + 1);
      if (modified) this.keep(i, j, re);
      present[i] = j;
      changed++;
    }
    return changed;
  }

  /** Makes the fill that the rule allows in the column of the row at `place`. */
  private fillColumn(place: number): void {
    const { rows, count, values, levels, pivot } = this.column;
    const { present, sizes, maxLevel } = this;
    const j = rows[place];
    const threshold = this.dropTolerance * this.diagonal[pivot];
    const multiplierRe = values[2 * j] / this.diagonal[pivot];
    const multiplierIm = values[2 * j + 1] / this.diagonal[pivot];
    for (let other = place + 1; other < count; other++) {
      const i = rows[other];
      if (present[i] === j || levels[i] >= maxLevel || sizes[i] * sizes[j] < threshold) continue;
      const re = values[2 * i] * multiplierRe + values[2 * i + 1] * multiplierIm;
      const im = values[2 * i + 1] * multiplierRe - values[2 * i] * multiplierIm;
      this.active.insert(i, j, -re, -im, Math.max(levels[i], levels[j]) + 1);
      if (this.modified) this.keep(i, j, re);
    }
  }
}
