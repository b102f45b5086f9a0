// The user's functions of e04us in both dialects.
import { matrixRows, type Matrix, type Vector } from '../../compat/toolbox.js';
import type { Box } from '../../compat/types.js';
import { fortranConstraints, takeOutputs, toolboxConstraints } from '../e04uc/callbacks.js';
import type { Confun, ToolboxConfun } from '../e04uc/callbacks.js';
import type { Functions } from '../e04uc/drive.js';
import type { LeastSquaresCall } from './solve.js';

/**
 * Sets `f` when `mode` is 0, `fjac` when it is 1, and both when it is 2. If `needfi` is positive, only that element of
 * `f`, counted from 1, is wanted. Setting `mode` below 0 stops the routine with that `ifail`. `nstate` is 1 in the
 * first call.
 */
export type LeastSquaresObjfun<IUser = unknown, RUser = unknown> = (
  mode: Box<number>,
  m: number,
  n: number,
  ldfj: number,
  needfi: number,
  x: Float64Array,
  f: Float64Array,
  fjac: Float64Array,
  nstate: number,
  iuser: IUser,
  ruser: RUser,
) => void;

/**
 * The Toolbox form of {@link LeastSquaresObjfun}. To leave elements of `fjac` unset, return them as they were given.
 */
export type E04usObjfun<User = unknown> = (
  mode: number,
  m: number,
  n: number,
  ldfj: number,
  needfi: number,
  x: Float64Array,
  fjac: number[][],
  nstate: number,
  user: User,
) => [mode: number, f: Vector, fjac?: Matrix, user?: User];

const needfiOf = (onlyRow: number): number => (onlyRow < 0 ? -1 : onlyRow + 1);

export function fortranFunctions<IUser, RUser>(
  call: LeastSquaresCall,
  confun: Confun<IUser, RUser> | null,
  objfun: LeastSquaresObjfun<IUser, RUser>,
  iuser: IUser,
  ruser: RUser,
): Functions {
  const { check, m, n, ldfj } = call;
  const box = { value: 0 };
  check.callback('objfun', objfun);
  return {
    constraints: fortranConstraints(call, confun, iuser, ruser),
    objective(mode, nstate, { exchange: { x, objective }, scalars }) {
      box.value = mode;
      objfun(box, m, n, ldfj, needfiOf(scalars.onlyRow), x, objective.values, objective.jacobian, nstate, iuser, ruser);
      return box.value;
    },
  };
}

export function toolboxFunctions<User>(
  call: LeastSquaresCall,
  confun: ToolboxConfun<User> | string | null,
  objfun: E04usObjfun<User>,
  user: Box<User>,
): Functions {
  const { check, m, n } = call;
  check.callback('objfun', objfun);
  return {
    constraints: toolboxConstraints(call, confun, user),
    objective(mode, nstate, { exchange: { x, objective: answer }, scalars: { onlyRow } }) {
      const fjac = matrixRows(answer.jacobian, m, n);
      const returned = objfun(mode, m, n, m, needfiOf(onlyRow), x.slice(), fjac, nstate, user.value);
      const isNeeded = (i: number): boolean => onlyRow < 0 || i === onlyRow;
      return takeOutputs(check, ['objfun', 'f', 'fjac'], returned, { mode, answer, user, isNeeded });
    },
  };
}
