/** The index of the first of `length` elements that is NaN, infinite or not a number, or -1. */
export function firstNonFinite(array: ArrayLike<number>, length: number = array.length): number {
  for (let i = 0; i < length; i++) if (!Number.isFinite(array[i])) return i;
  return -1;
}
