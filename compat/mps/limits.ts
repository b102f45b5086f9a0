// The sections that give the bounds: RHS and RANGES for the rows, BOUNDS for the columns.
import { quoted } from '../text.js';
import type { Columns } from './matrices.js';
import { type MpsSource, type NameTable, forEachPair } from './source.js';

/** The values that one RHS or RANGES set gives, by row. */
export interface RowValues {
  set: string;
  values: Map<number, number>;
}

export function readRowValues(
  source: MpsSource,
  section: 'RHS' | 'RANGES',
  wanted: string,
  rows: NameTable,
): RowValues {
  const values = new Map<number, number>();
  const set = source.forEachInSet(section, wanted, (fields) =>
    forEachPair(fields, (name, field) => {
      const i = rows.indexOf(name);
      if (values.has(i)) source.refuse(`${section} gives row ${quoted(name)} twice`);
      values.set(i, source.limit(field));
    }),
  );
  return { set, values };
}

/** A range r widens an inequality to |r|, and an equality upward or downward by its sign. */
export function rowLimits(type: string, rhs = 0, range = type === 'E' ? 0 : Infinity): [lower: number, upper: number] {
  if (type === 'N') return [-Infinity, Infinity];
  const width = Math.abs(range);
  if (type === 'L' || (type === 'E' && range < 0)) return [width === Infinity ? -Infinity : rhs - width, rhs];
  return [rhs, width === Infinity ? Infinity : rhs + width];
}

/** Sets the columns' elements of `lower` and `upper`, adds to the integer columns, and returns the set's name. */
export function readBounds(
  source: MpsSource,
  wanted: string,
  { table, integers }: Columns,
  lower: Float64Array,
  upper: Float64Array,
): string {
  const hasLower = new Uint8Array(table.names.length);
  return source.forEachInSet('BOUNDS', wanted, ([code, , name, field]) => {
    const type = code.toUpperCase();
    const [low, high] = boundsOfType(source, type, field);
    const j = table.indexOf(name);
    if (low !== undefined) [lower[j], hasLower[j]] = [low, 1];
    if (high !== undefined) upper[j] = high;
    // By the convention of the format, a negative upper bound lifts the default lower bound of zero.
    if (!hasLower[j]) lower[j] = upper[j] < 0 ? -Infinity : 0;
    if (type === 'BV' || type === 'LI' || type === 'UI') integers.add(j);
  });
}

function boundsOfType(source: MpsSource, type: string, field: string): [lower?: number, upper?: number] {
  switch (type) {
    case 'LO':
    case 'LI':
      return [source.limit(field), undefined];
    case 'UP':
    case 'UI':
      return [undefined, source.limit(field)];
    case 'FX':
      return [source.coefficient(field), source.coefficient(field)];
    case 'FR':
      return [-Infinity, Infinity];
    case 'MI':
      return [-Infinity, undefined];
    case 'PL':
      return [undefined, Infinity];
    case 'BV':
      return [0, 1];
    case 'SC':
      return source.refuse('semicontinuous variables (SC) are not supported');
    default:
      return source.refuse(`${quoted(type)} is not a bound type: use UP, LO, FX, FR, MI, PL, BV, UI or LI`);
  }
}
