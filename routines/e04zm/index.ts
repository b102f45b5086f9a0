export { e04zmf, e04znf, e04zpf } from './fortran.js';
export {
  e04zm,
  e04zm as nag_opt_handle_opt_set,
  e04zn,
  e04zn as nag_opt_handle_opt_get,
  type E04znOutputs,
} from './toolbox.js';
