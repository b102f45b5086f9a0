import type { SparseQpObserver } from './observer.js';
import { presolve } from './presolve/presolve.js';
import { SparseQpSolver } from './solver.js';
import type { Iterate, SparseQpProblem, SparseQpResult, SparseQpSettings, Start } from './types.js';

/** Solves one sparse LP or convex QP from `iterate`, which receives the answer. */
export function solveSparseQp(
  problem: SparseQpProblem,
  settings: SparseQpSettings,
  start: Start,
  iterate: Iterate,
  observer?: SparseQpObserver,
): SparseQpResult {
  const solver = new SparseQpSolver(observer, presolve);
  try {
    return solver.solve(problem, settings, start, iterate);
  } finally {
    solver.release();
  }
}
