export { f11xsf } from './fortran.js';
export { f11xs, f11xs as nag_sparse_complex_herm_matvec, type F11xsOutputs } from './toolbox.js';
