import { describe, expect, it } from 'vitest';
import type { MajorIteration, MajorNotes } from '../../../src/sparse-sqp/observer.js';
import type { Outcome, SparseNlp, SparseNlpPoint } from '../../../src/sparse-sqp/types.js';
import { dense, element, equal, errorsOf, objectiveOf, solve, type Program, type Variation } from './program.js';
import {
  circle,
  entropy,
  hs106,
  hs71,
  HS71_MINIMUM,
  pendulum,
  randomProgram,
  range,
  rosenbrock,
  square,
} from './programs.js';

function logOf(program: Program, variation: Variation = {}) {
  const log: (MajorIteration & { point: SparseNlpPoint })[] = [];
  const result = solve(program, {
    ...variation,
    observer: { major: (line) => log.push({ ...line, point: line.snapshot() }) },
  });
  const noted = (note: keyof MajorNotes) => log.filter(({ notes }) => notes[note]).map(({ major }) => major);
  return { log, result, noted };
}

describe('goals', () => {
  it('maximizes, with the signs of the multipliers reversed', () => {
    const rows = [{ element: circle, upper: 2 }];
    const low = solve({ x0: [0, 0], objective: [square(0, 3)], cost: [0, 1], rows });
    const high = solve(
      { x0: [0, 0], objective: [square(0, 3, -1)], cost: [0, -1], rows },
      { settings: { goal: 'maximize' } },
    );
    expect([high.status, objectiveOf(high), high.multipliers[2]]).toEqual([
      'optimal',
      -objectiveOf(low),
      -low.multipliers[2],
    ]);
  });

  it('finds a feasible point without calling the objective', () => {
    const result = solve(hs71, { settings: { goal: 'feasible-point' } });
    expect(result).toMatchObject({ status: 'optimal', objectiveCalls: 0, infeasibilities: 0 });
    expect(errorsOf(hs71, result).feasibility).toBeLessThan(1.1e-8);
  });

  it('goes on to a feasible exit if asked to', () => {
    const program = { x0: [3, 3], objective: [square(0, 0, -1e3)], rows: [{ element: circle, ...equal(200) }] };
    const [plain, feasible] = [false, true].map((feasibleExit) =>
      solve(program, { settings: { unboundedObjective: 1e4, feasibleExit } }),
    );
    expect([plain, feasible]).toMatchObject([
      { status: 'diverging', infeasibilities: 1 },
      { status: 'diverging', infeasibilities: 0 },
    ]);
    expect(feasible.nonlinearObjective).toBe(-1e3 * feasible.x[0] ** 2);
  });
});

describe('limits', () => {
  it('stops at the major and the total limits, and goes on from there', () => {
    for (const [settings, expected] of [
      [{ majorIterationLimit: 2 }, { status: 'major-limit', majorIterations: 2 }],
      [{ iterationLimit: 5 }, { status: 'iteration-limit', minorIterations: 5 }],
      [{ iterationLimit: 0 }, { status: 'iteration-limit', minorIterations: 0 }],
    ] as const) {
      const from = solve(hs71, { settings });
      expect(from).toMatchObject(expected);
      expect(objectiveOf(solve(hs71, { from }))).toBeCloseTo(HS71_MINIMUM, 6);
    }
  });

  it('makes no iteration on a linear program at a major limit of 0', () => {
    const program = { x0: [0, 0], lower: [0, 0], cost: [-1, -1], rows: [{ linear: dense(1, 2), upper: 4 }] };
    const result = solve(program, { settings: { majorIterationLimit: 0 } });
    expect(result).toMatchObject({ status: 'major-limit', minorIterations: 0 });
  });

  it('cuts subproblems short at the minor limit, and still converges', () => {
    const { result, noted } = logOf(pendulum(20), { settings: { minorIterationLimit: 3 } });
    expect(noted('subproblemTruncated').length).toBeGreaterThan(0);
    expect([result.status, objectiveOf(result)]).toEqual([
      'optimal',
      expect.closeTo(objectiveOf(solve(pendulum(20))), 7),
    ]);
  });

  it('says when the superbasics are too few', () => {
    expect(solve(entropy(20), { settings: { superbasicsLimit: 10 } })).toMatchObject({
      status: 'superbasics-limit',
      superbasics: 10,
    });
  });

  it('works past the reduced Hessian dimension', () => {
    expect(solve(entropy(20), { settings: { reducedHessianDimension: 5 } })).toMatchObject({
      status: 'optimal',
      superbasics: 18,
    });
  });

  it('makes the first trial within the major step limit', () => {
    const trials: number[] = [];
    const watched = element([0], (x) => (trials.push(x), [(x - 100) ** 2, 2 * (x - 100)]));
    const { noted } = logOf({ x0: [1], objective: [watched] }, { settings: { majorStepLimit: 0.25 } });
    expect([trials[2], noted('stepLimited')[0]]).toEqual([1.5, 1]);
  });

  it('keeps every iterate within the violation limit', () => {
    const { log, result } = logOf(hs106, { settings: { violationLimit: 0.5 } });
    expect(result.status).toBe('optimal');
    // The first and third rows are satisfied at the start.
    const violations = log.flatMap(({ point }) => [0, 2].map((i) => hs106.rows![i].lower! - point.x[8 + i]));
    expect(Math.max(...violations)).toBeLessThanOrEqual(0.5);
  });

  it('admits that a tolerance is out of reach', () => {
    const result = solve(hs71, { settings: { majorOptimalityTolerance: 1e-30 } });
    expect([result.status, objectiveOf(result)]).toEqual(['inaccurate', expect.closeTo(HS71_MINIMUM, 6)]);
  });

  it('meets major tolerances that are tighter than the minor ones', () => {
    const settings = {
      minorFeasibilityTolerance: 1e-3,
      minorOptimalityTolerance: 1e-2,
      majorFeasibilityTolerance: 1e-12,
      majorOptimalityTolerance: 1e-12,
    };
    expect(Math.max(...Object.values(errorsOf(hs71, solve(hs71, { settings }))))).toBeLessThan(1e-12);
  });
});

describe('the Hessian', () => {
  it('is reset when its memory is full, or at its frequency', () => {
    expect(
      logOf(rosenbrock, { settings: { hessianMemory: 'limited', hessianUpdates: 4 } })
        .noted('reset')
        .slice(0, 3),
    ).toEqual([5, 9, 13]);
    expect(
      logOf(rosenbrock, { settings: { hessianFrequency: 6 } })
        .noted('reset')
        .slice(0, 2),
    ).toEqual([7, 13]);
    expect(logOf(rosenbrock).noted('reset')).toEqual([]);
  });

  it.each([0, 1, 99_999_999])('serves with %i updates', (hessianUpdates) => {
    expect(solve(hs71, { settings: { hessianMemory: 'limited', hessianUpdates } }).status).toBe('optimal');
  });

  it('is repaired in each way where the Lagrangian is not convex', () => {
    const logs = range(60).map((seed) => logOf(randomProgram(seed, false)));
    for (const note of ['extraEvaluation', 'augmentedUpdate', 'selfScaled', 'dampedUpdate'] as const) {
      expect(
        logs.some(({ noted, result }) => noted(note).length > 0 && result.status === 'optimal'),
        note,
      ).toBe(true);
    }
  });
});

describe('the line search', () => {
  /** The objective answers `outcome` at the calls that `when` picks. */
  const answering =
    (outcome: Outcome, when: (call: number) => boolean) =>
    (problem: SparseNlp): Partial<SparseNlp> => {
      let calls = 0;
      return { objective: (...args) => (when(calls++) ? outcome : problem.objective(...args)) };
    };

  it('shortens a step that leaves the domain', () => {
    const logarithm = element([0], (x) => [10 * x - Math.log(x), 10 - 1 / x]);
    expect(solve({ x0: [1], objective: [logarithm] }).x[0]).toBeCloseTo(0.1, 8);
    expect(solve(hs71, { change: answering('undefined', (call) => call === 2 || call === 3) }).status).toBe('optimal');
  });

  it('cannot do without the first point', () => {
    expect(solve(hs71, { change: answering('undefined', () => true) }).status).toBe('undefined');
    expect(solve({ x0: [0], objective: [element([0], (x) => [Math.sqrt(x), 0.5 / Math.sqrt(x)])] }).status).toBe(
      'not-finite',
    );
  });

  it('stops on request, at the last iterate', () => {
    const { log, result } = logOf(hs71, { change: answering('stop', (call) => call === 4) });
    expect([result.status, result.x]).toEqual(['stopped', log.at(-1)!.point.x]);
  });

  it('finds no improvement with a gradient of the wrong sign', () => {
    expect(solve({ x0: [1], objective: [element([0], (x) => [x * x, -2 * x])] }).status).toBe('no-improvement');
  });

  it('asks for values alone if told to', () => {
    const needs: string[] = [];
    const change = ({ objective }: SparseNlp): Partial<SparseNlp> => ({
      objective: (...args) => (needs.push(args[3]), objective(...args)),
    });
    const result = solve(rosenbrock, { settings: { derivativeLineSearch: false }, change });
    expect([result.status, needs.filter((need) => need === 'both').length]).toEqual([
      'optimal',
      result.majorIterations + 1,
    ]);
  });

  it('spends more calls on each step at a tighter tolerance', () => {
    const [loose, tight] = [0.9, 0.001].map((lineSearchTolerance) =>
      solve(rosenbrock, { settings: { lineSearchTolerance } }),
    );
    expect(tight.objectiveCalls / tight.majorIterations).toBeGreaterThan(
      (2 * loose.objectiveCalls) / loose.majorIterations,
    );
  });
});

describe('scaling and the crash', () => {
  const program: Program = {
    x0: [1, 1, 0],
    objective: [square(0, 2)],
    cost: [0, 0, 1e-3],
    rows: [
      { element: element([0, 1], (x, y) => [1e4 * (x * x + y * y), 2e4 * x, 2e4 * y]), upper: 1e4 },
      { linear: dense(0, 500, -0.5), ...equal(0) },
    ],
  };

  it('scales nothing, the linear part, or everything, for the same answer', () => {
    const results = [0, 1, 2].map((scaleOption) => solve(program, { settings: { scaleOption } }));
    expect(results.map(({ scales }) => [scales[3] !== 1, scales[4] !== 1])).toEqual([
      [false, false],
      [false, true],
      [true, true],
    ]);
    for (const result of results) expect(objectiveOf(result)).toBeCloseTo(objectiveOf(results[0]), 6);
  });

  it('saves minor iterations by a crash', () => {
    const [slacks, crashed] = [0, 3].map((crashOption) => solve(pendulum(30), { settings: { crashOption } }));
    expect(crashed.minorIterations).toBeLessThan(slacks.minorIterations);
  });
});

describe('the observer', () => {
  it('hears of every iteration in order, and changes nothing', () => {
    const [majors, minors]: number[][] = [[], []];
    const result = solve(hs71, {
      observer: {
        major: ({ major }) => majors.push(major),
        subproblem: { iterated: (_, progress) => minors.push(progress.record().iteration) },
      },
    });
    expect(majors).toEqual(range(result.majorIterations + 1));
    expect(minors).toEqual(range(result.minorIterations).map((k) => k + 1));
    expect(result).toEqual(solve(hs71));
  });

  it('hears of a subproblem that has many solutions', () => {
    const sharing = (secondCost: number): Program => ({
      x0: [0, 0, 0],
      lower: [-9, 0, 0],
      objective: [square(0, 5)],
      cost: [0, 1, secondCost],
      rows: [{ linear: dense(-1, 1, 1), lower: 1 }],
    });
    expect(logOf(sharing(1)).noted('subproblemWeak')).not.toEqual([]);
    expect(logOf(sharing(2)).noted('subproblemWeak')).toEqual([]);
  });

  it('gets snapshots from which a solve can go on', () => {
    const { log } = logOf(hs71);
    expect(objectiveOf(solve(hs71, { from: log[2].point }))).toBeCloseTo(HS71_MINIMUM, 6);
    expect(log.at(-1)).toMatchObject({ feasible: true, optimal: true, merit: expect.closeTo(HS71_MINIMUM, 6) });
  });
});
