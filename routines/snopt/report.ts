// What snopt writes on its print and summary files during a solve and after it.
import type { RunState } from '../../compat/basis/map.js';
import { formatF, formatI } from '../../compat/format/numbers.js';
import { solutionLines } from '../../compat/sparse/listing.js';
import { crashLines, matrixLines, scaleLines, scalingLines } from '../../compat/sparse/statistics.js';
import type { SparseQpObserver } from '../../src/sparse-qp/observer.js';
import type { SparseSqpObserver } from '../../src/sparse-sqp/observer.js';
import type { SparseNlpResult } from '../../src/sparse-sqp/types.js';
import { particulars } from '../sparse-nlp/endings.js';
import type { StagedFunction, UserFunctions } from '../sparse-nlp/functions.js';
import { majorColumns, minorColumns } from '../sparse-nlp/print/logs.js';
import * as notes from '../sparse-nlp/print/notes.js';
import { Printer } from '../sparse-nlp/print/printer.js';
import type { Run } from '../sparse-nlp/run.js';
import { HEADLINES, type SolverExit } from './exits.js';
import { iterateLines } from './iterates.js';
import type { SnoptOptions } from './options.js';
import type { Output } from './output.js';
import { optionLines, statisticsLines } from './summary.js';

const NAMES = { objective: 'funobj', constraints: 'funcon' };

/** A frequency of 0 is one that is never reached. */
const isDue = (iteration: number, frequency: number): boolean => iteration === 0 || iteration % frequency === 0;

export function exitLines(exit: SolverExit): string[] {
  return ['', ` EXIT -- ${HEADLINES[exit]}`];
}

export class Report {
  private readonly run: Run<SnoptOptions>;
  private readonly output: Output;
  private readonly objadd: number;
  private readonly started = performance.now();
  private readonly milliseconds = { objective: 0, constraints: 0 };

  constructor(run: Run<SnoptOptions>, output: Output, objadd: number) {
    this.run = run;
    this.output = output;
    this.objadd = objadd;
  }

  private get logging(): boolean {
    return this.output.active && this.run.options.majorPrintLevel > 0;
  }

  /** The same functions, timed if the times are to be printed. */
  timed(functions: UserFunctions): UserFunctions {
    if (!this.logging) return functions;
    const watch =
      (name: keyof UserFunctions): StagedFunction =>
      (...call) => {
        const before = performance.now();
        const outcome = functions[name](...call);
        this.milliseconds[name] += performance.now() - before;
        return outcome;
      };
    return { objective: watch('objective'), constraints: watch('constraints') };
  }

  /** Prints what precedes the solve, `storage` among it, and returns an observer of what is to be printed during it. */
  begin(storage: readonly string[]): SparseSqpObserver {
    const { options, matrix, problem } = this.run;
    const { print } = this.output;
    const subproblem = print.active ? this.minorLog() : {};
    if (!this.logging) return { subproblem };
    if (print.active) {
      if (options.listing === 'List Parameters') print.write(optionLines(options));
      print.write([...storage, ...matrixLines(matrix, problem.lower, problem.upper, problem.objectiveRow)]);
    }
    return { ...this.majorLog(), subproblem };
  }

  private majorLog(): SparseSqpObserver {
    const { output, objadd } = this;
    const { model, options } = this.run;
    const [long, brief] = [majorColumns(model, 'long', objadd), majorColumns(model, 'summary', objadd)];
    return {
      scaled: ({ option }) =>
        output.both(['', ` Scale option${formatI(option, 3)},   Partial price${formatI(options.partialPrice, 8)}`]),
      linearFeasible: ({ totalMinors, superbasics }) =>
        output.both([
          '',
          ` Linear constraints satisfied after${formatI(totalMinors, 7)} minor itns.${formatI(superbasics, 6)} superbasics.`,
          '',
        ]),
      derivativesCounted: (count) => output.both([notes.countLine(NAMES, count)]),
      directionChecked: (check) => output.print.write(notes.directionLines(NAMES, check)),
      elementsChecked: (of, checks) => output.print.write(notes.elementLines(NAMES, of, checks)),
      elastic: (event) => output.both(notes.elasticLines(event)),
      feasibleExit: () => output.both(['', notes.FEASIBLE_EXIT_LINE]),
      major(iteration) {
        if (output.print.active && isDue(iteration.major, options.printFrequency)) {
          output.print.row(long, iteration);
          const lines = iterateLines(model, options.majorPrintLevel, iteration);
          if (lines.length > 0) output.print.write(lines);
        }
        if (isDue(iteration.major, options.summaryFrequency)) output.summary.row(brief, iteration);
      },
    };
  }

  private minorLog(): SparseQpObserver {
    const { print } = this.output;
    const { model, options } = this.run;
    const observer: SparseQpObserver = {};
    if (options.majorPrintLevel > 0 || options.scalePrint) {
      observer.scaled = (report) =>
        print.write([...scalingLines(report), ...(options.scalePrint ? scaleLines(report, model.n) : [])]);
    }
    if (options.majorPrintLevel >= 20) observer.crashed = (report) => print.write(crashLines(report));
    if (options.majorPrintLevel >= 20 || options.minorPrintLevel >= 10) {
      observer.factorized = (report) => print.write(notes.factorizationLines(report));
    }
    if (options.minorPrintLevel > 0) {
      observer.iterated = (iteration, progress) => {
        if (!isDue(iteration, options.printFrequency)) return;
        const record = progress.record();
        print.row(minorColumns(model, record, true), record);
      };
    }
    return observer;
  }

  /** `saved` tells of the basis files that have been written. */
  end(exit: SolverExit, result: SparseNlpResult, state: RunState, saved: readonly string[]): void {
    const { run, output, milliseconds } = this;
    const solved = performance.now();
    if (output.active) {
      const detail = particulars(run, result);
      output.both([...exitLines(exit), ...(detail ? [` ${detail}`] : [])]);
    }
    if (this.logging) output.both([...statisticsLines(run, result, run.solution(result), this.objadd), '', ...saved]);
    this.listSolution(exit, result, state);
    if (!this.logging) return;
    const times = {
      'solving problem': solved - this.started,
      'solution output': performance.now() - solved,
      'constraint functions': milliseconds.constraints,
      'objective function': milliseconds.objective,
    };
    output.both([
      '',
      ...Object.entries(times).map(
        ([task, time]) => ` Time for ${task.padEnd(22)}${formatF(time / 1000, 12, 2)} seconds`,
      ),
    ]);
  }

  private listSolution(exit: SolverExit, result: SparseNlpResult, state: RunState): void {
    const { run, output } = this;
    const { solution, solutionFile } = run.options;
    const decided = exit === 'optimal' || exit === 'infeasible' || exit === 'unbounded';
    const wanted = solution === 'Yes' || (solution !== 'No' && decided !== (solution === 'If Error'));
    const list = (printer: Printer, style: 'print' | 'file', verb: string): void => {
      if (!printer.active) return;
      printer.write(solutionLines(run.solution(result), result.gradient, state, style));
      if (this.logging) output.summary.write([` Solution ${verb} on file${formatI(printer.unit, 4)}`]);
    };
    if (wanted) list(output.print, 'print', 'printed');
    if (solutionFile > 0) list(new Printer(solutionFile), 'file', 'saved');
  }
}
