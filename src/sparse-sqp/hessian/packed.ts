// Small symmetric matrices M, each stored as its lower triangle by rows, from the element `at` of a longer array.

export function packedLength(size: number): number {
  return (size * (size + 1)) / 2;
}

/** result += M v. */
export function addProduct(size: number, m: Float64Array, at: number, v: Float64Array, result: Float64Array): void {
  for (let a = 0, e = at; a < size; a++, e++) {
    for (let b = 0; b < a; b++, e++) {
      result[a] += m[e] * v[b];
      result[b] += m[e] * v[a];
    }
    result[a] += m[e] * v[a];
  }
}

/** M += factor v v'. */
export function addOuter(size: number, m: Float64Array, at: number, factor: number, v: ArrayLike<number>): void {
  for (let a = 0, e = at; a < size; a++) for (let b = 0; b <= a; b++) m[e++] += factor * v[a] * v[b];
}

/**
 * Replaces M with the product of its Cholesky factors, taking the largest pivot first and none below `allowed`. Returns
 * whether that has changed no element by more.
 */
export function makeSemidefinite(size: number, m: Float64Array, at: number, allowed: number): boolean {
  const rest = m.slice(at, at + packedLength(size));
  const element = (a: number, b: number): number => rest[packedLength(Math.max(a, b)) + Math.min(a, b)];
  const column = new Array<number>(size).fill(0);
  m.fill(0, at, at + rest.length);
  for (;;) {
    let pivot = 0;
    for (let a = 1; a < size; a++) if (element(a, a) > element(pivot, pivot)) pivot = a;
    if (!(element(pivot, pivot) > allowed)) return rest.every((value) => Math.abs(value) <= allowed);
    for (let a = 0; a < size; a++) column[a] = element(a, pivot);
    addOuter(size, m, at, 1 / column[pivot], column);
    addOuter(size, rest, 0, -1 / column[pivot], column);
  }
}
