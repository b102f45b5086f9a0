import type { ExitTable } from '../../compat/exits.js';
import * as meaning from '../sparse-nlp/meanings.js';

/** Here `ifail` is `inform`. */
export const EXITS = {
  noSpecs: { ifail: -2, meaning: 'snInit found no section in the SPECS file.' },
  endRun: { ifail: -1, meaning: 'snInit found no further section in a SPECS file that has been read from before.' },
  optimal: { ifail: 0, meaning: meaning.OPTIMAL },
  infeasible: { ifail: 1, meaning: meaning.INFEASIBLE },
  unbounded: { ifail: 2, meaning: meaning.UNBOUNDED },
  iterations: { ifail: 3, meaning: meaning.ITERATIONS },
  inaccurate: { ifail: 4, meaning: meaning.INACCURATE },
  superbasics: { ifail: 5, meaning: meaning.SUPERBASICS },
  stopped: { ifail: 6, meaning: 'A callback made mode negative, and no shorter step could answer that.' },
  wrongGradient: { ifail: 7, meaning: meaning.WRONG_GRADIENT },
  wrongJacobian: { ifail: 8, meaning: meaning.WRONG_JACOBIAN },
  stalled: { ifail: 9, meaning: meaning.STALLED },
  illConditioned: { ifail: 10, meaning: meaning.ILL_CONDITIONED },
  matrix: { ifail: 21, meaning: 'a, ha and ka do not describe a matrix.' },
  singular: { ifail: 22, meaning: meaning.SINGULAR },
  basisSize: { ifail: 30, meaning: 'The basis file is that of another problem.' },
  basisStates: { ifail: 31, meaning: 'The basis file contradicts itself, or cannot be read.' },
  cw: { ifail: 42, meaning: 'cw is shorter than mincw.' },
  iw: { ifail: 43, meaning: 'iw is shorter than miniw.' },
  rw: { ifail: 44, meaning: 'rw is shorter than minrw, or there is not enough memory.' },
} as const satisfies ExitTable;

export type SolverExit = Exclude<keyof typeof EXITS, 'noSpecs' | 'endRun'>;

/** What follows `EXIT --`, which programs search the output for. */
export const HEADLINES: Readonly<Record<SolverExit, string>> = {
  optimal: 'optimal solution found',
  infeasible: 'the problem is infeasible',
  unbounded: 'the problem is unbounded (or badly scaled)',
  iterations: 'too many iterations',
  inaccurate: 'requested accuracy could not be achieved',
  superbasics: 'the superbasics limit is too small',
  stopped: 'requested by user in subroutine funobj or funcon',
  wrongGradient: 'subroutine funobj seems to be giving incorrect gradients',
  wrongJacobian: 'subroutine funcon seems to be giving incorrect gradients',
  stalled: 'the current point cannot be improved upon',
  illConditioned: 'cannot satisfy the general constraints',
  matrix: 'error in basis package',
  singular: 'singular basis after several factorization attempts',
  basisSize: 'the basis file dimensions do not match this problem',
  basisStates: 'the basis file state vector does not match this problem',
  cw: 'not enough 8-character storage to start solving the problem',
  iw: 'not enough integer storage to start solving the problem',
  rw: 'not enough real storage to start solving the problem',
};
