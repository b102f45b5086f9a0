import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Read an MPS or QPS file',
  purpose:
    'Reads a linear or quadratic program into the arguments of e04nq. Call it with limits of 0 to learn the sizes, ' +
    'open the file again, and call it with arrays of those sizes.',
  method:
    'The sections are NAME, OBJSENSE, OBJNAME, ROWS, COLUMNS, RHS, RANGES, BOUNDS, QUADOBJ or QMATRIX, and ENDATA; ' +
    'only ROWS, COLUMNS and ENDATA must be there. If every line keeps to the fixed columns, names may hold blanks. ' +
    'Otherwise the file is free format: fields lie between blanks, and names and numbers may have any length.\n\n' +
    'The bound types are UP, LO, FX, FR, MI, PL, BV, UI and LI. A variable lies in [0, 1e20] unless they say otherwise, ' +
    'be it integer or not; a negative upper bound with no lower bound given makes the lower bound -1e20. ' +
    "The objective is c'x + x'Hx/2. QUADOBJ gives each element of H once, in either triangle, and repeats are summed; " +
    'QMATRIX gives both triangles.',
  limits:
    'Up to 10,000,000 lines of 100,000 characters, and 400 MB of text. Time and memory grow in proportion to the file.',
  exits: EXITS,
  differences: [
    'Unconfirmed: `minmax` is -1 to minimize; H comes as its lower triangle; any of `maxn`, `maxm` and `maxnnz` below 1 makes a query; the meaning of `pnames`; and `lintvar` is 0 when `maxlintvar` is negative.',
    'Every malformed file gives `ifail` 3, with its line and cause in the message, where NAG has the codes 3 to 35. The one warning is for free format.',
    'Free format, QMATRIX and a file without RHS are accepted. In free format no column is ignored, and names come back whole, though e04nq prints only eight characters.',
    'Zero elements are dropped. If A has no other, one zero is kept, because e04nq needs an element.',
    "The right-hand side of the objective row, which is minus the objective's constant, has no output. `nag-compat solve` counts it.",
    'Crossed bounds are returned as they are, for the solver to report. Semicontinuous variables, special ordered sets and quadratic constraints are refused.',
  ],
};
