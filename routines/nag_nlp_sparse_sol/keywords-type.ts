import type { Box, Integers, Reals } from '../../compat/types.js';
import type { NagNlpSparseControl } from './control-type.js';
import type { NagErrorArgument } from './error.js';

/**
 * The `obj_fun` and `con_fun` of {@link nag_nlp_sparse_sol}.
 *
 * @param first_call - In: whether this is the first call of the function.
 * @param final_call - In: whether it is the last, at the final point.
 * @param x - In [num_nlin_obj_var or num_nlin_jac_var]: the point.
 * @param continue_ - In/out: true. Set it to false where the function has no value.
 * @param finish - In/out: false. Set it to true to end the solve.
 * @param result - Out: the box `obj_f`, or the array `con_f` [num_nlin_con].
 * @param derivatives - In/out: `obj_grad`, or `con_jac` in the order of `a`; `undefined` when only values are wanted.
 * @param i_comm - In: as given to the solver.
 * @param r_comm - In: as given to the solver.
 */
export type NagNlpSparseFunction<Result, IComm = unknown, RComm = unknown> = (
  first_call: boolean,
  final_call: boolean,
  x: Float64Array,
  continue_: Box<boolean>,
  finish: Box<boolean>,
  result: Result,
  derivatives: Float64Array | undefined,
  i_comm: IComm,
  r_comm: RComm,
) => void;

/** The keyword arguments of {@link nag_nlp_sparse_sol}. The length of `a` is nz; other arrays may be longer than stated. */
export interface NagNlpSparseKeywords<IComm = unknown, RComm = unknown> {
  /** In: how many leading variables `obj_fun` takes. Default 0. */
  num_nlin_obj_var?: number;
  /** In: how many leading rows are nonlinear. Default 0. */
  num_nlin_con?: number;
  /** In: how many leading variables `con_fun` takes. Default 0. */
  num_nlin_jac_var?: number;
  /** In: the nonlinear part of the objective. */
  obj_fun?: NagNlpSparseFunction<Box<number>, IComm, RComm>;
  /** In: the nonlinear part of the nonlinear rows. */
  con_fun?: NagNlpSparseFunction<Float64Array, IComm, RComm>;
  /** In: the free row that holds the linear objective; 0 if there is none; -1, the default, if the one row is a dummy. */
  obj_row?: number;
  /** In: whether `obj_fun` sets the whole gradient. If not, the rest is differenced. Default true. */
  obj_deriv?: boolean;
  /** In: whether `con_fun` sets all of the Jacobian that is not constant. Default true. */
  con_deriv?: boolean;
  /** In: any value, handed to the callbacks. */
  i_comm?: IComm;
  /** In: likewise. */
  r_comm?: RComm;
  /** In [n]: the lower bounds of the variables. By default there are none. */
  x_lower?: Reals;
  /** In [n]: their upper bounds. */
  x_upper?: Reals;
  /** In [m]: the lower bounds of the rows. By default there are none. */
  s_lower?: Reals;
  /** In [m]: their upper bounds. */
  s_upper?: Reals;
  /** In/out [nz]: the matrix by columns, the Jacobian first in each. Without it, the Jacobian is dense. */
  a?: Reals;
  /** In [nz]: the row of each element, from 1. */
  row_index?: Integers;
  /** In [n + 1]: where each column starts, from 1. */
  col_ptr?: Integers;
  /** In: at least 1. It is checked and listed; storage grows as it is needed. */
  work_factor?: number;
  /** In: false takes the first basis from `x_state` and `s_state`. Default true. */
  cold_start?: boolean;
  /** In [n + m]: the names of the variables and rows in the printed solution. */
  names?: readonly string[];
  /** In/out [n]: 0 at the lower bound, 1 at the upper, 2 superbasic, 3 basic. For a cold start, hints from 0 to 5. */
  x_state?: Integers;
  /** In/out [m]: the same for the rows. A cold start does not read it. */
  s_state?: Integers;
  /** Out [n]: the multipliers of the bounds. */
  x_lambda?: Reals;
  /** Out [m - num_nlin_con]: those of the linear rows. */
  lin_lambda?: Reals;
  /** In/out [num_nlin_con]: those of the nonlinear rows. A cold start does not read it. */
  nlin_lambda?: Reals;
  /** Out: the number of violated constraints. */
  num_infeas?: Box<number>;
  /** Out: the sum of their violations. */
  sum_infeas?: Box<number>;
  /** In/out: the number of superbasic variables. */
  num_superbasic_vars?: Box<number>;
  /** In: the options, from {@link nag_nlp_sparse_cntrl_init}. An absent component has its default. */
  control?: Partial<NagNlpSparseControl>;
  /** In/out: how exits are handled, from {@link nag_set_error}; and the exit. */
  error?: Partial<NagErrorArgument>;
}
