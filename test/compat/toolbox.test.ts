import { expect, test } from 'vitest';
import { Arguments } from '../../compat/arguments.js';
import {
  complexVector,
  flatMatrix,
  integerVector,
  matrixRows,
  optionalInputs,
  realVector,
} from '../../compat/toolbox.js';

const check = new Arguments('routine');

test.each([[[1, 2]], [[[1, 2]]], [[[1], [2]]], [Int32Array.of(1, 2)]])('%j is a vector', (value) => {
  expect(realVector(check, 'x', value)).toEqual(Float64Array.of(1, 2));
});

test('a number is a vector or a matrix of one element', () => {
  expect(realVector(check, 'x', 3)).toEqual(Float64Array.of(3));
  expect(flatMatrix(check, 'a', 3)).toEqual({ rows: 1, columns: 1, values: Float64Array.of(3) });
});

test('a matrix goes to columns and back', () => {
  const rows = [
    [1, 2, 3],
    [4, 5, 6],
  ];
  const { values } = flatMatrix(check, 'a', rows);
  expect([...values]).toEqual([1, 4, 2, 5, 3, 6]);
  expect(matrixRows(values, 2, 3)).toEqual(rows);
});

test('real and complex elements mix', () => {
  expect([...complexVector(check, 'b', [1, { re: 2, im: 3 }])]).toEqual([1, 0, 2, 3]);
});

test('optional inputs come as an object or as pairs', () => {
  const user = [1, 2];
  expect(optionalInputs(check, [{ user }], ['n', 'user']).user).toBe(user);
  expect(optionalInputs<{ n: number; user: unknown }>(check, ['n', 2, 'USER', user], ['n', 'user'])).toEqual({
    n: 2,
    user,
  });
});

test.each([
  [() => realVector(check, 'x', [1, '2']), "x[1] must be a number, but is '2'"],
  [() => realVector(check, 'x', undefined), 'x must be an array'],
  [() => integerVector(check, 'ha', [1, 2.5]), 'ha[1] must be an integer'],
  [() => flatMatrix(check, 'a', [[1, 2], [3]]), 'a[1] must be a row of 2'],
  [() => complexVector(check, 'b', [{ re: 1 }]), 'b[0] must be a number or { re, im }'],
  [() => optionalInputs<any>(check, [{ usr: 1 }], ['user']), "must be one of user, but is 'usr'"],
])('bad input %# names the routine and the argument', (work, message) => {
  expect(work).toThrow(/^routine: /);
  expect(work).toThrow(message);
});
