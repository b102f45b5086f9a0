export type { Objfun, ToolboxObjfun } from '../../compat/objective.js';
export { e04dga, e04dgf } from './fortran.js';
export { e04dja, e04djf, e04dk, e04dk as nag_opt_uncon_conjgrd_option_string, e04dka, e04dkf } from './setters.js';
export { e04dg, e04dg as nag_opt_uncon_conjgrd_comp, type E04dgOutputs } from './toolbox.js';
