// The lines of an SDPA file, as lists of numbers.
import { parseNumber, quoted, type FormatError, type LineReader } from '../text.js';

export class NumberLines {
  private readonly reader: LineReader;
  private readonly echo: ((line: string) => void) | undefined;
  private text = '';

  constructor(reader: LineReader, echo?: (line: string) => void) {
    this.reader = reader;
    this.echo = echo;
  }

  get lineNumber(): number {
    return this.reader.lineNumber;
  }

  /**
   * The numbers that start the next line, passing over comments and blank lines; undefined at the end. It stops at one
   * more than `most`.
   */
  next(most: number): number[] | undefined {
    for (let text = this.reader.next(); text !== undefined; text = this.reader.next()) {
      this.echo?.(text);
      this.text = text;
      const words = /[^\s,(){}=]+/g;
      let word = words.exec(text)?.[0];
      if (word === undefined || word[0] === '*' || word[0] === '"') continue;
      const numbers: number[] = [];
      for (; word !== undefined && numbers.length <= most; word = words.exec(text)?.[0]) {
        const number = parseNumber(word);
        if (number === undefined) break;
        if (!Number.isFinite(number)) throw this.error(`${quoted(word)} is too large a number`);
        numbers.push(number);
      }
      return numbers;
    }
    return undefined;
  }

  error(cause: string): FormatError {
    return this.reader.error(cause);
  }

  /** The error for a line that does not hold `what`. */
  unexpected(what: string): FormatError {
    return this.error(`expected ${what}, but found ${quoted(this.text.trim())}`);
  }
}
