// The iterations square their vectors. Data far from 1 are first scaled by a power of two, which is exact.

/** Whether a few products of numbers of this size stay far from overflow and underflow. */
export function isModerate(size: number): boolean {
  return size > 1e-30 && size < 1e30;
}

export function peakOf(array: Float64Array): number {
  let peak = 0;
  for (let i = 0; i < array.length; i++) peak = Math.max(peak, Math.abs(array[i]));
  return peak;
}

/** The power of two that brings `size` near 1. Two to that power is itself a normal number. */
export function normalizingExponent(size: number): number {
  return size === 0 ? 0 : Math.max(-1022, Math.min(1022, -Math.round(Math.log2(size))));
}

/** array *= 2^exponent, in two halves because the whole factor may not be a double. */
export function shift(array: Float64Array, exponent: number): void {
  if (exponent === 0) return;
  const first = 2 ** (exponent >> 1);
  const second = 2 ** (exponent - (exponent >> 1));
  for (let i = 0; i < array.length; i++) array[i] = array[i] * first * second;
}
