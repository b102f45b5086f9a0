// The Toolbox's callbacks, and the Fortran ones that stand for them.
import type { Arguments } from '../../compat/arguments.js';
import { copyInto } from '../../compat/arrays.js';
import { callbackOutputs, elementsOf, type Vector } from '../../compat/toolbox.js';
import type { Box } from '../../compat/types.js';
import { e04ugm, e04ugn, type E04ugConfun, type E04ugObjfun } from './callbacks.js';

/** As {@link E04ugConfun}, returning its outputs. Elements of `fjac` that are not known go back as they came. */
export type E04ugToolboxConfun<User = unknown> = (
  mode: number,
  ncnln: number,
  njnln: number,
  nnzjac: number,
  x: Float64Array,
  fjac: Float64Array,
  nstate: number,
  user: User,
) => readonly [mode: number, f: Vector, fjac: Vector, user?: User];

/** As {@link E04ugObjfun}, returning its outputs. Elements of `objgrd` that are not known go back as they came. */
export type E04ugToolboxObjfun<User = unknown> = (
  mode: number,
  nonln: number,
  x: Float64Array,
  objgrd: Float64Array,
  nstate: number,
  user: User,
) => readonly [mode: number, objf: number, objgrd: Vector, user?: User];

/** Whether a callback is given as a dummy: the function, its short or long name, or null. */
export function isDummy(callback: unknown, name: string, role: 'confun' | 'objfun'): boolean {
  if (typeof callback !== 'string') return callback === null || callback === e04ugm || callback === e04ugn;
  return [name, `nag_opt_nlp1_sparse_dummy_${role}`].includes(callback.trim().toLowerCase());
}

/** Takes the mode and `user` from a callback's outputs, and the values and derivatives that were asked of it. */
function receiver<User>(
  check: Arguments,
  callback: string,
  names: readonly [mode: string, values: string, derivatives: string],
): (
  returned: unknown,
  call: [Box<number>, number, Box<User>],
  values: Float64Array,
  derivatives: Float64Array,
) => void {
  const take = (name: string, output: unknown, target: Float64Array): void => {
    const elements = elementsOf(check, `${name} from ${callback}`, output);
    check.array(`${name} from ${callback}`, elements, target.length);
    copyInto(target, elements, target.length);
  };
  return (returned, [mode, nstate, user], values, derivatives) => {
    const results = callbackOutputs(check, callback, returned, names);
    const asked = mode.value;
    mode.value = check.integer(`mode from ${callback}`, results[0]);
    if (results.length > names.length) user.value = results[names.length] as User;
    if (mode.value < 0 || nstate >= 2) return;
    if (asked !== 1) take(names[1], results[1], values);
    if (asked !== 0) take(names[2], results[2], derivatives);
  };
}

/** A callback that the problem has no use for may be anything. Each call gets its own copies, as in MATLAB. */
export function fortranConfun<User>(
  check: Arguments,
  given: unknown,
  needed: number,
): E04ugConfun<undefined, Box<User>> {
  if (needed > 0) check.callback('confun', given);
  const [confun, receive] = [given as E04ugToolboxConfun<User>, receiver<User>(check, 'confun', ['mode', 'f', 'fjac'])];
  return (mode, ncnln, njnln, nnzjac, x, f, fjac, nstate, _, user) => {
    const returned = confun(mode.value, ncnln, njnln, nnzjac, x.slice(), fjac.slice(), nstate, user.value);
    receive(returned, [mode, nstate, user], f, fjac);
  };
}

export function fortranObjfun<User>(
  check: Arguments,
  given: unknown,
  needed: number,
): E04ugObjfun<undefined, Box<User>> {
  if (needed > 0) check.callback('objfun', given);
  const [objfun, receive] = [
    given as E04ugToolboxObjfun<User>,
    receiver<User>(check, 'objfun', ['mode', 'objf', 'objgrd']),
  ];
  const value = new Float64Array(1);
  return (mode, nonln, x, objf, objgrd, nstate, _, user) => {
    receive(
      objfun(mode.value, nonln, x.slice(), objgrd.slice(), nstate, user.value),
      [mode, nstate, user],
      value,
      objgrd,
    );
    objf.value = value[0];
  };
}
