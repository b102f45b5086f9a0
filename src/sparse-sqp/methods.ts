// The choice of method for a subproblem. The reduced-gradient engine always has the last word, but each of its iterations
// changes one constraint, and its dense reduced Hessian is made anew for each subproblem. So a large one is first offered
// to the full-space solver.
import type { SparseQpResult, SparseQpStatus } from '../sparse-qp/types.js';
import type { Answer, Request, Subproblem } from './subproblem.js';

/** Up to this many superbasic variables, this many iterations of the engine cost no more than an interior solve. */
const FEW_SUPERBASICS = 150;
const FEW_ITERATIONS = 200;
const CONCLUSIVE: readonly SparseQpStatus[] = ['optimal', 'elastic-optimal', 'infeasible'];

/** `limit` is for the engine, as in `solveWithin`. */
export function solveByBestMethod(subproblem: Subproblem, limit: number, request: Request): Answer {
  const few = !request.cold && !request.crashRows && subproblem.superbasics <= FEW_SUPERBASICS;
  let answer = subproblem.solveInFullSpace(request, !few);
  if (answer === 'failed' && few) {
    const settings = { ...request.settings, iterationLimit: Math.min(limit, FEW_ITERATIONS) };
    answer = subproblem.solve({ ...request, settings });
    if (!CONCLUSIVE.includes(answer.status)) answer = subproblem.solveInFullSpace(request, true);
  }
  if (answer === 'near') return solveWithin(subproblem, limit, { ...request, cold: false, crashRows: false });
  return typeof answer === 'string' ? solveWithin(subproblem, limit, request) : answer;
}

/** Runs the engine, but stops `limit` iterations after the bounds that are not elastic have been met. */
export function solveWithin(subproblem: Subproblem, limit: number, request: Request): SparseQpResult {
  const { hessian } = request;
  const settings = { ...request.settings, iterationLimit: limit };
  const first = subproblem.solve({ ...request, settings });
  if (first.status !== 'iteration-limit' || subproblem.exhausted || subproblem.meetsHardBounds(first)) return first;
  const feasible = subproblem.solve({
    settings: { ...request.settings, goal: 'feasible-point', elasticObjective: 'objective' },
  });
  return subproblem.meetsHardBounds(feasible) ? subproblem.solve({ hessian, settings }) : feasible;
}
