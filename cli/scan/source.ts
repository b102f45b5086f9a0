// A source file with its comments taken out and its continued lines joined.
import { LineReader } from '../../compat/text.js';

export type Language = 'fixed-form Fortran' | 'Fortran' | 'C' | 'MATLAB';

/** The code of a file, in which a newline ends a statement (but in C), and strings are numbered marks. */
export interface Source {
  readonly code: string;
  readonly strings: readonly string[];
  /** The line, from 1, of a position in `code`. */
  lineAt(position: number): number;
}

/** What stands in `code` for string number k. No language has a use for the character. */
export const STRING_MARK = /^§(\d+)§$/;

/** Collects the code as each language's rules let it through. */
class Builder {
  code = '';
  readonly strings: string[] = [];
  /** Where each line's code starts. */
  readonly starts: number[] = [];
  /** The quote of a string that is still open. */
  quote: string | undefined;
  /** Whether a block comment is still open. */
  inComment = false;
  /** In fixed form a blank means nothing, even within a name. */
  dropsBlanks = false;

  add(code: string): void {
    this.code += this.dropsBlanks ? code.replace(/\s+/g, '') : code;
  }

  openString(quote: string): void {
    this.quote = quote;
    this.code += `§${this.strings.push('') - 1}§`;
  }

  /** Takes string text from `line` at `start`, and returns where the code resumes. `escape` is C's backslash. */
  continueString(line: string, start: number, escape: boolean = false): number {
    let i = start;
    for (; i < line.length && this.quote; i++) {
      const skips = escape ? line[i] === '\\' : line[i] === this.quote && line[i + 1] === this.quote;
      if (!skips && line[i] === this.quote) this.quote = undefined;
      else this.strings[this.strings.length - 1] += line[skips ? ++i : i] ?? '';
    }
    return i;
  }

  endStatement(): void {
    this.quote = undefined;
    this.code += '\n';
  }
}

/** Adds a line's code up to the first `stop` outside a string. Returns that stop and the rest of the line, or ''. */
function addCode(builder: Builder, line: string, stop: RegExp, escape: boolean = false): string {
  for (let at = builder.continueString(line, 0, escape); at < line.length;) {
    stop.lastIndex = at;
    const found = stop.exec(line);
    builder.add(line.slice(at, found?.index));
    if (!found) break;
    if (found[0] !== "'" && found[0] !== '"') return line.slice(found.index);
    builder.openString(found[0]);
    at = builder.continueString(line, found.index + 1, escape);
  }
  return '';
}

function fixedFormLine(builder: Builder, line: string): void {
  if (/^[cd*#]|^(?! {5}!)\s*(!|$)/i.test(line)) return;
  const columns = line.replace(/^[ \d]{0,5}\t([1-9]?)/, (_, mark: string) => `     ${mark || ' '}`);
  if (/^.{5}[ 0]/.test(columns.padEnd(6))) builder.endStatement();
  // Columns 73 to 80 are kept unless they hold a sequence number: much code is compiled with longer lines.
  addCode(builder, columns.replace(/^(.{72})[\w ]{0,7}\d\s*$/, '$1').slice(6), /['"!]/g);
}

function freeFormLine(builder: Builder, line: string): void {
  if (/^\s*(!|#|$)/.test(line)) return;
  const text = line.replace(/^\s*&/, '');
  const rest = addCode(builder, text, /['"!&]/g);
  const last = builder.strings.length - 1;
  if (builder.quote && /&\s*$/.test(text)) builder.strings[last] = builder.strings[last].replace(/&\s*$/, '');
  else if (rest[0] !== '&') builder.endStatement();
}

function cLine(builder: Builder, line: string): void {
  for (let rest = line; rest !== '' && !(!builder.inComment && rest.startsWith('//'));) {
    if (builder.inComment) {
      const end = rest.indexOf('*/');
      builder.inComment = end < 0;
      rest = end < 0 ? '' : ` ${rest.slice(end + 2)}`;
    } else {
      rest = addCode(builder, rest, /['"]|\/[/*]/g, true);
      builder.inComment = rest.startsWith('/*');
      if (builder.inComment) rest = rest.slice(2);
    }
  }
  if (!line.endsWith('\\')) builder.endStatement();
}

function matlabLine(builder: Builder, line: string): void {
  if (/^\s*%[{}]\s*$/.test(line)) builder.inComment = line.includes('{');
  if (builder.inComment) return;
  // A quote straight after a value is a transpose.
  const rest = addCode(builder, line, /(?<![\w)\]}.'])'|["%]|\.\.\./g);
  if (rest.startsWith('...')) builder.code += ' ';
  else builder.endStatement();
}

const READERS = { 'fixed-form Fortran': fixedFormLine, Fortran: freeFormLine, C: cLine, MATLAB: matlabLine } as const;

export function sourceOf(text: string, language: Language): Source {
  const [builder, reader] = [new Builder(), new LineReader(text)];
  builder.dropsBlanks = language === 'fixed-form Fortran';
  for (let line = reader.next(); line !== undefined; line = reader.next()) {
    builder.starts.push(builder.code.length);
    READERS[language](builder, line);
  }
  const { code, strings, starts } = builder;
  return { code, strings, lineAt: (position) => starts.findLastIndex((start) => start <= position) + 1 };
}

const EXTENSIONS: readonly (readonly [RegExp, Language])[] = [
  [/\.(f|for|ftn|f77|fpp)$/i, 'fixed-form Fortran'],
  [/\.f(90|95|03|08|18)$/i, 'Fortran'],
  [/\.(c|h|cc|cpp|cxx|hpp)$/i, 'C'],
  [/\.m$/i, 'MATLAB'],
];

export function languageOfName(path: string): Language | undefined {
  return EXTENSIONS.find(([pattern]) => pattern.test(path))?.[1];
}

/** By the name where it tells, but Fortran with a statement in the first five columns is in free form whatever it is called. */
export function languageOf(path: string, text: string): Language | undefined {
  const named = languageOfName(path);
  if (named && named !== 'fixed-form Fortran') return named;
  if (!named && text.includes('\0')) return undefined;
  if (named || /^[ \t]*(program|subroutine|module|call)[ \t]+\w/im.test(text)) {
    return /^ {0,4}(program|subroutine|module|end)\b|^ {1,4}call\b|^[^c*!\n].{0,70}&[ \t]*\r?$/im.test(text)
      ? 'Fortran'
      : 'fixed-form Fortran';
  }
  if (/^[ \t]*#[ \t]*include/m.test(text)) return 'C';
  return /^[ \t]*(function\b|%)|\][ \t]*=/m.test(text) ? 'MATLAB' : undefined;
}
