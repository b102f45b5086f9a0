export { e04mxf } from './fortran.js';
