import { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import {
  callbackOutputs,
  elementsOf,
  integerVector,
  optionalInputs,
  outputs,
  realVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { ref, type Integers, type Reals } from '../../compat/types.js';
import { letterStart, type Call, type HessianProduct } from './call.js';
import { solve } from './solve.js';
import { onCopies } from './toolbox-options.js';

/**
 * Returns `[hx, user]`, where `hx` is Hx for the first `ncolh` variables.
 * `nstate` is 1 on the first call and 0 after it; on the last, at the final point, it is 2 (optimal), 3 (infeasible),
 * 4 (unbounded), 5 (at the iteration limit) or 6 (any other end).
 */
export type E04nqQphx<User> = (ncolh: number, x: Float64Array, nstate: number, user: User) => [hx: Vector, user?: User];

/** The optional inputs of {@link e04nq}. */
export interface E04nqOptional<User> {
  /** The number of elements of A; the length of `acol` by default. */
  ne: number;
  /** The number of names; the length of `names` by default. */
  nname: number;
  /** Passed to `qphx`, which may return another value in its place. */
  user: User;
}

const OUTPUTS = ['hs', 'x', 'pi', 'rc', 'ns', 'ninf', 'sinf', 'obj', 'user', 'cw', 'iw', 'rw', 'ifail'] as const;

/** What {@link e04nq} returns. */
export type E04nqOutputs<User> = Outputs<
  [
    hs: Int32Array,
    x: Float64Array,
    pi: Float64Array,
    rc: Float64Array,
    ns: number,
    ninf: number,
    sinf: number,
    obj: number,
    user: User,
    cw: string[],
    iw: Int32Array,
    rw: Float64Array,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/** A vector that this problem may not read, and which is checked only if it does. */
function perhapsUnused(check: Arguments, name: string, value: Vector | null): ArrayLike<number> | null {
  return typeof value === 'number' || Array.isArray(value) ? elementsOf(check, name, value) : value;
}

/**
 * Solves a sparse linear or convex quadratic program: minimizes c'x + x'Hx/2 subject to bl <= (x, Ax) <= bu.
 *
 * @param start - In: `'C'` or `'B'` for a crash basis, or a basis file if the options name one; `'W'` for the basis in
 *   `hs` and `x`.
 * @param qphx - In: forms Hx. It may be `null` if ncolh = 0.
 * @param m - In: the number of rows of A, the objective row included. Requires m >= 1.
 * @param n - In: the number of variables. Requires n >= 1.
 * @param lenc - In: the length of `c`. Requires 0 <= lenc <= n.
 * @param ncolh - In: the number of leading variables that H involves; 0 for an LP. Requires 0 <= ncolh <= n.
 * @param iobj - In: the free row of A that holds a linear objective, or 0. Requires 0 <= iobj <= m.
 * @param objadd - In: a constant that is added to the objective where it is printed.
 * @param prob - In: the name of the problem, of which eight characters count.
 * @param acol - In [ne]: the elements of A, column by column.
 * @param inda - In [ne]: the row of each, from 1, in any order but without repeats in a column.
 * @param loca - In [n + 1]: where each column starts in `acol`, from 1. Requires `loca[n]` = ne + 1.
 * @param bl - In [n + m]: the lower bounds of the variables, then of the rows.
 * @param bu - In [n + m]: the upper bounds. The objective row must have neither bound.
 * @param c - In [lenc]: a linear objective in the leading variables, added to that of row `iobj`.
 * @param names - In [nname]: the names of the columns, then of the rows. Not read if nname = 1.
 * @param helast - In [n + m]: the bounds that elastic mode may violate: 0 neither, 1 the lower, 2 the upper, 3 both.
 *   Not read if Elastic Mode is 0.
 * @param hs - In [n + m]: the states: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. A cold start
 *   reads only the first n, as hints for the crash: 3 prefers a column, and 2, 4 or 5 keeps it out of the basis.
 * @param x - In [n + m]: the variables, then the values of the rows. A cold start reads only the first n.
 * @param ns - In: the number of superbasic variables. A warm start counts them in `hs`.
 * @param cw - In [600]: the character state, from e04np.
 * @param iw - In [600]: the integer state.
 * @param rw - In [600]: the real state.
 * @param optional - In: `ne`, `nname` and `user`, as an object or as `'name', value` pairs.
 * @returns `hs`, `x`, `pi`, `rc`, `ns`, `ninf`, `sinf` and `obj` as in e04nqf; `user`; the state; and `ifail`.
 */
export function e04nq<User>(
  start: string,
  qphx: E04nqQphx<User> | null,
  m: number,
  n: number,
  lenc: number,
  ncolh: number,
  iobj: number,
  objadd: number,
  prob: string,
  acol: Vector,
  inda: Vector,
  loca: Vector,
  bl: Vector,
  bu: Vector,
  c: Vector | null,
  names: ArrayLike<string> | string | null,
  helast: Vector | null,
  hs: Vector,
  x: Vector,
  ns: number,
  cw: string[],
  iw: Integers,
  rw: Reals,
  ...optional: OptionalInputs<E04nqOptional<User>>
): E04nqOutputs<User> {
  const check = new Arguments('e04nq');
  const given = optionalInputs(check, optional, ['ne', 'nname', 'user']);
  let user = given.user as User;
  const product: HessianProduct = (v, hv, nstate) => {
    const returned = callbackOutputs(check, 'qphx', qphx!(ncolh, v.slice(), nstate, user), ['hx']);
    const hx = elementsOf(check, 'hx', returned[0]);
    check.reals('hx', hx, ncolh);
    copyInto(hv, hx, ncolh);
    if (returned.length > 1) user = returned[1] as User;
  };
  const [values, nameList] = [elementsOf(check, 'acol', acol), typeof names === 'string' ? [names] : names];
  const [states, point] = [integerVector(check, 'hs', hs), realVector(check, 'x', x)];
  // Sized by x, which is checked against n + m before anything is written: a wild m must not allocate.
  const pi = new Float64Array(Math.max(0, Math.min(check.integer('m', m), point.length)));
  const rc = new Float64Array(Math.max(0, Math.min(check.integer('n', n) + m, point.length)));
  const call: Call = {
    ...letterStart(check, start),
    qphx,
    product,
    m,
    n,
    ne: given.ne ?? values.length,
    nname: given.nname ?? (nameList?.length || 1),
    lenc,
    ncolh,
    iobj,
    objadd,
    prob,
    acol: values,
    inda: elementsOf(check, 'inda', inda),
    loca: elementsOf(check, 'loca', loca),
    bl: elementsOf(check, 'bl', bl),
    bu: elementsOf(check, 'bu', bu),
    c: perhapsUnused(check, 'c', c),
    names: nameList,
    helast: perhapsUnused(check, 'helast', helast),
    hs: states,
    x: point,
    pi,
    rc,
    ns: ref(ns),
    ninf: ref(0),
    sinf: ref(0),
    obj: ref(0),
  };
  const state = onCopies(check, cw, iw, rw, (store) => solve(check, call, store));
  const figures = [call.ns.value, call.ninf.value, call.sinf.value, call.obj.value] as const;
  return outputs(OUTPUTS, [states, point, pi, rc, ...figures, user, ...state]);
}
