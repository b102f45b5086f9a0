// The symbolic phase of the sparse Cholesky factorization: the ordering, the elimination tree and the pattern of L
// (Liu, SIAM J. Matrix Anal. Appl. 11, 1990).
import { requireMemory } from '../allocation.js';
import { minimumDegreeOrder, type Graph } from './minimum-degree.js';

/** The strict lower triangle of L. Rows and columns are numbered in the order of elimination. */
export interface CholeskyPattern {
  readonly size: number;
  /** The vertex that is eliminated at each step, and the step of each vertex. */
  readonly order: Int32Array;
  readonly rank: Int32Array;
  /** By columns, with rising rows. */
  readonly columnStarts: Int32Array;
  readonly columnRows: Int32Array;
  /** By rows, with the place of each entry in the list by columns. */
  readonly rowStarts: Int32Array;
  readonly rowColumns: Int32Array;
  readonly rowEntries: Int32Array;
  /** The columns from here on are nearly full, and are factored as a dense matrix. */
  readonly tail: number;
  /** The time of a factorization, in multiplications at the speed of the dense kernels. */
  readonly cost: number;
}

/** How many times longer an indexed multiplication takes than one in a dense kernel. */
const INDEXED_COST = 10;
/** The bytes that an entry of L takes, in the pattern and in the factor. */
const ENTRY_BYTES = 40;

/** Calls `visit(i, j)` for the entries of L, row by row, until it returns false. */
function walkRows(
  { starts, neighbours }: Graph,
  order: Int32Array,
  rank: Int32Array,
  visit: (i: number, j: number) => boolean,
): boolean {
  const parents = new Int32Array(order.length).fill(-1);
  const seenIn = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) {
    seenIn[i] = i;
    for (let p = starts[order[i]]; p < starts[order[i] + 1]; p++) {
      for (let j = rank[neighbours[p]]; j < i && seenIn[j] !== i; j = parents[j]) {
        seenIn[j] = i;
        if (parents[j] < 0) parents[j] = i;
        if (!visit(i, j)) return false;
      }
    }
  }
  return true;
}

/** Where the dense tail should start, for the least total time. */
function chooseTail(columnStarts: Int32Array): { tail: number; cost: number } {
  const size = columnStarts.length - 1;
  const best = { tail: size, cost: Infinity };
  for (let tail = 0, sparseCost = 0; tail <= size; tail++) {
    const order = size - tail;
    const cost = sparseCost + order ** 3 / 6 + INDEXED_COST * order ** 2;
    if (cost < best.cost) [best.tail, best.cost] = [tail, cost];
    if (tail < size) sparseCost += (INDEXED_COST * (columnStarts[tail + 1] - columnStarts[tail] + 2) ** 2) / 2;
  }
  return best;
}

/** Orders the graph and finds the pattern of L. Gives up if L would have more than `limit` entries. */
export function analyseCholesky(graph: Graph, limit: number): CholeskyPattern | undefined {
  const order = minimumDegreeOrder(graph);
  const size = order.length;
  const rank = new Int32Array(size);
  for (let k = 0; k < size; k++) rank[order[k]] = k;
  const columnStarts = new Int32Array(size + 1);
  const rowStarts = new Int32Array(size + 1);
  let count = 0;
  const fits = walkRows(graph, order, rank, (i, j) => {
    columnStarts[j + 1]++;
    rowStarts[i + 1]++;
    requireMemory(ENTRY_BYTES * ++count);
    return count <= limit;
  });
  if (!fits) return undefined;
  for (let k = 0; k < size; k++) {
    columnStarts[k + 1] += columnStarts[k];
    rowStarts[k + 1] += rowStarts[k];
  }
  const [columnRows, rowColumns, rowEntries] = [0, 1, 2].map(() => new Int32Array(count));
  const next = columnStarts.slice();
  count = 0;
  walkRows(graph, order, rank, (i, j) => {
    rowColumns[count] = j;
    rowEntries[count++] = next[j];
    columnRows[next[j]++] = i;
    return true;
  });
  return {
    size,
    order,
    rank,
    columnStarts,
    columnRows,
    rowStarts,
    rowColumns,
    rowEntries,
    ...chooseTail(columnStarts),
  };
}

/** Where the element for two vertices is among the values of a matrix: the diagonal first, then L by columns. */
export function patternSlot(
  { size, rank, columnStarts, columnRows }: CholeskyPattern,
  one: number,
  other: number,
): number {
  const i = Math.max(rank[one], rank[other]);
  const j = Math.min(rank[one], rank[other]);
  if (i === j) return i;
  let low = columnStarts[j];
  for (let high = columnStarts[j + 1] - 1; low < high;) {
    const middle = (low + high) >>> 1;
    if (columnRows[middle] < i) low = middle + 1;
    else high = middle;
  }
  return size + low;
}
