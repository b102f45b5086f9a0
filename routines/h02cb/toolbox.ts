import { Arguments } from '../../compat/arguments.js';
import { callToolbox } from '../../compat/exits.js';
import { moduleOptions } from '../../compat/save-arrays.js';
import { elementsOf, optionalInputs, outputs } from '../../compat/toolbox.js';
import type { Matrix, OptionalInputs, Outputs, Vector } from '../../compat/toolbox.js';
import { toolboxCall, toolboxHessian } from '../e04nf/marshal.js';
import { fromToolbox, type ToolboxMonit } from './monit.js';
import { OPTIONS } from './options.js';
import { solve } from './solve.js';

const OUTPUTS = ['istate', 'xs', 'obj', 'ax', 'clamda', 'ifail'] as const;
const OPTIONAL = ['n', 'nclin', 'lintvr', 'mdepth', 'lwrk'] as const;

/** Returns the Hessian times `x`. If `jthcol` is positive, `x` is that column of the identity. */
export type H02cbQphess<H = Matrix> = (n: number, jthcol: number, h: H, ldh: number, x: Float64Array) => [hx: Vector];

/** What {@link h02cb} returns. */
export type H02cbOutputs = Outputs<
  [istate: Int32Array, xs: Float64Array, obj: number, ax: Float64Array, clamda: Float64Array, ifail: number],
  typeof OUTPUTS
>;

/**
 * Solves a dense quadratic or linear program in which some variables must be integers. h02cd sets its options.
 *
 * @param a - In [nclin, n]: the coefficients of the general linear constraints; `[]` for none.
 * @param bl - In [n + nclin]: the lower bounds on x, then on A x.
 * @param bu - In [n + nclin]: the upper bounds. Requires bl ≤ bu.
 * @param cvec - In [n]: the linear term, for LP, QP2 and QP4.
 * @param h - In [n, n]: the upper triangle of H, or for QP3 and QP4 of its factor. With your own `qphess`, anything.
 * @param qphess - In: returns products with the Hessian. `'e54nfu'` or `null` takes them from `h`.
 * @param intvar - In [lintvr]: the integer variables, counted from 1, the most important first. An entry below 1 ends
 *   the list.
 * @param istate - In [n + nclin]: the first working set, for a warm start: 1 on the lower bound, 2 on the upper, else 0.
 * @param xs - In [n]: the starting point, which need not be feasible.
 * @param strtgy - In: which branch comes first: 0 down, 1 up, 2 towards the nearer integer, 3 at random.
 * @param monit - In: called after each node; it may set a cut-off or stop the search. `'h02cbu'` or `null` does nothing.
 * @param optional - In: `n`, `nclin` and `lintvr`, by default the sizes of `xs`, `a` and `intvar`; `mdepth`, the most
 *   branches in force at once, by default 3n/2 rounded up; and `lwrk`, which is only checked.
 * @returns The working set, x, the objective, A x and the multipliers, as h02cbf gives them; and the exit code.
 */
export function h02cb<H = Matrix>(
  a: Matrix,
  bl: Vector,
  bu: Vector,
  cvec: Vector,
  h: H,
  qphess: H02cbQphess<H> | string | null,
  intvar: Vector,
  istate: Vector,
  xs: Vector,
  strtgy: number,
  monit: ToolboxMonit | string | null,
  ...optional: OptionalInputs<{ n: number; nclin: number; lintvr: number; mdepth: number; lwrk: number }>
): H02cbOutputs {
  const check = new Arguments('h02cb');
  const { n, nclin, lintvr, mdepth, lwrk } = optionalInputs(check, optional, OPTIONAL);
  const call = toolboxCall(check, {
    a,
    bl,
    bu,
    cvec,
    hessian: () => toolboxHessian(check, qphess, h, []),
    istate,
    x: xs,
    xName: 'xs',
    n,
    nclin,
  });
  const listed = elementsOf(check, 'intvar', intvar);
  const tree = {
    intvar: listed,
    lintvr: check.integer('lintvr', lintvr ?? listed.length),
    mdepth: check.integer('mdepth', mdepth ?? Math.ceil(1.5 * call.n)),
    strtgy: check.integer('strtgy', strtgy),
    liwrk: Infinity,
    lwrk: lwrk === undefined ? Infinity : check.integer('lwrk', lwrk),
    monit: fromToolbox(check, monit),
  };
  const ifail = callToolbox(check, () => solve(call, tree, moduleOptions(OPTIONS), false));
  return outputs(OUTPUTS, [call.istate, call.x, call.obj.value, call.ax, call.clamda, ifail]);
}
