/** A scalar that a routine writes: any object with a `value`. */
export interface Box<T> {
  value: T;
}

/** A REAL array, or a COMPLEX one as re, im pairs. */
export type Reals = Float64Array | number[];
/** An INTEGER array. */
export type Integers = Int32Array | number[];
/** A LOGICAL array. */
export type Logicals = Uint8Array | boolean[] | number[];

/**
 * Makes a box, for a scalar argument that a routine writes.
 *
 * @param value - In: what the box holds at first.
 * @returns The box, `{ value }`.
 */
export function ref<T>(value: T): Box<T> {
  return { value };
}
