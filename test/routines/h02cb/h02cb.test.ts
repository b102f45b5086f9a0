import { beforeEach, describe, expect, test } from 'vitest';
import {
  attachUnit,
  h02cb,
  h02cbf,
  h02ccf,
  h02cd,
  h02cdf,
  ref,
  type Monit,
  type ToolboxMonit,
} from '../../../routines/index.js';
import { columnMajor, list, randomProblem } from '../../src/dense-qp/problems.js';
import { capture } from '../../units.js';

/** The integer point nearest to (0.3, 1.6), which is (0, 2). */
const NEAREST = {
  a: [[1, 1]],
  bl: [-5, -5, -1e20],
  bu: [5, 1e20, 9],
  cvec: [-0.3, -1.6],
  h: [
    [1, 0],
    [0, 1],
  ],
  intvar: [1, 2],
  strtgy: 0,
};

function solve(changes: any = {}, ...options: string[]) {
  const { a, bl, bu, cvec, h, intvar, strtgy, monit = null, optional } = { ...NEAREST, ...changes };
  const { result, output, errors } = capture(() => {
    for (const option of options) h02cd(option);
    return h02cb(
      a,
      bl,
      bu,
      cvec,
      h,
      null,
      intvar,
      new Int32Array(bl.length),
      cvec.map(() => 0),
      strtgy,
      monit,
      optional,
    );
  });
  const { obj, ifail } = result;
  return {
    xs: [...result.xs],
    istate: [...result.istate],
    ax: [...result.ax],
    clamda: [...result.clamda],
    obj,
    ifail,
    output,
    errors,
  };
}

function fortran(changes: any = {}) {
  const { a, bl, bu, cvec, h, intvar, strtgy, monit = null, short = [0, 0] } = { ...NEAREST, ...changes };
  const [n, m, mdepth] = [cvec.length, a.length, 50];
  const [liwrk, lwrk] = [2 * n + 3 + 2 * mdepth - short[0], 2 * n * n + 9 * n + 5 * m + 4 * mdepth - short[1]];
  const [istate, xs, ax, clamda] = [n + m, n, m, n + m].map((length) => list(length, () => 0));
  const [obj, ifail] = [ref(0), ref(1)];
  const { output } = capture(() =>
    // prettier-ignore
    h02cbf(n, m, columnMajor(a, n), m, bl, bu, cvec, columnMajor(h, n), n, null, intvar, intvar.length, mdepth, istate,
      xs, obj, ax, clamda, strtgy, new Int32Array(liwrk), liwrk, new Float64Array(lwrk), lwrk, monit, ifail),
  );
  return { results: { xs, istate, ax, clamda, obj: obj.value, ifail: ifail.value }, output };
}

/** The arguments of each call of monit. */
function nodesOf(changes: object = {}) {
  const calls: Parameters<ToolboxMonit>[] = [];
  const monit: ToolboxMonit = (...args) => [args[5], false, calls.push(args)];
  solve({ ...changes, monit });
  return calls;
}

const cutOff =
  (value: number): ToolboxMonit =>
  (intfnd, nodes, depth, obj, x, bstval) => [intfnd === 0 ? value : bstval, false, 0];

beforeEach(() => ['Nolist', 'Defaults'].forEach((option) => h02cd(option)));

describe('exits', () => {
  test.each<[number, object, string[], string]>([
    [-1, { monit: () => [0, true, 0] }, [], 'After 1 nodes'],
    [1, { optional: { n: 0 } }, [], 'n = 0'],
    [1, { strtgy: 4 }, [], 'strtgy = 4'],
    [1, { intvar: [] }, [], 'lintvr = 0'],
    [1, { intvar: [3] }, [], 'intvar(1) = 3'],
    [1, { optional: { mdepth: 0 } }, [], 'mdepth = 0'],
    [1, { h: [[1, 0]] }, [], 'ldh = 1'],
    [2, { bl: [0, 0, 1.5], bu: [1, 1, 1.5] }, [], 'without integer conditions'],
    [2, { bl: [0.2, 0, 0], bu: [0.8, 5, 9] }, [], 'no integer solution'],
    [2, { monit: cutOff(-1.21) }, [], 'cut-off'],
    [3, { optional: { mdepth: 1 } }, [], 'mdepth = 1'],
    [4, { bu: [5, 1e20, 1e20] }, ['Problem Type = LP'], 'unbounded'],
    [5, { bl: [5, 5, 0] }, [], 'infeasible'],
    [6, {}, ['Itns = 0'], 'iteration limit'],
    [7, {}, ['Maximum Degrees of Freedom = 1'], 'That option is 1'],
    [8, { bl: [6, 0, 0] }, [], 'bl(1) = 6'],
    [
      8,
      {
        h: [
          [NaN, 0],
          [0, 1],
        ],
      },
      [],
      'h(1, 1) = NaN',
    ],
    [9, {}, ['Problem Type = cubic'], 'Problem Type'],
    [11, { optional: { lwrk: 42 } }, [], 'at least 43'],
    [12, { a: [], bl: [1.2], bu: [5], cvec: [0], h: [[1e308]], intvar: [1] }, [], 'overflows'],
  ])('ifail %i, case %#', (ifail, changes, options, message) => {
    expect(solve(changes, ...options)).toMatchObject({ ifail, errors: expect.stringContaining(message) });
  });

  test('the documented workspace is enough, and less is not', () => {
    expect(
      [
        [0, 0],
        [1, 0],
        [0, 1],
      ].map((short) => fortran({ short }).results.ifail),
    ).toEqual([0, 10, 11]);
  });
});

describe('the search', () => {
  test.each([
    [0, [0, 1]],
    [1, [1, 2]],
    [2, [0, 2]],
  ])('strategy %i first finds %j', (strtgy, first) => {
    const halt: ToolboxMonit = (intfnd, nodes, depth, obj, x, bstval) => [bstval, intfnd > 0, 0];
    expect(solve({ strtgy, monit: halt })).toMatchObject({ ifail: -1, xs: first });
    expect(solve({ strtgy })).toMatchObject({ ifail: 0, xs: [0, 2], obj: expect.closeTo(-1.2, 12) });
  });

  test('the random strategy goes both ways, and the same way in every call', () => {
    const n = 12;
    const box = {
      a: [],
      bl: list(n, () => 0),
      bu: list(n, () => 1),
      cvec: list(n, () => -0.01),
      h: list(n, (i) => list(n, (j) => Number(i === j))),
    };
    const path = () => nodesOf({ ...box, intvar: list(n, (j) => j + 1), strtgy: 3 }).find(([intfnd]) => intfnd > 0)![4];
    expect(new Set(path())).toEqual(new Set([0, 1]));
    expect(path()).toEqual(path());
  });

  test('intvar gives the order of the branches, and ends at an entry below 1', () => {
    expect([...nodesOf({ intvar: [2, 1] })[1][8]]).toEqual([5, 1]);
    expect(solve({ intvar: [2, 0, NaN] }).xs).toEqual([expect.closeTo(0.3, 12), 2]);
  });

  test('monit sees every node', () => {
    const calls = nodesOf();
    const vector = (...values: number[]) => Float64Array.from(values);
    expect(calls[0].slice(5)).toEqual([Number.MAX_VALUE, vector(0, 0), vector(-5, -5), vector(5, 1e20), 2, false, 0]);
    expect(calls.map(([intfnd, nodes, depth, , , , , , , , , count]) => [intfnd, nodes, depth, count])).toEqual([
      [0, 1, 0, 0],
      [0, 2, 1, 1],
      [1, 3, 2, 2],
      [2, 4, 2, 3],
      [2, 5, 1, 4],
    ]);
    expect(calls[4].slice(3, 7)).toEqual([expect.closeTo(-1.08), vector(1, 1.6), expect.closeTo(-1.2), vector(0, 2)]);
  });

  test('a cut-off at the optimum itself does not lose it', () => {
    expect(solve({ monit: cutOff(-1.2) })).toMatchObject({ ifail: 0, xs: [0, 2] });
  });

  test('a variable that a branch has fixed is not reported as an equality', () => {
    expect(solve({ bl: [0, 1, 0], bu: [1, 2, 9] }).istate).toEqual([2, 1, 0]);
  });

  test('a feasibility problem stops at its first integer point', () => {
    const { ifail, obj, ax } = solve(
      { a: [[2, 3]], bl: [0, 0, 7], bu: [5, 5, 7], optional: { mdepth: 20 } },
      'Problem Type = FP',
    );
    expect([ifail, obj, ...ax]).toEqual([0, 0, 7]);
  });

  test('monit may solve another problem, or throw', () => {
    const nested: ToolboxMonit = (intfnd, nodes, depth, obj, x, bstval) => [
      bstval,
      solve({ cvec: [3, 3] }).ifail !== 0,
      0,
    ];
    expect(solve({ monit: nested })).toEqual(solve());
    expect(() => solve({ monit: () => expect.unreachable('inside') })).toThrow('inside');
  });
});

describe('dialects', () => {
  test.each([0, 1, 2, 3])('agree to the bit with strategy %i', (strtgy) => {
    const { a, lower, upper, cost, h } = randomProblem({
      seed: 6,
      n: 14,
      m: 4,
      curvature: 'definite',
      degenerate: true,
    });
    const problem = { a, bl: lower, bu: upper, cvec: cost, h, intvar: [1, 3, 5, 7, 9], strtgy };
    const { results } = fortran(problem);
    expect(solve(problem)).toMatchObject({ ...results, ifail: 0 });
  });

  test('the Fortran monit works through boxes', () => {
    const monit: Monit = (intfnd, nodes, depth, obj, x, bstval, bstsol, bl, bu, n, halt, count) => {
      halt.value = ++count.value === 3;
    };
    expect(fortran({ monit }).results).toMatchObject({ ifail: -1, xs: [0, 1] });
  });

  test('only the Fortran forms print and list by default, and the options are shared', () => {
    expect(fortran().output).toMatch(/Sinf\/Objective[^]*Varbl[^]*Optimal integer solution[^]*Nodes solved = 5/);
    expect(solve({}, 'Itns = 9').output).toBe('');
    expect(capture(() => h02cdf('Itns = 0')).output).toContain('Itns = 0');
    expect(solve({}, 'List', 'Print Level = 0')).toMatchObject({
      ifail: 6,
      output: expect.stringContaining('Print Level'),
    });
    const inform = ref(-1);
    attachUnit(8, { text: 'Begin\n Nolist\n Itns 50\nEnd' });
    h02ccf(8, inform);
    expect([inform.value, fortran()]).toMatchObject([0, { results: { ifail: 0 }, output: '' }]);
  });
});
