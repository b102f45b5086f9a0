import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { OPTIONS } from '../../../routines/e04nf/options.js';
import { e04nf } from '../../../routines/index.js';
import { randomProblem } from '../../src/dense-qp/problems.js';
import { capture } from '../../units.js';
import { EXAMPLE, NEAREST, saveArrays, solve } from './calls.js';

const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 9));
const LINE = { a: [], bl: [0], bu: [1e6], cvec: [-1], h: 0, x: [0] };
/** x >= 1 once, and x <= 0 twice. */
const CONFLICT = { a: [[1], [1], [1]], bl: [-9, 1, -9, -9], bu: [9, 9, 0, 0], cvec: [0], h: 1, x: [1] };
const FACTOR = {
  ...NEAREST,
  bu: [5, 5, 9],
  bl: [-5, 1, -9],
  h: [
    [2, 1],
    [NaN, 1],
  ],
};
const { a, lower, upper, cost, h, start } = randomProblem({
  seed: 4,
  n: 20,
  m: 30,
  curvature: 'definite',
  degenerate: true,
});
const DEGENERATE = { a, bl: lower, bu: upper, cvec: cost, h, x: start };

const EFFECTS: [option: string, problem: object, without: object, withIt: object][] = [
  ['Warm Start', { ...NEAREST, istate: [0, 0, 2] }, { iter: 2 }, { iter: 1, x: near(0.5, 1.5) }],
  ['Crash Tolerance = 1', NEAREST, { iter: 2 }, { iter: 3, x: near(0.5, 1.5) }],
  ['Feasibility Phase Iteration Limit = 0', EXAMPLE, { ifail: 0 }, { ifail: 4, iter: 0 }],
  ['Optimality Phase Iteration Limit = 2', EXAMPLE, { ifail: 0 }, { ifail: 4, iter: 3 }],
  ['Iteration Limit = 2', EXAMPLE, { ifail: 0 }, { ifail: 4, iter: 3 }],
  ['ITNS  2', EXAMPLE, { ifail: 0 }, { ifail: 4, iter: 3 }],
  ['Iters = -1', EXAMPLE, { ifail: 0 }, { ifail: 0 }],
  ['Feasibility Tolerance = 1d-3', { ...CONFLICT, cvec: [-1], bl: [-9, 1e-4, -9, -9] }, { ifail: 3 }, { ifail: 0 }],
  ['Hessian Rows = 1', NEAREST, { x: near(0.5, 1.5) }, { x: near(-1, 3) }],
  ['Infinite Bound Size = 1.0E+05', LINE, { obj: -1e6 }, { ifail: 2 }],
  ['Infinite Step Size = 1e5', LINE, { obj: -1e6 }, { ifail: 2 }],
  ['Maximum Degrees of Freedom = 1', { ...NEAREST, bu: [5, 5, 9] }, { ifail: 0 }, { ifail: 5 }],
  ['Min Sum = Yes', CONFLICT, { ifail: 3, obj: 2 }, { ifail: 3, obj: 1, istate: [0, -2, 2, 0] }],
  ['Optimality Tolerance = 0.1', { ...NEAREST, x: [0.51, 1.49] }, { iter: 1 }, { iter: 0 }],
  ['Print Level = 1', NEAREST, { output: '' }, { output: expect.stringContaining('Varbl State') }],
  ['Problem Type = FP', EXAMPLE, { iter: 7 }, { ifail: 0, obj: 0, clamda: new Array(14).fill(0) }],
  ['Problem Type = Linear', NEAREST, { obj: expect.closeTo(-2.25) }, { obj: expect.closeTo(-7) }],
  ['Problem Type = QP1', FACTOR, { x: near(-1, 3) }, { x: near(-0.5, 1) }],
  ['Problem Type = QP3', FACTOR, { x: near(-1, 3) }, { x: near(-0.5, 1), obj: expect.closeTo(0.5) }],
  ['Problem Type = QP4', FACTOR, { x: near(-1, 3) }, { x: near(-0.5, 1.5) }],
];

/** These change the path, which shows in the monitoring file, and not the solution. */
const PATHS: [option: string, problem: object, ...others: string[]][] = [
  ['Check Frequency = 1', DEGENERATE, 'Feasibility Tolerance = 1e-15'],
  ['Expand Frequency = 99999999', DEGENERATE],
  [
    'Rank Tolerance = 0.5',
    {
      ...NEAREST,
      h: [
        [9, 0],
        [0, 1],
      ],
    },
  ],
];

describe('options', () => {
  test.each(EFFECTS)('%s', (option, problem, without, withIt) => {
    expect(solve(problem)).toMatchObject(without);
    expect(solve(problem, option)).toMatchObject(withIt);
  });

  test.each(PATHS)('%s', (option, problem, ...others) => {
    const watched = ['Print Level = 5', 'Monitoring File = 9', ...others];
    const [plain, changed] = [solve(problem, ...watched), solve(problem, ...watched, option)];
    expect(changed.monitoring).not.toBe(plain.monitoring);
    expect(changed.x).toEqual(near(...plain.x));
  });

  test('Defaults and Cold Start undo what was set', () => {
    expect(solve(EXAMPLE, 'Itns = 1', 'Problem Type = LP', 'Defaults')).toEqual(solve(EXAMPLE));
    expect(solve(EXAMPLE, 'Warm Start', 'Cold Start')).toEqual(solve(EXAMPLE));
  });

  test('no two options share a slot, and stored save arrays still hold theirs', () => {
    expect(new Set(Object.values(OPTIONS.options).map(({ slot }) => slot)).size).toBe(17);
    const { options, ...stored } = JSON.parse(readFileSync('fixtures/stored/e04nf-save-arrays.json', 'utf8'));
    const { a, bl, bu, cvec, h, x } = EXAMPLE;
    const run = (save: ReturnType<typeof saveArrays>) =>
      capture(() => e04nf(a, bl, bu, cvec, h, null, new Int32Array(14), x, ...save), [9]);
    expect(run([stored.lwsav, stored.iwsav, stored.rwsav])).toEqual(run(saveArrays(options)));
  });
});

describe('printed output', () => {
  const PARTS = ['Sinf/Objective', 'Varbl', 'Jdel', 'Multiplier', 'Diagonals of R'];

  test.each([
    [0, [], []],
    [1, ['Varbl'], []],
    [5, ['Sinf/Objective'], ['Sinf/Objective', 'Jdel']],
    [10, ['Sinf/Objective', 'Varbl'], ['Sinf/Objective', 'Jdel']],
    [20, ['Sinf/Objective', 'Varbl'], ['Sinf/Objective', 'Jdel', 'Multiplier']],
    [30, ['Sinf/Objective', 'Varbl'], ['Sinf/Objective', 'Jdel', 'Multiplier', 'Diagonals of R']],
  ])('at level %i', (level, advisory, monitored) => {
    const { output, monitoring, x } = solve(EXAMPLE, `Print Level = ${level}`, 'Monitoring File = 9');
    expect([output, monitoring].map((text) => PARTS.filter((part) => text.includes(part)))).toEqual([
      advisory,
      monitored,
    ]);
    expect(output.split('\n').every((line) => line.length < 80)).toBe(true);
    expect(x).toEqual(solve(EXAMPLE).x);
  });

  test('the long lines take the place of the short ones on the same unit', () => {
    const { output } = solve(NEAREST, 'Print Level = 5', 'Monitoring File = 6');
    expect(output.match(/Itn.*/g)).toEqual([expect.stringContaining('Cond Rz')]);
    expect(output).toMatch(/ 1 +0 +3U +6\.7E-01/);
    expect(solve(NEAREST, 'Print Level = 5', 'Monitoring File = 6', 'Problem Type = LP').output).not.toContain(
      'Cond Rz',
    );
  });

  test.each([
    [NEAREST, /L {3}1 {3}UL +2\.00000 +None +2\.00000 +-0\.5000/],
    [CONFLICT, /L {3}2 I \+\+/],
    [{ ...CONFLICT, bl: [-9, 1, 1, -9], bu: [9, 9, 9, 9] }, /L {3}2 D FR/],
    [{ ...LINE, cvec: [0] }, /V {3}1 A LL +\. +\./],
  ])('the final table, case %#', (problem, row) => {
    expect(solve(problem, 'Print Level = 1').output).toMatch(row);
  });

  test('a feasibility limit of 0 prints the workspace, and takes no step', () => {
    const result = solve(NEAREST, 'Print Level = 1', 'Feasibility Phase Iteration Limit = 0');
    expect(result).toMatchObject({ iter: 0, ifail: 4, output: expect.stringContaining('iwork(7) and work(29)') });
  });
});
