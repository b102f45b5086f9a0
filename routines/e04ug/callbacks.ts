// The two callbacks of e04ug in their Fortran form, with their dummies.
import type { Box } from '../../compat/types.js';
import type { ModeArgument, Modes, UserFunctions } from '../sparse-nlp/functions.js';

/**
 * The nonlinear part of the nonlinear constraints.
 *
 * @param mode - In/out: 0 asks for `f`, 1 for `fjac`, 2 for both. Set -1 where there is no value, or less to stop.
 * @param ncnln - In: the number of nonlinear constraints.
 * @param njnln - In: the number of variables that they depend on nonlinearly.
 * @param nnzjac - In: the number of elements of the Jacobian that `a` stores.
 * @param x - In [njnln]: the point.
 * @param f - Out [ncnln]: the values.
 * @param fjac - Out [nnzjac]: the derivatives that are known, in the order of `a`.
 * @param nstate - In: 1 at the first call, 2 + `ifail` at the last, and 0 between.
 * @param iuser - In/out: as given to the solver.
 * @param user - In/out: as given to the solver.
 */
export type E04ugConfun<IUser = unknown, User = unknown> = (
  mode: Box<number>,
  ncnln: number,
  njnln: number,
  nnzjac: number,
  x: Float64Array,
  f: Float64Array,
  fjac: Float64Array,
  nstate: number,
  iuser: IUser,
  user: User,
) => void;

/**
 * The nonlinear part of the objective.
 *
 * @param mode - In/out: 0 asks for `objf`, 1 for `objgrd`, 2 for both. Set -1 where there is no value, or less to stop.
 * @param nonln - In: the number of variables that it depends on.
 * @param x - In [nonln]: the point.
 * @param objf - Out: the value.
 * @param objgrd - Out [nonln]: the derivatives that are known.
 * @param nstate - In: 1 at the first call, 2 + `ifail` at the last, and 0 between.
 * @param iuser - In/out: as given to the solver.
 * @param user - In/out: as given to the solver.
 */
export type E04ugObjfun<IUser = unknown, User = unknown> = (
  mode: Box<number>,
  nonln: number,
  x: Float64Array,
  objf: Box<number>,
  objgrd: Float64Array,
  nstate: number,
  iuser: IUser,
  user: User,
) => void;

/** Stands for `confun` in a problem without nonlinear constraints, where it is never called. So does `null`. */
export function e04ugm(): void {}

/** Stands for `objfun` in a problem whose objective is linear, where it is never called. So does `null`. */
export function e04ugn(): void {}

const MODES: Modes = { values: 0, derivatives: 1, both: 2 };

export interface Callbacks<IUser, User> {
  readonly confun: E04ugConfun<IUser, User> | null;
  readonly objfun: E04ugObjfun<IUser, User> | null;
  readonly iuser: IUser;
  readonly user: User;
}

/** The callbacks as the solver calls them. One that the problem needs has been checked to be there. */
export function userFunctions<IUser, User>(
  { confun, objfun, iuser, user }: Callbacks<IUser, User>,
  mode: ModeArgument,
): UserFunctions {
  const objf = { value: NaN };
  return {
    constraints(x, f, fjac, need, nstate) {
      confun!(mode.ask(MODES[need]), f.length, x.length, fjac.length, x, f, fjac, nstate, iuser, user);
      return mode.answer();
    },
    objective(x, value, objgrd, need, nstate) {
      objfun!(mode.ask(MODES[need]), x.length, x, objf, objgrd, nstate, iuser, user);
      value[0] = objf.value;
      return mode.answer();
    },
  };
}
