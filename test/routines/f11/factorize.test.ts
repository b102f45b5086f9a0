import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  distance,
  entriesOf,
  fromEntries,
  lattice,
  permuted,
  product,
  randomMatrix,
  shuffled,
  type Entry,
  type Matrix,
} from '../../hermitian.js';
import { factorized, fortran, solveArguments, type Named } from './calls.js';

const SEEDED = { seed: 12, numRuns: 150 };
const orders = fc.integer({ min: 1, max: 40 });

function factorEntries(result: Named): Entry[] {
  return entriesOf(result as Matrix).slice(result.nnz, result.nnz + result.nnzc.value);
}

interface Element {
  re: number;
  im: number;
  level: number;
}

/** The document's rules on a full matrix, with the pivots in order. Also tells whether each was Markowitz's choice. */
function denseFactor(matrix: Matrix, { lfill, dtol, mic, dscale }: Named) {
  const { n } = matrix;
  const a = Array.from({ length: n }, () => new Array<Element | undefined>(n));
  for (const [i, j, re, im] of entriesOf(matrix))
    a[i - 1][j - 1] = { re: i === j ? re * (1 + dscale) : re, im, level: 0 };
  const original = a.map((row, i) => row[i]!.re);
  const entries: Entry[] = [];
  let markowitz = true;
  for (let p = 0; p < n; p++) {
    const degree = (i: number) => a.filter((_, j) => j >= p && a[Math.max(i, j)][Math.min(i, j)]).length;
    const d = a[p][p]!.re;
    for (let i = p + 1; i < n; i++) markowitz &&= (degree(i) - degree(p) || d + 1e-9 - a[i][i]!.re) > 0;
    entries.push([p + 1, p + 1, 1 / d, 0]);
    for (let i = p + 1; i < n; i++) {
      const u = a[i][p];
      if (u) entries.push([i + 1, p + 1, u.re / d, u.im / d]);
      for (let j = p + 1; u && j <= i; j++) {
        const [v, old] = [a[j][p], a[i][j]];
        if (!v) continue;
        const [re, im] = [-(u.re * v.re + u.im * v.im) / d, -(u.im * v.re - u.re * v.im) / d];
        const level = Math.max(u.level, v.level) + 1;
        const kept = lfill >= 0 ? level <= lfill : Math.hypot(re, im) >= dtol * Math.sqrt(original[i] * original[j]);
        if (old) a[i][j] = { re: old.re + re, im: old.im + im, level: Math.min(old.level, level) };
        else if (kept) a[i][j] = { re, im, level };
        else if (mic === 'M') for (const k of [i, j]) a[k][k]!.re += re;
      }
    }
  }
  return { factor: fromEntries(n, entries), markowitz };
}

test('the factor is that of plain elimination, for every choice of the arguments', () => {
  const choices = fc.record({
    lfill: fc.constantFrom(-1, 0, 1, 2, 99),
    dtol: fc.constantFrom(0, 1e-3, 0.03),
    mic: fc.constantFrom('M', 'N'),
    dscale: fc.constantFrom(0, 0.2),
    pstrat: fc.constantFrom('N', 'M', 'U'),
  });
  const property = fc.property(orders, fc.nat(), choices, (n, seed, choice) => {
    const matrix = randomMatrix(n, seed);
    const result = factorized(matrix, { ...choice, ipiv: shuffled(n, seed), la: n * (n + 1) });
    const { ifail, npivm, ipiv, istr, nnz } = result;
    expect([ifail, npivm.value]).toEqual([0, 0]);
    expect(entriesOf(result as Matrix).slice(0, nnz)).toEqual(entriesOf(matrix));
    const stages = Array.from({ length: n }, (_, i) => ipiv.indexOf(i + 1) + 1);
    const { factor, markowitz } = denseFactor(permuted(matrix, stages), choice);
    const computed = factorEntries(result);
    expect(computed.map(([i, j]) => [i, j])).toEqual(entriesOf(factor).map(([i, j]) => [i, j]));
    expect(
      distance(
        computed.flatMap((entry) => entry.slice(2)),
        factor.a,
      ),
    ).toBeLessThan(1e-12);
    expect([...istr]).toEqual(Array.from(istr, (_, i) => nnz + 1 + factor.irow.filter((row) => row <= i).length));
    if (choice.pstrat === 'M') expect(markowitz).toBe(true);
    else expect(ipiv).toEqual(choice.pstrat === 'U' ? shuffled(n, seed) : ipiv.toSorted());
  });
  fc.assert(property, SEEDED);
});

test('a complete factorization and f11jp solve the system directly', () => {
  const matrix = lattice(14);
  const { ifail, x, y } = fortran('f11jp', solveArguments(factorized(matrix, { lfill: -1, pstrat: 'M' })));
  expect(ifail).toBe(0);
  expect(distance(product(matrix, x), y)).toBeLessThan(1e-12);
});

test('the modified factorization of a real matrix keeps its row sums', () => {
  const matrix = lattice(10, 0.01, 0);
  const ones = Float64Array.from({ length: 200 }, (_, k) => 1 - (k % 2));
  const solution = (mic: string) =>
    fortran('f11jp', solveArguments(factorized(matrix, { mic }), { y: product(matrix, ones) })).x;
  expect(distance(solution('M'), ones)).toBeLessThan(1e-12);
  expect(distance(solution('N'), ones)).toBeGreaterThan(0.1);
});

test('a breakdown is repaired and counted, and dscale avoids it', () => {
  // Kershaw's matrix is positive definite, but its last pivot without fill is negative.
  const below: Entry[] = [
    [2, 1, -2, 0],
    [3, 2, -2, 0],
    [4, 3, -2, 0],
    [4, 1, 2, 0],
  ];
  const kershaw = fromEntries(4, [...below, ...[1, 2, 3, 4].map((i): Entry => [i, i, 3, 0])]);
  expect(factorized(kershaw).npivm.value).toBe(1);
  expect(fortran('f11jq', solveArguments(factorized(kershaw))).ifail).toBe(0);
  expect(factorized(kershaw, { dscale: 0.5 }).npivm.value).toBe(0);
  expect(factorized(kershaw, { lfill: 1 }).npivm.value).toBe(0);
});

test('the preconditioner is positive definite whatever the matrix', () => {
  const property = fc.property(
    orders,
    fc.nat(),
    fc.constantFrom(-1, 0, 1),
    fc.constantFrom('M', 'N'),
    (n, seed, lfill, mic) => {
      const entries = entriesOf(randomMatrix(n, seed, 0.5)).filter(([i, j]) => i !== j || i % 3 !== 0);
      const result = factorized(fromEntries(n, entries), { lfill, mic, pstrat: 'M', la: n * (n + 1) });
      expect(result.ifail).toBe(0);
      expect(factorEntries(result).filter(([i, j, re]) => i === j && re > 0)).toHaveLength(n);
    },
  );
  fc.assert(property, SEEDED);
});

test('la need be no larger than the two matrices', () => {
  const matrix = lattice(8);
  const la = matrix.nnz + factorized(matrix, { lfill: 2 }).nnzc.value;
  expect([la, la - 1].map((room) => factorized(matrix, { lfill: 2, la: room }).ifail)).toEqual([0, 4]);
});

test.each([1, 150, 300])('a dense row at %i, which is stored apart, is eliminated in its turn', (hub) => {
  const entries = Array.from({ length: 300 }, (_, k): Entry[] => {
    const i = k + 1;
    return i === hub
      ? [[i, i, 400, 0]]
      : [
          [i, i, 2, 0],
          [Math.max(i, hub), Math.min(i, hub), 0.6, 0.8],
        ];
  });
  const matrix = fromEntries(300, entries.flat());
  const complete = factorized(matrix, { lfill: -1, la: 50_000 });
  expect(complete.nnzc.value).toBe(matrix.nnz + ((300 - hub) * (299 - hub)) / 2);
  const { x, y } = fortran('f11jp', solveArguments(complete));
  expect(distance(product(matrix, x), y)).toBeLessThan(1e-12);
  expect(factorized(matrix, { lfill: -1, pstrat: 'M' }).nnzc.value).toBe(matrix.nnz);
});
