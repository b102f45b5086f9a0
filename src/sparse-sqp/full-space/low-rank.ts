// The quasi-Newton updates as a correction to sparse factors. With Y = L^-1 U,
//
//   L D L' + U S U' = L (D + Y S Y') L',   and   (D + Y S Y')^-1 = D^-1 (I - Y C^-1 Y' D^-1),   C = S + Y' D^-1 Y.
import { Arena } from '../../kernels/arena.js';
import { dot, VECTOR_KERNELS, type VectorKernels } from '../../kernels/vector.js';
import { multiplyElements } from '../../vectors.js';
import type { HessianStructure } from '../hessian/hessian.js';
import type { QuasiDefiniteFactor } from './quasi-definite.js';

export class LowRankCorrection {
  /** The operand of `apply`, in the order of elimination. */
  readonly vector: Float64Array;
  private readonly arena: Arena;
  private readonly kernels: VectorKernels;
  private readonly scaled: Float64Array;
  /** The columns of Y, and the rows of the factors of C: a unit lower triangle, with the pivots on its diagonal. */
  private readonly columns: Float64Array[] = [];
  private readonly rows: Float64Array[] = [];
  private readonly weights: Float64Array;
  private count = 0;

  /** The caller must `release` it. */
  constructor(
    private readonly factors: QuasiDefiniteFactor,
    capacity: number,
  ) {
    const { size } = factors.pattern;
    this.arena = new Arena({ reals: (capacity + 2) * size, arrays: capacity + 2, simd: true });
    this.kernels = this.arena.kernels(VECTOR_KERNELS);
    this.vector = this.arena.reals(size);
    this.scaled = this.arena.reals(size);
    this.weights = new Float64Array(capacity);
  }

  release(): void {
    this.arena.release();
  }

  /** Follows new factors. The variables with an infinite barrier take no part. */
  prepare({ count, vectors, signs }: HessianStructure, barrier: Float64Array): void {
    const { columns, arena, vector } = this;
    while (columns.length < count) columns.push(arena.reals(vector.length));
    this.count = 0;
    for (let k = 0; k < count; k += 2) {
      // With each update's added term before its removed one, every partial sum is definite, and so no pivot is zero.
      this.place(vectors[k + 1], vectors[k], barrier, columns[k], columns[k + 1]);
      this.factors.solveLowerPair(columns[k], columns[k + 1]);
      this.addRow(signs[k + 1]);
      this.addRow(signs[k]);
    }
  }

  /** Multiplies `vector` by I - Y C^-1 Y' D^-1. */
  apply(): void {
    const { vector, weights, rows, count } = this;
    if (count === 0) return;
    this.project(vector, count, weights);
    this.eliminate(weights);
    for (let k = 0; k < count; k++) weights[k] /= rows[k][k];
    for (let k = count - 1; k >= 0; k--) {
      for (let i = 0; i < k; i++) weights[i] -= rows[k][i] * weights[k];
      this.kernels.addScaled(vector.length, vector, -weights[k], this.columns[k], vector);
    }
  }

  private place(u: Float64Array, v: Float64Array, barrier: Float64Array, x: Float64Array, y: Float64Array): void {
    const { rank } = this.factors.pattern;
    x.fill(0);
    y.fill(0);
    for (let j = 0; j < u.length; j++) {
      if (barrier[j] === Infinity) continue;
      x[rank[j]] = u[j];
      y[rank[j]] = v[j];
    }
  }

  /** Extends the factors of C by the next column of Y. */
  private addRow(sign: number): void {
    const { rows, count: k } = this;
    const row = (rows[k] ??= new Float64Array(k + 1));
    this.project(this.columns[k], k + 1, row);
    this.eliminate(row);
    row[k] += sign;
    for (let i = 0; i < k; i++) {
      const multiplier = row[i] / rows[i][i];
      row[k] -= multiplier * row[i];
      row[i] = multiplier;
    }
    this.count++;
  }

  /** The leading elements of Y' D^-1 v. */
  private project(v: Float64Array, count: number, result: Float64Array): void {
    const { scaled, columns, kernels } = this;
    multiplyElements(v, this.factors.pivots, scaled);
    for (let k = 0; k < count; k++) result[k] = kernels.dot(scaled.length, columns[k], scaled);
  }

  /** Solves with the unit triangle so far. */
  private eliminate(v: Float64Array): void {
    for (let k = 1; k < this.count; k++) v[k] -= dot(k, this.rows[k], v);
  }
}
