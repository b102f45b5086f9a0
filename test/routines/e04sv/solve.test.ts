import fc from 'fast-check';
import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import * as nag from '../../../routines/index.js';
import { withoutSimd } from '../../../src/kernels/kernel-set.js';
import { seededRandom } from '../../random.js';
import { call, define, multiplierCounts, solve, triplets, type Answer, type Entry, type Problem } from './calls.js';
import { optimalityErrors } from './optimality.js';
import {
  UNATTAINED,
  bilinearEigenvalue,
  identity,
  maxCutOfOddCycle,
  outputFeedback,
  planted,
  range,
  thetaOfOddCycle,
  transformed,
  truss,
  upperTriangle,
} from './problems.js';

function expectOptimal(problem: Problem, answer: Answer, optimum?: number, sign = 1) {
  const { objective, violation, dual } = optimalityErrors(problem, answer, sign);
  expect(answer.ifail).toBe(0);
  expect(violation).toBeLessThan(1.01e-7);
  expect(dual).toBeLessThan(1e-6);
  expect(answer.objective).toBeCloseTo(objective, 8);
  if (optimum !== undefined) expect(Math.abs(objective - optimum)).toBeLessThan(2e-6 * (1 + Math.abs(optimum)));
}

const convex = fc
  .tuple(
    fc.record({
      n: fc.integer({ min: 1, max: 10 }),
      orders: fc.array(fc.integer({ min: 1, max: 6 }), { maxLength: 3 }),
      rows: fc.nat(8),
      bounds: fc.boolean(),
      quadratic: fc.boolean(),
      density: fc.constantFrom(0.4, 1),
    }),
    fc.nat(),
  )
  .map(([shape, seed]) => planted(shape, seed));

const holds = <T>(cases: fc.Arbitrary<T>, check: (one: T) => void, numRuns = 40) =>
  fc.assert(fc.property(cases, check), { seed: 6, numRuns });

describe('known optima', () => {
  test.each([
    ['the Lovász number of a cycle', thetaOfOddCycle(7)],
    ['the largest cut of a cycle, with a sparse block', maxCutOfOddCycle(75)],
    ['an optimum that is not attained, where the Hessian is singular to rounding', UNATTAINED],
    ['dense matrices', planted({ n: 20, orders: [24] }, 1)],
    ['a sparse Hessian', planted({ n: 150, rows: 40, bounds: true, quadratic: true, density: 0.01 }, 2)],
  ])('%s', (_, problem) => expectOptimal(problem, solve(problem), problem.optimum));

  test('blocks that presolve finds, or that e04rn is given, have their multipliers in place', () => {
    const linear: Entry[][] = [
      [
        [1, 3, -1],
        [2, 2, 2],
        [4, 5, -3],
      ],
      identity(3),
      [
        [4, 4, 1],
        [5, 5, 1],
      ],
    ];
    for (const blocks of [[5], [3, 2]]) {
      const problem = { n: 2, c: [1, 1], matrices: [{ order: 5, blocks, linear }] };
      expectOptimal(problem, solve(problem), 5);
    }
  });

  test('fixed variables turn bilinear terms into linear ones, and get multipliers', () => {
    const problem = bilinearEigenvalue(3, 4, 1);
    problem.bounds!.lower[1] = problem.bounds!.upper[1] = 0.5;
    const answer = solve(problem);
    expectOptimal(problem, answer);
    expect(answer.x[1]).toBe(0.5);
  });

  test('a problem whose variables are all fixed, or in nothing', () => {
    const problem = { n: 2, c: [3, 0], bounds: { lower: [2, -Infinity], upper: [2, 1e20] } };
    expect(solve(problem, [], { x: [0, 7] })).toMatchObject({
      ifail: 0,
      objective: 6,
      x: Float64Array.of(2, 7),
      u: Float64Array.of(3, 0, 0, 0),
    });
  });

  test('a concave objective leaves its maximum, where the gradient is zero', () => {
    const problem = { n: 2, c: [0, 0], h: identity(2, -2), bounds: { lower: [-1, -1], upper: [1, 1] } };
    expectOptimal(problem, solve(problem), -2);
  });

  test('a far start', () => {
    const problem = planted({ n: 5, orders: [4], rows: 3, bounds: true }, 3);
    expectOptimal(problem, solve(problem, [], { x: [1e5, -1e4, 1e3, 0, -1e4] }), problem.optimum);
  });
});

describe('properties', () => {
  test('a convex problem is solved, and success means that the conditions hold', () => {
    holds(convex, (problem) => expectOptimal(problem, solve(problem), problem.optimum), 150);
  });

  test('a bilinear problem reaches a stationary point', () => {
    holds(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 5 }), fc.nat()), (args) => {
      const problem = bilinearEigenvalue(...args);
      expectOptimal(problem, solve(problem));
    });
  });

  test('a bilinear problem does not escape through a slightly violated linear constraint', () => {
    // x >= 0 and xy >= limit, which a small negative x and a large negative y nearly satisfy.
    const hyperbola = (c: number[], limit: number): Problem => ({
      n: 2,
      c,
      matrices: [
        { order: 1, linear: [[], identity(1)] },
        { order: 1, linear: [identity(1, limit)], bilinear: [{ pair: [1, 2], entries: identity(1) }] },
      ],
    });
    for (const y of [0, -5]) {
      const { ifail, objective } = solve(hyperbola([1, 1], 4), [], { x: [0, y] });
      expect(ifail).toBe(0);
      expect(objective).toBeCloseTo(4, 5);
    }
    expect(solve(hyperbola([1, -1], 4)).ifail).toBe(54);
    expect(solve({ ...hyperbola([1, 1], 4), bounds: { lower: [0, 0], upper: [1, 1] } }).ifail).toBe(53);
  });

  test('output feedback is found for an unstable plant, from zero', () => {
    for (const seed of range(24)) {
      const problem = outputFeedback(2, seed);
      expectOptimal(problem, solve(problem));
      const feasible = solve(problem, ['Task = Feasible Point']);
      expect([feasible.ifail, optimalityErrors(problem, feasible).violation < 1e-7]).toEqual([0, true]);
    }
  });

  test('a plant that no allowed gain stabilizes seems infeasible, before its multipliers overflow', () => {
    const bounds = { lower: [-Infinity, -Infinity, -Infinity, -0.01], upper: [Infinity, Infinity, Infinity, 0.01] };
    for (const task of ['Minimize', 'Feasible Point']) {
      const { ifail, rinfo } = solve({ ...outputFeedback(2, 5), bounds }, [`Task = ${task}`]);
      expect([ifail, rinfo.every(Number.isFinite)]).toEqual([53, true]);
    }
  });

  test('rounding in a long objective does not stall the line search', () => {
    for (const seed of range(8)) {
      const problem = planted({ n: 300, bounds: true, quadratic: true }, seed);
      const { ifail, objective } = solve(problem);
      expect(ifail).toBe(0);
      expect(objective).toBeCloseTo(problem.optimum, 4);
    }
  });

  test('an indefinite quadratic on a box reaches a stationary point', () => {
    holds(fc.tuple(fc.integer({ min: 2, max: 8 }), fc.nat(), fc.constantFrom(1, 300)), ([n, seed, size]) => {
      const random = seededRandom(seed);
      const bounds = { lower: range(n).map(() => -1), upper: range(n).map(() => 3) };
      const problem = { n, c: range(n).map(random), h: upperTriangle(n, () => size * (2 * random() - 1)), bounds };
      expectOptimal(problem, solve(problem));
    });
  });

  test('permuting and rescaling leave the optimum', () => {
    holds(fc.tuple(convex, fc.nat()), ([problem, seed]) => {
      const random = seededRandom(seed);
      const keys = range(problem.n).map(random);
      const order = [...keys.keys()].sort((i, j) => keys[i] - keys[j]);
      const changed = transformed(
        problem,
        order,
        keys.map(() => 10 ** (2 * random() - 1)),
        3,
      );
      expectOptimal(changed, solve(changed), 3 * problem.optimum);
    });
  });

  test('a truss is solved in any units, and from multipliers that are far too small', () => {
    for (const seed of range(3)) {
      const problem = truss(4, seed);
      const { objective } = solve(problem);
      const answers = [
        solve({ ...problem, c: problem.c!.map((cost) => 1e6 * cost) }),
        solve(truss(4, seed, 1e-4), ['Stop Tolerance Feasibility = 1e-11']),
        solve(truss(4, seed, 1e3)),
        solve(problem, ['Initial U = User']),
      ];
      for (const { ifail, x } of answers)
        expect([ifail, (x[0] - 2 * x[2]) / objective]).toEqual([0, expect.closeTo(1, 4)]);
    }
  });

  test('repeated constraints leave the optimum', () => {
    holds(convex, (problem) => {
      const { rows, matrices = [] } = problem;
      const copies = rows?.entries.map(([i, j, value]): Entry => [i + rows.lower.length, j, value]) ?? [];
      const doubled = rows && {
        lower: [...rows.lower, ...rows.lower],
        upper: [...rows.upper, ...rows.upper],
        entries: [...rows.entries, ...copies],
      };
      const repeated = { ...problem, rows: doubled, matrices: [...matrices, ...matrices] };
      expectOptimal(repeated, solve(repeated), problem.optimum);
    });
  });

  test('a warm start at the solution takes at most one iteration', () => {
    holds(convex, (problem) => {
      const again = solve(problem, ['Initial U = User'], solve(problem));
      expectOptimal(problem, again, problem.optimum);
      expect(again.stats[0]).toBeLessThanOrEqual(1);
    });
  });

  test('the Toolbox form, the twins of the kernels, and monitoring stops all give the same bits', () => {
    holds(
      convex,
      (problem) => {
        const { ifail, x, u, ua, rinfo, stats } = solve(problem);
        const expected = { ifail, x, u, ua, rinfo, stats };
        expect(withoutSimd(() => solve(problem))).toMatchObject(expected);

        const { n, c, h, bounds, rows, matrices } = problem;
        const { handle } = nag.nag_opt_handle_init(n);
        nag.e04rf(handle, range(n), c!, ...triplets(h!));
        if (bounds) nag.e04rh(handle, bounds.lower, bounds.upper);
        if (rows) nag.e04rj(handle, rows.lower, rows.upper, ...triplets(rows.entries));
        for (const { order, linear } of matrices!)
          nag.e04rn(
            handle,
            order,
            linear.map(({ length }) => length),
            ...triplets(linear.flat()),
            [],
          );
        for (const option of ['Print File = -1', 'Monitor Frequency = 3']) nag.e04zm(handle, option);
        const { nnzu, nnzua } = multiplierCounts(problem);
        const next = () =>
          nag.e04sv(handle, new Float64Array(n), new Float64Array(nnzu), [], new Float64Array(nnzua), 1);
        let outputs = next();
        while (outputs.inform === 1) outputs = next();
        expect({ ...outputs }).toMatchObject(expected);
      },
      15,
    );
  });

  test('linear programs end as they do in HiGHS', async () => {
    const highs = await loadHighs();
    const statuses = new Set<string>();
    holds(
      fc.nat(),
      (seed) => {
        const random = seededRandom(seed);
        const small = () => Math.floor(9 * random()) - 4;
        const [c, limits, table] = [range(4).map(small), range(4).map(small), range(4).map(() => range(4).map(small))];
        const sum = (row: number[]) =>
          row.map((value, j) => `${value < 0 ? '-' : '+'} ${Math.abs(value)} x${j}`).join(' ');
        const theirs = highs.solve(
          `Minimize\n${sum(c)}\nSubject To\n${table.map((row, i) => `r${i}: ${sum(row)} <= ${limits[i]}`).join('\n')}\nEnd`,
          { presolve: 'off' },
        );
        const entries = table.flatMap((row, i) => row.map((value, j): Entry => [i + 1, j + 1, value]));
        const ours = solve({
          n: 4,
          c,
          bounds: { lower: c.map(() => 0), upper: c.map(() => Infinity) },
          rows: { lower: c.map(() => -Infinity), upper: limits, entries },
        });
        statuses.add(theirs.Status);
        // A problem may be infeasible and have a ray as well.
        expect({ Optimal: [0], Unbounded: [52, 54] }[theirs.Status as string] ?? [51, 52, 53, 54]).toContain(
          ours.ifail,
        );
        if (ours.ifail === 0) expect(ours.objective).toBeCloseTo(theirs.ObjectiveValue, 4);
      },
      100,
    );
    expect(statuses).toEqual(new Set(['Optimal', 'Infeasible', 'Unbounded']));
  });
});

test('solves that are interleaved, abandoned or interrupted leave the answers and the memory as they were', () => {
  const problem = planted({ n: 2, orders: [2], bounds: true }, 4);
  const first = solve(problem);
  const paused = define(problem, ['Monitor Frequency = 1']);
  let resumed = call(paused, problem);
  nag.attachUnit(31, {
    write: () => {
      throw new Error('full');
    },
  });
  const before = process.memoryUsage().external;
  for (let k = 0; k < 300; k++) {
    expect(() => solve(problem, ['Print File = 31', 'Print Level = 1'])).toThrow('full');
    expect(solve(problem, ['Monitor Frequency = 2']).inform).toBe(1);
    if (resumed.inform === 1) resumed = call(paused, problem, { inform: 1 });
  }
  nag.x04adf(31, nag.ref(0));
  expect(process.memoryUsage().external - before).toBeLessThan(10e6);
  expect([solve(problem), resumed]).toEqual([first, first]);
});
