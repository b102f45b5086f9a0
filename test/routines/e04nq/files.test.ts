import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { Nag_BasisFile, Nag_Warm, attachUnit, ref, x04acf, x04adf } from '../../../routines/index.js';
import { BLEND, INFEASIBLE, generated, iterationsIn, solve } from './problems.js';

const PAIRS = [
  ['New Basis File', 'Old Basis File', 'blend.map'],
  ['Punch File', 'Insert File', 'blend.punch'],
  ['Dump File', 'Load File', 'blend.dump'],
];
const stored = (name: string) => readFileSync(`fixtures/basis/${name}`, 'utf8');
const folder = mkdtempSync(join(tmpdir(), 'e04nq-'));
afterAll(() => rmSync(folder, { recursive: true }));

function solveFrom(problem, option: string, text: string, options: string[] = []) {
  attachUnit(30, { text });
  return solve(problem, [`${option} = 30`, 'Print File 6', ...options]);
}

describe.each(PAIRS)('%s and %s', (output, input, fixture) => {
  it.each([false, true])('restart at the optimum (quadratic: %s)', (quadratic) => {
    const problem = generated(7, quadratic);
    const first = solve(problem, [`${output} = 21`, 'Save Frequency 9999']);
    const unset = { start: Nag_BasisFile, hs: new Array(80), x: new Array(80) };
    const again = solveFrom({ ...problem, ...unset }, input, first.lines[21].join('\n'));
    expect(again.code).toBe('NE_NOERROR');
    expect(again.obj).toBeCloseTo(first.obj, 6);
    expect(iterationsIn(again.output)).toBeLessThanOrEqual(quadratic ? 1 : 0);
  });

  it('let a run that met its limit be finished', () => {
    const problem = generated(8);
    const whole = solve(problem, ['Print File 6']);
    const limit = iterationsIn(whole.output) - 3;
    const cut = solve(problem, [`${output} = 21`, `Iterations Limit = ${limit}`]);
    const rest = solveFrom(problem, input, cut.lines[21].join('\n'));
    expect([cut.code, rest.code]).toEqual(['NW_TOO_MANY_ITER', 'NE_NOERROR']);
    expect(rest.obj).toBeCloseTo(whole.obj, 6);
    expect(iterationsIn(rest.output)).toBeLessThan(limit / 2);
  });

  it('open the stored file, however its lines end', () => {
    for (const text of [stored(fixture), `\ufeff${stored(fixture).replaceAll('\n', '\r\n')}`]) {
      const { code, obj } = solveFrom(BLEND, input, text, ['Iterations Limit 1']);
      expect([code, Math.round(obj)]).toEqual(['NE_NOERROR', -1847785]);
    }
  });

  it('refuse the file of another problem, or a damaged one, and change nothing', () => {
    for (const [problem, text] of [
      [generated(1), stored(fixture)],
      [BLEND, stored(fixture).slice(0, -12)],
    ]) {
      const { code, message, hs, lines } = solveFrom(problem, input, text, [`${output} = 21`]);
      expect([code, Math.max(...hs), lines[21]]).toEqual(['NE_BAD_PARAM', 0, []]);
      expect(message).toMatch(new RegExp(`${input} on unit 30: line \\d+`));
    }
  });
});

describe('basis files', () => {
  it('are read in their order of precedence, and not on a warm start', () => {
    attachUnit(31, { text: 'rubbish' });
    expect(solveFrom(BLEND, 'Old Basis File', stored('blend.map'), ['Insert File 31']).code).toBe('NE_NOERROR');
    expect(solveFrom(BLEND, 'Insert File', stored('blend.punch'), ['Load File 31']).code).toBe('NE_NOERROR');
    expect(solve({ ...BLEND, start: Nag_Warm }, ['Old Basis File 31']).code).toBe('NE_NOERROR');
  });

  it('are saved at the Save Frequency, and at the end only on the New Basis File', () => {
    const { lines, output } = solve(BLEND, [
      'New Basis File 21',
      'Backup Basis File 22',
      'Save Frequency 2',
      'Print File 6',
    ]);
    const headings = (unit) => lines[unit].flatMap((line) => /ITN +(\d+) +(\w+)/.exec(line)?.slice(1).join(' ') ?? []);
    const count = iterationsIn(output);
    const saved = Array.from({ length: count >> 1 }, (_, k) => `${2 * k + 2} PROCEEDING`);
    expect([headings(21), headings(22)]).toEqual([[...saved, `${count} OPTIMAL`], saved]);
  });

  it('hold one whole map when the process is killed', () => {
    const path = join(folder, 'killed.map');
    const { m, n, acol, inda, loca, bl, bu } = BLEND;
    const program = `
      import { readFileSync } from 'node:fs';
      import { e04np, e04nq, e04ns, ref, x04acf } from './dist/index.js';
      const path = ${JSON.stringify(path)}, zeros = new Array(15).fill(0);
      x04acf(9, path, 1, ref(0));
      const state = ['New Basis File 9', 'Save Frequency 1'].reduce((s, o) => e04ns(o, ...s.slice(0, 3)), e04np());
      const qphx = (ncolh, x) => (readFileSync(path).length > 0 ? process.kill(process.pid, 'SIGKILL') : [x]);
      e04nq('C', qphx, ...${JSON.stringify([m, n, 0, 7, 8, 0, '', acol, inda, loca, bl, bu, 0, ''])},
        zeros, zeros, zeros, 0, ...state.slice(0, 3));`;
    expect(spawnSync(process.execPath, ['--input-type=module', '-e', program]).status).not.toBe(0);
    expect(readFileSync(path, 'utf8').match(/PROCEEDING/g)).toHaveLength(1);

    x04acf(9, path, 0, ref(0));
    expect(solve(BLEND, ['Old Basis File 9', 'New Basis File 9']).code).toBe('NE_NOERROR');
    x04adf(9, ref(0));
    expect(readFileSync(path, 'utf8')).toMatch(/^BLEND .* OPTIMAL SOLN/);
    expect(readdirSync(folder)).toEqual(['killed.map']);
  });

  it('that cannot be written cost a warning, not the answer', () => {
    attachUnit(30, { text: '' });
    expect(solve(BLEND, ['Dump File 30'])).toMatchObject({
      code: 'NE_NOERROR',
      errors: expect.stringContaining('not saved'),
    });
  });
});

describe('the solution', () => {
  /** A record under the format (i8, 2x, 2a4, 1x, a1, 1x, a3, 5e16.6, i7). */
  const fields = (line: string) =>
    /^(.{8}) {2}(.{8}) (.) (.{3})(.{16})(.{16})(.{16})(.{16})(.{16})(.{7})$/
      .exec(line)!
      .slice(1)
      .map((field) => field.trim());

  it('reads back from the Solution File as documented', () => {
    const lines = solve(BLEND, ['Solution File 21', 'Print Level 0']).lines[21];
    expect([lines[14 + 8], lines.length]).toEqual(['1', 14 + 8 + 5 + 7]);
    expect(fields(lines[16]).join()).toBe(
      '10,..ROW3..,,UL,1.000000E+02,0.000000E+00,-1.000000E+20,1.000000E+02,-2.324866E+03,3',
    );
    expect(fields(lines[27]).join()).toBe(
      '1,...X1...,,LL,0.000000E+00,-2.000000E+02,0.000000E+00,2.000000E+02,2.360673E+03,9',
    );
  });

  it('is printed with its states and keys, and with objadd', () => {
    const { output, obj } = solve({ ...BLEND, objadd: 2e6 }, ['Print File 6']);
    expect(obj).toBeLessThan(0);
    expect(output).toMatch(/Objective Value +1\.52215\d+E\+05/);
    expect(output).toMatch(/8 +\.\.ROW1\.\. +EQ +2000\.00000 +\. +2000\.00000 +2000\.00000 +-12900\.76\d+ +1/);
    expect(output).toMatch(/\.\.COST\.\. +BS .* None +None +-1\.00000/);
    expect(output.match(/ SBS /g)).toHaveLength(2);
    expect(solve(INFEASIBLE, ['Print File 6']).output).toMatch(/EXIT 5[^]*Infeasibilities +1[^]* I +BS/);
  });

  it('keeps control characters in names off the terminal', () => {
    expect(solve({ ...BLEND, names: BLEND.names.with(0, '\u001b[2J\nX') }, ['Print File 6']).output).toContain(
      '  [2J X ',
    );
  });

  it('is the same whether or not it is printed', () => {
    const problem = generated(2);
    expect(solve(problem, ['Print File 6', 'Print Frequency 1', 'New Basis File 21', 'Save Frequency 1']).x).toEqual(
      solve(problem).x,
    );
  });

  it('gives way to the message of a failure at Print Level 0', () => {
    expect(solve({ ...BLEND, x: new Array(15).fill(NaN) }, ['Print File 6', 'Print Level 0']).output).toMatch(
      /^\n e04nqc EXIT 2 .*x\[0\].*$/,
    );
  });
});
