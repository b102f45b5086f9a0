import { expect, test } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { HERMITIAN_KERNELS } from '../../../src/kernels/hermitian.js';
import { loadMatrix } from '../../../src/krylov/triangle.js';
import { distance, product, randomMatrix } from '../../hermitian.js';
import { randomVector, seededRandom } from '../../random.js';

function results(n: number, simd: boolean) {
  const matrix = randomMatrix(n, n);
  const entries = { n, count: matrix.nnz, values: matrix.a, rows: matrix.irow, columns: matrix.icol, base: 1 };
  return withArena({ reals: 2 * matrix.nnz + 12 * n, integers: 2 * matrix.nnz + 3 * n, simd }, (arena) => {
    expect(arena.simd).toBe(simd);
    const kernels = arena.kernels(HERMITIAN_KERNELS);
    const { matrix: triangle, norm } = loadMatrix(arena, entries, arena.reals(n));
    const order = arena.integers(n);
    order.forEach((_, i) => (order[i] = i));
    const random = seededRandom(n);
    const [p, q, r, x, peaks] = [2 * n, 2 * n, 2 * n, 2 * n, 2].map((length) => arena.reals(length));
    for (const vector of [p, q, r, x]) vector.set(randomVector(2 * n, random));

    const record: number[] = [];
    const note = (result: number) => record.push(result, ...p, ...q, ...r, ...x, ...peaks);
    note(kernels.multiply(triangle, q, 0.3, p, q));
    expect(distance(q, product(matrix, p))).toBeLessThan(1e-13);
    expect(record[0]).toBeCloseTo(
      p.reduce((sum, value, k) => sum + value * q[k], 0),
      10,
    );
    note(kernels.step(n, 0.7, p, q, x, r, peaks));
    note(kernels.stepAndScale(n, -0.2, p, q, x, r, triangle.diagonal, peaks));
    note(kernels.scale(n, triangle.diagonal, x, p));
    note(kernels.combine(n, 1.1, p, -0.4, q, 0.9, r, peaks));
    note(kernels.reflect(n, 0.6, -0.8, 1.3, p, q, 0.5, x, 0.1));
    note(kernels.sweep({ ...triangle, order }, r, p, q));
    return [...record, norm, kernels.largestSum(n, r), kernels.largestModulus(n, x, 0.3, q)];
  });
}

test.each([1, 2, 3, 8, 33, 200])('the twin and the SIMD kernels give the same bits for n = %i', (n) => {
  expect(results(n, true)).toEqual(results(n, false));
});
