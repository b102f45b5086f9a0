// The printed output of the dense QP method, for e04nf, h02cb and the minor iterations of e04uf.
import { formatES, formatG, formatI } from '../../compat/format/numbers.js';
import { writeFormatted } from '../../compat/format/write.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import { ABOVE, AT_LOWER, AT_UPPER, BELOW, FREE, HELD, NONE } from '../../src/dense-qp/types.js';
import type { Constraints, Outcome, Point, QpIteration, QpObserver } from '../../src/dense-qp/types.js';
import { EPSILON } from '../../src/precision.js';

export interface Printing {
  readonly printLevel: number;
  readonly monitoringFile: number;
}

/** By state, from `BELOW` on. */
const STATE_NAMES = ['--', '++', 'FR', 'LL', 'UL', 'EQ', 'TF'];
/** By state, from `FREE` on. */
const STATE_LETTERS = ' LUEFA';

const SUMMARY_HEADING = '  Itn     Step Ninf Sinf/Objective  Norm Gz';
const MONITOR_HEADING =
  '  Itn  Jdel  Jadd      Step Ninf Sinf/Objective  Bnd  Lin  Art   Zr  Norm Gz NOpt    Min Lm   Cond T';

const short = (value: number | undefined): string => (value === undefined ? ' '.repeat(9) : formatES(value, 9, 1));
const progress = (it: QpIteration): string =>
  short(it.step) + formatI(it.infeasibilities, 5) + formatES(it.objective, 15, 6);
const constraint = (j: number, state: number): string => formatI(j + 1, 5) + STATE_LETTERS[j === NONE ? FREE : state];

function monitorLine(it: QpIteration): string {
  return [
    formatI(it.iteration, 5),
    ' ' + constraint(it.deleted, it.deletedState) + constraint(it.added, it.addedState),
    progress(it),
    ...[it.fixedCount, it.rowCount, it.artificialCount, it.reducedDimension].map((count) => formatI(count, 5)),
    short(it.reducedGradientNorm),
    it.nonOptimal === undefined ? ' '.repeat(5) : formatI(it.nonOptimal, 5),
    formatES(it.deletedMultiplier, 10, 2),
    short(it.conditionT) + short(it.conditionR) + short(it.curvature),
  ]
    .join('')
    .trimEnd();
}

function printPoint(unit: number, { n, values, state, multipliers }: QpIteration): void {
  writeLine(unit, '\n Constraint  State           Value      Multiplier');
  values.forEach((value, j) => {
    const name = j < n ? ['V', j + 1] : ['L', j - n + 1];
    writeFormatted(unit, '(1X, A1, I9, I7, 1P, 2E16.6)', name, state[j], value, multipliers[j]);
  });
}

function printDiagonal(unit: number, name: string, diagonal: Float64Array): void {
  if (diagonal.length === 0) return;
  writeLine(unit, `\n Diagonals of ${name}`);
  writeFormatted(unit, '(1P, 5E15.6)', diagonal);
}

/** The observer that prints the iterations, if any are to be printed. `curved` says that there is a Hessian. */
export function iterationPrinter({ printLevel, monitoringFile }: Printing, curved = true): QpObserver | undefined {
  if (printLevel < 5) return undefined;
  let last = Infinity;
  return (it) => {
    const first = it.iteration <= last;
    last = it.iteration;
    const summaryUnit = advisoryUnit();
    if (summaryUnit !== monitoringFile) {
      if (first) writeLine(summaryUnit, `\n${SUMMARY_HEADING}`);
      writeLine(summaryUnit, formatI(it.iteration, 5) + progress(it) + short(it.reducedGradientNorm));
    }
    if (monitoringFile < 0) return;
    if (first || printLevel >= 20)
      writeLine(monitoringFile, `\n${MONITOR_HEADING}${curved ? '  Cond Rz      Rzz' : ''}`);
    writeLine(monitoringFile, monitorLine(it));
    if (printLevel >= 20) printPoint(monitoringFile, it);
    if (printLevel < 30) return;
    printDiagonal(monitoringFile, 'T', it.diagonalT);
    printDiagonal(monitoringFile, 'R', it.diagonalR);
  };
}

export function printsSolution(printLevel: number): boolean {
  return (printLevel > 0 && printLevel < 5) || printLevel >= 10;
}

/** A number of the final table: a full stop for zero, and None for an absent bound. */
function cell(value: number, width: number, digits: number): string {
  if (value === 0) return '.'.padEnd(digits + 4).padStart(width);
  return Math.abs(value) === Infinity
    ? 'None'.padEnd(digits + 3).padStart(width)
    : formatG(value, width, digits, { scale: 1 });
}

/** I: infeasible. D: free, yet on a bound. A: held by a multiplier that is zero, so there may be other solutions. */
function keyOf(state: number, slack: number, multiplier: number, tolerance: number, zero: number): string {
  if (state < FREE) return 'I';
  if (state === FREE) return Math.abs(slack) <= tolerance ? 'D' : ' ';
  return (state === AT_LOWER || state === AT_UPPER || state === HELD) && Math.abs(multiplier) <= zero ? 'A' : ' ';
}

/** The final table: the variables, the linear rows, and any nonlinear ones. */
export function printSolution(
  { n, linear, lower, upper, tolerance }: Constraints,
  { values, state, multipliers }: Point,
): void {
  const unit = advisoryUnit();
  const zero = EPSILON ** 0.8 * multipliers.reduce((largest, value) => Math.max(largest, Math.abs(value)), 0);
  const groups = [
    ['Varbl', 0, n],
    ['L Con', n, n + linear.count],
    ['N Con', n + linear.count, values.length],
  ] as const;
  for (const [title, first, end] of groups) {
    if (first < end)
      writeLine(unit, `\n ${title} State     Value       Lower Bound   Upper Bound    Lagr Mult      Slack\n`);
    for (let j = first; j < end; j++) {
      const [below, above] = [values[j] - lower[j], upper[j] - values[j]];
      const slack = Math.abs(below) <= Math.abs(above) ? below : above;
      const allowed = typeof tolerance === 'number' ? tolerance : tolerance[j];
      // A nonlinear constraint can be violated and yet have a place in the working set.
      const shown = below < -allowed ? BELOW : above < -allowed ? ABOVE : state[j];
      const key = keyOf(shown, slack, multipliers[j], allowed, zero);
      const name = ` ${title[0]}${formatI(j - first + 1, 4)} ${key} ${STATE_NAMES[shown + 2]} `;
      const numbers = [values[j], lower[j], upper[j]].map((value) => cell(value, 14, 6)).join('');
      const unbounded = slack === Infinity;
      const rest =
        unbounded && shown === FREE ? '' : cell(multipliers[j], 12, 4) + (unbounded ? '' : cell(slack, 12, 4));
      writeLine(unit, (name + numbers + rest).trimEnd());
    }
  }
}

export function printExit(
  routine: string,
  verdict: string,
  { infeasibilities, sumOfInfeasibilities, objective }: Outcome,
): void {
  const [name, value] =
    infeasibilities > 0 ? ['sum of infeasibilities', sumOfInfeasibilities] : ['objective value', objective];
  writeLine(advisoryUnit(), `\n Exit ${routine.toUpperCase()} - ${verdict}\n`);
  writeLine(advisoryUnit(), ` Final ${name} =${formatG(value, 16, 7, { scale: 1 }).trimEnd()}`);
}

export function printWorkspace(names: readonly [string, string], least: { integers: number; reals: number }): void {
  writeLine(
    advisoryUnit(),
    `\n The problem needs the workspace ${names[0]}(${least.integers}) and ${names[1]}(${least.reals}).`,
  );
}
