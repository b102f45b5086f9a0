import type { About } from '../about.js';
import { DIFFERENCES, LIMITS, METHOD, PURPOSE } from '../sparse-nlp/about-text.js';
import { EXITS } from './exits.js';
import { OPTIONS } from './options.js';

export const ABOUT: About = {
  title: 'Sparse nonlinear programming, with the interface of SNOPT 5.3',
  purpose: PURPOSE,
  method: METHOD,
  limits: LIMITS,
  options: OPTIONS,
  exits: EXITS,
  differences: [
    ...DIFFERENCES,
    'The guide has no code for a bad size, `start`, state or starting value, or for a missing call of `snInit`: these throw a `RangeError`. Any fault in `a`, `ha` or `ka` gives `inform` 21, and bounds that allow no value give 1. With no print or summary file, the cause goes to the error unit.',
    'A function that is NaN or infinite at the first point gives `inform` 9. A stop by the caller gives 6. `inform` 12, 20 and 32 do not occur.',
    "`obj` is the nonlinear part of the objective, as in the guide's sample run. The bounds of row `iobj` are not read.",
    '500 elements of each work array are enough. The dual variables are kept in `rw` from the address in `iw[256]` if there is room for them, and that is 0 if not; they are updated during the solve if `rw` is passed as `ru`. No other internal value can be read there.',
    "Where the guide's checklist and its descriptions give different defaults, those of the checklist hold, except that Factorization Frequency is 50 and the Hessian has limited memory from 75 nonlinear variables. Elastic Weight has the meaning that it has in e04ug.",
    "The major log is headed as in the guide's sample run. The statistics of a factorization leave out Infeas and Objective, which the minor log has.",
    'For a nonlinear problem, the basis map is saved at the first major iteration after each multiple of Save Frequency.',
    'Unconfirmed: that `snInit` returns -2 and -1 for a SPECS file without a section, or without a further one; and which digits of Major Print Level print the iterates and the Jacobian.',
  ],
};
