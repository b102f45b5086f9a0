// Blends seven materials at the least cost, which has a linear part (row `iobj` of A) and a quadratic one.
import { NE_NOERROR, Nag_Cold, e04np, e04npc, e04npf, e04nq, e04nqc, e04nqf, e04ntf, nagError, ref } from '../index.js';

interface Input {
  m: number;
  n: number;
  iobj: number;
  ncolh: number;
  acol: number[];
  inda: number[];
  loca: number[];
  bl: number[];
  bu: number[];
  names: string[];
}

type Results = { ifail: number; obj: number; x: Float64Array };

/** The quadratic cost is x1^2 + x2^2 + (x3 + x4)^2 + x5^2 + (x6 + x7)^2. */
function qphx(ncolh: number, x: Float64Array, hx: Float64Array): void {
  for (const j of [0, 1, 4]) hx[j] = 2 * x[j];
  for (const j of [2, 5]) hx[j] = hx[j + 1] = 2 * (x[j] + x[j + 1]);
}

export function c({ m, n, iobj, ncolh, acol, inda, loca, bl, bu, names }: Input): Results {
  const [helast, hs] = [new Int32Array(n + m), new Int32Array(n + m)];
  const [x, pi, rc] = [new Float64Array(n + m), new Float64Array(m), new Float64Array(n + m)];
  const [ns, ninf, sinf, obj] = [ref(0), ref(0), ref(0), ref(0)];
  const [state, comm, fail] = [{}, {}, nagError()];

  e04npc(state, fail);
  // prettier-ignore
  e04nqc(Nag_Cold, qphx, m, n, acol.length, n + m, 0, ncolh, iobj, 0, 'BLEND', acol, inda, loca, bl, bu, null, names,
    helast, hs, x, pi, rc, ns, ninf, sinf, obj, state, comm, fail);

  return { ifail: fail.code === NE_NOERROR ? 0 : 1, obj: obj.value, x: x.slice(0, n) };
}

export function fortran({ m, n, iobj, ncolh, acol, inda, loca, bl, bu, names }: Input, limit: number = 100): Results {
  const [helast, hs] = [new Int32Array(n + m), new Int32Array(n + m)];
  const [x, pi, rc] = [new Float64Array(n + m), new Float64Array(m), new Float64Array(n + m)];
  const [ns, ninf, sinf, obj, ifail] = [ref(0), ref(0), ref(0), ref(0), ref(0)];
  const [cw, iw, rw] = [new Array<string>(600), new Int32Array(600), new Float64Array(600)];

  e04npf(cw, 600, iw, 600, rw, 600, ifail);
  e04ntf('Iterations Limit', limit, cw, iw, rw, ifail);
  ifail.value = 1;
  // prettier-ignore
  e04nqf('C', qphx, m, n, acol.length, n + m, 0, ncolh, iobj, 0, 'BLEND', acol, inda, loca, bl, bu, [0], names,
    helast, hs, x, pi, rc, ns, ninf, sinf, obj, cw, 600, iw, 600, rw, 600, [''], [0], [0], ifail);

  return { ifail: ifail.value, obj: obj.value, x: x.slice(0, n) };
}

export function toolbox({ m, n, iobj, ncolh, acol, inda, loca, bl, bu, names }: Input): Results {
  const zeros = new Array<number>(n + m).fill(0);
  const product = (ncolh: number, x: Float64Array): [Float64Array] => {
    const hx = new Float64Array(ncolh);
    qphx(ncolh, x, hx);
    return [hx];
  };

  const [cw, iw, rw] = e04np();
  // prettier-ignore
  const { x, obj, ifail } = e04nq('C', product, m, n, 0, ncolh, iobj, 0, 'BLEND', acol, inda, loca, bl, bu, 0, names,
    zeros, zeros, zeros, 0, cw, iw, rw);

  return { ifail, obj, x: x.slice(0, n) };
}

/** The distance from the solution before each iteration, from solves that are cut short there. */
export function history(input: Input): number[] {
  const solution = fortran(input).x;
  const distances: number[] = [];
  for (let limit = 0; ; limit++) {
    const { x, ifail } = fortran(input, limit);
    if (ifail !== 7) return distances;
    distances.push(Math.hypot(...x.map((value, j) => value - solution[j])));
  }
}
