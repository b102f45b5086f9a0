// Everything that a run writes: the Print and Summary Files, the Solution File and the basis files.
import type { BasisProblem } from '../../compat/basis/basis.js';
import { saveFinal, saveProgress } from '../../compat/basis/units.js';
import { explain, type Outcome } from '../../compat/exits.js';
import { formatF } from '../../compat/format/numbers.js';
import { readOption, type OptionStore } from '../../compat/options/store.js';
import { iterationHeading, iterationLine } from '../../compat/sparse/iteration-log.js';
import { solutionLines } from '../../compat/sparse/listing.js';
import {
  crashLines,
  factorizationLines,
  matrixLines,
  scaleLines,
  scalingLines,
} from '../../compat/sparse/statistics.js';
import { errorUnit, writeLine } from '../../compat/units.js';
import type { IterationRecord, Progress, SparseQpObserver } from '../../src/sparse-qp/observer.js';
import type { SparseQpProblem } from '../../src/sparse-qp/types.js';
import { gradientOf, optionLines, runStateOf, solutionOf, summaryLines, type Ending } from './listings.js';
import type { Options } from './options.js';

/** The Print Level from which factorizations are reported. */
const DETAILED = 10;

function write(unit: number, lines: readonly string[]): void {
  if (unit > 0) for (const line of lines) writeLine(unit, line);
}

/** The iteration log on one unit. The brief one also gives the first iteration after each factorization. */
class Log {
  private heading = '';
  private fresh = true;

  constructor(
    private readonly unit: number,
    private readonly frequency: number,
    private readonly brief: boolean,
  ) {}

  factorized(): void {
    this.fresh = true;
  }

  wants(iteration: number): boolean {
    return this.unit > 0 && this.frequency > 0 && (iteration % this.frequency === 0 || (this.brief && this.fresh));
  }

  add(record: IterationRecord, quadratic: boolean): void {
    const layout = {
      quadratic: quadratic || record.superbasics > 0,
      composite: record.phase === 'elastic',
      brief: this.brief,
    };
    const heading = iterationHeading(layout);
    if (heading !== this.heading || (this.fresh && !this.brief)) write(this.unit, ['', heading]);
    write(this.unit, [iterationLine(record, layout)]);
    this.heading = heading;
    this.fresh = false;
  }
}

export class Report {
  /** The two units, or 0 where nothing but failures may be written. */
  private readonly print: number;
  private readonly summary: number;
  private readonly started: number;

  constructor(
    private readonly routine: string,
    private readonly options: Options,
  ) {
    this.print = options.printLevel > 0 ? options.printFile : 0;
    this.summary = options.printLevel > 0 && options.summaryFile !== options.printFile ? options.summaryFile : 0;
    this.started = options.timingLevel > 0 ? performance.now() : 0;
  }

  note(lines: readonly string[]): void {
    if (lines.length === 0) return;
    for (const unit of [this.print, this.summary]) write(unit, ['', ...lines]);
  }

  /** Failures are written at every Print Level. */
  private failure(text: string): void {
    for (const unit of new Set([this.options.printFile, this.options.summaryFile])) write(unit, ['', text]);
  }

  private readonly warn = (text: string): void => {
    this.failure(` ** ${text}`);
    writeLine(errorUnit(), ` ** ${this.routine}: ${text}`);
  };

  begin({ matrix, lower, upper, objectiveRow = -1 }: SparseQpProblem, store: OptionStore): void {
    const { options, print, summary } = this;
    if (summary > 0)
      write(
        summary,
        optionLines(options, (option) => readOption(store, option) !== undefined),
      );
    if (print === 0) return;
    if (!options.suppressParameters)
      write(print, ['', ' Parameters', ' ----------', ...optionLines(options, () => true)]);
    write(print, matrixLines(matrix, lower, upper, objectiveRow));
  }

  /** Undefined when nothing is written during the run, which then goes at full speed. */
  observer(named: BasisProblem, objadd: number, quadratic: boolean): SparseQpObserver | undefined {
    const { options, print, summary } = this;
    const saving = options.newBasisFile > 0 || options.backupBasisFile > 0;
    if (print === 0 && summary === 0 && !saving) return undefined;
    const logs = [new Log(print, options.printFrequency, false), new Log(summary, options.summaryFrequency, true)];
    const detailed = options.printLevel >= DETAILED;
    const recordOf = (progress: Progress): IterationRecord => {
      const record = progress.record();
      return { ...record, objective: record.objective + objadd };
    };
    return {
      scaled(scaling) {
        write(print, scalingLines(scaling));
        if (options.scalePrint && options.systemInformation) write(print, scaleLines(scaling, named.n));
      },
      crashed(crash) {
        const columns = named.m - crash.slacks - crash.pad;
        write(print, ['', ` Crash option ${options.crashOption} put ${columns} columns in the basis`]);
        if (detailed && options.systemInformation) write(print, crashLines(crash));
      },
      factorized(factors) {
        for (const log of logs) log.factorized();
        if (detailed) write(print, factorizationLines(factors, options.systemInformation));
      },
      iterated: (iteration, progress) => {
        for (const log of logs) if (log.wants(iteration)) log.add(recordOf(progress), quadratic);
        if (saving && iteration % options.saveFrequency === 0) this.save(named, recordOf(progress), progress);
      },
    };
  }

  private save(named: BasisProblem, record: IterationRecord, progress: Progress): void {
    const { state, x } = progress.snapshot();
    const { iteration: iterations, infeasibilities } = record;
    const objective = infeasibilities > 0 ? record.infeasibilitySum : record.objective;
    const run = { status: 'Proceeding', iterations, infeasibilities, objective } as const;
    write(this.print, saveProgress(this.options, named, { states: state, x }, run, this.warn));
  }

  exit(exit: Outcome, success = ''): void {
    const line = ` ${this.routine} EXIT ${exit.ifail} -- ${exit.ifail === 0 ? success : explain(exit)}`;
    if (exit.ifail === 0) this.note([line]);
    else this.failure(line);
  }

  end(ending: Ending): void {
    const { options, print, summary } = this;
    const solved = performance.now();
    const [solution, run] = [solutionOf(ending), runStateOf(ending)];
    // The basis goes first: it is what a restart needs, should another unit fail.
    const saved = saveFinal(options, ending.named, solution, run, this.warn);
    this.exit(ending.exit, ending.status === 'Feasble Soln' ? 'Feasible point found.' : 'Optimal solution found.');
    for (const unit of [print, summary]) if (unit > 0) write(unit, summaryLines(ending));
    this.note(saved);
    if (print > 0 && options.solution) write(print, solutionLines(solution, gradientOf(ending), run, 'print'));
    if (options.solutionFile > 0) write(options.solutionFile, solutionLines(solution, gradientOf(ending), run, 'file'));
    if (options.timingLevel === 0) return;
    const seconds = (label: string, time: number): string =>
      ` Time for ${label.padEnd(16)}${formatF(time / 1000, 12, 3)} seconds`;
    write(options.printFile, [
      '',
      seconds('solving problem', solved - this.started),
      seconds('solution output', performance.now() - solved),
    ]);
  }
}
