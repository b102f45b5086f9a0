// Sparse Gaussian elimination: singletons, then Markowitz pivots with a threshold, then a dense tail.
import type { LuSettings } from '../lu-types.js';
import type { SparseMatrix } from '../matrix.js';
import { ActiveMatrix } from './active-matrix.js';
import { DenseTail } from './dense-tail.js';
import { MarkowitzSearch } from './markowitz.js';
import { Pivots } from './pivots.js';
import { Singletons } from './singletons.js';

const FAIRLY_DENSE = 0.3;

/** The workspace for eliminating `columns` chosen columns of a matrix with `rows` rows, which may be the more. */
export class Elimination {
  readonly pivots: Pivots;
  readonly active: ActiveMatrix;
  private readonly singletons: Singletons;
  private readonly search: MarkowitzSearch;
  private readonly tail: DenseTail;

  constructor(rows: number, columns: number) {
    this.pivots = new Pivots(rows, columns);
    this.singletons = new Singletons(this.pivots, rows, columns);
    this.active = new ActiveMatrix(this.pivots, rows, columns);
    this.search = new MarkowitzSearch(this.active, this.pivots);
    this.tail = new DenseTail(this.pivots, rows, columns);
  }

  /** Fills `pivots`. Dependent columns, and the negative entries of `selected`, are left without a pivot. */
  run(matrix: SparseMatrix, selected: Int32Array, settings: LuSettings): void {
    const { pivots, singletons, active, search } = this;
    pivots.reset();
    singletons.eliminate(matrix, selected, settings);
    if (pivots.count === selected.length) return;
    active.load(matrix, selected, singletons);
    while (active.columnsLeft > 0) {
      const density = active.entries / (active.rowsLeft * active.columnsLeft);
      if (pivots.fairlyDense === 0 && density >= FAIRLY_DENSE) pivots.fairlyDense = active.columnsLeft;
      if (density > settings.densityTolerance) {
        pivots.dense = active.columnsLeft;
        return this.tail.eliminate(active, settings.pivoting !== 'partial');
      }
      if (!search.find(settings)) return;
      active.eliminate(search.row, search.column);
    }
  }
}
