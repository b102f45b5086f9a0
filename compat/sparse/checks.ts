// Checks of a problem whose matrix is stored by columns. Each returns its first complaint, naming the element.
import { shortName } from './names.js';

export interface Complaint<Fault extends string> {
  fault: Fault;
  message: string;
}

/** How a dialect spells element k, from 0, of one of its arrays: `loca[2]` or `LOCA(3)`. */
export type Spelling = (k: number) => string;

/** The caller's arrays, whose row indices and column starts count from 1. */
export interface StoredColumns {
  m: number;
  n: number;
  count: number;
  values: ArrayLike<number>;
  rows: ArrayLike<number>;
  starts: ArrayLike<number>;
}

export type ColumnFault = 'starts' | 'row' | 'duplicate';

export function checkColumns(
  { m, n, count, rows, starts }: Omit<StoredColumns, 'values'>,
  spell: { rows: Spelling; starts: Spelling },
): Complaint<ColumnFault> | undefined {
  const badStart = (j: number, rule: string): Complaint<ColumnFault> => ({
    fault: 'starts',
    message: `${spell.starts(j)} = ${starts[j]}, but must be ${rule}.`,
  });
  if (starts[0] !== 1) return badStart(0, '1');
  if (starts[n] !== count + 1) return badStart(n, `${count + 1}, one more than the number of elements`);
  for (let j = 1; j <= n; j++) {
    const length = starts[j] - starts[j - 1];
    if (!(length >= 0 && length <= m))
      return badStart(j, `0 to ${m} more than ${spell.starts(j - 1)} = ${starts[j - 1]}`);
  }
  const latest = new Int32Array(m + 1).fill(-1);
  for (let j = 0; j < n; j++) {
    for (let k = starts[j] - 1; k < starts[j + 1] - 1; k++) {
      const i = rows[k];
      if (!(i >= 1 && i <= m))
        return { fault: 'row', message: `${spell.rows(k)} = ${i}, but must be a row from 1 to ${m}.` };
      if (latest[i] >= starts[j] - 1) {
        const message = `${spell.rows(latest[i])} and ${spell.rows(k)} both give row ${i} of column ${j + 1}.`;
        return { fault: 'duplicate', message };
      }
      latest[i] = k;
    }
  }
  return undefined;
}

/** Complains of the first of `count` values that is NaN or infinite. */
export function checkFinite(values: ArrayLike<number>, count: number, spell: Spelling): Complaint<'value'> | undefined {
  for (let k = 0; k < count; k++) {
    if (!Number.isFinite(values[k]))
      return { fault: 'value', message: `${spell(k)} = ${values[k]}, but must be finite.` };
  }
  return undefined;
}

export interface StoredBounds {
  n: number;
  m: number;
  lower: ArrayLike<number>;
  upper: ArrayLike<number>;
  /** The size from which a bound is infinite. */
  infinity: number;
  /** The caller's names, if there are any. */
  names?: ArrayLike<unknown>;
}

export function checkBounds(
  { n, m, lower, upper, infinity, names }: StoredBounds,
  spell: { lower: Spelling; upper: Spelling },
): Complaint<'bounds'> | undefined {
  for (let j = 0; j < n + m; j++) {
    const [low, high] = [lower[j], upper[j]];
    if (low <= high && low < infinity && high > -infinity) continue;
    const name = shortName(names?.[j]);
    const owner = (j < n ? `variable ${j + 1}` : `row ${j - n + 1}`) + (name && ` (${name})`);
    const verdict =
      low > high ? 'are crossed' : low <= high ? `allow no value of size below ${infinity}` : 'are not both numbers';
    return {
      fault: 'bounds',
      message: `The bounds of ${owner} ${verdict}: ${spell.lower(j)} = ${low} and ${spell.upper(j)} = ${high}.`,
    };
  }
  return undefined;
}
