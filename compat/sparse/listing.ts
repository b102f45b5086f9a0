// The solution in its ROWS and COLUMNS sections, as printed and as saved in a Solution file.
import { SUPERBASIC } from '../../src/sparse-qp/types.js';
import type { RunState } from '../basis/map.js';
import { formatES, formatF, formatI } from '../format/numbers.js';
import { type SparseSolution, standings } from './solution.js';

/** 'print' is for people; 'file' reads back with the format (i8, 2x, 2a4, 1x, a1, 1x, a3, 5e16.6, i7). */
export type ListingStyle = 'print' | 'file';

const WIDTH = 16;

function printed(value: number): string {
  if (value === 0) return '.     '.padStart(WIDTH);
  if (Math.abs(value) === Infinity) return 'None '.padStart(WIDTH);
  return Math.abs(value) < 1e8 ? formatF(value, WIDTH, 5) : formatES(value, WIDTH, 6);
}

function saved(value: number): string {
  return formatES(Math.abs(value) === Infinity ? Math.sign(value) * 1e20 : value + 0, WIDTH, 6);
}

/** The heading and one line for each row. */
export function rowLines(solution: SparseSolution, style: ListingStyle): string[] {
  const { n, m, lower, upper } = solution.problem;
  const line = variableLine(solution, style);
  const lines = Array.from({ length: m }, (_, i) => {
    const [activity, low, high] = [solution.x[n + i], lower[n + i], upper[n + i]];
    const nearest = Math.abs(activity - low) <= Math.abs(activity - high) ? low : high;
    return line(n + i, Number.isFinite(nearest) ? activity - nearest : activity, i + 1);
  });
  return [heading('Row', 'Slack Activity', 'Dual Activity', 'i'), '', ...lines];
}

/** The heading and one line for each column; `gradient` [n] is that of the objective. */
export function columnLines(solution: SparseSolution, gradient: ArrayLike<number>, style: ListingStyle): string[] {
  const { n, m } = solution.problem;
  const line = variableLine(solution, style);
  const lines = Array.from({ length: n }, (_, j) => line(j, gradient[j], m + j + 1));
  return [heading('Column', 'Obj Gradient', 'Reduced Gradnt', 'm+j'), '', ...lines];
}

function heading(kind: string, second: string, last: string, index: string): string {
  const titles = ['Activity', second, 'Lower Limit', 'Upper Limit', last].map((title) => title.padStart(WIDTH));
  return `  Number  ${kind.padEnd(8)} State${titles.join('')}${index.padStart(7)}`;
}

function variableLine(
  solution: SparseSolution,
  style: ListingStyle,
): (j: number, second: number, index: number) => string {
  const { problem, x, reducedCosts } = solution;
  const standingOf = standings(solution);
  return (j, second, index) => {
    const { key, state } = standingOf(j);
    const figures = [x[j], second, problem.lower[j], problem.upper[j], reducedCosts[j]];
    const text = figures.map(style === 'print' ? printed : saved).join('');
    return `${formatI(j + 1, 8)}  ${problem.nameOf(j).padEnd(8)} ${key} ${state.padStart(3)}${text}${formatI(index, 7)}`;
  };
}

/** The whole listing. Programs skip 14 lines to reach the rows, and 4 after the line `1` to reach the columns. */
export function solutionLines(
  solution: SparseSolution,
  gradient: ArrayLike<number>,
  run: RunState,
  style: ListingStyle,
): string[] {
  const { name, n, m, objectiveRow, nameOf } = solution.problem;
  let superbasics = 0;
  for (let j = 0; j < n + m; j++) if (solution.states[j] === SUPERBASIC) superbasics++;
  const measure =
    run.infeasibilities > 0 ? `Infeasibilities${formatI(run.infeasibilities, 7)}` : 'Objective Value       ';
  return [
    '1',
    ` Name           ${name.padEnd(20)}${measure}${formatES(run.objective, 18, 10)}`,
    '',
    ` Status         ${run.status.padEnd(20)}Iteration${formatI(run.iterations, 10)}    Superbasics${formatI(superbasics, 6)}`,
    '',
    ` Objective      ${(objectiveRow < 0 ? '' : nameOf(n + objectiveRow)).padEnd(8)} (${solution.sign < 0 ? 'Max' : 'Min'})`,
    ' RHS',
    ' Ranges',
    ' Bounds',
    '',
    ' Section 1 - Rows',
    '',
    ...rowLines(solution, style),
    '1',
    ' Section 2 - Columns',
    '',
    ...columnLines(solution, gradient, style),
  ];
}
