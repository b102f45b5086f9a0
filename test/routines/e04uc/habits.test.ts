// What real programs do with e04uc.
import { describe, expect, it } from 'vitest';
import { e04uc, e04wb, ref, type E04ucObjfun } from '../../../routines/index.js';
import { capture } from '../../units.js';
import { argumentsFor, callbacksOf, solveByCallbacks, type Program, type Smooth } from '../e04uf/drivers.js';
import { HS71, HS71_SOLUTION, ROSENBROCK, distance, recording, smooth, withoutDerivatives } from '../e04uf/programs.js';

const BLIND = ['Derivative Level = 0'];
const circle = smooth(
  (u, v) => u * u + v * v,
  (u, v) => [2 * u, 2 * v],
);
const sum = smooth(
  (u, v) => u + v,
  () => [1, 1],
);
const on = (...values: number[]) => ({ bl: [-1e20, -1e20, ...values], bu: [1e20, 1e20, ...values] });
const CORNER = [-Math.SQRT1_2, -Math.SQRT1_2];

const HARD: [string, Program, number[]][] = [
  [
    'NaN outside the domain',
    {
      x: [8, 0.01],
      objective: smooth(
        (u, v) => 5 * u - Math.log(u) + v - Math.log(v),
        (u, v) => [5 - 1 / u, 1 - 1 / v],
      ),
    },
    [0.2, 1],
  ],
  [
    'overflow at the first trial',
    {
      x: [-20],
      objective: smooth(
        (u) => Math.exp(50 * u) - 50 * u,
        (u) => [50 * Math.exp(50 * u) - 50],
      ),
    },
    [0],
  ],
  [
    'a constraint that is NaN beyond its domain',
    {
      x: [9, 0],
      objective: sum,
      constraints: [
        smooth(
          (u, v) => Math.sqrt(u) + v,
          (u) => [0.5 / Math.sqrt(u), 1],
        ),
      ],
      ...on(1),
    },
    [0.25, 0.5],
  ],
  [
    'a function that is undefined beyond an active bound',
    {
      x: [1, 1],
      bl: [0, 0],
      bu: [2, 2],
      objective: smooth(
        (u, v) => u + u ** 2.5 + (v - 3) ** 2,
        (u, v) => [1 + 2.5 * u ** 1.5, 2 * v - 6],
      ),
    },
    [0, 2],
  ],
  ['a start at the optimum', { ...ROSENBROCK, x: [1, 1] }, [1, 1]],
  [
    'a start where the constraint has no gradient',
    { x: [0, 0], objective: sum, constraints: [circle], ...on(1) },
    CORNER,
  ],
  [
    'a start where no function has a gradient',
    {
      x: [0],
      objective: smooth(
        (u) => u * u,
        (u) => [2 * u],
      ),
      constraints: [
        smooth(
          (u) => u * u,
          (u) => [2 * u],
        ),
      ],
      bl: [0, 4],
      bu: [9, 9],
    },
    [2],
  ],
  [
    'the same equality three times',
    { x: [2, -1], objective: sum, constraints: [circle, circle, circle], ...on(1, 1, 1) },
    CORNER,
  ],
  [
    'more equalities than variables',
    {
      x: [3, 1],
      objective: sum,
      constraints: [
        circle,
        smooth(
          (u, v) => u * v,
          (u, v) => [v, u],
        ),
        smooth(
          (u, v) => u ** 3 - v,
          (u) => [3 * u * u, -1],
        ),
      ],
      ...on(5, 2, 7),
    },
    [2, 1],
  ],
  [
    'no objective',
    {
      x: [2, 1],
      objective: smooth(
        () => 0,
        () => [0, 0],
      ),
      constraints: [
        circle,
        smooth(
          (u, v) => u - v ** 3,
          (u, v) => [1, -3 * v * v],
        ),
      ],
      ...on(2, 0),
    },
    [1, 1],
  ],
  ['every variable fixed', { ...ROSENBROCK, bl: [2, 3], bu: [2, 3] }, [2, 3]],
  [
    'a tiny variable',
    {
      x: [1e-7, 5],
      objective: smooth(
        (u, v) => Math.cosh(1e7 * u - 3) + (v - 1) ** 2,
        (u, v) => [1e7 * Math.sinh(1e7 * u - 3), 2 * v - 2],
      ),
    },
    [3e-7, 1],
  ],
  [
    'a huge objective',
    {
      x: [3, 4],
      objective: smooth(
        (u, v) => 1e12 * (u + v),
        () => [1e12, 1e12],
      ),
      constraints: [circle],
      ...on(1),
    },
    CORNER,
  ],
];

describe.each([
  ['with', (program: Program) => program, []],
  ['without', withoutDerivatives, BLIND],
])('%s derivatives', (_, prepared, options) => {
  it.each(HARD)('copes with %s', (_, program, solution) => {
    const { ifail, x } = solveByCallbacks(prepared(program), [...options, 'Major Iteration Limit = 100']);
    expect([ifail, ...x]).toEqual([0, ...solution.map((value) => expect.closeTo(value, 4))]);
  });
});

describe('derivatives', () => {
  it('accepts a right one at a kink, on a tiny scale, and beside a bound', () => {
    const objective = smooth(
      (u, v, w) => Math.abs(u) + Math.atan(1e9 * v) + w ** 1.5,
      (u, v, w) => [1, 1e9, 1.5 * Math.sqrt(w)],
    );
    const program = { x: [0, 0, 0], bl: [-1, -1, 0], bu: [1, 1, 1], objective };
    expect(solveByCallbacks(program, ['Verify', 'Itns = 0'], { ifail: ref(1) }).ifail).toBe(4);
  });

  it('asks only for the constraints and variables whose elements are unset', () => {
    const partial: Smooth = (x, gradient) => {
      const value = HS71.constraints[1](x, gradient);
      gradient[2] = NaN;
      return value;
    };
    const program = recording({ ...HS71, constraints: [HS71.constraints[0], partial] });
    const requests = new Set<string>();
    const { confun } = callbacksOf(program);
    const noting: typeof confun = (mode, m, n, ld, needc, x, ...rest) => {
      const moved = program.points.at(-1)?.flatMap((value, j) => (value === x[j] ? [] : [j]));
      if (needc[0] <= 0) requests.add(`mode ${mode.value}, needc ${needc}, variable ${moved}`);
      confun(mode, m, n, ld, needc, x, ...rest);
    };
    const { x, cjac } = solveByCallbacks(program, ['Derivative Level = 1', 'Verify = -1'], { confun: noting });
    expect([...requests]).toEqual(['mode 0, needc 0,1, variable 2']);
    expect(distance(x, HS71_SOLUTION)).toBeLessThan(1e-5);
    expect(cjac[5]).toBeCloseTo(x[0] * x[1] * x[3], 7);
  });

  it('keeps constant elements that were set beforehand', () => {
    const program = {
      x: [2, 0],
      objective: circle,
      constraints: [
        smooth(
          (u, v) => u * u + 3 * v,
          (u) => [2 * u],
        ),
      ],
      ...on(9),
    };
    const { ifail, x, cjac } = solveByCallbacks(program, [], { cjac: Float64Array.of(0, 3) });
    expect([ifail, x[1], cjac[1]]).toEqual([0, expect.closeTo(1.5, 5), 3]);
  });

  it('stops differencing the variables that enter linearly', () => {
    const evaluations = (linear: number) => {
      const objective: Smooth = (x) =>
        ROSENBROCK.objective(x.slice(0, 2), new Float64Array(2)) + x.slice(2).reduce((s, v) => s + v, 0);
      const [zeros, total] = [Array(linear).fill(0), linear + 2];
      const program = recording({
        x: [-1.2, 1, ...zeros],
        bl: [-9, -9, ...zeros],
        bu: Array(total).fill(9),
        objective,
      });
      expect(solveByCallbacks(program, [...BLIND, 'Itns 100']).ifail).toBe(0);
      return program.points.length;
    };
    expect(evaluations(10) - evaluations(0)).toBeLessThan(10 * 18);
  });

  it('estimates a gradient that is left unset at Derivative Level 3', () => {
    expect(distance(solveByCallbacks(withoutDerivatives(ROSENBROCK)).x, [1, 1])).toBeLessThan(1e-5);
  });

  it('minimizes a noisy function as far as its precision allows', () => {
    const objective = smooth((u, v) => (u - 3) ** 2 + 2 * (v + 1) ** 2 + 3e-3 * Math.sin(1e6 * u * v));
    const { ifail, x } = solveByCallbacks({ x: [10, 10], objective }, [...BLIND, 'Function Precision = 1d-2'], {
      ifail: ref(1),
    });
    expect([ifail <= 1, distance(x, [3, -1]) < 0.3]).toEqual([true, true]);
  });
});

describe('callbacks', () => {
  const { objfun, confun } = callbacksOf(HS71);

  it('come in order, with nstate and the user arguments', () => {
    const calls: string[] = [];
    const noting =
      (name: string, f: (...args: any[]) => void) =>
      (...args: any[]) => {
        calls.push([name, ...args.slice(-3)].join(' '));
        f(...args);
      };
    solveByCallbacks(HS71, [], { confun: noting('c', confun), objfun: noting('f', objfun), iuser: 'i', ruser: 'r' });
    expect(calls.slice(0, 4)).toEqual(['c 1 i r', 'f 1 i r', 'c 0 i r', 'f 0 i r']);
  });

  it('can stop the solve, which leaves the last iterate', () => {
    let calls = 0;
    const stopping: typeof objfun = (mode, ...rest) => (++calls === 5 ? void (mode.value = -2) : objfun(mode, ...rest));
    const { result, errors } = capture(() => solveByCallbacks(HS71, [], { objfun: stopping }));
    expect(result).toMatchObject({ ifail: -2, iter: 2, objf: HS71.objective(result.x, new Float64Array(4)) });
    expect(errors).toContain('ifail = -2');
  });

  it('can solve another problem with the same save arrays', () => {
    const { lwsav, iwsav, rwsav } = argumentsFor(HS71);
    const nesting: typeof objfun = (...args) => {
      expect(solveByCallbacks(ROSENBROCK, [], { lwsav, iwsav, rwsav }).ifail).toBe(0);
      objfun(...args);
    };
    expect(solveByCallbacks(HS71, [], { objfun: nesting, lwsav, iwsav, rwsav })).toEqual(solveByCallbacks(HS71));
  });

  it('are not looked at, nor their arrays, if there is nothing for them to do', () => {
    expect(solveByCallbacks(ROSENBROCK, [], { confun: undefined, a: 0, c: null, cjac: 0 }).ifail).toBe(0);
  });

  it('may throw, in a long run that reuses its arrays, and the answers stay the same', () => {
    const { istate, clamda, r, work, iwork, lwsav, iwsav, rwsav } = argumentsFor(HS71);
    const shared = { istate, clamda, r, work, iwork, lwsav, iwsav, rwsav, ifail: ref(1) };
    const first = structuredClone(solveByCallbacks(HS71, [], shared));
    const x = Float64Array.from(HS71.x);
    const throwing = () => {
      throw new SyntaxError('mine');
    };
    for (let k = 0; k < 40; k++) {
      solveByCallbacks({ ...HS71, x: [k % 5, 1, k % 7, 2], bu: HS71.bu.with(5, k % 50) }, [], {
        ...shared,
        ifail: ref(1),
      });
      expect(() => solveByCallbacks(HS71, [], { ...shared, x, objfun: throwing })).toThrow('mine');
    }
    expect(solveByCallbacks(HS71, [], { ...shared, x })).toEqual(first);
  });
});

describe('the Toolbox form', () => {
  const [, lwsav, iwsav, rwsav] = e04wb('e04uc');
  const objfun: E04ucObjfun<number> = (mode, n, [u], objgrd, nstate, calls) => [
    mode,
    (u - 2) ** 2,
    2 * (u - 2),
    calls + 1,
  ];

  it('takes numbers for vectors and matrices, any dummy, and a user value that the callback changes', () => {
    const { x, ifail, user, clamda } = e04uc(
      2,
      [-1e9, -1e9],
      [1e9, 3],
      'e04udn',
      objfun,
      [0, 0],
      0,
      [0, 0],
      0,
      0,
      lwsav,
      iwsav,
      rwsav,
      'user',
      100,
    );
    expect([ifail, x[0], clamda[1], user > 102]).toEqual([0, 1.5, expect.closeTo(-0.5, 8), true]);
  });

  it('names what is wrong with a matrix or a callback', () => {
    const solve = (r: number[][], f: any) => () => e04uc([], -5, 5, null, f, 0, [], 0, r, 0, lwsav, iwsav, rwsav);
    expect(solve([], objfun)).toThrow('e04uc: r must have 1 rows of 1');
    expect(solve([[0]], () => 1)).toThrow('what objfun returns');
    expect(solve([[0]], () => [0, 'one', 1])).toThrow('the objf of objfun');
  });
});
