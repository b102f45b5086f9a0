export { e04xaa, e04xaf } from './fortran.js';
export { e04xa, e04xa as nag_opt_estimate_deriv, type E04xaOutputs } from './toolbox.js';
