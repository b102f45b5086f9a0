import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { toolboxObjective, type ToolboxObjfun } from '../../compat/objective.js';
import { DENSE_SAVE, savedOptions } from '../../compat/save-arrays.js';
import {
  copySaveArrays,
  optionalInputs,
  outputs,
  realVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import type { Integers, Logicals, Reals } from '../../compat/types.js';
import { argumentFault, solve, startingPoint } from './solve.js';

const OUTPUTS = ['iter', 'objf', 'objgrd', 'x', 'user', 'lwsav', 'iwsav', 'rwsav', 'ifail'] as const;

/** What {@link e04dg} returns. */
export type E04dgOutputs<User = unknown> = Outputs<
  [
    iter: number,
    objf: number,
    objgrd: Float64Array,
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
 * Minimizes a smooth function of n variables, with no constraints.
 *
 * @param objfun - In: returns F when its `mode` is 0, and the gradient too when it is 2.
 * @param x - In [n]: the starting point.
 * @param lwsav - In [120]: the logical save array, from e04wb or e04dk.
 * @param iwsav - In [610]: the integer save array.
 * @param rwsav - In [475]: the real save array.
 * @param optional - In: `n`, by default the length of `x`; and `user`, which is passed through `objfun`.
 * @returns The iterations taken; F, its gradient and x at the last iterate; `user`; the save arrays; and the exit code.
 */
export function e04dg<User = unknown>(
  objfun: ToolboxObjfun<User>,
  x: Vector,
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ...optional: OptionalInputs<{ n: number; user: User }>
): E04dgOutputs<User> {
  const check = new Arguments('e04dg');
  const start = realVector(check, 'x', x);
  const { n = start.length, user } = optionalInputs(check, optional, ['n', 'user']);
  check.array('x', start, check.integer('n', n));
  const save = copySaveArrays(check, lwsav, iwsav, rwsav);
  const store = savedOptions(check, DENSE_SAVE, ...save);
  const passed = { value: user as User };
  const evaluate = toolboxObjective(check, objfun, passed);
  const point = startingPoint(n > 0 && n < start.length ? start.slice(0, n) : start);
  const ifail = callToolbox(check, () => argumentFault(n, store) ?? solve(evaluate, point, store, false));
  return outputs(OUTPUTS, [point.iterations, point.value, point.gradient, point.x, passed.value, ...save, ifail]);
}
