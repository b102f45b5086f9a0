// The end of the elimination, when the remaining matrix is too full for sparse storage to pay.
import { NEGLIGIBLE } from '../../kernels/simplex-twin.js';
import { grownReals } from '../growth.js';
import { newIntegers } from '../slab.js';
import type { ActiveMatrix } from './active-matrix.js';
import type { Pivots } from './pivots.js';

export class DenseTail {
  /** By columns, `height` apart. */
  private block: Float64Array = new Float64Array(0);
  private height = 0;
  private width = 0;
  /** The names of the block's rows and columns. */
  private readonly rowName: Int32Array;
  private readonly columnName: Int32Array;
  private readonly placeOfRow: Int32Array;

  constructor(
    private readonly pivots: Pivots,
    rows: number,
    columns: number,
  ) {
    this.rowName = newIntegers(rows);
    this.placeOfRow = newIntegers(rows);
    this.columnName = newIntegers(columns);
  }

  /** Eliminates all of `active`, with partial or complete pivoting. */
  eliminate(active: ActiveMatrix, complete: boolean): void {
    this.load(active);
    const { block, height, columnName, pivots } = this;
    for (let step = 0; step < this.width && step < height;) {
      if (complete) this.swapColumns(step, this.largestColumn(step));
      const best = this.largestRow(step, step);
      const size = Math.abs(block[step * height + best]);
      if (size > pivots.floor[columnName[step]]) {
        pivots.largestIntermediate = Math.max(pivots.largestIntermediate, size);
        this.swapRows(step, best);
        this.pivot(step++);
      } else {
        this.swapColumns(step, --this.width);
      }
    }
  }

  private load({ columns }: ActiveMatrix): void {
    const { rowName, columnName, placeOfRow } = this;
    const { columnOfRow, rowOfColumn } = this.pivots;
    let height = 0;
    let width = 0;
    for (let r = 0; r < rowName.length; r++) if (columnOfRow[r] < 0) rowName[(placeOfRow[r] = height++)] = r;
    for (let c = 0; c < columnName.length; c++)
      if (rowOfColumn[c] < 0 && columns.length(c) > 0) columnName[width++] = c;
    if (this.block.length < height * width) this.block = grownReals(this.block, height * width);
    const block = this.block.fill(0, 0, height * width);
    for (let j = 0; j < width; j++) {
      const c = columnName[j];
      for (let k = columns.start[c]; k < columns.end[c]; k++) {
        block[j * height + placeOfRow[columns.index[k]]] = columns.value[k];
      }
    }
    this.height = height;
    this.width = width;
  }

  private pivot(step: number): void {
    const { block, height, width, rowName, columnName, pivots } = this;
    const { lower, upper } = pivots;
    const own = step * height;
    const r = rowName[step];
    const pivot = block[own + step];
    pivots.accept(r, columnName[step], pivot);
    pivots.meritSum += (height - step - 1) * (width - step - 1);
    lower.reserve(height - step);
    upper.reserve(width - step);
    for (let i = step + 1; i < height; i++) {
      const multiplier = (block[own + i] /= pivot);
      if (Math.abs(multiplier) > NEGLIGIBLE) lower.push(rowName[i], r, multiplier);
    }
    for (let j = step + 1; j < width; j++) {
      const other = j * height;
      const u = block[other + step];
      if (Math.abs(u) <= NEGLIGIBLE) continue;
      upper.push(r, columnName[j], u);
      for (let i = step + 1; i < height; i++) block[other + i] -= u * block[own + i];
    }
  }

  private largestRow(j: number, from: number): number {
    const { block, height } = this;
    let best = from;
    for (let i = from + 1; i < height; i++) {
      if (Math.abs(block[j * height + i]) > Math.abs(block[j * height + best])) best = i;
    }
    return best;
  }

  private largestColumn(from: number): number {
    let best = from;
    let most = 0;
    for (let j = from; j < this.width; j++) {
      const size = Math.abs(this.block[j * this.height + this.largestRow(j, from)]);
      if (size <= most) continue;
      best = j;
      most = size;
    }
    return best;
  }

  private swapRows(step: number, other: number): void {
    const { block, height } = this;
    swap(this.rowName, step, other);
    for (let j = step; j < this.width; j++) swap(block, j * height + step, j * height + other);
  }

  private swapColumns(step: number, other: number): void {
    const { block, height } = this;
    swap(this.columnName, step, other);
    for (let i = step; i < height; i++) swap(block, step * height + i, other * height + i);
  }
}

function swap(array: Float64Array | Int32Array, i: number, j: number): void {
  const kept = array[i];
  array[i] = array[j];
  array[j] = kept;
}
