import type { LineReader } from './text.js';

/** The most lines that a reader which holds them all will take. */
const LINE_LIMIT = 10_000_000;
/** Cutting a line into words takes many times its size in memory. */
const LENGTH_LIMIT = 100_000;

/** The lines up to the end, or to the first that `isLast` picks. Line k of the file is element k - 1. */
export function collectLines(reader: LineReader, isLast?: (text: string) => boolean): string[] {
  const lines = new Array<string>(reader.lineNumber).fill('');
  for (let text = reader.next(); text !== undefined; text = reader.next()) {
    if (lines.length >= LINE_LIMIT) throw reader.error(`the file is past the limit of ${LINE_LIMIT} lines`);
    if (text.length > LENGTH_LIMIT) throw reader.error(`the line is past the limit of ${LENGTH_LIMIT} characters`);
    lines.push(text);
    if (isLast?.(text)) break;
  }
  return lines;
}
