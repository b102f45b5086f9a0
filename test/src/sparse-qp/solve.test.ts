import { describe, expect, it } from 'vitest';
import { computeScales } from '../../../src/sparse-qp/scaling.js';
import { SparseQpSolver } from '../../../src/sparse-qp/solver.js';
import { BASIC, SUPERBASIC } from '../../../src/sparse-qp/types.js';
import {
  blankIterate,
  fromColumns,
  fromRows,
  optimalityError,
  randomProblem,
  rescaled,
  smallLp,
  solve,
  tightSettings,
  withHessian,
  type Problem,
} from './problems.js';

const INF = Infinity;
const POSITIVE: [number, number] = [0, INF];
const FREE: [number, number] = [-INF, INF];
const closeTo = (values: number[]) => values.map((value) => expect.closeTo(value, 7));
const identity = (n: number) =>
  fromColumns(
    n,
    Array.from({ length: n }, (_, j) => [[j, 1] as const]),
  );

/** Minimize |x|^2 / 2 subject to x[i + 1] = growth x[i] + 1. A basis without x[0] or x[n - 1] is exponentially bad. */
function recurrence(n: number, growth: number): Problem {
  const rows = Array.from({ length: n - 1 }, (_, i) =>
    Array.from({ length: n }, (_, j) => +(j === i + 1) - (j === i ? growth : 0)),
  );
  const bounds = [...new Array(n).fill(FREE), ...new Array(n - 1).fill([1, 1])];
  return withHessian(smallLp(new Array(n).fill(0), rows, bounds), identity(n));
}

describe('linear programs', () => {
  it.each(['automatic', 'primal'] as const)("do not cycle on Beale's example (%s)", (method) => {
    const rows = [
      [0.25, -8, -1, 9],
      [0.5, -12, -0.5, 3],
      [0, 0, 1, 0],
    ];
    const problem = smallLp([-0.75, 20, -0.5, 6], rows, [
      ...new Array(4).fill(POSITIVE),
      [-INF, 0],
      [-INF, 0],
      [-INF, 1],
    ]);
    expect(solve(problem, { method, scaleOption: 0, crashOption: 0, iterationLimit: 20 }).objective).toBeCloseTo(-1.25);
  });

  it('add the objective row to the costs, and turn the multipliers round when maximizing', () => {
    const lp = smallLp(
      [1, 0],
      [
        [1, 1],
        [2, 1],
      ],
      [[0, 3], POSITIVE, [-INF, 4], FREE],
    );
    const answer = solve({ ...lp, objectiveRow: 1 }, { goal: 'maximize' });
    expect([answer.objective, ...answer.x]).toEqual([10, 3, 1, 4, 7]);
    expect([...answer.multipliers, ...answer.reducedCosts]).toEqual([1, -1, 2, 0, 1, -1]);
  });

  it('may have no rows', () => {
    const problem = {
      ...smallLp(
        [1, -1],
        [[0, 0]],
        [
          [1, 2],
          [1, 2],
        ],
      ),
      matrix: fromColumns(0, [[], []]),
    };
    expect([...solve(problem).x]).toEqual([1, 2]);
  });

  it('keep a feasible start when only a feasible point is wanted', () => {
    const problem = smallLp(
      [1, 1],
      [[1, 1]],
      [
        [0, 9],
        [0, 9],
        [2, 8],
      ],
    );
    const start = { ...blankIterate(problem), x: Float64Array.of(1, 2, 0) };
    expect([...solve(problem, { goal: 'feasible-point' }, 'cold', start).x]).toEqual([1, 2, 3]);
  });

  it('are not disturbed by huge finite bounds', () => {
    const problem = randomProblem(5, { m: 40, n: 60 });
    const clamp = (bounds: Float64Array) => bounds.map((bound) => Math.max(-1e17, Math.min(bound, 1e17)));
    const answer = solve({ ...problem, lower: clamp(problem.lower), upper: clamp(problem.upper) });
    expect(optimalityError(problem, answer)).toBeLessThan(1e-9);
  });

  it('may have large entries that cancel, without scaling', () => {
    const rows = [
      [0.7, -0.3, -0.11, 0.13],
      [0.17, 0.19, -0.9, -0.23],
    ];
    const objectiveWith = (size: number) => {
      const bounds = [...new Array(4).fill([0, 1]), [0, 0], [0, 0]];
      const answer = solve(
        smallLp(
          [-1, -1, -1, -1],
          rows.map((row) => row.map((a) => size * a)),
          bounds,
        ),
        { scaleOption: 0 },
      );
      return answer.status === 'optimal' ? answer.objective : NaN;
    };
    expect(objectiveWith(1e9 / 3)).toBeCloseTo(objectiveWith(1), 8);
  });

  it('are unbounded along a ray, or past the largest step', () => {
    const ray = (bound: number) =>
      smallLp(
        [0, -1],
        [[1, -1]],
        [
          [0, 1],
          [0, bound],
          [-INF, 5],
        ],
      );
    expect(solve(ray(INF))).toMatchObject({ status: 'unbounded', unboundedVariable: 1 });
    expect(solve(ray(1e6), { method: 'primal', unboundedStep: 1e3 }).status).toBe('unbounded');
  });

  it('have a weak optimum only if an edge really leads away from it', () => {
    const weak = (cost: number[], bound: number) =>
      solve(
        smallLp(
          cost,
          [
            [1, 1],
            [0, 1],
          ],
          [POSITIVE, POSITIVE, [1, INF], [-INF, bound]],
        ),
        { detectWeak: true },
      ).weak;
    expect([weak([1, 1], 1), weak([1, 2], 1), weak([1, 1], 0)]).toEqual([true, false, false]);
  });
});

describe('elastic mode', () => {
  // x >= 3 and 100 x <= 100 conflict, and the cost pulls x up.
  const problem = {
    ...smallLp(
      [-2],
      [[1], [100]],
      [
        [0, 10],
        [3, INF],
        [-INF, 100],
      ],
    ),
    elastic: [0, 3, 3],
  };

  it.each([
    ['violations', 1, 1],
    ['composite', 1, 1],
    ['composite', 0.01, 10],
    ['objective', 1, 10],
  ] as const)('minimizes the %s with weight %d, in unscaled units', (elasticObjective, elasticWeight, x) => {
    const answer = solve(problem, { elasticObjective, elasticWeight });
    expect(answer).toMatchObject({ status: 'elastic-optimal', elastic: true, infeasibilities: 1 });
    expect(answer.x[0]).toBeCloseTo(x);
  });

  it('is not entered if it is off, or if no bound is elastic', () => {
    expect(solve(problem, { elasticMode: 'never' })).toMatchObject({ status: 'infeasible', elastic: false });
    expect(solve({ ...problem, elastic: [0, 0, 0] })).toMatchObject({ status: 'infeasible', elastic: false });
  });
});

describe('quadratic programs', () => {
  const box = smallLp([-1, -2], [[1, 1]], [[0, 10], [0, 10], FREE]);

  it('report negative curvature', () => {
    const saddle = withHessian(
      smallLp([0, 0], [[1, 1]], [FREE, FREE, FREE]),
      fromRows([
        [1, 2],
        [2, 1],
      ]),
    );
    expect(
      solve(
        withHessian(
          box,
          fromRows([
            [-1, 0],
            [0, -1],
          ]),
        ),
      ).status,
    ).toBe('indefinite');
    expect(solve(saddle, { detectWeak: true }).status).toBe('indefinite');
  });

  it.each([NaN, INF])('stop when a product holds %d, however late', (value) => {
    const problem = randomProblem(3, { m: 10, n: 20, rank: 20 });
    const { size, multiply } = problem.hessian!;
    for (let last = 1; last <= solve(problem).hessianProducts; last++) {
      let calls = 0;
      const spoiled = (v: Float64Array, hv: Float64Array) => (++calls === last ? void hv.fill(value) : multiply(v, hv));
      expect(solve({ ...problem, hessian: { size, multiply: spoiled } }).status).toBe('hessian-not-finite');
    }
  });

  it('stop at the limit on superbasics', () => {
    expect(solve(withHessian(box, identity(2)), { superbasicLimit: 1 })).toMatchObject({
      status: 'superbasic-limit',
      superbasics: 1,
    });
  });

  it('do not take a small curvature beside a large one for a ray', () => {
    const problem = withHessian(
      smallLp([0, -1e-4], [[1, 1]], [FREE, FREE, FREE]),
      fromRows([
        [1e10, 0],
        [0, 1e-8],
      ]),
    );
    expect(solve(problem).x[1]).toBeCloseTo(1e4);
  });

  it('take an origin for H and constants in the rows', () => {
    const { hessian, ...linear } = withHessian(smallLp([0, 0], [[1, 1]], [FREE, FREE, [1, 1]]), identity(2));
    const answer = solve({
      ...linear,
      hessian: { ...hessian!, origin: Float64Array.of(5, 3) },
      rowConstant: Float64Array.of(-3),
    });
    expect([answer.objective, ...answer.x]).toEqual(closeTo([4, 3, 1, 1]));
  });

  it.each([0.2, 5])('get a sound basis for a recurrence with growth %d, from either end', (growth) => {
    const problem = recurrence(60, growth);
    expect(optimalityError(problem, solve(problem))).toBeLessThan(1e-9);
    let swaps = 0;
    for (const independent of [0, 59]) {
      const iterate = blankIterate(problem);
      iterate.state.fill(BASIC, 0, 60)[independent] = SUPERBASIC;
      swaps += solve(problem, { scaleOption: 0 }, 'warm', iterate).swaps;
      expect(optimalityError(problem, iterate)).toBeLessThan(1e-9);
    }
    expect(swaps).toBeGreaterThan(0);
  });
});

describe('a sequence of solves', () => {
  const problem = randomProblem(8, { m: 30, n: 60, rank: 150 });

  it('follows changing values', () => {
    const [solver, iterate] = [new SparseQpSolver(), blankIterate(problem)];
    for (let k = 0; k < 4; k++) {
      const next = rescaled(problem, k, 0.1);
      expect(solver.solve(next, tightSettings(), k === 0 ? 'cold' : 'states', iterate).status).toBe('optimal');
      expect(optimalityError(next, iterate)).toBeLessThan(1e-7);
    }
    solver.release();
  });

  it('keeps the factors while the matrix and the basis stay', () => {
    const [solver, iterate] = [new SparseQpSolver(), blankIterate(problem)];
    solver.solve(problem, tightSettings(), 'cold', iterate);
    const next = { ...problem, cost: problem.cost.map((c) => 1.001 * c) };
    expect(solver.solve(next, tightSettings(), 'warm', iterate, { matrix: true }).factorizations).toBe(0);
    expect(optimalityError(next, iterate)).toBeLessThan(1e-7);
    solver.release();
  });
});

describe('scaling', () => {
  it('undoes bad units with powers of 2, and leaves fixed rows and columns alone', () => {
    const { matrix, lower, upper } = rescaled(randomProblem(2, { m: 30, n: 30 }), 1, 6);
    const { passes, scales } = computeScales(matrix, lower, upper, { option: 1, tolerance: 0.9 });
    expect(passes.at(-1)!.ratio).toBeLessThan(passes[0].ratio / 1000);
    expect(scales.every((scale) => Number.isInteger(Math.log2(scale)))).toBe(true);
    const partial = computeScales(matrix, lower, upper, {
      option: 2,
      tolerance: 0.9,
      fixedRows: 2,
      fixedColumns: 3,
    }).scales;
    expect([...partial.subarray(0, 3), ...partial.subarray(30, 32)]).toEqual([1, 1, 1, 1, 1]);
  });

  it('shrinks a large right-hand side under option 2 only', () => {
    const { matrix, lower, upper } = smallLp([1], [[1]], [POSITIVE, [1e8, 1e8]]);
    const scaleWith = (option: number) => computeScales(matrix, lower, upper, { option, tolerance: 0.9 }).scales[0];
    expect([scaleWith(1), scaleWith(2)]).toEqual([1, 128]);
  });
});
