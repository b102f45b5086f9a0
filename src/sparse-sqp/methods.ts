// The choice of method for a subproblem. The reduced-gradient engine can solve any, but each of its iterations
// changes one constraint, and its dense reduced Hessian is made anew for each subproblem. So a large one is first offered
// to the full-space solver.
import type { SparseQpResult } from '../sparse-qp/types.js';
import type { Answer, Request, Subproblem } from './subproblem.js';

/** `limit` is for the engine, as in `solveWithin`. */
export function solveByBestMethod(subproblem: Subproblem, limit: number, request: Request): Answer {
  const answer = subproblem.solveInFullSpace(request);
  if (answer === 'near') return solveWithin(subproblem, limit, { ...request, cold: false, crashRows: false });
  return answer === 'unsolved' ? solveWithin(subproblem, limit, request) : answer;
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
