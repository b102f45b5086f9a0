// A quadratic program in seven variables with an indefinite Hessian: the example of h02cb, with no integer variable.
import type { Computed } from '../examples.js';
import { e04nf, e04nff, e04nfu, e04nh, e04wb, ref } from '../index.js';

interface Input {
  a: number[][];
  bl: number[];
  bu: number[];
  cvec: number[];
  h: number[][];
  x: number[];
}

const byColumns = (rows: number[][]): number[] => rows[0].flatMap((_, j) => rows.map((row) => row[j]));

export function toolbox({ a, bl, bu, cvec, h, x }: Input): Computed {
  const [, lwsav, iwsav, rwsav] = e04wb('e04nf');
  const { obj, ifail } = e04nf(a, bl, bu, cvec, h, 'e54nfu', new Int32Array(bl.length), x, lwsav, iwsav, rwsav);
  return { ifail, obj };
}

export function fortran(input: Input): Computed {
  const { bl, bu, cvec, x } = input;
  const [n, nclin] = [x.length, input.a.length];
  const [a, h] = [byColumns(input.a), byColumns(input.h)];
  const [istate, ax, clamda] = [new Int32Array(n + nclin), new Float64Array(nclin), new Float64Array(n + nclin)];
  const [liwork, lwork] = [2 * n + 3, 2 * n * n + 8 * n + 5 * nclin];
  const [iwork, work] = [new Int32Array(liwork), new Float64Array(lwork)];
  const [iter, obj, ifail] = [ref(0), ref(0), ref(-1)];
  // prettier-ignore
  e04nff(n, nclin, a, nclin, bl, bu, cvec, h, n, e04nfu, istate, x, iter, obj, ax, clamda, iwork, liwork, work, lwork, ifail);
  return { ifail: ifail.value, obj: obj.value };
}

/** The objective after 0, 1, 2, ... iterations of the optimality phase. */
export function history({ a, bl, bu, cvec, h, x }: Input): number[] {
  const [, lwsav, iwsav, rwsav] = e04wb('e04nf');
  const values: number[] = [];
  for (let limit = 0, ifail = 4; ifail === 4; limit++) {
    const save = e04nh(`Iteration Limit = ${limit}`, lwsav, iwsav, rwsav);
    const result = e04nf(a, bl, bu, cvec, h, null, new Int32Array(bl.length), x, save.lwsav, save.iwsav, save.rwsav);
    values.push(result.obj);
    ifail = result.ifail;
  }
  return values;
}
