// Minimizes a cubic in x3 and x4 under three trigonometric equations in x1 and x2, and two linear inequalities.
import type { Computed } from '../examples.js';
import {
  e04ug,
  e04ugf,
  e04uj,
  e04wb,
  ref,
  type E04ugConfun,
  type E04ugObjfun,
  type E04ugToolboxConfun,
  type E04ugToolboxObjfun,
} from '../index.js';

type Input = Record<'n' | 'm' | 'ncnln' | 'nonln' | 'njnln' | 'iobj', number> &
  Record<'a' | 'ha' | 'ka' | 'bl' | 'bu', number[]> & { names: string[] };

const sine = (angle: number): number => 1000 * Math.sin(angle - 0.25);
const cosine = (angle: number): number => 1000 * Math.cos(angle - 0.25);

const objective = (x: Float64Array): number => 1e-6 * x[2] ** 3 + (2e-6 / 3) * x[3] ** 3;
const gradient = (x: Float64Array): number[] => [0, 0, 3e-6 * x[2] ** 2, 2e-6 * x[3] ** 2];
const constraints = ([u, v]: Float64Array): number[] => [
  sine(-u) + sine(-v),
  sine(u) + sine(u - v),
  sine(v) + sine(v - u),
];

/** By columns, in the order of the Jacobian's elements in the matrix. */
function jacobian([u, v]: Float64Array): number[] {
  return [
    -cosine(-u),
    cosine(u) + cosine(u - v),
    -cosine(v - u),
    -cosine(-v),
    -cosine(u - v),
    cosine(v) + cosine(v - u),
  ];
}

function results(ifail: number, obj: number, xs: Float64Array, istate: Int32Array, clamda: Float64Array): Computed {
  const [x, rows] = [xs.slice(0, 4), xs.slice(4)];
  return {
    ifail,
    obj,
    x,
    rows,
    'nonlinear multipliers': clamda.slice(4, 7),
    'superbasic variable': istate.indexOf(2) + 1,
  };
}

export function fortran({ n, m, ncnln, nonln, njnln, iobj, a, ha, ka, bl, bu, names }: Input): Computed {
  const confun: E04ugConfun = (mode, ncnln, njnln, nnzjac, x, f, fjac) => {
    if (mode.value !== 1) f.set(constraints(x));
    if (mode.value !== 0) fjac.set(jacobian(x));
  };
  const objfun: E04ugObjfun = (mode, nonln, x, objf, objgrd) => {
    if (mode.value !== 1) objf.value = objective(x);
    if (mode.value !== 0) objgrd.set(gradient(x));
  };
  const [xs, istate, clamda] = [new Float64Array(n + m), new Int32Array(n + m), new Float64Array(n + m)];
  const [iz, z] = [new Int32Array(500), new Float64Array(500)];
  const [ns, miniz, minz, ninf, sinf, obj, ifail] = [ref(0), ref(0), ref(0), ref(0), ref(0), ref(0), ref(-1)];

  // prettier-ignore
  e04ugf(confun, objfun, n, m, ncnln, nonln, njnln, iobj, a.length, a, ha, ka, bl, bu, 'C', n + m, names, ns, xs, istate,
    clamda, miniz, minz, ninf, sinf, obj, iz, iz.length, z, z.length, null, null, ifail);

  return results(ifail.value, obj.value, xs, istate, clamda);
}

function solveWithin(limit: number, { n, m, ncnln, nonln, njnln, iobj, a, ha, ka, bl, bu, names }: Input): Computed {
  const confun: E04ugToolboxConfun = (mode, ncnln, njnln, nnzjac, x) => [mode, constraints(x), jacobian(x)];
  const objfun: E04ugToolboxObjfun = (mode, nonln, x) => [mode, objective(x), gradient(x)];
  const initial = e04wb('e04ug');
  const { lwsav, iwsav, rwsav } = e04uj(
    `Major Iteration Limit = ${limit}`,
    initial.lwsav,
    initial.iwsav,
    initial.rwsav,
  );
  const zeros = new Float64Array(n + m);

  // prettier-ignore
  const { ifail, obj, xs, istate, clamda } = e04ug(confun, objfun, n, m, ncnln, nonln, njnln, iobj, a, ha, ka, bl, bu, 'C',
    names, 0, zeros, zeros, zeros, lwsav, iwsav, rwsav);

  return results(ifail, obj, xs, istate, clamda);
}

export function toolbox(input: Input): Computed {
  return solveWithin(1000, input);
}

/** The objective after 0, 1, 2, ... major iterations, from solves that are cut short there. */
export function history(input: Input): number[] {
  const values: number[] = [];
  for (let limit = 0, ifail = 4; ifail === 4; limit++) {
    const result = solveWithin(limit, input);
    values.push(Number(result.obj));
    ifail = Number(result.ifail);
  }
  return values;
}
