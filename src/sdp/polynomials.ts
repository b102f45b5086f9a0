// The objective and every constraint, as one list of quadratic polynomials in x.
//
// A *cell* is one polynomial: the objective, a scalar constraint, or an element of a block's upper triangle. An *entry*
// is the derivative of a cell with respect to one variable. A *group* is the cells of one function: a single one, or
// all those of a block.
import { firstIntegers, sortByKey } from './counting-sort.js';
import { NONE, type Terms } from './problem.js';

export class Polynomials {
  /** Each group's run of cells, and its run of entries, in which variables rise. */
  readonly cellStarts: Int32Array;
  readonly entryStarts: Int32Array;
  /** A cell's row and column in its group. */
  readonly cellRows: Int32Array;
  readonly cellColumns: Int32Array;
  readonly constants: Float64Array;
  readonly entryCells: Int32Array;
  readonly entryVariables: Int32Array;
  /** The entries at x = 0. */
  readonly coefficients: Float64Array;
  /** For each product of two variables: the entries of the two, and the coefficient. */
  readonly productEntries: Int32Array;
  readonly productValues: Float64Array;

  /** Group g has the rows of `terms` from `rowStarts[g]` up to the next. */
  constructor(terms: Terms, rowStarts: Int32Array, variableCount: number) {
    const { cellOfTerm, sorted, ...cells } = findCells(terms, rowStarts);
    [this.cellStarts, this.cellRows, this.cellColumns] = [cells.starts, cells.rows, cells.columns];
    const factors = listFactors(terms, sorted);
    const groupOfFactor = factors.terms.map((term) => cells.groups[cellOfTerm[term]]);
    const byVariable = sortByKey(firstIntegers(factors.terms.length), factors.variables, variableCount).sorted;
    const byGroup = sortByKey(byVariable, groupOfFactor, rowStarts.length - 1);

    const entryOfFactor = new Int32Array(byVariable.length);
    const [entryCells, entryVariables] = [entryOfFactor.slice(), entryOfFactor.slice()];
    this.entryStarts = new Int32Array(rowStarts.length);
    let count = 0;
    for (let group = 0, p = 0; group + 1 < rowStarts.length; group++) {
      for (; p < byGroup.starts[group + 1]; p++) {
        const factor = byGroup.sorted[p];
        const cell = cellOfTerm[factors.terms[factor]];
        if (count === 0 || entryCells[count - 1] !== cell || entryVariables[count - 1] !== factors.variables[factor]) {
          entryCells[count] = cell;
          entryVariables[count++] = factors.variables[factor];
        }
        entryOfFactor[factor] = count - 1;
      }
      this.entryStarts[group + 1] = count;
    }
    this.entryCells = entryCells.subarray(0, count);
    this.entryVariables = entryVariables.subarray(0, count);

    this.constants = new Float64Array(cells.rows.length);
    this.coefficients = new Float64Array(count);
    this.productEntries = new Int32Array(2 * factors.productCount);
    this.productValues = new Float64Array(factors.productCount);
    for (let k = 0, factor = 0, product = 0; k < sorted.length; k++) {
      const term = sorted[k];
      if (terms.firsts[term] === NONE) this.constants[cellOfTerm[term]] += terms.values[term];
      else if (terms.seconds[term] === NONE) this.coefficients[entryOfFactor[factor++]] += terms.values[term];
      else {
        this.productEntries[2 * product] = entryOfFactor[factor++];
        this.productEntries[2 * product + 1] = entryOfFactor[factor++];
        this.productValues[product++] = terms.values[term];
      }
    }
  }

  /** The value of each cell. */
  evaluate(x: Float64Array, values: Float64Array): void {
    const { entryCells, entryVariables, coefficients, productEntries, productValues } = this;
    values.set(this.constants);
    for (let e = 0; e < entryCells.length; e++) values[entryCells[e]] += coefficients[e] * x[entryVariables[e]];
    for (let k = 0; k < productValues.length; k++) {
      const one = productEntries[2 * k];
      values[entryCells[one]] +=
        productValues[k] * x[entryVariables[one]] * x[entryVariables[productEntries[2 * k + 1]]];
    }
  }

  /** The value of each entry. */
  differentiate(x: Float64Array, slopes: Float64Array): void {
    const { entryVariables, productEntries, productValues } = this;
    slopes.set(this.coefficients);
    for (let k = 0; k < productValues.length; k++) {
      const one = productEntries[2 * k];
      const other = productEntries[2 * k + 1];
      slopes[one] += productValues[k] * x[entryVariables[other]];
      slopes[other] += productValues[k] * x[entryVariables[one]];
    }
  }

  /** The gradient of the weighted sum of the cells. */
  gradient(slopes: Float64Array, weights: Float64Array, gradient: Float64Array): void {
    const { entryCells, entryVariables } = this;
    gradient.fill(0);
    for (let e = 0; e < entryCells.length;) {
      const variable = entryVariables[e];
      let sum = 0;
      for (; e < entryCells.length && entryVariables[e] === variable; e++) sum += slopes[e] * weights[entryCells[e]];
      gradient[variable] += sum;
    }
  }

  /** The variables that a group depends on, rising. */
  variablesOf(group: number): number[] {
    const variables: number[] = [];
    for (let e = this.entryStarts[group], last = NONE; e < this.entryStarts[group + 1]; e++) {
      if (this.entryVariables[e] !== last) variables.push((last = this.entryVariables[e]));
    }
    return variables;
  }
}

interface Cells {
  /** The terms in order of their cells. */
  readonly sorted: Int32Array;
  readonly cellOfTerm: Int32Array;
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly groups: Int32Array;
}

/** Numbers the occupied elements, column by column. */
function findCells(terms: Terms, rowStarts: Int32Array): Cells {
  const rowCount = rowStarts[rowStarts.length - 1];
  const byRow = sortByKey(firstIntegers(terms.length), terms.rows, rowCount).sorted;
  const { sorted, starts: columnStarts } = sortByKey(byRow, terms.columns, rowCount);
  const [cellOfTerm, rows, columns, groups] = [0, 1, 2, 3].map(() => new Int32Array(terms.length));
  const starts = new Int32Array(rowStarts.length);
  let count = 0;
  for (let group = 0, p = 0; group + 1 < rowStarts.length; group++) {
    for (const end = columnStarts[rowStarts[group + 1]]; p < end; p++) {
      const row = terms.rows[sorted[p]] - rowStarts[group];
      const column = terms.columns[sorted[p]] - rowStarts[group];
      if (count === starts[group] || rows[count - 1] !== row || columns[count - 1] !== column) {
        rows[count] = row;
        columns[count] = column;
        groups[count++] = group;
      }
      cellOfTerm[sorted[p]] = count - 1;
    }
    starts[group + 1] = count;
  }
  return { sorted, cellOfTerm, starts, rows: rows.subarray(0, count), columns: columns.subarray(0, count), groups };
}

/** Each occurrence of a variable in a term, in the order of `sorted`. */
function listFactors(
  { firsts, seconds }: Terms,
  sorted: Int32Array,
): { terms: Int32Array; variables: Int32Array; productCount: number } {
  let productCount = 0;
  for (let k = 0; k < sorted.length; k++) if (seconds[k] !== NONE) productCount++;
  const terms = new Int32Array(sorted.length + productCount);
  const variables = new Int32Array(terms.length);
  let count = 0;
  for (let k = 0; k < sorted.length; k++) {
    const term = sorted[k];
    if (firsts[term] === NONE) continue;
    terms[count] = term;
    variables[count++] = firsts[term];
    if (seconds[term] === NONE) continue;
    terms[count] = term;
    variables[count++] = seconds[term];
  }
  return { terms: terms.subarray(0, count), variables, productCount };
}
