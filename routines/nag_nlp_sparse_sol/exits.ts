import type { ExitTable } from '../../compat/exits.js';
import * as meaning from '../sparse-nlp/meanings.js';

/** Here `ifail` is `error.code`, and its first digit is `error.level`. */
export const EXITS = {
  optimal: { ifail: 0, meaning: meaning.OPTIMAL },
  inaccurate: { ifail: 101, meaning: meaning.INACCURATE },
  iterations: { ifail: 102, meaning: meaning.ITERATIONS },
  stopped: { ifail: 201, meaning: 'A callback set finish.' },
  undefined: { ifail: 202, meaning: 'The objective or the constraints could not be calculated.' },
  infeasible: { ifail: 203, meaning: meaning.INFEASIBLE },
  unbounded: { ifail: 204, meaning: meaning.UNBOUNDED },
  diverging: { ifail: 205, meaning: meaning.DIVERGING },
  superbasics: { ifail: 206, meaning: meaning.SUPERBASICS },
  wrongGradient: { ifail: 207, meaning: meaning.WRONG_GRADIENT },
  wrongJacobian: { ifail: 208, meaning: meaning.WRONG_JACOBIAN },
  stalled: { ifail: 209, meaning: meaning.STALLED },
  illConditioned: { ifail: 210, meaning: meaning.ILL_CONDITIONED },
  singular: { ifail: 212, meaning: meaning.SINGULAR },
  value: { ifail: 301, meaning: 'An argument has an invalid value.' },
  shape: { ifail: 302, meaning: 'An array has an invalid length.' },
  mismatch: { ifail: 303, meaning: 'An array is too short for the problem that x, s and a define.' },
  absent: { ifail: 305, meaning: 'An optional argument that is needed is absent.' },
  memory: { ifail: 320, meaning: 'There is not enough memory.' },
} as const satisfies ExitTable;
