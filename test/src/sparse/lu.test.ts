import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { defaultSettings } from '../../../src/sparse-qp/types.js';
import type { LuSettings } from '../../../src/sparse/lu-types.js';
import { BasisFactors } from '../../../src/sparse/lu/basis-factors.js';
import { statisticsOf } from '../../../src/sparse/lu/statistics.js';
import type { SparseMatrix } from '../../../src/sparse/matrix.js';
import { WorkVector } from '../../../src/sparse/work-vector.js';
import { Workspace } from '../../../src/sparse/workspace.js';
import { seededRandom } from '../../random.js';
import { fromColumns } from '../sparse-qp/problems.js';

const LU = defaultSettings().lu;
const PLAIN = new Workspace();

function withIdentity(m: number, columns: Iterable<readonly [number, number]>[]): SparseMatrix {
  return fromColumns(m, [...columns, ...Array.from({ length: m }, (_, i) => [[i, -1] as const])]);
}

function randomMatrix(m: number, length: number, random: () => number): SparseMatrix {
  const entry = () => [Math.floor(random() * m), Math.floor(random() * 7) - 3] as const;
  const column = () => new Map(Array.from({ length: 1 + Math.floor(random() * length) }, entry));
  return withIdentity(m, Array.from({ length: 3 * m }, column));
}

function columnOf({ rows, start, index, value }: SparseMatrix, j: number): WorkVector {
  const v = new WorkVector(rows, PLAIN);
  for (let k = start[j]; k < start[j + 1]; k++) v.add(index[k], value[k]);
  return v;
}

/** The distance of (LU)^-1 B from I, by columns and by rows. Infinite if a result's list of nonzeros is wrong. */
function inverseError(factors: BasisFactors, matrix: SparseMatrix, basic: Int32Array): number {
  const { rows: m, start, index, value } = matrix;
  const isListed = (v: WorkVector) =>
    String(v.index.slice(0, v.count).sort()) === String([...v.values.keys()].filter((i) => v.values[i] !== 0));
  let error = 0;
  for (let p = 0; p < m; p++) {
    const [column, row] = [columnOf(matrix, basic[p]), new WorkVector(m, PLAIN)];
    factors.solve(column);
    row.add(p, 1);
    factors.solveTransposed(row);
    if (!isListed(column) || !isListed(row)) return Infinity;
    basic.forEach((j, i) => {
      let product = 0;
      for (let k = start[j]; k < start[j + 1]; k++) product += value[k] * row.values[index[k]];
      error = Math.max(error, Math.abs(product - +(i === p)), Math.abs(column.values[i] - +(i === p)));
    });
  }
  return error;
}

/** The errors in solving B x = B 1 and B'y = B'1. */
function solveError(factors: BasisFactors, { rows: m, start, index, value }: SparseMatrix, basic: Int32Array): number {
  const [x, y] = [new WorkVector(m, PLAIN), new WorkVector(m, PLAIN)];
  basic.forEach((j, i) => {
    for (let k = start[j]; k < start[j + 1]; k++) {
      x.add(index[k], value[k]);
      y.add(i, value[k]);
    }
  });
  factors.solve(x);
  factors.solveTransposed(y);
  return basic.reduce((most, _, i) => Math.max(most, Math.abs(x.values[i] - 1), Math.abs(y.values[i] - 1)), 0);
}

const cases = fc.record({
  seed: fc.nat(),
  m: fc.integer({ min: 1, max: 70 }),
  length: fc.integer({ min: 1, max: 9 }),
  pivoting: fc.constantFrom<LuSettings['pivoting']>('partial', 'rook', 'complete'),
  factorTolerance: fc.constantFrom(1, 2, 10, 100),
  densityTolerance: fc.constantFrom(0, 0.6, 1),
});

describe('the factors of a basis', () => {
  it('give LU = B, with bounded multipliers, before and after random updates', () => {
    const property = fc.property(cases, ({ seed, m, length, ...changes }) => {
      const random = seededRandom(seed);
      const settings = { ...LU, ...changes };
      const matrix = randomMatrix(m, length, random);
      const basic = Int32Array.from({ length: m }, (_, i) => 4 * i + Math.floor(random() * 4));
      const factors = new BasisFactors(m, PLAIN);
      factors.factorize(matrix, basic, settings);
      expect(statisticsOf(factors, matrix, basic, settings).largestL).toBeLessThanOrEqual(settings.factorTolerance);
      expect(inverseError(factors, matrix, basic)).toBeLessThan(1e-7);
      for (let update = 0; update < 50; update++) {
        const q = Math.floor(random() * matrix.columns);
        const column = columnOf(matrix, q);
        factors.solveEntering(column);
        const least = Math.max(0.2 * column.largest(), 0.01);
        const sound = column.index.slice(0, column.count).filter((i) => Math.abs(column.values[i]) > least);
        if (sound.length === 0) continue;
        const p = sound[Math.floor(random() * sound.length)];
        factors.solveLeaving(p, new WorkVector(m, PLAIN));
        factors.replace(p, column.values[p], settings.updateTolerance);
        basic[p] = q;
      }
      expect(inverseError(factors, matrix, basic)).toBeLessThan(1e-6);
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
  });

  it('renew only the part that updates have reached, and are as good as whole ones', () => {
    const [m, random] = [2400, seededRandom(5)];
    const near = (j: number) => [(j % m) - (j % 12) + Math.floor(random() * 12), 0.5 + random()] as const;
    const matrix = withIdentity(
      m,
      Array.from({ length: 2 * m }, (_, j) => new Map([near(j), near(j), near(j), [j % m, 3]])),
    );
    const basic = Int32Array.from({ length: m }, (_, i) => (random() < 0.8 ? i : 2 * m + i));
    const factors = new BasisFactors(m, PLAIN);
    factors.factorize(matrix, basic, LU);
    const renewed = Array.from({ length: 30 }, () => {
      for (let update = 0; update < 12; update++) {
        const q = Math.floor(random() * 200) + m * Math.floor(random() * 3);
        const column = columnOf(matrix, q);
        factors.solveEntering(column);
        const p = column.values.findIndex((a) => Math.abs(a) === column.largest());
        factors.solveLeaving(p, new WorkVector(m, PLAIN));
        factors.replace(p, column.values[p], LU.updateTolerance);
        basic[p] = q;
      }
      const before = basic.slice();
      expect(factors.refactorize(matrix, basic, LU)).toBe(0);
      const moves = Array.from({ length: factors.renewed }, (_, k) => [factors.places[k], factors.origins[k]]);
      expect(moves.every(([place, origin]) => basic[place] === before[origin])).toBe(true);
      expect(factors.updates).toBe(0);
      expect(solveError(factors, matrix, basic)).toBeLessThan(1e-9);
      return factors.renewed;
    });
    expect(renewed.filter((count) => count < m / 10).length).toBeGreaterThan(24);
    expect(renewed).toContain(m);
  });

  it.each(['partial', 'rook', 'complete'] as const)('put slacks for dependent and missing columns (%s)', (pivoting) => {
    const column = (...values: number[]) => values.map((a, i) => [i, a] as const);
    const matrix = withIdentity(4, [column(1, 2, 3, 1), column(2, 1, 0, 1), column(3, 3, 3, 2 + 1e-13)]);
    for (const densityTolerance of [0, 1]) {
      const basic = Int32Array.of(0, 1, 2, -1);
      const factors = new BasisFactors(4, PLAIN);
      expect(factors.factorize(matrix, basic, { ...LU, pivoting, densityTolerance })).toBe(2);
      expect(basic.filter((j) => j >= 3)).toHaveLength(2);
      expect(inverseError(factors, matrix, basic)).toBeLessThan(1e-12);
    }
  });

  it('have no fill for an arrowhead matrix, whose natural order would fill it completely', () => {
    const m = 200;
    const dense = Array.from({ length: m }, (_, i) => [i, i === 0 ? m : 1] as const);
    const others = Array.from(
      { length: m - 1 },
      (_, j) =>
        new Map([
          [0, 1],
          [j + 1, 2],
        ]),
    );
    const factors = new BasisFactors(m, PLAIN);
    factors.factorize(withIdentity(m, [dense, ...others]), Int32Array.from(dense.keys()), {
      ...LU,
      densityTolerance: 1,
    });
    expect(factors.lengthL + factors.lengthU).toBe(3 * m - 2);
  });

  it('report an update whose pivot disagrees with its row', () => {
    const matrix = withIdentity(2, [
      new Map([
        [0, 2],
        [1, 1],
      ]),
    ]);
    const replace = (error: number, tolerance: number) => {
      const factors = new BasisFactors(2, PLAIN);
      const column = columnOf(matrix, 0);
      factors.factorize(matrix, Int32Array.of(1, 2), LU);
      factors.solveEntering(column);
      factors.solveLeaving(0, new WorkVector(2, PLAIN));
      return factors.replace(0, column.values[0] * (1 + error), tolerance);
    };
    expect([replace(0, 1), replace(5e-9, 1), replace(5e-9, 10)]).toEqual([true, false, true]);
  });
});
