import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Hermitian matrix times a vector',
  purpose: 'Computes y = Ax for a sparse complex Hermitian matrix that is given by its lower triangle.',
  limits: 'Time is linear in the entries, which are read where they are. Memory is one vector.',
  exits: EXITS,
  differences: [
    'A result that is not finite gives exit 2 and is not stored, whatever `check` is. The message names the element of the data that caused it.',
    'There is no C form.',
    'Unconfirmed: the values of `check`, and the exit codes.',
  ],
};
