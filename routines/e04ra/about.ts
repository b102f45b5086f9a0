import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Build a problem for e04sv in a handle',
  purpose:
    'e04ra makes a handle and e04rz frees it. In between, e04re or e04rf sets the objective, e04rh the bounds, e04rj linear ' +
    'constraints, e04rn linear matrix inequalities and e04rp their bilinear terms. The handle keeps its own copy of the data, ' +
    'and may be changed between solves. A call that is rejected leaves it as it was.',
  limits:
    'Up to 10 million variables, and as many rows in all the matrix constraints together. An entry takes 24 bytes.',
  exits: EXITS,
  differences: [
    'Unconfirmed: all the Toolbox forms; the exit codes of e04rn and e04rp; and that each block of e04rn becomes a constraint of its own.',
    'As in later Marks, a second objective or set of bounds replaces the first, and e04rj can add rows again or replace one.',
    'A coefficient that is NaN or infinite gives `ifail` 8, and a bound that is NaN gives 10.',
    'A handle that is never freed is collected like any other object.',
  ],
};
