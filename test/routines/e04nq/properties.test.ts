import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Nag_Warm, attachUnit } from '../../../routines/index.js';
import { seededRandom } from '../../random.js';
import { dense, solve } from './problems.js';

const I = Infinity;
const SOLVED = ['NE_NOERROR', 'NW_SOLN_NOT_UNIQUE'];
const dot = (u, v) => u.reduce((sum, value, j) => sum + value * v[j], 0);

/** Small whole numbers, so that degenerate, infeasible and unbounded problems are all common. */
function degenerate(seed: number) {
  const random = seededRandom(seed);
  const pick = (count) => Math.floor(random() * count);
  const list = (length, make) => Array.from({ length }, make);
  const [m, n, sign] = [1 + pick(6), 1 + pick(7), pick(3) ? 1 : -1];
  const rows = list(m, () => list(n, () => (pick(2) ? pick(7) - 3 : 0)));
  rows[0][0] ||= 1;
  const lower = list(n + m, () => (pick(3) ? pick(4) - 3 : -I));
  const upper = lower.map((bound) => (pick(2) ? I : Math.max(bound, -1) + 2 * pick(3)));
  const cost = list(n, () => pick(7) - 3);
  const ncolh = pick(2) ? 1 + pick(n) : 0;
  const factor = list(1 + pick(3), () => list(ncolh, () => pick(5) - 2));
  const qphx = (_, x, hx) => factor.forEach((row) => row.forEach((a, j) => (hx[j] += sign * a * dot(row, x))));
  const problem = { ...dense(rows, cost, lower, upper), ncolh, qphx };
  return {
    problem,
    rows,
    sign,
    goal: sign < 0 ? 'Maximize' : 'Minimize',
    numbers: (top) => list(n + m, () => pick(top)),
  };
}

/** The largest error in the optimality conditions, from the data alone. */
function optimalityError({ problem: { n, c, bl, bu, qphx }, rows, sign }, { x, pi, rc }): number {
  const gradient = c.slice();
  qphx(n, x, gradient);
  const errors = bl.map((lower, j) => {
    const level = j < n ? x[j] : dot(rows[j - n], x);
    const reduced =
      j < n
        ? gradient[j] -
          dot(
            rows.map((row) => row[j]),
            pi,
          )
        : pi[j - n];
    const gap = sign * reduced > 0 ? level - lower : bu[j] - level;
    const slackness = Math.min(Math.abs(reduced), gap);
    return Math.max(lower - level, level - bu[j], Math.abs(level - x[j]), Math.abs(reduced - rc[j]), slackness);
  });
  return Math.max(...errors);
}

function restart(sample, output: string, input: string) {
  const cut = solve(sample.problem, [sample.goal, `${output} = 21`, 'Iterations Limit = 2']);
  attachUnit(30, { text: cut.lines[21].join('\n') });
  return solve(sample.problem, [sample.goal, `${input} = 30`]);
}

describe('on degenerate problems, the verdict is true and is the same', () => {
  it.each([
    ['from hints', ({ problem, goal, numbers }) => solve({ ...problem, hs: numbers(6), x: numbers(5) }, [goal])],
    [
      'from any warm start',
      ({ problem, goal, numbers }) => solve({ ...problem, start: Nag_Warm, hs: numbers(4), x: numbers(5) }, [goal]),
    ],
    ['from a basis map', (sample) => restart(sample, 'New Basis File', 'Old Basis File')],
    ['from a Punch file', (sample) => restart(sample, 'Punch File', 'Insert File')],
    ['from a Dump file', (sample) => restart(sample, 'Dump File', 'Load File')],
  ])('%s', (_, otherwise) => {
    const property = fc.property(fc.integer(), (seed) => {
      const sample = degenerate(seed);
      const [cold, other] = [solve(sample.problem, [sample.goal]), otherwise(sample)];
      if (SOLVED.includes(cold.code)) {
        expect(SOLVED).toContain(other.code);
        expect(other.obj).toBeCloseTo(cold.obj, 4);
        expect(Math.max(optimalityError(sample, cold), optimalityError(sample, other))).toBeLessThan(1e-4);
      } else {
        expect(['NW_NOT_FEASIBLE', 'NE_UNBOUNDED']).toContain(cold.code);
        expect(other.code).toBe(cold.code);
      }
    });
    fc.assert(property, { seed: 6, numRuns: 60 });
  });
});
