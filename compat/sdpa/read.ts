// The sparse SDPA format: minimize c'x such that x_1 A_1 + ... + x_n A_n - A_0 is positive semidefinite.
import { findRepeat } from '../repeats.js';
import { FormatError, type LineReader } from '../text.js';
import { NumberLines } from './lines.js';

/** A problem in the arguments of e04re and e04rn. A diagonal block has become blocks of order one. */
export interface SdpaModel {
  readonly cvec: Float64Array;
  readonly blksizea: Int32Array;
  readonly nnza: Int32Array;
  readonly irowa: Int32Array;
  readonly icola: Int32Array;
  readonly a: Float64Array;
}

/** The most variables, rows of all the blocks together, and entries. */
export const SDPA_LIMIT = 10_000_000;

/** An entry is stored as its matrix, row, column, value and line. */
const FIELDS = 5;
/** Five digits, and the blanks between them. */
const SHORTEST_ENTRY = 9;

function readCount(lines: NumberLines, what: string): number {
  const numbers = lines.next(1);
  if (!numbers) throw lines.error(`the file ends before ${what}`);
  const [count] = numbers;
  if (numbers.length !== 1 || !Number.isInteger(count) || count < 1)
    throw lines.unexpected(`${what}, a positive integer`);
  if (count > SDPA_LIMIT) throw lines.error(`${what} is ${count}, past the limit of ${SDPA_LIMIT}`);
  return count;
}

/** A list may run over several lines, but not into one that could be an entry: that would hide a list that is short. */
function readList(lines: NumberLines, count: number, what: string): number[] {
  const list: number[] = [];
  while (list.length < count) {
    const numbers = lines.next(Math.max(FIELDS, count - list.length));
    const found = `${list.length} of the ${count} ${what}`;
    if (!numbers) throw lines.error(`the file ends after ${found}`);
    const couldBeEntry =
      numbers.length === FIELDS &&
      numbers.slice(0, 4).every((value, k) => Number.isInteger(value) && value >= Math.min(k, 1));
    if (list.length > 0 && couldBeEntry) throw lines.error(`this looks like an entry, but follows only ${found}`);
    if (numbers.length === 0 || list.length + numbers.length > count)
      throw lines.unexpected(list.length > 0 ? `the rest after ${found}` : `${count} ${what}`);
    for (const number of numbers) list.push(number);
  }
  return list;
}

/** The row before each block, and then the order of the whole matrix. */
function blockOffsets(lines: NumberLines, sizes: readonly number[]): number[] {
  const offsets = [0];
  sizes.forEach((size, k) => {
    if (!Number.isInteger(size) || size === 0)
      throw lines.error(`block ${k + 1} has size ${size}, which is not a nonzero integer`);
    offsets.push(offsets[k] + Math.abs(size));
  });
  if (offsets[sizes.length] > SDPA_LIMIT)
    throw lines.error(`the blocks have ${offsets[sizes.length]} rows, past the limit of ${SDPA_LIMIT}`);
  return offsets;
}

function checkEntry(lines: NumberLines, numbers: readonly number[], nvar: number, sizes: readonly number[]): void {
  const [matrix, block, i, j] = numbers;
  const within = (value: number, least: number, most: number): boolean =>
    Number.isInteger(value) && value >= least && value <= most;
  if (numbers.length !== FIELDS) throw lines.unexpected('five numbers: matrix, block, row, column and value');
  if (!within(matrix, 0, nvar)) throw lines.error(`matrix ${matrix} is not one of 0 to ${nvar}`);
  if (!within(block, 1, sizes.length)) throw lines.error(`block ${block} is not one of 1 to ${sizes.length}`);
  const size = Math.abs(sizes[block - 1]);
  if (!within(i, 1, size) || !within(j, 1, size))
    throw lines.error(`(${i}, ${j}) is outside block ${block}, of order ${size}`);
  if (sizes[block - 1] < 0 && i !== j)
    throw lines.error(`(${i}, ${j}) is off the diagonal, in the diagonal block ${block}`);
}

/** An entry below the diagonal is taken for its mirror image. */
function readEntries(
  lines: NumberLines,
  nvar: number,
  sizes: readonly number[],
  offsets: readonly number[],
): Float64Array {
  let entries = new Float64Array(FIELDS * 1024);
  let end = 0;
  for (let numbers = lines.next(FIELDS); numbers; numbers = lines.next(FIELDS)) {
    checkEntry(lines, numbers, nvar, sizes);
    if (end === entries.length) {
      const full = entries;
      entries = new Float64Array(Math.min(4 * end, FIELDS * SDPA_LIMIT));
      entries.set(full);
    }
    const [matrix, block, i, j, value] = numbers;
    entries[end++] = matrix;
    entries[end++] = offsets[block - 1] + Math.min(i, j);
    entries[end++] = offsets[block - 1] + Math.max(i, j);
    entries[end++] = value;
    entries[end++] = lines.lineNumber;
  }
  if (end === 0) throw lines.error('the file ends before the first entry');
  return entries.subarray(0, end);
}

function groupByMatrix(entries: Float64Array, nvar: number): Pick<SdpaModel, 'nnza' | 'irowa' | 'icola' | 'a'> {
  const count = entries.length / FIELDS;
  const [nnza, next] = [new Int32Array(nvar + 1), new Int32Array(nvar + 2)];
  for (let p = 0; p < entries.length; p += FIELDS) nnza[entries[p]]++;
  for (let k = 0; k <= nvar; k++) next[k + 1] = next[k] + nnza[k];
  const [irowa, icola, lineOf] = [0, 1, 2].map(() => new Int32Array(count));
  const a = new Float64Array(count);
  for (let p = 0; p < entries.length; p += FIELDS) {
    const at = next[entries[p]]++;
    [irowa[at], icola[at], a[at], lineOf[at]] = [entries[p + 1], entries[p + 2], entries[p + 3], entries[p + 4]];
  }
  for (let k = 0; k <= nvar; k++) {
    const repeat = findRepeat(irowa, icola, next[k] - nnza[k], next[k]);
    if (repeat)
      throw new FormatError(
        `this entry of matrix ${k}, or its mirror image, is on line ${lineOf[repeat.earlier]} too`,
        lineOf[repeat.later],
      );
  }
  return { nnza, irowa, icola, a };
}

/** Reads to the end of the file, passing each line to `echo`. Throws a `FormatError` that names the line. */
export function readSdpa(reader: LineReader, echo?: (line: string) => void): SdpaModel {
  const lines = new NumberLines(reader, echo);
  const nvar = readCount(lines, 'the number of variables');
  const sizes = readList(lines, readCount(lines, 'the number of blocks'), 'block sizes');
  const offsets = blockOffsets(lines, sizes);
  const cvec = Float64Array.from(readList(lines, nvar, 'objective coefficients'));
  if (reader.hasMoreLines(SDPA_LIMIT, SHORTEST_ENTRY))
    throw lines.error(`the rest of the file is past the limit of ${SDPA_LIMIT} entries`);
  const matrices = groupByMatrix(readEntries(lines, nvar, sizes, offsets), nvar);
  const blksizea = new Int32Array(sizes.reduce((sum, size) => sum + Math.max(1, -size), 0)).fill(1);
  for (let k = 0, block = 0; k < sizes.length; block += Math.max(1, -sizes[k++]))
    if (sizes[k] > 0) blksizea[block] = sizes[k];
  return { cvec, blksizea, ...matrices };
}
