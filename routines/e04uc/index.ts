export { e04udm, type Confun, type E04ucObjfun, type ToolboxConfun } from './callbacks.js';
export { e04uca, e04ucf } from './fortran.js';
export { e04uc, e04uc as nag_opt_nlp1_solve, type E04ucOutputs } from './toolbox.js';
