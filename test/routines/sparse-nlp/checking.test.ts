import { describe, expect, it } from 'vitest';
import { capture } from '../../units.js';
import { byE04uga, byFl90, bySnopt } from './faces.js';
import { ROSENBROCK, altered, randomLp, type Fn } from './problems.js';

const CURVED: Fn[] = [
  ROSENBROCK.objective!,
  ([u, v]) => [[Math.exp(3 * u) + v ** 4], [3 * Math.exp(3 * u), 4 * v ** 3]],
  ([u, v]) => [[10 * Math.sin(5 * u) + v * v], [50 * Math.cos(5 * u), 2 * v]],
  ([u, v]) => [[100 * (u ** 4 + v ** 6)], [400 * u ** 3, 600 * v ** 5]],
];
const POINTS = Array.from({ length: 20 }, (_, k) => [2 * Math.sin(1.7 * k), 2 * Math.cos(2.3 * k)]);

describe('a run that only checks the problem', () => {
  it.each([1e-8, 1e-4, 1e-3, 1e-2])('tells right gradients from wrong at Function Precision %d', (precision) => {
    const options = ['Verify Level 1', 'Major Iteration Limit 0', `Function Precision ${precision}`];
    const condemned = (objective: Fn) =>
      capture(() => POINTS.filter((x) => byE04uga({ ...ROSENBROCK, x, objective }, options).code === 8)).result;
    for (const objective of CURVED) {
      expect(condemned(objective)).toEqual([]);
      expect(condemned(altered(objective, (f, g) => [f, g.map((v) => -v)])).length).toBeGreaterThan(
        precision < 1e-2 ? 15 : 8,
      );
    }
  });

  it('does not solve a linear program', () => {
    const [problem, none] = [randomLp(1), ['Major Iteration Limit 0']];
    const { result, errors } = capture(() => [
      byE04uga(problem, none),
      byFl90(problem, { major_iter_lim: 0 }),
      bySnopt(problem, none),
    ]);
    expect(result.map(({ code }) => code)).toEqual([4, 102, 3]);
    expect(errors).toContain('major iterations is 0');
  });
});
