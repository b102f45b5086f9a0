import { describe, expect, it } from 'vitest';
import { independentColumns } from '../../../src/sparse-sqp/differences.js';
import type { DirectionCheck, ElementCheck, MajorIteration } from '../../../src/sparse-sqp/observer.js';
import type { ProblemFunction, SparseNlp } from '../../../src/sparse-sqp/types.js';
import { element, errorsOf, objectiveOf, solve, type Variation } from './program.js';
import { hs71, HS71_MINIMUM, pendulum, randomProgram, range, rosenbrock } from './programs.js';

/** Passes on only the derivatives that `keep` picks, each through `alter`. */
function giving(
  original: ProblemFunction,
  keep: (e: number) => boolean,
  alter = (d: number, e: number) => d,
): ProblemFunction {
  return (x, values, derivatives, need) => {
    const all = derivatives.slice();
    original(x, values, all, need);
    all.forEach((d, e) => keep(e) && (derivatives[e] = alter(d, e)));
    return 'ok';
  };
}

const withoutDerivatives: Variation = {
  settings: { gradientKnown: false, jacobianKnown: false },
  change: ({ objective, constraints }) => ({
    objective: giving(objective, () => false),
    constraints: giving(constraints, () => false),
  }),
};

describe('missing derivatives', () => {
  it('groups the columns of a band by its width, and those of a dense row singly', () => {
    const pattern = (columns: number[][]) => ({
      rows: 12,
      columns: columns.length,
      start: Int32Array.from(range(columns.length + 1), (j) => columns.slice(0, j).flat().length),
      index: Int32Array.from(columns.flat()),
    });
    expect(independentColumns(pattern(range(7).map((j) => [j, j + 1, j + 2])))).toEqual([
      [0, 3, 6],
      [1, 4],
      [2, 5],
    ]);
    expect(independentColumns(pattern(range(3).map((j) => [j, 11])))).toEqual([[0], [1], [2]]);
  });

  it('estimates them all, and ends on central differences', () => {
    const central: boolean[] = [];
    const result = solve(hs71, {
      ...withoutDerivatives,
      observer: { major: ({ notes }) => central.push(notes.centralDifferences) },
    });
    expect([result.status, central[0], central.at(-1)]).toEqual(['optimal', false, true]);
    expect(errorsOf(hs71, result).optimality).toBeLessThan(1e-7);
  });

  it('proves a warm start at the solution optimal, and spares one elsewhere the central differences', () => {
    const from = solve(rosenbrock, withoutDerivatives);
    expect(solve(rosenbrock, { ...withoutDerivatives, from })).toMatchObject({ status: 'optimal', majorIterations: 0 });
    const central: boolean[] = [];
    const observer = { major: ({ notes }: MajorIteration) => central.push(notes.centralDifferences) };
    solve(rosenbrock, { ...withoutDerivatives, from: { ...from, x: from.x.with(0, 3) }, observer });
    expect(central[0]).toBe(false);
  });

  it('counts those that are given, and estimates the rest', () => {
    const counts: unknown[] = [];
    const result = solve(hs71, {
      settings: { jacobianKnown: false },
      change: ({ objective, constraints }) => ({
        objective: giving(objective, (e) => e > 0),
        constraints: giving(constraints, (e) => e % 4 > 0),
      }),
      observer: { derivativesCounted: (event) => counts.push(event) },
    });
    expect(counts).toEqual([
      { of: 'constraints', given: 6, total: 8 },
      { of: 'objective', given: 3, total: 4 },
    ]);
    expect(objectiveOf(result)).toBeCloseTo(HS71_MINIMUM, 6);
  });

  it('spends a few calls on a sparse Jacobian, however many columns it has', () => {
    const change = ({ constraints }: SparseNlp) => ({ constraints: giving(constraints, () => false) });
    const result = solve(pendulum(30), { settings: { jacobianKnown: false }, change });
    expect(result.status).toBe('optimal');
    expect(result.constraintCalls).toBeLessThan(8 * (result.majorIterations + 2));
  });

  it('takes the entries of a known Jacobian that are never set from the matrix', () => {
    const sum = element([0, 1], (x, y) => [x * x + 3 * y, 2 * x, 3]);
    const program = { ...rosenbrock, rows: [{ element: sum, upper: 2 }] };
    const result = solve(program, {
      change: ({ constraints }) => ({
        values: Float64Array.of(1e25, 3),
        constraints: giving(constraints, (e) => e === 0),
      }),
    });
    expect(result.x).toEqual(solve(program).x);
    expect([...result.matrixValues]).toEqual([2 * result.x[0], 3]);
  });

  it('keeps its differences within the bounds', () => {
    const inside = element([0, 1], (x, y) => {
      if (x < 0 || y > 1) throw new RangeError(`evaluated at ${x}, ${y}`);
      return [(x + 1) ** 2 + (y - 2) ** 2, 0, 0];
    });
    const result = solve({ x0: [0, 0.5], lower: [0, 0], upper: [1, 1], objective: [inside] }, withoutDerivatives);
    expect([result.status, result.multipliers[0], result.multipliers[1]]).toEqual([
      'optimal',
      expect.closeTo(2, 7),
      expect.closeTo(-2, 7),
    ]);
  });

  it('stops soon, and claims little, when the objective is noisy', () => {
    const noisy = (x: number) => [(x - 1) ** 2 + 1e-6 * Math.sin(1e9 * x), 0];
    const settings = {
      gradientKnown: false,
      functionPrecision: 1e-6,
      forwardInterval: 1e-3,
      centralInterval: 1e-2,
      majorOptimalityTolerance: 1e-12,
    };
    const result = solve({ x0: [4], objective: [element([0], noisy)] }, { ...withoutDerivatives, settings });
    expect([result.status, result.x[0]]).toEqual(['inaccurate', expect.closeTo(1, 2)]);
    expect(result.majorIterations).toBeLessThan(60);
  });
});

describe('derivative checks', () => {
  const elements = { level: 'elements', first: 0, last: 99 } as const;
  const thorough = { gradientCheck: elements, jacobianCheck: elements };
  const spoiled = (of: 'objective' | 'constraints', entry: number) => (problem: SparseNlp) => ({
    [of]: giving(
      problem[of],
      () => true,
      (d, e) => (e === entry ? -3 * d : d),
    ),
  });

  it('passes right derivatives at one call of each function', () => {
    const checks: DirectionCheck[] = [];
    const result = solve(hs71, {
      settings: { majorIterationLimit: 0 },
      observer: { directionChecked: (check) => checks.push(check) },
    });
    expect(checks).toMatchObject([
      { of: 'constraints', ok: true },
      { of: 'objective', ok: true },
    ]);
    expect(result).toMatchObject({ status: 'major-limit', objectiveCalls: 2, constraintCalls: 2 });
  });

  it('only reports what the cheap check finds', () => {
    const checks: DirectionCheck[] = [];
    const result = solve(hs71, {
      change: spoiled('constraints', 3),
      observer: { directionChecked: (check) => checks.push(check) },
    });
    expect(checks[0]).toMatchObject({ row: 1, ok: false });
    expect(result.majorIterations).toBeGreaterThan(0);
  });

  it.each([
    ['objective', 2, 'wrong-gradient', { row: 0, column: 2 }],
    ['constraints', 3, 'wrong-jacobian', { row: 1, column: 1 }],
  ] as const)('names the wrong element of the %s', (of, entry, status, place) => {
    const bad: ElementCheck[] = [];
    const observer = {
      elementsChecked: (_: unknown, checks: readonly ElementCheck[]) => bad.push(...checks.filter(({ ok }) => !ok)),
    };
    expect(solve(hs71, { settings: thorough, change: spoiled(of, entry), observer }).status).toBe(status);
    expect(bad).toMatchObject([{ of, ...place }]);
  });

  it('looks only at the columns that it is given', () => {
    const settings = { gradientCheck: { ...elements, last: 1 }, majorIterationLimit: 0 };
    expect(solve(hs71, { settings, change: spoiled('objective', 2) }).status).toBe('major-limit');
  });

  it.each([1e-13, 1e-6, 1e-4, 1e-2])('condemns no right derivative at a precision of %s', (functionPrecision) => {
    const settings = {
      ...thorough,
      functionPrecision,
      forwardInterval: Math.sqrt(functionPrecision),
      majorIterationLimit: 0,
    };
    const programs = [
      rosenbrock,
      { ...rosenbrock, x0: [1, 1] },
      hs71,
      ...range(30).map((seed) => randomProgram(seed, false)),
    ];
    expect(
      programs.map((program) => solve(program, { settings }).status).filter((status) => status.startsWith('wrong')),
    ).toEqual([]);
  });
});
