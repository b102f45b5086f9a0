import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { DENSE_SAVE, savedOptions } from '../../compat/save-arrays.js';
import { copySaveArrays, matrixRows, optionalInputs, outputs, realVector } from '../../compat/toolbox.js';
import type { Matrix, OptionalInputs, Outputs, Vector } from '../../compat/toolbox.js';
import type { Integers, Logicals, Reals } from '../../compat/types.js';
import type { ToolboxConfun } from '../e04uc/callbacks.js';
import { matricesOf, matrixInput, toolboxCall, type OptionalSizes } from '../e04uf/marshal.js';
import { toolboxFunctions, type E04usObjfun } from './callbacks.js';
import { solve } from './solve.js';

// prettier-ignore
const OUTPUTS = [
  'iter', 'istate', 'c', 'cjac', 'f', 'fjac', 'clamda', 'objf', 'r', 'x', 'user', 'lwsav', 'iwsav', 'rwsav', 'ifail',
] as const;

/** What {@link e04us} returns. */
export type E04usOutputs<User = unknown> = Outputs<
  [
    iter: number,
    istate: Int32Array,
    c: Float64Array,
    cjac: number[][],
    f: Float64Array,
    fjac: number[][],
    clamda: Float64Array,
    objf: number,
    r: number[][],
    x: Float64Array,
    user: User,
    lwsav: Uint8Array,
    iwsav: Int32Array,
    rwsav: Float64Array,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/**
 * Minimizes half the sum of squares of y - f(x), subject to bounds, linear and nonlinear constraints.
 *
 * @param a - In [nclin, n]: the linear constraints, one to a row; `[]` for none.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param y - In [m]: the observations that the subfunctions are to match.
 * @param confun - In: returns the nonlinear constraints and their Jacobian; `'e04udm'` if there are none.
 * @param objfun - In: returns f when its `mode` is 0, the Jacobian when it is 1, and both when it is 2.
 * @param istate - In [n + nclin + ncnln]: the working set, for a Warm Start.
 * @param cjac - In [ncnln, n]: any constant elements of the Jacobian of the constraints.
 * @param fjac - In [m, n]: any constant elements of the Jacobian of f.
 * @param clamda - In [n + nclin + ncnln]: the multipliers, for a Warm Start.
 * @param r - In [n, n]: the upper triangular factor of the Hessian, for a Warm Start.
 * @param x - In [n]: the starting point.
 * @param lwsav - In [120]: the logical save array, from e04wb or the option setter.
 * @param iwsav - In [610]: the integer save array.
 * @param rwsav - In [475]: the real save array.
 * @param optional - In: `m`, by default the length of `y`; `n`, the length of `x`; `nclin`, the rows of `a`; `ncnln`,
 *   the rest of the length of `bl`; and `user`, which is passed through the callbacks.
 * @returns The outputs of {@link e04usf}, then `user`, the save arrays and the exit code.
 */
export function e04us<User = unknown>(
  a: Matrix,
  bl: Vector,
  bu: Vector,
  y: Vector,
  confun: ToolboxConfun<User> | string | null,
  objfun: E04usObjfun<User>,
  istate: Vector,
  cjac: Matrix,
  fjac: Matrix,
  clamda: Vector,
  r: Matrix,
  x: Vector,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ...optional: OptionalInputs<OptionalSizes & { m: number; user: User }>
): E04usOutputs<User> {
  const check = new Arguments('e04us');
  const given = optionalInputs(check, optional, ['m', 'n', 'nclin', 'ncnln', 'user']);
  const shared = toolboxCall(check, { a, bl, bu, istate, cjac, clamda, r, x }, given);
  const observations = realVector(check, 'y', y);
  const m = check.integer('m', given.m ?? observations.length);
  check.array('y', observations, m);
  const rowCount = Math.max(0, m);
  const jacobian = matrixInput(check, 'fjac', fjac, rowCount, shared.n);
  const call = { ...shared, m, ldfj: m, y: observations, f: new Float64Array(rowCount), fjac: jacobian };
  const save = copySaveArrays(check, lwsav, iwsav, rwsav);
  const store = savedOptions(check, DENSE_SAVE, ...save);
  const user = { value: given.user as User };
  const ifail = callToolbox(check, () => solve(call, store, toolboxFunctions(call, confun, objfun, user)));
  const rows = matricesOf(call);
  // prettier-ignore
  return outputs(OUTPUTS, [
    call.iter.value, call.istate, call.c, rows.cjac, call.f, matrixRows(call.fjac, m, call.n), call.clamda,
    call.objf.value, rows.r, call.x, user.value, ...save, ifail,
  ]);
}
