// Limited-memory BFGS: H = D + the sum of sign_k u_k u_k', where an update adds Hs / sqrt(s'Hs) and y / sqrt(s'y).
// D improves with every step, and the updates in hand are then made again on the new D.
import { Arena } from '../../kernels/arena.js';
import { VECTOR_KERNELS, dot, type VectorKernels } from '../../kernels/vector.js';
import { multiplyElements, scale } from '../../vectors.js';
import type { Coupling } from './coupling.js';
import { DiagonalModel } from './diagonal.js';
import type { Hessian, HessianStructure } from './hessian.js';

/** Vectors shorter than this do not repay the start of a kernel. */
const SIMD_SIZE = 100;
/** Making the updates again costs the square of their number, so past this many D stays as it is. */
const MOST_REMADE = 30;
/** Whatever number of updates is asked for, there are at most this many, in about this many elements a vector set. */
const MOST_UPDATES = 1000;
const MOST_ELEMENTS = 2 ** 23;
/** Where the coupling accounts for nearly all the curvature along a step, D is fitted to this share of it. */
const LEAST_SHARE = 0.05;

export class LimitedHessian implements Hessian {
  readonly size: number;
  readonly definite = true;
  readonly capacity: number;
  readonly structure: HessianStructure;
  private readonly model: DiagonalModel;
  /** The s of each update. */
  private readonly steps: Float64Array[] = [];
  private readonly arena: Arena;
  private readonly kernels: VectorKernels;
  private readonly argument: Float64Array;
  private readonly sum: Float64Array;

  /** The `coupling` is added to D, and its owner renews it before each update. The caller must `release` it. */
  constructor(size: number, updates: number, coupling?: Coupling) {
    this.size = size;
    this.capacity = Math.min(updates, MOST_UPDATES, Math.max(MOST_REMADE, Math.floor(MOST_ELEMENTS / size)));
    this.structure = { diagonal: new Float64Array(size).fill(1), coupling, count: 0, vectors: [], signs: [] };
    this.model = new DiagonalModel(size);
    const arrays = 3 * this.capacity + 2;
    this.arena = new Arena({ reals: arrays * size, arrays, simd: size >= SIMD_SIZE });
    this.kernels = this.arena.kernels(VECTOR_KERNELS);
    this.argument = this.arena.reals(size);
    this.sum = this.arena.reals(size);
  }

  get updates(): number {
    return this.structure.count / 2;
  }

  multiply(v: Float64Array, product: Float64Array): void {
    this.argument.set(v);
    this.multiplyFirst(this.structure.count, this.argument, this.sum);
    product.set(this.sum);
  }

  update(s: Float64Array, y: Float64Array): void {
    const { size, structure, updates: last } = this;
    const remake = last < MOST_REMADE;
    this.model.learn(s, this.unexplained(s, y));
    if (remake) this.model.estimate(structure.diagonal);
    if (last === this.capacity) return;
    if (last === this.steps.length) {
      this.steps.push(this.arena.reals(size));
      structure.vectors.push(this.arena.reals(size), this.arena.reals(size));
      structure.signs.push(-1, 1);
    }
    this.steps[last].set(s);
    structure.vectors[2 * last + 1].set(y);
    scale(structure.vectors[2 * last + 1], 1 / Math.sqrt(dot(size, s, y)));
    structure.count += 2;
    for (let k = remake ? 0 : last; k <= last; k++) {
      const removed = structure.vectors[2 * k];
      this.multiplyFirst(2 * k, this.steps[k], removed);
      const curvature = this.kernels.dot(size, this.steps[k], removed);
      scale(removed, curvature > 0 ? 1 / Math.sqrt(curvature) : 0);
    }
  }

  scale(factor: number): void {
    const { diagonal, coupling, count, vectors } = this.structure;
    this.model.scale(factor);
    scale(diagonal, factor);
    if (coupling && !coupling.empty) scale(coupling.value, factor);
    for (let k = 0; k < count; k++) scale(vectors[k], Math.sqrt(factor));
  }

  keepDiagonal(): void {
    this.model.estimate(this.structure.diagonal);
    this.structure.count = 0;
  }

  forget(): void {
    this.model.forget();
    this.structure.coupling?.clear();
    this.keepDiagonal();
  }

  release(): void {
    this.arena.release();
  }

  /** What the coupling leaves of y, for D to account for. */
  private unexplained(s: Float64Array, y: Float64Array): Float64Array {
    const { size, sum: rest } = this;
    const { coupling, diagonal } = this.structure;
    if (!coupling || coupling.empty) return y;
    rest.set(y);
    coupling.addProduct(-1, s, rest);
    const whole = dot(size, s, y);
    if (dot(size, s, rest) > LEAST_SHARE * whole) return rest;
    multiplyElements(diagonal, s, rest);
    scale(rest, Math.min(1, (LEAST_SHARE * whole) / dot(size, s, rest)));
    return rest;
  }

  /** The product with D, the coupling and the first `count` terms. Both vectors belong to the arena. */
  private multiplyFirst(count: number, v: Float64Array, product: Float64Array): void {
    const { size, kernels } = this;
    const { diagonal, vectors, signs } = this.structure;
    multiplyElements(diagonal, v, product);
    this.structure.coupling?.addProduct(1, v, product);
    for (let k = 0; k < count; k++) {
      kernels.addScaled(size, product, signs[k] * kernels.dot(size, vectors[k], v), vectors[k], product);
    }
  }
}
