import type { About } from '../about.js';
import { DIFFERENCES, LIMITS, METHOD, PURPOSE } from '../sparse-nlp/about-text.js';
import { EXITS } from './exits.js';

export const ABOUT: About = {
  title: 'Sparse nonlinear programming, with keyword arguments',
  purpose: PURPOSE,
  method: METHOD,
  limits: LIMITS,
  exits: EXITS,
  differences: [
    ...DIFFERENCES,
    'The document gives 201 and 202 both ways round. Here 201 is for `finish`, and 202 for `continue_` and for a function that is NaN or infinite at the first point. It also gives both 204 and 205 for an objective past `unbounded_obj`; here it is 205.',
    '`con_jac` has one element for each that `a` stores in the Jacobian. Without `a` it is the full matrix, by columns.',
    'The lengths of `x`, `s` and `a` are n, m and nz, so these three must be exact: pass a `subarray` of a longer one. Any other array may be longer than the document allows, and the rest of it is left alone; 303 is for one that is too short.',
    '`work_factor` is checked and listed, and has no other effect.',
    'A component of `control` whose default depends on the problem holds -11111 until it is set. An absent component has its default, and an unknown component or keyword throws a `TypeError`.',
    'Unconfirmed: the numbers of the exits 203 to 205, 207, 208, 210 and 212; the `unit` of `nag_set_error`; `error.msg`, which is one string; and the default levels.',
  ],
};
