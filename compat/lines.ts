import { FormatError, type LineReader } from './text.js';

const LINE_LIMIT = 10_000_000;
/** Cutting a line into words takes many times its size in memory. */
const LENGTH_LIMIT = 100_000;

/** The next line, or undefined at the end. Throws a `FormatError` past the limits on the number and length of lines. */
export function nextLine(reader: LineReader): string | undefined {
  // A file is counted before its first line is read, so that one too long is refused at once.
  const tooLong =
    reader.lineNumber === 0 ? reader.hasMoreLines(LINE_LIMIT) : reader.lineNumber >= LINE_LIMIT && reader.remaining > 0;
  if (tooLong) throw new FormatError(`the file is past the limit of ${LINE_LIMIT} lines`, LINE_LIMIT + 1);
  const text = reader.next();
  if (text === undefined) return undefined;
  if (text.length > LENGTH_LIMIT) throw reader.error(`the line is past the limit of ${LENGTH_LIMIT} characters`);
  return text;
}

/** Whether a line of an MPS or basis file is blank or a comment. */
export const isIgnored = (text: string): boolean => text === '' || /^(?:\*|\s*$)/.test(text);
