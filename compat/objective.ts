// The callback `objfun` of e04dg and e04xa in its two dialects, and one form of it for the solvers to call.
import { Stop } from '../src/stop.js';
import type { Arguments } from './arguments.js';
import { copyInto, nameNonFinite } from './arrays.js';
import { callbackOutputs, elementsOf, type Vector } from './toolbox.js';
import type { Box } from './types.js';

/**
 * Sets `objf`, and `objgrd` where `mode` asks for it. Setting `mode` below 0 stops the routine with that `ifail`.
 * `nstate` is 1 in the first call and then 0.
 */
export type Objfun<IUser = unknown, RUser = unknown> = (
  mode: Box<number>,
  n: number,
  x: Float64Array,
  objf: Box<number>,
  objgrd: Float64Array,
  nstate: number,
  iuser: IUser,
  ruser: RUser,
) => void;

/** The Toolbox form of {@link Objfun}. Where `user` is left out of what it returns, `user` stays as it was. */
export type ToolboxObjfun<User = unknown> = (
  mode: number,
  n: number,
  x: Float64Array,
  nstate: number,
  user: User,
) => [mode: number, objf: number, objgrd?: Vector, user?: User];

/** Returns F(x), and writes the gradient if given an array for it. Throws `Stop` if the user's function asks to. */
export type Evaluate = (mode: number, x: Float64Array, gradient?: Float64Array) => number;

/** What is not finite in an answer of `objfun`, for a message, or undefined if all is. */
export function nameNonFiniteAnswer(objf: number, objgrd: Float64Array): string | undefined {
  return Number.isFinite(objf) ? nameNonFinite('objgrd', objgrd) : `objf = ${objf}.`;
}

/** The user's function gets arrays of its own, so it can harm neither the solver's state nor its kernel memory. */
export function fortranObjective<IUser, RUser>(
  check: Arguments,
  objfun: Objfun<IUser, RUser>,
  iuser: IUser,
  ruser: RUser,
): Evaluate {
  check.callback('objfun', objfun);
  const [modeBox, objf] = [{ value: 0 }, { value: NaN }];
  let arrays: { x: Float64Array; objgrd: Float64Array } | undefined;
  return (mode, x, gradient) => {
    const nstate = arrays ? 0 : 1;
    arrays ??= { x: new Float64Array(x.length), objgrd: new Float64Array(x.length) };
    arrays.x.set(x);
    modeBox.value = mode;
    objf.value = NaN;
    objfun(modeBox, x.length, arrays.x, objf, arrays.objgrd, nstate, iuser, ruser);
    if (check.integer('the mode of objfun', modeBox.value) < 0) throw new Stop(modeBox.value);
    gradient?.set(arrays.objgrd);
    return check.real('the objf of objfun', objf.value);
  };
}

const VALUE_OUTPUTS = ['mode', 'objf'];

/** `user` is passed from call to call in its box. Each call gets a new x, which it may keep or change. */
export function toolboxObjective<User>(check: Arguments, objfun: ToolboxObjfun<User>, user: Box<User>): Evaluate {
  check.callback('objfun', objfun);
  let nstate = 1;
  return (mode, x, gradient) => {
    const n = x.length;
    const returned = callbackOutputs(check, 'objfun', objfun(mode, n, x.slice(), nstate, user.value), VALUE_OUTPUTS);
    nstate = 0;
    if (returned.length > 3) user.value = returned[3] as User;
    if (check.integer('the mode of objfun', returned[0]) < 0) throw new Stop(returned[0] as number);
    if (gradient) {
      const objgrd = elementsOf(check, 'the objgrd of objfun', returned[2]);
      check.reals('the objgrd of objfun', objgrd, n);
      copyInto(gradient, objgrd, n);
    }
    return check.real('the objf of objfun', returned[1]);
  };
}
