import type { About } from '../about.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Gradient and Hessian by differences',
  purpose:
    'Estimates the gradient and the Hessian of a function at a point, and finds the difference intervals that suit each variable.',
  method:
    'For each variable, up to three trial intervals seek a second difference whose rounding error is small but not negligible. ' +
    'That gives the forward interval at which truncation and rounding balance. The gradient returned is the central difference.',
  limits: 'Mode 0 takes at most 7n + 1 evaluations, and mode 2 another n(n + 1)/2. Modes 1 and 2 take n up to 16,000.',
  exits: EXITS,
  differences: [
    "When a shorter trial interval confirms the second derivative from a longer one, the longer one's estimate is kept, as it has less rounding error. NAG's rule is not published; this one gives its published figures.",
    'In mode 2 the mixed differences use the intervals `hcntrl`, and the diagonal is that of mode 0.',
    'A function that is not finite at x gives `ifail` 1. One that is not finite at a trial point shortens the interval, and gives `info` 3 if no interval will do.',
    '`epsrf` is too small below ε, and too large from 1. Any positive `msglvl` acts as 1.',
    'Unconfirmed: the length of `work`, and that e04xaa ignores its save arrays.',
  ],
};
