import { describe, expect, it } from 'vitest';
import { OPTIONS } from '../../../routines/e04nq/options.js';
import { BLEND, INFEASIBLE, dense, generated, iterationsIn, solve } from './problems.js';

const I = Infinity;
const [LP, QP] = [generated(5), generated(5, true)];
const SOFT = { ...INFEASIBLE, helast: [0, 0, 1] };
const TRACE = [
  'Print File 6',
  'Print Level 10',
  'Print Frequency 1',
  'System Information Yes',
  'Suppress Parameters',
  'Factorization Frequency 10',
];
/** Starts feasible, so that the primal method does all the work. */
const PRIMAL = {
  start: 'Nag_Warm',
  hs: LP.bl.map((_, j) => (j < LP.n ? 0 : 3)),
  ...LP,
  bl: LP.bl.map((_, j) => (j < LP.n ? 0 : -I)),
  bu: LP.bu.map((_, j) => (j < LP.n ? 10 : 5)),
};

/** Options that change the path, as the full log shows it, but not the optimum. */
const PATHS = [
  ['Expand Frequency = 5', QP],
  ['Partial Price = 1', PRIMAL],
  ['Crash Option = 0', QP],
  ['Crash Option = 1', QP],
  ['Crash Tolerance = 0.9', { ...QP, x: QP.bl.map(() => 1) }],
  ['Scale Option = 0', LP],
  ['Scale Option = 1', { ...LP, bl: LP.bl.map((b) => b * 1e6), bu: LP.bu.map((b) => b * 1e6) }],
  ['Scale Tolerance = 0.01', LP],
  ['QPSolver CG', QP],
  ['QPSolver QN', QP],
  ['Reduced Hessian Dimension = 2', QP],
  ['Factorization Frequency = 3', LP],
  ['LU Rook Pivoting', QP],
  ['LU Complete Pivoting', QP],
  ['LU Factor Tolerance = 1.1', QP],
  ['LU Density Tolerance = 1', QP],
] as const;

/** A long step back from 1e13 leaves the row with a large rounding error. */
const drifting = {
  ...dense([[0.1, -0.7]], [1, 0], [0, 0.3, 0], [1e13, I, 0]),
  ...{ start: 'Nag_Warm', hs: [1, 3, 0], x: [1e13, 0, 0] },
};

/** Equalities that differ only in the eighth digit. */
function nearlyDependent(n: number) {
  const all = (make) => Array.from({ length: n }, (_, k) => make(k + 1));
  const rows = all((i) => all((j) => 1 + 1e-8 * Math.sin(i * j * j)));
  const sums = rows.map((row) => row.reduce((sum, a) => sum + a));
  return dense(rows, all(Math.cos), [...all(() => 0), ...sums], [...all(() => 9), ...sums]);
}

/** Safeguards against rounding errors, tight and then loose, with the Demand for new factors that they make. */
const SAFEGUARDS = [
  ['Check Frequency = 1', 'Check Frequency = 60', drifting, 10],
  ['LU Update Tolerance = 1', 'LU Update Tolerance = 1e9', nearlyDependent(8), 11],
] as const;

const slightly = dense([[1, 1]], [1, 2], [0, 0, 2.001], [1, 1, I]);
const flat = dense(
  [
    [1, 1],
    [1, -1],
  ],
  [-1e-5, -2e-5],
  [0, 0, -I, -I],
  [I, I, 1, 1],
);
const distant = dense([[1, 1]], [-1, 0], [0, 0, -I], [I, I, 1e9]);
const steep = { ...dense([[1e-4], [1]], [-1], [0, -I, -I], [I, 1, 1e9]), start: 'Nag_Warm', hs: [0, 3, 3] };
const parallel = {
  ...dense(
    [
      [1, 1],
      [1, 1.001],
    ],
    [1, 1],
    [-I, -I, 1, 2],
    [I, I, 1, 2],
  ),
  start: 'Nag_Warm',
  hs: [3, 3, 0, 0],
};

/** Options that change the answer: the options, the problem, and what comes of it. */
const ANSWERS = [
  [['Maximize'], dense([[1, 1]], [1, 2], [0, 0, 1], [I, I, 3]), { obj: 6, pi: Float64Array.of(2) }],
  [['Feasible Point'], BLEND, { code: 'NE_NOERROR', obj: 0, ninf: 0, pi: new Float64Array(8) }],
  [['Infinite Bound Size = 1e9'], distant, { code: 'NE_UNBOUNDED' }],
  [['Unbounded Step Size = 1e3', 'Scale Option 0'], { ...distant, start: 'Nag_Warm' }, { code: 'NE_UNBOUNDED' }],
  [['Iterations Limit = 0'], BLEND, { code: 'NW_TOO_MANY_ITER' }],
  [['Feasibility Tolerance = 0.01'], slightly, { ninf: 0 }],
  [['Optimality Tolerance = 0.01'], { ...flat, start: 'Nag_Warm', hs: [0, 0, 3, 3] }, { obj: 0 }],
  [['Pivot Tolerance = 1e-3', 'Scale Option 0', 'Iterations Limit 1'], steep, { obj: -1e9 }],
  [['LU Singularity Tolerance = 0.1', 'Iterations Limit 0'], parallel, { code: 'NW_TOO_MANY_ITER' }],
  [['Superbasics Limit = 2'], QP, { code: 'NE_HESS_TOO_BIG', ns: 2 }],
  [['Elastic Mode = 0'], SOFT, { code: 'NW_NOT_FEASIBLE', message: expect.not.stringContaining('elastic') }],
  [['Elastic Mode = 2', 'Elastic Weight 0.5'], { ...SOFT, bl: [0, 0, 1] }, { code: 'NW_NOT_FEASIBLE', obj: 0 }],
  [['Elastic Weight = 9'], SOFT, { code: 'NW_NOT_FEASIBLE', obj: 3 }],
  [['Elastic Objective = 0', 'Elastic Weight 9'], SOFT, { obj: 0 }],
  [['Elastic Objective = 2', 'Elastic Weight 0.5'], SOFT, { obj: 3 }],
] as const;

/** Options that make text appear in the Print File, or with `false` vanish from it. */
const PRINTING = [
  [['Print Level = 0'], /./, false],
  [['Print Level = 10'], /Factor +1 +Demand +0/, true],
  [['Print Frequency = 2'], /^ +2 .*E/m, true],
  [['Solution No'], /Section 1/, false],
  [['Suppress Parameters'], /Crash Tolerance\.+ +1\.00E-01/, false],
  [['System Information Yes', 'Print Level 10'], /Preferred[^]*condU/, true],
  [['Scale Print', 'System Information Yes'], /Row scales/, true],
  [['Timing Level = 1'], /Time for solving/, true],
] as const;

describe('each option', () => {
  it.each(PATHS)('%s takes another path to the same optimum', (option, problem) => {
    const [usual, changed] = [solve(problem, TRACE), solve(problem, [...TRACE, option])];
    expect(changed.code).toBe('NE_NOERROR');
    expect(changed.obj / usual.obj).toBeCloseTo(1, 6);
    expect(changed.output).not.toBe(usual.output);
  });

  it.each(SAFEGUARDS)('%s renews the factors where %s does not', (tight, loose, problem, demand) => {
    const strict = [...TRACE, 'Scale Option 0', 'Crash Option 0', 'Feasibility Tolerance 1e-12'];
    const renews = (option) => new RegExp(`Demand +${demand} `).test(solve(problem, [...strict, option]).output);
    expect([renews(tight), renews(loose)]).toEqual([true, false]);
  });

  it.each(ANSWERS)('%s changes the answer', ([option, ...others], problem, expected) => {
    expect(solve(problem, [option, ...others])).toMatchObject(expected);
    expect(solve(problem, others)).not.toMatchObject(expected);
  });

  it.each(PRINTING)('%s changes what is printed', ([option, ...others], text, appears) => {
    expect(text.test(solve(BLEND, ['Print File 6', option, ...others]).output)).toBe(appears);
    expect(text.test(solve(BLEND, ['Print File 6', ...others]).output)).toBe(!appears);
  });

  it('Summary File gets a brief log at the Summary Frequency', () => {
    const { lines, output } = solve(QP, ['Summary File 21', 'Summary Frequency 1']);
    const text = lines[21].join('\n');
    expect(output).toBe('');
    expect(text).toMatch(/Summary Frequency[^]*EXIT 0/);
    expect(text.match(/^ +\d+ +\d\.\dE/gm)).toHaveLength(iterationsIn(text));
    expect(Math.max(...lines[21].map((line) => line.length))).toBeLessThanOrEqual(72);
  });

  it('is tested here or with the files', () => {
    const tested = [...PATHS, ...SAFEGUARDS, ...ANSWERS, ...PRINTING].map(([options]) => String(options)).join();
    const missing = Object.values(OPTIONS.options).filter(
      ({ keyword, choices = [] }) => ![keyword, ...choices].some((word) => tested.includes(word)),
    );
    expect(missing.map(({ keyword }) => keyword).filter((word) => !/File|Save|Summary/.test(word))).toEqual([]);
  });
});
