export { h02cbf } from './fortran.js';
export { h02cbu, type Monit, type ToolboxMonit } from './monit.js';
export { h02ccf, h02cd, h02cd as nag_mip_iqp_dense_optstr, h02cdf } from './setters.js';
export { h02cb, h02cb as nag_mip_iqp_dense, type H02cbOutputs, type H02cbQphess } from './toolbox.js';
