export * from './c-codes.js';
export {
  e04npc,
  e04npc as nag_opt_sparse_convex_qp_init,
  e04nrc,
  e04nrc as nag_opt_sparse_convex_qp_option_set_file,
  e04nsc,
  e04nsc as nag_opt_sparse_convex_qp_option_set_string,
  e04ntc,
  e04ntc as nag_opt_sparse_convex_qp_option_set_integer,
  e04nuc,
  e04nuc as nag_opt_sparse_convex_qp_option_set_double,
  e04nxc,
  e04nxc as nag_opt_sparse_convex_qp_option_get_integer,
  e04nyc,
  e04nyc as nag_opt_sparse_convex_qp_option_get_double,
} from './c-options.js';
export { e04nqc, e04nqc as nag_opt_sparse_convex_qp_solve, type E04nqcQphx } from './c.js';
export { e04npf, e04nrf, e04nsf, e04ntf, e04nuf, e04nxf, e04nyf } from './fortran-options.js';
export { e04nqf, type E04nqfQphx } from './fortran.js';
export type { Nag_E04State } from './state.js';
export {
  e04np,
  e04np as nag_opt_qpconvex2_sparse_init,
  e04ns,
  e04ns as nag_opt_qpconvex2_sparse_option_string,
  e04nt,
  e04nt as nag_opt_qpconvex2_sparse_option_integer_set,
  e04nu,
  e04nu as nag_opt_qpconvex2_sparse_option_double_set,
  e04nx,
  e04nx as nag_opt_qpconvex2_sparse_option_integer_get,
  e04ny,
  e04ny as nag_opt_qpconvex2_sparse_option_double_get,
  type E04nqState,
  type E04nxOutputs,
  type E04nyOutputs,
} from './toolbox-options.js';
export {
  e04nq,
  e04nq as nag_opt_qpconvex2_sparse_solve,
  type E04nqOptional,
  type E04nqOutputs,
  type E04nqQphx,
} from './toolbox.js';
