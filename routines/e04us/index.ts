export type { E04usObjfun, LeastSquaresObjfun } from './callbacks.js';
export { e04usa, e04usf } from './fortran.js';
export { e04uqa, e04uqf, e04ur, e04ur as nag_opt_lsq_gencon_deriv_option_string, e04ura, e04urf } from './setters.js';
export { e04us, e04us as nag_opt_lsq_gencon_deriv, type E04usOutputs } from './toolbox.js';
