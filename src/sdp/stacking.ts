// The first step of presolve: all the functions of a problem as one block diagonal matrix, without the fixed variables,
// and split into the parts that are not coupled.
import { firstIntegers, sortByKey } from './counting-sort.js';
import { NONE, Terms, scalarMultiplierCount, type SdpProblem } from './problem.js';
import type { SdpSettings } from './settings.js';

/** The value of each variable whose bounds are equal, and NaN for the others. */
export function fixedValues({ variableCount, bounds }: SdpProblem): Float64Array {
  const values = new Float64Array(variableCount).fill(NaN);
  for (let j = 0; bounds && j < variableCount; j++)
    if (bounds.lower[j] === bounds.upper[j]) values[j] = bounds.lower[j];
  return values;
}

/** What the objective is multiplied by, to be minimized. */
export function objectiveSign({ task }: SdpSettings): number {
  return task === 'feasiblePoint' ? 0 : task === 'maximize' ? -1 : 1;
}

/** The stacked matrix has the objective in row 0, then the bounds and the rows, and from this row on the blocks. */
export function firstMatrixRow(problem: SdpProblem): number {
  return 1 + scalarMultiplierCount(problem) / 2;
}

/** Appends `scale` times the terms, moved down the diagonal by `shift`, with numbers in place of fixed variables. */
function append(stack: Terms, terms: Terms, shift: number, scale: number, fixed: Float64Array): void {
  for (let k = 0; k < terms.length; k++) {
    let first = terms.firsts[k];
    let second = terms.seconds[k];
    let value = scale * terms.values[k];
    if (second !== NONE && !Number.isNaN(fixed[second])) {
      value *= fixed[second];
      second = NONE;
    }
    if (first !== NONE && !Number.isNaN(fixed[first])) {
      value *= fixed[first];
      first = second;
      second = NONE;
    }
    if (value !== 0) stack.add(terms.rows[k] + shift, terms.columns[k] + shift, first, second, value);
  }
}

/** The terms of the stacked matrix. The objective always has one, and a bound or row without limits has none. */
export function stackTerms(problem: SdpProblem, sign: number, fixed: Float64Array): Terms {
  const { objective, bounds, rows, matrix } = problem;
  const boundCount = bounds ? problem.variableCount : 0;
  const stack = new Terms(
    [...rows, ...matrix].reduce((sum, terms) => sum + terms.length, 1 + (objective?.length ?? 0) + boundCount),
  );
  stack.add(0, 0, NONE, NONE, 0);
  if (objective) append(stack, objective, 0, sign, fixed);
  for (let j = 0; bounds && j < boundCount; j++) {
    if (!Number.isNaN(fixed[j])) stack.add(1 + j, 1 + j, NONE, NONE, fixed[j]);
    else if (bounds.lower[j] > -Infinity || bounds.upper[j] < Infinity) stack.add(1 + j, 1 + j, j, NONE, 1);
  }
  for (const terms of rows) append(stack, terms, 1 + boundCount, 1, fixed);
  for (const terms of matrix) append(stack, terms, firstMatrixRow(problem), 1, fixed);
  return stack;
}

/** Renumbers the variables that occur in the terms, and returns their old numbers. */
export function dropUnusedVariables({ length, firsts, seconds }: Terms, variableCount: number): Int32Array {
  const renumbered = new Int32Array(variableCount).fill(NONE);
  for (const factors of [firsts, seconds]) {
    for (let k = 0; k < length; k++) if (factors[k] !== NONE) renumbered[factors[k]] = 0;
  }
  const kept = firstIntegers(variableCount).filter((j) => renumbered[j] !== NONE);
  if (kept.length === variableCount) return kept;
  kept.forEach((j, k) => (renumbered[j] = k));
  for (const factors of [firsts, seconds]) {
    for (let k = 0; k < length; k++) if (factors[k] !== NONE) factors[k] = renumbered[factors[k]];
  }
  return kept;
}

/** The first row of the part that each row belongs to, by union and find. */
function findLeaders(problem: SdpProblem, terms: Terms, detectBlocks: boolean): Int32Array {
  let row = firstMatrixRow(problem);
  const leaders = firstIntegers(problem.blockSizes.reduce((sum, size) => sum + size, row));
  if (!detectBlocks) {
    for (const size of problem.blockSizes) leaders.fill(row, row, (row += size));
    return leaders;
  }
  const find = (i: number): number => {
    while (leaders[i] !== i) i = leaders[i] = leaders[leaders[i]];
    return i;
  };
  for (let k = 0; k < terms.length; k++) {
    const one = find(terms.rows[k]);
    const other = find(terms.columns[k]);
    leaders[Math.max(one, other)] = Math.min(one, other);
  }
  for (let i = 0; i < leaders.length; i++) leaders[i] = leaders[leaders[i]];
  return leaders;
}

/**
 * Renumbers the rows of the terms so that each uncoupled part is a run of them. Returns where the runs start, and the
 * old number of each row.
 */
export function splitIntoGroups(
  problem: SdpProblem,
  terms: Terms,
  detectBlocks: boolean,
): { rowStarts: Int32Array; oldRows: Int32Array } {
  const leaders = findLeaders(problem, terms, detectBlocks);
  const { sorted: oldRows, starts } = sortByKey(firstIntegers(leaders.length), leaders, leaders.length);
  const newRows = new Int32Array(oldRows.length);
  for (let i = 0; i < oldRows.length; i++) newRows[oldRows[i]] = i;
  for (let k = 0; k < terms.length; k++) {
    terms.rows[k] = newRows[terms.rows[k]];
    terms.columns[k] = newRows[terms.columns[k]];
  }
  return { rowStarts: starts.filter((start, k) => k === 0 || start > starts[k - 1]), oldRows };
}
