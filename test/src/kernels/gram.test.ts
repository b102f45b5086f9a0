import { expect, test } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { GRAM_KERNELS, GRAM_MARGIN } from '../../../src/kernels/gram.js';
import { seededRandom } from '../../random.js';

/** Checks the triangle against the formula, and returns it. */
function triangle(n: number, from: number, to: number, first: number, simd: boolean) {
  const ld = n + GRAM_MARGIN;
  return withArena({ reals: ld * ld + 5 * n, simd }, (arena) => {
    const [r, work, random] = [arena.reals(ld * ld), arena.reals(5 * n), seededRandom(n)];
    const before = r.map(() => (random() < 0.6 ? 0 : random() - 0.5));
    r.set(before);
    arena.kernels(GRAM_KERNELS).subtractGram(n, r, ld, from, to, first, work);
    const seen: number[] = [];
    for (let i = 0; i < n; i++) {
      for (let j = i; j < n; j++) {
        let expected = before[i * ld + j];
        for (let l = from; l < to && i >= to && j >= first; l++) expected -= before[l * ld + i] * before[l * ld + j];
        expect(r[i * ld + j]).toBeCloseTo(expected, 12);
        seen.push(r[i * ld + j]);
      }
    }
    return seen;
  });
}

test.each([
  [1, 0, 1, 0],
  [9, 0, 4, 0],
  [22, 3, 8, 13],
  [23, 0, 7, 22],
])('the twin and the SIMD kernel give the same bits for order %i', (n, from, to, first) => {
  expect(triangle(n, from, to, first, true)).toEqual(triangle(n, from, to, first, false));
});
