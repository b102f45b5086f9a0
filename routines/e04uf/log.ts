// The lines of the major iterations: the summary, and the monitoring file.
import { formatES, formatI } from '../../compat/format/numbers.js';
import { writeFormatted } from '../../compat/format/write.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import { violationOf } from '../../src/dense-sqp/merit.js';
import { factorDiagonals } from '../../src/dense-sqp/results.js';
import { firstNonlinear, type Run } from '../../src/dense-sqp/state.js';
import { constraintValues } from '../../src/dense-sqp/subproblem.js';
import type { MajorIteration } from '../../src/dense-sqp/types.js';
import type { Options } from './options.js';

interface Column {
  readonly heading: string;
  readonly width: number;
  readonly text: (iteration: MajorIteration, width: number) => string;
  /** Whether the summary has it, and not only the monitoring file. */
  readonly summary?: boolean;
  /** Whether it is printed only with nonlinear constraints, or only without. */
  readonly nonlinear?: boolean;
}

const short = (value: number, width: number): string => formatES(value, width, 1);
const long = ({ merit }: MajorIteration, width: number): string => formatES(merit, width, 6);
const truth = (...tests: boolean[]): string => tests.map((test) => (test ? 'T' : 'F')).join('');

const COLUMNS: readonly Column[] = [
  { heading: 'Maj', width: 5, text: (it, w) => formatI(it.major, w), summary: true },
  { heading: 'Mnr', width: 5, text: (it, w) => formatI(it.minors, w), summary: true },
  { heading: 'Step', width: 8, text: (it, w) => short(it.step, w), summary: true },
  { heading: 'Nfun', width: 6, text: (it, w) => formatI(it.evaluations, w) },
  { heading: 'Merit Function', width: 15, text: long, summary: true, nonlinear: true },
  { heading: 'Objective', width: 15, text: long, summary: true, nonlinear: false },
  { heading: 'Norm Gz', width: 8, text: (it, w) => short(it.reducedGradient, w), summary: true },
  { heading: 'Violtn', width: 8, text: (it, w) => short(it.violation, w), summary: true, nonlinear: true },
  { heading: 'Nz', width: 5, text: (it, w) => formatI(it.degreesOfFreedom, w) },
  { heading: 'Bnd', width: 5, text: (it, w) => formatI(it.activeBounds, w) },
  { heading: 'Lin', width: 5, text: (it, w) => formatI(it.activeLinear, w) },
  { heading: 'Nln', width: 5, text: (it, w) => formatI(it.activeNonlinear, w), nonlinear: true },
  { heading: 'Penalty', width: 8, text: (it, w) => short(it.penalty, w), nonlinear: true },
  { heading: 'Cond H', width: 8, text: (it, w) => short(it.conditionH, w) },
  { heading: 'Cond Hz', width: 8, text: (it, w) => short(it.conditionHz, w), summary: true },
  { heading: 'Cond T', width: 8, text: (it, w) => short(it.conditionT, w) },
  { heading: 'Conv', width: 5, text: (it, w) => truth(it.stepSmall, it.gradientSmall, it.violationSmall).padStart(w) },
];

function printLine(unit: number, columns: readonly Column[], it: MajorIteration, withHeading: boolean): void {
  if (withHeading) writeLine(unit, `\n${columns.map(({ heading, width }) => heading.padStart(width)).join('')}`);
  const flags = [it.updateModified, it.infeasible, it.central, it.longStep, it.refactorized];
  const letters = flags.map((flag, k) => (flag ? 'MICLR'[k] : '')).join('');
  writeLine(unit, `${columns.map(({ text, width }) => text(it, width)).join('')} ${letters}`.trimEnd());
}

function printVector(unit: number, title: string, vector: ArrayLike<number>): void {
  if (vector.length === 0) return;
  writeLine(unit, `\n ${title}`);
  writeFormatted(unit, '(1P, 5E15.6)', vector);
}

function printIterate(unit: number, run: Run): void {
  const { constraints, x } = run;
  writeFormatted(unit, "(/' Nonlinear objective value = ', 1P, E15.6)", run.scalars.objective);
  if (constraints.count > 0) {
    writeFormatted(
      unit,
      "(' Norm of the nonlinear constraint violations = ', 1P, E15.6)",
      violationOf(run, constraints.values),
    );
  }
  const values = constraintValues(run, new Float64Array(run.state.length));
  printVector(unit, 'Values of the nonlinear constraints', constraints.values);
  printVector(unit, 'Values of the linear constraints', values.subarray(x.length, firstNonlinear(run)));
  printVector(unit, 'Values of the variables', x);
}

export function printIteration(
  { majorPrintLevel, minorPrintLevel, monitoringFile }: Options,
  run: Run,
  it: MajorIteration,
): void {
  const constrained = run.constraints.count > 0;
  const columns = COLUMNS.filter(({ nonlinear = constrained }) => nonlinear === constrained);
  // Other lines come between those of the major iterations when the subproblems are printed.
  const withHeading = it.first || minorPrintLevel > 0;
  if (monitoringFile !== advisoryUnit())
    printLine(
      advisoryUnit(),
      columns.filter(({ summary }) => summary),
      it,
      withHeading,
    );
  if (monitoringFile < 0) return;
  printLine(monitoringFile, columns, it, withHeading || majorPrintLevel >= 20);
  if (majorPrintLevel >= 20) printIterate(monitoringFile, run);
  if (majorPrintLevel < 30) return;
  const { t, r } = factorDiagonals(run);
  printVector(monitoringFile, 'Diagonals of T', t);
  printVector(monitoringFile, 'Diagonals of R', r);
}
