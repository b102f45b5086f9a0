import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { toolboxObjective, type ToolboxObjfun } from '../../compat/objective.js';
import {
  matrixRows,
  optionalInputs,
  outputs,
  realVector,
  type OptionalInputs,
  type Outputs,
  type Vector,
} from '../../compat/toolbox.js';
import { argumentFault, columnsOf, emptyEstimates, finalMode, solve } from './solve.js';

const OUTPUTS = ['mode', 'hforw', 'objf', 'objgrd', 'hcntrl', 'h', 'iwarn', 'user', 'info', 'ifail'] as const;

/** What {@link e04xa} returns. */
export type E04xaOutputs<User = unknown> = Outputs<
  [
    mode: number,
    hforw: Float64Array,
    objf: number,
    objgrd: Float64Array,
    hcntrl: Float64Array,
    h: number[][],
    iwarn: number,
    user: User,
    info: Int32Array,
    ifail: number,
  ],
  typeof OUTPUTS
>;

/**
 * Estimates a gradient, a Hessian or both by differences, and finds the best interval for each variable.
 *
 * @param msglvl - In: 0 prints nothing; 1 prints a line for each variable, and any warning.
 * @param epsrf - In: the relative error in 1 + |F|. Zero or less asks for the default, ε^0.9.
 * @param x - In [n]: the point.
 * @param mode - In: 0 for the gradient and the diagonal of the Hessian; 1 for the Hessian, from gradients; 2 for the gradient and
 *   the Hessian, from values.
 * @param objfun - In: returns F, and the gradient too when `mode` is 1.
 * @param hforw - In [n]: the first trial intervals, where positive.
 * @param optional - In: `n`, by default the length of `x` and `hforw`; and `user`, which is passed through `objfun`.
 * @returns The outputs of {@link e04xaf}, and `user`. For mode 0, `h` has n rows of one element.
 */
export function e04xa<User = unknown>(
  msglvl: number,
  epsrf: number,
  x: Vector,
  mode: number,
  objfun: ToolboxObjfun<User>,
  hforw: Vector,
  ...optional: OptionalInputs<{ n: number; user: User }>
): E04xaOutputs<User> {
  const check = new Arguments('e04xa');
  check.integer('msglvl', msglvl);
  check.real('epsrf', epsrf);
  check.integer('mode', mode);
  const [point, trials] = [realVector(check, 'x', x), realVector(check, 'hforw', hforw)];
  const given = optionalInputs(check, optional, ['n', 'user']);
  const n = check.integer('n', given.n ?? point.length);
  check.array('x', point, given.n ?? trials.length);
  check.array('hforw', trials, n);
  const user = { value: given.user as User };
  const evaluate = toolboxObjective(check, objfun, user);
  let [out, columns, modeOut] = [emptyEstimates(trials, 0), 0, mode];
  const ifail = callToolbox(check, () => {
    const fault = argumentFault(n, mode, n);
    if (fault) return fault;
    columns = columnsOf(mode, n);
    out = emptyEstimates(trials.slice(0, n), columns);
    const result = solve({ msglvl, epsrf, mode, x: point.slice(0, n), evaluate }, out);
    modeOut = finalMode(mode, result);
    return result;
  });
  const h = columns > 0 ? matrixRows(out.h, n, columns) : [];
  return outputs(OUTPUTS, [
    modeOut,
    out.hforw,
    out.objf,
    out.objgrd,
    out.hcntrl,
    h,
    out.iwarn,
    user.value,
    out.info,
    ifail,
  ]);
}
