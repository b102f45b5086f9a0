import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Sorts the entries of a Hermitian matrix',
  purpose:
    'Puts the lower triangle of a sparse complex Hermitian matrix in order of row and then column, and removes, ' +
    'adds or refuses entries that are repeated or zero.',
  method: 'Two stable counting sorts.',
  limits:
    'Time is linear in n and the entries. Memory is 36 bytes an entry, for up to 170 million entries. Past that the' +
    ' exit is -999.',
  exits: EXITS,
  differences: [
    'After a failure the arrays are as they were.',
    'Values are not checked: NaN is sorted like any other.',
    '`iwork` is checked for its length and not used.',
    'Unconfirmed: the meanings of `dup`, `zer` and `istr`, the exit codes, and that the Toolbox form returns arrays as long as it was given.',
  ],
};
