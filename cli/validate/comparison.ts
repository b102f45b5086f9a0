// Running an example in each of its dialects, and comparing what it computes with what was published.
import { parseNumber } from '../../compat/text.js';
import { closeUnit, connectUnit } from '../../compat/units.js';
import type { Computed, Dialect, Example, Figure } from '../../routines/examples.js';

/** One published number beside ours. */
export interface FigureComparison {
  /** With its 1-based subscript, where the figure is a vector. */
  readonly name: string;
  readonly published: string;
  readonly computed: number;
  /** The computed number in the published one's form. */
  readonly shown: string;
  readonly kind: 'must match' | 'depends on the path';
  /** The absolute error allowed: a stated tolerance, or one unit in the last published place, or none in an integer. */
  readonly tolerance: number;
  /** Whether every dialect is within the tolerance. */
  readonly matches: boolean;
  readonly note?: string;
}

export interface Validation {
  readonly routine: string;
  readonly title: string;
  readonly dialects: readonly Dialect[];
  /** Whether all that must match does. */
  readonly ok: boolean;
  readonly figures: readonly FigureComparison[];
}

interface PrintedForm {
  readonly decimals: number | undefined;
  readonly exponent: number | undefined;
}

function formOf(published: string): PrintedForm {
  const [mantissa, exponent] = published.split(/[ed]/i);
  return { decimals: mantissa.split('.')[1]?.length, exponent: exponent === undefined ? undefined : Number(exponent) };
}

function lastPlace({ decimals, exponent }: PrintedForm): number {
  return decimals === undefined && exponent === undefined ? 0 : 10 ** ((exponent ?? 0) - (decimals ?? 0));
}

function inFormOf(published: string, value: number): string {
  const { decimals, exponent } = formOf(published);
  if (exponent !== undefined) {
    const text = value.toExponential(decimals ?? 0).replace(/e([+-])(\d)$/, 'e$10$2');
    return /[ED]/.test(published) ? text.replace('e', 'E') : text;
  }
  return decimals === undefined ? String(Number(value.toPrecision(8))) : value.toFixed(decimals);
}

function compare(
  { name, published, path, tolerance: stated, note }: Figure,
  runs: readonly Computed[],
): FigureComparison[] {
  const numbers = published.trim().split(/\s+/);
  return numbers.map((text, i) => {
    const values = runs.map(({ [name]: figure }) => (typeof figure === 'number' ? [figure] : figure)?.[i] ?? NaN);
    const tolerance = stated ?? lastPlace(formOf(text));
    const miss = values.find((value) => !(Math.abs(value - (parseNumber(text) ?? NaN)) <= tolerance));
    const computed = miss ?? values[0];
    return {
      name: numbers.length > 1 ? `${name}(${i + 1})` : name,
      published: text,
      computed,
      shown: inFormOf(text, computed),
      kind: path ? 'depends on the path' : 'must match',
      tolerance,
      matches: miss === undefined,
      note,
    };
  });
}

/** Runs `work` with the routines' own printing turned off. */
export function quietly<T>(work: () => T): T {
  const standardUnits = [0, 6];
  for (const unit of standardUnits) connectUnit(unit, { write: () => {} });
  try {
    return work();
  } finally {
    standardUnits.forEach(closeUnit);
  }
}

export function validateExample({ routine, title, figures: published, dialects }: Example): Validation {
  const runs = dialects.map(({ run }) => quietly(run));
  const figures = published.flatMap((figure) => compare(figure, runs));
  const ok = runs.length > 0 && figures.every(({ kind, matches }) => matches || kind !== 'must match');
  return { routine, title, dialects: dialects.map(({ dialect }) => dialect), ok, figures };
}

/** The verdict on a figure, in a few words. */
export function remarkOn({ kind, matches, published, shown, tolerance }: FigureComparison): string {
  if (kind !== 'must match') return kind;
  if (!matches) return 'DIFFERS';
  return Number(shown) === Number(published) ? 'ok' : `ok, within ${Number(tolerance.toPrecision(1))}`;
}
