import { expect, test } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { ROTATION_KERNELS, hypot } from '../../../src/kernels/rotations.js';
import { randomVector, seededRandom } from '../../random.js';

const range = (n: number) => Array.from({ length: n }, (_, i) => i);
const sum = (n: number, term: (i: number) => number) => range(n).reduce((total, i) => total + term(i), 0);
const near = (values: number[]) => values.map((value) => expect.closeTo(value, 9));

/** Checks every kernel against its formula, and returns all that they computed. */
function results(n: number, simd: boolean) {
  const ld = n + 1;
  return withArena({ reals: 2 * n * ld + 2 * n + 3, simd }, (arena) => {
    const kernels = arena.kernels(ROTATION_KERNELS);
    const random = seededRandom(n);
    const [a, r, x, y] = [n * ld + 3, n * ld, n, n].map((length) => arena.reals(length));
    for (const array of [a, r, x]) array.set(randomVector(array.length, random));
    if (n > 2) x[1] = 0;
    for (const i of range(n)) r.fill(NaN, i * ld, i * ld + i)[i * ld + i] += n + 1;
    const entry = (i: number, j: number) => a[3 + i * ld + j];
    const upper = (i: number, j: number) => (j < i ? 0 : r[i * ld + j]);
    const seen: number[] = [];
    const holds = (actual: ArrayLike<number>, expected: number[]) => {
      expect(Array.from(actual)).toEqual(near(expected));
      seen.push(...Array.from(actual));
    };
    const product = (matrix: typeof entry) => range(n).map((i) => sum(n, (j) => matrix(i, j) * x[j]));

    kernels.multiplyRows(n, n, a, 3, ld, x, y);
    holds(y, product(entry));
    kernels.combineRows(n, n, a, 3, ld, x, y);
    holds(
      y,
      product((i, j) => entry(j, i)),
    );
    y.set(x);
    kernels.multiplyUpper(n, r, ld, y);
    holds(y, product(upper));
    kernels.solveUpper(n, r, ld, y);
    holds(y, [...x]);
    kernels.multiplyUpperTransposed(n, r, ld, y);
    holds(
      y,
      product((i, j) => upper(j, i)),
    );
    kernels.solveUpperTransposed(n, r, ld, y);
    holds(y, [...x]);

    const reflected = product(entry).flatMap((weight, i) => range(n).map((j) => entry(i, j) - weight * x[j]));
    kernels.reflectRows(n, n, a, 3, ld, x);
    holds(
      range(n).flatMap((i) => range(n).map((j) => entry(i, j))),
      reflected,
    );

    for (const k of range(Math.max(0, n - 1))) {
      const lengthOfProduct = () => Math.hypot(...product(upper));
      const before = lengthOfProduct();
      kernels.rotateTriangle(n, r, ld, k, 0.6, -0.8);
      kernels.rotate(1, x, k, k + 1, 0.6, -0.8);
      holds([lengthOfProduct()], [before]);
      kernels.rotate(n, a, k * ld, (k + 1) * ld, 0.8, 0.6);
    }
    return [...seen, ...a, ...r];
  });
}

test.each([0, 1, 2, 3, 4, 5, 8, 11, 30])('the twin and the SIMD kernels give the same bits for n = %i', (n) => {
  expect(results(n, true)).toEqual(results(n, false));
});

test('hypot neither overflows nor underflows', () => {
  for (const scale of [0, 2 ** -600, 1, 2 ** 600]) expect(hypot(3 * scale, -4 * scale)).toBe(5 * scale);
});
