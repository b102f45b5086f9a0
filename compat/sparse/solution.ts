// A final point of a sparse problem, and how its variables stand against their bounds.
import { AT_UPPER, BASIC, SUPERBASIC } from '../../src/sparse-qp/types.js';
import { type Basis, type BasisProblem, isBetweenBounds } from '../basis/basis.js';

export interface SparseSolution extends Basis {
  problem: BasisProblem;
  /** [n + m]: g - A'pi for the columns, then pi. */
  reducedCosts: ArrayLike<number>;
  /** -1 when maximizing, which turns the optimal signs of the reduced costs round; otherwise 1. */
  sign: number;
  /** [n + m]: the tolerances apply to x[j] / scales[j]. */
  scales?: ArrayLike<number>;
  feasibilityTolerance: number;
  optimalityTolerance: number;
}

export interface Standing {
  /** Alternative optimum, Degenerate, Infeasible, Not precisely optimal, or none of those. */
  key: 'A' | 'D' | 'I' | 'N' | ' ';
  state: 'LL' | 'UL' | 'EQ' | 'FR' | 'BS' | 'SBS';
}

/** How far x[j] lies outside its bounds; if negative, how far inside. */
export function violation({ problem, x }: SparseSolution, j: number): number {
  return Math.max(problem.lower[j] - x[j], x[j] - problem.upper[j]);
}

/** The part of the reduced cost of j that contradicts optimality. */
export function dualViolation(solution: SparseSolution, j: number): number {
  const d = solution.sign * solution.reducedCosts[j];
  const state = stateOf(solution, j);
  if (state === 'EQ' || state === 'BS') return 0;
  return state === 'LL' ? Math.max(0, -d) : state === 'UL' ? Math.max(0, d) : Math.abs(d);
}

function stateOf(solution: SparseSolution, j: number): Standing['state'] {
  const { problem, states } = solution;
  if (states[j] >= SUPERBASIC) return states[j] === BASIC ? 'BS' : 'SBS';
  if (problem.lower[j] === problem.upper[j]) return 'EQ';
  const free = problem.lower[j] === -Infinity && problem.upper[j] === Infinity;
  if (free || isBetweenBounds(problem, solution, j)) return 'FR';
  return states[j] === AT_UPPER ? 'UL' : 'LL';
}

/** The State column of the printed solution, for any variable. */
export function standings(solution: SparseSolution): (j: number) => Standing {
  const { problem, reducedCosts, scales, feasibilityTolerance } = solution;
  let piSum = 0;
  for (let j = problem.n; j < problem.n + problem.m; j++) piSum += Math.abs(reducedCosts[j]) * (scales?.[j] ?? 1);
  const negligible = solution.optimalityTolerance * Math.max(1, piSum / Math.sqrt(problem.m));

  const keyOf = (j: number, state: Standing['state']): Standing['key'] => {
    const scale = scales?.[j] ?? 1;
    const outside = violation(solution, j) / scale;
    if (outside > feasibilityTolerance) return 'I';
    if (dualViolation(solution, j) * scale > negligible) return 'N';
    if (state === 'BS' || state === 'SBS') return outside >= -feasibilityTolerance ? 'D' : ' ';
    return state !== 'EQ' && Math.abs(reducedCosts[j]) * scale <= negligible ? 'A' : ' ';
  };
  return (j) => {
    const state = stateOf(solution, j);
    return { key: keyOf(j, state), state };
  };
}
