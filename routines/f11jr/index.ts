export { f11jrc, f11jrc as nag_sparse_herm_precon_ssor_solve } from './c.js';
export { f11jrf } from './fortran.js';
export { f11jr, f11jr as nag_sparse_complex_herm_precon_ssor_solve, type F11jrOutputs } from './toolbox.js';
