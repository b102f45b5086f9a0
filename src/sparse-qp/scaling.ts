// Scaling by geometric means: R. Fourer, Mathematical Programming 23 (1982). Scales are powers of 2, so that scaling
// and unscaling are exact.
import type { SparseMatrix } from '../sparse/matrix.js';
import { newReals } from '../sparse/slab.js';
import type { ScalingReport } from './observer.js';

export interface ScalingSettings {
  /** 1: the matrix alone; 2: also for the size of the right-hand side. */
  readonly option: number;
  /** Another pass is made while the largest ratio in a column shrinks by this factor. */
  readonly tolerance: number;
  /** How many of the leading rows and columns keep a scale of 1. */
  readonly fixedRows?: number;
  readonly fixedColumns?: number;
}

const MOST_PASSES = 10;
/** An entry this small beside the largest of its row or column does not pull on the scale. */
const DAMPING = 1e-3;
/** A larger ratio in a column is poor. It is then tried whether the small entries are only a matter of units. */
const POOR_RATIO = 1e4;
const SLIGHT_DAMPING = 1e-16;
const LARGEST_EXPONENT = 40;
/** Option 2 brings the values that the bounds force down towards the first figure, by at most the second. */
const LARGE_VALUE = 2 ** 20;
const LARGEST_COMMON_SCALE = 2 ** 10;

function powerOfTwo(scale: number): number {
  const exponent = Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, Math.round(Math.log2(scale))));
  return Math.abs(exponent) > 30 ? 2 ** exponent : exponent < 0 ? 1 / (1 << -exponent) : 1 << exponent;
}

class Scaler {
  private readonly scales: Float64Array;
  /** The reciprocals of the row scales; 0 for a free row, which has no say. */
  private readonly rowFactor: Float64Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;

  constructor(
    private readonly matrix: SparseMatrix,
    lower: Float64Array,
    upper: Float64Array,
    private readonly fixedRows: number,
    private readonly fixedColumns: number,
    private readonly damping: number,
  ) {
    const { rows, columns } = matrix;
    this.scales = newReals(columns + rows).fill(1);
    this.rowFactor = newReals(rows);
    this.least = newReals(rows);
    this.most = newReals(rows);
    for (let i = 0; i < rows; i++) {
      this.rowFactor[i] = lower[columns + i] === -Infinity && upper[columns + i] === Infinity ? 0 : 1;
    }
  }

  run(tolerance: number): ScalingReport {
    const passes = [this.scaleColumns('measure')];
    for (let pass = 1; pass <= MOST_PASSES; pass++) {
      this.scaleRows();
      passes.push(this.scaleColumns('mean'));
      if (!(passes[pass].ratio < tolerance * passes[pass - 1].ratio)) break;
    }
    this.scaleColumns('equilibrate');
    this.round();
    return { passes, scales: this.scales };
  }

  /** Scales each row so that the geometric mean of its extremes is 1. */
  private scaleRows(): void {
    const { rows, columns, start, index, value } = this.matrix;
    const { scales, rowFactor, least, most } = this;
    least.fill(Infinity);
    most.fill(0);
    for (let j = 0; j < columns; j++) {
      for (let k = start[j], to = start[j + 1]; k < to; k++) {
        const size = Math.abs(value[k]) * scales[j];
        const i = index[k];
        if (size > most[i]) most[i] = size;
        if (size < least[i] && size > 0) least[i] = size;
      }
    }
    for (let i = this.fixedRows; i < rows; i++) {
      if (rowFactor[i] > 0 && most[i] > 0) rowFactor[i] = 1 / this.middle(least[i], most[i]);
    }
  }

  /** Measures the columns, after making the mean or the largest entry of each 1, if `how` says so. */
  private scaleColumns(how: 'measure' | 'mean' | 'equilibrate'): ScalingReport['passes'][number] {
    const { columns, start, index, value } = this.matrix;
    const { scales, rowFactor } = this;
    let [smallest, largest, ratio] = [Infinity, 0, 1];
    for (let j = 0; j < columns; j++) {
      let least = Infinity;
      let most = 0;
      for (let k = start[j], to = start[j + 1]; k < to; k++) {
        const size = Math.abs(value[k]) * rowFactor[index[k]];
        if (size > most) most = size;
        if (size < least && size > 0) least = size;
      }
      if (most === 0) continue;
      if (how !== 'measure' && j >= this.fixedColumns)
        scales[j] = 1 / (how === 'mean' ? this.middle(least, most) : most);
      smallest = Math.min(smallest, least * scales[j]);
      largest = Math.max(largest, most * scales[j]);
      ratio = Math.max(ratio, most / least);
    }
    return { smallest: Math.min(smallest, largest), largest, ratio };
  }

  private middle(least: number, most: number): number {
    return Math.sqrt(Math.max(least, this.damping * most)) * Math.sqrt(most);
  }

  private round(): void {
    const { scales, rowFactor } = this;
    const { rows, columns } = this.matrix;
    for (let j = 0; j < columns; j++) scales[j] = powerOfTwo(scales[j]);
    for (let i = 0; i < rows; i++) if (rowFactor[i] > 0) scales[columns + i] = powerOfTwo(1 / rowFactor[i]);
  }
}

/** One factor for all variables and slacks, which leaves the matrix as it is and makes a large solution smaller. */
function commonScale(scales: Float64Array, lower: Float64Array, upper: Float64Array): number {
  let forced = LARGE_VALUE;
  for (let j = 0; j < scales.length; j++) forced = Math.max(forced, lower[j] / scales[j], -upper[j] / scales[j]);
  return Math.min(powerOfTwo(forced / LARGE_VALUE), LARGEST_COMMON_SCALE);
}

/** Scales for the variables and slacks of a problem with these bounds [n + m]. */
export function computeScales(
  matrix: SparseMatrix,
  lower: Float64Array,
  upper: Float64Array,
  { option, tolerance, fixedRows = 0, fixedColumns = 0 }: ScalingSettings,
): ScalingReport {
  const scaleWith = (damping: number): ScalingReport =>
    new Scaler(matrix, lower, upper, fixedRows, fixedColumns, damping).run(tolerance);
  const ratioOf = ({ passes }: ScalingReport): number => passes[passes.length - 1].ratio;
  let report = scaleWith(DAMPING);
  if (ratioOf(report) > POOR_RATIO) {
    const undamped = scaleWith(SLIGHT_DAMPING);
    if (ratioOf(undamped) <= Math.min(POOR_RATIO, ratioOf(report) / 100)) report = undamped;
  }
  const { scales } = report;
  if (option >= 2 && fixedRows === 0 && fixedColumns === 0) {
    const common = commonScale(scales, lower, upper);
    if (common > 1) for (let j = 0; j < scales.length; j++) scales[j] *= common;
  }
  return report;
}
