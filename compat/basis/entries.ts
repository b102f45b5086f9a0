// The lines of Punch and Dump files: a key, one or two names and a value, between NAME and ENDATA.
import { formatES } from '../format/numbers.js';
import { isIgnored, nextLine } from '../lines.js';
import { type LineReader, parseNumber, quoted } from '../text.js';
import { variableNames } from '../sparse/names.js';
import { BasisFileError, type BasisProblem } from './basis.js';

export interface Entry {
  line: number;
  key: string;
  first: string;
  second: string;
  value: number | undefined;
}

/** The names that stand for the variables in a file, and the way back. A row and a column may share a name. */
export class EntryNames {
  readonly nameOf: (j: number) => string;
  readonly columns = new Map<string, number>();
  readonly rows = new Map<string, number>();

  /** Names that are blank, or repeat among the columns or among the rows, give way to the default ones. */
  constructor(private readonly problem: BasisProblem) {
    this.nameOf = (j) => problem.nameOf(j).trim();
    if (this.index()) return;
    this.nameOf = variableNames(problem.n);
    this.index();
  }

  private index(): boolean {
    const { n, m } = this.problem;
    this.columns.clear();
    this.rows.clear();
    for (let j = 0; j < n + m; j++) (j < n ? this.columns : this.rows).set(this.nameOf(j), j);
    return this.columns.size + this.rows.size === n + m && !this.columns.has('') && !this.rows.has('');
  }

  has(name: string): boolean {
    return this.columns.has(name) || this.rows.has(name);
  }

  /** The variable that an entry's first name stands for. */
  variable({ line, first }: Entry, preferRow: boolean): number {
    const [column, row] = [this.columns.get(first), this.rows.get(first)];
    const j = preferRow ? (row ?? column) : (column ?? row);
    if (j === undefined) throw new BasisFileError('dimensions', line, `the problem has nothing named ${quoted(first)}`);
    return j;
  }

  /** The slack that an entry's second name stands for. */
  slack({ line, second }: Entry): number {
    const j = this.rows.get(second);
    if (j === undefined) throw new BasisFileError('dimensions', line, `the problem has no row named ${quoted(second)}`);
    return j;
  }
}

/** Columns 2-3, 5-12, 15-22 and 25-36. */
export function entryLine(key: string, first: string, second: string, value: number): string {
  return ` ${key} ${first.padEnd(8)}  ${second.padEnd(8)}  ${formatES(value, 12, 5)}`;
}

export function framed(problem: BasisProblem, kind: string, entries: string[]): string[] {
  return [`NAME          ${problem.name.padEnd(8)}  ${kind}`, ...entries, 'ENDATA'];
}

export function* readEntries(reader: LineReader, keys: readonly string[], names: EntryNames): Generator<Entry> {
  let named = false;
  for (let text = nextLine(reader); text !== undefined; text = nextLine(reader)) {
    if (isIgnored(text)) continue;
    const line = reader.lineNumber;
    if (!named) {
      named = /^\s*NAME\b/i.test(text);
      if (!named) throw new BasisFileError('malformed', line, 'the file does not start with NAME');
    } else if (/^\s*ENDATA\b/i.test(text)) {
      return;
    } else {
      yield parseEntry(text, line, keys, names);
    }
  }
  throw new BasisFileError(
    'malformed',
    Math.max(1, reader.lineNumber),
    'the file ends without ENDATA, so it was cut short',
  );
}

function parseEntry(text: string, line: number, keys: readonly string[], names: EntryNames): Entry {
  const refuse = (cause: string): never => {
    throw new BasisFileError('malformed', line, cause);
  };
  const [code, first = '', second = '', field = '', ...rest] = fixedFields(text, names) ?? freeFields(text);
  const key = code.toUpperCase();
  if (!keys.includes(key)) refuse(`${quoted(code)} is not one of the keys ${keys.join(', ')}`);
  if (first === '' || rest.length > 0) refuse(`${quoted(text.trim())} is not a key, one or two names and a value`);
  const value = field === '' && key !== 'SB' ? undefined : (parseNumber(field) ?? NaN);
  if (value !== undefined && !Number.isFinite(value)) refuse(`the value ${quoted(field)} is not a finite number`);
  return { line, key, first, second, value };
}

/** Only the columns can delimit a name with blanks in it. */
function fixedFields(text: string, names: EntryNames): string[] | undefined {
  const match = /^ (\S\S) (.{8}) {2}(.{8}) {2}(.*)$/.exec(text.padEnd(24));
  const fields = match?.slice(1).map((field) => field.trim());
  return fields && names.has(fields[1]) && (fields[2] === '' || names.has(fields[2])) ? fields : undefined;
}

function freeFields(text: string): string[] {
  const words = text.trim().split(/\s+/);
  // Only XL and XU must have a second name.
  if (words.length === 3 && !/^X/i.test(words[0])) words.splice(2, 0, '');
  return words;
}
