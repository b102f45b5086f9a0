import { describe, expect, it } from 'vitest';
import { randomProblem, rescaled, solve } from './problems.js';

describe('a QP whose units span twelve powers of 10', () => {
  it.each([
    { seed: 1005, m: 4, n: 42, rank: 52, kind: 'any' },
    { seed: 1727, m: 5, n: 39, rank: 10, kind: 'solvable' },
    { seed: 1937, m: 7, n: 37, rank: 6, kind: 'any' },
    { seed: 2349, m: 2, n: 32, rank: 36, kind: 'any' },
  ] as const)('reaches the optimum, and passes the test in those units (seed $seed)', ({ seed, ...shape }) => {
    const original = randomProblem(seed, shape);
    const problem = rescaled(original, seed, 12);
    const { status, objective, x, multipliers, reducedCosts } = solve(problem);
    expect(status).toBe('optimal');
    expect(objective).toBeCloseTo(solve(original).objective, 5);
    const norm = Math.max(1, multipliers.reduce((sum, pi) => sum + Math.abs(pi), 0) / Math.sqrt(shape.m));
    const descent = reducedCosts.map((d, j) =>
      Math.max(x[j] > problem.lower[j] ? d : 0, x[j] < problem.upper[j] ? -d : 0),
    );
    expect(Math.max(...descent) / norm).toBeLessThanOrEqual(1e-9);
  });
});
