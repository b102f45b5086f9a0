import type { LineReader } from './text.js';

const LINE_LIMIT = 10_000_000;
/** Cutting a line into words takes many times its size in memory. */
const LENGTH_LIMIT = 100_000;

/** The next line, or undefined at the end. Throws a `FormatError` past the limits on the number and length of lines. */
export function nextLine(reader: LineReader): string | undefined {
  const text = reader.next();
  if (text === undefined) return undefined;
  if (reader.lineNumber > LINE_LIMIT) throw reader.error(`the file is past the limit of ${LINE_LIMIT} lines`);
  if (text.length > LENGTH_LIMIT) throw reader.error(`the line is past the limit of ${LENGTH_LIMIT} characters`);
  return text;
}

/** All the lines that are left. */
export function collectLines(reader: LineReader): string[] {
  const lines: string[] = [];
  for (let text = nextLine(reader); text !== undefined; text = nextLine(reader)) lines.push(text);
  return lines;
}
