import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { solveText } from '../../cli/solve/command.js';
import { nagCompat } from './command.js';

/** Maximizes 5 + 4x + 3y - x^2 - xy - y^2 with x + y <= 1.5: the optimum is 8.8125, at (1.25, 0.25). */
const QPS = readFileSync('fixtures/mps/concave.qps', 'utf8');

function solve(text: string | Uint8Array, args: string[] = [], files = {}, name = 'p.qps') {
  const { status, stdout, stderr } = nagCompat(['solve', name, '--json', ...args], { [name]: text, ...files });
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}

/** The same without a new process. */
const solveHere = (text: string, flags = {}) => solveText('p.qps', text, flags);

describe('nag-compat solve, on MPS', () => {
  it('counts the sense and the constant, whatever the file is called', () => {
    const report = solve(gzipSync(QPS.replaceAll('\n', '\r\n')), [], {}, 'PROBLEM');
    expect(report).toMatchObject({ status: 0, routine: 'e04nq', ifail: 0, names: ['x', 'y'] });
    expect([report.objective, ...report.x]).toEqual([8.8125, 1.25, 0.25].map((value) => expect.closeTo(value, 9)));
  });

  it('takes options from a file, and keeps their log out of the JSON', () => {
    const report = solve(QPS, ['--options', 'o'], { o: 'Begin\nIterations Limit 1\nPrint File 6\nEnd' });
    expect(report).toMatchObject({ status: 1, ifail: 7, iterations: 1, stderr: expect.stringContaining('EXIT 7') });
  });

  it('branches on integer variables, unless they are relaxed', () => {
    const mixed = QPS.replace('QUADOBJ', 'BOUNDS\n UI b x 9\n$&');
    const { routine, solved, figures, x } = solveHere(mixed);
    expect([routine, solved, figures.integers]).toEqual(['h02cb', true, 1]);
    expect([figures.objective, ...x]).toEqual([8.75, 1, 0.5].map((value) => expect.closeTo(value, 9)));
    expect(solveHere(mixed, { relax: true }).figures.objective).toBeCloseTo(8.8125, 9);
    const infeasible = mixed.replace(' L cap', ' E cap').replace('BOUNDS', '$&\n BV b y');
    expect(solveHere(infeasible)).toMatchObject({ solved: false, ifail: 2 });
  });

  it('reports infeasibility', () => {
    expect(solveHere(QPS.replace('cap 1.5', 'cap -1'))).toMatchObject({
      solved: false,
      ifail: 5,
      figures: { ninf: 1 },
    });
  });

  it.each([
    [/variable 2 \(y\) are crossed/, QPS.replace('QUADOBJ', 'BOUNDS\n LO b y 2\n UP b y 1\n$&')],
    [/line 13: more sections follow/, QPS.replace('QUADOBJ', 'ENDATA\n$&')],
    [/more sections follow/, `${QPS}BOUNDS\n UP b y 1\n`],
  ])('refuses a problem with %s', (message, text) => {
    expect(() => solveHere(text)).toThrow(message);
  });

  it.each([
    [/p\.qps: line 10: .*'cup'/, QPS.replace('y profit 3 cap', 'y profit 3 cup'), 'Begin\nEnd'],
    [/o: Line 2: 'Haste = 1'/, QPS, 'Begin\nHaste = 1\nEnd'],
  ])('names the file at fault in %s', (message, text, o) => {
    expect(solve(text, ['--options', 'o'], { o })).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  });
});
