// Estimates the gradient and the diagonal of the Hessian of Powell's quartic function.
import type { Computed } from '../examples.js';
import { e04xa, e04xaf, ref, type Objfun, type ToolboxObjfun } from '../index.js';

interface Input {
  x: number[];
}

function quartic(x: Float64Array): number {
  return (x[0] + 10 * x[1]) ** 2 + 5 * (x[2] - x[3]) ** 2 + (x[1] - 2 * x[2]) ** 4 + 10 * (x[0] - x[3]) ** 4;
}

export function toolbox({ x }: Input): Computed {
  const objfun: ToolboxObjfun = (mode, n, point) => [mode, quartic(point)];
  const hforw = x.map(() => -1);
  const { objgrd, h, ifail } = e04xa(0, -1, x, 0, objfun, hforw);
  return { ifail, objgrd, h: h.flat() };
}

export function fortran({ x }: Input): Computed {
  const objfun: Objfun = (mode, n, point, objf) => {
    objf.value = quartic(point);
  };
  const n = x.length;
  const [hforw, objgrd, hcntrl, h, work] = Array.from({ length: 5 }, () => new Float64Array(n));
  const [mode, objf, iwarn, ifail] = [ref(0), ref(0), ref(0), ref(-1)];
  const info = new Int32Array(n);
  e04xaf(0, n, -1, x, mode, objfun, n, hforw, objf, objgrd, hcntrl, h, iwarn, work, null, null, info, ifail);
  return { ifail: ifail.value, objgrd, h };
}
