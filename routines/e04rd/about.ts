import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Read a sparse SDPA file',
  purpose:
    'Reads a linear semidefinite program into the arguments of e04re and e04rn. Call it with limits of 0 to learn the sizes, ' +
    'open the file again, and call it with arrays of those sizes.',
  method:
    'The file has a line each for the number of variables, the number of blocks, the block sizes and c, and then a line ' +
    '`matrix block row column value` for each entry, where matrix 0 is A₀. A size of −k is a diagonal block of order k. ' +
    'A line that starts with `*` or `"` is a comment, the characters `,(){}=` count as blanks, and words after the numbers of a line are ignored.',
  limits: 'Up to 10,000,000 variables, rows and entries, in 400 MB of text.',
  exits: EXITS,
  differences: [
    'Unconfirmed: the details of the format, and the exit codes. Every malformed file gives `ifail` 2, with its line and cause in the message, where NAG has the codes 2 to 20.',
    'An entry below the diagonal is taken for its mirror image. One that is given twice, either way round, is refused.',
    'The block sizes and c may run over several lines, unless a later one of those could be an entry.',
  ],
};
