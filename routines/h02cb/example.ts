// A quadratic program in seven variables with an indefinite Hessian, in which the fourth variable must be an integer.
import type { Computed } from '../examples.js';
import { e04nfu, h02cb, h02cbf, h02cbu, ref, type H02cbQphess } from '../index.js';

interface Input {
  a: number[][];
  bl: number[];
  bu: number[];
  cvec: number[];
  h: number[][];
  xs: number[];
  intvar: number[];
  strtgy: number;
}

const byColumns = (rows: number[][]): number[] => rows[0].flatMap((_, j) => rows.map((row) => row[j]));

const qphess: H02cbQphess<number[][]> = (n, jthcol, h, ldh, x) => [
  h.map((row) => row.reduce((sum, element, j) => sum + element * x[j], 0)),
];

export function toolbox(input: Input): Computed {
  const { a, bl, bu, cvec, h, intvar, strtgy } = input;
  const istate = new Int32Array(bl.length);
  const { xs, obj, ifail } = h02cb(a, bl, bu, cvec, h, qphess, intvar, istate, input.xs, strtgy, 'h02cbu');
  return { ifail, obj, xs };
}

export function fortran(input: Input): Computed {
  const { bl, bu, cvec, xs, intvar, strtgy } = input;
  const [n, nclin, mdepth] = [xs.length, input.a.length, 10];
  const [a, h] = [byColumns(input.a), byColumns(input.h)];
  const [istate, ax, clamda] = [new Int32Array(n + nclin), new Float64Array(nclin), new Float64Array(n + nclin)];
  const [liwrk, lwrk] = [2 * n + 3 + 2 * mdepth, 2 * n * n + 9 * n + 5 * nclin + 4 * mdepth];
  const [iwrk, wrk] = [new Int32Array(liwrk), new Float64Array(lwrk)];
  const [obj, ifail] = [ref(0), ref(-1)];
  // prettier-ignore
  h02cbf(n, nclin, a, nclin, bl, bu, cvec, h, n, e04nfu, intvar, intvar.length, mdepth, istate, xs, obj, ax, clamda,
    strtgy, iwrk, liwrk, wrk, lwrk, h02cbu, ifail);
  return { ifail: ifail.value, obj: obj.value, xs };
}
