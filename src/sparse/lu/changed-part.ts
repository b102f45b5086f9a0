// A factorization that costs in proportion to what has changed. Let S hold the columns that updates have replaced, and
// every column with an entry of U in a row of S. The other columns have none there, so their pivots, and their columns
// of L and U, still stand. S is moved to the end of the order, and its Schur complement is eliminated afresh.
import { Triplets } from '../growth.js';
import { IndexSet } from '../index-set.js';
import type { LuSettings } from '../lu-types.js';
import type { SparseMatrix } from '../matrix.js';
import { newIntegers } from '../slab.js';
import type { WorkVector } from '../work-vector.js';
import { Elimination } from './elimination.js';
import type { Factor } from './factor.js';
import type { Pivots } from './pivots.js';

export class ChangedPart {
  readonly places: IndexSet;
  private readonly met: IndexSet;
  /** The number of each place within the part. */
  private readonly local: Int32Array;
  /** What the standing pivots make of the part's columns: their entries in the rows of the part, and in the others. */
  private readonly inside = new Triplets(0);
  private readonly outside = new Triplets(0);

  constructor(
    private readonly lower: Factor,
    private readonly upper: Factor,
    private readonly reciprocal: Float64Array,
  ) {
    const size = reciprocal.length - 1;
    this.places = new IndexSet(size);
    this.met = new IndexSet(size);
    this.local = newIntegers(size);
  }

  /** Takes in a place, and the columns that meet its row of U. An update must do this before it clears the row. */
  include(p: number): void {
    const { start, end, index } = this.upper.rows.lines;
    this.places.add(p);
    for (let k = start[p], to = end[p]; k < to; k++) this.places.add(index[k]);
  }

  /** Completes the part. False if it has more than `limit` places. */
  close(limit: number): boolean {
    const { places } = this;
    for (let t = 0; t < places.count && places.count <= limit; t++) this.include(places.list[t]);
    return places.count <= limit;
  }

  /** Renews the factors, and returns the pivots of the part. If it is singular there are none, and no factors either. */
  factorize(matrix: SparseMatrix, basic: Int32Array, settings: LuSettings, work: WorkVector): Pivots | undefined {
    const { places, met } = this;
    const { count } = places;
    this.lower.clearColumns(places, met);
    this.upper.clearColumns(places, met);
    const elimination = new Elimination(count, count);
    const all = newIntegers(count);
    for (let c = 0; c < count; c++) all[c] = this.local[places.list[c]] = c;
    elimination.run(this.schurComplement(matrix, basic, work), all, settings);
    const { pivots } = elimination;
    if (pivots.count < count || !this.isSound(pivots, settings.singularityTolerance)) return undefined;
    this.store(pivots);
    return pivots;
  }

  private schurComplement({ start, index, value }: SparseMatrix, basic: Int32Array, work: WorkVector): SparseMatrix {
    const { inside, outside, local, lower } = this;
    const { list, count, has } = this.places;
    const newStart = newIntegers(count + 1);
    inside.count = outside.count = 0;
    for (let c = 0; c < count; c++) {
      const j = basic[list[c]];
      work.clear();
      for (let k = start[j]; k < start[j + 1]; k++) work.add(index[k], value[k]);
      if (lower.entries > 0) lower.columns.solve(work);
      inside.reserve(work.count);
      outside.reserve(work.count);
      for (let k = 0; k < work.count; k++) {
        const i = work.index[k];
        if (has[i] === 1) inside.push(local[i], c, work.values[i]);
        else outside.push(i, c, work.values[i]);
      }
      newStart[c + 1] = inside.count;
    }
    return { rows: count, columns: count, start: newStart, index: inside.row, value: inside.value };
  }

  /** Whether the pivots also stand out from the entries of their columns that the elimination did not see. */
  private isSound({ diagonal, rowOfColumn }: Pivots, tolerance: number): boolean {
    const { count, column, value } = this.outside;
    for (let k = 0; k < count; k++) {
      if (Math.abs(diagonal[rowOfColumn[column[k]]]) <= tolerance * Math.abs(value[k])) return false;
    }
    return true;
  }

  private store({ count, sequence, diagonal, rowOfColumn, lower, upper }: Pivots): void {
    const { outside } = this;
    const { list } = this.places;
    for (let t = 0; t < count; t++) {
      const place = list[sequence[t]];
      this.reciprocal[place] = 1 / diagonal[sequence[t]];
      this.lower.makeLast(place);
      this.upper.makeLast(place);
    }
    for (let k = 0; k < lower.count; k++) this.lower.add(list[lower.row[k]], list[lower.column[k]], lower.value[k]);
    for (let k = 0; k < upper.count; k++) {
      this.upper.add(list[upper.row[k]], list[rowOfColumn[upper.column[k]]], upper.value[k]);
    }
    for (let k = 0; k < outside.count; k++) {
      this.upper.add(outside.row[k], list[rowOfColumn[outside.column[k]]], outside.value[k]);
    }
  }
}
