import { expect, test } from 'vitest';
import { Lanczos } from '../../../src/dense/largest-eigenvalue.js';
import { paddedOrder } from '../../../src/dense/panels.js';
import { withArena } from '../../../src/kernels/arena.js';
import { inPanels, tabulate, type Rows } from './matrices.js';

function largest(a: Rows): number {
  const n = paddedOrder(a.length);
  return withArena({ reals: n * n + 1000, simd: true }, (arena) =>
    new Lanczos(n, arena).largestEigenvalue(n, a.length, inPanels(arena, a, n, n), 0, 1e-10),
  );
}

test.each([2, 7, 50])('the second difference matrix of order %i', (n) => {
  const a = tabulate(n, n, (i, j) => [2, -1][Math.abs(i - j)] ?? 0);
  expect(largest(a)).toBeCloseTo(2 + 2 * Math.cos(Math.PI / (n + 1)), 8);
});

test('a multiple of the identity, where the process ends after one step', () => {
  expect(largest(tabulate(9, 9, (i, j) => (i === j ? 3 : 0)))).toBeCloseTo(3, 13);
});
