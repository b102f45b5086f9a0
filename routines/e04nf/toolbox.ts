import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { DENSE_SAVE, savedOptions } from '../../compat/save-arrays.js';
import { copySaveArrays, optionalInputs, outputs } from '../../compat/toolbox.js';
import type { Matrix, OptionalInputs, Outputs, Vector } from '../../compat/toolbox.js';
import type { Integers, Logicals, Reals } from '../../compat/types.js';
import { toolboxCall, toolboxHessian } from './marshal.js';
import { solve } from './solve.js';

const OUTPUTS = ['istate', 'x', 'iter', 'obj', 'ax', 'clamda', 'user', 'lwsav', 'iwsav', 'rwsav', 'ifail'] as const;

/** Returns the Hessian times `x`. If `jthcol` is positive, `x` is that column of the identity. */
export type E04nfQphess<H = Matrix, User = unknown> = (
  n: number,
  jthcol: number,
  h: H,
  ldh: number,
  x: Float64Array,
  user: User,
  iwsav: Int32Array,
) => [hx: Vector, user?: User, iwsav?: Integers];

/** What {@link e04nf} returns. */
export type E04nfOutputs<User = unknown> = Outputs<
  [
    istate: Int32Array,
    x: Float64Array,
    iter: number,
    obj: number,
    ax: Float64Array,
    clamda: Float64Array,
    user: User,
    lwsav: Uint8Array,
    iwsav: Int32Array,
    rwsav: Float64Array,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/**
 * Finds a local minimizer of a dense quadratic or linear program, or a feasible point.
 *
 * @param a - In [nclin, n]: the coefficients of the general linear constraints; `[]` for none.
 * @param bl - In [n + nclin]: the lower bounds on x, then on A x.
 * @param bu - In [n + nclin]: the upper bounds. Requires bl ≤ bu.
 * @param cvec - In [n]: the linear term, for LP, QP2 and QP4.
 * @param h - In [n, n]: the upper triangle of H, or for QP3 and QP4 of its factor. With your own `qphess`, anything.
 * @param qphess - In: returns products with the Hessian. `'e54nfu'` or `null` takes them from `h`.
 * @param istate - In [n + nclin]: the first working set, for a warm start: 1 on the lower bound, 2 on the upper, else 0.
 * @param x - In [n]: the starting point, which need not be feasible.
 * @param lwsav - In [120]: the logical save array, from e04wb or e04nh.
 * @param iwsav - In [610]: the integer save array.
 * @param rwsav - In [475]: the real save array.
 * @param optional - In: `n`, by default the length of `x`; `nclin`, by default the rows of `a`; and `user`, which is
 *   passed through `qphess`.
 * @returns The working set, x, the iterations, the objective, A x and the multipliers, as e04nff gives them; `user`; the
 *   save arrays; and the exit code.
 */
export function e04nf<H = Matrix, User = unknown>(
  a: Matrix,
  bl: Vector,
  bu: Vector,
  cvec: Vector,
  h: H,
  qphess: E04nfQphess<H, User> | string | null,
  istate: Vector,
  x: Vector,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ...optional: OptionalInputs<{ n: number; nclin: number; user: User }>
): E04nfOutputs<User> {
  const check = new Arguments('e04nf');
  const { n, nclin, user } = optionalInputs(check, optional, ['n', 'nclin', 'user']);
  const save = copySaveArrays(check, lwsav, iwsav, rwsav);
  const store = savedOptions(check, DENSE_SAVE, ...save);
  const passed: [User, Int32Array] = [user as User, save[1]];
  const call = toolboxCall(check, {
    a,
    bl,
    bu,
    cvec,
    hessian: () => toolboxHessian(check, qphess, h, passed),
    istate,
    x,
    xName: 'x',
    n,
    nclin,
  });
  const iter = { value: 0 };
  const ifail = callToolbox(check, () => solve({ ...call, iter, liwork: Infinity, lwork: Infinity }, store, false));
  return outputs(OUTPUTS, [
    call.istate,
    call.x,
    iter.value,
    call.obj.value,
    call.ax,
    call.clamda,
    passed[0],
    ...save,
    ifail,
  ]);
}
