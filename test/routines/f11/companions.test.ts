import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  distance,
  entriesOf,
  fromEntries,
  product,
  randomMatrix,
  shuffled,
  type Entry,
  type Matrix,
} from '../../hermitian.js';
import { f11zpArguments, fortran, solveArguments } from './calls.js';

const SEEDED = { seed: 13, numRuns: 40 };
const orders = fc.integer({ min: 1, max: 50 });

function unsorted(n: number, entries: Entry[]) {
  const column = (i: number) => entries.map((entry) => entry[i]);
  return { n, nnz: entries.length, a: entries.flatMap((entry) => entry.slice(2)), irow: column(0), icol: column(1) };
}

test('f11xs multiplies, in place too', () => {
  const property = fc.property(orders, fc.nat(), (n, seed) => {
    const matrix = randomMatrix(n, seed);
    const args = solveArguments(matrix);
    const expected = product(matrix, args.b);
    expect(distance(fortran('f11xs', { ...args, x: args.b }).y, expected)).toBeLessThan(1e-13);
    expect(distance(fortran('f11xs', { ...args, x: args.b, y: args.b }).y, expected)).toBeLessThan(1e-13);
  });
  fc.assert(property, SEEDED);
});

test('f11jr inverts the SSOR matrix', () => {
  const property = fc.property(orders, fc.nat(), fc.constantFrom(0.3, 1, 1.8), (n, seed, omega) => {
    const matrix = randomMatrix(n, seed, 0.2);
    const { x, y, rdiag } = fortran('f11jr', solveArguments(matrix, { omega }));
    const inner = product(matrix, x, 0, omega).map((value, k) => (value * rdiag[k >> 1]) / (omega * (2 - omega)));
    expect(distance(product(matrix, inner, omega, 0), y)).toBeLessThan(1e-12);
  });
  fc.assert(property, SEEDED);
});

test('f11zp sorts any order, and finds where the rows start', () => {
  const property = fc.property(orders, fc.nat(), (n, seed) => {
    const entries = entriesOf(randomMatrix(n, seed)).filter(([row]) => row !== 3);
    const mixed = Array.from(shuffled(entries.length, seed), (k) => entries[k - 1]);
    const result = fortran('f11zp', f11zpArguments(unsorted(n, mixed)));
    expect(entriesOf(result as Matrix)).toEqual(entriesOf(fromEntries(n, entries)));
    expect([...result.istr]).toEqual(
      Array.from({ length: n + 1 }, (_, i) => 1 + entries.filter(([row]) => row <= i).length),
    );
  });
  fc.assert(property, SEEDED);
});

// prettier-ignore
test.each([
  ['R', 'K', [[1, 1, 0, 0], [2, 1, 1, 2], [2, 2, 5, 0]]],
  ['R', 'R', [[2, 1, 1, 2], [2, 2, 5, 0]]],
  ['S', 'K', [[1, 1, 0, 0], [2, 1, 0, 0], [2, 2, 12, 0]]],
  ['S', 'R', [[2, 2, 12, 0]]],
])('f11zp with dup %s and zer %s', (dup, zer, expected) => {
  const entries: Entry[] = [[2, 2, 5, 0], [2, 1, 1, 2], [1, 1, 0, 0], [2, 1, -1, -2], [2, 2, 7, 0]];
  const result = fortran('f11zp', f11zpArguments(unsorted(2, entries), { dup, zer }));
  expect(entriesOf(result as Matrix).slice(0, result.nnz.value)).toEqual(expected);
});
