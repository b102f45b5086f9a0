import { describe, expect, it } from 'vitest';
import { NagError, ref } from '../../../routines/index.js';
import { capture } from '../../units.js';
import { argumentsFor, enter, solveByCallbacks, solveByRequests, step, type Changes, type Program } from './drivers.js';
import { HS71, ROSENBROCK, recording, smooth } from './programs.js';

const replaced = (array: number[], k: number, value: number) => array.with(k, value);
const square = smooth(
  (u, v) => u * u + v * v,
  (u, v) => [2 * u, 2 * v],
);
const slope = smooth(
  (u, v) => -u - v,
  () => [-1, -1],
);
const free = [-Infinity, -Infinity];
const open = [Infinity, Infinity];
const withGradient = (gradient: (u: number, v: number) => number[]) => ({
  x: [1, 2],
  objective: smooth((u, v) => u * u + v * v, gradient),
});

const EXITS: [string, Program, string[], number, RegExp][] = [
  [
    'values too coarse to confirm the last steps',
    {
      x: [1.3],
      objective: smooth(
        (u) => Math.round(1e6 * (u - 3) ** 8) / 1e6,
        (u) => [8 * (u - 3) ** 7],
      ),
    },
    ['Verify Level = -1', 'Optimality Tolerance = 1e-6'],
    1,
    /first-order conditions hold/,
  ],
  ['inconsistent linear constraints', { ...HS71, bu: replaced(HS71.bu, 4, 3) }, [], 2, /sum of infeasibilities is 1\./],
  [
    'a negative sum of squares',
    { x: [1, 2], objective: slope, constraints: [square], bl: [...free, -Infinity], bu: [...open, -1] },
    [],
    3,
    /negative istate/,
  ],
  [
    'discs that do not meet',
    {
      x: [5, 3],
      objective: slope,
      constraints: [
        square,
        smooth(
          (u, v) => (u - 3) ** 2 + v * v,
          (u, v) => [2 * u - 6, 2 * v],
        ),
      ],
      bl: [...free, ...free],
      bu: [...open, 1, 1],
    },
    [],
    3,
    /nonlinear constraints/,
  ],
  [
    'a circle with two radii',
    { x: [1, 2], objective: slope, constraints: [square, square], bl: [...free, 1, 1.001], bu: [...open, 1, 1.001] },
    [],
    3,
    /nonlinear/,
  ],
  ['too few iterations', HS71, ['Major Iteration Limit = 2'], 4, /It is 2\./],
  ['an unchecked wrong gradient', withGradient((u, v) => [-2 * u, -2 * v]), ['Verify Level = -1'], 6, /not optimal/],
  ['an unbounded objective', { x: [0, 0], objective: slope }, [], 6, /unbounded/],
  [
    'NaN at the start',
    { x: [-1], objective: smooth(Math.log, (u) => [1 / u]) },
    [],
    6,
    /objf is NaN at the starting point/,
  ],
  [
    'an infinite derivative',
    { x: [0], objective: smooth(Math.sqrt, (u) => [0.5 / Math.sqrt(u)]) },
    [],
    6,
    /objgrd\(1\) is Infinity/,
  ],
  [
    'an infinite constraint',
    { ...HS71, constraints: [HS71.constraints[0], smooth(() => Infinity)] },
    [],
    6,
    /c\(2\) is Infinity/,
  ],
  ['a wrong gradient', withGradient((u, v) => [2 * u, -2 * v]), [], 7, /objgrd\(2\) is -4, but differences give 4\./],
  [
    'a wrong Jacobian',
    {
      ...HS71,
      constraints: [
        smooth(
          (...x) => Math.hypot(...x) ** 2,
          (p, q, r) => [2 * p, 2 * q, 0, 2],
        ),
        HS71.constraints[1],
      ],
    },
    [],
    7,
    /cjac\(1,3\) is 0, but differences give 10\./,
  ],
];

const INVALID: [Changes, string[], RegExp][] = [
  [{ n: 0 }, [], /n = 0/],
  [{ nclin: -1 }, [], /nclin = -1/],
  [{ ncnln: -1 }, [], /ncnln = -1/],
  [{ lda: 0 }, [], /lda = 0/],
  [{ ldcj: 1 }, [], /ldcj = 1, and must be at least 2/],
  [{ ldr: 3 }, [], /ldr = 3/],
  [{ liwork: 1, lwork: 1 }, [], /needs 17 and 1(92|85)/],
  [{ bl: replaced(HS71.bl, 4, 21) }, [], /linear constraint 1 are inconsistent: bl\(5\) = 21 and bu\(5\) = 20/],
  [{ bl: replaced(HS71.bl, 6, 1e25) }, [], /nonlinear constraint 2 leave no value/],
  [{ bu: replaced(HS71.bu, 0, NaN) }, [], /bu\(1\) = NaN/],
  [{ a: [1, NaN, 1, 1] }, [], /a\(1,2\) is NaN/],
  [{ x: [1, 5, Infinity, 1] }, [], /x\(3\) is Infinity/],
  [{ istate: [0, 5, 0, 0, 0, 0, 0] }, ['Warm Start'], /istate\(2\) = 5/],
  [{ r: Array(16).fill(NaN) }, ['Warm Start'], /r\(1,1\) is NaN/],
  [{ iwsav: new Int32Array(610) }, [], /not been initialized/],
];

const MISSHAPEN: [string, Changes][] = [
  ['n', { n: 2.5 }],
  ['a', { a: [1] }],
  ['bu', { bu: undefined }],
  ['istate', { istate: [] }],
  ['cjac', { cjac: new Float32Array(8) }],
  ['objf', { objf: 0 }],
  ['objgrd', { objgrd: [0] }],
  ['x', { x: [1, '5', 5, 1] }],
  ['work', { work: [] }],
  ['rwsav', { rwsav: [] }],
];

describe.each([
  ['e04ufa', solveByRequests],
  ['e04uca', solveByCallbacks],
] as const)('%s', (routine, solve) => {
  it.each(EXITS)('reports %s', (_, program, options, ifail, message) => {
    const { result, errors } = capture(() => solve(program, options));
    expect(result.ifail).toBe(ifail);
    expect(errors).toMatch(message);
  });

  it.each(INVALID.map(([changes, options, message]) => [message, changes, options] as const))(
    'says %s before any evaluation',
    (message, changes, options) => {
      const program = recording(HS71);
      const given = [...(changes.x ?? HS71.x)];
      const { result, errors } = capture(() => solve(program, options, changes));
      expect([result.ifail, program.points, [...result.x]]).toEqual([9, [], given]);
      expect(errors).toMatch(message);
    },
  );

  it.each(MISSHAPEN)('throws for a misshapen %s', (name, changes) => {
    expect(() => solve(HS71, [], changes)).toThrow(new RegExp(`${routine}: ${name}\\b`));
  });

  it('throws a NagError if ifail is 0 on entry', () => {
    expect(() => capture(() => solve(HS71, ['Itns 1'], { ifail: ref(0) }))).toThrow(NagError);
  });

  it('refuses a problem too large for memory from its sizes', () => {
    const { result, errors } = capture(() => solve(ROSENBROCK, [], { n: 1e6, ldr: 1e6, liwork: 3e6, lwork: 3e7 }));
    expect(result.ifail).toBe(-999);
    expect(errors).toMatch(/needs \d+ MB/);
  });

  it('ends an infeasible problem where the violation is least, and marks it', () => {
    const { x, istate } = capture(() => solve(EXITS[3][1])).result;
    expect([...x]).toEqual([expect.closeTo(1.5, 4), expect.closeTo(0, 4)]);
    expect([...istate]).toEqual([0, 0, -1, -1]);
  });
});

it('finds thousands of constraints on two variables infeasible, without a matrix of their order', () => {
  const constraints = Array.from({ length: 3000 }, (_, i) => {
    const [p, q] = [2 * Math.cos(i), 2 * Math.sin(i)];
    return smooth(
      (u, v) => (u - p) ** 2 + (v - q) ** 2,
      (u, v) => [2 * (u - p), 2 * (v - q)],
    );
  });
  const program = { x: [3, 1], objective: slope, constraints, bu: [...open, ...constraints.map(() => 1)] };
  const { ifail, x } = solveByCallbacks(program, [], { ifail: ref(1) });
  expect([ifail, Math.hypot(...x) < 0.01]).toEqual([3, true]);
});

describe('re-entry', () => {
  const FAULTS: [Changes, RegExp][] = [
    [{ irevcm: ref(7) }, /at most 6/],
    [{ irevcm: ref(1) }, /the request was 6/],
    [{ nclin: 0 }, /in progress has n = 4, nclin = 1/],
    [{ work: new Float64Array(192) }, /work is not as/],
    [{ iwsav: argumentsFor(HS71).iwsav }, /no solve is in progress/],
  ];
  it.each(FAULTS.map(([changes, message]) => [message, changes] as const))('says %s', (message, changes) => {
    const p = argumentsFor(HS71);
    step(HS71, p);
    Object.assign(p, changes);
    expect(capture(() => enter(p)).errors).toMatch(message);
    expect([p.irevcm.value, p.ifail.value]).toEqual([0, 9]);
  });

  it('returns the last iterate, with its own values, wherever it is stopped', () => {
    for (let requests = 3; requests < 14; requests++) {
      const p = { ...argumentsFor(HS71), ifail: ref(1) };
      for (let k = 0; k < requests; k++) step(HS71, p);
      p.irevcm.value = -3;
      enter(p);
      const gradient = new Float64Array(4);
      expect([p.ifail.value, p.objf.value, p.objgrd]).toEqual([-3, HS71.objective(p.x, gradient), gradient]);
      expect(p.c[1]).toBe(HS71.constraints[1](p.x, gradient));
    }
  });
});
