import { describe, expect, it } from 'vitest';
import { variableNames } from '../../../compat/sparse/names.js';
import { standings } from '../../../compat/sparse/solution.js';

const I = Infinity;

/** The key and state of a lone variable, beside a basic slack. */
function standing([lower, upper], state: number, x: number, reducedCost: number, changes = {}): string {
  const problem = { n: 1, m: 1, lower: [lower, -I], upper: [upper, I] };
  const point = { states: [state, 3], x: [x, 0], reducedCosts: [reducedCost, 0] };
  const tolerances = { feasibilityTolerance: 1e-6, optimalityTolerance: 1e-6 };
  const { key, state: name } = standings({ problem, ...point, ...tolerances, sign: 1, ...changes })(0);
  return `${key} ${name}`.trim();
}

describe('the State column', () => {
  it.each([
    ['LL', [0, 1], 0, 0, 2],
    ['UL', [0, 1], 1, 1, -2],
    ['EQ', [1, 1], 0, 1, -2],
    ['BS', [0, 1], 3, 0.5, 0],
    ['SBS', [0, 1], 2, 0.5, 1e-9],
    ['A LL', [0, 1], 0, 0, 1e-9],
    ['A FR', [-I, I], 0, 0, 0],
    ['N FR', [0, 1], 0, 0.5, 1],
    ['N LL', [0, 1], 0, 0, -2],
    ['N SBS', [0, 1], 2, 0.5, 1],
    ['D BS', [0, 1], 3, 1 + 1e-9, 0],
    ['I BS', [0, 1], 3, -0.1, 0],
  ])('reads %s', (expected, bounds, state, x, reducedCost) => {
    expect(standing(bounds, state, x, reducedCost)).toBe(expected);
  });

  it('follows the direction of optimization, and judges the scaled problem', () => {
    expect(standing([0, 1], 0, 0, -2, { sign: -1 })).toBe('LL');
    expect(standing([0, I], 3, -0.1, 0, { scales: [1e6, 1] })).toBe('D BS');
  });
});

it('names are cut to eight characters, and made up where they are missing', () => {
  expect([0, 1, 2].map(variableNames(2, ['quantity1', '  ']))).toEqual(['quantity', 'x2', 'r1']);
});
