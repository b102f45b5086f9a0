export type { SnoptFuncon, SnoptFunobj, SnoptUserWorkspace } from './callbacks.js';
export { snopt } from './fortran.js';
export { snInit, snprm, snprmi, snprmr } from './setters.js';
