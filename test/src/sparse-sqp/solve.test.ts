import { describe, expect, it } from 'vitest';
import type { ElasticEvent } from '../../../src/sparse-sqp/observer.js';
import { dense, element, equal, errorsOf, objectiveOf, solve, type Element, type Program } from './program.js';
import { circle, entropy, hs106, hs71, HS71_MINIMUM, pendulum, product, rosenbrock, square } from './programs.js';

function expectSolved(program: Program, objective?: number) {
  const result = solve(program);
  const { feasibility, optimality } = errorsOf(program, result);
  expect(result.status).toBe('optimal');
  expect(Math.max(feasibility, optimality)).toBeLessThan(1.1e-8);
  if (objective !== undefined) expect(objectiveOf(result)).toBeCloseTo(objective, 4);
  return result;
}

describe('solvable programs', () => {
  it('gives the point, states, multipliers and rows of a problem with every kind of constraint', () => {
    const result = expectSolved(hs71, HS71_MINIMUM);
    const close = (values: number[]) => values.map((value) => expect.closeTo(value, 5));
    expect([...result.x]).toEqual(close([1, 4.7429996, 3.82115, 1.3794083, 40, 25, 10.9435579, 3.82115]));
    expect([...result.multipliers]).toEqual(close([1.0878712, 0, 0, 0, -0.1614686, 0.5522937, 0, -1]));
    expect([result.states[0], result.states[5], result.states[6], result.superbasics]).toEqual([0, 0, 3, 1]);
    expect(result.states.filter((state) => state === 3)).toHaveLength(4);
    expect(result.infeasibilities).toBe(0);
  });

  it('needs no rows', () => {
    expect(expectSolved(rosenbrock, 0).objectiveCalls).toBeLessThan(70);
  });

  it('takes long steps along rows whose values dwarf the violation limit', () => {
    expect(expectSolved(hs106, 7049.24802).constraintCalls).toBeLessThan(100);
  });

  it('solves a control problem of 300 variables in few iterations', () => {
    expect(expectSolved(pendulum(100)).majorIterations).toBeLessThan(30);
  });

  it('learns the curvature of a separable objective with limited memory', () => {
    expect(expectSolved(entropy(100)).majorIterations).toBeLessThan(50);
  });

  it('keeps the linear variables out of the functions', () => {
    const program: Program = {
      x0: [1, 2, 0, 0],
      lower: [-Infinity, -Infinity, 0, 0],
      cost: [0, 0, 3, 0.5],
      objective: [square(0, 4)],
      rows: [
        {
          element: circle,
          linear: [
            [2, 100],
            [3, -1],
          ],
          ...equal(1),
        },
      ],
    };
    const result = expectSolved(program, 29 / 6);
    expect(result.x[0]).toBeCloseTo(8 / 3, 6);
  });

  it('gives a linear program to the simplex method', () => {
    const rows = [
      { linear: dense(1, 2), upper: 4 },
      { linear: dense(3, 1), upper: 6 },
    ];
    const result = expectSolved({ x0: [0, 0], lower: [0, 0], cost: [-1, -1], rows }, -2.8);
    expect([result.objectiveCalls, result.constraintCalls, result.majorIterations]).toEqual([0, 0, 0]);
  });

  it('starts from a gradient of 1e40', () => {
    expectSolved({ x0: [92], objective: [element([0], (x) => [Math.exp(x) - x, Math.exp(x) - 1])] }, 1);
  });

  it('starts beside a pole of a row', () => {
    const poles = element([0, 1], (x, y) => [4 / x + 32 / y, -4 / x ** 2, -32 / y ** 2]);
    expectSolved(
      { x0: [1e-5, 1], lower: [1e-5, 1e-5], cost: [1, 2], objective: [poles], rows: [{ element: poles, upper: 1 }] },
      101,
    );
  });
});

describe('elastic mode', () => {
  const eventsOf = (program: Program) => {
    const events: ElasticEvent[] = [];
    return { events, result: solve(program, { observer: { elastic: (event) => events.push(event) } }) };
  };

  it('gets past a linearization that has no feasible point', () => {
    const { events, result } = eventsOf({ x0: [0, 0], cost: [1, 1], rows: [{ element: circle, ...equal(2) }] });
    expect(events[0]).toMatchObject({ reason: 'infeasible', weight: 100 * (1 + Math.SQRT2) });
    expect([result.status, objectiveOf(result)]).toEqual(['optimal', expect.closeTo(-2, 7)]);
  });

  it('raises the weight tenfold until it outweighs a large multiplier', () => {
    const small = element([0, 1], (x, y) => [1e-5 * (x * x + y * y), 2e-5 * x, 2e-5 * y]);
    const { events, result } = eventsOf({ x0: [1, 0.5], cost: [1, 1], rows: [{ element: small, upper: 2e-5 }] });
    expect(events.length).toBeGreaterThan(2);
    expect(events[2].weight / events[1].weight).toBeCloseTo(10);
    expect([result.status, objectiveOf(result)]).toEqual(['optimal', expect.closeTo(-2, 2)]);
  });

  it('goes back from a minimum of the violation to a feasible point that it has passed', () => {
    const hills = element([0], (x) => {
      const [slope, bump] = [Math.tanh(x - 4), 0.5 * Math.exp(-x * x)];
      return [slope + bump, 1 - slope ** 2 - 2 * x * bump];
    });
    const { events, result } = eventsOf({ x0: [9], lower: [-0.2], cost: [9], rows: [{ element: hills, lower: 0 }] });
    expect(events.map(({ reason }) => reason)).toContain('weight-raised');
    expect([result.status, result.x[0]]).toEqual(['optimal', expect.closeTo(4, 5)]);
  });

  it.each([
    ['maximum', circle],
    ['saddle', product],
  ])('leaves a start that is a %s of the violation', (_, row) => {
    expect(solve({ x0: [0, 0], objective: [circle], rows: [{ element: row, lower: 1 }] }).status).toBe('optimal');
  });
});

describe('badly scaled programs', () => {
  const times = (factor: number, { of, at }: Element) => element(of, (...x) => at(...x).map((part) => factor * part));

  it('takes no tiny steps for a row in units far from those of another', () => {
    const cubic = element([0, 1, 2], (x, y, z) => [y - x ** 3 - z * z, -3 * x * x, 1, -2 * z]);
    const quadratic = element([0, 1, 3], (x, y, w) => [x * x - y - w * w, 2 * x, -1, -2 * w]);
    const rows = [times(8475, cubic), times(0.0025, quadratic)].map((one) => ({ element: one, ...equal(0) }));
    const result = solve({ x0: [2, 2, 2, 2], cost: [-1], rows });
    expect([result.status, objectiveOf(result)]).toEqual(['optimal', expect.closeTo(-1, 4)]);
    expect(result.majorIterations).toBeLessThan(100);
  });

  it('does not take a step that is far too long for a sign of infeasibility', () => {
    const bowl = (j: number, a: number, b: number) => element([j], (x) => [a * x * x + b * x, 2 * a * x + b]);
    const result = solve({
      x0: [0, 0, 0],
      objective: [bowl(0, 16, -66), bowl(1, 800, 320), bowl(2, 80_000, -4800)],
      rows: [
        { element: bowl(1, -800, 0), linear: dense(6), ...equal(7) },
        { element: bowl(2, -40_000, 0), linear: dense(8), ...equal(11) },
      ],
    });
    expect(result.status).toBe('optimal');
  });

  it('leaves a saddle of the violation that is very close to the feasible points', () => {
    const rows = [{ element: times(1e6, circle), ...equal(4) }];
    expect(solve({ x0: [0, 0], objective: [circle], rows }).status).toBe('optimal');
  });
});

describe('programs without a solution', () => {
  it('ends at the least violation of the linear rows, having called nothing', () => {
    const rows = [
      { element: circle, upper: 1 },
      { linear: dense(1, 1), lower: 5 },
    ];
    const result = solve({ ...rosenbrock, upper: [1, 1], rows });
    expect(result).toMatchObject({
      status: 'linear-infeasible',
      objectiveCalls: 0,
      constraintCalls: 0,
      infeasibilities: 1,
    });
    expect(result.infeasibilitySum).toBeCloseTo(3);
  });

  it('ends at the least violation of the nonlinear rows, within the linear ones', () => {
    const result = solve({
      ...rosenbrock,
      rows: [
        { element: circle, upper: 1 },
        { linear: dense(1, 1), lower: 4 },
      ],
    });
    expect(result).toMatchObject({ status: 'nonlinear-infeasible', infeasibilities: 1 });
    expect([result.x[0], result.x[1], result.infeasibilitySum]).toEqual([2, 2, 7].map((v) => expect.closeTo(v, 5)));
  });

  it('finds two rings that do not meet infeasible', () => {
    const result = solve({
      ...rosenbrock,
      rows: [
        { element: circle, ...equal(1) },
        { element: circle, ...equal(4) },
      ],
    });
    expect([result.status, result.infeasibilitySum]).toEqual(['nonlinear-infeasible', expect.closeTo(3, 6)]);
  });

  it('names a linear variable that can move without end, at a feasible point', () => {
    const result = solve({ x0: [3, 3, 0], cost: [0, 0, -1], rows: [{ element: circle, ...equal(1) }] });
    expect(result).toMatchObject({ status: 'unbounded', unboundedVariable: 2, infeasibilities: 0 });
  });

  it('does not call an infeasible problem unbounded', () => {
    expect(solve({ x0: [3, 3, 0], cost: [0, 0, -1], rows: [{ element: circle, upper: -1 }] }).status).toBe(
      'nonlinear-infeasible',
    );
  });

  it.each<[string, Program]>([
    ['concave', { x0: [1], objective: [square(0, 0, -1)] }],
    ['linear in disguise', { x0: [1], objective: [element([0], (x) => [-x, -1])] }],
    ['along a curve', { x0: [1, 1], cost: [-1, 0], rows: [{ element: product, lower: 1 }] }],
  ])('sees an objective fall without end: %s', (_, program) => {
    expect(solve(program).status).toBe('diverging');
  });

  it('tells an infeasible linear program from an unbounded one', () => {
    const program = { x0: [0, 0], lower: [0, 0], cost: [-1, -1] };
    expect(solve({ ...program, rows: [{ linear: dense(1, -1), upper: 1 }] }).status).toBe('unbounded');
    const result = solve({ ...program, rows: [{ linear: dense(1, 1), upper: -2 }] });
    expect(result).toMatchObject({ status: 'linear-infeasible', infeasibilities: 1, infeasibilitySum: 2 });
  });
});
