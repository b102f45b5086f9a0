import { describe, expect, test } from 'vitest';
import { withArena, type Arena } from '../../../src/kernels/arena.js';
import {
  ADDING,
  DENSE_KERNELS,
  FILL_LOWER,
  FILL_UPPER,
  LOWER_ONLY,
  TRANSPOSE,
  UPPER_A,
  UPPER_B,
  type DenseKernels,
} from '../../../src/kernels/dense.js';
import {
  distance,
  fromPanels,
  inPanels,
  positiveDefinite,
  randomMatrix,
  tabulate,
  times,
  transpose,
  type Rows,
} from '../dense/matrices.js';

/** Runs `work` with the SIMD kernels and with their twins, which must agree to the bit. */
function inBothForms<T>(work: (kernels: DenseKernels, arena: Arena) => T): T {
  const [simd, twin] = [true, false].map((simd) =>
    withArena({ reals: 40_000, simd }, (arena) => work(arena.kernels(DENSE_KERNELS), arena)),
  );
  expect(simd).toEqual(twin);
  return simd;
}

const upper = (a: Rows) => tabulate(a.length, a.length, (i, j) => (j >= i ? a[i][j] : 0));
const lower = (a: Rows) => transpose(upper(transpose(a)));

describe.each([4, 32, 76])('order %i', (n) => {
  const [a, b, s] = [randomMatrix(n, n, 1), randomMatrix(n, n, 2), positiveDefinite(n, 3)];

  test.each([0, LOWER_ONLY, UPPER_B, LOWER_ONLY | UPPER_A | UPPER_B, ADDING])('a product of shape %i', (shape) => {
    const [left, right] = [shape & UPPER_A ? upper(a) : a, shape & UPPER_B ? upper(b) : b];
    const product = inBothForms((kernels, arena) => {
      const c = inPanels(arena, s);
      kernels.multiply(n, n, inPanels(arena, left), inPanels(arena, right), 0.5, c, shape);
      return fromPanels(n, c);
    });
    const exact = times(left, transpose(right));
    const expected = tabulate(n, n, (i, j) =>
      shape & LOWER_ONLY && j > (i | 3) ? s[i][j] : exact[i][j] / 2 + (shape & ADDING ? s[i][j] : 0),
    );
    expect(distance(product, expected)).toBeLessThan(1e-12);
  });

  test('the Cholesky factor, its inverse and a solve', () => {
    const { factored, inverse, x } = inBothForms((kernels, arena) => {
      const [factor, inverse, x] = [inPanels(arena, s), arena.reals(n * n), arena.reals(n)];
      expect(kernels.factor(n, factor)).toBe(true);
      kernels.invertFactor(n, factor, inverse);
      x.set(a[0]);
      kernels.solve(n, factor, x);
      return { factored: fromPanels(n, factor), inverse: fromPanels(n, inverse), x: [...x] };
    });
    const factor = lower(tabulate(n, n, (i, j) => (i === j ? 1 / factored[i][j] : factored[i][j])));
    expect(distance(times(factor, transpose(factor)), s)).toBeLessThan(1e-12);
    expect(
      distance(
        times(factor, transpose(inverse)),
        tabulate(n, n, (i, j) => Number(i === j)),
      ),
    ).toBeLessThan(1e-13);
    expect(distance(times([x], s), [a[0]])).toBeLessThan(1e-13);
    expect(factored.map((row, i) => row.slice(i + 1))).toEqual(s.map((row, i) => row.slice(i + 1)));
  });

  test.each([-1, 0, NaN, Infinity])('a diagonal element of %d is refused wherever it is', (value) => {
    for (const k of [0, n / 2 + 1, n - 1]) {
      const spoilt = tabulate(n, n, (i, j) => (i === k && j === k ? value : s[i][j]));
      expect(inBothForms((kernels, arena) => kernels.factor(n, inPanels(arena, spoilt)))).toBe(false);
    }
  });

  test.each([FILL_UPPER, FILL_LOWER, TRANSPOSE])('reflection %i', (fill) => {
    const reflected = inBothForms((kernels, arena) => {
      const matrix = inPanels(arena, a);
      kernels.reflect(n, matrix, fill);
      return fromPanels(n, matrix);
    });
    expect(reflected).toEqual(tabulate(n, n, (i, j) => (fill & (j > i ? FILL_UPPER : FILL_LOWER) ? a[j][i] : a[i][j])));
  });

  test('a combination, in place', () => {
    const combined = inBothForms((kernels, arena) => {
      const matrix = inPanels(arena, a);
      kernels.combine(n, matrix, -0.3, inPanels(arena, s), matrix);
      return fromPanels(n, matrix);
    });
    expect(combined).toEqual(tabulate(n, n, (i, j) => a[i][j] + -0.3 * s[i][j]));
  });

  test('an inner product, a product with a vector, and clearing', () => {
    const t = positiveDefinite(n, 4);
    const { trace, y, cleared } = inBothForms((kernels, arena) => {
      const [matrix, x, y] = [inPanels(arena, a), arena.reals(n), arena.reals(n)];
      x.set(b[0]);
      kernels.addProduct(n, matrix, x, y);
      kernels.clearLower(n, matrix);
      return {
        trace: kernels.innerProduct(n, inPanels(arena, s), inPanels(arena, t), arena.reals(n / 4)),
        y: [...y],
        cleared: fromPanels(n, matrix),
      };
    });
    expect(trace).toBeCloseTo(
      times(s, t).reduce((sum, row, i) => sum + row[i], 0),
      7,
    );
    expect(distance([y], times([b[0]], transpose(a)))).toBeLessThan(1e-13);
    expect(cleared).toEqual(tabulate(n, n, (i, j) => (j > (i | 3) ? a[i][j] : 0)));
  });
});
