import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { SPARSE_SAVE, savedOptions } from '../../compat/save-arrays.js';
import {
  copySaveArrays,
  elementsOf,
  integerVector,
  optionalInputs,
  outputs,
  realVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { ref, type Integers, type Logicals, type Reals } from '../../compat/types.js';
import { leastWorkspace, solve } from './solve.js';
import {
  fortranConfun,
  fortranObjfun,
  isDummy,
  type E04ugToolboxConfun,
  type E04ugToolboxObjfun,
} from './toolbox-callbacks.js';

/** The optional inputs of {@link e04ug}. */
export interface E04ugOptional<User> {
  /** The number of elements in the matrix; by default the length of `a`. */
  nz: number;
  /** Another name for `nz`. */
  nnz: number;
  /** The number of names; by default the length of `names`. */
  nname: number;
  /** The lengths of workspace that a Fortran program would give. They are checked, and by default suffice. */
  leniz: number;
  lenz: number;
  /** Any value. Each callback gets it, and returns what the next is to get. */
  user: User;
}

const OUTPUTS = [
  'a',
  'ns',
  'xs',
  'istate',
  'clamda',
  'miniz',
  'minz',
  'ninf',
  'sinf',
  'obj',
  'user',
  'lwsav',
  'iwsav',
  'rwsav',
  'ifail',
] as const;

/** What {@link e04ug} returns. Each output is the argument of {@link e04uga} that has its name. */
export type E04ugOutputs<User> = Outputs<
  [
    a: Float64Array,
    ns: number,
    xs: Float64Array,
    istate: Int32Array,
    clamda: Float64Array,
    miniz: number,
    minz: number,
    ninf: number,
    sinf: number,
    obj: number,
    user: User,
    lwsav: Uint8Array,
    iwsav: Int32Array,
    rwsav: Float64Array,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/**
 * Minimizes a smooth function under bounds and sparse linear and nonlinear constraints.
 *
 * @param confun - In: the nonlinear constraints. `'e04ugm'` or `null` will do if `ncnln` is 0.
 * @param objfun - In: the nonlinear part of the objective. `'e04ugn'` or `null` will do if `nonln` is 0.
 * @param n - In: the number of variables. Requires n >= 1.
 * @param m - In: the number of rows, with any free or dummy row. Requires m >= 1.
 * @param ncnln - In: how many leading rows are nonlinear. Requires 0 <= ncnln <= m.
 * @param nonln - In: how many leading variables `objfun` takes. Requires 0 <= nonln <= n.
 * @param njnln - In: how many leading variables `confun` takes. Requires 0 if ncnln = 0, else 1 <= njnln <= n.
 * @param iobj - In: the free row that holds the linear part of the objective; 0 if there is none; -1 if row 1 is a
 *   dummy. Requires ncnln < iobj <= m if it is positive.
 * @param a - In [nz]: the elements, by columns, with those of the Jacobian first in each.
 * @param ha - In [nz]: the row of each element. Requires 1 <= ha[k] <= m, and no repeat within a column.
 * @param ka - In [n + 1]: where each column starts, counting from 1. Requires ka[0] = 1 and ka[n] = nz + 1.
 * @param bl - In [n + m]: the lower bounds of the variables, then of the rows.
 * @param bu - In [n + m]: the upper bounds. Requires bl[j] <= bu[j], and no bounds on row |iobj|.
 * @param start - In: `'C'` to have a first basis chosen, or `'W'` to take it from `istate`.
 * @param names - In [nname]: the names of the n + m variables and rows, or `['']` for none.
 * @param ns - In: the number of superbasic variables, for a warm start.
 * @param xs - In [n + m]: the variables, then the values of the rows. A cold start reads the first n.
 * @param istate - In [n + m]: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. A cold start reads
 *   the first n as hints, in which 3 favours a variable for the basis and 2, 4 and 5 keep it out.
 * @param clamda - In [n + m]: the multipliers of the bounds, then of the rows. Only those of the nonlinear rows
 *   are read, and zeros will do.
 * @param lwsav - In [20]: as `e04wb` or an earlier call returned it.
 * @param iwsav - In [550]: likewise.
 * @param rwsav - In [550]: likewise.
 * @param optional - In: any of `nz`, `nname`, `leniz`, `lenz` and `user`.
 * @returns The last Jacobian in `a`, the final point with its states and multipliers, the objective, and `ifail`.
 */
export function e04ug<User = unknown>(
  confun: E04ugToolboxConfun<User> | string | null,
  objfun: E04ugToolboxObjfun<User> | string | null,
  n: number,
  m: number,
  ncnln: number,
  nonln: number,
  njnln: number,
  iobj: number,
  a: Vector,
  ha: Vector,
  ka: Vector,
  bl: Vector,
  bu: Vector,
  start: string,
  names: readonly string[] | string,
  ns: number,
  xs: Vector,
  istate: Vector,
  clamda: Vector,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ...optional: OptionalInputs<E04ugOptional<User>>
): E04ugOutputs<User> {
  const check = new Arguments('e04ug');
  const given = optionalInputs(check, optional, ['nz', 'nnz', 'nname', 'leniz', 'lenz', 'user']);
  const save = copySaveArrays(check, lwsav, iwsav, rwsav);
  const [values, labels] = [realVector(check, 'a', a), typeof names === 'string' ? [names] : (names ?? [])];
  const least = leastWorkspace(check.integer('n', n), check.integer('m', m));
  const [superbasics, miniz, minz, ninf, sinf, obj] = [ns, 0, 0, 0, 0, 0].map((value) => ref(value));
  const user = ref(given.user as User);
  const point = {
    xs: realVector(check, 'xs', xs),
    istate: integerVector(check, 'istate', istate),
    clamda: realVector(check, 'clamda', clamda),
  };
  const scalars = { n, m, ncnln, nonln, njnln, iobj, start, ns: superbasics, miniz, minz, ninf, sinf, obj };
  const call = {
    confun: isDummy(confun, 'e04ugm', 'confun') ? null : fortranConfun(check, confun, ncnln),
    objfun: isDummy(objfun, 'e04ugn', 'objfun') ? null : fortranObjfun(check, objfun, nonln),
    ...scalars,
    ...point,
    nnz: given.nz ?? given.nnz ?? values.length,
    a: values,
    ha: elementsOf(check, 'ha', ha),
    ka: elementsOf(check, 'ka', ka),
    bl: elementsOf(check, 'bl', bl),
    bu: elementsOf(check, 'bu', bu),
    nname: given.nname ?? Math.max(1, labels.length),
    names: labels,
    leniz: given.leniz ?? least.integers,
    lenz: given.lenz ?? least.reals,
    iuser: undefined,
    user,
  };
  const ifail = callToolbox(check, () => solve(check, call, savedOptions(check, SPARSE_SAVE, ...save), 0));
  return outputs(OUTPUTS, [
    values,
    superbasics.value,
    point.xs,
    point.istate,
    point.clamda,
    miniz.value,
    minz.value,
    ninf.value,
    sinf.value,
    obj.value,
    user.value,
    ...save,
    ifail,
  ]);
}
