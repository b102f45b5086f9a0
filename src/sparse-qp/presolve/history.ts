// The reductions that presolve made, and their reversal. Only the basis is brought back, with the duals that decide
// it: the values follow from one factorization of the whole problem, which also checks them.
import { AT_LOWER, AT_UPPER, BASIC } from '../types.js';
import type { LinkedMatrix } from './linked-matrix.js';

/** A basis with its reduced costs, over all variables and slacks. That of a slack is its row's multiplier. */
export interface DualSolution {
  readonly state: Uint8Array;
  readonly reduced: Float64Array;
}

/** The side of a fixed variable, which is the one that its reduced cost turns out to ask for. */
export const EITHER = 2;

const FIXED_COLUMN = 0;
const TIGHT_ROW = 1;
const SINGLETON_ROW = 2;
const FORCING_ROW = 3;
const SUBSTITUTION = 4;

const opposite = (side: number): number => AT_UPPER + AT_LOWER - side;

/** A row that is dropped needs no record: every slack starts out basic. Rows are named by their slacks. */
export class History {
  /** Six numbers a step: its kind, slack, column, side, the start of its entries, and its cost. */
  private readonly steps: number[] = [];
  private readonly index: number[] = [];
  private readonly value: number[] = [];

  constructor(
    private readonly matrix: LinkedMatrix,
    private readonly n: number,
  ) {}

  fixedColumn(j: number, side: number, cost: number): void {
    this.begin(FIXED_COLUMN, -1, j, side, cost);
    this.saveColumn(j, -1);
  }

  /** An inequality was found to hold with equality at every optimum. */
  tightRow(i: number, side: number): void {
    this.begin(TIGHT_ROW, i, -1, side, 0);
  }

  /** The only entry of a row gave its column new bounds: `sides` has bit 1 << side for each. */
  singletonRow(entry: number, sides: number): void {
    const { row, column, value } = this.matrix;
    this.begin(SINGLETON_ROW, row[entry], column[entry], sides, value[entry]);
  }

  /** A row can reach its bound on this side only with all its variables at theirs. They are fixed next. */
  forcingRow(i: number, side: number): void {
    const { firstInRow, right, column, value } = this.matrix;
    this.begin(FORCING_ROW, i, -1, side, 0);
    for (let e = firstInRow[i]; e >= 0; e = right[e]) this.save(column[e], value[e]);
  }

  /** The entry's equation was solved for its variable, whose bounds the row took over. */
  substitution(entry: number, cost: number): void {
    const { row, column, value } = this.matrix;
    this.begin(SUBSTITUTION, row[entry], column[entry], EITHER, cost);
    this.save(this.n + row[entry], value[entry]);
    this.saveColumn(column[entry], entry);
  }

  /** Extends a solution of the reduced problem to the whole one. */
  undo(solution: DualSolution): void {
    const { steps } = this;
    const { state, reduced } = solution;
    for (let at = steps.length - 6, to = this.index.length; at >= 0; to = steps[at + 4], at -= 6) {
      const [slack, j, side, from, cost] = [steps[at + 1], steps[at + 2], steps[at + 3], steps[at + 4], steps[at + 5]];
      switch (steps[at]) {
        case FIXED_COLUMN:
          reduced[j] = cost - this.dot(from, to, reduced);
          state[j] = side !== EITHER ? side : reduced[j] < 0 ? AT_UPPER : AT_LOWER;
          break;
        case TIGHT_ROW:
          if (state[slack] !== BASIC) state[slack] = side;
          break;
        case SINGLETON_ROW:
          if (state[j] === BASIC || (side & (1 << state[j])) === 0) break;
          state[slack] = cost > 0 ? state[j] : opposite(state[j]);
          reduced[slack] = reduced[j] / cost;
          state[j] = BASIC;
          reduced[j] = 0;
          break;
        case FORCING_ROW:
          this.undoForcing(solution, slack, side, from, to);
          break;
        case SUBSTITUTION: {
          const pivot = this.value[from];
          state[j] = state[slack] === BASIC || pivot < 0 ? state[slack] : opposite(state[slack]);
          reduced[j] = -pivot * reduced[slack];
          reduced[slack] += (cost - this.dot(from + 1, to, reduced)) / pivot;
          state[slack] = reduced[slack] < 0 ? AT_UPPER : AT_LOWER;
        }
      }
    }
  }

  /** Takes the least multiplier that gives every reduced cost of the row its sign. The last to need it turns basic. */
  private undoForcing({ state, reduced }: DualSolution, slack: number, side: number, from: number, to: number): void {
    const { index, value } = this;
    const sign = side === AT_LOWER ? 1 : -1;
    let multiplier = 0;
    let entering = -1;
    for (let k = from; k < to; k++) {
      const needed = reduced[index[k]] / value[k];
      if (sign * needed <= sign * multiplier) continue;
      multiplier = needed;
      entering = index[k];
    }
    if (entering < 0) return;
    for (let k = from; k < to; k++) reduced[index[k]] -= multiplier * value[k];
    reduced[entering] = 0;
    state[entering] = BASIC;
    reduced[slack] = multiplier;
    state[slack] = side;
  }

  private dot(from: number, to: number, reduced: Float64Array): number {
    let sum = 0;
    for (let k = from; k < to; k++) sum += this.value[k] * reduced[this.index[k]];
    return sum;
  }

  private begin(kind: number, i: number, j: number, side: number, cost: number): void {
    this.steps.push(kind, this.n + i, j, side, this.index.length, cost);
  }

  private saveColumn(j: number, omitted: number): void {
    const { firstInColumn, down, row, value } = this.matrix;
    for (let e = firstInColumn[j]; e >= 0; e = down[e]) if (e !== omitted) this.save(this.n + row[e], value[e]);
  }

  private save(index: number, value: number): void {
    this.index.push(index);
    this.value.push(value);
  }
}
