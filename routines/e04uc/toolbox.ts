import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { DENSE_SAVE, savedOptions } from '../../compat/save-arrays.js';
import { copySaveArrays, optionalInputs, outputs } from '../../compat/toolbox.js';
import type { Matrix, OptionalInputs, Outputs, Vector } from '../../compat/toolbox.js';
import type { Integers, Logicals, Reals } from '../../compat/types.js';
import { matricesOf, toolboxCall, type OptionalSizes } from '../e04uf/marshal.js';
import { toolboxFunctions, type E04ucObjfun, type ToolboxConfun } from './callbacks.js';
import { solve } from './solve.js';

// prettier-ignore
const OUTPUTS = [
  'iter', 'istate', 'c', 'cjac', 'clamda', 'objf', 'objgrd', 'r', 'x', 'user', 'lwsav', 'iwsav', 'rwsav', 'ifail',
] as const;

/** What {@link e04uc} returns. */
export type E04ucOutputs<User = unknown> = Outputs<
  [
    iter: number,
    istate: Int32Array,
    c: Float64Array,
    cjac: number[][],
    clamda: Float64Array,
    objf: number,
    objgrd: Float64Array,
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
 * Minimizes a smooth function subject to bounds, linear and nonlinear constraints.
 *
 * @param a - In [nclin, n]: the linear constraints, one to a row; `[]` for none.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param confun - In: returns the nonlinear constraints and their Jacobian; `'e04udm'` if there are none.
 * @param objfun - In: returns F when its `mode` is 0, the gradient when it is 1, and both when it is 2.
 * @param istate - In [n + nclin + ncnln]: the working set, for a Warm Start.
 * @param cjac - In [ncnln, n]: any constant elements of the Jacobian of the constraints.
 * @param clamda - In [n + nclin + ncnln]: the multipliers, for a Warm Start.
 * @param r - In [n, n]: the upper triangular factor of the Hessian, for a Warm Start.
 * @param x - In [n]: the starting point.
 * @param lwsav - In [120]: the logical save array, from e04wb or the option setter.
 * @param iwsav - In [610]: the integer save array.
 * @param rwsav - In [475]: the real save array.
 * @param optional - In: `n`, by default the length of `x`; `nclin`, the rows of `a`; `ncnln`, the rest of the length of
 *   `bl`; and `user`, which is passed through the callbacks.
 * @returns The outputs of {@link e04ucf}, then `user`, the save arrays and the exit code.
 */
export function e04uc<User = unknown>(
  a: Matrix,
  bl: Vector,
  bu: Vector,
  confun: ToolboxConfun<User> | string | null,
  objfun: E04ucObjfun<User>,
  istate: Vector,
  cjac: Matrix,
  clamda: Vector,
  r: Matrix,
  x: Vector,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ...optional: OptionalInputs<OptionalSizes & { user: User }>
): E04ucOutputs<User> {
  const check = new Arguments('e04uc');
  const given = optionalInputs(check, optional, ['n', 'nclin', 'ncnln', 'user']);
  const shared = toolboxCall(check, { a, bl, bu, istate, cjac, clamda, r, x }, given);
  const call = { ...shared, objgrd: new Float64Array(shared.x.length) };
  const save = copySaveArrays(check, lwsav, iwsav, rwsav);
  const store = savedOptions(check, DENSE_SAVE, ...save);
  const user = { value: given.user as User };
  const ifail = callToolbox(check, () => solve(call, store, toolboxFunctions(call, confun, objfun, user)));
  const rows = matricesOf(call);
  // prettier-ignore
  return outputs(OUTPUTS, [
    call.iter.value, call.istate, call.c, rows.cjac, call.clamda, call.objf.value, call.objgrd, rows.r, call.x,
    user.value, ...save, ifail,
  ]);
}
