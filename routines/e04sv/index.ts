export { e04svf } from './fortran.js';
export { e04sv, e04sv as nag_opt_handle_solve_pennon, type E04svOutputs } from './toolbox.js';
