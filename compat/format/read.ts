// List-directed input, as Fortran's READ (unit, *) takes it.
import { Arguments, isArray } from '../arguments.js';
import { parseNumber, quoted, type LineReader } from '../text.js';
import type { Box } from '../types.js';
import { readUnit } from '../units.js';

/** An item of an input list: a box, or an array, which is filled from end to end. */
export type InputItem =
  Box<number> | Box<string> | Box<boolean> | Float64Array | Int32Array | Uint8Array | number[] | string[] | boolean[];

type Kind = 'integer' | 'number' | 'logical' | 'string';

/** A value in the file. A null value has no text, and leaves its variable as it is. */
interface Field {
  readonly text?: string;
  readonly isQuoted?: boolean;
}

/** The values of one READ statement, which starts on a new record. */
class Fields {
  private readonly reader: LineReader;
  private rest = '';
  private afterValue = false;
  private ended = false;
  private repeated: Field = {};
  private repeats = 0;

  constructor(reader: LineReader) {
    this.reader = reader;
    this.nextRecord();
  }

  /** After a slash, every value is null. */
  next(kind: Kind): Field {
    if (this.repeats > 0) this.repeats--;
    else this.repeated = this.ended ? {} : this.scan(kind);
    return this.repeated;
  }

  private nextRecord(): void {
    const record = this.reader.next();
    if (record === undefined) throw this.reader.error('the file ends before the input list does');
    this.rest += record;
  }

  /** Takes a match from the front of the record, reading on over further records until there is one. */
  private take(pattern: RegExp): RegExpExecArray {
    for (;;) {
      const match = pattern.exec(this.rest);
      if (match) {
        this.rest = this.rest.slice(match[0].length);
        return match;
      }
      this.nextRecord();
    }
  }

  private scan(kind: Kind): Field {
    this.take(/^\s*(?=\S)/);
    if (this.afterValue && this.rest[0] === ',') this.take(/^,\s*(?=\S)/);
    this.afterValue = true;
    this.ended = this.rest[0] === '/';
    const [, count = '1'] = this.take(/^(?:(\d+)\*)?/);
    if (Number(count) === 0) throw this.reader.error('a repeat count is zero');
    this.repeats = Number(count) - 1;
    const opening = this.rest[0];
    if (opening === "'" || opening === '"') return { text: this.delimited(opening), isQuoted: true };
    const [text] = this.take(opening === '(' && kind !== 'string' ? /^\([^)]*\)/ : /^[^\s,/]*/);
    return text === '' ? {} : { text };
  }

  /** A doubled quote stands for one, and a string may run over several records. */
  private delimited(quote: string): string {
    const pattern = quote === "'" ? /^'([^']*)'/ : /^"([^"]*)"/;
    const parts = [this.take(pattern)[1]];
    while (this.rest[0] === quote) parts.push(this.take(pattern)[1]);
    return parts.join(quote);
  }
}

function realOf(text: string): number | undefined {
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(text) ? NaN : parseNumber(text.replace(/(?<=[\d.])(?=[+-]\d+$)/, 'e'));
}

/** What a field gives variables of a kind: two numbers for a complex pair, else one value. Undefined marks a fault. */
function valuesOf(text: string, isQuoted: boolean, kind: Kind): (number | string | boolean | undefined)[] {
  if (kind === 'string') return [text];
  if (isQuoted) return [undefined];
  if (kind === 'logical') return [/^\.?[tf]/i.test(text) ? /^\.?t/i.test(text) : undefined];
  if (kind === 'integer')
    return [/^[+-]?\d+$/.test(text) && (Number(text) | 0) === Number(text) ? Number(text) : undefined];
  const pair = /^\(([^,]*),([^,]*)\)$/.exec(text);
  return (pair ? pair.slice(1) : [text]).map((part) => realOf(part.trim()));
}

function kindOf(target: ArrayLike<unknown>, index: number): Kind {
  if (target instanceof Int32Array) return 'integer';
  if (target instanceof Uint8Array || typeof target[index] === 'boolean') return 'logical';
  return typeof target[index] === 'string' ? 'string' : 'number';
}

function fill(target: unknown[], fields: Fields, reader: LineReader): void {
  for (let index = 0; index < target.length;) {
    const kind = kindOf(target, index);
    const { text, isQuoted = false } = fields.next(kind);
    const values = text === undefined ? [target[index]] : valuesOf(text, isQuoted, kind);
    if (text !== undefined && (values.includes(undefined) || index + values.length > target.length)) {
      throw reader.error(`${quoted(text)} is not ${kind === 'integer' ? 'an' : 'a'} ${kind}`);
    }
    for (const value of values) target[index++] = value;
  }
}

/**
 * Fortran's `READ (unit, *) items`. It starts on a new record, reads on over as many as it needs, and skips the rest of
 * the last; with no items it skips one record. It takes repeat counts (`3*0.0`), D exponents, complex pairs, quoted
 * strings, null values and `/`. A fault throws an error that names the line.
 *
 * @param unit - In: a unit that is open for reading, or attached to a text.
 * @param items - Out: boxes and arrays; use `subarray` for part of one. An `Int32Array` takes integers and a `Uint8Array`
 *   logicals. A box or a plain array takes the kind of value that it holds, a number if none. A complex pair fills two
 *   elements of a real array.
 */
export function readList(unit: number, ...items: InputItem[]): void {
  const check = new Arguments('readList');
  items.forEach((item, i) => isArray(item) || check.box(`item ${i + 1}`, item));
  const reader = readUnit(check.integer('unit', unit));
  const fields = new Fields(reader);
  for (const item of items) {
    const target = (isArray(item) ? item : [item.value]) as unknown[];
    fill(target, fields, reader);
    if (!isArray(item)) (item as Box<unknown>).value = target[0];
  }
}
