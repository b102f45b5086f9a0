import { Arena } from '../../../src/kernels/arena.js';
import { DENSE_KERNELS } from '../../../src/kernels/dense.js';
import { ROTATION_KERNELS } from '../../../src/kernels/rotations.js';
import { VECTOR_KERNELS } from '../../../src/kernels/vector.js';
import { randomVector, seededRandom } from '../../random.js';
import { inPanels, positiveDefinite } from '../../src/dense/matrices.js';
import type { Benchmark, Case, Run } from '../benchmark.js';

interface Kernel {
  readonly sizes: number[];
  readonly flops: (n: number) => number;
  /** The length of each of its arrays, of which it has at most three. */
  readonly length: (n: number) => number;
  readonly prepare: (n: number, arena: Arena, random: (length: number) => Float64Array) => Run;
}

const square = (n: number) => n * n;

const KERNELS: Record<string, Kernel> = {
  'inner product': {
    sizes: [100, 10_000, 1_000_000],
    flops: (n) => 2 * n,
    length: (n) => n,
    prepare(n, arena, random) {
      const [kernels, x, y] = [arena.kernels(VECTOR_KERNELS), random(n), random(n)];
      return () => kernels.dot(n, x, y);
    },
  },
  'matrix times vector': {
    sizes: [40, 100, 400],
    flops: (n) => 2 * n * n,
    length: square,
    prepare(n, arena, random) {
      const [kernels, a, x, y] = [arena.kernels(ROTATION_KERNELS), random(n * n), random(n), random(n)];
      return () => {
        kernels.multiplyRows(n, n, a, 0, n, x, y);
        return y[n - 1];
      };
    },
  },
  'matrix product': {
    sizes: [40, 100, 400],
    flops: (n) => 2 * n ** 3,
    length: square,
    prepare(n, arena, random) {
      const [kernels, a, b, c] = [arena.kernels(DENSE_KERNELS), random(n * n), random(n * n), random(n * n)];
      return () => {
        kernels.multiply(n, n, a, b, 1, c, 0);
        return c[n * n - 1];
      };
    },
  },
  'Cholesky factor': {
    sizes: [40, 100, 400],
    flops: (n) => n ** 3 / 3,
    length: square,
    prepare(n, arena, random) {
      const [kernels, a, factor] = [
        arena.kernels(DENSE_KERNELS),
        inPanels(arena, positiveDefinite(n, 1)),
        random(n * n),
      ];
      return () => {
        factor.set(a);
        return kernels.factor(n, factor) ? factor[n * n - 1] : NaN;
      };
    },
  },
};

function kernelCase(size: number, { flops, length, prepare }: Kernel): Case {
  const arenas = [true, false].map((simd) => new Arena({ reals: 3 * length(size), simd }));
  const [ours, twin] = arenas.map((arena) => {
    const source = seededRandom(size);
    return prepare(size, arena, (count) => {
      const vector = arena.reals(count);
      vector.set(randomVector(count, source));
      return vector;
    });
  });
  const release = () => arenas.forEach((arena) => arena.release());
  return { size, ours, peers: { twin }, flops: flops(size), tolerance: 0, release };
}

export const benchmark: Benchmark = {
  title: 'The SIMD kernels beside their JavaScript twins, on one thread',
  families: () =>
    Object.entries(KERNELS).map(([name, kernel]) => ({
      name,
      scales: kernel.sizes,
      make: (size) => kernelCase(size, kernel),
    })),
};
