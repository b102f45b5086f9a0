// The diagonal on which the limited-memory updates are built. In a large problem it decides the rate of convergence,
// since a few updates say nothing of most directions.
import { dot } from '../../kernels/vector.js';

/** How many of the last steps the variable-by-variable fit looks at. */
const WINDOW = 4;
/** The most by which that fit may change an element. */
const LARGEST_CORRECTION = 100;
/** The most by which one update may shrink an element. */
const LARGEST_SHRINKING = 1e-3;
/** The elements stay within this factor of the mean curvature along the step. */
const LARGEST_SPREAD = 1e12;

interface Pair {
  readonly s: Float64Array;
  readonly y: Float64Array;
}

export class DiagonalModel {
  private readonly base: Float64Array;
  /** Each divided by sqrt(s'y), so that long and short steps count alike. */
  private readonly recent: Pair[] = [];

  constructor(size: number) {
    this.base = new Float64Array(size).fill(1);
  }

  forget(): void {
    this.base.fill(1);
    this.recent.length = 0;
  }

  scale(factor: number): void {
    for (let j = 0; j < this.base.length; j++) this.base[j] *= factor;
  }

  /** Takes the diagonal of a scaled BFGS update: J. Gilbert and C. Lemaréchal, Mathematical Programming 45 (1989). */
  learn(step: Float64Array, change: Float64Array): void {
    const { base } = this;
    const { s, y } = this.remember(step, change);
    const curvature = this.balance(s, y);
    const mean = 1 / dot(s.length, s, s);
    for (let j = 0; j < base.length; j++) {
      const updated = Math.max(LARGEST_SHRINKING * base[j], base[j] + y[j] * y[j] - (base[j] * s[j]) ** 2 / curvature);
      base[j] = Math.min(Math.max(updated, mean / LARGEST_SPREAD), mean * LARGEST_SPREAD);
    }
    this.balance(s, y);
  }

  /**
   * Where the function is separable in variable j, y_j is a constant multiple of s_j, and that multiple is the exact
   * curvature. So each element moves towards the least-squares multiple, as far as the recent pairs agree on it.
   */
  estimate(result: Float64Array): void {
    const { base, recent } = this;
    result.set(base);
    if (recent.length < 2) return;
    for (let j = 0; j < base.length; j++) {
      let ss = 0;
      let sy = 0;
      let yy = 0;
      for (let k = 0; k < recent.length; k++) {
        const s = recent[k].s[j];
        const y = recent[k].y[j];
        ss += s * s;
        sy += s * y;
        yy += y * y;
      }
      if (!(sy > 0 && ss * yy > 0)) continue;
      const agreement = (sy * sy) / (ss * yy);
      const correction = Math.min(Math.max(sy / (ss * base[j]), 1 / LARGEST_CORRECTION), LARGEST_CORRECTION);
      result[j] *= Math.exp(agreement * agreement * agreement * Math.log(correction));
    }
  }

  private remember(s: Float64Array, y: Float64Array): Pair {
    const { recent } = this;
    const { length } = s;
    const oldest = recent.length === WINDOW ? recent.shift() : undefined;
    const pair = oldest ?? { s: new Float64Array(length), y: new Float64Array(length) };
    const factor = 1 / Math.sqrt(dot(length, s, y));
    for (let j = 0; j < length; j++) {
      pair.s[j] = factor * s[j];
      pair.y[j] = factor * y[j];
    }
    recent.push(pair);
    return pair;
  }

  /** Scales D so that s'Ds = y'D^-1 y, and returns that value. */
  private balance(s: Float64Array, y: Float64Array): number {
    const { base } = this;
    let direct = 0;
    let inverse = 0;
    for (let j = 0; j < base.length; j++) {
      direct += base[j] * s[j] * s[j];
      inverse += (y[j] * y[j]) / base[j];
    }
    const factor = Math.sqrt(inverse / direct);
    this.scale(factor);
    return factor * direct;
  }
}
