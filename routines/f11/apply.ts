// What f11jp, f11jr and f11xs share: one linear map, applied to one vector.
import { copyInto } from '../../compat/arrays.js';
import { SUCCESS, outcome, type Outcome } from '../../compat/exits.js';
import type { Reals } from '../../compat/types.js';
import { firstNonFinite } from '../../src/finite.js';
import { withArena } from '../../src/kernels/arena.js';
import type { Exits } from './conditions.js';

/**
 * Runs `map` on a copy of `source`, and writes `target` only if the result is finite. So the two may be one array, and
 * the data are searched for NaN, by `diagnose`, only once it has shown in the result.
 */
export function applyMap(
  exits: Exits<'notFinite'>,
  source: Float64Array,
  target: Reals,
  map: (vector: Float64Array) => void,
  diagnose: () => Outcome | undefined,
): Outcome {
  return withArena({ reals: source.length, simd: false }, (arena) => {
    const vector = arena.reals(source.length);
    vector.set(source);
    map(vector);
    const k = firstNonFinite(vector, vector.length);
    if (k >= 0)
      return diagnose() ?? outcome(exits.notFinite, `Element ${(k >> 1) + 1} of the result holds ${vector[k]}.`);
    copyInto(target, vector);
    return SUCCESS;
  });
}
