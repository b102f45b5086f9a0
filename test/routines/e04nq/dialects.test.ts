import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as api from '../../../routines/index.js';
import { capture } from '../../units.js';
import { BLEND, INFEASIBLE, UNBOUNDED, argumentsOf, generated, solve } from './problems.js';

const { ref } = api;

function fortranState() {
  const [cw, iw, rw] = [new Array(600), new Int32Array(600), new Float64Array(600)];
  api.e04npf(cw, 600, iw, 600, rw, 600, ref(0));
  return [cw, iw, rw];
}

function fortran(problem, { start = 'C', lenrw = 600, arrays = fortranState(), entry = 1 } = {}) {
  const args = argumentsOf(problem);
  const [[cw, iw, rw], ifail] = [arrays, ref(entry)];
  api.e04nqf(start, ...Object.values(args).slice(1, -3), cw, 600, iw, 600, rw, lenrw, 'c', 'i', 'r', ifail);
  const { hs, x, pi, rc, ns, ninf, sinf, obj } = args;
  return { hs, x, pi, rc, ns: ns.value, ninf: ninf.value, sinf: sinf.value, obj: obj.value, ifail: ifail.value };
}

function toolboxInputs(problem) {
  const { qphx, m, n, lenc, ncolh, iobj, acol, inda, loca, bl, bu, c, helast, hs, x } = argumentsOf(problem);
  const product = (count, v, nstate, user) => {
    const hx = new Array(count);
    qphx(count, v, hx);
    v.fill(NaN);
    return [hx, user + 1];
  };
  const state = api.e04np().slice(0, 3);
  return [
    'Cold',
    product,
    m,
    n,
    lenc,
    ncolh,
    iobj,
    0,
    '',
    acol,
    inda,
    loca,
    bl,
    bu,
    c ?? 0,
    '',
    helast,
    hs,
    x,
    0,
    ...state,
  ];
}

const toolbox = (problem) => capture(() => api.e04nq(...toolboxInputs(problem))).result;
const answer = ({ hs, x, pi, rc, ns, ninf, sinf, obj }) => ({ hs, x, pi, rc, ns, ninf, sinf, obj });

describe('the three dialects', () => {
  it('agree to the bit', () => {
    const property = fc.property(fc.integer(), fc.boolean(), (seed, quadratic) => {
      const problem = generated(seed, quadratic, 8, 12);
      const expected = answer(solve(problem));
      expect(answer(fortran(problem))).toEqual(expected);
      expect(answer(toolbox(problem))).toEqual(expected);
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it.each([
    [0, BLEND],
    [2, { ...BLEND, ncolh: 8 }],
    [5, INFEASIBLE],
    [6, UNBOUNDED],
  ])('give ifail %i', (ifail, problem) => {
    expect([fortran(problem).ifail, toolbox(problem).ifail]).toEqual([ifail, ifail]);
  });

  it('give the same answers after hundreds of solves and failures', () => {
    const first = fortran(BLEND);
    const thrower = { ...BLEND, qphx: () => expect.unreachable() };
    for (let k = 0; k < 300; k++) {
      fortran([BLEND, INFEASIBLE, UNBOUNDED][k % 3]);
      if (k % 7 === 0) expect(() => fortran(thrower)).toThrow();
    }
    expect(fortran(BLEND)).toEqual(first);
  });

  it('allow qphx to call the solver', () => {
    const qphx = (ncolh, x, hx) => {
      fortran(generated(3, true, 4, 6));
      BLEND.qphx(ncolh, x, hx);
    };
    expect(fortran({ ...BLEND, qphx })).toEqual(fortran(BLEND));
  });
});

describe('e04nqf', () => {
  it('needs initialized arrays of 600 elements', () => {
    expect(fortran(BLEND, { lenrw: 599 }).ifail).toBe(1);
    expect(fortran(BLEND, { arrays: [[''], new Int32Array(600), new Float64Array(600)] }).ifail).toBe(1);
    const ifail = ref(1);
    api.e04npf([], 1, [], 600, [], 600, ifail);
    expect(ifail.value).toBe(1);
  });

  it('takes a start by its letter, and passes the user arrays on', () => {
    const seen = new Set();
    const qphx = (ncolh, x, hx, nstate, ...user) => {
      seen.add(user.join());
      BLEND.qphx(ncolh, x, hx);
    };
    expect(['b ', 'X', ''].map((start) => fortran({ ...BLEND, qphx }, { start }).ifail)).toEqual([0, 2, 2]);
    expect([...seen]).toEqual(['c,i,r']);
  });

  it('throws on a failure if ifail is 0 on entry', () => {
    expect(() => capture(() => fortran(UNBOUNDED, { entry: 0 }))).toThrow(api.NagError);
  });
});

describe('e04nq', () => {
  it('changes no input, and threads user through qphx', () => {
    const inputs = toolboxInputs(BLEND);
    const before = structuredClone(inputs.slice(2));
    const result = api.nag_opt_qpconvex2_sparse_solve(...inputs, 'user', 0);
    expect(inputs.slice(2)).toEqual(before);
    expect([result.length, result[8]]).toEqual([13, result.user]);
    expect(result.user).toBeGreaterThan(1);
    expect(api.e04nx('Superbasics Limit', result.cw, result.iw, result.rw).ivalue).toBe(7);
  });
});

describe('a warm start', () => {
  it('is optimal within an iteration at the solution', () => {
    const property = fc.property(fc.integer(), fc.boolean(), (seed, quadratic) => {
      const problem = generated(seed, quadratic, 8, 12);
      const { hs, x, code, obj } = solve(problem);
      const again = solve({ ...problem, start: api.Nag_Warm, hs, x }, ['Iterations Limit = 1']);
      expect(again.code).toBe(code);
      expect(again.obj).toBeCloseTo(obj, 6);
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });
});
