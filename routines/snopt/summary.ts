// The listing of the options before a solve, and the statistics after it.
import { formatES, formatF, formatI } from '../../compat/format/numbers.js';
import type { AnyOption } from '../../compat/options/table.js';
import { dualViolation, violation, type SparseSolution } from '../../compat/sparse/solution.js';
import { BASIC } from '../../src/sparse-qp/types.js';
import type { SparseNlpResult } from '../../src/sparse-sqp/types.js';
import { parameterLines, phrase, real, type Setting } from '../sparse-nlp/print/parameters.js';
import { wholeObjective, type Run } from '../sparse-nlp/run.js';
import { OPTIONS, type SnoptOptions } from './options.js';

export function optionLines(options: SnoptOptions): string[] {
  const settings = Object.entries<AnyOption>(OPTIONS.options).flatMap(([key, { keyword, type }]): Setting[] => {
    const value = options[key as keyof SnoptOptions];
    if (key.startsWith('declared')) return [];
    if (type === 'phrase') return [phrase(String(value))];
    const text = type === 'real' ? real(Number(value)) : type === 'boolean' ? (value ? 'Yes' : 'No') : String(value);
    return [[phrase(keyword.replace(' At Column', ''))[0].replace(/^Lu /, 'LU '), text]];
  });
  return parameterLines({ Options: settings });
}

/** The sum of the magnitudes over the root of their number. */
function norm(from: number, to: number, element: (j: number) => number): number {
  let sum = 0;
  for (let j = from; j < to; j++) sum += Math.abs(element(j));
  return sum / Math.sqrt(to - from);
}

/** The number, from 1, of the variable with the largest positive measure, and that measure. */
function worst(from: number, to: number, measure: (j: number) => number): string {
  let [place, largest] = [0, 0];
  for (let j = from; j < to; j++) if (measure(j) > largest) [place, largest] = [j + 1, measure(j)];
  return formatI(place, 8) + formatES(largest, 8, 1);
}

/** Short of a solution the multipliers are a subproblem's, and leave reduced costs on the basic variables too. */
function dualError({ model }: Run, solution: SparseSolution, j: number): number {
  const basicColumn = j < model.n && solution.states[j] === BASIC;
  return basicColumn ? Math.abs(solution.reducedCosts[j]) : dualViolation(solution, j);
}

function pair(left: string, leftText: string, right: string = '', rightText: string = ''): string {
  const cell = (label: string, text: string, width: number): string =>
    label + ` ${text.trim()}`.padStart(width - label.length);
  return ` ${cell(left, leftText, 34)} ${cell(right, rightText, 36)}`.trimEnd();
}

export function statisticsLines(run: Run, result: SparseNlpResult, solution: SparseSolution, objadd: number): string[] {
  const { n, m, nonlinearRows } = run.model;
  const { x, multipliers, scales, minorIterations, degenerateSteps } = result;
  const [long, short] = [(value: number) => formatES(value, 18, 10), (value: number) => formatES(value, 9, 1)];
  const norms = (tag: string, scale: (j: number) => number): string =>
    pair(
      `Norm of x${tag}`,
      short(norm(0, n + m, (j) => x[j] / scale(j))),
      `Norm of pi${tag}`,
      short(
        Math.max(
          1,
          norm(n, n + m, (j) => multipliers[j] * scale(j)),
        ),
      ),
    );
  const infeasibilities = (primal: string, dual: string, scale: (j: number) => number): string =>
    pair(
      primal,
      worst(0, n + m, (j) => violation(solution, j) / scale(j)),
      dual,
      worst(0, n + m, (j) => dualError(run, solution, j) * scale(j)),
    );
  const scaled = run.options.scaleOption > 0;
  const lines = [
    pair('Problem name', run.problem.name),
    pair('No. of iterations', `${minorIterations}`, 'Objective value', long(wholeObjective(result) + objadd)),
    pair(
      'No. of major iterations',
      `${result.majorIterations}`,
      'Linear objective',
      long(result.linearObjective + objadd),
    ),
    pair(
      'Penalty parameter',
      formatES(result.penaltyNorm, 11, 3),
      'Nonlinear objective',
      long(result.nonlinearObjective),
    ),
    result.infeasibilities > 0 &&
      pair('No. of infeasibilities', `${result.infeasibilities}`, 'Sum of infeas', long(result.infeasibilitySum)),
    pair('No. of calls to funobj', `${result.objectiveCalls}`, 'No. of calls to funcon', `${result.constraintCalls}`),
    pair(
      'No. of degenerate steps',
      `${degenerateSteps}`,
      'Percentage',
      formatF((100 * degenerateSteps) / Math.max(1, minorIterations), 8, 2),
    ),
    scaled && norms(' (scaled)', (j) => scales[j]),
    norms('', () => 1),
    scaled && infeasibilities('Max Prim inf(scaled)', 'Max Dual inf(scaled)', (j) => scales[j]),
    infeasibilities('Max Primal infeas', 'Max Dual infeas', () => 1),
    nonlinearRows > 0 &&
      pair('Nonlinear constraint violn', worst(n, n + nonlinearRows, (j) => violation(solution, j)).slice(8)),
  ];
  return ['', ...lines.filter((line) => line !== false)];
}
