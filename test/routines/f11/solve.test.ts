import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import {
  backwardError,
  distance,
  entriesOf,
  fromEntries,
  largestModulus,
  lattice,
  permuted,
  product,
  randomMatrix,
  shuffled,
  type Entry,
} from '../../hermitian.js';
import { solve } from './calls.js';

const SEEDED = { seed: 11, numRuns: 25 };
const orders = fc.integer({ min: 1, max: 70 });
const METHODS = ['CG', 'SYMMLQ'].flatMap((method) => [...'NJSC'].map((precon) => [method, precon]));

describe.each(METHODS)('%s with preconditioner %s', (method, precon) => {
  test('success means the documented test, and rnorm is the true residual', () => {
    const tolerances = fc.constantFrom(0, 1e-3, 1e-13);
    const property = fc.property(orders, fc.nat(), tolerances, (n, seed, tol) => {
      const matrix = randomMatrix(n, seed);
      const { ifail, b, x, rnorm } = solve(matrix, precon, { method, tol });
      expect(ifail).toBe(0);
      expect(backwardError(matrix, b, x)).toBeLessThanOrEqual((tol || 2 ** -26.5) + 1e-16);
      const r = product(matrix, x).map((value, k) => Math.abs(b[k] - value));
      expect(rnorm.value).toBeCloseTo(Math.max(...r.map((value, k) => value + r[k ^ 1])), 13);
    });
    fc.assert(property, SEEDED);
  });

  test('permuting the unknowns permutes the solution', () => {
    const property = fc.property(orders, fc.nat(), (n, seed) => {
      const [matrix, places] = [randomMatrix(n, seed), shuffled(n, seed)];
      const moved = (vector: Float64Array) => {
        const result = new Float64Array(2 * n);
        vector.forEach((value, k) => (result[2 * places[k >> 1] - 2 + (k % 2)] = value));
        return result;
      };
      const { b, x } = solve(matrix, precon, { method });
      expect(distance(solve(permuted(matrix, places), precon, { method, b: moved(b) }).x, moved(x))).toBeLessThan(1e-7);
    });
    fc.assert(property, SEEDED);
  });

  test.each([
    [1e200, 1],
    [1e-200, 1],
    [1, 1e250],
    [1, 1e-250],
    [1e-290, 1e-300],
    [1e25, 1e-25],
  ])('A times %d and b times %d scale the solution', (matrixScale, rightScale) => {
    const matrix = lattice(6);
    const { b, x } = solve(matrix, precon, { method });
    const scaledMatrix = { ...matrix, a: matrix.a.map((value) => value * matrixScale) };
    const scaled = solve(scaledMatrix, precon, { method, b: b.map((value: number) => value * rightScale) });
    expect(scaled.ifail).toBe(0);
    expect(
      distance(
        scaled.x.map((value: number) => value * (matrixScale / rightScale)),
        x,
      ),
    ).toBeLessThan(1e-7);
  });

  test.each([1e14, 1e100, 1e300])('a guess that is %d times too large still leads to the solution', (size) => {
    const matrix = lattice(5);
    const { x } = solve(matrix, precon, { method });
    const far = solve(matrix, precon, { method, x: x.map((_: number, k: number) => size * Math.sin(k)) });
    expect(far.ifail).toBe(0);
    expect(distance(far.x, x)).toBeLessThan(1e-7);
  });

  test('a start at the solution takes no iteration, and b = 0 gives x = 0', () => {
    const matrix = lattice(7);
    const { x } = solve(matrix, precon, { method });
    expect(solve(matrix, precon, { method, x: x.slice() })).toMatchObject({ ifail: 0, itn: { value: 0 }, x });
    const zero = solve(matrix, precon, { method, x, b: new Float64Array(98) });
    expect([zero.ifail, largestModulus(zero.x)]).toEqual([0, 0]);
  });

  test('the tightest tolerance is met', () => {
    const matrix = lattice(10);
    const { ifail, b, x } = solve(matrix, precon, { method, tol: 1e-30 });
    expect(ifail).toBe(0);
    expect(backwardError(matrix, b, x)).toBeLessThan(12 * 2 ** -53);
  });

  test('a run that is cut short returns an x from which to go on', () => {
    const matrix = lattice(12);
    const { ifail, itn, b, x } = solve(matrix, precon, { method, maxitn: 8 });
    expect([ifail, itn.value]).toEqual([5, 8]);
    expect(backwardError(matrix, b, x)).toBeLessThan(0.05);
    expect(solve(matrix, precon, { method, x }).ifail).toBe(0);
  });

  test('the SIMD kernels and their twins give the same bits', () => {
    for (const matrix of [lattice(15), randomMatrix(150, 3)]) {
      const run = () => solve(matrix, precon, { method });
      expect(withoutSimd(run)).toEqual(run());
    }
  });

  test('NaN anywhere in the data never gives success', () => {
    const property = fc.property(fc.constantFrom('a', 'b', 'x'), fc.nat(), (name, place) => {
      const clean = solve(lattice(9), precon, { method });
      const spoilt = clean[name];
      spoilt[place % (name === 'a' ? 2 * clean.nnz : 2 * clean.n)] = NaN;
      expect(solve(lattice(9), precon, { method, [name]: spoilt }).ifail).not.toBe(0);
    });
    fc.assert(property, SEEDED);
  });
});

test('SYMMLQ solves indefinite systems', () => {
  const property = fc.property(orders, fc.nat(), fc.constantFrom('N', 'C'), (n, seed, precon) => {
    const matrix = randomMatrix(n, seed, 0.5);
    const { ifail, b, x } = solve(matrix, precon, { method: 'SYMMLQ' });
    expect(ifail).toBe(0);
    expect(backwardError(matrix, b, x)).toBeLessThanOrEqual(1e-10);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

test('SYMMLQ passes through singular tridiagonals, on a matrix with no diagonal', () => {
  const path = fromEntries(
    8,
    Array.from({ length: 7 }, (_, i): Entry => [i + 2, i + 1, 0, 1]),
  );
  const b = new Float64Array(16).fill(1, 0, 1);
  const { ifail, x, rdiag } = solve(path, 'N', { method: 'SYMMLQ', b });
  expect(ifail).toBe(0);
  expect(distance(product(path, x), b)).toBeLessThan(1e-12);
  expect(rdiag).toEqual(new Float64Array(8));
});

test('a singular system that is consistent is solved', () => {
  const ring = Array.from({ length: 30 }, (_, i): Entry[] => [
    [i + 1, i + 1, 2, 0],
    i > 0 ? [i + 1, i, -1, 0] : [30, 1, -1, 0],
  ]);
  const matrix = fromEntries(30, ring.flat());
  const b = product(
    matrix,
    Array.from({ length: 60 }, (_, k) => Math.sin(k * k)),
  );
  for (const [method, precon] of METHODS) expect(solve(matrix, precon, { method, b }).ifail).toBe(0);
});

test('each preconditioner, and a good omega, save iterations', () => {
  const scale = (i: number) => 1 + (i % 7);
  const entries = entriesOf(lattice(20, 0, 0.05)).map(([i, j, re, im]): Entry => [
    i,
    j,
    re * scale(i) * scale(j),
    im * scale(i) * scale(j),
  ]);
  const count = (precon: string, omega = 1) => solve(fromEntries(400, entries), precon, { omega }).itn.value;
  const counts = [count('N'), count('J'), count('S'), count('S', 1.6)];
  for (let i = 1; i < counts.length; i++) expect(counts[i]).toBeLessThan(counts[i - 1]);
  expect(count('C')).toBeLessThan(count('J'));
});

test('the sweeps are right across the windows in which their rows are reordered', () => {
  const n = 9000;
  const band = Array.from({ length: n }, (_, i): Entry[] => [
    [i + 1, i + 1, 3, 0],
    ...(i >= 50 ? [[i + 1, i - 49, 1, 1] as Entry] : []),
  ]);
  // The band has no fill, so the factor is exact.
  expect(solve(fromEntries(n, band.flat()), 'C')).toMatchObject({ ifail: 0, itn: { value: 1 } });
});

test('a long run of solves and failures leaves the answers as they were', () => {
  const matrix = lattice(9);
  const first = solve(matrix, 'S').x;
  for (let run = 0; run < 200; run++) solve(randomMatrix(60, run, 0.2), 'NJSC'[run % 4], { maxitn: 1 + run });
  expect(solve(matrix, 'S').x).toEqual(first);
});
