import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { nagCompat } from './command.js';

/** Maximizes 5 + 4x + 3y - x^2 - xy - y^2 with x + y <= 1.5: the optimum is 8.8125, at (1.25, 0.25). */
const QPS = readFileSync('fixtures/mps/concave.qps', 'utf8');

function solve(text: string | Uint8Array, args: string[] = [], files = {}, name = 'p.qps') {
  const { status, stdout, stderr } = nagCompat(['solve', name, '--json', ...args], { [name]: text, ...files });
  return { status, stderr, ...(stdout && JSON.parse(stdout)) };
}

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
    const report = solve(mixed);
    expect(report).toMatchObject({ status: 0, routine: 'h02cb', integers: 1 });
    expect([report.objective, ...report.x]).toEqual([8.75, 1, 0.5].map((value) => expect.closeTo(value, 9)));
    expect(solve(mixed, ['--relax']).objective).toBeCloseTo(8.8125, 9);
    expect(solve(mixed.replace(' L cap', ' E cap').replace('BOUNDS', '$&\n BV b y'))).toMatchObject({
      status: 1,
      ifail: 2,
    });
  });

  it('reports infeasibility', () => {
    expect(solve(QPS.replace('cap 1.5', 'cap -1'))).toMatchObject({ status: 1, ifail: 5, ninf: 1 });
  });

  it.each([
    [/p\.qps: line 10: .*'cup'/, QPS.replace('y profit 3 cap', 'y profit 3 cup'), 'Begin\nEnd'],
    [
      /p\.qps: .*variable 2 \(y\) are crossed/,
      QPS.replace('QUADOBJ', 'BOUNDS\n LO b y 2\n UP b y 1\n$&'),
      'Begin\nEnd',
    ],
    [/line 13: more sections follow/, QPS.replace('QUADOBJ', 'ENDATA\n$&'), 'Begin\nEnd'],
    [/o: Line 2: 'Haste = 1'/, QPS, 'Begin\nHaste = 1\nEnd'],
  ])('refuses bad input with %s', (message, text, o) => {
    expect(solve(text, ['--options', 'o'], { o })).toEqual({ status: 2, stderr: expect.stringMatching(message) });
  });
});
