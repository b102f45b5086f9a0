import { describe, expect, it } from 'vitest';
import { NagError, e04ugm, e04ugn, ref } from '../../../routines/index.js';
import { capture } from '../../units.js';
import { byE04uga, byE04ugf, byToolbox, fortranArguments, saveArrays } from '../sparse-nlp/faces.js';
import { DISC, DISC_SOLUTION, ROSENBROCK, altered, randomLp, type Fn } from '../sparse-nlp/problems.js';

const { a, ha, ka, bl, bu } = fortranArguments(DISC);
const never: Fn = () => expect.unreachable('a function was called');
const solution = DISC_SOLUTION.map((value) => expect.closeTo(value, 6));

describe('e04ug refuses', () => {
  it.each<[object, number, string]>([
    [{ n: 0 }, 7, 'n = 0'],
    [{ m: 0 }, 7, 'm = 0'],
    [{ ncnln: 4 }, 7, 'ncnln = 4'],
    [{ nonln: 3 }, 7, 'nonln = 3'],
    [{ njnln: 0 }, 7, 'njnln = 0'],
    [{ ncnln: 0 }, 7, 'njnln = 2'],
    [{ iobj: -2 }, 7, 'iobj = -2'],
    [{ iobj: 1 }, 7, 'iobj = 1'],
    [{ iobj: 2 }, 7, 'bu[3] = 1.2'],
    [{ nnz: 7 }, 7, 'nnz = 7'],
    [{ start: 'X' }, 7, "start = 'X'"],
    [{ nname: 2 }, 7, 'nname = 2'],
    [{ confun: e04ugm }, 7, 'confun is a dummy'],
    [{ objfun: null }, 7, 'objfun is a dummy'],
    [{ ka: ka.with(0, 0) }, 7, 'ka[0] = 0'],
    [{ ha: ha.with(4, 4) }, 7, 'ha[4] = 4'],
    [{ ha: ha.with(4, 2) }, 7, 'ha[3] and ha[4]'],
    [{ ha: ha.with(0, 2).with(1, 1) }, 7, 'ha[1] = 1 is a nonlinear row'],
    [{ a: a.with(1, NaN) }, 7, 'a[1] = NaN'],
    [{ bl: bl.with(1, 6) }, 7, 'bl[1] = 6'],
    [{ bl: bl.with(1, 1e20), bu: bu.with(1, 1e20) }, 7, 'variable 2'],
    [{ istate: [0, 6, 0, 0, 0] }, 7, 'istate[1] = 6'],
    [{ start: 'W', istate: [0, 0, 3, 3, 4] }, 7, 'istate[4] = 4'],
    [{ xs: [0, NaN, 0, 0, 0] }, 7, 'xs[1] = NaN'],
    [{ clamda: [0, 0, NaN, 0, 0] }, 7, 'clamda[2] = NaN'],
    [{ save: [new Uint8Array(20), new Int32Array(550), new Float64Array(550)] }, 7, 'e04wbf'],
    [{ leniz: 499 }, 15, 'at least 500'],
    [{ lenz: 499 }, 16, 'at least 500'],
  ])('case %#, naming the cause', (changes, ifail, cause) => {
    const { result, errors } = capture(() => byE04uga({ ...DISC, objective: never, constraints: never }, [], changes));
    expect(result.code).toBe(ifail);
    expect(errors).toContain(cause);
  });

  it.each<[string, unknown]>([
    ['n', 2.5],
    ['obj', 0],
    ['xs', [0, 0]],
    ['ha', [1.5, 2, 1, 2, 3]],
    ['objfun', 'f'],
    ['z', []],
  ])('a malformed %s by throwing', (name, value) => {
    expect(() => byE04uga(DISC, [], { [name]: value })).toThrow(new RegExp(`^e04uga: ${name}\\b`));
  });

  it('by throwing when ifail is 0 on entry', () => {
    expect(() => capture(() => byE04ugf({ ...DISC, iobj: 1 }, ref(0)))).toThrow(NagError);
  });
});

describe('e04ug accepts', () => {
  it('slices of one array, unset names and multipliers, and the least workspace', () => {
    const pool = new Float64Array(40).fill(NaN);
    const [xs, clamda] = [pool.subarray(1, 20), pool.subarray(20)];
    xs.set(DISC.x);
    clamda[2] = 0;
    const changes = { xs, clamda, a: a.with(0, NaN), nname: 5, names: new Array(5), leniz: 500, start: 'c ' };
    const { result, output } = capture(() => byE04uga(DISC, ['Print Level 1'], changes));
    expect([result.code, xs[0], xs[1], pool[0], pool[6], pool[25]]).toEqual([0, ...solution, NaN, NaN, NaN]);
    expect([result.args.miniz.value, result.args.minz.value, result.args.a[0]]).toEqual([500, 500, 2 * xs[0]]);
    expect(output).toMatch(/x2 +BS/);
  });

  it('anything for a callback that is never called', () => {
    const lp = randomLp(4);
    const { objective } = byE04uga(lp, [], { confun: e04ugm, objfun: e04ugn });
    expect(byE04uga(lp, [], { confun: undefined, objfun: 7 })).toMatchObject({ code: 0, objective });
    expect(byToolbox(lp, [], { confun: 'e04ugn', objfun: 'e04gun' })).toMatchObject({ code: 0, objective });
  });

  it('a dummy row, whose element is not part of the objective', () => {
    const { code, x } = byE04uga({ ...ROSENBROCK, matrix: [[7, 0]], upper: [1e25, 1e25, 1e25], iobj: -1 });
    expect([code, x[0], x[1]]).toEqual([0, expect.closeTo(1, 6), expect.closeTo(1, 6)]);
  });

  it('a constant element of the Jacobian that only a holds', () => {
    const problem = { ...DISC, constraints: (([u, v]) => [[u * u + 3 * v], [2 * u]]) as Fn };
    const given = byE04uga({ ...problem, constraints: altered(problem.constraints, (f, g) => [f, [g[0], 3]]) });
    expect(byE04uga(problem, [], { a: a.with(2, 3) })).toMatchObject({ code: 0, x: given.x });
  });

  it('a noisy function without derivatives', () => {
    const objective = altered(DISC.objective, ([f], _, [u]) => [[f + 1e-7 * Math.sin(1e9 * u)]]);
    const { code, x } = byE04uga({ ...DISC, objective }, [
      'Derivative Level 2',
      'Function Precision 1d-6',
      'Optimality Tolerance 1e-3',
    ]);
    expect([code, x[0]]).toEqual([0, expect.closeTo(DISC_SOLUTION[0], 3)]);
  });

  it('a multistart loop over one set of arrays, with callbacks that throw on the way', () => {
    const save = saveArrays();
    const { istate, clamda } = fortranArguments(DISC);
    for (let k = 0; k < 60; k++) {
      const problem = { ...DISC, x: [4 * Math.sin(k), 4 * Math.cos(3 * k)] };
      if (k % 10 === 0)
        expect(() => byE04uga({ ...problem, objective: never }, [], { save })).toThrow('a function was called');
      const { code, x } = byE04uga(problem, [], { save, istate, clamda });
      expect([code, x[0], x[1]]).toEqual([0, ...solution]);
    }
  });
});

describe('the Toolbox form', () => {
  it('leaves its inputs, and threads user through the callbacks', () => {
    let calls = 0;
    const objfun = (mode: number, _: number, x: Float64Array, __: unknown, nstate: number, user: number) => {
      const [[value], gradient] = DISC.objective!(x, nstate) as number[][];
      calls++;
      return [mode, value, gradient, user + 1];
    };
    const { outputs, args } = byToolbox(DISC, [], { objfun }, 'user', 0, 'nnz', 5);
    expect([outputs.length, outputs.ifail, outputs.user, outputs[10]]).toEqual([15, 0, calls, calls]);
    expect([args.a, args.xs]).toEqual([a, fortranArguments(DISC).xs]);
  });

  it('names a callback that returns too little', () => {
    expect(() => byToolbox(DISC, [], { objfun: () => [0, 1, [1]] })).toThrow(/objgrd from objfun/);
  });
});
