export { f11jsc, f11jsc as nag_sparse_herm_sol } from './c.js';
export { f11jsf } from './fortran.js';
export { f11js, f11js as nag_sparse_complex_herm_solve_jacssor, type F11jsOutputs } from './toolbox.js';
