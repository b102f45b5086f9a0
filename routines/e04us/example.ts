// Hock and Schittkowski's problem 57: fit x1 + (0.49 - x1) exp(-x2 (t - 8)) to 44 observations, under two constraints.
import type { Computed } from '../examples.js';
import { e04ur, e04us, e04usf, e04wb, ref } from '../index.js';
import type { Confun, E04usObjfun, LeastSquaresObjfun, ToolboxConfun } from '../index.js';

interface Input {
  a: number[];
  bl: number[];
  bu: number[];
  times: number[];
  y: number[];
  x: number[];
}

function model([level, rate]: Float64Array, time: number): [value: number, byLevel: number, byRate: number] {
  const decay = Math.exp(rate * (8 - time));
  return [level + (0.49 - level) * decay, 1 - decay, (0.49 - level) * (8 - time) * decay];
}

function constraint([level, rate]: Float64Array): [value: number, gradient: number[]] {
  return [(0.49 - level) * rate - 0.09, [-rate, 0.49 - level]];
}

export function toolbox({ a, bl, bu, times, y, ...input }: Input, option = 'Defaults'): Computed {
  const objfun: E04usObjfun = (mode, m, n, ldfj, needfi, x, fjac, nstate, user) => {
    const rows = times.map((time) => model(x, time));
    return [mode, rows.map((row) => row[0]), rows.map((row) => row.slice(1)), user];
  };
  const confun: ToolboxConfun = (mode, ncnln, n, ldcj, needc, x, cjac, nstate, user) => {
    const [value, gradient] = constraint(x);
    return [mode, [value], [gradient], user];
  };
  const zeroRows = (rows: number): number[][] => Array.from({ length: rows }, () => [0, 0]);
  const initial = e04wb('e04us');
  const [lwsav, iwsav, rwsav] = e04ur(option, initial.lwsav, initial.iwsav, initial.rwsav);
  // prettier-ignore
  const { ifail, iter, x, objf, c, cjac, f, istate, clamda } = e04us([a], bl, bu, y, confun, objfun, new Int32Array(4),
    zeroRows(1), zeroRows(y.length), new Float64Array(4), zeroRows(2), input.x, lwsav, iwsav, rwsav);
  return { ifail, iter, x, objf, c, cjac: cjac[0], f: f.slice(0, 8), istate, clamda };
}

export function fortran({ a, bl, bu, times, y, ...input }: Input): Computed {
  const objfun: LeastSquaresObjfun = (mode, m, n, ldfj, needfi, x, f, fjac) => {
    times.forEach((time, i) => ([f[i], fjac[i], fjac[i + ldfj]] = model(x, time)));
  };
  const confun: Confun = (mode, ncnln, n, ldcj, needc, x, c, cjac) => {
    [c[0], [cjac[0], cjac[ldcj]]] = constraint(x);
  };
  const m = y.length;
  const [liwork, lwork] = [9, 86 + 5 * m];
  const [x, r, c, cjac] = [Float64Array.from(input.x), new Float64Array(4), new Float64Array(1), new Float64Array(2)];
  const [f, fjac, istate, clamda] = [
    new Float64Array(m),
    new Float64Array(2 * m),
    new Int32Array(4),
    new Float64Array(4),
  ];
  const [iter, objf, ifail] = [ref(0), ref(0), ref(-1)];
  // prettier-ignore
  e04usf(m, 2, 1, 1, 1, 1, m, 2, a, bl, bu, y, confun, objfun, iter, istate, c, cjac, f, fjac, clamda, objf, r, x,
    new Int32Array(liwork), liwork, new Float64Array(lwork), lwork, null, null, ifail);
  return { ifail: ifail.value, iter: iter.value, x, objf: objf.value, c, cjac, f: f.slice(0, 8), istate, clamda };
}

/** Half the sum of squares after 0, 1, 2, ... major iterations. */
export function history(input: Input): number[] {
  const length = (toolbox(input).iter as number) + 1;
  return Array.from({ length }, (_, limit) => toolbox(input, `Major Iteration Limit = ${limit}`).objf as number);
}
