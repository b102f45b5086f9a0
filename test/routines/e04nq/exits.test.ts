import { describe, expect, it } from 'vitest';
import { EXITS } from '../../../routines/e04nq/exits.js';
import * as api from '../../../routines/index.js';
import { BLEND, INFEASIBLE, UNBOUNDED, argumentsOf, dense, generated, solve } from './problems.js';
import { list, sampleOf, solveSample } from './samples.js';

const I = Infinity;
const blend = (changes) => ({ ...BLEND, ...changes });
const element = (name, k, value) => blend({ [name]: (BLEND[name] ?? new Array(15).fill(0)).with(k, value) });
const scaled = (factor) => (ncolh, x, hx) => x.forEach((value, j) => (hx[j] = factor * value));

describe('bad input', () => {
  it.each([
    ['NE_E04NPC_NOT_INIT', /not been initialized/, blend({ state: {} })],
    ['NE_BAD_PARAM', /start = 'Hot'/, blend({ start: 'Hot' })],
    ['NE_INT', /m = 0/, blend({ m: 0 })],
    ['NE_INT', /n = -1/, blend({ n: -1 })],
    ['NE_INT_3', /ne = 0/, blend({ ne: 0 })],
    ['NE_INT_3', /ne = 57/, blend({ ne: 57 })],
    ['NE_INT_3', /nname = 7/, blend({ nname: 7 })],
    ['NE_INT_2', /lenc = 8/, blend({ lenc: 8 })],
    ['NE_INT_2', /ncolh = -1/, blend({ ncolh: -1 })],
    ['NE_INT_2', /iobj = 9/, blend({ iobj: 9 })],
    ['NE_ARRAY_INPUT', /loca\[0\] = 0/, element('loca', 0, 0)],
    ['NE_ARRAY_INPUT', /loca\[7\] = 48/, element('loca', 7, 48)],
    ['NE_ARRAY_INPUT', /loca\[2\] = 3/, element('loca', 2, 3)],
    ['NE_ARRAY_INPUT', /inda\[5\] = 0/, element('inda', 5, 0)],
    ['NE_ARRAY_INPUT', /inda\[8\] and inda\[10\] both give row 1 of column 2/, element('inda', 10, 1)],
    ['NE_REAL_2', /variable 3 \(\.\.\.X3\.\.\.\) are crossed/, element('bl', 2, 900)],
    ['NE_REAL_2', /row 6 .* allow no value/, element('bl', 12, 1e25)],
    ['NE_REAL_2', /bu\[1\] = NaN/, element('bu', 1, NaN)],
    ['NE_REAL_2', /objective row must be free/, element('bu', 14, 0)],
    ['NE_BAD_PARAM', /acol\[4\] = NaN/, element('acol', 4, NaN)],
    ['NE_BAD_PARAM', /c\[1\] = Infinity/, blend({ lenc: 2, c: [0, I] })],
    ['NE_BAD_PARAM', /objadd = NaN/, blend({ objadd: NaN })],
    ['NE_BAD_PARAM', /x\[6\] = NaN/, element('x', 6, NaN)],
    ['NE_BAD_PARAM', /helast\[14\] = 4/, element('helast', 14, 4)],
    ['NE_BAD_PARAM', /hs\[0\] = 6/, element('hs', 0, 6)],
    ['NE_BAD_PARAM', /hs\[9\] = 4/, { ...element('hs', 9, 4), start: api.Nag_Warm }],
  ])('gives %s and says %s', (code, message, problem) => {
    expect(solve(problem)).toMatchObject({ code, message: expect.stringMatching(message), obj: 0 });
  });

  it.each([
    ['qphx', null],
    ['ne', 47.5],
    ['bl', [0]],
    ['names', null],
    ['rc', new Float32Array(15)],
    ['obj', 0],
  ])('throws for what only JavaScript can get wrong in %s', (name, value) => {
    expect(() => solve(blend({ [name]: value }))).toThrow(new RegExp(`e04nqc: ${name} `));
  });

  it('does not look at what is not referenced', () => {
    const x = new Array(15).fill(0, 0, 7);
    const unused = { nname: 1, names: 7, c: 'none', helast: undefined, x, hs: x.slice(), ns: {} };
    expect(solve(blend(unused), ['Elastic Mode = 0']).code).toBe('NE_NOERROR');
  });
});

describe('the end of a solve', () => {
  const zero = { ncolh: 1, qphx: scaled(0) };
  it.each([
    ['NE_NOERROR', 2, BLEND, []],
    ['NW_SOLN_NOT_UNIQUE', 2, { ...dense([[0, 1, 1]], [1, 1, 1], [0, 0, 0, 1], [I, I, I, I]), ...zero }, []],
    ['NW_NOT_FEASIBLE', 3, { ...INFEASIBLE, ...zero }, []],
    ['NE_UNBOUNDED', 4, { ...UNBOUNDED, ...zero }, []],
    ['NW_TOO_MANY_ITER', 5, BLEND, ['Iterations Limit = 1']],
    ['NE_HESS_TOO_BIG', 6, generated(1, true), ['Superbasics Limit = 1']],
    ['NE_HESS_INDEF', 6, { ...generated(1, true), qphx: scaled(-1) }, []],
    ['NE_HESS_INDEF', 6, blend({ qphx: scaled(NaN) }), []],
  ])('is %s, with nstate %i at the final point', (code, last, problem, options) => {
    const calls = [];
    const qphx = (ncolh, x, hx, nstate) => {
      calls.push({ nstate, x: x.slice() });
      problem.qphx(ncolh, x, hx);
    };
    const result = solve({ ...problem, qphx }, options);
    expect(result.code).toBe(code);
    expect(calls.map(({ nstate }) => nstate).join('')).toMatch(new RegExp(`^10*${last}$`));
    expect(calls.at(-1).x).toEqual(result.x.slice(0, problem.ncolh));
    expect(result.hs.filter((state) => state === 3)).toHaveLength(problem.m);
  });

  it('is NE_NOT_REQUIRED_ACC for a tolerance below rounding error', () => {
    expect(solve(generated(1, true), ['Optimality Tolerance = 1e-30']).code).toBe('NE_NOT_REQUIRED_ACC');
  });

  // The engine mends singular bases, so only some problems use up its repairs, even when every pivot is too small.
  it('is NE_BASIS_SINGULAR if the bases that would serve all count as singular', () => {
    const codeFor = (seed) => solveSample(sampleOf(seed, true), ['LU Singularity Tolerance = 10']).code;
    expect(list(1000, Number).some((seed) => codeFor(seed) === 'NE_BASIS_SINGULAR')).toBe(true);
  });

  it('is NE_BASIS_ILL_COND if a row overflows', () => {
    const problem = dense([[1e300, 1e300]], [1, 1], [1e10, 1e10, 0], [I, I, I]);
    expect(solve(problem, ['Scale Option = 0']).code).toBe('NE_BASIS_ILL_COND');
  });

  it('is NE_ALLOC_FAIL for five million rows', () => {
    const [m, zeros] = [5e6, new Float64Array(5e6 + 1)];
    const args = {
      ...argumentsOf(dense([[1]], [1], zeros, zeros), ['Elastic Mode = 0']),
      m,
      hs: new Int32Array(m + 1),
    };
    api.e04nqc(...Object.values({ ...args, x: zeros, pi: zeros, rc: zeros }));
    expect(args.fail).toMatchObject({ code: 'NE_ALLOC_FAIL', message: expect.stringMatching(/needs \d+ MB/) });
  });

  it('says when it is the elastic objective that is unbounded', () => {
    const problem = { ...dense([[1]], [-2], [0, -I], [I, 1]), helast: [0, 2] };
    expect(solve(problem, ['Elastic Mode = 2'])).toMatchObject({
      code: 'NE_UNBOUNDED',
      message: expect.stringContaining('elastic'),
    });
  });

  it('gives only the linear objective while infeasible', () => {
    const { obj, x, ninf, sinf } = solve({ ...INFEASIBLE, ncolh: 2, qphx: scaled(1) }, ['Scale Option = 0']);
    expect([obj, ninf, sinf]).toEqual([x[0] + 2 * x[1], 1, 1]);
  });

  it('lets an exception from qphx through, with the arrays as they were', () => {
    const error = new Error('mine');
    const args = argumentsOf(
      blend({
        qphx: () => {
          throw error;
        },
      }),
    );
    expect(() => api.e04nqc(...Object.values(args))).toThrow(error);
    expect([...args.x, ...args.hs].every((value) => value === 0)).toBe(true);
    expect(solve(BLEND).code).toBe('NE_NOERROR');
  });

  it('exports each code as its own name', () => {
    for (const { code } of Object.values(EXITS)) expect(api[code]).toBe(code);
  });
});
