import { describe, expect, test } from 'vitest';
import { EXITS as f11jn } from '../../../routines/f11jn/exits.js';
import { EXITS as f11jp } from '../../../routines/f11jp/exits.js';
import { EXITS as f11jq } from '../../../routines/f11jq/exits.js';
import { EXITS as f11jr } from '../../../routines/f11jr/exits.js';
import { EXITS as f11js } from '../../../routines/f11js/exits.js';
import { EXITS as f11xs } from '../../../routines/f11xs/exits.js';
import { EXITS as f11zp } from '../../../routines/f11zp/exits.js';
import * as api from '../../../routines/index.js';
import { entriesOf, fromEntries, lattice, type Matrix } from '../../hermitian.js';
import { capture } from '../../units.js';
import {
  c,
  f11jnArguments,
  f11zpArguments,
  factorized,
  fortran,
  solveArguments,
  type Named,
  type Routine,
} from './calls.js';

/** Order 9, with 21 entries. The first are (1, 1), (2, 1), (2, 2). */
const GRID = lattice(3);
const diagonal = (...elements: number[]) =>
  fromEntries(
    elements.length,
    elements.map((re, i) => [i + 1, i + 1, re, 0]),
  );

const ARGUMENTS: Record<Routine, (matrix: Matrix) => Named> = {
  f11jn: f11jnArguments,
  f11jq: (matrix) => solveArguments(factorized(matrix)),
  f11js: solveArguments,
  f11jr: solveArguments,
  f11jp: (matrix) => solveArguments(factorized(matrix)),
  f11xs: solveArguments,
  f11zp: f11zpArguments,
};

/** The condition, its ifail, the changes (`'a[2]'` is one element), and a matrix other than the grid. */
type Row = [condition: string, ifail: number, changes: Named, matrix?: Matrix];

const sizes = (ifail: number): Row[] => [
  ['badInteger', ifail, { n: 0 }],
  ['badInteger', ifail, { nnz: 0 }],
  ['badSizes', ifail, { nnz: 46 }],
];
const pattern = (ifail: number): Row[] => [
  ['outsideTriangle', ifail, { 'irow[20]': 10 }],
  ['outsideTriangle', ifail, { 'icol[1]': 0 }],
  ['outsideTriangle', ifail, { 'icol[1]': 3 }],
  ['outOfOrder', ifail, { 'icol[2]': 1 }],
  ['outOfOrder', ifail, { 'irow[2]': 1, 'icol[2]': 1 }],
];
const FACTOR: Row[] = [
  ['badFactor', 3, { 'ipiv[0]': 0 }],
  ['badFactor', 3, { 'ipiv[0]': 2 }],
  ['badFactor', 3, { 'istr[0]': 0 }],
  ['badFactor', 3, { 'istr[3]': 2 }],
  ['badFactor', 3, { 'istr[9]': 2 ** 31 - 1 }],
  ['badFactor', 3, { 'irow[22]': 5 }],
  ['badFactor', 3, { 'icol[23]': 1 }],
  ['badFactor', 3, { 'a[44]': NaN }],
];
const ITERATIONS: Row[] = [
  ...sizes(1),
  ...pattern(2),
  ['badChoice', 1, { method: 'C' }],
  ['badReal', 1, { tol: 1 }],
  ['badReal', 1, { tol: NaN }],
  ['badInteger', 1, { maxitn: 0 }],
  ['badInteger', 1, { lwork: 6 * 9 + 119 }],
  ['badInteger', 1, { lwork: 7 * 9 + 119, method: 'SYMMLQ' }],
  ['success', 0, { lwork: 6 * 9 + 120 }],
  ['notFinite', 1, { 'a[2]': NaN }],
  ['notFinite', 1, { 'a[0]': Infinity }],
  ['notFinite', 1, { 'b[3]': -Infinity }],
  ['notFinite', 1, { 'x[5]': NaN }],
  // The solution is subnormal, and has too few digits.
  ['roundingLimit', 4, { b: [1e-13, 0], tol: 1e-15 }, diagonal(3e300)],
  ['iterationLimit', 5, { maxitn: 1 }],
  ['iterationLimit', 5, { maxitn: 1, method: 'SYMMLQ' }],
  ['stalled', 5, { b: [0, 0, 1, 0], method: 'SYMMLQ', maxitn: 1e9 }, diagonal(1, 0)],
  ['indefiniteMatrix', 7, { b: [0, 0, 1, 0] }, diagonal(1, -2)],
  ['overflow', 8, { b: [1e300, 0] }, diagonal(1e-300)],
];

const ROWS: Record<Routine, Row[]> = {
  f11jn: [
    ...sizes(1),
    ...pattern(2),
    ['badChoice', 1, { mic: 'X' }],
    ['badChoice', 1, { pstrat: '' }],
    ['badSizes', 1, { la: 41 }],
    ['badReal', 1, { lfill: -1, dtol: -1 }],
    ['badReal', 1, { dscale: NaN }],
    ['badInteger', 1, { la: 42, liwork: 84 }],
    ['badInteger', 1, { la: 50, lfill: -1, liwork: 92 }],
    ['success', 0, { la: 42, liwork: 85, dtol: undefined }],
    ['notFinite', 1, { 'a[3]': NaN }],
    ['badPivots', 3, { pstrat: 'U', ipiv: [1, 2, 3, 4, 5, 6, 7, 8, 8] }],
    ['badPivots', 3, { pstrat: 'U', ipiv: [1, 2, 3, 4, 5, 6, 7, 8, 10] }],
    ['noRoom', 4, { la: 42, lfill: 1 }],
    ['noRoom', 4, { la: 2 }, fromEntries(2, [[2, 1, 1, 0]])],
    ['overflow', 5, { dscale: 1e300 }, diagonal(1e300)],
  ],
  f11jq: [
    ...ITERATIONS,
    ...FACTOR,
    ['badSizes', 1, { la: 41 }],
    ['complexDiagonal', 2, { 'a[1]': 1e-3 }],
    ['success', 0, { 'a[1]': 1e-16 }],
    ['indefinitePreconditioner', 6, { 'a[2]': -1 }, diagonal(2)],
  ],
  f11js: [
    ...ITERATIONS,
    ['badChoice', 1, { precon: 'X' }],
    ['badReal', 1, { precon: 'S', omega: 2 }],
    ['success', 0, { precon: 'J', omega: undefined }],
    ['zeroDiagonal', 3, { precon: 'J', 'a[0]': 0 }],
    ['zeroDiagonal', 3, { precon: 'S' }, fromEntries(9, entriesOf(GRID).slice(1))],
    ['indefinitePreconditioner', 6, { precon: 'J' }, diagonal(-1, -2)],
    ['indefinitePreconditioner', 6, { precon: 'S', method: 'SYMMLQ' }, diagonal(-1, -2)],
    ['complexDiagonal', 9, { 'a[1]': 1e-300 }],
    ['complexDiagonal', 9, { 'a[1]': NaN }],
  ],
  f11jr: [
    ...sizes(2),
    ...pattern(3),
    ['badChoice', 1, { check: 'X' }],
    ['badReal', 2, { omega: 0 }],
    ['success', 0, { omega: 2.5, check: 'N' }],
    ['notFinite', 2, { 'rdiag[4]': NaN, check: 'N' }],
    ['notFinite', 2, { 'a[0]': NaN }],
    ['missingDiagonal', 4, {}, fromEntries(9, entriesOf(GRID).slice(0, -1))],
  ],
  f11jp: [
    ...FACTOR,
    ['badChoice', 1, { check: 'X' }],
    ['badInteger', 2, { n: 0 }],
    ['notFinite', 2, { 'y[0]': NaN }],
    ['success', 0, { check: 'N' }],
  ],
  f11xs: [
    ...sizes(2),
    ...pattern(3),
    ['badChoice', 1, { check: 'X' }],
    ['notFinite', 2, { 'a[3]': NaN }],
    ['notFinite', 2, { 'x[0]': 1e308 }],
    ['success', 0, { check: 'N', 'icol[2]': 1 }],
  ],
  f11zp: [
    ['badChoice', 1, { dup: 'K' }],
    ['badChoice', 1, { zer: 'S' }],
    ['badInteger', 1, { n: 0 }],
    ['badInteger', 1, { nnz: api.ref(-1) }],
    ['success', 0, { nnz: api.ref(0) }],
    ['outsideTriangle', 2, { 'icol[1]': 3 }],
    ['repeatedEntry', 3, { 'irow[20]': 1, 'icol[20]': 1 }],
    ['zeroEntry', 4, { 'a[0]': 0 }],
  ],
};

function changed(routine: Routine, changes: Named, matrix = GRID): Named {
  const args = ARGUMENTS[routine](matrix);
  for (const [key, value] of Object.entries(structuredClone(changes))) {
    const [, name, index] = /^(\w+)(?:\[(\d+)\])?$/.exec(key)!;
    if (index) args[name][index] = value;
    else args[name] = value;
  }
  return args;
}

const TABLES: Record<Routine, Named> = { f11jn, f11jq, f11js, f11jr, f11jp, f11xs, f11zp };
const RUNS = [
  'success',
  'roundingLimit',
  'iterationLimit',
  'stalled',
  'indefiniteMatrix',
  'indefinitePreconditioner',
  'overflow',
];

describe.each(Object.keys(ROWS) as Routine[])('%s', (routine) => {
  test.each(ROWS[routine])('%s, ifail %i, for %o', (condition, ifail, changes, matrix) => {
    const args = changed(routine, changes, matrix);
    const before = structuredClone(args);
    expect(fortran(routine, args).ifail).toBe(ifail);
    if (!RUNS.includes(condition)) expect(args).toEqual(before);
    if (routine === 'f11xs' || 'lwork' in changes || 'liwork' in changes) return;
    const { code, message } = c(routine, before);
    expect(code).toBe(TABLES[routine][condition].code);
    expect((api as Named)[code]).toBe(code);
    expect(message).toContain(TABLES[routine][condition].meaning);
  });

  test('every exit but that for memory is reached', () => {
    const reached = new Set([...ROWS[routine].map(([condition]) => condition), 'allocation']);
    expect(reached).toEqual(new Set(Object.keys(TABLES[routine])));
  });

  test('what only JavaScript can get wrong throws, and names the argument', () => {
    const calling = (changes: Named) => () => fortran(routine, changed(routine, changes));
    expect(calling({ n: 2.5 })).toThrow(`${routine}f: n must be an integer`);
    expect(calling({ a: [1, 0] })).toThrow(`${routine}f: a must have at least`);
    expect(calling({ irow: undefined })).toThrow(`${routine}f: irow must be an array`);
  });
});

test('a message gives the offending values', () => {
  expect(c('f11js', changed('f11js', { 'icol[1]': 3 })).message).toContain('Entry 2 (irow = 2, icol = 3)');
  expect(c('f11js', changed('f11js', { 'b[3]': NaN })).message).toMatch(/Element 2 of b is \(.*, NaN\)/);
  expect(c('f11jn', changed('f11jn', { la: 41 })).message).toContain('la is 41, and must be at least 2 nnz = 42');
});

test('an order too large for memory is refused before anything is allocated', () => {
  const { result, errors } = capture(() => api.f11zp(1e12, 1, [1], [1], [1], 'F', 'F'));
  expect(result.ifail).toBe(-999);
  expect(errors).toContain('not enough memory');
});

describe('a system too large for memory', () => {
  // Arrays that are never written take no memory.
  const n = 34_000_000;

  test('is refused by f11jn, which leaves the matrix as it was', () => {
    const outputs = { ipiv: new Int32Array(n), istr: new Int32Array(n + 1) };
    const { code, a } = c('f11jn', f11jnArguments(diagonal(4), { n, ...outputs }));
    expect([code, a[0], a[2]]).toEqual(['NE_ALLOC_FAIL', 4, 0]);
  });

  test('is refused by f11js', () => {
    const vectors = { b: new Float64Array(2 * n), x: new Float64Array(2 * n), rdiag: new Float64Array(n) };
    expect(c('f11js', solveArguments(diagonal(4), { n, ...vectors })).code).toBe('NE_ALLOC_FAIL');
  });
});
