// Reads a real symmetric or complex Hermitian matrix, in whichever form a Matrix Market file holds it.
import { diagonalOf, type Coordinates } from '../../src/krylov/coordinates.js';
import { merged, sortedOrder, withoutZeros } from '../../src/krylov/sort.js';
import { FormatError, LineReader } from '../text.js';
import { readEntries, readHeader, type Entries, type Header } from './entries.js';

export interface HermitianFile {
  /** The lower triangle, 1-based and sorted, with a real diagonal. */
  readonly matrix: Coordinates;
  readonly complex: boolean;
  /** How many entries were added to an earlier one at the same place. */
  readonly repeats: number;
}

/** Mirror images may differ by this much of their size, or of their diagonals': rounding in what wrote the file. */
const ROUNDING = 1e-13;
/** An order above this must be backed by entries, so that a few bytes cannot claim gigabytes. */
const UNBACKED_ORDER = 100_000;

/** The entries with those above the diagonal reflected below it, and which ones those were. */
interface Folded extends Coordinates, Entries {
  readonly reflected: Uint8Array;
}

function fold(n: number, entries: Entries): Folded {
  const { count, values, rows, columns } = entries;
  const reflected = new Uint8Array(count);
  for (let k = 0; k < count; k++) {
    if (rows[k] >= columns[k]) continue;
    [rows[k], columns[k]] = [columns[k], rows[k]];
    values[2 * k + 1] = 0 - values[2 * k + 1];
    reflected[k] = 1;
  }
  return { ...entries, n, base: 1, reflected };
}

/** Calls `visit` with each run of `order` that lies at one place of the matrix. */
function forEachPlace({ rows, columns }: Folded, order: Int32Array, visit: (first: number, end: number) => void): void {
  for (let first = 0, end = 0; first < order.length; first = end) {
    const k = order[first];
    while (end < order.length && rows[order[end]] === rows[k] && columns[order[end]] === columns[k]) end++;
    visit(first, end);
  }
}

/** Throws unless the matrix is Hermitian. Returns the number of repeats. */
function checkHermitian(folded: Folded, order: Int32Array, { symmetry, complex }: Header): number {
  const { values, rows, columns, lines, reflected } = folded;
  const roots = diagonalOf(folded).map((value) => Math.sqrt(Math.abs(value)));
  const show = (re: number, im: number): string => (complex ? `${re} ${im < 0 ? '-' : '+'} ${Math.abs(im)}i` : `${re}`);
  const sums = new Float64Array(4);
  let repeats = 0;
  forEachPlace(folded, order, (first, end) => {
    sums.fill(0);
    let above = 0;
    for (let at = first; at < end; at++) {
      const k = order[at];
      sums[2 * reflected[k]] += values[2 * k];
      sums[2 * reflected[k] + 1] += values[2 * k + 1];
      above += reflected[k];
    }
    const bothSides = above > 0 && above < end - first;
    repeats += end - first - (bothSides ? 2 : 1);
    const last = order[end - 1];
    const [i, j] = [rows[last], columns[last]];
    const refuse = (cause: string): FormatError => new FormatError(cause, lines[last]);
    const size = Math.abs(sums[0]) + Math.abs(sums[1]) + Math.abs(sums[2]) + Math.abs(sums[3]);
    const slack = ROUNDING * Math.max(size, roots[i - 1] * roots[j - 1]);
    if (size === Infinity) throw refuse(`the entries at (${i}, ${j}) are too large to add`);
    if (i === j) {
      if (Math.abs(sums[1]) > slack)
        throw refuse(`the matrix is not Hermitian: (${i}, ${i}) is ${show(sums[0], sums[1])}`);
    } else if (symmetry === 'general') {
      if (Math.abs(sums[0] - sums[2]) + Math.abs(sums[1] - sums[3]) <= slack) return;
      const pair = `(${i}, ${j}) is ${show(sums[0], sums[1])} and (${j}, ${i}) is ${show(sums[2], -sums[3])}`;
      throw refuse(`the matrix is not ${complex ? 'Hermitian' : 'symmetric'}: ${pair}`);
    } else if (bothSides) {
      throw refuse(`both (${i}, ${j}) and (${j}, ${i}) are given; a ${symmetry} file holds one, a general file both`);
    } else if (symmetry === 'symmetric' && Math.abs(sums[1] + sums[3]) > slack) {
      throw refuse(`the matrix is complex symmetric, not Hermitian: (${i}, ${j}) is not real`);
    }
  });
  return repeats;
}

/** Repeated entries are added, as SciPy and MATLAB add them. Throws a `FormatError` that names the line and cause. */
export function readHermitianMatrix(text: string): HermitianFile {
  const reader = new LineReader(text);
  const header = readHeader(reader);
  const { height: n, width, count, symmetry, complex } = header;
  if (n !== width) throw reader.error(`the matrix must be square, but is ${n} by ${width}`);
  if (count === 0) throw reader.error('the matrix has no entries');
  if (n > UNBACKED_ORDER && n > 2 * count) {
    throw reader.error(`the matrix is singular: ${count} entries cannot reach all of ${n} rows`);
  }
  const folded = fold(n, readEntries(reader, header));
  const order = sortedOrder(folded);
  const repeats = checkHermitian(folded, order, header);

  const kept = symmetry === 'general' ? order.filter((k) => folded.reflected[k] === 0) : order;
  const lower = merged(folded, kept, 'sum');
  for (let k = 0; k < lower.count; k++) if (lower.rows[k] === lower.columns[k]) lower.values[2 * k + 1] = 0;
  const matrix = header.format === 'array' ? withoutZeros(lower) : lower;
  if (matrix.count === 0) throw reader.error('the matrix is zero');
  return { matrix, complex, repeats };
}
