import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../random.js';
import { byE04uga, byFl90, bySnopt } from './faces.js';
import { DISC, altered, randomLp, randomNlp, type Fn, type Problem } from './problems.js';

const ROOMY = ['Major Iterations 500', 'Itns 5000'];
/** Each routine, with its default for the major tolerances. */
const FACES = [
  [(problem: Problem) => byE04uga(problem), 2 ** -26.5],
  [(problem: Problem) => byFl90(problem), 2 ** -26],
  [(problem: Problem) => bySnopt(problem, ROOMY), 1e-6],
] as const;

function forSeeds(check: (seed: number) => void) {
  fc.assert(fc.property(fc.integer({ min: 1, max: 1e6 }), check), { seed: 5, numRuns: 5 });
}

/** The documents' two measures, from the problem's own data. At most its first row is nonlinear. */
function measures(problem: Problem, { x, multipliers }: { x: number[]; multipliers: number[] }) {
  const { matrix, lower, upper } = problem;
  const [n, point] = [problem.x.length, Float64Array.from(x)];
  const at = (fn: Fn | undefined, count: number) => (fn?.(point.slice(0, count), 0) ?? [[], []]) as number[][];
  const [, gradient] = at(problem.objective, problem.nonln);
  const [nonlinear, jacobian] = at(problem.constraints, problem.njnln);
  const pi = multipliers.slice(n);
  const pull = (j: number) =>
    matrix.reduce((sum, row, i) => sum + (Number.isNaN(row[j]) ? jacobian[j] : row[j]) * pi[i], 0);
  const costs = [...problem.x.map((_, j) => (gradient[j] ?? 0) - pull(j)), ...pi];
  const rows = matrix.map((row, i) => row.reduce((sum, a, j) => sum + (a || 0) * x[j], nonlinear[i] ?? 0));
  // The last row is the objective.
  const values = [...x.slice(0, n), ...rows.slice(0, -1)];
  const violations = values.map((value, j) => Math.max(lower[j] - value, value - upper[j]));
  const gaps = values.map(
    (value, j) => Math.abs(costs[j]) * Math.min(1, costs[j] > 0 ? value - lower[j] : upper[j] - value),
  );
  return {
    feasibility: Math.max(...violations) / Math.max(1, ...values.map(Math.abs)),
    optimality: Math.max(...gaps) / Math.max(1, pi.reduce((sum, v) => sum + Math.abs(v), 0) / Math.sqrt(pi.length)),
  };
}

/** The same problem with its whole objective times `factor`. */
function costlier(problem: Problem, factor: number): Problem {
  const times = (values: number[]) => values.map((value) => factor * value);
  return {
    ...problem,
    matrix: problem.matrix.with(-1, times(problem.matrix.at(-1)!)),
    objective: problem.objective && altered(problem.objective, (f, g) => [times(f), times(g)]),
  };
}

/** A `randomNlp` with the order of each set of variables, and of the linear rows, reversed, and in other units. */
function disguised(problem: Problem, seed: number) {
  const [random, n, m, k] = [seededRandom(seed), problem.x.length, problem.matrix.length, problem.nonln];
  const column = (j: number) => (j < k ? k - 1 - j : n + k - 1 - j);
  const row = (i: number) => (i === 0 || i === m - 1 ? i : m - 1 - i);
  const units = Array.from({ length: n + m }, (_, j) => (j === n + m - 1 ? 1 : 10 ** (3 * random() - 1.5)));
  const converted = (values: number[]) => values.map((_, j) => values[j < n ? column(j) : n + row(j - n)] / units[j]);
  const original = (x: ArrayLike<number>) => Array.from(x, (_, j) => x[column(j)] * units[column(j)]);
  const inUnits =
    (fn: Fn, unit: number): Fn =>
    (x, nstate) => {
      const [[value], slopes] = fn(Float64Array.from(original(x)), nstate) as number[][];
      return [[value / unit], slopes.map((_, j) => (slopes[column(j)] * units[j]) / unit)];
    };
  const changed: Problem = {
    ...problem,
    matrix: problem.matrix.map((elements, i) =>
      elements.map((_, j) => (problem.matrix[row(i)][column(j)] * units[j]) / units[n + i]),
    ),
    lower: converted(problem.lower),
    upper: converted(problem.upper),
    x: converted(problem.x),
    objective: inUnits(problem.objective!, 1),
    constraints: inUnits(problem.constraints!, units[n]),
  };
  return { changed, original };
}

/** A problem with each of its linear rows given twice. */
function repeated(problem: Problem): Problem {
  const { matrix, lower, upper, ncnln, x } = problem;
  const twice = <T>(items: T[], from: number) => [...items.slice(0, -1), ...items.slice(from)];
  const rows = twice(matrix, ncnln);
  const first = x.length + ncnln;
  return { ...problem, matrix: rows, lower: twice(lower, first), upper: twice(upper, first), iobj: rows.length };
}

describe('the three routines', () => {
  it('succeed at points that pass the documented tests', () =>
    forSeeds((seed) => {
      for (const problem of [randomLp(seed), randomNlp(seed), costlier(randomNlp(seed), 1e6)]) {
        for (const [solve, tolerance] of FACES) {
          const result = solve(problem);
          expect(result.code).toBe(0);
          expect(Math.max(...Object.values(measures(problem, result)))).toBeLessThan(1.01 * tolerance);
        }
      }
    }));

  it('find the same solution after permuting and rescaling', () =>
    forSeeds((seed) => {
      const problem = randomNlp(seed);
      const [expected, { changed, original }] = [byE04uga(problem), disguised(problem, seed)];
      for (const [solve] of FACES) {
        const { code, x, objective } = solve(changed);
        expect([code, objective]).toEqual([0, expect.closeTo(expected.objective, 3)]);
        const nonlinear = original(x.slice(0, problem.nonln));
        expect(nonlinear).toEqual(expected.x.slice(0, problem.nonln).map((value) => expect.closeTo(value, 1)));
      }
    }));

  it('are not troubled by repeated rows', () =>
    forSeeds((seed) => {
      for (const problem of [randomLp(seed), randomNlp(seed)]) {
        const objective = expect.closeTo(byE04uga(problem).objective, 4);
        for (const [solve] of FACES) expect(solve(repeated(problem))).toMatchObject({ code: 0, objective });
      }
    }));

  it('take at most one step when restarted at the solution', () =>
    forSeeds((seed) => {
      const [problem, once] = [randomNlp(seed), ['Major Iterations 1']];
      const [first, second, third] = FACES.map(([solve]) => solve(problem).args as any);
      const control = { ...second.control, major_iter_lim: 1 };
      const restarts = [
        byE04uga(problem, once, { ...first, start: 'W' }),
        byFl90(problem, {}, { ...second, cold_start: false, control }),
        bySnopt(problem, once, { ...third, start: 'Warm' }),
      ];
      expect(restarts.map(({ code }) => code)).toEqual([0, 0, 0]);
    }));

  it('can be called from their own callbacks, and after one has thrown', () => {
    const failure = new Error('from the callback');
    const throwing = altered(DISC.objective, (f, g, x) => {
      if (x[0] > 0) throw failure;
      return [f, g];
    });
    for (const [solve] of FACES) {
      const expected = solve(DISC).x;
      const nesting = altered(DISC.objective, (f, g) => {
        expect(() => solve({ ...DISC, objective: throwing })).toThrow(failure);
        expect(solve(DISC).x).toEqual(expected);
        return [f, g];
      });
      expect(solve({ ...DISC, objective: nesting }).x).toEqual(expected);
    }
  });
});
