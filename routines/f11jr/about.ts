import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Applies the SSOR preconditioner',
  purpose: 'Solves Mx = y, where M is the SSOR preconditioner of a sparse complex Hermitian matrix.',
  method: 'One sweep down the entries and one back.',
  limits: 'Time is linear in the entries, which are read where they are. Memory is one vector.',
  exits: EXITS,
  differences: [
    "Exit 4, for a missing diagonal entry, is among the checks that `check` = 'N' leaves out.",
    'A result that is not finite gives exit 2 and is not stored, whatever `check` is. The message names the element of the data that caused it.',
    '`iwork` is checked for its length and not used.',
    'Unconfirmed: the exit codes of f11jrc.',
  ],
};
