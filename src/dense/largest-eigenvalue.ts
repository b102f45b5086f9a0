// The largest eigenvalue of a positive definite matrix in panels, by the Lanczos process and Sturm bisection.
import { goldenFraction } from '../golden-ratio.js';
import { DENSE_KERNELS, type DenseKernels } from '../kernels/dense.js';
import type { Storage } from '../kernels/storage.js';
import { addScaled, dot } from '../kernels/vector.js';

const MOST_STEPS = 96;
const STEPS_BETWEEN_TESTS = 6;

export class Lanczos {
  private readonly kernels: DenseKernels;
  private readonly vectors: readonly Float64Array[];
  /** The tridiagonal matrix: its diagonal, and the squares of the elements just above that. */
  private readonly diagonal: Float64Array;
  private readonly squares: Float64Array;

  /** For matrices up to this padded order. */
  constructor(order: number, storage: Storage) {
    this.kernels = storage.kernels(DENSE_KERNELS);
    this.vectors = [storage.reals(order), storage.reals(order)];
    this.diagonal = storage.reals(MOST_STEPS);
    this.squares = storage.reals(MOST_STEPS + 1);
  }

  /**
   * A lower bound on the largest eigenvalue of the leading `size` rows and columns of a, which are not coupled to the
   * rest. It stops when a round of steps has changed its distance from `origin` by less than that `fraction`.
   */
  largestEigenvalue(n: number, size: number, a: Float64Array, origin: number, fraction: number): number {
    let [current, previous] = this.vectors;
    // The fractional parts of the multiples of the golden ratio are unlikely to be orthogonal to anything.
    for (let i = 0; i < n; i++) current[i] = i < size ? goldenFraction(i + 1) - 0.4 : 0;
    previous.fill(0, 0, n);
    let length = Math.sqrt(dot(n, current, current));
    let estimate = 0;
    const limit = Math.min(size, MOST_STEPS);
    for (let k = 1; ; k++) {
      for (let i = 0; i < n; i++) {
        current[i] /= length;
        previous[i] *= -length;
      }
      this.kernels.addProduct(n, a, current, previous);
      const alpha = (this.diagonal[k - 1] = dot(n, current, previous));
      addScaled(n, previous, -alpha, current, previous);
      length = Math.sqrt((this.squares[k] = dot(n, previous, previous)));
      const finished = k === limit || !(length > 1e-14 * alpha);
      if (finished || k % STEPS_BETWEEN_TESTS === 0) {
        const before = estimate;
        estimate = this.bisect(k, before, origin, fraction / 4);
        if (finished || estimate - before <= fraction * Math.abs(estimate - origin)) return estimate;
      }
      const next = previous;
      previous = current;
      current = next;
    }
  }

  /** The largest eigenvalue of the tridiagonal matrix of order k, which is known to be at least `low`. */
  private bisect(k: number, low: number, origin: number, fraction: number): number {
    const { diagonal, squares } = this;
    let high = low;
    for (let i = 0; i < k; i++) {
      low = Math.max(low, diagonal[i]);
      high = Math.max(high, diagonal[i] + Math.sqrt(squares[i]) + (i + 1 < k ? Math.sqrt(squares[i + 1]) : 0));
    }
    while (high - low > Math.max(fraction * Math.abs(low - origin), 1e-15 * high)) {
      const middle = (low + high) / 2;
      let pivot = 1;
      for (let i = 0; i < k && pivot > 0; i++) pivot = middle - diagonal[i] - squares[i] / pivot;
      if (pivot > 0) high = middle;
      else low = middle;
    }
    return low;
  }
}
