import { expect, test } from 'vitest';
import { e04xa, e04xaa, e04xaf, ref, type Objfun } from '../../../routines/index.js';
import { capture } from '../../units.js';

type Smooth = (x: Float64Array) => [value: number, gradient?: number[]];

const smooth: Smooth = ([u, v]) => [Math.exp(u * v), [v * Math.exp(u * v), u * Math.exp(u * v)]];
const POINT = [0.5, 2];
const HESSIAN = [
  [4, 2],
  [2, 0.25],
].map((row) => row.map((value) => value * Math.E));

function estimate(f: Smooth, x: number[], { msglvl = 0, epsrf = 0, mode = 0, hforw = x.map(() => 0) } = {}) {
  const points: Float64Array[] = [];
  const objfun = (given: number, n: number, point: Float64Array): any => {
    points.push(point);
    return [given, ...f(point)];
  };
  const { result, output, errors } = capture(() => e04xa(msglvl, epsrf, x, mode, objfun, hforw));
  return { ...result, output, errors, points };
}

test.each([
  [0, 1],
  [1, 5],
  [2, 2],
])('mode %i estimates the derivatives', (mode, digits) => {
  const { ifail, objgrd, h } = estimate(smooth, POINT, { mode });
  const expected = mode === 0 ? HESSIAN.map((row, i) => [row[i]]) : HESSIAN;
  expect([ifail, ...objgrd]).toEqual([0, expect.closeTo(2 * Math.E, 7), expect.closeTo(Math.E / 2, 7)]);
  expect(h).toEqual(expected.map((row) => row.map((value) => expect.closeTo(value, digits))));
});

test('each diagnosis is told apart, and printed', () => {
  const f: Smooth = ([a, b, c, d, e]) => [Math.exp(a) + 0 * b + 3 * c + Math.abs(d) + e ** 2];
  const { ifail, info, output } = estimate(f, [0, 0, 0, 0, 0], { msglvl: 1 });
  expect([ifail, ...info]).toEqual([2, 0, 1, 2, 3, 4]);
  const rows = output
    .split('\n')
    .slice(2)
    .map((line) => line.trim().split(/ +/).map(Number));
  expect(rows.map((row) => row[8])).toEqual([0, 1, 2, 3, 4]);
  expect(rows[1][4]).toBe(0);
});

test('a positive hforw is the first trial interval', () => {
  expect(estimate(smooth, POINT, { hforw: [0.125, 0] }).points[1][0]).toBe(0.625);
});

test.each([
  [1e-20, 1, 'too small'],
  [1, 2, 'too large'],
])('epsrf = %d gives way to the default', (epsrf, iwarn, warning) => {
  const { hforw } = estimate(smooth, POINT);
  expect(estimate(smooth, POINT, { epsrf, msglvl: 1 })).toMatchObject({
    iwarn,
    hforw,
    output: expect.stringContaining(warning),
  });
});

test('a larger epsrf lengthens the intervals', () => {
  expect(estimate(smooth, POINT, { epsrf: 1e-6 }).hforw[0]).toBeGreaterThan(1000 * estimate(smooth, POINT).hforw[0]);
});

test('a point near the edge of the domain gets a shorter interval, and one on it is diagnosed', () => {
  expect(estimate(([t]) => [Math.sqrt(t)], [1e-7]).objgrd[0] * Math.sqrt(4e-7)).toBeCloseTo(1, 5);
  expect([...estimate(([t]) => [Math.sqrt(t)], [0]).info]).toEqual([3]);
});

test.each<[Smooth, number[], number, string]>([
  [smooth, [], 0, 'n = 0'],
  [smooth, POINT, 3, 'mode = 3'],
  [smooth, [1, NaN], 0, 'x(2) = NaN'],
  [() => [NaN], POINT, 2, 'objf = NaN'],
  [() => [1, [0, NaN]], POINT, 1, 'objgrd(2) = NaN'],
])('bad input %# gives ifail 1', (f, x, mode, message) => {
  expect(estimate(f, x, { mode })).toMatchObject({ ifail: 1, errors: expect.stringContaining(message) });
});

function fortranArguments(objfun: Objfun, n = 2, ldh = 3) {
  return [
    0,
    n,
    0,
    POINT,
    ref(2),
    objfun,
    ldh,
    [0, 0],
    ref(0),
    [0, 0],
    [0, 0],
    new Array(6).fill(9),
    ref(0),
    new Array(6),
    0,
    0,
    [0, 0],
  ] as any;
}

test('the Fortran forms agree with the Toolbox to the bit, and keep to ldh', () => {
  const { h } = estimate(smooth, POINT, { mode: 2 });
  const objfun: Objfun = (mode, n, x, objf) => void (objf.value = smooth(x)[0]);
  const [first, second] = [fortranArguments(objfun), fortranArguments(objfun)];
  (e04xaf as any)(...first, ref(0));
  (e04xaa as any)(...second, null, null, null, ref(0));
  expect([first[11], second[11]]).toEqual(new Array(2).fill([...h[0], 9, ...h[1], 9]));
});

test.each([
  [2, 1, 1, 2],
  [2, 2, -4, -4],
  [1e5, 1e5, -999, 2],
])('n = %i and ldh = %i give ifail %i', (n, ldh, code, mode) => {
  const [args, ifail] = [fortranArguments((given) => void (given.value = -4), n, ldh), ref(1)];
  (e04xaf as any)(...args, ifail);
  expect([ifail.value, args[4].value]).toEqual([code, mode]);
});
