import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  attachUnit,
  e04nfa,
  e04nff,
  e04nfu,
  e04nga,
  e04ngf,
  e04nha,
  e04nhf,
  e54nfu,
  ref,
} from '../../../routines/index.js';
import { columnMajor, dot, list, randomProblem } from '../../src/dense-qp/problems.js';
import { capture } from '../../units.js';
import { EXAMPLE, NEAREST, saveArrays, solve } from './calls.js';

/** Calls e04nff, or e04nfa if there are save arrays, with the least workspace and the arguments in `changes`. */
function fortran({ a, bl, bu, cvec, h, x }: any, changes: object = {}, save?: ReturnType<typeof saveArrays>) {
  const [n, nclin] = [x.length, a.length];
  const lwork = nclin > 0 ? 2 * n * n + 8 * n + 5 * nclin : n * n + 8 * n;
  const args = {
    ...{
      n,
      nclin,
      a: columnMajor(a, n),
      lda: Math.max(1, nclin),
      bl,
      bu,
      cvec,
      h: columnMajor(h, n),
      ldh: n,
      qphess: null,
    },
    ...{
      istate: list(n + nclin, () => 0),
      x: [...x],
      iter: ref(0),
      obj: ref(0),
      ax: list(Math.max(1, nclin), () => 0),
      clamda: list(n + nclin, () => 0),
    },
    ...{ iwork: new Int32Array(2 * n + 3), liwork: 2 * n + 3, work: new Float64Array(lwork), lwork },
    ...changes,
  };
  const ifail = ref(-1);
  const rest = save ? ['iuser', 'ruser', ...save, ifail] : [ifail];
  const { output, errors } = capture(() => (save ? (e04nfa as any) : e04nff)(...Object.values(args), ...rest));
  const { istate, ax, clamda } = args;
  return {
    results: { x: args.x, istate, ax, clamda, iter: args.iter.value, obj: args.obj.value, ifail: ifail.value },
    output,
    errors,
  };
}

describe('exits', () => {
  test.each<[number, object, string[], string]>([
    [1, { cvec: [-1, -1] }, ['Problem Type = LP'], 'multiplier is zero'],
    [
      1,
      {
        h: [
          [1, 0],
          [0, 0],
        ],
        cvec: [0, 0],
      },
      [],
      'singular',
    ],
    [
      2,
      {
        h: [
          [-1, 0],
          [0, 1],
        ],
        bl: [-Infinity, -5, -Infinity],
        x: [-2, 0],
      },
      [],
      'unbounded',
    ],
    [3, { bl: [3, 3, -9] }, [], 'The sum of'],
    [4, {}, ['Itns = 1'], '1 for the optimality phase'],
    [5, {}, ['Max Deg = 0'], 'That option is 0'],
    [6, { x: [] }, [], 'n = 0'],
    [6, { optional: { nclin: -1 } }, [], 'nclin = -1'],
    [6, { optional: { nclin: 2 } }, [], 'lda = 1'],
    [6, { h: [[1, 0]] }, [], 'ldh = 1'],
    [6, { bl: [6, -5, 0] }, [], 'bl(1) = 6 and bu(1) = 5'],
    [6, { bl: [-5, -5, 1e20], bu: [5, 5, 1e20] }, [], 'linear constraint 1 leave it no value'],
    [6, { bu: [5, NaN, 2] }, [], 'bu(2) = NaN'],
    [6, { istate: [0, 5, 0] }, ['Warm Start'], 'istate(2) = 5'],
    [6, { x: [0, NaN] }, [], 'x(2) = NaN'],
    [6, { a: [[1, Infinity]] }, [], 'a(1, 2) = Infinity'],
    [6, { cvec: [NaN, 0] }, [], 'cvec(1) = NaN'],
    [
      6,
      {
        h: [
          [1, NaN],
          [0, 1],
        ],
      },
      [],
      'h(1, 2) = NaN',
    ],
    [6, { qphess: () => [[1, NaN]] }, [], 'hx(2) = NaN'],
    [
      6,
      {
        h: [
          [1e308, 0],
          [0, 1],
        ],
        x: [5, 0],
        bu: [5, 5, 9],
      },
      [],
      'overflows',
    ],
    [7, {}, ['Problem Type = QP9'], 'Problem Type'],
  ])('ifail %i, case %#', (ifail, changes, options, message) => {
    const problem = { ...NEAREST, ...changes };
    const result = solve(problem, ...options);
    expect(result).toMatchObject({ ifail, errors: expect.stringContaining(message) });
    if (ifail > 5) expect(result.x).toEqual(problem.x);
  });

  test.each([
    [{ liwork: 6 }, 'liwork = 6; it must be at least 7'],
    [{ lwork: 28 }, 'lwork = 28; it must be at least 29'],
  ])('too little workspace, case %#', (changes, message) => {
    expect(fortran(NEAREST, changes)).toMatchObject({
      results: { ifail: 6 },
      errors: expect.stringContaining(message),
    });
  });

  test('a problem too large for memory is refused before qphess is called', () => {
    const x = new Float64Array(100_000);
    expect(solve({ a: [], bl: x, bu: x, cvec: x, h: 0, x, qphess: () => expect.unreachable() }).ifail).toBe(-999);
  });

  test('a linear program with few rows needs no memory of the order of n squared', () => {
    const n = 40_000;
    const problem = {
      a: [list(n, () => 1)],
      bl: list(n + 1, () => 0),
      bu: list(n + 1, (j) => (j < n ? 1 : 2.5)),
      h: null,
    };
    const result = solve({ ...problem, cvec: list(n, (j) => -j), x: list(n, () => 0) }, 'Problem Type = LP');
    expect([result.ifail, ...result.x.slice(-4)]).toEqual([0, 0, 0.5, 1, 1]);
  });

  test.each([
    [{ bl: [0] }, /e04nf: bl must have at least 3/],
    [{ a: [[1]] }, /e04nf: a must have at least 2 columns/],
    [{ h: [[1], [1]] }, /e04nf: h\[0\]/],
    [{ cvec: undefined }, /e04nf: cvec/],
    [{ qphess: 'other' }, /e04nf: qphess/],
    [{ qphess: () => [[1]] }, /e04nf: hx/],
  ])('what only JavaScript can get wrong is thrown, case %#', (changes, message) => {
    expect(() => solve({ ...NEAREST, istate: [0, 0, 0], ...changes })).toThrow(message);
  });

  test('what is not referenced may be anything', () => {
    expect(solve({ ...NEAREST, cvec: null, h: 'none', qphess: 7 }, 'Problem Type = FP').ifail).toBe(0);
    expect(
      solve({
        ...NEAREST,
        h: [
          [1, 0],
          [undefined, 1],
        ],
      }).ifail,
    ).toBe(0);
    expect(solve({ ...NEAREST, a: 0, bl: [-5, -5], bu: [5, 5] }).x).toEqual([1, 2]);
    expect(fortran({ ...NEAREST, a: [] }, { a: null, ax: null }, saveArrays([])).results.ifail).toBe(0);
  });
});

describe('dialects', () => {
  test('all agree to the bit, with the Hessian as an array or as products', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 1, max: 15 }), fc.nat(10), (seed, n, m) => {
        const { a, lower, upper, cost, h, start } = randomProblem({ seed, n, m, curvature: 'indefinite' });
        const problem = { a, bl: lower, bu: upper, cvec: cost, h, x: start };
        const qphess = (n: number, j: number, h: number[][], ldh: number, x: Float64Array) => [
          h.map((row) => dot(row, x)),
        ];
        const { results } = fortran(problem, { qphess: e54nfu }, saveArrays([]));
        expect(solve(problem)).toMatchObject(results);
        expect(solve({ ...problem, qphess })).toMatchObject(results);
        expect(fortran(problem, { qphess: e04nfu }).results).toEqual(results);
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test.each(['QP2', 'QP4'])("a qphess may call the library's, which follows the options of a %s solve", (type) => {
    const save = saveArrays([`Problem Type = ${type}`, 'Hessian Rows = 5']);
    const qphess = (...args: Parameters<typeof e54nfu>) => {
      expect(args.slice(6)).toEqual(['iuser', 'ruser', save[1]]);
      e54nfu(...args);
    };
    expect(fortran(EXAMPLE, { qphess }, save)).toEqual(fortran(EXAMPLE, {}, save));
  });

  test('user goes through qphess, which may itself solve or throw', () => {
    const qphess = (n: number, j: number, h: unknown, ldh: number, x: Float64Array, user: number) => [
      x,
      user + solve(EXAMPLE).iter,
    ];
    expect(solve({ ...NEAREST, qphess, optional: { user: 1 } })).toMatchObject({ user: 15, x: solve(NEAREST).x });
    expect(() => solve({ ...NEAREST, qphess: () => expect.unreachable('inside') })).toThrow('inside');
    expect(solve(NEAREST).ifail).toBe(0);
  });

  test('each setter and reader reaches its own solver', () => {
    const [save, inform] = [saveArrays([]), ref(-1)];
    const iterations = () => [fortran(EXAMPLE).results.iter, fortran(EXAMPLE, {}, save).results.iter];
    const file = (limit: number) => attachUnit(8, { text: `Begin\n Itns ${limit}\nEnd` });
    capture(() => e04nhf('Itns = 1'));
    e04nha('Itns = 2', ...save, inform);
    expect(iterations()).toEqual([2, 3]);
    file(3);
    capture(() => e04ngf(8, inform));
    file(4);
    e04nga(8, ...save, inform);
    expect([...iterations(), inform.value]).toEqual([4, 5, 0]);
    capture(() => e04nhf('Defaults'));
    expect(fortran(EXAMPLE).output).toContain('Exit E04NFF - Optimal QP solution.');
  });
});
