// Whether two lines of output say the same: numbers by value to the digits printed, and text regardless of spacing.
import { parseNumber } from '../../compat/text.js';

export interface Tolerances {
  readonly relative: number;
  readonly absolute: number;
}

interface Printed {
  readonly value: number;
  /** Half a unit in its last place. An integer, and a zero with an exponent, are exact. */
  readonly rounding: number;
}

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
  /** The text without its spacing, and with a mark in place of each number. */
  readonly shape: string;
  readonly numbers: readonly Printed[];
}

/** Digits within a name, such as e04uff or x1, are text. A sign may follow a number directly, as in a full field. */
const NUMBER =
  /(?:[+-]|(?<![\w.]))(?:(?:\d+\.\d*|\.\d+)(?:[deq][+-]?\d+|[+-]\d{3}(?![\d.]))?|\d+(?:[deq][+-]?\d+)?(?![a-z]\w*\d)|(?:inf(?:inity)?|nan)\b)/gi;

function printed(text: string): Printed {
  const value = /inf/i.test(text) ? Number(`${text[0] === '-' ? '-' : ''}Infinity`) : (parseNumber(text) ?? NaN);
  const [, decimals, exponent] = /^[+-]?\d*(?:\.(\d*))?[deq]?([+-]?\d+)?$/i.exec(text) ?? [];
  const exact = exponent === undefined ? decimals === undefined : value === 0;
  return { value, rounding: exact ? 0 : 0.5 * 10 ** (Number(exponent ?? 0) - (decimals?.length ?? 0)) };
}

export function lineOf(text: string, number: number): Line {
  return {
    number,
    text,
    shape: text.replace(NUMBER, '\0').replace(/\s+/g, ''),
    numbers: (text.match(NUMBER) ?? []).map(printed),
  };
}

function sameNumber(a: Printed, b: Printed, { relative, absolute }: Tolerances): boolean {
  const size = Math.max(Math.abs(a.value), Math.abs(b.value));
  const rounding = Math.max(a.rounding, b.rounding);
  // Reading a decimal rounds it again, which must not part two numbers that are just half a unit apart.
  const allowed =
    rounding + (rounding > 0 ? Number.EPSILON * Math.max(size, rounding) : 0) + relative * size + absolute;
  return Object.is(a.value, b.value) || (size < Infinity && Math.abs(a.value - b.value) <= allowed);
}

/** Only a blank that parts two numbers means anything. */
const squeezed = ({ text }: Line): string => text.replace(/\s+/g, ' ').replace(/(?<![\d.]) | (?![\d.])/g, '');

export function sameLine(a: Line, b: Line, tolerances: Tolerances): boolean {
  if (a.shape !== b.shape) return squeezed(a) === squeezed(b);
  return a.numbers.every((number, i) => sameNumber(number, b.numbers[i], tolerances));
}
