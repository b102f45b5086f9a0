import { expect, test } from 'vitest';
import { differences } from '../../cli/compare/differences.js';
import { nagCompat } from './command.js';

const lineNumbers = (a: string, b: string, relative = 0, absolute = 0) =>
  differences(a, b, { relative, absolute }).map(({ expected, actual }) => [expected?.number, actual?.number]);

test.each([
  ['1.0D+00', '1.00'],
  ['x =  17.01', 'x=17.0140173'],
  ['-.5000E-01', '-0.05'],
  ['1.5-100', '1.5e-100'],
  ['-1.0E+00-2.0E+00', '-1 -2'],
  ['-0.000', '1e-9'],
  [' E04UFF  results\r\n\r\n', 'E04UFF results'],
  ['Varbl 1', 'Varbl1'],
  ['1 2\n3', '1\n2 3'],
  ['+Inf', 'Infinity'],
  ['f = -nan', 'f = NaN'],
  ['12345678.1235', '12345678.123'],
])('%j is %j', (a, b) => {
  expect(lineNumbers(a, b)).toEqual([]);
});

test.each([
  ['1.23', '1.24'],
  ['1', '1.4'],
  ['5', '6'],
  ['1 2', '12'],
  ['0.5', '-0.5'],
  ['0.0E+00', '1.0E-02'],
  ['1.0', 'NaN'],
  ['1.000000000000001', '1.000000000000002'],
  ['1e308', 'Infinity'],
  ['e04uf', 'e4uf'],
  ['Optimal', 'Infeasible'],
])('%j is not %j', (a, b) => {
  expect(lineNumbers(a, b)).toEqual([[1, 1]]);
});

test('the tolerances widen what is allowed', () => {
  expect([lineNumbers('100.0', '100.9', 0.01), lineNumbers('3.1E-14', '0.0E+00', 0, 1e-12)]).toEqual([[], []]);
  expect(lineNumbers('100.0', '102.0', 0.01)).toHaveLength(1);
});

test('extra lines do not upset those that follow', () => {
  expect(lineNumbers('Itn\n1 0.9\n2 0.5\n3 0.1\nDone 1.0', 'Itn\n1 0.8\nDone 1.0\nmore')).toEqual([
    [2, 2],
    [3, undefined],
    [4, undefined],
    [undefined, 4],
  ]);
});

test('the command shows differences side by side, and exits 1', () => {
  const files = { old: Buffer.from('\ufeffF = 1.70D+01\r\nx = 2.5\r\n', 'utf16le'), new: 'F = 17.014\nx = 2.6\n' };
  expect(nagCompat(['compare', 'old', 'new'], files)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/2 +x = 2.5 +\| +2 +x = 2.6\n\n1 line differs/),
  });
  expect(nagCompat(['compare', 'old', 'new', '--rtol', '0.1'], files).status).toBe(0);
  expect(nagCompat(['compare', 'old', 'new', '--rtol', 'much'], files).status).toBe(2);
});

test('two empty outputs are not taken for evidence', () => {
  expect(nagCompat(['compare', 'old', 'new'], { old: '', new: '\n' }).stdout).toBe('Both outputs are empty.\n');
});
