// The user's functions of e04uc in both dialects. e04us has the same `confun`.
import type { Arguments } from '../../compat/arguments.js';
import type { Objfun } from '../../compat/objective.js';
import { callbackOutputs, elementsOf, matrixRows, type Matrix, type Vector } from '../../compat/toolbox.js';
import type { Box } from '../../compat/types.js';
import type { Answer } from '../../src/dense-sqp/types.js';
import type { Call } from '../e04uf/call.js';
import { matrixInput } from '../e04uf/marshal.js';
import type { Functions, Respond } from './drive.js';

/**
 * For each i with `needc[i]` positive, sets `c[i]` when `mode` is 0, row i of `cjac` when it is 1, and both when it is
 * 2. Setting `mode` below 0 stops the routine with that `ifail`. `nstate` is 1 in the first call and then 0.
 */
export type Confun<IUser = unknown, RUser = unknown> = (
  mode: Box<number>,
  ncnln: number,
  n: number,
  ldcj: number,
  needc: Int32Array,
  x: Float64Array,
  c: Float64Array,
  cjac: Float64Array,
  nstate: number,
  iuser: IUser,
  ruser: RUser,
) => void;

/** The Toolbox form of {@link Confun}. To leave elements of `cjac` unset, return them as they were given. */
export type ToolboxConfun<User = unknown> = (
  mode: number,
  ncnln: number,
  n: number,
  ldcj: number,
  needc: Int32Array,
  x: Float64Array,
  cjac: number[][],
  nstate: number,
  user: User,
) => [mode: number, c: Vector, cjac?: Matrix, user?: User];

/** The Toolbox objective of e04uc. To leave elements of `objgrd` unset, return them as they were given. */
export type E04ucObjfun<User = unknown> = (
  mode: number,
  n: number,
  x: Float64Array,
  objgrd: Float64Array,
  nstate: number,
  user: User,
) => [mode: number, objf: number, objgrd?: Vector, user?: User];

/** The values of `mode` that ask for only one thing. */
export const VALUES_ONLY = 0;
export const DERIVATIVES_ONLY = 1;

/** The `confun` of a problem with no nonlinear constraints. It is never called. */
export function e04udm(): void {}

/** A bad `n` has a documented exit, and spoils the Toolbox's default for `ncnln`. */
function checkConfun({ check, n, ncnln }: Call, confun: unknown): void {
  if (n <= 0 || ncnln <= 0) return;
  if (confun === e04udm) throw new TypeError(`${check.routine}: confun is the dummy e04udm, but ncnln = ${ncnln}`);
  check.callback('confun', confun);
}

export function fortranConstraints<IUser, RUser>(
  call: Call,
  confun: Confun<IUser, RUser> | null,
  iuser: IUser,
  ruser: RUser,
): Respond {
  const { n, ncnln, ldcj } = call;
  const box = { value: 0 };
  checkConfun(call, confun);
  return (mode, nstate, { exchange: { x, needed, constraints } }) => {
    box.value = mode;
    confun?.(box, ncnln, n, ldcj, needed, x, constraints.values, constraints.jacobian, nstate, iuser, ruser);
    return box.value;
  };
}

export function fortranFunctions<IUser, RUser>(
  call: Call,
  confun: Confun<IUser, RUser> | null,
  objfun: Objfun<IUser, RUser>,
  iuser: IUser,
  ruser: RUser,
): Functions {
  const { check, n } = call;
  const [box, objf] = [{ value: 0 }, { value: NaN }];
  check.callback('objfun', objfun);
  return {
    constraints: fortranConstraints(call, confun, iuser, ruser),
    objective(mode, nstate, { exchange: { x, objective } }) {
      box.value = mode;
      objf.value = NaN;
      objfun(box, n, x, objf, objective.jacobian, nstate, iuser, ruser);
      if (mode !== DERIVATIVES_ONLY && box.value >= 0)
        objective.values[0] = check.real('the objf of objfun', objf.value);
      return box.value;
    },
  };
}

/** The names of a Toolbox callback and of its outputs, for messages. */
type Names = readonly [callback: string, values: string, derivatives: string];

/**
 * Takes in what a Toolbox callback returned: the values for which `isNeeded`, and the derivatives. Returns its `mode`.
 */
export function takeOutputs<User>(
  check: Arguments,
  [callback, valuesName, derivativesName]: Names,
  returned: unknown,
  request: { mode: number; answer: Answer; user: Box<User>; isNeeded: (i: number) => boolean },
): unknown {
  const { mode, answer, user, isNeeded } = request;
  const outputs = callbackOutputs(check, callback, returned, ['mode', valuesName]);
  if (outputs.length > 3) user.value = outputs[3] as User;
  if ((outputs[0] as number) < 0) return outputs[0];
  const { values, jacobian } = answer;
  if (mode !== DERIVATIVES_ONLY) {
    const name = `the ${valuesName} of ${callback}`;
    const given = elementsOf(check, name, outputs[1]);
    for (let i = 0; i < values.length; i++) {
      if (isNeeded(i)) values[i] = typeof given[i] === 'number' ? given[i] : check.real(`${name}[${i}]`, given[i]);
    }
  }
  if (mode !== VALUES_ONLY && outputs[2] !== undefined) {
    const name = `the ${derivativesName} of ${callback}`;
    jacobian.set(matrixInput(check, name, outputs[2], values.length, jacobian.length / values.length));
  }
  return outputs[0];
}

/** Each call gets new arrays, which it may keep or change. */
export function toolboxConstraints<User>(
  call: Call,
  confun: ToolboxConfun<User> | string | null,
  user: Box<User>,
): Respond {
  const { check, n, ncnln } = call;
  checkConfun(call, confun);
  return (mode, nstate, { exchange: { x, needed, constraints: answer } }) => {
    const cjac = matrixRows(answer.jacobian, ncnln, n);
    const returned = (confun as ToolboxConfun<User>)(
      mode,
      ncnln,
      n,
      ncnln,
      needed.slice(),
      x.slice(),
      cjac,
      nstate,
      user.value,
    );
    return takeOutputs(check, ['confun', 'c', 'cjac'], returned, {
      mode,
      answer,
      user,
      isNeeded: (i) => needed[i] > 0,
    });
  };
}

export function toolboxFunctions<User>(
  call: Call,
  confun: ToolboxConfun<User> | string | null,
  objfun: E04ucObjfun<User>,
  user: Box<User>,
): Functions {
  const { check, n } = call;
  check.callback('objfun', objfun);
  return {
    constraints: toolboxConstraints(call, confun, user),
    objective(mode, nstate, { exchange: { x, objective: answer } }) {
      const returned = objfun(mode, n, x.slice(), answer.jacobian.slice(), nstate, user.value);
      return takeOutputs(check, ['objfun', 'objf', 'objgrd'], returned, { mode, answer, user, isNeeded: () => true });
    },
  };
}
