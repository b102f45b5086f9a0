import { describe, expect, it } from 'vitest';
import STORED from '../../../fixtures/stored/snopt-work-arrays.json' with { type: 'json' };
import { attachUnit } from '../../../routines/index.js';
import { capture } from '../../units.js';
import { bySnopt, fortranArguments, snoptWorkspace } from '../sparse-nlp/faces.js';
import { DISC, ROSENBROCK, randomLp, randomNlp, type Problem } from '../sparse-nlp/problems.js';

const ROOMY = ['Major iterations 500', 'Itns 5000'];

/** What a solve writes on its print file, 31, its summary file, 32, and units 33 and 34. */
function written(problem: Problem, options: string[], changes: object = {}) {
  const { result, lines } = capture(
    () => bySnopt(problem, [], { work: snoptWorkspace(['Jacobian Sparse', ...options], [31, 32]), ...changes }),
    [31, 32, 33, 34],
  );
  return { ...result, lines, print: lines[31].join('\n'), summary: lines[32].join('\n') };
}

describe('snopt', () => {
  it('gives funcon a full matrix under Jacobian Dense, whatever a stores', () => {
    // The rows are u^2 + 3v <= 1, whose 3 only a holds, and v^2 <= 4, of which a holds nothing.
    const funcon = (
      _: unknown,
      __: number,
      ___: number,
      nejac: number,
      [u, v]: number[],
      fcon: Float64Array,
      gcon: Float64Array,
    ) => {
      expect(nejac).toBe(4);
      fcon.set([u * u + 3 * v, v * v]);
      [gcon[0], gcon[3]] = [2 * u, 2 * v];
    };
    const problem = {
      ...DISC,
      matrix: [
        [NaN, 3],
        [0, 0],
      ],
      lower: [-5, -5, -9, -9],
      upper: [5, 5, 1, 4],
      ncnln: 2,
      iobj: 0,
    };
    const { code, x, multipliers, args } = bySnopt(problem, ['Jacobian Dense', 'Verify'], { funcon });
    expect([code, x[2], 3 * multipliers[2], args.a]).toEqual([
      0,
      expect.closeTo(1, 5),
      expect.closeTo(2 * (x[1] - 1), 4),
      [2 * x[0], 3],
    ]);
  });

  it('always asks with mode 2, unless the line search does without derivatives', () => {
    const modesUnder = (options: string[]) => {
      const [modes, { objfun }] = [new Set(), fortranArguments(ROSENBROCK)];
      bySnopt(ROSENBROCK, options, {
        funobj: (...args: any[]) => modes.add(args[0].value) && (objfun as any)(...args),
      });
      return [...modes].sort();
    };
    expect([modesUnder([]), modesUnder(['Nonderivative linesearch'])]).toEqual([[2], [0, 2]]);
  });

  it.each<[object, string[], number, string]>([
    [{ ha: [1, 2, 1, 2, 2] }, [], 21, 'ha[3] and ha[4]'],
    [{ bl: DISC.lower.with(0, 9) }, [], 1, 'bl[0] = 9'],
    [{}, ['User character workspace 501'], 42, '501 are needed'],
    [{}, ['User integer workspace 701'], 43, '701 are needed'],
    [{}, ['Total real workspace 499'], 44, '500 are needed'],
    [{}, ['Nonlinear constraints 2'], 0, 'the arguments give 1'],
  ])('reports %j %j', (changes, options, inform, cause) => {
    expect(written(DISC, options, changes)).toMatchObject({ code: inform, summary: expect.stringContaining(cause) });
  });

  it.each<[object, RegExp]>([
    [{ m: 0 }, /m = 0/],
    [{ start: 'Hot' }, /start/],
    [{ hs: [0, 9, 0, 0, 0] }, /hs\[1\]/],
    [{ funobj: null }, /funobj/],
    [{ work: [new Array(500), 500, new Int32Array(500), 500, new Float64Array(500), 500] }, /Call snInit/],
  ])('throws in case %#, for which the guide has no code', (changes, message) =>
    expect(() => bySnopt(DISC, [], changes)).toThrow(message),
  );

  it('takes work arrays that an earlier release stored', () => {
    const work = [new Array(500), 500, [...STORED.iw], 500, [...STORED.rw], 500];
    const { code, x } = bySnopt(DISC, STORED.options);
    expect(bySnopt(DISC, [], { work })).toMatchObject({ code, x });
    expect(x).not.toEqual(bySnopt(DISC).x);
  });

  it("leaves the caller's parts of the workspace, and shows the dual variables in its own", () => {
    const work = snoptWorkspace([
      'Jacobian Sparse',
      'User real workspace 600',
      'Total real workspace 650',
      'User integer workspace 700',
    ]);
    const [, , iw, , rw] = work;
    iw.fill(7, 500);
    rw.fill(7, 500, 600).fill(7, 650);
    const [seen, { objfun }] = [new Set<number>(), fortranArguments(DISC)];
    const funobj = (...args: any[]) => seen.add(args[10][args[8][256] - 1]) && (objfun as any)(...args);
    const { code, args } = bySnopt(DISC, [], { work, funobj, iu: iw, ru: rw });
    expect([code, [...iw.subarray(1, 7)], iw[256], rw.slice(600, 603)]).toEqual([
      0,
      [600, 650, 700, 700, 0, 500],
      601,
      args.pi,
    ]);
    expect(new Set([...iw.subarray(500), ...rw.subarray(500, 600), ...rw.subarray(650)])).toEqual(new Set([7]));
    expect(seen.size).toBeGreaterThan(1);
  });
});

describe('the output of snopt', () => {
  it('has the documented parts, with objadd in the objective', () => {
    const { print, summary, objective } = written(DISC, [], { objadd: 100 });
    expect(print).toMatch(
      /Parameters[^]*Matrix statistics[^]*Cond Hz[^]*EXIT -- optimal solution found[^]*Section 2 - Columns/,
    );
    expect(summary).toMatch(
      /Major Minor +Step nCon +Merit Feasibl Optimal +nS Penalty PD[^]*Solution printed on file +31/,
    );
    expect(Number(/Objective value +(\S+)/.exec(summary)![1])).toBeCloseTo(objective + 100, 7);
  });

  it.each<[string, 'print' | 'summary', RegExp, boolean]>([
    ['Suppress parameters', 'print', /Parameters/, false],
    ['Solution No', 'print', /Section 1/, false],
    ['Solution If error', 'print', /Section 1/, false],
    ['Major print level 0', 'print', /Major Minor/, false],
    ['Major print level 20', 'print', /Compressns/, true],
    ['Major print level 101', 'print', /Nonlinear variables\n +-5.0000000E-01 +3.0000000E-01\n/, true],
    ['Major print level 1001', 'print', /Multipliers of the nonlinear rows\n +-\d/, true],
    ['Major print level 10001', 'print', /Values of the nonlinear rows\n +3.4000000E-01\n/, true],
    ['Major print level 100001', 'print', /Jacobian\n +1 -5.000000E-01 \w+ +1 -1.00000E\+00\n +2 /, true],
    ['Minor print level 1', 'print', /\+SBS +-SBS +-BS +-B +Step/, true],
    ['Minor print level 10', 'print', /Compressns/, true],
    ['Scale all variables, Print', 'print', /Column scales/, true],
    ['Print frequency 2', 'print', /^ +1 +\d+ \d\.\dE/m, false],
    ['Summary frequency 2', 'summary', /^ +1 +\d+ \d\.\dE/m, false],
    ['Print file 33', 'print', /EXIT/, false],
    ['Summary file 0', 'summary', /EXIT/, false],
  ])('follows %s', (option, file, pattern, shown) => {
    expect([[], [option]].map((options) => pattern.test(written(DISC, options)[file]))).toEqual([!shown, shown]);
  });

  it('shows a dual infeasibility at a point that is not optimal', () => {
    const { summary } = written(DISC, ['Major iterations 1']);
    expect(Number(/Max Dual infeas +\d+ +(\S+)/.exec(summary)![1])).toBeGreaterThan(0.1);
  });

  it('includes a solution file whose rows start at record 15', () => {
    const { lines, x } = written(DISC, ['Solution file 33']);
    expect([lines[33][14].slice(0, 8), Number(lines[33][14].slice(24, 40))]).toEqual([
      '       3',
      expect.closeTo(x[2], 6),
    ]);
  });
});

describe('the basis files of snopt', () => {
  it.each([
    ['New basis', 'Old basis'],
    ['Punch', 'Insert'],
    ['Dump', 'Load'],
  ])('restart from the %s file', (output, input) => {
    for (const problem of [randomLp(6), randomNlp(6)]) {
      const first = written(problem, [...ROOMY, `${output} file 33`, 'Save frequency 9999']);
      attachUnit(41, { text: first.lines[33].join('\n') });
      const second = written(problem, [...ROOMY, `${input} file 41`], {
        start: 'Basis file',
        xs: new Array(50),
        hs: new Array(50),
      });
      const iterations = [first, second].map(({ summary }) => Number(/No. of iterations +(\d+)/.exec(summary)![1]));
      expect([second.code, second.objective]).toEqual([0, expect.closeTo(first.objective, 4)]);
      expect(iterations[1]).toBeLessThan(iterations[0] / 2);
    }
  });

  it('are saved during the solve, with a backup that can be restarted from', () => {
    for (const problem of [randomLp(6), randomNlp(6)]) {
      const { lines, objective } = written(problem, [
        ...ROOMY,
        'New basis file 33',
        'Backup basis file 34',
        'Save frequency 5',
      ]);
      expect(lines[33].join()).toMatch(/PROCEEDING.*OPTIMAL SOLN/);
      expect(lines[34].join()).not.toContain('OPTIMAL');
      attachUnit(41, { text: lines[34].join('\n') });
      expect(bySnopt(problem, [...ROOMY, 'Old basis file 41'])).toMatchObject({
        code: 0,
        objective: expect.closeTo(objective, 4),
      });
    }
  });

  it.each([
    ['test\nM= 9 N= 2\n33303\n0', 30],
    ['test\nM= 3 N= 2\n33330\n0', 31],
  ])('are refused when they do not fit: %j', (text, inform) => {
    attachUnit(41, { text });
    expect(written(DISC, ['Old basis file 41'])).toMatchObject({
      code: inform,
      summary: expect.stringMatching(/line \d/),
    });
  });
});
