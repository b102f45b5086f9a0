export type { NagNlpSparseControl } from './control-type.js';
export { nag_nlp_sparse_cntrl_init } from './control.js';
export { nag_set_error, type NagErrorArgument, type NagErrorHandling } from './error.js';
export type { NagNlpSparseFunction, NagNlpSparseKeywords } from './keywords-type.js';
export { nag_nlp_sparse_sol } from './solve.js';
