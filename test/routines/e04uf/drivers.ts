// Puts a program through the Fortran forms, in exactly the least workspace.
import { e04uca, e04uea, e04ufa, e04ura, e04usa, e04wb, ref } from '../../../routines/index.js';

/** Returns a function's value, and sets what it can of the gradient. NaN leaves an element unset. */
export type Smooth = (x: Float64Array, gradient: Float64Array) => number;

export interface Program {
  x: number[];
  /** By default there are no bounds. */
  bl?: number[];
  bu?: number[];
  a?: number[][];
  objective: Smooth;
  constraints?: Smooth[];
}

export interface Fit extends Omit<Program, 'objective'> {
  y: number[];
  row: (x: Float64Array, i: number, gradient: Float64Array) => number;
}

export function setOptions(save: { lwsav: any; iwsav: any; rwsav: any }, options: string[], setter = e04uea) {
  const inform = ref(0);
  for (const option of options) {
    setter(option, save.lwsav, save.iwsav, save.rwsav, inform);
    if (inform.value !== 0) throw new Error(`'${option}' was refused`);
  }
}

export function argumentsFor(program: Omit<Program, 'objective'>, routine = 'e04uf') {
  const [n, nclin, ncnln] = [program.x.length, program.a?.length ?? 0, program.constraints?.length ?? 0];
  const total = n + nclin + ncnln;
  const [lda, ldcj] = [Math.max(1, nclin), Math.max(1, ncnln)];
  const a = new Float64Array(lda * n);
  program.a?.forEach((row, i) => row.forEach((value, j) => (a[i + j * lda] = value)));
  let lwork = 20 * n + (total > n ? 2 * n * n + 11 * nclin : 0) + (ncnln > 0 ? n * nclin + (2 * n + 21) * ncnln : 0);
  if (routine === 'e04uf') lwork += n + (ncnln > 0 ? ncnln + 1 : 2);
  const liwork = 3 * n + nclin + 2 * ncnln;
  const [cwsav, lwsav, iwsav, rwsav] = e04wb(routine);
  // prettier-ignore
  return {
    irevcm: ref(0), n, nclin, ncnln, lda, ldcj, ldr: n, a,
    bl: Float64Array.from(program.bl ?? Array(total).fill(-Infinity)),
    bu: Float64Array.from(program.bu ?? Array(total).fill(Infinity)),
    iter: ref(0), istate: new Int32Array(total), c: new Float64Array(ncnln), cjac: new Float64Array(ldcj * n),
    clamda: new Float64Array(total), objf: ref(0), objgrd: new Float64Array(n), r: new Float64Array(n * n),
    x: Float64Array.from(program.x), needc: new Int32Array(ncnln),
    iwork: new Int32Array(liwork), liwork, work: new Float64Array(lwork), lwork,
    cwsav, lwsav, iwsav, rwsav, ifail: ref(-1),
  };
}

export type Args = ReturnType<typeof argumentsFor>;
export type Changes = Partial<Record<keyof Args, any>>;

/** Evaluates one function into row i of a Jacobian, unless `mode` is 0. */
function evaluate(
  f: Smooth,
  mode: number,
  x: Float64Array,
  jacobian: Float64Array,
  i: number,
  ld: number,
  buffer: Float64Array,
) {
  const value = f(x, buffer.fill(NaN));
  if (mode > 0) for (let j = 0; j < buffer.length; j++) if (!Number.isNaN(buffer[j])) jacobian[i + j * ld] = buffer[j];
  return value;
}

function confunOf({ x: { length }, constraints = [] }: Omit<Program, 'objective'>) {
  const buffer = new Float64Array(length);
  return (mode: { value: number }, m: number, n: number, ld: number, needc: Int32Array, x: any, c: any, cjac: any) => {
    for (let i = 0; i < m; i++) if (needc[i] > 0) c[i] = evaluate(constraints[i], mode.value, x, cjac, i, ld, buffer);
  };
}

export function resultOf({ ifail, iter, objf, x, istate, clamda, objgrd, c, cjac, r }: Args) {
  return { ifail: ifail.value, iter: iter.value, objf: objf.value, x, istate, clamda, objgrd, c, cjac, r };
}

export type Result = ReturnType<typeof resultOf>;

export function enter(p: Args) {
  // prettier-ignore
  e04ufa(p.irevcm, p.n, p.nclin, p.ncnln, p.lda, p.ldcj, p.ldr, p.a, p.bl, p.bu, p.iter, p.istate, p.c, p.cjac,
    p.clamda, p.objf, p.objgrd, p.r, p.x, p.needc, p.iwork, p.liwork, p.work, p.lwork, p.cwsav, p.lwsav, p.iwsav,
    p.rwsav, p.ifail);
}

/** One call and its answer. Returns false after the final exit. */
export function step(program: Program, p: Args, call = enter) {
  call(p);
  const request = p.irevcm.value;
  if (request > 3) confunOf(program)(ref(request - 4), p.ncnln, p.n, p.ldcj, p.needc, p.x, p.c, p.cjac);
  else if (request > 0)
    p.objf.value = evaluate(program.objective, request - 1, p.x, p.objgrd, 0, 1, new Float64Array(p.n));
  return request > 0;
}

export function solveByRequests(program: Program, options: string[] = [], changes: Changes = {}) {
  const p = { ...argumentsFor(program), ...changes };
  setOptions(p, options);
  while (step(program, p));
  return resultOf(p);
}

export function callbacksOf(program: Program) {
  const buffer = new Float64Array(program.x.length);
  const objfun = (mode: { value: number }, n: number, x: any, objf: { value: number }, objgrd: any) => {
    objf.value = evaluate(program.objective, mode.value, x, objgrd, 0, 1, buffer);
  };
  return { objfun, confun: confunOf(program) };
}

export function solveByCallbacks(program: Program, options: string[] = [], changes: Record<string, any> = {}) {
  const p = { ...argumentsFor(program, 'e04uc'), ...callbacksOf(program), iuser: null, ruser: null, ...changes };
  setOptions(p, options);
  // prettier-ignore
  e04uca(p.n, p.nclin, p.ncnln, p.lda, p.ldcj, p.ldr, p.a, p.bl, p.bu, p.confun, p.objfun, p.iter, p.istate, p.c, p.cjac,
    p.clamda, p.objf, p.objgrd, p.r, p.x, p.iwork, p.liwork, p.work, p.lwork, p.iuser, p.ruser, p.lwsav, p.iwsav, p.rwsav,
    p.ifail);
  return resultOf(p);
}

export function solveSquares(fit: Fit, options: string[] = [], changes: Record<string, any> = {}) {
  const [m, base] = [fit.y.length, argumentsFor(fit, 'e04us')];
  const lwork = base.lwork + m * (base.n + 3);
  const buffer = new Float64Array(base.n);
  const objfun = (
    mode: { value: number },
    m: number,
    n: number,
    ld: number,
    needfi: number,
    x: any,
    f: any,
    fjac: any,
  ) => {
    for (let i = 0; i < m; i++) {
      if (needfi < 0 || needfi === i + 1)
        f[i] = evaluate((x, g) => fit.row(x, i, g), mode.value, x, fjac, i, ld, buffer);
    }
  };
  const own = { m, ldfj: m, y: fit.y, f: new Float64Array(m), fjac: new Float64Array(m * base.n), objfun };
  const p = { ...base, ...own, lwork, work: new Float64Array(lwork), confun: confunOf(fit), ...changes };
  setOptions(p, options, e04ura);
  // prettier-ignore
  e04usa(p.m, p.n, p.nclin, p.ncnln, p.lda, p.ldcj, p.ldfj, p.ldr, p.a, p.bl, p.bu, p.y, p.confun, p.objfun, p.iter,
    p.istate, p.c, p.cjac, p.f, p.fjac, p.clamda, p.objf, p.r, p.x, p.iwork, p.liwork, p.work, p.lwork, null, null,
    p.lwsav, p.iwsav, p.rwsav, p.ifail);
  return { ...resultOf(p), f: p.f, fjac: p.fjac };
}
