// The printed output of e04uf, e04uc and e04us: the derivative checks, the iterations and the solution.
import type { Outcome } from '../../compat/exits.js';
import { writeFormatted } from '../../compat/format/write.js';
import { advisoryUnit, writeLine } from '../../compat/units.js';
import { statusOf, type Run } from '../../src/dense-sqp/state.js';
import { constraintValues, linearization } from '../../src/dense-sqp/subproblem.js';
import type { Comparison, Observer, Status } from '../../src/dense-sqp/types.js';
import { iterationPrinter, printSolution as printTable, printsSolution } from '../e04nf/report.js';
import type { Call } from './call.js';
import { printIteration } from './log.js';
import type { Options } from './options.js';

const VERDICTS: Readonly<Record<Status, string>> = {
  optimal: 'Optimal solution found.',
  'not-converged': 'Optimal solution found, but not to the accuracy requested.',
  'linear-infeasible': 'No feasible point for the linear constraints.',
  'nonlinear-infeasible': 'No feasible point for the nonlinear constraints.',
  'iteration-limit': 'Too many major iterations.',
  'no-progress': 'The current point cannot be improved upon.',
  unbounded: 'The objective seems to be unbounded.',
  'wrong-derivative': 'Large errors found in the derivatives.',
  'not-finite': 'A function or derivative is not finite.',
};

const SILENT: Observer = {};

function printDirectionCheck({ problem }: Run, { family, row, given, estimate, error, agrees }: Comparison): void {
  const unit = advisoryUnit();
  const constraints = family === 'constraints';
  const heading = `Verification of the ${constraints ? 'constraint' : 'objective'} gradients.`;
  writeLine(unit, `\n ${heading}\n ${'-'.repeat(heading.length)}\n`);
  if (constraints || problem.observations) {
    writeLine(
      unit,
      ` The ${constraints ? 'constraint' : 'objective'} Jacobian seems to be ${agrees ? 'ok' : 'wrong'}.\n`,
    );
    const name = constraints ? 'constraint' : 'subfunction';
    writeFormatted(unit, "(' The largest relative error was', 1P, E12.2, '  in ', A, I5)", error, name, row + 1);
  } else {
    writeLine(unit, ` The objective gradients seem to be ${agrees ? 'ok' : 'wrong'}.\n`);
    writeFormatted(unit, "(' Directional derivative of the objective', 1P, E18.8)", given);
    writeFormatted(unit, "(' Difference approximation', 15X, 1P, E18.8)", estimate);
  }
}

function printElementCheck({ problem }: Run, comparison: Comparison, column: number, x: number): void {
  const { family, row, given, estimate, agrees } = comparison;
  const ofObjective = problem.observations ? `fjac(${row + 1},${column + 1})` : `objgrd(${column + 1})`;
  const element = family === 'objective' ? ofObjective : `cjac(${row + 1},${column + 1})`;
  const values = [element.padEnd(18), x, given, estimate, agrees ? 'OK' : 'BAD?'];
  writeFormatted(advisoryUnit(), '(1X, A, 1P, E11.2, 2E18.8, 2X, A)', values);
}

/** The final table of a subproblem, in which the values are the direction and its effect on each row. */
function printSubproblem(run: Run): void {
  const { direction, state, multipliers, scalars } = run;
  writeFormatted(advisoryUnit(), "(/' Exit from QP problem after', I6, ' iterations.')", scalars.minors);
  printTable(linearization(run), { values: direction, state, multipliers });
}

/** `run` is not asked for until there is something to print. */
export function observerFor(options: Options, run: () => Run): Observer {
  const { majorPrintLevel: major, minorPrintLevel: minor, monitoringFile } = options;
  if (major <= 0 && minor <= 0) return SILENT;
  const observer: Observer = { minorIteration: iterationPrinter({ printLevel: minor, monitoringFile }) };
  if (printsSolution(minor)) observer.subproblemSolved = () => printSubproblem(run());
  if (major >= 5) observer.majorIteration = (iteration) => printIteration(options, run(), iteration);
  if (major >= 10) observer.directionChecked = (comparison) => printDirectionCheck(run(), comparison);
  if (major > 0) {
    observer.elementChecksBegin = () =>
      writeLine(advisoryUnit(), '\n Element                  X(j)             Given  Difference approx');
    observer.elementChecked = (comparison, column, x) => printElementCheck(run(), comparison, column, x);
  }
  return observer;
}

export function printSolution({ check, objf }: Call, { majorPrintLevel }: Options, run: Run, result: Outcome): void {
  if (majorPrintLevel <= 0) return;
  const { scalars, state, multipliers, lower, upper } = run;
  const unit = advisoryUnit();
  const status = statusOf(run);
  const counts = "(/' Exit from NP problem after', I6, ' major iterations,' / 27X, I6, ' minor iterations.')";
  writeFormatted(unit, counts, scalars.major, scalars.totalMinors);
  if (printsSolution(majorPrintLevel)) {
    // The nonlinear constraints have no values until they have been evaluated.
    const known = scalars.evaluated ? state.length : state.length - run.constraints.count;
    const values = constraintValues(run, new Float64Array(state.length)).subarray(0, known);
    printTable({ ...linearization(run), lower, upper }, { values, state, multipliers });
  }
  const verdict = status ? VERDICTS[status] : `Stopped at the caller's request, with ifail = ${result.ifail}.`;
  writeLine(unit, `\n Exit ${check.routine.toUpperCase()} - ${verdict}`);
  if (!scalars.evaluated && status !== 'linear-infeasible') return;
  const name = scalars.evaluated ? 'objective value' : 'sum of infeasibilities';
  writeFormatted(unit, "(/' Final ', A, ' =', 1P, G16.7)", name, objf.value);
}
