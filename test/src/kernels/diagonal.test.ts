import { expect, test } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { DIAGONAL_KERNELS } from '../../../src/kernels/diagonal.js';
import { randomVector, seededRandom } from '../../random.js';

function results(n: number, simd: boolean) {
  return withArena({ reals: 5 * n + 3, simd }, (arena) => {
    const random = seededRandom(n);
    const [after, before, s, d, y] = [0, 1, 2, 3, 4].map(() => arena.reals(n));
    const sums = arena.reals(3);
    for (const vector of [after, before, s]) vector.set(randomVector(n, random));
    d.set(randomVector(n, random).map(Math.exp));
    const kernels = arena.kernels(DIAGONAL_KERNELS);
    kernels.formPair(n, after, before, s, d, y, sums);
    expect(sums[1]).toBeCloseTo(
      y.reduce((sum, value, i) => sum + value ** 2 / d[i], 0),
      10,
    );
    kernels.updateDiagonal(n, d, 1.5, s, 1 / sums[2], y, 0.7, 1e-8);
    return [kernels.precondition(n, after, 0.3, y, d), ...sums, ...d, ...after];
  });
}

test.each([1, 2, 3, 8, 101])('the twin and the SIMD kernels give the same bits for n = %i', (n) => {
  expect(results(n, true)).toEqual(results(n, false));
});
