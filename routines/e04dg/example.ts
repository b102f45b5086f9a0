// Minimizes exp(x1) (4 x1^2 + 2 x2^2 + 4 x1 x2 + 2 x2 + 1).
import type { Computed } from '../examples.js';
import { e04dg, e04dgf, e04dk, e04wb, ref, type Objfun, type ToolboxObjfun } from '../index.js';

interface Input {
  x: number[];
}

function objective([u, v]: Float64Array): { value: number; gradient: number[] } {
  const growth = Math.exp(u);
  const value = growth * (4 * u * u + 2 * v * v + 4 * u * v + 2 * v + 1);
  return { value, gradient: [value + growth * (8 * u + 4 * v), growth * (4 * u + 4 * v + 2)] };
}

const toolboxObjfun: ToolboxObjfun = (mode, n, x, nstate, user) => {
  const { value, gradient } = objective(x);
  return [mode, value, gradient, user];
};

export function toolbox(input: Input): Computed {
  const [, lwsav, iwsav, rwsav] = e04wb('e04dg');
  const { objf, objgrd, x, ifail } = e04dg(toolboxObjfun, input.x, lwsav, iwsav, rwsav);
  return { ifail, x, objf, objgrd };
}

export function fortran(input: Input): Computed {
  const objfun: Objfun = (mode, n, x, objf, objgrd) => {
    const { value, gradient } = objective(x);
    objf.value = value;
    if (mode.value === 2) objgrd.set(gradient);
  };
  const n = input.x.length;
  const [x, objgrd] = [Float64Array.from(input.x), new Float64Array(n)];
  const [iwork, work] = [new Int32Array(n + 1), new Float64Array(13 * n)];
  const [iter, objf, ifail] = [ref(0), ref(0), ref(-1)];
  e04dgf(n, objfun, iter, objf, objgrd, x, iwork, work, null, null, ifail);
  return { ifail: ifail.value, x, objf: objf.value, objgrd };
}

/** F after 0, 1, 2, ... iterations. */
export function history(input: Input): number[] {
  const [, lwsav, iwsav, rwsav] = e04wb('e04dg');
  const { iter } = e04dg(toolboxObjfun, input.x, lwsav, iwsav, rwsav);
  return Array.from({ length: iter + 1 }, (_, limit) => {
    const limited = e04dk(`Iteration Limit = ${limit}`, lwsav, iwsav, rwsav);
    return e04dg(toolboxObjfun, input.x, limited.lwsav, limited.iwsav, limited.rwsav).objf;
  });
}
