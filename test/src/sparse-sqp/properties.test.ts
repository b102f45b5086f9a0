import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ProblemFunction } from '../../../src/sparse-sqp/types.js';
import { build, element, errorsOf, objectiveOf, solve, type Element, type Program, type Row } from './program.js';
import { randomProgram } from './programs.js';

const RUNS = 40;
const forSeeds = (check: (seed: number) => void) =>
  fc.assert(fc.property(fc.noBias(fc.nat()), check), { seed: 5, numRuns: RUNS, endOnFailure: true });
const TOLERANCE = 1.1e-8;

function expectSameMinimum(program: Program, changed: Program, factor = 1) {
  const [first, second] = [solve(program), solve(changed)];
  expect([first.status, second.status]).toEqual(['optimal', 'optimal']);
  expect(Math.abs(objectiveOf(second) / factor - objectiveOf(first))).toBeLessThan(
    1e-4 * (1 + Math.abs(objectiveOf(first))),
  );
}

const times = (factor: number, { of, at }: Element) => element(of, (...x) => at(...x).map((part) => factor * part));

function scaledRow({ element, linear, lower, upper }: Row, factor: number): Row {
  return {
    element: element && times(factor, element),
    linear: linear?.map(([j, a]) => [j, factor * a]),
    lower: lower && factor * lower,
    upper: upper && factor * upper,
  };
}

describe('random programs', () => {
  it('succeeds only where the first-order conditions hold, whatever the settings', () => {
    let solved = 0;
    forSeeds((seed) => {
      const program = randomProgram(seed, false);
      const settings = {
        scaleOption: seed % 3,
        crashOption: (seed >> 2) % 4,
        hessianMemory: seed & 16 ? 'full' : 'limited',
        derivativeLineSearch: (seed & 96) > 0,
      } as const;
      const result = solve(program, { settings });
      expect(['optimal', 'nonlinear-infeasible']).toContain(result.status);
      if (result.status !== 'optimal') return;
      solved++;
      const { feasibility, optimality } = errorsOf(program, result);
      expect(Math.max(feasibility, optimality)).toBeLessThan(TOLERANCE);
    });
    expect(solved).toBeGreaterThan(0.85 * RUNS);
  });

  it('evaluates only within the bounds and the linear rows', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, false);
      const linear = { ...program, objective: [], rows: program.rows!.filter((row) => !row.element) };
      const none = { level: 'none', first: 0, last: 0 } as const;
      const { lower, upper } = build(program);
      let worst = 0;
      const watch =
        (objective: ProblemFunction): ProblemFunction =>
        (x, ...rest) => {
          expect(x.every((value, j) => value >= lower[j] && value <= upper[j])).toBe(true);
          worst = Math.max(worst, errorsOf(linear, { x, multipliers: new Float64Array(40) }).feasibility);
          return objective(x, ...rest);
        };
      solve(program, {
        settings: { gradientCheck: none, jacobianCheck: none },
        change: ({ objective }) => ({ objective: watch(objective) }),
      });
      expect(worst).toBeLessThan(1e-7);
    });
  });

  it('takes at most one iteration from a warm start at the solution', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, seed % 2 === 0);
      const from = solve(program);
      fc.pre(from.status === 'optimal');
      const again = solve(program, { from });
      expect(again.status).toBe('optimal');
      expect(again.majorIterations).toBeLessThanOrEqual(1);
    });
  });

  it('is not misled by a warm start whose objective row is not basic', () => {
    forSeeds((seed) => {
      const drawn = randomProgram(seed, true);
      const program = { ...drawn, cost: drawn.cost!.map((c) => 1e7 * c) };
      const from = solve(program, { settings: { majorIterationLimit: 1 } });
      from.states[from.states.length - 1] = 2;
      from.states[from.states.findIndex((state) => state !== 3)] = 3;
      const result = solve(program, { from });
      expect(result.states.at(-1)).toBe(3);
      if (result.status === 'optimal') expect(errorsOf(program, result).optimality).toBeLessThan(2 * TOLERANCE);
    });
  });

  it('finds the same minimum with the rows repeated at other scales', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, true);
      const rows = program.rows!.flatMap((row) => [row, scaledRow(row, 3), row]);
      expectSameMinimum(program, { ...program, rows });
    });
  });

  it('finds the same minimum with the rows and the objective rescaled', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, true);
      const factor = 10 ** ((seed % 7) - 1);
      const rows = program.rows!.map((row, i) => scaledRow(row, 10 ** (((seed >> i) % 4) - 1)));
      const objective = program.objective!.map((one) => times(factor, one));
      expectSameMinimum(program, { ...program, rows, objective, cost: program.cost!.map((c) => factor * c) }, factor);
    });
  });

  it('finds the same minimum with the variables in reverse order', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, true);
      const { x0, lower, upper, cost } = program;
      const mirror = (j: number) => x0.length - 1 - j;
      const mirrored = ({ of, at }: Element) => element(of.map(mirror), at);
      expectSameMinimum(program, {
        ...Object.fromEntries(
          Object.entries({ lower, upper, cost }).map(([key, values]) => [key, values!.toReversed()]),
        ),
        x0: x0.toReversed(),
        objective: program.objective!.map(mirrored),
        rows: program.rows!.map((row) => ({
          ...row,
          element: row.element && mirrored(row.element),
          linear: row.linear?.map(([j, a]) => [mirror(j), a]),
        })),
      });
    });
  });

  it('calls a convex program infeasible when a ball is out of reach', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, true);
      const ball = element([0, 1], (x, y) => [(x - 9) ** 2 + y * y, 2 * (x - 9), 2 * y]);
      const result = solve({ ...program, rows: [{ element: ball, upper: 1 }, ...program.rows!] });
      expect(result.status).toBe('nonlinear-infeasible');
    });
  });

  it('ends, and never in success, once the functions have turned to NaN', () => {
    forSeeds((seed) => {
      const program = randomProgram(seed, false);
      const healthy = solve(program).objectiveCalls;
      let calls = seed % healthy;
      const spoil =
        (objective: ProblemFunction): ProblemFunction =>
        (x, values, gradient, need) => {
          objective(x, values, gradient, need);
          if (calls-- <= 0) (seed & 1024 ? values : gradient)[0] = seed & 2048 ? NaN : Infinity;
          return 'ok';
        };
      const result = solve(program, { change: ({ objective }) => ({ objective: spoil(objective) }) });
      if (result.status === 'optimal') expect(errorsOf(program, result).optimality).toBeLessThan(TOLERANCE);
      expect([...result.x, ...result.multipliers, objectiveOf(result)].every(Number.isFinite)).toBe(true);
      expect(result.objectiveCalls).toBeLessThan(healthy + 300);
    });
  });
});
