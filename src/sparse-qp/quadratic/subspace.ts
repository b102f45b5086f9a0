/** A way of finding directions for the superbasic variables. It is told of every change in their list. */
export interface Subspace {
  /** Whether the reduced Hessian is known to be singular, so that a bound must be reached before anything is added. */
  readonly singular: boolean;
  /** Whether its directions lead to the minimizer on the subspace. */
  readonly exact: boolean;
  /** Takes in the list from the place `first` on. Returns the places, in increasing order, of those that must leave it. */
  build(first: number): number[];
  /** The last of the list is new, and the direction is its edge. */
  add(): void;
  remove(k: number): void;
  /** Superbasic k becomes basic, and column j of Z gains v[j] times column k. Its removal follows. */
  exchange(k: number, v: Float64Array): void;
  /** Returns a direction for the superbasics, whose reduced gradient is given. It is valid until the next call. */
  direction(gradient: Float64Array, tolerance: number): Float64Array;
  /** The null space now holds that direction divided by `size`, and a step along it is to be taken. */
  learn(gradient: Float64Array, size: number): void;
  condition(): number;
}
