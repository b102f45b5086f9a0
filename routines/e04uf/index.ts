export { e04ufa, e04uff } from './fortran.js';
export { e04uda, e04udf, e04ue, e04ue as nag_opt_nlp1_option_string, e04uea, e04uef } from './setters.js';
export { e04uf, e04uf as nag_opt_nlp1_rcomm, type E04ufOutputs } from './toolbox.js';
