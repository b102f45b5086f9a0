// Text as people save it. Every reader takes its lines and numbers from here.

/** A file that cannot be understood. `line` counts from 1, where the fault has one. */
export class FormatError extends Error {
  readonly line: number | undefined;

  constructor(cause: string, line?: number) {
    super(line === undefined ? cause : `line ${line}: ${cause}`);
    this.name = 'FormatError';
    this.line = line;
  }
}

/** UTF-16 without a byte-order mark shows in ASCII text as a zero in every other byte. */
function encodingOf(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0 && third === 0)) return 'utf-16be';
  return 'utf-8';
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and anything else as Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: encoding === 'utf-8' }).decode(bytes);
  } catch {
    const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder('latin1').decode(marked ? bytes.subarray(3) : bytes);
  }
}

/** Steps through the lines of a text, which may end in LF, CRLF or CR. It never holds them all at once. */
export class LineReader {
  /** The number of the line last returned, from 1. */
  lineNumber = 0;
  private readonly text: string;
  private position: number;
  /** Where the next LF and the next CR are, or the end. Each is looked for again only once it has been passed. */
  private feed = -1;
  private carriage = -1;

  constructor(text: string) {
    this.text = text;
    this.position = text.charCodeAt(0) === 0xfeff ? 1 : 0;
  }

  /** How many characters are still to be read: a bound on what the rest of a file can hold. */
  get remaining(): number {
    return Math.max(0, this.text.length - this.position);
  }

  /** The next line without its ending, or undefined at the end. */
  next(): string | undefined {
    const { text, position } = this;
    return position < text.length ? text.slice(position, this.advance()) : undefined;
  }

  /** Whether more than `most` of the remaining lines have at least `length` characters. It is far quicker than reading. */
  hasMoreLines(most: number, length: number = 0): boolean {
    if (this.remaining <= most * (length + 1)) return false;
    const scout = this.fork();
    for (let count = 0, start = scout.position; start < this.text.length; start = scout.position) {
      if (scout.advance() - start >= length && ++count > most) return true;
    }
    return false;
  }

  /** A reader at the same place, which moves on by itself. */
  fork(): LineReader {
    return Object.assign(new LineReader(''), this);
  }

  /** An error at the line last returned. */
  error(cause: string): FormatError {
    return new FormatError(cause, Math.max(1, this.lineNumber));
  }

  /** Moves past a line, and returns where its ending began. */
  private advance(): number {
    if (this.feed < this.position) this.feed = this.find('\n');
    if (this.carriage < this.position) this.carriage = this.find('\r');
    const end = Math.min(this.feed, this.carriage);
    this.position = (this.feed === end + 1 ? this.feed : end) + 1;
    this.lineNumber++;
    return end;
  }

  private find(character: string): number {
    const found = this.text.indexOf(character, this.position);
    return found < 0 ? this.text.length : found;
  }
}

const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Fortran drops the letter from an exponent of three digits: 1.0-100. */
const FORTRAN_NUMBER = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+))[dDqQ]([+-]?\d+)$|^([+-]?\d*\.\d+)([+-]\d{3})$/;

/** A number in Fortran's I, F, E or D form, or undefined. */
export function parseNumber(token: string): number | undefined {
  if (PLAIN_NUMBER.test(token)) return Number(token);
  const match = FORTRAN_NUMBER.exec(token);
  return match ? Number(`${match[1] ?? match[3]}e${match[2] ?? match[4]}`) : undefined;
}

/** Text from a user's file with its control characters made visible, so that it cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu, '\ufffd');
}

/** A piece of a user's file for a message: quoted, printable and short. */
export function quoted(text: string): string {
  return `'${printable(text.length > 72 ? `${text.slice(0, 72)}...` : text)}'`;
}
