// Chooses how each derivative matrix of a block enters the Hessian. src/kernels/hessian-plan.ts has the formulas.
import {
  BY_ENTRIES,
  BY_PRODUCTS,
  BY_TERMS,
  PLAN_ARRAYS,
  TERM_BATCH,
  type HessianPlan,
} from '../kernels/hessian-plan.js';
import { storeIntegers, type Storage } from '../kernels/storage.js';
import type { BlockLayout } from './block-layout.js';
import type { Polynomials } from './polynomials.js';
import { NONE } from './problem.js';

/** The derivative of a block with respect to one variable: a run of entries. */
interface Derivative {
  readonly variable: number;
  readonly first: number;
  readonly end: number;
}

/** The number of multiplications in the dense kernels that take as long as one step of each other loop. */
const ENTRY_SAMPLE_COST = 20;
const TERM_SAMPLE_COST = 8;
const TERM_ROW_COST = 12;
const VECTOR_ENTRY_COST = 4;
const INNER_PRODUCT_COST = 2;

/** The indices of a plan, and the entries that its numbers come from. It is made once, outside kernel memory. */
export class HessianRecipe {
  readonly variables: number[] = [];
  cost = 0;
  private readonly formulas: number[] = [];
  private readonly reach: number[] = [];
  private readonly entryStarts = [0];
  private readonly entryCells: Int32Array;
  private readonly entrySources: Int32Array;
  private readonly cellRows: number[] = [];
  private readonly cellColumns: number[] = [];
  private readonly termStarts = [0];
  private readonly vectorStarts = [0];
  private readonly vectorIndices: number[] = [];
  /** An element of a vector is its factor times its source entry, or just the factor if it has no source. */
  private readonly vectorSources: number[] = [];
  private readonly vectorFactors: number[] = [];
  private workLength = 0;
  private readonly polynomials: Polynomials;
  private readonly layout: BlockLayout;
  /** For each row of the block, a number that is zero between uses. */
  private readonly tally: Int32Array;

  /** If the block is not `curved`, its derivatives never change. */
  constructor(polynomials: Polynomials, layout: BlockLayout, curved: boolean, saveMemory: boolean) {
    this.polynomials = polynomials;
    this.layout = layout;
    this.tally = new Int32Array(layout.size);
    const entryCount = polynomials.entryStarts[layout.group + 1] - polynomials.entryStarts[layout.group];
    this.entryCells = new Int32Array(entryCount);
    this.entrySources = new Int32Array(entryCount);
    const renumbered = new Int32Array(layout.rows.length).fill(NONE);
    for (const derivative of sparsestFirst(polynomials, layout.group)) {
      this.addEntries(derivative, renumbered);
      this.addFormula(derivative, curved, saveMemory);
    }
  }

  get scratchLength(): number {
    return 4 * this.cellRows.length + this.workLength;
  }

  /** Copies the plan to kernel memory. `fill` must then give it its numbers. */
  store(storage: Storage, targets: Int32Array): HessianPlan {
    const store = (values: ArrayLike<number>): Int32Array => storeIntegers(storage, values);
    return {
      order: this.layout.order,
      cost: this.cost,
      scratchLength: this.scratchLength,
      variables: store(this.variables),
      formulas: store(this.formulas),
      reach: store(this.reach),
      entryStarts: store(this.entryStarts),
      entryCells: store(this.entryCells),
      entryWeights: storage.reals(this.entryCells.length),
      cellRows: store(this.cellRows),
      cellColumns: store(this.cellColumns),
      termStarts: store(this.termStarts),
      vectorStarts: store(this.vectorStarts),
      vectorIndices: store(this.vectorIndices),
      vectorValues: storage.reals(this.vectorIndices.length),
      targets,
      addresses: storage.integers(PLAN_ARRAYS),
    };
  }

  fill({ entryWeights, entryCells, cellRows, cellColumns, vectorValues }: HessianPlan, slopes: Float64Array): void {
    const { entrySources, vectorSources, vectorFactors } = this;
    for (let e = 0; e < entrySources.length; e++) {
      entryWeights[e] = (cellRows[entryCells[e]] === cellColumns[entryCells[e]] ? 1 : 2) * slopes[entrySources[e]];
    }
    for (let p = 0; p < vectorSources.length; p++) {
      vectorValues[p] = vectorFactors[p] * (vectorSources[p] === NONE ? 1 : slopes[vectorSources[p]]);
    }
  }

  private row(entry: number): number {
    return this.layout.rows[this.polynomials.entryCells[entry] - this.layout.firstCell];
  }

  private column(entry: number): number {
    return this.layout.columns[this.polynomials.entryCells[entry] - this.layout.firstCell];
  }

  private addEntries({ variable, first, end }: Derivative, renumbered: Int32Array): void {
    let count = this.entryStarts[this.variables.length];
    for (let e = first; e < end; e++) {
      const cell = this.polynomials.entryCells[e] - this.layout.firstCell;
      if (renumbered[cell] === NONE) {
        renumbered[cell] = this.cellRows.length;
        this.cellRows.push(this.row(e));
        this.cellColumns.push(this.column(e));
      }
      this.entryCells[count] = renumbered[cell];
      this.entrySources[count++] = e;
    }
    this.variables.push(variable);
    this.entryStarts.push(count);
    this.reach.push(this.cellRows.length);
    this.cost += INNER_PRODUCT_COST * count;
  }

  private addFormula(derivative: Derivative, curved: boolean, saveMemory: boolean): void {
    const { order } = this.layout;
    const samples = this.cellRows.length;
    const kept = { vectors: this.vectorStarts.length, elements: this.vectorIndices.length };
    if (curved || !this.addRankOneTerm(derivative)) this.addCoveringTerms(derivative);
    const terms = (this.vectorStarts.length - kept.vectors) / 2;
    const elements = this.vectorIndices.length - kept.elements;

    const byEntries = ENTRY_SAMPLE_COST * (derivative.end - derivative.first) * samples;
    const byTerms =
      TERM_SAMPLE_COST * (terms + 0.5) * samples + order * (TERM_ROW_COST * terms + VECTOR_ENTRY_COST * elements);
    const byProducts = saveMemory ? Infinity : 2 * order ** 3 + TERM_SAMPLE_COST * samples;
    const least = Math.min(byEntries, byTerms, byProducts);
    const formula = least === byTerms ? BY_TERMS : least === byEntries ? BY_ENTRIES : BY_PRODUCTS;
    if (formula === BY_TERMS) {
      this.workLength = Math.max(this.workLength, 4 * order * Math.min(terms, TERM_BATCH));
    } else {
      this.vectorStarts.length = kept.vectors;
      this.vectorIndices.length = this.vectorSources.length = this.vectorFactors.length = kept.elements;
      if (formula === BY_PRODUCTS) this.workLength = Math.max(this.workLength, 2 * order * order);
    }
    this.formulas.push(formula);
    this.termStarts.push((this.vectorStarts.length - 1) / 2);
    this.cost += least;
  }

  private addElement(index: number, source: number, factor: number): void {
    this.vectorIndices.push(index);
    this.vectorSources.push(source);
    this.vectorFactors.push(factor);
  }

  /** If A = v v' / a, where v is a column of A and a is its diagonal element, adds the one term p = v, q = v / 2a. */
  private addRankOneTerm({ first, end }: Derivative): boolean {
    const { coefficients } = this.polynomials;
    const rank = (Math.sqrt(8 * (end - first) + 1) - 1) / 2;
    const pivot = this.row(first);
    if (rank < 2 || !Number.isInteger(rank) || this.column(first) !== pivot) return false;
    const column = new Map<number, number>();
    for (let e = first; e < end; e++) if (this.row(e) === pivot) column.set(this.column(e), e);
    const element = (i: number): number => coefficients[column.get(i) ?? first] * Number(column.has(i));
    if (column.size !== rank || coefficients[first] === 0) return false;
    for (let e = first; e < end; e++) {
      const expected = (element(this.row(e)) / coefficients[first]) * element(this.column(e));
      if (!(Math.abs(expected - coefficients[e]) <= 4 * Number.EPSILON * Math.abs(expected))) return false;
    }
    for (const factor of [1, 0.5 / coefficients[first]]) {
      for (const [index, source] of column) this.addElement(index, source, factor);
      this.vectorStarts.push(this.vectorIndices.length);
    }
    return true;
  }

  /** Gives each entry to the fuller of its two rows. Row i then makes a term, with p the unit vector i. */
  private addCoveringTerms({ first, end }: Derivative): void {
    const { tally } = this;
    for (let e = first; e < end; e++) {
      tally[this.row(e)]++;
      if (this.row(e) !== this.column(e)) tally[this.column(e)]++;
    }
    const owned = new Map<number, number[]>();
    for (let e = first; e < end; e++) {
      const owner = tally[this.row(e)] >= tally[this.column(e)] ? this.row(e) : this.column(e);
      const entries = owned.get(owner);
      if (entries) entries.push(e);
      else owned.set(owner, [e]);
    }
    for (const [owner, entries] of owned) {
      this.addElement(owner, NONE, 1);
      this.vectorStarts.push(this.vectorIndices.length);
      for (const e of entries) {
        const other = this.row(e) + this.column(e) - owner;
        this.addElement(other, e, other === owner ? 0.5 : 1);
        tally[other] = 0;
      }
      this.vectorStarts.push(this.vectorIndices.length);
      tally[owner] = 0;
    }
  }
}

function sparsestFirst({ entryStarts, entryVariables }: Polynomials, group: number): Derivative[] {
  const derivatives: Derivative[] = [];
  for (let first = entryStarts[group], end = first; first < entryStarts[group + 1]; first = end) {
    while (end < entryStarts[group + 1] && entryVariables[end] === entryVariables[first]) end++;
    derivatives.push({ variable: entryVariables[first], first, end });
  }
  return derivatives.sort((one, other) => one.end - one.first - (other.end - other.first));
}
