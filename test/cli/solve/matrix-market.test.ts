import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import type { Flags } from '../../../cli/command.js';
import { MATRIX_MARKET } from '../../../cli/solve/matrix-market.js';
import { entriesOf, lattice, type Matrix } from '../../hermitian.js';
import { nagCompat } from '../command.js';

function textOf(matrix: Matrix): string {
  const lines = entriesOf(matrix).map((entry) => entry.join(' '));
  return ['%%MatrixMarket matrix coordinate complex hermitian', `${matrix.n} ${matrix.n} ${matrix.nnz}`, ...lines].join(
    '\n',
  );
}

const GRID = textOf(lattice(20));
const solve = (flags: Flags, text = GRID) => MATRIX_MARKET.solve({ text, flags, progress: undefined });
const errorFromOnes = (x: any) => Math.max(...x.map(({ re, im }: any) => Math.hypot(re - 1, im)));

test.each([
  ['A.MTX', GRID],
  ['a.mtx.gz', gzipSync(GRID)],
  ['a', Buffer.from(`\ufeff${GRID}`, 'utf16le')],
])('the command solves %s for a vector of ones', (name, contents) => {
  const { status, stdout } = nagCompat(['solve', name, '--json'], { [name]: contents });
  const report = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(report).toMatchObject({ routine: 'f11jq', ifail: 0, n: 400 });
  expect(Object.keys(report)).toEqual(expect.arrayContaining(['iterations', 'rnorm', 'seconds']));
  expect(errorFromOnes(report.x)).toBeLessThan(1e-9);
});

test('--rhs gives the right-hand side, and a fault in it is laid to its own file', () => {
  const files = {
    'a.mtx': '%%MatrixMarket matrix array real symmetric\n2 2\n2\n0\n4\n',
    b: '1 2\n8 0\n',
    bad: '1\nx\n',
  };
  const { x } = JSON.parse(nagCompat(['solve', 'a.mtx', '--rhs', 'b', '--json'], files).stdout);
  expect(x).toEqual([
    { re: 0.5, im: 1 },
    { re: 2, im: 0 },
  ]);
  const { status, stderr } = nagCompat(['solve', 'a.mtx', '--rhs', 'bad'], files);
  expect([status, stderr]).toEqual([2, "nag-compat: bad: line 2: 'x' is not a finite number\n"]);
});

test('a run that does not converge has status 1', () => {
  const { status, stdout } = nagCompat(['solve', 'a.mtx', '--maxitn', '2'], { 'a.mtx': GRID });
  expect(status).toBe(1);
  expect(stdout).toContain('not solved');
});

test.each<Flags>([
  { precon: 'none' },
  { precon: 'J', method: 'SYMMLQ' },
  { precon: 'ssor', omega: '1.5' },
  { lfill: '3' },
  { dtol: '1d-3' },
  { dtol: '0', pstrat: 'none' },
  { dscale: '2' },
  { mic: true },
  { tol: '1e-10' },
])('%o changes the iterations and keeps the answer', (flags) => {
  const { iterations, x } = solve(flags);
  expect(errorFromOnes(x)).toBeLessThan(1e-7);
  expect(iterations).not.toBe(solve({}).iterations);
});

test.each<[Flags, string]>([
  [{ method: 'gmres' }, "--method is 'gmres', and must be one of cg, symmlq"],
  [{ maxitn: '2.5' }, 'must be a whole number'],
  [{ tol: '2' }, 'tol is 2, and must be less than 1'],
  [{ dtol: '-1' }, 'dtol is -1'],
  [{ omega: '1' }, '--omega applies only with --precon ssor'],
  [{ lfill: '1', dtol: '0.1' }, 'give one'],
])('%o is refused', (flags, message) => {
  expect(() => solve(flags)).toThrow(message);
});

test('an indefinite matrix goes to SYMMLQ, unless CG was asked for', () => {
  const text = textOf(lattice(20, -0.5));
  expect(solve({}, text)).toMatchObject({ routine: 'f11jq', solved: true, figures: { method: 'symmlq' } });
  expect(solve({ method: 'cg' }, text).ifail).toBe(7);
});

test('a factor that is mostly repairs gives way to a simpler preconditioner', () => {
  expect(solve({}, textOf(lattice(30, -3.5)))).toMatchObject({ routine: 'f11js', solved: true });
});

test('progress is offered at every iteration', () => {
  const lines: string[] = [];
  const { iterations } = MATRIX_MARKET.solve({ text: GRID, flags: {}, progress: (line) => lines.push(line()) });
  expect(lines).toHaveLength(iterations);
  expect(lines[0]).toMatch(/^cg: iteration 1, backward error \d\.\de-\d$/);
});
