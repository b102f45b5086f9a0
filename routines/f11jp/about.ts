import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Applies the incomplete Cholesky preconditioner',
  purpose: 'Solves Mx = y, where M is a factorization from f11jn.',
  method: 'One sweep down the factor and one back.',
  limits: 'Time is linear in the entries, which are read where they are. Memory is one vector.',
  exits: EXITS,
  differences: [
    'A result that is not finite gives exit 2 and is not stored, whatever `check` is. The message names the element of the data that caused it.',
    'Unconfirmed: the values of `check`, and the exit codes.',
  ],
};
