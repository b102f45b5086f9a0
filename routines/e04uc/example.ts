// Hock and Schittkowski's problem 71: minimize x1 x4 (x1 + x2 + x3) + x3, with one linear and two nonlinear
// constraints.
import type { Computed } from '../examples.js';
import {
  e04uc,
  e04ucf,
  e04ue,
  e04wb,
  ref,
  type Confun,
  type E04ucObjfun,
  type Objfun,
  type ToolboxConfun,
} from '../index.js';

interface Input {
  a: number[];
  bl: number[];
  bu: number[];
  x: number[];
}

const [N, NCLIN, NCNLN, TOTAL, LIWORK, LWORK] = [4, 1, 2, 7, 17, 185];

function objective([p, q, r, s]: Float64Array): [value: number, gradient: number[]] {
  return [p * s * (p + q + r) + r, [s * (2 * p + q + r), p * s, p * s + 1, p * (p + q + r)]];
}

function constraints([p, q, r, s]: Float64Array): [values: number[], jacobian: number[][]] {
  const jacobian = [
    [2 * p, 2 * q, 2 * r, 2 * s],
    [q * r * s, p * r * s, p * q * s, p * q * r],
  ];
  return [[p * p + q * q + r * r + s * s, p * q * r * s], jacobian];
}

export function fortran({ a, bl, bu, ...input }: Input): Computed {
  const objfun: Objfun = (mode, n, x, objf, objgrd) => {
    const [value, gradient] = objective(x);
    if (mode.value !== 1) objf.value = value;
    if (mode.value !== 0) objgrd.set(gradient);
  };
  const confun: Confun = (mode, ncnln, n, ldcj, needc, x, c, cjac) => {
    const [values, jacobian] = constraints(x);
    if (mode.value !== 1) c.set(values);
    if (mode.value !== 0) jacobian.forEach((row, i) => row.forEach((value, j) => (cjac[i + j * ldcj] = value)));
  };
  const [x, objgrd, r] = [Float64Array.from(input.x), new Float64Array(N), new Float64Array(N * N)];
  const [c, cjac] = [new Float64Array(NCNLN), new Float64Array(NCNLN * N)];
  const [istate, clamda] = [new Int32Array(TOTAL), new Float64Array(TOTAL)];
  const [iter, objf, ifail] = [ref(0), ref(0), ref(-1)];
  // prettier-ignore
  e04ucf(N, NCLIN, NCNLN, NCLIN, NCNLN, N, a, bl, bu, confun, objfun, iter, istate, c, cjac, clamda, objf, objgrd, r, x,
    new Int32Array(LIWORK), LIWORK, new Float64Array(LWORK), LWORK, null, null, ifail);
  return { ifail: ifail.value, iter: iter.value, x, objf: objf.value, c, istate, clamda };
}

export function toolbox({ a, bl, bu, ...input }: Input, option = 'Defaults'): Computed {
  const objfun: E04ucObjfun = (mode, n, x, objgrd, nstate, user) => [mode, ...objective(x), user];
  const confun: ToolboxConfun = (mode, ncnln, n, ldcj, needc, x, cjac, nstate, user) => [mode, ...constraints(x), user];
  const zeroRows = (rows: number): number[][] => Array.from({ length: rows }, () => [0, 0, 0, 0]);
  const initial = e04wb('e04uc');
  const [lwsav, iwsav, rwsav] = e04ue(option, initial.lwsav, initial.iwsav, initial.rwsav);
  // prettier-ignore
  const { ifail, iter, x, objf, c, istate, clamda } = e04uc([a], bl, bu, confun, objfun, new Int32Array(TOTAL),
    zeroRows(NCNLN), new Float64Array(TOTAL), zeroRows(N), input.x, lwsav, iwsav, rwsav);
  return { ifail, iter, x, objf, c, istate, clamda };
}

/** F after 0, 1, 2, ... major iterations. */
export function history(input: Input): number[] {
  const length = (toolbox(input).iter as number) + 1;
  return Array.from({ length }, (_, limit) => toolbox(input, `Major Iteration Limit = ${limit}`).objf as number);
}
