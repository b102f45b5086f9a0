// Checks for what only JavaScript can get wrong. What a document gives a code for is reported with that code instead.
import type { Box } from './types.js';

/** A short account of a value, for a message. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 40 ? `${value.slice(0, 40)}...` : value}'`;
  if (typeof value === 'function') return 'a function';
  if (isArray(value)) return `an array of length ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** Whether a value is a plain or a typed array. */
export function isArray(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** The checks of one call. Each throws a `TypeError` or `RangeError` that names the routine and the argument. */
export class Arguments {
  readonly routine: string;

  constructor(routine: string) {
    this.routine = routine;
  }

  /** The error for an argument of the wrong kind. */
  wrongType(name: string, expected: string, value: unknown): TypeError {
    return new TypeError(`${this.routine}: ${name} must be ${expected}, but is ${describe(value)}`);
  }

  integer(name: string, value: unknown): number {
    if (!Number.isInteger(value)) throw this.wrongType(name, 'an integer', value);
    return value as number;
  }

  real(name: string, value: unknown): number {
    if (typeof value !== 'number') throw this.wrongType(name, 'a number', value);
    return value;
  }

  string(name: string, value: unknown): string {
    if (typeof value !== 'string') throw this.wrongType(name, 'a string', value);
    return value;
  }

  /** A character argument, in upper case and without trailing blanks. */
  keyword(name: string, value: unknown): string {
    return this.string(name, value).trimEnd().toUpperCase();
  }

  /** A box that is only written, and so need not hold a value. */
  box(name: string, value: unknown): void {
    if (typeof value !== 'object' || value === null || isArray(value)) {
      throw this.wrongType(name, 'a box such as ref(0)', value);
    }
  }

  /** A box that is read; returns its integer. */
  integerBox(name: string, box: unknown): number {
    this.box(name, box);
    const { value } = box as Box<unknown>;
    if (!Number.isInteger(value)) throw this.wrongType(`${name}.value`, 'an integer', value);
    return value as number;
  }

  /** A box that is read; returns its number. */
  realBox(name: string, box: unknown): number {
    this.box(name, box);
    const { value } = box as Box<unknown>;
    if (typeof value !== 'number') throw this.wrongType(`${name}.value`, 'a number', value);
    return value;
  }

  /** A structure, such as the C dialect's `state`. */
  object(name: string, value: unknown): void {
    if (typeof value !== 'object' || value === null) throw this.wrongType(name, 'an object', value);
  }

  callback(name: string, value: unknown): void {
    if (typeof value !== 'function') throw this.wrongType(name, 'a function', value);
  }

  /** An array of any kind with at least `length` elements. One that need have none is not checked at all. */
  array(name: string, value: unknown, length: number): void {
    if (length <= 0) return;
    if (!isArray(value)) throw this.wrongType(name, 'an array', value);
    if (value.length < length) {
      throw new RangeError(`${this.routine}: ${name} must have at least ${length} elements, but has ${value.length}`);
    }
  }

  /** A REAL array that the routine writes. Another kind of typed array would round what is stored. */
  realsOut(name: string, value: unknown, length: number): void {
    this.array(name, value, length);
    if (length > 0 && !(value instanceof Float64Array) && !Array.isArray(value)) {
      const kind = (value as Float64Array)[Symbol.toStringTag] as string;
      if (kind === 'Float64Array') return;
      throw new TypeError(`${this.routine}: ${name} must be a Float64Array or a plain array, not ${kind}`);
    }
  }

  /** A REAL array that the routine reads: its first `length` elements must be numbers. */
  reals(name: string, value: unknown, length: number): void {
    this.array(name, value, length);
    if (!Array.isArray(value)) return;
    for (let i = 0; i < length; i++) if (typeof value[i] !== 'number') this.real(`${name}[${i}]`, value[i]);
  }

  /** A REAL array that the routine reads and writes. */
  realsInOut(name: string, value: unknown, length: number): void {
    this.realsOut(name, value, length);
    this.reals(name, value, length);
  }

  /** An INTEGER array that the routine reads: its first `length` elements must be integers of 32 bits. */
  integers(name: string, value: unknown, length: number): void {
    this.array(name, value, length);
    if (value instanceof Int32Array) return;
    for (let i = 0; i < length; i++) {
      const element = (value as ArrayLike<number>)[i];
      if (typeof element !== 'number' || (element | 0) !== element) {
        throw this.wrongType(`${name}[${i}]`, 'an integer of 32 bits', element);
      }
    }
  }
}
