// A dense upper triangular R whose order changes, with the updates of P. E. Gill, G. H. Golub, W. Murray and
// M. A. Saunders, Mathematics of Computation 28 (1974).
import { Arena } from '../../kernels/arena.js';
import { GRAM_KERNELS, GRAM_MARGIN, type GramKernels } from '../../kernels/gram.js';
import { hypot, ROTATION_KERNELS, type RotationKernels } from '../../kernels/rotations.js';

const FIRST_CAPACITY = 24;
/** The rows of R that the factorization applies to the rest at a time. */
const PANEL = 32;

interface Storage {
  readonly arena: Arena;
  readonly kernels: RotationKernels;
  readonly gram: GramKernels;
  /** By rows, `stride` apart. */
  readonly r: Float64Array;
  readonly stride: number;
  readonly vector: Float64Array;
  readonly other: Float64Array;
}

function lease(capacity: number): Storage {
  // Rows a power of 2 apart would share cache sets.
  const stride = 8 * Math.ceil((capacity + 1) / 8) + 2;
  const arena = new Arena({ reals: stride * (stride + 2) + 5 * PANEL, simd: capacity > FIRST_CAPACITY });
  const [vector, other, r] = [stride, stride + 5 * PANEL, stride * stride].map((length) => arena.reals(length));
  const [kernels, gram] = [arena.kernels(ROTATION_KERNELS), arena.kernels(GRAM_KERNELS)];
  return { arena, kernels, gram, r, stride, vector, other };
}

export class TriangularFactor {
  order = 0;
  private storage = lease(FIRST_CAPACITY);

  /** The operand of the solves and updates. `reserve` may replace it. */
  get vector(): Float64Array {
    return this.storage.vector;
  }

  release(): void {
    this.storage.arena.release();
  }

  /** Makes room for this order, and for some growth up to `limit`. */
  reserve(order: number, limit: number): void {
    const old = this.storage;
    if (order + GRAM_MARGIN <= old.stride) return;
    const { r, stride } = (this.storage = lease(Math.max(order, Math.min(limit, 2 * old.stride))));
    for (let i = 0; i < this.order; i++) {
      r.set(old.r.subarray(i * old.stride + i, i * old.stride + this.order), i * stride + i);
    }
    old.arena.release();
  }

  diagonal(i: number): number {
    return this.storage.r[i * (this.storage.stride + 1)];
  }

  setDiagonal(i: number, value: number): void {
    this.storage.r[i * (this.storage.stride + 1)] = value;
  }

  /** Copies the first `count` elements of column j to `vector`. */
  getColumn(j: number, count: number): void {
    const { r, stride, vector } = this.storage;
    for (let i = 0; i < count; i++) vector[i] = r[i * stride + j];
  }

  /** Appends the column (vector, diagonal). */
  append(diagonal: number): void {
    const { r, stride, vector } = this.storage;
    const j = this.order++;
    for (let i = 0; i < j; i++) r[i * stride + j] = vector[i];
    r[j * stride + j] = diagonal;
  }

  /** Solves in `vector` with the leading triangle of order n. */
  solve(n: number): void {
    const { kernels, r, stride, vector } = this.storage;
    kernels.solveUpper(n, r, stride, vector);
  }

  solveTransposed(n: number): void {
    const { kernels, r, stride, vector } = this.storage;
    kernels.solveUpperTransposed(n, r, stride, vector);
  }

  /** Deletes column k, and makes R triangular again. */
  removeColumn(k: number): void {
    const { r, stride } = this.storage;
    const n = this.order--;
    for (let i = 0; i < n && k < n - 1; i++) {
      const from = i * stride + Math.max(k + 1, i);
      const to = i * stride + n;
      if (to - from > 16) r.copyWithin(from - 1, from, to);
      else for (let at = from; at < to; at++) r[at - 1] = r[at];
    }
    this.clearSubdiagonal(k, n - 1);
  }

  /** Makes R the triangular factor of R + u v', where u is in `vector` and has no nonzero past the element `last`. */
  addRankOne(last: number, v: Float64Array): void {
    const { kernels, r, stride, vector: u } = this.storage;
    const n = this.order;
    // The rows down to the first nonzero of v stay triangular as they are.
    let top = 0;
    while (top < last && v[top] === 0) top++;
    for (let i = last; i > top; i--) {
      const below = i * stride + i - 1;
      r[below] = 0;
      if (u[i] === 0) continue;
      const length = hypot(u[i - 1], u[i]);
      kernels.rotate(n - i + 1, r, below - stride, below, u[i - 1] / length, u[i] / length);
      u[i - 1] = length;
    }
    for (let i = 0; i <= top; i++) {
      const weight = u[i];
      if (weight !== 0) for (let j = top, at = i * stride + top; j < n; j++, at++) r[at] += weight * v[j];
    }
    this.clearSubdiagonal(top, last);
  }

  /**
   * Takes the columns from `first` on to be those of a symmetric matrix, and makes them those of its Cholesky factor.
   * A row and column whose pivot is at most `tolerance` times their diagonal element are left out, after a call of
   * `reject` with the ratio of the two.
   */
  factorize(first: number, tolerance: number, reject: (k: number, ratio: number) => void): void {
    const { gram, r, stride, other } = this.storage;
    const n = this.order;
    const original = Array.from({ length: n - first }, (_, k) => this.diagonal(first + k));
    const kept: number[] = [];
    for (let top = 0; top < n; top += PANEL) {
      const end = Math.min(n, top + PANEL);
      for (let k = top; k < end; k++) {
        const left = Math.max(first, k);
        this.subtractRows(k, top, left);
        const pivot = this.diagonal(k);
        const sound = k < first || (pivot > 0 && pivot > tolerance * original[k - first]);
        if (!sound) reject(k, pivot / Math.abs(original[k - first]));
        else if (k >= first) kept.push(k);
        const scale = sound ? 1 / (k < first ? pivot : Math.sqrt(pivot)) : 0;
        for (let at = k * stride + left; at < k * stride + n; at++) r[at] *= scale;
      }
      gram.subtractGram(n, r, stride, top, end, first, other);
    }
    if (first + kept.length < n) this.keep(first, kept);
  }

  /** The square of the ratio of the extreme nonzero diagonals. */
  condition(): number {
    let [least, most] = [Infinity, 0];
    for (let i = 0; i < this.order; i++) {
      const size = Math.abs(this.diagonal(i));
      most = Math.max(most, size);
      if (size > 0) least = Math.min(least, size);
    }
    return (most / least) ** 2;
  }

  /** Of the rows and columns from `first` on, keeps only those listed. */
  private keep(first: number, kept: readonly number[]): void {
    const { r, stride } = this.storage;
    const n = (this.order = first + kept.length);
    for (let i = 0; i < n; i++) {
      const source = (i < first ? i : kept[i - first]) * stride;
      for (let j = Math.max(first, i); j < n; j++) r[i * stride + j] = r[source + kept[j - first]];
    }
  }

  /** Takes from row k, in the columns from `left` on, what the finished rows from `top` on contribute to it. */
  private subtractRows(k: number, top: number, left: number): void {
    const { kernels, r, stride, vector, other } = this.storage;
    let empty = true;
    for (let i = top; i < k; i++) if ((vector[i - top] = r[i * stride + k]) !== 0) empty = false;
    if (empty) return;
    const length = this.order - left;
    kernels.combineRows(k - top, length, r, top * stride + left, stride, vector, other);
    for (let j = 0, at = k * stride + left; j < length; j++, at++) r[at] -= other[j];
  }

  /** Rotates away the elements below the diagonal in the columns `from` to `to` - 1. */
  private clearSubdiagonal(from: number, to: number): void {
    const { kernels, r, stride } = this.storage;
    for (let i = from; i < to; i++) {
      const at = i * stride + i;
      const below = r[at + stride];
      if (below === 0) continue;
      const length = hypot(r[at], below);
      kernels.rotate(this.order - i - 1, r, at + 1, at + stride + 1, r[at] / length, below / length);
      r[at] = length;
    }
  }
}
