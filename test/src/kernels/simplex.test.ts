import { expect, test } from 'vitest';
import { SIMPLEX_KERNELS } from '../../../src/kernels/simplex.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { Workspace } from '../../../src/sparse/workspace.js';
import { randomProblem, solve } from '../sparse-qp/problems.js';

test.each([
  { m: 41, n: 60 },
  { m: 300, n: 301 },
  { m: 90, n: 80, rank: 30 },
  { m: 2100, n: 900 },
])('the twin and the SIMD kernels give the same bits in a solve of %o', (shape) => {
  const problem = randomProblem(shape.m, shape);
  const answer = solve(problem);
  expect(answer.status).toBe('optimal');
  expect(withoutSimd(() => solve(problem))).toEqual(answer);
});

test('a workspace goes over to the twin with the first array that its arena cannot hold', () => {
  const workspace = new Workspace(1000);
  const first = workspace.reals(100).fill(1);
  expect(workspace.kernels).not.toBe(SIMPLEX_KERNELS.twin);
  expect(workspace.integers(100).buffer).not.toBe(first.buffer);
  expect(workspace.kernels).toBe(SIMPLEX_KERNELS.twin);
  expect(first[99]).toBe(1);
  workspace.release();
});
