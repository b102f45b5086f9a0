/**
 * The `control` argument of {@link nag_nlp_sparse_sol}. A deferred component is one whose default depends on the problem
 * or on another component: {@link nag_nlp_sparse_cntrl_init} sets it to -11111, and the solver then chooses its value.
 */
export interface NagNlpSparseControl {
  /** The unit for all printing. By default the advisory unit, 6. */
  unit: number;
  /** Whether the settings are printed. Default true. */
  list: boolean;
  /** Whether the logs and the solution take their short forms, of 80 characters. Default true. */
  lt80_char: boolean;
  /** Whether derivatives are checked along one direction only. Default true. */
  cheap_test: boolean;
  /** Without `cheap_test`: whether each element of the gradient is checked. Default true. */
  obj_verify: boolean;
  /** Without `cheap_test`: whether each element of the Jacobian is checked. Default true. */
  con_verify: boolean;
  /** Whether the line search uses derivatives. Default true. */
  deriv_linesearch: boolean;
  /** Whether a solve that fails at an infeasible point goes on to seek a feasible one. Default false. */
  feas_exit: boolean;
  /** Whether the Hessian has limited memory, or is a dense matrix. Default true. */
  hess_lim_mem: boolean;
  /** False maximizes. Default true. */
  minimize: boolean;
  /** 1 prints the solution, 5 a line for each major iteration, 10 both (the default), and 20 adds statistics. */
  major_print_level: number;
  /** From 1, a line is printed for each minor iteration. Default 0. */
  minor_print_level: number;
  /** The first element of the gradient that is checked. Default 1. */
  start_obj_check: number;
  /** The last. Deferred: `num_nlin_obj_var`. */
  stop_obj_check: number;
  /** The first column of the Jacobian that is checked. Default 1. */
  start_con_check: number;
  /** The last. Deferred: `num_nlin_jac_var`. */
  stop_con_check: number;
  /** The relative interval of a forward difference. Deferred: the square root of `fun_prec`. */
  fwd_diff_int: number;
  /** That of a central difference. Deferred: the cube root of `fun_prec`. */
  cent_diff_int: number;
  /** Minor iterations between tests of the row residuals; 0 for no tests. Default 60. */
  check_freq: number;
  /** How the first basis is chosen, 0 to 3. Deferred: 0 with nonlinear constraints, else 3. */
  crash_opt: number;
  /** Minor iterations over which the tolerance that prevents cycling grows. Default 10000. */
  expand_freq: number;
  /** The most basis changes between factorizations. Deferred: 50 with nonlinear constraints, else 100. */
  fac_freq: number;
  /** Updates after which the Hessian starts afresh. Default 99999999. */
  hess_freq: number;
  /** How many updates a limited-memory Hessian stores. Default 20. */
  hess_upd: number;
  /** The most minor iterations in all. Default 10000. */
  iter_lim: number;
  /** The most major iterations. Default 1000. */
  major_iter_lim: number;
  /** The most iterations in one feasible subproblem. Default 500. */
  minor_iter_lim: number;
  /** The number of pricing segments. Deferred: 1 with nonlinear constraints, else 10. */
  part_price: number;
  /** 0 scales nothing, 1 what is linear, 2 all. Deferred: 1 with nonlinear constraints, else 2. */
  scale_opt: number;
  /** The most degrees of freedom. Deferred: the least of n, 500, and the nonlinear variables plus one. */
  superbasics_lim: number;
  /** The crash overlooks elements below this share of the largest in their column. Default 0.1. */
  crash_tol: number;
  /** The first weight of violations in elastic mode. Deferred: 100 with nonlinear constraints, else 1. */
  elastic_wt: number;
  /** The relative error of the function values. Default ε^0.8, where ε is 2^-52. */
  fun_prec: number;
  /** A bound of at least this magnitude is absent. Default 1e20. */
  inf_bound: number;
  /** A smaller value asks for a more exact line search. Default 0.9. */
  linesearch_tol: number;
  /** The density from which a basis is factorized as a dense matrix. Default 0.6. */
  lu_den_tol: number;
  /** The largest multiplier in a factorization. Deferred: 5 with nonlinear constraints, else 100. */
  lu_fac_tol: number;
  /** A smaller pivot marks a dependent column. Default ε^0.67. */
  lu_sing_tol: number;
  /** The loss of accuracy allowed in an update. Deferred: 5 with nonlinear constraints, else 10. */
  lu_upd_tol: number;
  /** The relative violation allowed in a nonlinear constraint. Default √ε. */
  major_feas_tol: number;
  /** The relative complementarity gap allowed at a solution. Default √ε. */
  major_opt_tol: number;
  /** The first trial point of a line search is at most this times 1 + ‖x‖ away. Default 2. */
  major_step_lim: number;
  /** The violation allowed in a bound or a linear constraint. Default √ε. */
  minor_feas_tol: number;
  /** The optimality tolerance of the subproblems. Default √ε. */
  minor_opt_tol: number;
  /** Smaller elements of a search direction cannot be pivots. Default ε^0.67. */
  pivot_tol: number;
  /** Scaling goes on while the widest ratio within a column falls by this factor. Default 0.9. */
  scale_tol: number;
  /** An objective past this magnitude is taken to be unbounded. Default 1e15. */
  unbounded_obj: number;
  /** So is a longer step. Deferred: the larger of `inf_bound` and 1e20. */
  unbounded_step_size: number;
  /** The factor by which a nonlinear violation may exceed max(1, its first value). Default 10. */
  violation_lim: number;
}
