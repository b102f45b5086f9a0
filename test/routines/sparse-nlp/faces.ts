// One problem through each argument list, with the results under common names.
import * as api from '../../../routines/index.js';
import { stored, type Fn, type Problem } from './problems.js';

const { ref } = api;
/** Arguments that replace those made from the problem. */
type Changes = Record<string, any>;

/** Runs a problem's function as a Fortran callback would, and returns `mode`. */
function run(fn: Fn | undefined, x: Float64Array, nstate: number, values: any, derivatives?: Float64Array): number {
  const result = fn!(x, nstate);
  if (typeof result === 'number') return result;
  if ('value' in values) values.value = result[0][0];
  else values.set(result[0]);
  result[1]?.forEach((value, k) => derivatives && value !== undefined && (derivatives[k] = value));
  return 0;
}

export function fortranArguments(problem: Problem) {
  const [n, m, matrix] = [problem.x.length, problem.matrix.length, stored(problem)];
  const { ncnln, nonln, njnln, iobj } = problem;
  const confun = (
    mode: any,
    _: number,
    __: number,
    ___: number,
    x: Float64Array,
    f: Float64Array,
    fjac: Float64Array,
    nstate: number,
  ) => void (mode.value = run(problem.constraints, x, nstate, f, fjac));
  const objfun = (mode: any, _: number, x: Float64Array, objf: any, objgrd: Float64Array, nstate: number) =>
    void (mode.value = run(problem.objective, x, nstate, objf, objgrd));
  const xs = new Float64Array(n + m);
  xs.set(problem.x);
  // prettier-ignore
  return {
    confun, objfun, n, m, ncnln, nonln, njnln, iobj, nnz: matrix.a.length, ...matrix, bl: problem.lower, bu: problem.upper,
    start: 'C', nname: 1, names: [''], ns: ref(0), xs, istate: new Int32Array(n + m), clamda: new Float64Array(n + m),
    miniz: ref(0), minz: ref(0), ninf: ref(0), sinf: ref(0), obj: ref(0),
    iz: new Int32Array(500 + n + m), leniz: 500 + n + m, z: new Float64Array(500), lenz: 500, iuser: null, user: null,
  };
}

export function saveArrays(options: readonly string[] = []) {
  const [, lwsav, iwsav, rwsav] = api.e04wb('e04ug');
  const inform = ref(0);
  for (const option of options) {
    api.e04uja(option, lwsav, iwsav, rwsav, inform);
    if (inform.value !== 0) throw new Error(`e04uja refused ${option}`);
  }
  return [lwsav, iwsav, rwsav] as const;
}

function fortranResults(args: Changes, code: number) {
  const [x, states, multipliers] = [args.xs, args.istate, args.clamda].map((array) => Array.from<number>(array));
  return { code, x, states, multipliers, objective: args.obj.value as number, ninf: args.ninf.value as number };
}

export function byE04uga(problem: Problem, options: readonly string[] = [], changes: Changes = {}) {
  const { save = saveArrays(options), ...rest } = changes;
  const [args, ifail] = [{ ...fortranArguments(problem), ...rest }, ref(-1)];
  (api.e04uga as any)(...Object.values(args), ...save, ifail);
  return { ...fortranResults(args, ifail.value), args };
}

export function byE04ugf(problem: Problem, ifail = ref(-1)) {
  const args = fortranArguments(problem);
  (api.e04ugf as any)(...Object.values(args), ifail);
  return fortranResults(args, ifail.value);
}

export function byToolbox(
  problem: Problem,
  options: readonly string[] = [],
  changes: Changes = {},
  ...optional: any[]
) {
  const { n, m, ncnln, nonln, njnln, iobj, a, ha, ka, bl, bu, start, names, xs, istate, clamda } =
    fortranArguments(problem);
  const wrap = (fn: Fn | undefined, x: Float64Array, nstate: number, count: number, derivatives: Float64Array) => {
    const values = new Float64Array(count);
    return [run(fn, x, nstate, values, derivatives), values, derivatives];
  };
  const confun = (
    _: number,
    count: number,
    __: number,
    ___: number,
    x: Float64Array,
    fjac: Float64Array,
    nstate: number,
  ) => wrap(problem.constraints, x, nstate, count, fjac);
  const objfun = (_: number, __: number, x: Float64Array, objgrd: Float64Array, nstate: number) =>
    wrap(problem.objective, x, nstate, 1, objgrd);
  // prettier-ignore
  const args = { confun, objfun, n, m, ncnln, nonln, njnln, iobj, a, ha, ka, bl, bu, start, names, ns: 0, xs, istate, clamda, ...changes };
  const outputs = (api.e04ug as any)(...Object.values(args), ...saveArrays(options), ...optional);
  return {
    ...fortranResults({ ...outputs, obj: ref(outputs.obj), ninf: ref(outputs.ninf) }, outputs.ifail),
    outputs,
    args,
  };
}

export function byFl90(problem: Problem, control: Changes = {}, changes: Changes = {}) {
  const [n, m, { a, ha, ka }] = [problem.x.length, problem.matrix.length, stored(problem)];
  const wrap =
    (fn: Fn | undefined) =>
    (
      first: boolean,
      last: boolean,
      x: Float64Array,
      carryOn: any,
      finish: any,
      values: any,
      derivatives?: Float64Array,
    ) => {
      const mode = run(fn, x, first ? 1 : last ? 2 : 0, values, derivatives);
      [carryOn.value, finish.value] = [mode !== -1, mode < -1];
    };
  // prettier-ignore
  const all: Changes = {
    x: [...problem.x], s: new Float64Array(m), obj_row: problem.iobj, a, row_index: ha, col_ptr: ka,
    ...(problem.nonln > 0 && { obj_fun: wrap(problem.objective), num_nlin_obj_var: problem.nonln }),
    ...(problem.ncnln > 0 && { con_fun: wrap(problem.constraints), num_nlin_con: problem.ncnln,
      num_nlin_jac_var: problem.njnln, nlin_lambda: new Float64Array(problem.ncnln) }),
    x_lower: problem.lower.slice(0, n), x_upper: problem.upper.slice(0, n),
    s_lower: problem.lower.slice(n), s_upper: problem.upper.slice(n),
    x_state: new Int32Array(n), s_state: new Int32Array(m), x_lambda: new Float64Array(n),
    lin_lambda: new Float64Array(m - problem.ncnln), num_infeas: ref(0),
    control: { list: false, major_print_level: 0, ...control }, error: { halt_level: 4, print_level: 4 }, ...changes,
  };
  const [{ x, s, ...keywords }, objective] = [all, ref(0)];
  api.nag_nlp_sparse_sol(x, s, objective, keywords);
  const joined = (...names: string[]): number[] => names.flatMap((name) => Array.from<number>(all[name] ?? []));
  return {
    code: all.error?.code as number,
    x: joined('x', 's'),
    states: joined('x_state', 's_state'),
    multipliers: joined('x_lambda', 'nlin_lambda', 'lin_lambda'),
    objective: objective.value,
    ninf: all.num_infeas.value as number,
    args: all,
  };
}

export function snoptWorkspace(options: readonly string[] = [], [iprint, isumm] = [0, 0]) {
  const work = [new Array<string>(500), 500, new Int32Array(700), 700, new Float64Array(700), 700] as const;
  const inform = ref(0);
  api.snInit(0, iprint, isumm, inform, ...work);
  for (const option of options) {
    api.snprm(option, 0, 0, inform, ...work);
    if (inform.value !== 0) throw new Error(`snprm refused ${option}`);
  }
  return work;
}

export function bySnopt(problem: Problem, options: readonly string[] = [], changes: Changes = {}) {
  const f = fortranArguments(problem);
  const { work = snoptWorkspace(['Jacobian Sparse', ...options]), ...rest } = changes;
  // prettier-ignore
  const args = {
    start: 'Cold', m: f.m, n: f.n, ne: f.nnz, nname: 1, nncon: f.ncnln, nnobj: f.nonln, nnjac: f.njnln, iobj: f.iobj,
    objadd: 0, prob: 'test', funcon: f.confun, funobj: f.objfun, a: f.a, ha: f.ha, ka: f.ka, bl: f.bl, bu: f.bu, names: [''],
    hs: f.istate, xs: f.xs, pi: new Float64Array(f.m), rc: f.clamda, inform: ref(0), mincw: ref(0), miniw: ref(0),
    minrw: ref(0), ns: f.ns, ninf: f.ninf, sinf: f.sinf, obj: f.obj, cu: null, lencu: 0, iu: null, leniu: 0, ru: null, lenru: 0,
    ...rest,
  };
  (api.snopt as any)(...Object.values(args), ...work);
  const results = fortranResults({ ...args, istate: args.hs, clamda: args.rc }, args.inform.value);
  return { ...results, objective: results.objective + (f.iobj > 0 ? args.xs[f.n + f.iobj - 1] : 0), args };
}
