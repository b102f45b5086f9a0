// The Matrix Market format: a banner, comments, a line of sizes, and the entries, either with their indices or in order
// of columns.
import { requireMemory } from '../../src/allocation.js';
import { parseNumber, quoted, type LineReader } from '../text.js';

const FORMATS = ['coordinate', 'array'] as const;
const FIELDS = ['real', 'double', 'integer', 'complex', 'pattern'] as const;
const SYMMETRIES = ['general', 'symmetric', 'hermitian', 'skew-symmetric'] as const;

/** Indices are held in 32 bits. */
const LARGEST_INDEX = 2_147_483_647;

export interface Header {
  readonly format: (typeof FORMATS)[number];
  readonly complex: boolean;
  readonly symmetry: (typeof SYMMETRIES)[number];
  readonly height: number;
  readonly width: number;
  /** How many entries follow. */
  readonly count: number;
}

/** The entries as the file gives them, 1-based, with the line that each is on. */
export interface Entries {
  readonly count: number;
  readonly values: Float64Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly lines: Int32Array;
}

/** Whether a text starts with the banner. */
export function isMatrixMarket(text: string): boolean {
  return /^\s*%+[ \t]*MatrixMarket/i.test(text.slice(0, 4096));
}

/** The words of the next line that has any outside a comment; no more than seven. */
export function nextWords(reader: LineReader): string[] | undefined {
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    const comment = line.indexOf('%');
    const data = (comment < 0 ? line : line.slice(0, comment)).trim();
    if (data !== '') return data.split(/\s+/, 7);
  }
  return undefined;
}

export function finiteNumber(reader: LineReader, word: string): number {
  const value = parseNumber(word);
  if (value === undefined || !Number.isFinite(value)) throw reader.error(`${quoted(word)} is not a finite number`);
  return value;
}

function wholeNumber(reader: LineReader, what: string, word: string, least: number, most: number): number {
  const value = parseNumber(word) ?? NaN;
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  throw reader.error(`${what} is ${quoted(word)}, and must be a whole number from ${least} to ${most}`);
}

function oneOf<Word extends string>(
  reader: LineReader,
  what: string,
  word: string | undefined,
  allowed: readonly Word[],
): Word {
  const found = allowed.find((candidate) => candidate === word?.toLowerCase());
  if (found) return found;
  const given = word === undefined ? 'missing' : quoted(word);
  throw reader.error(`the banner's ${what} is ${given}, and must be one of ${allowed.join(', ')}`);
}

function readBanner(reader: LineReader): Pick<Header, 'format' | 'complex' | 'symmetry'> {
  let line = reader.next();
  while (line?.trim() === '') line = reader.next();
  if (line === undefined || !isMatrixMarket(line)) {
    throw reader.error('the file must start with a banner such as %%MatrixMarket matrix coordinate real symmetric');
  }
  const words = line
    .replace(/^[\s%]+/, '')
    .trimEnd()
    .split(/\s+/, 5);
  oneOf(reader, 'object', words[1], ['matrix']);
  const format = oneOf(reader, 'format', words[2], FORMATS);
  const field = oneOf(reader, 'field', words[3], FIELDS);
  const symmetry = oneOf(reader, 'symmetry', words[4], SYMMETRIES);
  if (field === 'pattern') throw reader.error('a pattern file has no values');
  if (symmetry === 'skew-symmetric') throw reader.error('a skew-symmetric matrix is neither symmetric nor Hermitian');
  return { format, complex: field === 'complex', symmetry };
}

/** Reads up to the line of sizes. */
export function readHeader(reader: LineReader): Header {
  const banner = readBanner(reader);
  const sparse = banner.format === 'coordinate';
  const words = nextWords(reader);
  if (words?.length !== (sparse ? 3 : 2)) {
    const wanted = `the numbers of ${sparse ? 'rows, columns and entries' : 'rows and columns'}`;
    throw reader.error(
      words ? `expected ${wanted}, but found ${quoted(words.join(' '))}` : `the file ends before ${wanted}`,
    );
  }
  const height = wholeNumber(reader, 'the number of rows', words[0], 1, LARGEST_INDEX);
  const width = wholeNumber(reader, 'the number of columns', words[1], 1, LARGEST_INDEX);
  if (banner.symmetry !== 'general' && height !== width) {
    throw reader.error(`a ${banner.symmetry} matrix must be square, but this is ${height} by ${width}`);
  }
  const elements = banner.symmetry === 'general' ? height * width : (height * (height + 1)) / 2;
  const count = sparse ? wholeNumber(reader, 'the number of entries', words[2], 0, LARGEST_INDEX) : elements;
  return { ...banner, height, width, count };
}

/** Reads the rest of the file. */
export function readEntries(reader: LineReader, { format, complex, symmetry, height, width, count }: Header): Entries {
  const indices = format === 'coordinate' ? 2 : 0;
  const fields = indices + (complex ? 2 : 1);
  const layout = `${indices ? 'a row, a column and ' : ''}${complex ? 'a real and an imaginary part' : 'a value'}`;
  // Each number takes two characters at least, which bounds the memory whatever the header claims.
  const room = Math.min(count, Math.ceil((reader.remaining + 1) / (2 * fields)));
  requireMemory(28 * room);
  const values = new Float64Array(2 * room);
  const [rows, columns, lines] = [new Int32Array(room), new Int32Array(room), new Int32Array(room)];
  for (let k = 0, row = 0, column = 1; k < count; k++) {
    const words = nextWords(reader);
    if (!words) throw reader.error(`the file ends after ${k} of its ${count} entries`);
    if (words.length !== fields) throw reader.error(`expected ${layout}, but found ${quoted(words.join(' '))}`);
    if (indices) {
      row = wholeNumber(reader, 'the row', words[0], 1, height);
      column = wholeNumber(reader, 'the column', words[1], 1, width);
    } else if (++row > height) {
      column++;
      row = symmetry === 'general' ? 1 : column;
    }
    rows[k] = row;
    columns[k] = column;
    lines[k] = reader.lineNumber;
    values[2 * k] = finiteNumber(reader, words[indices]);
    if (complex) values[2 * k + 1] = finiteNumber(reader, words[indices + 1]);
  }
  if (nextWords(reader)) throw reader.error(`there are more than the ${count} entries that the line of sizes gives`);
  return { count, values, rows, columns, lines };
}
