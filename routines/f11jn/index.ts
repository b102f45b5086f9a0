export * from '../f11/constants.js';
export type { F11FactorSizes, F11MatrixSizes } from '../f11/toolbox.js';
export { f11jnc, f11jnc as nag_sparse_herm_chol_fac } from './c.js';
export { f11jnf } from './fortran.js';
export {
  f11jn,
  f11jn as nag_sparse_complex_herm_precon_ilu,
  type F11jnOptional,
  type F11jnOutputs,
} from './toolbox.js';
