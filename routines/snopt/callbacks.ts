import type { Box } from '../../compat/types.js';
import { ModeArgument, type UserFunctions } from '../sparse-nlp/functions.js';
import type { NlpOptions } from '../sparse-nlp/settings.js';

/** The last six arguments of both callbacks, as they were given to {@link snopt}. */
export type SnoptUserWorkspace<Cu, Iu, Ru> = [cu: Cu, lencu: number, iu: Iu, leniu: number, ru: Ru, lenru: number];

/**
 * The nonlinear part of the objective.
 *
 * @param mode - In/out: 0 asks for `fobj`, and 2 for `gobj` too. Set -1 where there is no value, or less to stop.
 * @param nnobj - In: the number of variables that it depends on.
 * @param x - In [nnobj]: the point.
 * @param fobj - Out: the value.
 * @param gobj - Out [nnobj]: the derivatives that are known.
 * @param nstate - In: 1 at the first call, 2 + `inform` at the last, and 0 between.
 * @param user - In/out: `cu`, `lencu`, `iu`, `leniu`, `ru` and `lenru`.
 */
export type SnoptFunobj<Cu = unknown, Iu = unknown, Ru = unknown> = (
  mode: Box<number>,
  nnobj: number,
  x: Float64Array,
  fobj: Box<number>,
  gobj: Float64Array,
  nstate: number,
  ...user: SnoptUserWorkspace<Cu, Iu, Ru>
) => void;

/**
 * The nonlinear part of the nonlinear constraints.
 *
 * @param mode - In/out: 0 asks for `fcon`, and 2 for `gcon` too. Set -1 where there is no value, or less to stop.
 * @param nncon - In: the number of nonlinear constraints.
 * @param nnjac - In: the number of variables that they depend on nonlinearly.
 * @param nejac - In: nncon times nnjac; under Jacobian Sparse, the number of Jacobian elements that `a` stores.
 * @param x - In [nnjac]: the point.
 * @param fcon - Out [nncon]: the values.
 * @param gcon - Out [nejac]: the derivatives that are known, by columns; under Jacobian Sparse, in the order of `a`.
 * @param nstate - In: 1 at the first call, 2 + `inform` at the last, and 0 between.
 * @param user - In/out: `cu`, `lencu`, `iu`, `leniu`, `ru` and `lenru`.
 */
export type SnoptFuncon<Cu = unknown, Iu = unknown, Ru = unknown> = (
  mode: Box<number>,
  nncon: number,
  nnjac: number,
  nejac: number,
  x: Float64Array,
  fcon: Float64Array,
  gcon: Float64Array,
  nstate: number,
  ...user: SnoptUserWorkspace<Cu, Iu, Ru>
) => void;

export interface Callbacks {
  readonly funcon: SnoptFuncon | null;
  readonly funobj: SnoptFunobj | null;
  readonly user: SnoptUserWorkspace<unknown, unknown, unknown>;
}

/** The callbacks as the solver calls them. One that the problem needs has been checked to be there. */
export function userFunctions({ funcon, funobj, user }: Callbacks, options: NlpOptions): UserFunctions {
  const [mode, fobj] = [new ModeArgument(), { value: NaN }];
  // The guide promises mode 2 at every call of a function that gives all its derivatives to a derivative line search.
  const always = options.lineSearch === 'Derivative Linesearch' ? options.derivativeLevel : 0;
  return {
    constraints(x, fcon, gcon, need, nstate) {
      funcon!(
        mode.ask(always & 2 || need !== 'values' ? 2 : 0),
        fcon.length,
        x.length,
        gcon.length,
        x,
        fcon,
        gcon,
        nstate,
        ...user,
      );
      return mode.answer();
    },
    objective(x, value, gobj, need, nstate) {
      funobj!(mode.ask(always & 1 || need !== 'values' ? 2 : 0), x.length, x, fobj, gobj, nstate, ...user);
      value[0] = fobj.value;
      return mode.answer();
    },
  };
}
