// The parts of the report that are e04nq's own: the options at its head, and the figures at its end.
import type { BasisProblem } from '../../compat/basis/basis.js';
import type { RunState, SolutionStatus } from '../../compat/basis/map.js';
import type { Outcome } from '../../compat/exits.js';
import { formatES } from '../../compat/format/numbers.js';
import type { AnyOption } from '../../compat/options/table.js';
import { dualViolation, violation, type SparseSolution } from '../../compat/sparse/solution.js';
import type { Iterate, SparseQpProblem, SparseQpResult, SparseQpSettings } from '../../src/sparse-qp/types.js';
import { OPTIONS, type Options } from './options.js';

/** All that is known when a run is over. */
export interface Ending {
  problem: SparseQpProblem;
  named: BasisProblem;
  settings: SparseQpSettings;
  iterate: Iterate;
  result: SparseQpResult;
  /** Hx at the final point, for a QP. */
  hx: Float64Array | undefined;
  exit: Outcome;
  status: SolutionStatus;
  objadd: number;
}

/** A line for each option that `include` picks. */
export function optionLines(options: Options, include: (option: AnyOption) => boolean): string[] {
  return Object.entries<AnyOption>(OPTIONS.options)
    .filter(([, option]) => include(option))
    .map(([key, { keyword, type }]) => {
      const value = options[key as keyof Options];
      if (type === 'phrase') return ` ${value}`;
      const text =
        type === 'real' ? formatES(Number(value), 10, 2) : type === 'boolean' ? (value ? 'Yes' : 'No') : `${value}`;
      return ` ${keyword.padEnd(28, '.')}${text.padStart(11)}`;
    });
}

export function solutionOf({ named, settings, iterate, result }: Ending): SparseSolution {
  return {
    problem: named,
    states: iterate.state,
    x: iterate.x,
    reducedCosts: iterate.reducedCosts,
    sign: settings.goal === 'maximize' ? -1 : 1,
    scales: result.scales,
    feasibilityTolerance: settings.feasibilityTolerance,
    optimalityTolerance: settings.optimalityTolerance,
  };
}

export function runStateOf({ result, status, objadd }: Ending): RunState {
  const { iterations, infeasibilities, infeasibilitySum, linearObjective, quadraticObjective } = result;
  const objective = infeasibilities > 0 ? infeasibilitySum : objadd + linearObjective + quadraticObjective;
  return { status, iterations, infeasibilities, objective };
}

/** c + Hx, with the objective row counted in c; zero if only a feasible point was wanted. */
export function gradientOf({ problem, settings, hx }: Ending): Float64Array {
  const { columns: n, start, index, value } = problem.matrix;
  const gradient = new Float64Array(n);
  if (settings.goal === 'feasible-point') return gradient;
  for (let j = 0; j < n; j++) {
    gradient[j] = (problem.cost[j] ?? 0) + (hx?.[j] ?? 0);
    for (let k = start[j]; k < start[j + 1]; k++) if (index[k] === problem.objectiveRow) gradient[j] += value[k];
  }
  return gradient;
}

export function summaryLines(ending: Ending): string[] {
  const { named, result, objadd, hx } = ending;
  const solution = solutionOf(ending);
  const pair = (left: string, count: number | string, right: string, real: number): string =>
    ` ${left.padEnd(24)}${String(count).padStart(9)}   ${right.padEnd(17)}${formatES(real, 18, 10)}`;
  const worst = (label: string, measure: typeof violation): string => {
    let [at, most] = [0, 0];
    for (let j = 0; j < named.n + named.m; j++)
      if (measure(solution, j) > most) [at, most] = [j + 1, measure(solution, j)];
    return pair(`Max ${label} infeas at`, at, 'Size', most);
  };
  const { linearObjective, quadraticObjective, infeasibilities } = result;
  return [
    '',
    ` Problem name${named.name.padStart(21)}`.trimEnd(),
    pair('No. of iterations', result.iterations, 'Objective value', objadd + linearObjective + quadraticObjective),
    ...(hx
      ? [
          pair('No. of Hessian products', result.hessianProducts, 'Linear part', linearObjective),
          pair('No. of superbasics', result.superbasics, 'Quadratic part', quadraticObjective),
        ]
      : []),
    ...(infeasibilities > 0
      ? [pair('No. of infeasibilities', infeasibilities, 'Sum of infeas', result.infeasibilitySum)]
      : []),
    worst('Primal', violation),
    worst('Dual', dualViolation),
  ];
}
