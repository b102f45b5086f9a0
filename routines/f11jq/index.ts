export { f11jqc, f11jqc as nag_sparse_herm_chol_sol } from './c.js';
export { f11jqf } from './fortran.js';
export { f11jq, f11jq as nag_sparse_complex_herm_solve_ilu, type F11jqOutputs } from './toolbox.js';
