import fc from 'fast-check';
import { expect, test } from 'vitest';
import { withArena } from '../../../src/kernels/arena.js';
import { cliqueGraph } from '../../../src/sdp/clique-graph.js';
import { analyseCholesky, patternSlot } from '../../../src/sparse/cholesky-pattern.js';
import { SparseCholesky } from '../../../src/sparse/cholesky.js';
import { minimumDegreeOrder } from '../../../src/sparse/minimum-degree.js';
import { randomVector, seededRandom } from '../../random.js';

const graphOf = (n: number, edges: number[][]) => cliqueGraph(n, edges, Infinity)!;
const patternOf = (n: number, edges: number[][]) => analyseCholesky(graphOf(n, edges), Infinity)!;

function grid(side: number): number[][] {
  return Array.from({ length: side * side }, (_, v) => [
    ...((v + 1) % side ? [[v, v + 1]] : []),
    ...(v + side < side * side ? [[v, v + side]] : []),
  ]).flat();
}

const graphs = fc.integer({ min: 1, max: 60 }).chain((n) => {
  const edge = fc.tuple(fc.nat(n - 1), fc.nat(n - 1));
  return fc.tuple(
    fc.constant(n),
    fc.array(edge, { maxLength: 4 * n, size: 'max' }).map((edges) => edges.filter(([i, j]) => i !== j)),
  );
});

/** Solves with the graph's Laplacian plus `shift` I. Returns the largest residual, or undefined if it is not factored. */
function residual(n: number, edges: number[][], shift: number): number | undefined {
  const pattern = patternOf(n, edges);
  return withArena({ reals: 200_000, simd: true }, (arena) => {
    const cholesky = new SparseCholesky(pattern, arena);
    cholesky.pivots.fill(shift);
    for (const [i, j] of edges)
      for (const [a, b, value] of [
        [i, i, 1],
        [j, j, 1],
        [i, j, -1],
      ])
        cholesky.values[patternSlot(pattern, a, b)] += value;
    if (!cholesky.factor()) return undefined;
    const b = randomVector(n, seededRandom(n));
    const x = b.slice();
    cholesky.solve(x);
    const rest = b.map((value, i) => value - shift * x[i]);
    for (const [i, j] of edges) [rest[i], rest[j]] = [rest[i] - (x[i] - x[j]), rest[j] + (x[i] - x[j])];
    return Math.max(...rest.map(Math.abs));
  });
}

test('the order is a permutation, and the factorization solves the system', () => {
  const property = fc.property(graphs, ([n, edges]) => {
    expect([...minimumDegreeOrder(graphOf(n, edges)).sort()]).toEqual([...Array(n).keys()]);
    expect(residual(n, edges, 0.5)).toBeLessThan(1e-12);
    expect(residual(n, edges, -0.01)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  ['a tree', 3],
  ['a star, whose centre is crowded', 999],
])('%s has no fill', (_, branches) => {
  const edges = Array.from({ length: 999 }, (_, k) => [k + 1, Math.floor(k / branches)]);
  expect(patternOf(1000, edges).columnRows.length).toBe(999);
});

test('a grid has far less fill than its band, and ends in a dense tail', () => {
  const pattern = patternOf(2500, grid(50));
  expect(pattern.columnRows.length).toBeLessThan(0.3 * 2500 * 50);
  expect(pattern.size - pattern.tail).toBeGreaterThan(20);
  expect(residual(2500, grid(50), 0.01)).toBeLessThan(1e-11);
});

test('the analysis gives up past its limit', () => {
  expect(analyseCholesky(graphOf(400, grid(20)), 1000)).toBeUndefined();
});
