// Programs that are badly scaled, or whose first derivatives mislead, at the default options.
import { describe, expect, it } from 'vitest';
import { capture } from '../../units.js';
import {
  argumentsFor,
  resultOf,
  solveByCallbacks,
  solveByRequests,
  step,
  type Program,
  type Smooth,
} from './drivers.js';
import { distance, optimalityError, recording, smooth, withoutDerivatives } from './programs.js';

const filled = (length: number, value: number) => Array<number>(length).fill(value);

/** A weighted squared distance from (centre, ..., centre). */
function bowl(weight: (share: number) => number, centre = 0): Smooth {
  return (x, gradient) =>
    x.reduce((sum, value, j) => {
      gradient[j] = 2 * weight(j / (x.length - 1)) * (value - centre);
      return sum + (gradient[j] * (value - centre)) / 2;
    }, 0);
}

describe('bad scaling', () => {
  it.each([
    [30, 3],
    [20, 6],
    [10, 10],
  ])('minimizes a quadratic in %i variables whose curvatures span %i decades', (n, decades) => {
    const { ifail, x } = solveByCallbacks({ x: filled(n, 1), objective: bowl((share) => 10 ** (decades * share)) });
    expect(ifail).toBe(0);
    expect(distance(x, filled(n, 0))).toBeLessThan(1e-5);
  });

  it.each([1e-4, 1e-6, 1e-7])('takes variables that are pinned within %d to their bounds', (range) => {
    const limits = (pinned: number, free: number) => [pinned, free, pinned, free, free];
    const [bl, bu] = [limits(0, -10), limits(range, 10)];
    const { ifail, iter, x } = solveByCallbacks({ x: filled(5, 0), bl, bu, objective: bowl((share) => 1 + share, 3) });
    expect([ifail, x[0], x[2]]).toEqual([0, range, range]);
    expect(iter).toBeLessThan(12);
  });

  it('takes about one evaluation an iteration where the curvatures are large but alike', () => {
    const program = recording({ x: filled(50, 1), objective: bowl((share) => 1e6 * (1 + share)) });
    const { ifail, iter } = solveByCallbacks(program);
    expect(ifail).toBe(0);
    expect(program.points.length).toBeLessThan(iter + 6);
  });

  it.each([3, 0])('does not stop once only the stiff variable is settled, at Derivative Level %i', (level) => {
    const program: Program = {
      x: [1, 0],
      objective: smooth(
        (u, v) => 1e7 + 1e8 * u * u + (v - 1) ** 2,
        (u, v) => [2e8 * u, 2 * v - 2],
      ),
    };
    const { ifail, x } = solveByCallbacks(level ? program : withoutDerivatives(program), [
      `Derivative Level = ${level}`,
    ]);
    expect(ifail).toBe(0);
    expect(distance(x, [0, 1])).toBeLessThan(1e-2);
  });

  it('takes the units of the variables from their starting values', () => {
    const units = Array.from({ length: 20 }, (_, j) => 10 ** (j / 3));
    const unitless = bowl((share) => 1 + share, 1);
    const objective: Smooth = (x, gradient) => {
      const value = unitless(
        x.map((element, j) => element / units[j]),
        gradient,
      );
      units.forEach((unit, j) => (gradient[j] /= unit));
      return value;
    };
    const { ifail, iter, objf } = solveByCallbacks({ x: units.map((unit) => 3 * unit), objective });
    expect([ifail, objf]).toEqual([0, expect.closeTo(0, 8)]);
    expect(iter).toBeLessThan(20);
  });

  it('follows the derivatives where cancellation makes the values noisier than declared', () => {
    const objective: Smooth = (x, gradient) => {
      x.forEach((value, j) => (gradient[j] = 1e3 * (j + 1) * Math.sinh(value - 1)));
      const sum = x.reduce((total, value, j) => total + 1e3 * (j + 1) * (Math.cosh(value - 1) - 1), 0);
      return sum + 1e-11 * Math.sin(1e12 * (x[0] + x[5]));
    };
    const { ifail, x } = solveByCallbacks({ x: filled(6, 0), objective });
    expect(ifail).toBe(0);
    expect(distance(x, filled(6, 1))).toBeLessThan(1e-8);
  });

  it.each([1, 1e6])('reaches a distant boundary in units of %d', (unit) => {
    const program: Program = {
      x: [1, 2],
      objective: smooth(
        (u, v) => -u - 2 * v,
        () => [-1, -2],
      ),
      constraints: [bowl(() => unit)],
      bu: [Infinity, Infinity, 5e14],
    };
    const { ifail, iter, x } = solveByCallbacks(program, ['Nonlinear Feasibility Tolerance = 0.5']);
    expect(ifail).toBe(0);
    expect(iter).toBeLessThan(25);
    expect(
      distance(
        x.map((value) => value * Math.sqrt(unit / 1e14)),
        [1, 2],
      ),
    ).toBeLessThan(1e-6);
  });

  it('blames a tolerance below rounding error, and not the constraints', () => {
    const program = {
      x: [1],
      objective: smooth(
        (u) => u,
        () => [1],
      ),
      constraints: [
        smooth(
          (u) => 1e12 * (u * u - 2),
          (u) => [2e12 * u],
        ),
      ],
      bl: [0, 0],
      bu: [9, 0],
    };
    const { result, errors } = capture(() => solveByCallbacks(program));
    expect([result.ifail, result.x[0]]).toEqual([6, expect.closeTo(Math.SQRT2, 14)]);
    expect(errors).toMatch(/Nonlinear Feasibility Tolerance is below/);
  });
});

it('finds an objective unbounded along the wall of a cylinder', () => {
  const program: Program = {
    x: [1, 2, 3],
    objective: smooth(
      (u, v, w) => u - w,
      () => [1, 0, -1],
    ),
    constraints: [
      smooth(
        (u, v) => u * u + v * v,
        (u, v) => [2 * u, 2 * v, 0],
      ),
    ],
    bu: [Infinity, Infinity, Infinity, 1],
  };
  expect(capture(() => solveByCallbacks(program)).errors).toMatch(/ifail = 6.*unbounded/);
});

describe('a stationary violation', () => {
  const volume = smooth(
    (u, v, w) => u * v * w,
    (u, v, w) => [v * w, u * w, u * v],
  );
  const girth = smooth(
    (u, v, w) => u + v + w,
    () => [1, 1, 1],
  );
  const box = { x: [0, 0, 0], objective: girth, constraints: [volume], bl: [0, 0, 0, 8] };
  const PROGRAMS: [string, Program, number][] = [
    ['a product of zeros', box, 6],
    ['the same beside a linear equality', { ...box, a: [[1, -1, 0]], bl: [0, 0, 0, 0, 8], bu: [9, 9, 9, 0, 99] }, 6],
    [
      'a line of symmetry',
      {
        x: [1, 1],
        objective: bowl(() => 1),
        constraints: [
          smooth(
            (u, v) => (u - v) ** 2,
            (u, v) => [2 * (u - v), 2 * (v - u)],
          ),
        ],
        bl: [-Infinity, -Infinity, 1],
      },
      0.5,
    ],
  ];

  it.each(PROGRAMS)('is left at %s', (_, program, optimum) => {
    const blind = solveByCallbacks(withoutDerivatives(program), ['Derivative Level = 0']);
    for (const result of [solveByCallbacks(program), blind]) {
      expect([result.ifail, result.objf]).toEqual([0, expect.closeTo(optimum, 4)]);
      expect(optimalityError(program, result)).toBeLessThan(1e-4);
    }
  });

  it('is left where only one variable may move, and the others must stay', () => {
    const cone = smooth(
      (u, v, w) => w * w - 1e4 * (u * u + v * v),
      (u, v, w) => [-2e4 * u, -2e4 * v, 2 * w],
    );
    const { ifail, objf } = solveByCallbacks({ ...box, constraints: [cone], bl: [0, 0, 0, 1] });
    expect([ifail, objf]).toEqual([0, expect.closeTo(1, 6)]);
  });

  it('is left through points that satisfy the bounds and linear constraints', () => {
    const { objective: constraint, points } = recording({ x: [], objective: volume });
    solveByCallbacks({ ...PROGRAMS[1][1], constraints: [constraint] }, ['Verify Level = -1']);
    expect(points.length).toBeGreaterThan(2);
    expect(points.filter(([u, v, w]) => Math.abs(u - v) > 1e-8 || Math.min(u, v, w) < 0)).toEqual([]);
  });

  it('is left in the same way by a copy taken at every return', () => {
    let p = argumentsFor(box);
    while (step(box, p)) p = structuredClone(p);
    expect(resultOf(p)).toEqual(solveByRequests(box));
  });

  it('is reported, with its own values, where the objective is NaN at every better point', () => {
    const objective: Smooth = (x, gradient) => (volume(x, gradient) > 0 ? NaN : girth(x, gradient));
    const { ifail, x, c, objf } = capture(() => solveByCallbacks({ ...box, objective })).result;
    expect([ifail, ...x, ...c, objf]).toEqual([3, 0, 0, 0, 0, 0]);
  });
});

describe.each(['1e-2', '1e-3', '1e-4'])('the derivative check at Function Precision %s', (precision) => {
  const options = [`Function Precision = ${precision}`, 'Verify', 'Major Iteration Limit = 0'];
  const verdict = (program: Program) => capture(() => solveByCallbacks(program, options)).result.ifail;

  it.each([2.001, 2.1, 9, 9.999])('accepts a right derivative at %d, between two singularities', (start) => {
    const objective = smooth(
      (u) => Math.log(u - 2) ** 2 + Math.log(10 - u) ** 2,
      (u) => [(2 * Math.log(u - 2)) / (u - 2) - (2 * Math.log(10 - u)) / (10 - u)],
    );
    expect(verdict({ x: [start], bl: [2.001], bu: [9.999], objective })).not.toBe(7);
  });

  it('still finds a wrong sign', () => {
    expect(
      verdict({
        x: [0],
        objective: smooth(
          (u) => 50 * u + u * u,
          (u) => [2 * u - 50],
        ),
      }),
    ).toBe(7);
  });
});

it.each([1e5, 1e7])('checks the derivative for a variable of size 1 / %d on its own scale', (scale) => {
  const verdict = (factor: number) => {
    const objective = smooth(
      (u) => (scale * u) ** 2,
      (u) => [2 * factor * scale * scale * u],
    );
    return capture(() => solveByCallbacks({ x: [1 / scale], objective }, ['Verify'])).result.ifail;
  };
  expect([1, -1, 3].map(verdict)).toEqual([0, 7, 7]);
});
