// Loops over long vectors. Each has a function to itself: where one function has several, V8 can compile it during the
// first and then discard that code at the second, call after call.

/** The largest magnitude among the elements from `from` up to `to`. */
export function largest(v: Float64Array, from = 0, to = v.length): number {
  let most = 0;
  for (let j = from; j < to; j++) most = Math.max(most, Math.abs(v[j]));
  return most;
}

export function scale(v: Float64Array, factor: number, from = 0, to = v.length): void {
  for (let j = from; j < to; j++) v[j] *= factor;
}

/** result[j] = a[j] b[j], for as many elements as `a` has. */
export function multiplyElements(a: Float64Array, b: Float64Array, result: Float64Array): void {
  for (let j = 0; j < a.length; j++) result[j] = a[j] * b[j];
}
