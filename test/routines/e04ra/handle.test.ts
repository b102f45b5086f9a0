import { expect, test } from 'vitest';
import { EXITS } from '../../../routines/e04ra/exits.js';
import { dataOf } from '../../../routines/e04ra/handle.js';
import * as nag from '../../../routines/index.js';
import { capture } from '../../units.js';
import { call, define } from '../e04sv/calls.js';
import { bilinearEigenvalue } from '../e04sv/problems.js';

const { ref } = nag;
type Handle = nag.Handle | null;

/** Three variables, one row, and a bilinear constraint of order 2 followed by a linear one. */
const PROBLEM = bilinearEigenvalue(2, 2, 1);
PROBLEM.rows = { lower: [-5], upper: [5], entries: [[1, 1, 1]] };
PROBLEM.matrices!.push({
  order: 2,
  linear: [
    [
      [1, 1, -1],
      [2, 2, -1],
    ],
    [[1, 2, 1]],
  ],
});

const CASES: [ifail: number, detail: string, run: (handle: Handle) => { ifail: number }][] = [
  [1, 'did not come from e04ra', () => nag.e04re({} as Handle, [1, 2, 3])],
  [1, 'freed', () => nag.e04rz(null)],
  [3, 'idblk = 1', (h) => nag.e04rp(h, 1, 1, 2, 1, 1, 1, 1, { idblk: 1 })],
  [4, 'nvar = 2', (h) => nag.e04re(h, [1, 2])],
  [4, 'nvar = 1', (h) => nag.e04rh(h, 0, 1)],
  [4, 'idlc = 2', (h) => nag.e04rj(h, 0, 1, 1, 1, 1, 'idlc', 2)],
  [4, 'nvar = 1', (h) => nag.e04rn(h, 1, [0, 1], 1, 1, 1, [])],
  [4, 'idblk = 1', (h) => nag.e04rn(h, 1, [0, 1, 0, 0], 1, 1, 1, [], { idblk: 1 })],
  [4, 'idblk = 3', (h) => nag.e04rp(h, 1, 1, 2, 1, 1, 1, 1, { idblk: 3 })],
  [5, 'dimq = 3', (h) => nag.e04rp(h, 1, 1, 3, 1, 1, 1, 1, { idblk: 2 })],
  [6, 'nvar = 0', () => nag.e04ra(0)],
  [6, 'nnzh = -1', (h) => nag.e04rf(h, 1, 1, [], [], [], { nnzh: -1 })],
  [6, 'nclin = 2', (h) => nag.e04rj(h, [0, 0], [1, 1], 1, 1, 1, { idlc: 1 })],
  [6, 'dima = 0', (h) => nag.e04rn(h, 0, [0, 1, 0, 0], 1, 1, 1, [])],
  [6, 'nnza(3) = -1', (h) => nag.e04rn(h, 1, [0, 1, -1, 0], 1, 1, 1, [])],
  [6, 'nnzasum = 1', (h) => nag.e04rn(h, 1, [1, 1, 0, 0], 1, 1, 1, [])],
  [6, 'nblk = 0', (h) => nag.e04rn(h, 1, [0, 1, 0, 0], 1, 1, 1, [], { nblk: 0 })],
  [6, 'nq = 0', (h) => nag.e04rp(h, [], [], 2, [], [], [], [])],
  [7, 'idxc(2) = 1', (h) => nag.e04rf(h, [1, 1], [1, 1], [], [], [])],
  [7, 'idxc(1) = 4', (h) => nag.e04rf(h, 4, 1, [], [], [])],
  [7, 'blksizea(2) = 0', (h) => nag.e04rn(h, 2, [0, 1, 0, 0], 1, 1, 1, [2, 0])],
  [7, 'add up to 3', (h) => nag.e04rn(h, 2, [0, 1, 0, 0], 1, 1, 1, [2, 1])],
  [8, 'Element 2 of cvec is NaN', (h) => nag.e04re(h, [1, NaN, 3])],
  [8, 'Element 1 of h, at (2, 1) in H, is below the diagonal', (h) => nag.e04rf(h, [], [], 2, 1, 1)],
  [
    8,
    'Element 3 of h, at (1, 3) in H, repeats element 1',
    (h) => nag.e04rf(h, [], [], [1, 2, 1], [3, 2, 3], [1, 1, 1]),
  ],
  [8, 'at (2, 1) in B, is outside the 1 by 3 matrix', (h) => nag.e04rj(h, 0, 1, 2, 1, 1, { idlc: 1 })],
  [
    8,
    'Element 2 of a, at (1, 2) in A_3, is outside every block',
    (h) => nag.e04rn(h, 2, [1, 0, 0, 1], [1, 1], [1, 2], [1, 1], [1, 1]),
  ],
  [8, 'in A_1, is Infinity', (h) => nag.e04rn(h, 1, [0, 1, 0, 0], 1, 1, Infinity, [])],
  [8, 'in the matrix of pair (1, 2), is outside the 2 by 2', (h) => nag.e04rp(h, 1, 2, 2, 1, 1, 3, 1)],
  [9, 'Pair 1 is (2, 1)', (h) => nag.e04rp(h, 2, 1, 2, 1, 1, 1, 1)],
  [9, 'as pair 1 is', (h) => nag.e04rp(h, [1, 1], [2, 2], 2, [1, 0], 1, 1, 1)],
  [10, 'bl(2) = 2 and bu(2) = 1', (h) => nag.e04rh(h, [0, 2, 0], [1, 1, 1])],
  [10, 'bl(1) = NaN', (h) => nag.e04rj(h, NaN, 1, 1, 1, 1)],
  [10, 'Infinite Bound Size', (h) => nag.e04rj(h, 1e20, Infinity, 1, 1, 1)],
  [-999, 'MB', () => nag.e04ra(1e12)],
  [-999, 'MB', (h) => nag.e04rn(h, 2e9, [0, 1, 0, 0], 1, 1, 1, [1, 2e9 - 1])],
];

test.each(CASES)('ifail %i: %s', (ifail, detail, run) => {
  const handle = define(PROBLEM).value;
  const before = structuredClone(dataOf(handle));
  const { result, errors } = capture(() => run(handle));
  expect([result.ifail, errors]).toEqual([ifail, expect.stringContaining(detail)]);
  expect(structuredClone(dataOf(handle))).toEqual(before);
});

test('every other exit has a case', () => {
  expect(new Set([EXITS.solving.ifail, ...CASES.map(([ifail]) => ifail)])).toEqual(
    new Set(Object.values(EXITS).map(({ ifail }) => ifail)),
  );
});

test('at a monitoring stop a handle can be read and freed, but not changed', () => {
  const handle = define(PROBLEM, ['Monitor Frequency = 1']);
  const { value } = handle;
  call(handle, PROBLEM);
  capture(() => {
    expect(
      [nag.e04re(value, [1, 2, 3]), nag.e04zm(value, 'Defaults'), nag.e04zn(value, 'Task')].map(({ ifail }) => ifail),
    ).toEqual([2, 2, 0]);
    nag.e04rzf(handle, ref(0));
    expect([handle.value, nag.e04re(value, [1, 2, 3]).ifail]).toEqual([null, 1]);
  });
});

test('rows are appended and replaced, and a second objective or set of bounds replaces the first', () => {
  const { handle } = nag.e04ra(2);
  nag.e04zm(handle, 'Print Level = 0');
  const solution = () => [...nag.e04sv(handle, [0, 0], [], [], [], 0).x].map((value) => Number(value.toFixed(4)));
  nag.e04re(handle, [1, 1]);
  expect(nag.e04rj(handle, [1, 2], [9, 9], [2, 1], [2, 1], [1, 1]).idlc).toBe(2);
  expect(solution()).toEqual([1, 2]);
  expect([...nag.e04rj(handle, 6, 16, 1, 1, 2, { idlc: 1 })]).toEqual([handle, 1, 0]);
  expect(nag.e04rj(handle, 4, 1e20, 1, 2, 1).idlc).toBe(3);
  expect(solution()).toEqual([3, 4]);
  nag.e04re(handle, [-1, -1]);
  nag.e04rh(handle, [0, 0], [5, 5]);
  nag.e04rh(handle, [0, 0], [20, 7]);
  expect(solution()).toEqual([8, 7]);
});

test('matrix constraints are numbered by their blocks, and bilinear terms go to the one that is named', () => {
  const { handle } = nag.e04ra(2);
  nag.e04zm(handle, 'Print Level = 0');
  nag.e04re(handle, [1, 1]);
  // x1 >= 0 and x1 x2 >= 4, and then x2 x2 >= 0.
  expect(nag.e04rn(handle, 2, [1, 1, 0], [2, 1], [2, 1], [4, 1], [1, 1]).idblk).toBe(2);
  expect(nag.e04rp(handle, 1, 2, 1, 1, 1, 1, 1, { idblk: 2 }).idblk).toBe(2);
  expect(nag.e04rp(handle, 2, 2, 1, 1, 1, 1, 1).idblk).toBe(3);
  const { x, ua } = nag.e04sv(handle, [3, 3], [], [], [0, 0, 0], 0);
  expect([...x, ...ua].map((value) => Number(value.toFixed(4)))).toEqual([2, 2, 0, 0.5, 0]);
});

test('the handle keeps its own copy of the data', () => {
  const [handle, bl, cvec] = [ref<Handle>(null), Float64Array.of(3), Float64Array.of(2)];
  nag.e04raf(handle, 1, ref(0));
  nag.e04ref(handle, 1, cvec, ref(0));
  nag.e04rhf(handle, 1, bl, [9], ref(0));
  bl[0] = cvec[0] = NaN;
  expect(capture(() => nag.e04sv(handle.value, 0, [], [], [], 0)).result.rinfo[0]).toBeCloseTo(6, 5);
});

test('what only JavaScript can get wrong is named', () => {
  const handle = define(PROBLEM);
  expect(() => nag.e04raf(null as any, 1, ref(0))).toThrow(/e04raf: handle must be a box/);
  expect(() => nag.e04ref(handle, 3, [1], ref(0))).toThrow(/e04ref: cvec must have at least 3/);
  expect(() => nag.e04rjf(handle, 1, [0], [1], 1, [1.5], [1], [1], ref(0), ref(0))).toThrow(
    /e04rjf: irowb\[0\] must be an integer/,
  );
});
