import fc from 'fast-check';
import { expect, it } from 'vitest';
import { e04uc, e04ue, e04uf, e04wb, ref } from '../../../routines/index.js';
import { matrixRows } from '../../../compat/toolbox.js';
import { argumentsFor, callbacksOf, resultOf, setOptions, solveByCallbacks, solveByRequests, step } from './drivers.js';
import type { Args, Program, Smooth } from './drivers.js';
import { HS71, distance, optimalityError, plantedProgram, recording, withoutDerivatives } from './programs.js';

const count = (min: number, max: number) => fc.integer({ min, max });
const shapes = fc.record({ n: count(1, 8), nclin: count(0, 4), ncnln: count(0, 5) });
const programs = fc.tuple(count(0, 1e6), shapes).map(([seed, shape]) => plantedProgram(seed, shape));
type Planted = ReturnType<typeof plantedProgram>;

function forAll(numRuns: number, test: (program: Planted) => void) {
  fc.assert(fc.property(programs, test), { seed: 1, numRuns });
}
const LIMIT = 'Major Iteration Limit = 200';

it('finds the planted solution, at a point that meets the optimality conditions', () => {
  forAll(150, (program) => {
    const result = solveByRequests(program, [LIMIT]);
    expect(result.ifail).toBe(0);
    expect(optimalityError(program, result)).toBeLessThan(2e-5);
    expect(distance(result.x, program.solution)).toBeLessThan(1e-4);
  });
});

it('does so without derivatives', () => {
  forAll(100, (program) => {
    const result = solveByRequests(withoutDerivatives(program), [LIMIT, 'Derivative Level = 0']);
    expect(result.ifail).toBe(0);
    expect(optimalityError(program, result)).toBeLessThan(1e-4);
  });
});

it('evaluates only where the bounds and linear constraints hold', () => {
  forAll(100, (planted) => {
    const { bl, bu, a } = planted;
    const program = recording(planted);
    solveByRequests(program, [LIMIT]);
    const rows = (x: number[]) => [...x, ...a.map((row) => row.reduce((sum, value, j) => sum + value * x[j], 0))];
    const excess = program.points.flatMap((x) => rows(x).map((value, k) => Math.max(bl[k] - value, value - bu[k])));
    expect(Math.max(...excess)).toBeLessThan(1.1e-8);
  });
});

it('is not troubled by constraints that are given twice', () => {
  forAll(100, (program) => {
    const [n, nclin] = [program.x.length, program.a.length];
    const twice = (bounds: number[]) => [
      ...bounds.slice(0, n + nclin),
      ...bounds.slice(n, n + nclin),
      ...bounds.slice(n + nclin),
      ...bounds.slice(n + nclin),
    ];
    const doubled = {
      ...program,
      a: [...program.a, ...program.a],
      constraints: [...program.constraints, ...program.constraints],
      bl: twice(program.bl),
      bu: twice(program.bu),
    };
    const { ifail, x } = solveByRequests(doubled, [LIMIT]);
    expect([ifail, distance(x, program.solution) < 1e-4]).toEqual([0, true]);
  });
});

it('finds the same solution with the variables reversed and rescaled', () => {
  forAll(100, (program) => {
    const n = program.x.length;
    const scale = (j: number) => 10 ** ((j % 3) - 1);
    const forward = (x: ArrayLike<number>) => Array.from(x, (value, j) => (j < n ? x[n - 1 - j] * scale(j) : value));
    const back = (z: Float64Array) => z.map((_, j) => z[n - 1 - j] / scale(n - 1 - j));
    const normal = (row: ArrayLike<number>) => Array.from(row, (_, j) => row[n - 1 - j] / scale(j));
    const composed =
      (f: Smooth): Smooth =>
      (z, gradient) => {
        const value = f(back(z), gradient);
        gradient.set(normal(gradient));
        return value;
      };
    const [x, bl, bu] = [program.x, program.bl, program.bu].map(forward);
    const changed = {
      x,
      bl,
      bu,
      a: program.a.map(normal),
      objective: composed(program.objective),
      constraints: program.constraints.map(composed),
    };
    const result = solveByRequests(changed, [LIMIT]);
    expect([result.ifail, distance(back(result.x), program.solution) < 1e-3]).toEqual([0, true]);
  });
});

it('takes at most one iteration from a warm start at the solution', () => {
  forAll(100, (program) => {
    const { x, istate, clamda, r } = solveByRequests(program, [LIMIT, 'Hessian = Yes']);
    const warm = solveByRequests(program, ['Warm Start'], { x, istate, clamda, r });
    expect([warm.ifail, warm.iter <= 1]).toEqual([0, true]);
  });
});

it.each([3, 0])('carries on from a copy taken at every return, at Derivative Level %i', (level) => {
  forAll(12, (planted) => {
    const program = level === 0 ? withoutDerivatives(planted) : planted;
    const options = [`Derivative Level = ${level}`, 'Verify Level = 3'];
    let p = argumentsFor(program);
    setOptions(p, options);
    while (step(program, p)) p = structuredClone(p);
    expect(resultOf(p)).toEqual(solveByRequests(program, options));
  });
});

it('goes back to an earlier state that is copied into the same arrays', () => {
  const p = argumentsFor(HS71);
  for (let k = 0; k < 5; k++) step(HS71, p);
  const checkpoint = structuredClone(p);
  for (let k = 0; k < 4; k++) step(HS71, p);
  for (const [name, saved] of Object.entries(checkpoint)) {
    const target = p[name as keyof Args] as any;
    if (ArrayBuffer.isView(saved)) target.set(saved);
    else if (typeof saved === 'object') Object.assign(target, saved);
  }
  while (step(HS71, p));
  expect(resultOf(p)).toEqual(solveByRequests(HS71));
});

const byColumns = (rows: number[][]) => Float64Array.from(rows[0]?.flatMap((_, j) => rows.map((row) => row[j])) ?? []);

function solveByToolboxRequests(program: Program, older: boolean) {
  const call = (p: Args) => {
    const [cjac, r] = [matrixRows(p.cjac, p.ncnln, p.n), matrixRows(p.r, p.n, p.n)];
    // prettier-ignore
    const inputs = [program.a!, p.bl, p.bu, p.iter.value, p.istate, p.c, cjac, p.clamda, p.objf.value, p.objgrd, r, p.x,
      p.iwork, p.work, p.cwsav, p.lwsav, p.iwsav, p.rwsav] as const;
    const out = older ? e04uf(p.irevcm.value, p.nclin, ...inputs) : e04uf(p.irevcm.value, ...inputs);
    const { istate, c, clamda, objgrd, x, needc, iwork, work, lwsav, iwsav, rwsav } = out;
    Object.assign(p, { istate, c, clamda, objgrd, x, needc, iwork, work, lwsav, iwsav, rwsav });
    Object.assign(p, { cjac: byColumns(out.cjac), r: byColumns(out.r) });
    for (const name of ['irevcm', 'iter', 'objf', 'ifail'] as const) p[name] = ref(out[name]);
  };
  const p = argumentsFor(program);
  while (step(program, p, call));
  return resultOf(p);
}

function solveByToolboxCallbacks(program: Program) {
  const p = argumentsFor(program);
  const fortran = callbacksOf(program);
  const [, ...save] = e04wb('e04uc');
  const [lwsav, iwsav, rwsav] = e04ue('Cold Start', save[0], save[1], save[2]);
  const out = e04uc(
    program.a!,
    p.bl,
    p.bu,
    (mode, m, n, ld, needc, x, rows) => {
      const [c, cjac] = [new Float64Array(m), byColumns(rows)];
      fortran.confun(ref(mode), m, n, ld, needc, x, c, cjac);
      return [mode, c, matrixRows(cjac, m, n)];
    },
    (mode, n, x, objgrd) => {
      const objf = ref(0);
      fortran.objfun(ref(mode), n, x, objf, objgrd);
      return [mode, objf.value, objgrd];
    },
    p.istate,
    matrixRows(p.cjac, p.ncnln, p.n),
    p.clamda,
    matrixRows(p.r, p.n, p.n),
    p.x,
    lwsav,
    iwsav,
    rwsav,
  );
  return { ...out, r: byColumns(out.r) };
}

it('gives the same bits in every form', () => {
  forAll(30, (program) => {
    const { ifail, iter, objf, x, istate, clamda, objgrd, r } = solveByRequests(program);
    const expected = { ifail, iter, objf, x, istate, clamda, objgrd, r };
    expect(solveByCallbacks(program)).toMatchObject(expected);
    expect(solveByToolboxCallbacks(program)).toMatchObject(expected);
    expect(solveByToolboxRequests(program, iter % 2 === 0)).toMatchObject(expected);
  });
});

it('gives the same bits in plain arrays', () => {
  const plain = Object.entries(argumentsFor(HS71)).map(([name, value]) => [
    name,
    ArrayBuffer.isView(value) ? Array.from(value as Float64Array) : value,
  ]);
  const { x, r, istate } = solveByRequests(HS71, [], Object.fromEntries(plain));
  const typed = solveByRequests(HS71);
  expect([x, r, istate]).toEqual([[...typed.x], [...typed.r], [...typed.istate]]);
});

it('carries on from a copy where the factors of the linear constraints are kept', () => {
  const program = plantedProgram(3, { n: 40, nclin: 20, ncnln: 0 });
  let p = argumentsFor(program);
  while (step(program, p)) p = structuredClone(p);
  expect(resultOf(p)).toEqual(solveByCallbacks(program));
  expect([p.ifail.value, distance(p.x, program.solution) < 1e-3]).toEqual([0, true]);
});

it('solves a problem large enough for the SIMD kernels', () => {
  const program = plantedProgram(5, { n: 120, nclin: 20, ncnln: 50 });
  const { ifail, x } = solveByCallbacks(program);
  expect([ifail, distance(x, program.solution) < 1e-3]).toEqual([0, true]);
});
