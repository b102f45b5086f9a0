import { IndexSet } from '../../sparse/index-set.js';
import type { WorkVector } from '../../sparse/work-vector.js';
import type { Tableau } from '../tableau.js';

/** Past this fraction of the basis, it is cheaper to check every row than to find out which. */
const MOST_MOVES = 1 / 16;

/** The rows in which a variable has moved since the last row check, as long as they are few. */
export class ChangedRows {
  private readonly rows: IndexSet;
  private moves = 0;

  constructor(private readonly tableau: Tableau) {
    this.rows = new IndexSet(tableau.m);
  }

  get known(): IndexSet | undefined {
    return this.moves < MOST_MOVES * this.tableau.m ? this.rows : undefined;
  }

  clear(): void {
    this.rows.clear();
    this.moves = 0;
  }

  addVariable(j: number): void {
    if (!this.known) return;
    const { start, index } = this.tableau.matrix;
    for (let k = start[j]; k < start[j + 1]; k++) this.rows.add(index[k]);
  }

  /** Adds the basic variables in whose places `change` is not zero. */
  addBasics(change: WorkVector): void {
    this.moves += change.count;
    if (this.known) for (let k = 0; k < change.count; k++) this.addVariable(this.tableau.basic[change.index[k]]);
  }
}
