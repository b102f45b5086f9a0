// Small operations on the first elements of a vector.

/** The Euclidean norm of x[from..to), without overflow or underflow. */
export function norm(x: Float64Array, from = 0, to: number = x.length): number {
  let squares = 0;
  for (let i = from; i < to; i++) squares += x[i] * x[i];
  if (squares > 1e-290 && squares < 1e290) return Math.sqrt(squares);
  let scale = 0;
  for (let i = from; i < to; i++) scale = Math.max(scale, Math.abs(x[i]));
  if (!(scale > 0 && scale < Infinity)) return scale;
  squares = 0;
  for (let i = from; i < to; i++) squares += (x[i] / scale) * (x[i] / scale);
  return scale * Math.sqrt(squares);
}

/** The largest diagonal element of a triangle over its smallest: a lower bound on its condition number. */
export function diagonalRatio(order: number, triangle: Float64Array, ld: number): number {
  let largest = 0;
  let smallest = Infinity;
  for (let k = 0; k < order; k++) {
    const size = Math.abs(triangle[k * ld + k]);
    largest = Math.max(largest, size);
    smallest = Math.min(smallest, size);
  }
  return order === 0 ? 1 : largest / smallest;
}

export function diagonal(order: number, triangle: Float64Array, ld: number): Float64Array {
  return Float64Array.from({ length: order }, (_, k) => triangle[k * ld + k]);
}
