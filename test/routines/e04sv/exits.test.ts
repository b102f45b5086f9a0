import { expect, test } from 'vitest';
import { EXITS } from '../../../routines/e04sv/exits.js';
import * as nag from '../../../routines/index.js';
import { capture } from '../../units.js';
import { call, define, solve, type Entry, type Problem } from './calls.js';
import { optimalityErrors } from './optimality.js';
import { identity, planted, range, thetaOfOddCycle } from './problems.js';

const { ref } = nag;
const THETA = thetaOfOddCycle(5);
const MIXED = planted({ n: 6, orders: [4], rows: 4, bounds: true }, 1);
const ONE: Entry[] = [[1, 1, 1]];
const FREE = { lower: [-Infinity], upper: [Infinity] };
const UNREACHABLE = ['Stop Tolerance 2 = 2e-16', 'Stop Tolerance 1 = 2e-16'];

/** [x, 1; 1, sign x] is positive semidefinite. */
const hyperbola = (cost: number, sign: number): Problem => ({
  n: 1,
  c: [cost],
  matrices: [
    {
      order: 2,
      linear: [
        [[1, 2, -1]],
        [
          [1, 1, 1],
          [2, 2, sign],
        ],
      ],
    },
  ],
});

function withSizes(nvar: number, nnzu: number, nnzuc: number, nnzua: number): number {
  const [ifail, room] = [ref(1), () => new Float64Array(40)];
  nag.e04svf(define(THETA), nvar, room(), nnzu, room(), nnzuc, room(), nnzua, room(), room(), room(), ref(0), ifail);
  return ifail.value;
}

/** Runs `work` from within a solve, and returns its result. */
function duringSolve(work: (handle: nag.HandleBox) => number): number {
  const handle = define(THETA, ['Print File = 30', 'Print Level = 1']);
  let result = 0;
  nag.attachUnit(30, { write: () => void (result = work(handle)) });
  expect(call(handle, THETA).ifail).toBe(0);
  nag.x04adf(30, ref(0));
  return result;
}

function stopped(): number {
  const handle = define(THETA, ['Monitor Frequency = 2']);
  const first = call(handle, THETA);
  const last = call(handle, THETA, { inform: 0 });
  expect([first.inform, first.ifail, first.stats[0], last.inform]).toEqual([1, 1, 2, 0]);
  expect(last.x).toEqual(first.x);
  return last.ifail;
}

const huge = (n: number): Problem => ({
  n,
  c: range(n),
  rows: { lower: [0], upper: [1], entries: range(n).map((j) => [1, j, 1]) },
});

const CASES: [ifail: number, cause: string, run: () => number][] = [
  [0, 'a solution', () => solve(THETA).ifail],
  [1, 'no handle', () => call(ref(null), THETA).ifail],
  [1, 'a copy of a handle', () => call(structuredClone(define(THETA)), THETA).ifail],
  [3, 'a call from within the solve', () => duringSolve((handle) => call(handle, THETA).ifail)],
  [4, 'nvar', () => withSizes(5, 0, 0, 0)],
  [5, 'nnzu', () => withSizes(6, 2, 0, 0)],
  [5, 'nnzuc', () => withSizes(6, 0, 1, 0)],
  [5, 'nnzua', () => withSizes(6, 0, 0, -15)],
  [20, 'a stop', stopped],
  [21, 'a very infeasible start', () => solve(THETA, [], { x: [-1e6, 0, 0, 0, 0, 0] }).ifail],
  [21, 'NaN in x', () => solve(MIXED, [], { x: [0, NaN, 0, 0, 0, 0] }).ifail],
  [21, 'NaN in ua', () => solve(THETA, ['Initial U = User'], { ua: new Array(15).fill(NaN) }).ifail],
  [21, 'an objective that overflows', () => solve({ n: 1, c: [0], h: ONE }, [], { x: [1e200] }).ifail],
  [22, 'the limit', () => solve(THETA, ['Outer Iteration Limit = 3']).ifail],
  [
    23,
    'too few inner iterations',
    () => solve(THETA, ['Inner Iteration Limit = 1', 'Inner Stop Tolerance = 1e-12']).ifail,
  ],
  [23, 'a gradient lost in rounding', () => solve(MIXED, [...UNREACHABLE, 'Stop Criteria = Strict']).ifail],
  [
    24,
    'multipliers that cannot move',
    () => solve(THETA, ['Pmat Min = 0.01', 'P Update Speed = 1', 'Umat Update Restriction = 0.999999']).ifail,
  ],
  [50, 'tolerances that cannot be met', () => solve(MIXED, UNREACHABLE).ifail],
  [51, 'an empty row', () => solve({ n: 1, c: [0], rows: { lower: [1], upper: [2], entries: [] } }).ifail],
  [51, 'a block of fixed variables', () => solve({ ...hyperbola(1, 1), bounds: { lower: [0.5], upper: [0.5] } }).ifail],
  [52, 'a free variable with a cost', () => solve({ n: 1, c: [1], bounds: FREE }).ifail],
  [
    52,
    'a concave variable with one bound',
    () => solve({ n: 1, c: [1], h: identity(1, -1), bounds: { ...FREE, lower: [0] } }).ifail,
  ],
  [53, 'a matrix inequality', () => solve(hyperbola(1, -1)).ifail],
  [
    53,
    'a row against a bound',
    () => solve({ n: 1, c: [1], bounds: { ...FREE, lower: [2] }, rows: { ...FREE, upper: [1], entries: ONE } }).ifail,
  ],
  [53, 'no feasible point to find', () => solve(hyperbola(1, -1), ['Task = Feasible Point']).ifail],
  [54, 'a ray in a matrix inequality', () => solve(hyperbola(-1, 1)).ifail],
  [54, 'an indefinite objective', () => solve({ n: 2, c: [0, 0], h: [[1, 2, 1]] }, [], { x: [1, 2] }).ifail],
  [-999, 'a dense Hessian of 7 GB', () => solve(huge(30_000)).ifail],
  [-999, 'the same, as a sparse one', () => solve(huge(30_000), ['Hessian Density = Sparse']).ifail],
];

test.each(CASES)('ifail %i for %s', (ifail, _, run) => expect(run()).toBe(ifail));

test('every exit has a case', () => {
  expect(new Set(CASES.map(([ifail]) => ifail))).toEqual(new Set(Object.values(EXITS).map(({ ifail }) => ifail)));
});

test.each<[string, number, Problem]>([
  ['linear constraint 2', 3, { n: 1, c: [0], bounds: FREE, rows: { lower: [0, 3], upper: [1, 4], entries: ONE } }],
  [
    'matrix constraint 2',
    0.5,
    {
      n: 1,
      bounds: { lower: [0.5], upper: [0.5] },
      matrices: [{ order: 1, linear: [[], ONE] }, ...hyperbola(1, 1).matrices!],
    },
  ],
  ['variable 2', 0, { n: 2, c: [0, 1] }],
])('presolve names %s, and rinfo has its violation', (culprit, violation, problem) => {
  const { result, errors } = capture(() =>
    nag.e04sv(define(problem).value, new Float64Array(problem.n), [], [], [], 0),
  );
  expect(errors).toContain(`It is ${culprit}.`);
  expect(result.rinfo[2]).toBeCloseTo(violation, 2);
});

test('a block too large for memory is refused', () => {
  const order = 20_000;
  const band = range(order - 1).map((i): Entry => [i, i + 1, 1]);
  const handle = define({ n: 1, c: [1], matrices: [{ order, linear: [band, identity(order)] }] }).value;
  const { result, errors } = capture(() => nag.e04sv(handle, 0, [], [], [], 0));
  expect([result.ifail, errors]).toEqual([-999, expect.stringContaining('needs 9600 MB')]);
});

test('a suboptimal point is usable', () => {
  const { violation, dual, objective } = optimalityErrors(MIXED, solve(MIXED, UNREACHABLE));
  expect(Math.max(violation, dual, Math.abs(objective - MIXED.optimum))).toBeLessThan(1e-7);
});

test('a handle cannot be changed or freed from within its solve', () => {
  capture(() => {
    expect(duringSolve((handle) => nag.e04zm(handle.value, 'Task = Maximize').ifail)).toBe(2);
    expect(duringSolve((handle) => nag.e04rz(handle.value).ifail)).toBe(2);
  });
});

test('ifail 0 on entry throws, after the results have been written', () => {
  const [x, figures] = [new Float64Array(6), new Float64Array(32)];
  const run = () =>
    nag.e04svf(
      define(THETA, ['Outer Iteration Limit = 1']),
      6,
      x,
      0,
      [],
      0,
      [],
      0,
      [],
      figures,
      figures,
      ref(0),
      ref(0),
    );
  expect(() => capture(run)).toThrow(expect.objectContaining({ name: 'NagError', routine: 'e04svf', ifail: 22 }));
  expect(x[0]).toBeGreaterThan(0);
});

test('an array that is too short is named, and one that is not referenced is not looked at', () => {
  const figures = new Array(32);
  const run = (x: any) =>
    nag.e04svf(
      define(THETA, ['Initial X = Automatic']),
      6,
      x,
      0,
      null as any,
      0,
      0 as any,
      0,
      null as any,
      figures,
      [...figures],
      {} as any,
      ref(0),
    );
  expect(() => run([0])).toThrow(/e04svf: x must have at least 6/);
  run(new Array(6));
  expect(figures[0]).toBeCloseTo(THETA.optimum, 5);
});
