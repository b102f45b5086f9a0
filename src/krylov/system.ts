// A preconditioned system A x = b in kernel memory, with the vectors and operations that both methods use.
import type { Arena, ArenaRequest } from '../kernels/arena.js';
import {
  HERMITIAN_KERNELS,
  type HermitianKernels,
  type Triangle,
  type TriangularFactor,
} from '../kernels/hermitian.js';
import type { Coordinates } from './coordinates.js';
import { factorEntries, loadPreconditioner, type Preconditioner } from './preconditioners.js';
import { isModerate, normalizingExponent, peakOf, shift } from './scaling.js';
import { loadMatrix } from './triangle.js';

/** With fewer entries than this, a whole solve takes less time than compiling the kernels. */
const SIMD_ENTRIES = 200;
/** b, x, r, p, q, the sweeps' workspace, and two for SYMMLQ. */
const VECTORS = 8;

export function arenaRequest({ n, count }: Coordinates, preconditioner: Preconditioner): ArenaRequest {
  const entries = count + factorEntries(preconditioner, count);
  return {
    reals: 2 * entries + (2 * VECTORS + 2) * n,
    integers: entries + count + 3 * n + 2,
    simd: count >= SIMD_ENTRIES,
  };
}

export class System {
  readonly n: number;
  readonly kernels: HermitianKernels;
  readonly matrix: Triangle;
  /** Jacobi's reciprocal diagonal, if that is the preconditioner. */
  readonly weights: Float64Array | undefined;
  readonly factor: TriangularFactor | undefined;
  readonly b: Float64Array;
  readonly x: Float64Array;
  /** The residual b - A x, after `refreshResidual`. */
  readonly r: Float64Array;
  /** A search direction, and its product with A. */
  readonly p: Float64Array;
  readonly q: Float64Array;
  /** Where the kernels leave the peaks of the residual and the solution. */
  readonly peaks: Float64Array;
  readonly matrixNorm: number;
  readonly rightNorm: number;
  /** b and r here are the caller's times 2 to this power, and x times 2 to the next. */
  readonly rightExponent: number;
  readonly solutionExponent: number;
  private readonly sweepWork: Float64Array;

  constructor(arena: Arena, entries: Coordinates, preconditioner: Preconditioner, b: Float64Array, x: Float64Array) {
    const n = (this.n = entries.n);
    this.kernels = arena.kernels(HERMITIAN_KERNELS);
    this.b = arena.reals(2 * n);
    this.x = arena.reals(2 * n);
    this.r = arena.reals(2 * n);
    this.p = arena.reals(2 * n);
    this.q = arena.reals(2 * n);
    this.peaks = arena.reals(2);

    const { matrix, norm, exponent: matrixExponent } = loadMatrix(arena, entries, this.q);
    this.matrix = matrix;
    this.matrixNorm = norm;
    const { weights, factor } = loadPreconditioner(arena, preconditioner, entries, matrix, 2 ** matrixExponent);
    this.weights = weights;
    this.factor = factor;
    this.sweepWork = arena.reals(this.factor ? 2 * n : 0);

    this.b.set(b.subarray(0, 2 * n));
    const unscaled = this.norm(this.b);
    this.rightExponent = isModerate(unscaled) ? 0 : normalizingExponent(peakOf(this.b));
    shift(this.b, this.rightExponent);
    this.rightNorm = this.rightExponent === 0 ? unscaled : this.norm(this.b);
    this.solutionExponent = this.rightExponent - matrixExponent;
    // With b = 0 no iterate but zero itself need ever pass the relative test.
    if (this.rightNorm > 0) this.x.set(x.subarray(0, 2 * n));
    shift(this.x, this.solutionExponent);
  }

  /** The largest modulus. */
  norm(vector: Float64Array): number {
    return this.kernels.largestModulus(this.n, vector, 0, vector);
  }

  /** Where `precondition` leaves M^-1 r. */
  preconditioned(r: Float64Array): Float64Array {
    return this.weights || this.factor ? this.q : r;
  }

  /** Solves M z = r and returns r^H z, given r^H r. */
  precondition(r: Float64Array, squares: number): number {
    if (this.factor) return this.kernels.sweep(this.factor, r, this.sweepWork, this.q);
    return this.weights ? this.kernels.scale(this.n, this.weights, r, this.q) : squares;
  }

  /** r = b - A x, from the matrix itself; p and q are lost. Returns r^H r. */
  refreshResidual(): number {
    const { n, kernels, p, q } = this;
    kernels.multiply(this.matrix, this.x, 0, p, q);
    return kernels.combine(n, 1, this.b, -1, q, 0, this.r, this.peaks);
  }
}
