import fc from 'fast-check';
import { expect, it } from 'vitest';
import { diagonal } from '../../../src/dense-qp/vectors.js';
import { addRankOne, addRows, boundDiagonal, setDiagonal } from '../../../src/dense-sqp/factor.js';
import { memoryNeeded } from '../../../src/dense-sqp/state.js';
import { randomVector, seededRandom } from '../../random.js';

function factorOf(n: number, element: (j: number) => number) {
  const factor = {
    values: new Float64Array(n * (n + 2)),
    rowStride: n + 2,
    columnStride: 1 as const,
    order: new Int32Array(n),
  };
  setDiagonal(factor, element);
  const rows = () => Array.from({ length: n }, (_, i) => [...factor.values.subarray(i * (n + 2), i * (n + 2) + n)]);
  return { factor, rows };
}

const gram = (rows: number[][]) =>
  rows[0].flatMap((_, i) => rows[0].map((_, j) => rows.reduce((sum, row) => sum + row[i] * row[j], 0)));

it("keeps R'R right through a random sequence of updates", () => {
  const property = fc.property(fc.nat(), fc.integer({ min: 1, max: 7 }), fc.array(fc.boolean()), (seed, n, kinds) => {
    const random = seededRandom(seed);
    const sparse = () => randomVector(n, random).map((value) => (Math.abs(value) < 0.3 ? 0 : value));
    const { factor, rows } = factorOf(n, (j) => j + 1);
    for (const rankOne of kinds) {
      const [u, v] = [sparse(), sparse()];
      const expected = gram(
        rankOne ? rows().map((row, i) => row.map((value, j) => value + u[i] * v[j])) : [...rows(), [...u]],
      );
      if (rankOne) addRankOne(factor, u, v);
      else addRows(factor, 1, (_, k) => u[k]);
      expect(gram(rows())).toEqual(expected.map((value) => expect.closeTo(value, 10)));
      expect(
        rows()
          .flatMap((row, i) => row.slice(0, i))
          .some(Boolean),
      ).toBe(false);
    }
  });
  fc.assert(property, { seed: 1 });
});

it.each([0, 5, 127, 300])('adds %i rows at once', (count) => {
  const random = seededRandom(count);
  const { factor, rows } = factorOf(14, (j) => j + 1);
  const added = Array.from({ length: count }, () => [...randomVector(14, random)]);
  const expected = gram([...rows(), ...added]);
  addRows(factor, count, (i, k) => added[i][k]);
  expect(gram(rows())).toEqual(expected.map((value) => expect.closeTo(value, 10)));
});

it('bounds the ratio of the diagonal elements, for the sizes of the variables', () => {
  const { factor } = factorOf(3, (j) => [-8, 0, 1e-9][j]);
  const sizes = Float64Array.of(1, 1, 1e9);
  expect([boundDiagonal(factor, sizes, 16), boundDiagonal(factor, sizes, 16)]).toEqual([true, false]);
  expect([...diagonal(3, factor.values, factor.rowStride)]).toEqual([-8, 0.5, 1e-9]);
});

it('fits in the least workspace of reverse communication', () => {
  for (const n of [1, 2, 50]) {
    for (const [count, m] of [
      [0, 0],
      [1, 0],
      [99, 0],
      [0, 1],
      [0, 99],
      [7, 7],
    ]) {
      const needed = memoryNeeded({ n, linear: { count, values: new Float64Array(0), ld: 1 }, nonlinearCount: m });
      expect(needed.reals).toBeLessThanOrEqual(
        21 * n + 11 * count + (count + m > 0 ? 2 * n * n : 0) + (m > 0 ? (2 * n + 22) * m + 1 : 2),
      );
      expect(needed.integers).toBeLessThanOrEqual(3 * n + count + 2 * m);
    }
  }
});
