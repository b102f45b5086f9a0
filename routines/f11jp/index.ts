export { f11jpc, f11jpc as nag_sparse_herm_precon_ichol_solve } from './c.js';
export { f11jpf } from './fortran.js';
export { f11jp, f11jp as nag_sparse_complex_herm_precon_ilu_solve, type F11jpOutputs } from './toolbox.js';
