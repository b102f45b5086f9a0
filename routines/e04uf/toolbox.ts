import { Arguments, isArray } from '../../compat/arguments.js';
import { SUCCESS, callToolbox } from '../../compat/exits.js';
import { DENSE_SAVE, savedOptions } from '../../compat/save-arrays.js';
import { copySaveArrays, elementsOf, optionalInputs, outputs } from '../../compat/toolbox.js';
import type { Matrix, OptionalInputs, Outputs, Vector } from '../../compat/toolbox.js';
import type { Integers, Logicals, Reals } from '../../compat/types.js';
import { matricesOf, toolboxCall, type OptionalSizes } from './marshal.js';
import { keeperIn } from './saved.js';
import { solveStep } from './solve.js';

// prettier-ignore
const OUTPUTS = [
  'irevcm', 'iter', 'istate', 'c', 'cjac', 'clamda', 'objf', 'objgrd', 'r', 'x', 'needc', 'iwork', 'work', 'cwsav',
  'lwsav', 'iwsav', 'rwsav', 'ifail',
] as const;

/** What {@link e04uf} returns. */
export type E04ufOutputs = Outputs<
  [
    irevcm: number,
    iter: number,
    istate: Int32Array,
    c: Float64Array,
    cjac: number[][],
    clamda: Float64Array,
    objf: number,
    objgrd: Float64Array,
    r: number[][],
    x: Float64Array,
    needc: Int32Array,
    iwork: Int32Array,
    work: Float64Array,
    cwsav: string[],
    lwsav: Uint8Array,
    iwsav: Int32Array,
    rwsav: Float64Array,
    ifail: number,
  ],
  typeof OUTPUTS
>;

// prettier-ignore
type InputsAfterIrevcm = [
  a: Matrix, bl: Vector, bu: Vector, iter: number, istate: Vector, c: Vector, cjac: Matrix, clamda: Vector,
  objf: number, objgrd: Vector, r: Matrix, x: Vector, iwork: Vector, work: Vector, cwsav: string[], lwsav: Logicals,
  iwsav: Integers, rwsav: Reals, ...optional: OptionalInputs<OptionalSizes>,
];

/** Where `rwsav` falls among the inputs after `irevcm`, if `nclin` is the first of them. */
const OLDER_RWSAV = 18;

function step(irevcm: number, inputs: InputsAfterIrevcm, nclin?: number): E04ufOutputs {
  const check = new Arguments('e04uf');
  const [a, bl, bu, iter, istate, c, cjac, clamda, objf, objgrd, r, x, iwork, work, cwsav, ...rest] = inputs;
  const [lwsav, iwsav, rwsav, ...optional] = rest;
  const given = { nclin, ...optionalInputs(check, optional, ['n', 'nclin', 'ncnln']) };
  const shared = toolboxCall(check, { a, bl, bu, istate, cjac, clamda, r, x }, given);
  const reals = (name: string, value: Vector): Float64Array => new Float64Array(elementsOf(check, name, value));
  const [integerWork, realWork] = [new Int32Array(elementsOf(check, 'iwork', iwork)), reals('work', work)];
  const call = {
    ...shared,
    irevcm: { value: check.integer('irevcm', irevcm) },
    iter: { value: iter },
    objf: { value: objf },
    c: shared.ncnln > 0 ? reals('c', c) : shared.c,
    objgrd: reals('objgrd', objgrd),
    needc: new Int32Array(shared.c.length),
    workspace: { iwork: integerWork, liwork: integerWork.length, work: realWork, lwork: realWork.length },
  };
  check.array('cwsav', cwsav, 5);
  const save = copySaveArrays(check, lwsav, iwsav, rwsav);
  const store = savedOptions(check, DENSE_SAVE, ...save);
  const ifail = callToolbox(check, () => solveStep(call, store, keeperIn(store)) ?? SUCCESS);
  const rows = matricesOf(call);
  // prettier-ignore
  return outputs(OUTPUTS, [
    call.irevcm.value, call.iter.value, call.istate, call.c, rows.cjac, call.clamda, call.objf.value, call.objgrd,
    rows.r, call.x, call.needc, integerWork, realWork, Array.from(cwsav), ...save, ifail,
  ]);
}

/**
 * Minimizes a smooth function subject to bounds, linear and nonlinear constraints, by reverse communication. Pass each
 * output back in, with what `irevcm` asks for, until `irevcm` is 0.
 *
 * @param irevcm - In: 0 to start, then as it was returned; or negative to stop. {@link e04uff} lists the requests.
 * @param a - In [nclin, n]: the linear constraints, one to a row; `[]` for none.
 * @param bl - In [n + nclin + ncnln]: lower bounds on x, then on the linear and the nonlinear constraints.
 * @param bu - In [n + nclin + ncnln]: the upper bounds. Requires bl ≤ bu.
 * @param iter - In: as it was returned.
 * @param istate - In [n + nclin + ncnln]: the working set, for a Warm Start.
 * @param c - In [ncnln]: the nonlinear constraints, when asked for.
 * @param cjac - In [ncnln, n]: their Jacobian, when asked for.
 * @param clamda - In [n + nclin + ncnln]: the multipliers, for a Warm Start.
 * @param objf - In: F, when asked for.
 * @param objgrd - In [n]: its gradient, when asked for.
 * @param r - In [n, n]: the upper triangular factor of the Hessian, for a Warm Start.
 * @param x - In [n]: the starting point, then as it was returned.
 * @param iwork - Workspace [liwork]: as long as for {@link e04uff}.
 * @param work - Workspace [lwork]: as long as for {@link e04uff}.
 * @param cwsav - In [5]: the character save array.
 * @param lwsav - In [120]: the logical save array, from e04wb or the option setter.
 * @param iwsav - In [610]: the integer save array.
 * @param rwsav - In [475]: the real save array.
 * @param optional - In: `n`, by default the length of `x`; `nclin`, the rows of `a`; `ncnln`, the rest of the length of
 *   `bl`.
 * @returns The arguments that {@link e04ufa} changes. `ifail` is 0 at a request.
 */
export function e04uf(
  irevcm: number,
  a: Matrix,
  bl: Vector,
  bu: Vector,
  iter: number,
  istate: Vector,
  c: Vector,
  cjac: Matrix,
  clamda: Vector,
  objf: number,
  objgrd: Vector,
  r: Matrix,
  x: Vector,
  iwork: Vector,
  work: Vector,
  cwsav: string[],
  lwsav: Logicals,
  iwsav: Integers,
  rwsav: Reals,
  ...optional: OptionalInputs<OptionalSizes>
): E04ufOutputs;
/**
 * The form from before Mark 24.
 *
 * @param irevcm - In: as above.
 * @param nclin - In: the number of linear constraints. Requires nclin ≥ 0.
 * @param inputs - In: the inputs above, from `a` on.
 * @returns The same outputs.
 */
export function e04uf(irevcm: number, nclin: number, ...inputs: InputsAfterIrevcm): E04ufOutputs;
export function e04uf(irevcm: number, ...inputs: unknown[]): E04ufOutputs {
  // A number may also be a 1 by 1 matrix, so the place of the last array decides.
  const [first, ...others] = inputs;
  if (typeof first === 'number' && isArray(inputs[OLDER_RWSAV]))
    return step(irevcm, others as InputsAfterIrevcm, first);
  return step(irevcm, inputs as InputsAfterIrevcm);
}
