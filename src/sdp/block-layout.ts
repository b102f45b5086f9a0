// How a block is stored: whether it is factored as a dense or a sparse matrix, and where each of its cells goes.
import { requireMemory } from '../allocation.js';
import { paddedOrder, panelIndex } from '../dense/panels.js';
import { analyseCholesky, patternSlot, type CholeskyPattern } from '../sparse/cholesky-pattern.js';
import { cliqueGraph } from './clique-graph.js';
import type { Polynomials } from './polynomials.js';
import type { PackedBlock } from './problem.js';
import type { Block } from './presolve.js';

export interface BlockLayout {
  readonly group: number;
  readonly size: number;
  readonly order: number;
  /** For a sparse factorization. The block's rows are then numbered in the order of elimination. */
  readonly pattern: CholeskyPattern | undefined;
  readonly parent: PackedBlock;
  readonly parentRows: Int32Array;
  readonly firstCell: number;
  /** For each cell: its row and column, and its place in the matrix that is factored. */
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly slots: Int32Array;
}

const LEAST_SPARSE_SIZE = 48;
/** With a factor that has this many entries for each element of the block, the two ways take about as long. */
const BREAK_EVEN_FILL = 0.14;

function sparsePattern(size: number, rows: Int32Array, columns: Int32Array): CholeskyPattern | undefined {
  const limit = BREAK_EVEN_FILL * size * size;
  if (size < LEAST_SPARSE_SIZE || rows.length > limit) return undefined;
  const graph = cliqueGraph(
    size,
    Array.from(rows, (row, cell) => [row, columns[cell]]),
    limit,
  );
  return graph && analyseCholesky(graph, limit);
}

export function layOutBlock(
  { cellStarts, cellRows, cellColumns }: Polynomials,
  { group, parent, parentRows }: Block,
): BlockLayout {
  const size = parentRows.length;
  const order = paddedOrder(size);
  // Z, U and W are dense however sparse the block is.
  requireMemory(3 * 8 * order * order);
  const firstCell = cellStarts[group];
  const rows = cellRows.slice(firstCell, cellStarts[group + 1]);
  const columns = cellColumns.slice(firstCell, cellStarts[group + 1]);
  const pattern = sparsePattern(size, rows, columns);
  const slots = new Int32Array(rows.length);
  for (let cell = 0; cell < rows.length; cell++) {
    slots[cell] = pattern
      ? patternSlot(pattern, rows[cell], columns[cell])
      : panelIndex(order, columns[cell], rows[cell]);
    if (!pattern) continue;
    rows[cell] = pattern.rank[rows[cell]];
    columns[cell] = pattern.rank[columns[cell]];
  }
  return {
    group,
    size,
    order,
    pattern,
    parent,
    parentRows: pattern?.order.map((i) => parentRows[i]) ?? parentRows,
    firstCell,
    rows,
    columns,
    slots,
  };
}
