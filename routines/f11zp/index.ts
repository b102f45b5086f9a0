export { f11zpc, f11zpc as nag_sparse_herm_sort } from './c.js';
export { f11zpf } from './fortran.js';
export { f11zp, f11zp as nag_sparse_complex_herm_sort, type F11zpOutputs } from './toolbox.js';
