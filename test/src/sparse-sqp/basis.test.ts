import { expect, it } from 'vitest';
import { AT_LOWER, BASIC, SUPERBASIC } from '../../../src/sparse-qp/types.js';
import { chooseBasis } from '../../../src/sparse-sqp/full-space/basis.js';

const LU = {
  pivoting: 'partial',
  factorTolerance: 100,
  updateTolerance: 10,
  densityTolerance: 0.6,
  singularityTolerance: 2e-11,
} as const;

it.each([
  [0, 1],
  [1e-10, 1],
  [1e-5, 0],
])('gives two active rows that differ by %d a basis with %i slacks', (difference, slacks) => {
  const [start, index] = [Int32Array.of(0, 2, 4), Int32Array.of(0, 1, 0, 1)];
  const states = Int32Array.of(SUPERBASIC, SUPERBASIC, AT_LOWER, AT_LOWER);
  chooseBasis({ rows: 2, columns: 2, start, index, value: Float64Array.of(1, 1, 1, 1 + difference) }, states, LU);
  const basic = (part: Int32Array) => part.filter((state) => state === BASIC).length;
  expect([basic(states), basic(states.subarray(2))]).toEqual([2, slacks]);
});
