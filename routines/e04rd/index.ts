export { e04rdf } from './fortran.js';
