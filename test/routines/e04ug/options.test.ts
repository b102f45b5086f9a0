import { describe, expect, it } from 'vitest';
import STORED from '../../../fixtures/stored/e04ug-save-arrays.json' with { type: 'json' };
import { attachUnit, e04uha, e04uhf, e04uj, e04ujf, ref, x04adf } from '../../../routines/index.js';
import { OPTIONS } from '../../../routines/e04ug/options.js';
import { capture } from '../../units.js';
import { byE04uga, byE04ugf, saveArrays } from '../sparse-nlp/faces.js';
import { DISC, ROSENBROCK, altered, powersLp, randomLp, randomNlp, type Problem } from '../sparse-nlp/problems.js';

const [LP, NLP, POWERS] = [randomLp(2), randomNlp(2, 4), powersLp(4, 20)];
const NO_DERIVATIVES = { ...NLP, objective: altered(NLP.objective, (f) => [f]) };
const NO_JACOBIAN = { ...DISC, constraints: altered(DISC.constraints, (f) => [f]) };
const STEEP: Problem = {
  ...DISC,
  upper: [50, 50, 1, 99, Infinity],
  objective: ([u, v]) => [[-40 * u + v * v], [-40, 2 * v]],
  x: [0.5, 0.1],
};
const FALLING: Problem = { ...ROSENBROCK, objective: ([u]) => [[-(u ** 4)], [-4 * u ** 3, 0]] };
const FAR: Problem = { ...DISC, x: [4, -4], objective: ([u]) => [[u / 100 - 99], [0.01, 0]] };
/** The long steps from this start leave rounding errors in the rows. */
const REMOTE: Problem = {
  ...POWERS,
  lower: POWERS.lower.map((bound) => Math.max(bound, -9)).with(-1, -Infinity),
  upper: POWERS.upper.map(() => Infinity),
  x: POWERS.x.map(() => 1e12),
};
const MONITORED = ['Major Print Level 20', 'Minor Print Level 1', 'Monitoring File 30'];

/** All that a solve prints after its listing of the options, and its results. */
function trace(problem: Problem, options: readonly string[]) {
  const { result, output, lines } = capture(() => byE04uga(problem, [...MONITORED, ...options]), [30]);
  return [output.replace(/[^]*Workspace provided/, ''), lines[30].join('\n'), result.code, result.x].join();
}

it('a large problem has a line in the minor log for each minor iteration', () => {
  const options = ['Major Print Level 0', 'Minor Print Level 1', 'Hessian Limited Memory'];
  const { result, output } = capture(() => byE04uga(randomNlp(2, 8, 120), options));
  const logged = Array.from(output.matchAll(/^ +(\d+) +\d\.\dE/gm), ([, itn]) => Number(itn));
  expect(result.code).toBe(0);
  expect(logged.length).toBeGreaterThan(20);
  expect(logged).toEqual(logged.map((_, k) => k + 1));
});

/** An option, a problem on which it matters, and any options that it needs. */
const EFFECTS: [string, Problem, ...string[]][] = [
  ['Maximize', LP],
  ['Feasible Point', NLP],
  ['Feasible Exit', FAR, 'Unbounded Objective 10'],
  ['Infinite Bound Size 4', LP],
  ['Major Feasibility Tolerance 0.1', DISC],
  ['Major Optimality Tolerance 0.1', ROSENBROCK],
  ['Major Iteration Limit 0', DISC],
  ['Iteration Limit 3', NLP],
  ['Superbasics Limit 1', NLP],
  ['Elastic Weight 1e-3', DISC],
  ['Major Print Level 5', DISC],
  ['Minor Print Level 0', DISC],
  ['Monitoring File -1', DISC],
  ['Nonderivative Linesearch', ROSENBROCK],
  ['Linesearch Tolerance 0.01', ROSENBROCK],
  ['Major Step Limit 0.01', DISC],
  ['Violation Limit 0.01', STEEP],
  ['Unbounded Objective 100', FALLING],
  ['Unbounded Step Size 2', FALLING],
  ['Hessian Limited Memory', NLP],
  ['Hessian Updates 2', NLP, 'Hessian Limited Memory'],
  ['Hessian Frequency 2', NLP],
  ['Derivative Level 1', NO_JACOBIAN],
  ['Function Precision 1d-8', NO_DERIVATIVES, 'Derivative Level 0'],
  ['Forward Difference Interval 1e-4', NO_DERIVATIVES, 'Derivative Level 0'],
  ['Central Difference Interval 1e-3', NO_DERIVATIVES, 'Derivative Level 0'],
  ['Verify Level -1', DISC],
  ['Start Objective Check At Column 2', DISC, 'Verify Level 1'],
  ['Stop Objective Check At Column 1', DISC, 'Verify Level 1'],
  ['Start Constraint Check At Column 2', DISC, 'Verify Level 2'],
  ['Stop Constraint Check At Column 1', DISC, 'Verify Level 2'],
  ['Minor Feasibility Tolerance 0.5', NLP],
  ['Minor Optimality Tolerance 0.5', NLP, 'Major Optimality Tolerance 0.5'],
  ['Minor Iteration Limit 1', NLP],
  ['Scale Option 0', LP],
  ['Scale Tolerance 0.999999', LP],
  ['Crash Option 3', NLP],
  ['Crash Tolerance 0.9', NLP, 'Crash Option 3'],
  ['Partial Price 5', NLP],
  ['Pivot Tolerance 0.3', NLP],
  ['Check Frequency 1', REMOTE],
  ['Expand Frequency 2', NLP, 'Minor Feasibility Tolerance 0.01'],
  ['Factorization Frequency 2', NLP],
  ['LU Factor Tolerance 1', NLP],
  ['LU Update Tolerance 1', powersLp(16, 50)],
  ['LU Density Tolerance 0.01', NLP],
  ['LU Singularity Tolerance 0.2', NLP],
];

describe('the options of e04ug', () => {
  it.each(EFFECTS)('%s changes the solve', (option, problem, ...others) => {
    expect(trace(problem, [...others, option]) === trace(problem, others)).toBe(false);
  });

  it('let a failed solve end at a feasible point', () => {
    const { result } = capture(() =>
      ['Infeasible Exit', 'Feasible Exit'].map((exit) => byE04uga(FAR, ['Unbounded Objective 10', exit])),
    );
    expect(result.map(({ code, ninf }) => [code, ninf])).toEqual([
      [3, 1],
      [3, 0],
    ]);
  });

  it('are all in that table', () => {
    const untested = Object.values<any>(OPTIONS.options).filter(
      ({ keyword, choices = [keyword] }) =>
        !EFFECTS.some(([option]) => choices.some((word: string) => option.startsWith(word))),
    );
    expect(untested.map(({ keyword }) => keyword)).toEqual([]);
  });

  const listing = (options: string[], problem = DISC) =>
    capture(() => byE04uga(problem, ['Print Level 5', ...options])).output;

  it('have their documented defaults', () => {
    const [nonlinear, linear] = [listing([]), listing([], LP)].map((text) => text.replace(/\.{2,} *| {2,}/g, ' '));
    for (const text of [
      'Major optimality tol 1.05E-08',
      'Function precision 1.72E-13',
      'Forward difference int 4.15E-07',
      'Central difference int 5.56E-05',
      'Pivot tolerance 2.04E-11',
      'Superbasics limit 2',
      'Hessian full memory',
      'Scale option 1',
      'Crash option 0',
    ]) {
      expect(nonlinear).toContain(text);
    }
    for (const text of [
      'Scale option 2',
      'Crash option 3',
      'Partial price 10',
      'LU factor tolerance 1.00E+02',
      'Factorization frequency 100',
    ]) {
      expect(linear).toContain(text);
    }
  });

  it.each([
    ['Verify = -1', /Verify level\.+ +-1/],
    ['MAJOR  ITERATIONS LIMIT=77', /Major iteration limit\.+ +77/],
    ['Iteration Limit = 99999999', / Iteration limit\.+ +99999999/],
    ['Iteration Limit = 100000000', / Iteration limit\.+ +10000\b/],
    ['Iterations Limit = -1', / Iteration limit\.+ +10000\b/],
    ['Optimality Tolerance 1d-2', /Major optimality tol\.+ +1.00E-02/],
    ['Feasibility Tolerance 1.00000E-07', /Minor feasibility tol\.+ +1.00E-07/],
    ['Function Precision = 1.0D-16', /Function precision\.+ +1.72E-13/],
    ['Unbounded Step Size = 0.0', /Unbounded step size\.+ +1.00E\+20/],
  ])('read %s as programs write it', (option, listed) => expect(listing([option])).toMatch(listed));

  it('come from files, and stay apart in the F and A routines', () => {
    const [inform, save] = [ref(9), saveArrays()];
    const { result, output } = capture(() => {
      attachUnit(40, { text: 'Begin\r\nMajor Iteration Limit = 1\r\nEnd\r\nBegin E04UGA\r\n\tMaximize\r\nEnd' });
      e04uhf(40, inform);
      e04uha(40, ...save, inform);
      x04adf(40, ref(0));
      const limited = byE04ugf(ROSENBROCK).code;
      e04ujf('Defaults');
      return [limited, byE04ugf(ROSENBROCK).code];
    });
    expect([inform.value, ...result]).toEqual([0, 4, 0]);
    expect(output).toContain('Major Iteration Limit = 1');
    expect(byE04uga(LP, [], { save }).objective).toBe(byE04uga(LP, ['Maximize']).objective);
    expect(capture(() => e04uj('Colour Blue', ...save)).result.inform).toBe(5);
  });

  it('open from save arrays that an earlier release stored', () => {
    const [stored, fresh] = [[STORED.lwsav, STORED.iwsav, STORED.rwsav], saveArrays(STORED.options)].map(
      (save) => capture(() => byE04uga(DISC, [], { save }), [30]).lines,
    );
    expect(stored).toEqual(fresh);
    expect(stored[6].join()).toMatch(/Maximize.*Linesearch tolerance\.+ +3.00E-01/);
  });

  it('keep their slots, which stored save arrays depend on', () => {
    const slots = Object.entries<any>(OPTIONS.options).map(([key, { slot }]) => `${slot} ${key}`);
    expect(slots.join(', ')).toMatchSnapshot();
  });
});

describe('the print levels of e04ug', () => {
  it.each([
    [0, false, false],
    [1, false, true],
    [5, true, false],
    [10, true, true],
  ])('at %i: log %s, solution %s', (level, log, solution) => {
    const { output, lines } = capture(() => byE04uga(DISC, [`Print Level ${level}`, 'Monitoring File 30']), [30]);
    const monitor = lines[30].join('\n');
    expect([
      /Maj +Mnr +Step Merit Function Feasibl Optimal Cond Hz PD/.test(output),
      /Constrnt State/.test(output),
    ]).toEqual([log, solution]);
    expect([
      /Major Minor +Step nObj nCon/.test(monitor),
      /Lower Bound +Upper Bound +Dual Activity/.test(monitor),
    ]).toEqual([log, solution]);
  });

  it('keep within 80 and 120 characters, and show statistics from 20', () => {
    const { lines } = capture(() => byE04uga(NLP, [...MONITORED, 'Verify Level 3', 'Crash Option 3']), [30]);
    expect(lines[6].filter((line) => line.length >= 80)).toEqual([]);
    expect(lines[30].filter((line) => line.length >= 120)).toEqual([]);
    for (const label of ['Matrix statistics', 'Column scales', 'Free cols', 'Compressns', '+SBS'])
      expect(lines[30].join()).toContain(label);
  });

  it('drop the short log where the long one goes too', () => {
    const { output } = capture(() => byE04uga(DISC, ['Print Level 5', 'Monitoring File 6']));
    expect([output.includes('Mnr'), output.includes('nObj')]).toEqual([false, true]);
  });
});
