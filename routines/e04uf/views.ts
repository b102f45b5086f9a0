// The engine's run, laid over the arguments of e04uf. Typed arrays are used where they lie; plain ones are copied in
// and out.
import { asIntegers, asReals, copyInto } from '../../compat/arrays.js';
import type { Box, Integers, Reals } from '../../compat/types.js';
import { memoryNeeded, openRun, type Run } from '../../src/dense-sqp/state.js';
import { span, type Call, type Workspace } from './call.js';
import { observerFor } from './report.js';
import type { Suspended } from './saved.js';
import { answerOf, problemOf, settingsOf } from './translate.js';

export interface ReverseCall extends Call {
  readonly irevcm: Box<number>;
  readonly objgrd: Reals;
  readonly needc: Integers;
  readonly workspace: Workspace;
}

export interface Views {
  readonly call: ReverseCall;
  readonly run: Run;
  /** The parts of `work` and `iwork` that are in use. */
  readonly reals: Float64Array;
  readonly integers: Int32Array;
  /** Each array that had to be copied, with its copy. */
  readonly copies: readonly (readonly [Reals | Integers, Float64Array | Int32Array])[];
}

function open(call: ReverseCall, { options, scalars, search }: Suspended): Views {
  const { n, ncnln, ldr, workspace } = call;
  const problem = problemOf(call);
  const lengths = memoryNeeded(problem);
  const [reals, integers] = [asReals(workspace.work, lengths.reals), asIntegers(workspace.iwork, lengths.integers)];
  const memory = { scalars, search, reals, integers, factor: asReals(call.r, span(n, ldr, n)), factorStride: ldr };
  const exchange = {
    x: asReals(call.x, n),
    needed: ncnln > 0 ? asIntegers(call.needc, ncnln) : new Int32Array(0),
    objective: answerOf([0], call.objgrd, 1, 1, n),
    constraints: answerOf(call.c, call.cjac, ncnln, call.ldcj, n),
  };
  const run: Run = openRun(
    problem,
    settingsOf(options),
    exchange,
    memory,
    observerFor(options, () => run),
  );
  const pairs = [
    [workspace.work, reals],
    [workspace.iwork, integers],
    [call.r, memory.factor],
    [call.x, exchange.x],
    [call.needc, exchange.needed],
    [call.objgrd, exchange.objective.jacobian],
    [call.c, exchange.constraints.values],
    [call.cjac, exchange.constraints.jacobian],
  ] as const;
  const copies = pairs.filter(([array, used]) => used.length > 0 && !(array instanceof used.constructor));
  return { call, run, reals, integers, copies };
}

function hasSameArrays(one: ReverseCall, other: ReverseCall): boolean {
  // prettier-ignore
  return (
    one.workspace.work === other.workspace.work && one.workspace.iwork === other.workspace.iwork &&
    one.a === other.a && one.c === other.c && one.cjac === other.cjac && one.objgrd === other.objgrd &&
    one.r === other.r && one.x === other.x && one.needc === other.needc &&
    one.lda === other.lda && one.ldcj === other.ldcj && one.ldr === other.ldr
  );
}

export function viewsFor(call: ReverseCall, solve: Suspended): Views {
  const { views } = solve;
  return views?.copies.length === 0 && hasSameArrays(views.call, call) ? views : (solve.views = open(call, solve));
}

export function writeBack({ copies }: Views): void {
  for (const [array, copy] of copies) copyInto(array, copy);
}
