// Reads a right-hand side: a Matrix Market matrix of one column or one row, or a bare list with an element on each line.
import { LineReader, quoted } from '../text.js';
import { finiteNumber, isMatrixMarket, nextWords, readEntries, readHeader } from './entries.js';

/** Every line has one number, or every line has two. */
function readList(reader: LineReader, n: number): Float64Array {
  const vector = new Float64Array(2 * n);
  for (let i = 0, fields = 0; i < n; i++) {
    const words = nextWords(reader);
    if (!words) throw reader.error(`the file ends after ${i} elements, and the matrix has ${n} rows`);
    fields ||= Math.min(words.length, 2);
    if (words.length !== fields) {
      const layout = fields === 1 ? 'one value' : 'a real and an imaginary part';
      throw reader.error(`expected ${layout}, but found ${quoted(words.join(' '))}`);
    }
    for (let part = 0; part < fields; part++) vector[2 * i + part] = finiteNumber(reader, words[part]);
  }
  if (nextWords(reader)) throw reader.error(`there are more elements than the ${n} rows of the matrix`);
  return vector;
}

/** A vector of `n` elements, as re, im pairs. Throws a `FormatError` that names the line and the cause. */
export function readVector(text: string, n: number): Float64Array {
  const reader = new LineReader(text);
  if (!isMatrixMarket(text)) return readList(reader, n);
  const header = readHeader(reader);
  const { height, width } = header;
  if (height * width !== n || Math.min(height, width) !== 1) {
    throw reader.error(`the right-hand side must be ${n} by 1 to fit the matrix, but is ${height} by ${width}`);
  }
  const { count, values, rows, columns } = readEntries(reader, header);
  const vector = new Float64Array(2 * n);
  for (let k = 0; k < count; k++) {
    const i = Math.max(rows[k], columns[k]) - 1;
    vector[2 * i] += values[2 * k];
    vector[2 * i + 1] += values[2 * k + 1];
  }
  return vector;
}
