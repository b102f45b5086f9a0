import type { About } from '../about.js';
import { DIFFERENCES, LIMITS, METHOD, PURPOSE } from '../sparse-nlp/about-text.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Sparse nonlinear programming',
  purpose: PURPOSE,
  method: METHOD,
  limits: LIMITS,
  options: OPTIONS,
  exits: EXITS,
  differences: [
    ...DIFFERENCES,
    '`iz` and `z` are not used. `miniz` and `minz` are the documented least lengths, and a shorter one gives `ifail` 15 or 16 rather than 7.',
    'A function that is NaN or infinite at the first point gives `ifail` 10. NaN or an infinity in the start or in a linear element gives 7, as does a dummy in place of a callback that is needed.',
    'Only in the first `njnln` columns must the nonlinear rows come first.',
    "The default Superbasics Limit is also at most n, as the document's example lists it.",
    'The listing of the options needs Major Print Level 5, and names no implementation.',
    'Unconfirmed: the name `nag_opt_nlp1_sparse_dummy_objfun`; that the Toolbox form has enough workspace when `leniz` and `lenz` are left out; and that it defaults to Major Print Level 0.',
  ],
};
