import type { About } from '../about.js';
import { EXITS } from '../e04uf/exits.js';
import { OPTIONS } from '../e04uf/options.js';

export const ABOUT: About = {
  title: 'Dense nonlinear programming',
  purpose:
    'Minimizes a smooth function F(x) subject to bounds on x, on linear functions Ax and on smooth functions c(x), which `objfun` and `confun` compute. ' +
    'Where both are needed at a point, `confun` is called first.',
  method: 'That of e04uf, with the same test for success, and the same results to the bit.',
  limits: 'Those of e04uf.',
  options: OPTIONS,
  exits: EXITS,
  differences: [
    "It was written from e04uf's document and from public programs that call it. The differences listed under e04uf apply.",
    'The solve is in memory of its own: `iwork` and `work` are not used, and the callbacks get a copy of `x`.',
    'Unconfirmed: the Toolbox `confun` is that of e04us.',
  ],
};
