// Moving data between the caller's arrays, which may be plain, and the typed ones that engines take.
import { firstNonFinite } from '../src/finite.js';
import type { Integers, Reals } from './types.js';

function leading(array: ArrayLike<number>, length: number): ArrayLike<number> {
  if (array.length === length) return array;
  return ArrayBuffer.isView(array) ? (array as Float64Array).subarray(0, length) : (array as number[]).slice(0, length);
}

/** A copy of the first `length` elements. */
export function copyReals(array: ArrayLike<number>, length: number): Float64Array {
  return new Float64Array(leading(array, length));
}

/** The first `length` elements: a view where the array is typed, else a copy, which `copyInto` can put back. */
export function asReals(array: ArrayLike<number>, length: number): Float64Array {
  return array instanceof Float64Array ? (leading(array, length) as Float64Array) : copyReals(array, length);
}

/** As `asReals`, for an INTEGER array. */
export function asIntegers(array: ArrayLike<number>, length: number): Int32Array {
  const part = leading(array, length);
  return part instanceof Int32Array ? part : new Int32Array(part);
}

/** Writes the first `length` elements of `source` over those of `target`. */
export function copyInto(target: Reals | Integers, source: ArrayLike<number>, length: number = source.length): void {
  if (target === source) return;
  if (length > 16 && ArrayBuffer.isView(target)) target.set(leading(source, length));
  else for (let i = 0; i < length; i++) target[i] = source[i];
}

/** The first element that is not finite, as `name(j) = value.` for a message, or undefined if all are. */
export function nameNonFinite(name: string, values: ArrayLike<number>): string | undefined {
  const j = firstNonFinite(values);
  return j < 0 ? undefined : `${name}(${j + 1}) = ${values[j]}.`;
}
