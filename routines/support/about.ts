import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Boxes, errors, save arrays, units and constants',
  purpose:
    'What every routine stands on: boxes for scalars, `NagError` and the C `fail` argument, the save arrays (e04wb), ' +
    'numbered units (x04), machine constants (x02), and Fortran-style input and output for ported programs.',
  limits:
    'A file that is read may hold up to 400 MB of text, after expansion if it is compressed by gzip. ' +
    'Past 20 MB, a compressed file may expand to at most 100 times its size. An options file may have 10,000 lines from Begin to End.',
  exits: EXITS,
  differences: [
    'Unconfirmed: `ifail` 2 of e04wbf, its lengths for e04mf and e04xa, the values of x02alf and x02amf, and the exit codes of x04acf, x04acc and x04adf.',
    'e04wbf knows the names e04mf, e04nc and e04nk, though those solvers are not in this package.',
    'Save arrays that hold the options of one solver are refused by another.',
    'Where NAG stops the program, for `ifail` 0 on entry or NAGERR_DEFAULT, a `NagError` is thrown. Any negative `ifail` on entry acts as -1, and any positive one as 1.',
    'Any word of an option may be cut to a prefix, and trailing words left out, as long as one option fits; the shortest abbreviations that NAG allows are unconfirmed. `Defaults` does not change List or Nolist.',
    'A setter or reader that refuses an option says why on the advisory unit, in every dialect.',
    'A unit that is used without being opened or attached is the file `fort.N`; in a browser it is the console.',
  ],
};
