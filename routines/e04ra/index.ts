export { e04raf, e04ref, e04rff, e04rhf, e04rjf, e04rnf, e04rpf, e04rzf, type HandleBox } from './fortran.js';
export type { Handle } from './types.js';
export {
  e04ra,
  e04ra as nag_opt_handle_init,
  e04re,
  e04re as nag_opt_handle_set_linobj,
  e04rf,
  e04rf as nag_opt_handle_set_quadobj,
  e04rh,
  e04rh as nag_opt_handle_set_simplebounds,
  e04rj,
  e04rj as nag_opt_handle_set_linconstr,
  e04rn,
  e04rn as nag_opt_handle_set_linmatineq,
  e04rp,
  e04rp as nag_opt_handle_set_quadmatineq,
  e04rz,
  e04rz as nag_opt_handle_free,
  type E04rjOutputs,
  type E04rnOutputs,
  type HandleOutputs,
} from './toolbox.js';
