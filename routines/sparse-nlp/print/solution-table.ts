// The final printout of the two NAG routines, within 80 characters.
import { formatG } from '../../../compat/format/numbers.js';
import { standings, type SparseSolution } from '../../../compat/sparse/solution.js';

function figure(value: number, width: number, digits: number): string {
  if (value === 0) return '.'.padStart(width - digits - 3).padEnd(width);
  if (Math.abs(value) === Infinity) return 'None'.padStart(width - 4).padEnd(width);
  const text = formatG(value, width, digits, { scale: 1 });
  // An exponent and a sign can take the whole width, and would then touch the figure before.
  return text.startsWith(' ') ? text : formatG(value, width, digits - 1, { scale: 1 });
}

export function solutionTable(solution: SparseSolution): string[] {
  const { problem, x, reducedCosts } = solution;
  const { n, m, lower, upper } = problem;
  const standingOf = standings(solution);
  const line = (j: number): string => {
    const { key, state } = standingOf(j);
    const residual = Math.min(Math.abs(x[j] - lower[j]), Math.abs(upper[j] - x[j]));
    return (
      ` ${problem.nameOf(j).padEnd(8)} ${key} ${state.padStart(3)}${figure(x[j], 14, 6)}` +
      `${figure(lower[j], 13, 5)}${figure(upper[j], 13, 5)}` +
      (state === 'FR' && residual === Infinity ? '' : figure(reducedCosts[j], 12, 4)) +
      (residual === Infinity ? '' : figure(residual, 12, 4))
    ).trimEnd();
  };
  const section = (title: string, first: number, length: number): string[] => [
    '',
    ` ${title} State     Value      Lower Bound  Upper Bound   Lagr Mult    Residual`,
    '',
    ...Array.from({ length }, (_, k) => line(first + k)),
  ];
  return [...section('Variable', 0, n), ...section('Constrnt', n, m)];
}
