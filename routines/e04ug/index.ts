export { e04ugm, e04ugn, type E04ugConfun, type E04ugObjfun } from './callbacks.js';
export { e04uga, e04ugf } from './fortran.js';
export { e04uha, e04uhf, e04uj, e04uj as nag_opt_nlp1_sparse_option_string, e04uja, e04ujf } from './setters.js';
export type { E04ugToolboxConfun, E04ugToolboxObjfun } from './toolbox-callbacks.js';
export { e04ug, e04ug as nag_opt_nlp1_sparse_solve, type E04ugOptional, type E04ugOutputs } from './toolbox.js';
