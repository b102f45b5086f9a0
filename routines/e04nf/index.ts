export { e04nfa, e04nff, type Qphess, type QphessA } from './fortran.js';
export { e04nfu, e54nfu } from './hessian.js';
export { e04nga, e04ngf, e04nh, e04nh as nag_opt_qp_dense_option_string, e04nha, e04nhf } from './setters.js';
export { e04nf, e04nf as nag_opt_qp_dense_solve, type E04nfOutputs, type E04nfQphess } from './toolbox.js';
