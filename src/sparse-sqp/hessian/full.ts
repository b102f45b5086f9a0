// BFGS on a dense matrix.
import { requireMemory } from '../../allocation.js';
import { dot } from '../../kernels/vector.js';
import type { Hessian } from './hessian.js';

export class FullHessian implements Hessian {
  readonly size: number;
  readonly definite = true;
  readonly capacity = Infinity;
  updates = 0;
  private readonly rows: Float64Array[];
  private readonly product: Float64Array;

  constructor(size: number) {
    requireMemory(8 * size * size);
    const elements = new Float64Array(size * size);
    this.size = size;
    this.rows = Array.from({ length: size }, (_, i) => elements.subarray(i * size, (i + 1) * size));
    this.product = new Float64Array(size);
    this.forget();
  }

  multiply(v: Float64Array, product: Float64Array): void {
    for (let i = 0; i < this.size; i++) product[i] = dot(this.size, this.rows[i], v);
  }

  update(s: Float64Array, y: Float64Array): void {
    const { size, product } = this;
    this.multiply(s, product);
    const added = 1 / dot(size, s, y);
    const removed = 1 / dot(size, s, product);
    for (let i = 0; i < size; i++) {
      const row = this.rows[i];
      // The brackets keep the matrix symmetric to the bit.
      for (let j = 0; j < size; j++) row[j] = row[j] - removed * (product[i] * product[j]) + added * (y[i] * y[j]);
    }
    this.updates++;
  }

  scale(factor: number): void {
    for (const row of this.rows) for (let j = 0; j < row.length; j++) row[j] *= factor;
  }

  keepDiagonal(): void {
    this.setDiagonal((element) => (element > 0 && element < Infinity ? element : 1));
  }

  forget(): void {
    this.setDiagonal(() => 1);
  }

  release(): void {}

  private setDiagonal(replace: (element: number) => number): void {
    this.rows.forEach((row, i) => {
      const element = replace(row[i]);
      row.fill(0);
      row[i] = element;
    });
    this.updates = 0;
  }
}
