// What e04ug and nag_nlp_sparse_sol print from the start of a solve to its end.
import { formatG, formatI } from '../../../compat/format/numbers.js';
import { columnLines, rowLines } from '../../../compat/sparse/listing.js';
import { crashLines, matrixLines, scaleLines, scalingLines } from '../../../compat/sparse/statistics.js';
import type { SparseQpObserver } from '../../../src/sparse-qp/observer.js';
import type { SparseSqpObserver } from '../../../src/sparse-sqp/observer.js';
import type { SparseNlpResult } from '../../../src/sparse-sqp/types.js';
import { endingOf, particulars, type Ending } from '../endings.js';
import { wholeObjective, type Run } from '../run.js';
import { majorColumns, minorColumns } from './logs.js';
import * as notes from './notes.js';
import { Printer } from './printer.js';
import { solutionTable } from './solution-table.js';

/** The unit for each kind of output, or -1. */
export interface NagUnits {
  readonly notes: number;
  /** The logs and the solution in 80 characters. */
  readonly short: number;
  /** The same in 120. */
  readonly long: number;
  readonly statistics: number;
}

export interface NagWording extends notes.FunctionNames {
  readonly scaleOption: string;
  /** What the solve is an exit from, and what comes before the verdict. */
  readonly subject: string;
  readonly verdictPrefix: string;
}

const VERDICTS: Readonly<Record<Ending, string>> = {
  optimal: 'Optimal solution found.',
  infeasible: 'The problem is infeasible.',
  unbounded: 'The problem is unbounded (or badly scaled).',
  diverging: 'The problem may be unbounded.',
  iterations: 'Too many iterations.',
  superbasics: 'The superbasics limit is too small.',
  inaccurate: 'Feasible, but not to the accuracy requested.',
  stalled: 'The current point cannot be improved upon.',
  wrongGradient: 'The objective gradient seems to be incorrect.',
  wrongJacobian: 'The constraint Jacobian seems to be incorrect.',
  illConditioned: 'The basis is very ill-conditioned.',
  singular: 'The basis is singular.',
  stopped: 'User requested termination.',
  undefined: 'The functions could not be calculated.',
  notFinite: 'The functions are not finite.',
};

export class NagReport {
  private readonly run: Run;
  private readonly wording: NagWording;
  private readonly to: Readonly<Record<keyof NagUnits, Printer>>;

  constructor(run: Run, units: NagUnits, wording: NagWording) {
    this.run = run;
    this.wording = wording;
    const printers = new Map(Object.values(units).map((unit: number) => [unit, new Printer(unit)]));
    const on = (kind: keyof NagUnits): Printer => printers.get(units[kind])!;
    this.to = { notes: on('notes'), short: on('short'), long: on('long'), statistics: on('statistics') };
  }

  /** Prints what precedes the solve, and returns its observer, which asks only for what the print levels show. */
  begin(): SparseSqpObserver {
    const { options, matrix, problem } = this.run;
    const level = options.majorPrintLevel;
    if (level >= 20) this.to.statistics.write(matrixLines(matrix, problem.lower, problem.upper, problem.objectiveRow));
    const subproblem = { ...(level >= 20 && this.statistics()), ...(options.minorPrintLevel > 0 && this.minorLog()) };
    return {
      ...(level >= 5 && this.majorLog()),
      ...(level > 0 && {
        elementsChecked: (of, checks) => this.to.notes.write(notes.elementLines(this.wording, of, checks)),
      }),
      ...(Object.keys(subproblem).length > 0 && { subproblem }),
    };
  }

  /** The short log gives way to the long one on a unit that would get both. */
  private logRow(write: (printer: Printer, long: boolean) => void): void {
    const { short, long } = this.to;
    if (short !== long) write(short, false);
    write(long, true);
  }

  private majorLog(): SparseSqpObserver {
    const { run, wording, to } = this;
    const [short, long] = [majorColumns(run.model, 'short'), majorColumns(run.model, 'long')];
    const wanted = run.options.scaleOption;
    return {
      scaled: ({ option }) => {
        if (option < wanted)
          to.notes.write([notes.note(0, `${wording.scaleOption} reduced from ${wanted} to ${option}.`)]);
      },
      linearFeasible: ({ totalMinors }) => to.notes.write([notes.note(totalMinors, 'Feasible linear rows.')]),
      derivativesCounted: (count) => to.notes.write([notes.countLine(wording, count)]),
      directionChecked: (check) => to.notes.write(notes.directionLines(wording, check)),
      elastic: (event) => to.notes.write(notes.elasticLines(event)),
      feasibleExit: () => to.notes.write(['', notes.FEASIBLE_EXIT_LINE]),
      major: (iteration) => this.logRow((printer, isLong) => printer.row(isLong ? long : short, iteration)),
    };
  }

  private minorLog(): SparseQpObserver {
    return {
      iterated: (_, progress) => {
        const record = progress.record();
        this.logRow((printer, long) => printer.row(minorColumns(this.run.model, record, long), record));
      },
    };
  }

  private statistics(): SparseQpObserver {
    const { statistics } = this.to;
    return {
      scaled: (report) => statistics.write([...scalingLines(report), ...scaleLines(report, this.run.model.n)]),
      crashed: (report) => statistics.write(crashLines(report)),
      factorized: (report) => statistics.write(notes.factorizationLines(report)),
    };
  }

  end(result: SparseNlpResult): void {
    const { run, wording, to } = this;
    const level = run.options.majorPrintLevel;
    if (level === 0) return;
    const lead = ` Exit from ${wording.subject} after`;
    to.notes.write([
      '',
      `${lead}${formatI(result.majorIterations, 9)} major iterations,`,
      `${' '.repeat(lead.length)}${formatI(result.minorIterations, 9)} minor iterations.`,
    ]);
    if (level < 5 || level >= 10) this.solution(result);
    const infeasible = result.infeasibilities > 0;
    const [measure, value] = infeasible
      ? ['sum of infeasibilities', result.infeasibilitySum]
      : ['objective value', wholeObjective(result)];
    to.notes.write([
      '',
      ` ${wording.verdictPrefix}${VERDICTS[endingOf(result)]}`,
      ...(result.status === 'unbounded' ? [` ${particulars(run, result)}`] : []),
      '',
      ` Final ${measure} =${formatG(value, 16, 7, { scale: 1 })}`.trimEnd(),
    ]);
  }

  private solution(result: SparseNlpResult): void {
    const { short, long } = this.to;
    const solution = this.run.solution(result);
    if (short.active) short.write(solutionTable(solution));
    if (!long.active) return;
    for (const [heading, ...lines] of [columnLines(solution, result.gradient, 'print'), rowLines(solution, 'print')]) {
      long.write(['', heading.replaceAll('Limit', 'Bound'), ...lines]);
    }
  }
}
