import { expect, test } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { VECTOR_KERNELS } from '../../../src/kernels/vector.js';
import { randomVector, seededRandom } from '../../random.js';

function results(n: number, simd: boolean) {
  return withArena({ reals: 3 * n, simd }, (arena) => {
    expect(arena.simd).toBe(simd);
    const random = seededRandom(n);
    const [x, y, z] = [0, 1, 2].map(() => arena.reals(n));
    for (const vector of [x, y, z]) vector.set(randomVector(n, random));
    const kernels = arena.kernels(VECTOR_KERNELS);
    const plainDot = x.reduce((sum, value, i) => sum + value * y[i], 0);
    const dot = kernels.dot(n, x, y);
    expect(dot).toBeCloseTo(plainDot, 12);
    kernels.addScaled(n, x, 0.3, y, z);
    return [dot, kernels.updateAndDot(n, x, -0.9, y, z), kernels.updateAndDot(n, y, 2, z, y), ...x, ...y, ...z];
  });
}

test.each([0, 1, 2, 3, 4, 5, 7, 8, 33, 1002])('the twin and the SIMD kernels give the same bits for n = %i', (n) => {
  expect(results(n, true)).toEqual(results(n, false));
});
