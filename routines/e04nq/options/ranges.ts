// The ranges that several options share.
import type { Option } from '../../../compat/options/table.js';

/** What the defaults depend on. */
export interface Sizes {
  m: number;
  n: number;
  ncolh: number;
}

type Kind = Pick<Option<number, unknown, unknown>, 'type' | 'accepts' | 'range'>;

/** From this size on, an integer asks for the default. */
export const HUGE = 100_000_000;
/** The machine precision to the power 2/3. */
export const TINY = 2.3099725541661633e-11;

export const FROM_0: Kind = { type: 'integer', accepts: (i) => i >= 0 && i < HUGE, range: '0 to 99999999' };
export const FROM_1: Kind = { type: 'integer', accepts: (i) => i >= 1 && i < HUGE, range: '1 to 99999999' };
export const UP_TO_2: Kind = { type: 'integer', accepts: (i) => i >= 0 && i <= 2, range: '0, 1 or 2' };
export const POSITIVE: Kind = { type: 'real', accepts: (r) => r > 0, range: 'r > 0' };
export const TOLERANCE: Kind = { type: 'real', accepts: (r) => r > 0 && r < Infinity, range: 'r > 0' };
export const AT_LEAST_1: Kind = { type: 'real', accepts: (r) => r >= 1 && r < Infinity, range: 'r >= 1' };
