// The two inner loops of sparse products and solves, over the entries `from` to `to` - 1 of a row or column. They take
// two entries a turn, which halves the checks that JavaScript makes on a loop and on its arrays.

/** x[index[k]] += weight value[k]. */
export function scatterRun(
  index: Int32Array,
  value: Float64Array,
  from: number,
  to: number,
  weight: number,
  x: Float64Array,
): void {
  let k = from;
  for (const last = to - 1; k < last; k += 2) {
    const first = index[k];
    const second = index[k + 1];
    const a = x[first] + weight * value[k];
    const b = x[second] + weight * value[k + 1];
    x[first] = a;
    x[second] = b;
  }
  if (k < to) x[index[k]] += weight * value[k];
}

/** The sum of value[k] x[index[k]]. */
export function dotRun(index: Int32Array, value: Float64Array, from: number, to: number, x: Float64Array): number {
  let even = 0;
  let odd = 0;
  let k = from;
  for (const last = to - 1; k < last; k += 2) {
    even += value[k] * x[index[k]];
    odd += value[k + 1] * x[index[k + 1]];
  }
  if (k < to) even += value[k] * x[index[k]];
  return even + odd;
}
